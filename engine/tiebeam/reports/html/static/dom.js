// Small helpers. The scripts of this folder are joined into one module, in the order that page.py names.

const $ = (selector, within = document) => within.querySelector(selector);
const $$ = (selector, within = document) => [...within.querySelectorAll(selector)];

/** `el("a.clause", {href}, "text")`. Strings become text, never markup. */
function el(tag, ...contents) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  element.classList.add(...classes);
  for (const content of contents.flat(Infinity)) {
    if (content instanceof Node || typeof content === "string") element.append(content);
    else if (content) for (const pair of Object.entries(content)) element.setAttribute(...pair);
  }
  return element;
}

/** A `details` whose content is made when it is first opened, by the reader or by `unfold`. */
function folded(tag, summary, content) {
  const details = el(tag, summary);
  details.fill = () => details.children.length === 1 && details.append(content());
  details.addEventListener("toggle", details.fill);
  return details;
}

function unfold(details) {
  details?.fill?.();
  details?.setAttribute("open", "");
}

/** For markup that Python made, in which users' text is escaped. */
const withMarkup = (element, markup) => Object.assign(element, { innerHTML: markup });

function groupBy(items, key) {
  const groups = new Map();
  for (const item of items) {
    const name = key(item);
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name).push(item);
  }
  return groups;
}

const naturally = new Intl.Collator("en", { numeric: true }).compare;

const PHRASES = new Map(Object.entries(JSON.parse($("#data").dataset.phrases)));
const DECIMAL_MARK = $("#data").dataset.decimalMark;

/** A phrase in the report's language. Write it in double quotes, which is how the catalogues find it. */
const say = (phrase, ...values) => (PHRASES.get(phrase) ?? phrase).replace(/\{(\d+)\}/g, (_, at) => values[at]);
const thousands = (number) => number.toLocaleString("en").replaceAll(",", DECIMAL_MARK === "." ? "," : "\u202f");
const spoken = (status) => say(status.replaceAll("_", " "));
