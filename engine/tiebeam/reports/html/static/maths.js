// Fills the MathML that mathml.py made with the cells of one step.

const MATHML = "http://www.w3.org/1998/Math/MathML";
const LONGEST_TEXT = 48; // a longer value, such as a series, keeps its symbol inside a formula
const MOST_TERMS = 8;
const UNBROKEN = 32; // the characters of a sum where the line cannot wrap
const parsedMarkup = new Map();

function m(tag, ...children) {
  const element = document.createElementNS(MATHML, tag);
  element.append(...children.flat(Infinity));
  return element;
}

function withAttributes(element, attributes) {
  for (const pair of Object.entries(attributes)) element.setAttribute(...pair);
  return element;
}

const sign = (text) => withAttributes(m("mo", text), { form: "infix", class: "cut" });
const fenced = (nodes) => {
  const mark = (text) => withAttributes(m("mo", text), { stretchy: "false", lspace: 0, rspace: 0 });
  return [mark("("), ...nodes, mark(")")];
};

/** Only markup that Python made from the rules comes here. Users' text never does. */
function parse(markup) {
  if (!parsedMarkup.has(markup)) {
    const template = el("template");
    template.innerHTML = `<math>${markup}</math>`;
    parsedMarkup.set(markup, template.content.firstChild);
  }
  return [...parsedMarkup.get(markup).cloneNode(true).children];
}

/** `place` says what stands around it: nothing that binds, a product, or a power. */
function quantity(text, unit, place = "free") {
  const parts = /^(-?)([\d.,]+|infinity)(?:e\+?(-?\d+))?$/.exec(text);
  if (!parts) return [m("mtext", `${text} ${unit}`.trim())];
  const [, minus, digits, exponent] = parts;
  const nodes = [m("mn", (minus && "−") + digits.replace("infinity", "∞"))];
  if (exponent) nodes.push(m("mo", "×"), m("msup", m("mn", "10"), m("mn", exponent.replace("-", "−"))));
  if (unit) nodes.push(m("mtext", unit === "°" ? unit : `\u00a0${unit}`));
  const needsBrackets = (minus && place !== "free") || (nodes.length > 1 && place === "base");
  return needsBrackets ? fenced(nodes) : nodes;
}

class Typesetter {
  /** `linkTo` gives the attributes of the link to a step; `own` is the element that is traced. */
  constructor(linkTo, own) {
    Object.assign(this, { linkTo, own });
  }

  /** A row of small formulas, so that a long one can wrap. */
  line(nodes) {
    const pieces = [];
    for (const node of nodes) {
      if (!pieces.length || node.classList.contains("cut")) pieces.push(m("math"));
      pieces.at(-1).append(node);
    }
    return el("span.formula", pieces.map((piece) => [withAttributes(piece, { displaystyle: "true" }), el("wbr")]));
  }

  filled(markup, step) {
    return parse(markup).flatMap((node) => this.fill(node, step));
  }

  fill(node, step) {
    const inside = (holder, of = step) => [...holder.children].flatMap((child) => this.fill(child, of));
    const slot = (name) => node.getAttribute(`data-${name}`);
    if (slot("if")) {
      const holds = step?.slot(slot("if"), "holds");
      return inside(node.children[holds === YES || holds === NO ? holds : 0]);
    }
    if (slot("member")) return inside(node, step?.lead(slot("member"), this.own) ?? null);
    if (slot("link")) return this.linked(inside(node), step?.follow(slot("link")));
    if (slot("value")) return (step && this.value(slot, step, Boolean(node.closest("mfrac, msqrt, msup")))) || inside(node);
    if (node.children.length) node.replaceChildren(...inside(node));
    return [node];
  }

  value(slot, step, unbroken) {
    const source = step.follow(slot("value"));
    const text = source ? source.get("text") : step.slot(slot("value"), "text");
    if (!text || text.length > LONGEST_TEXT) return undefined;
    const { unit } = source?.sheet ?? step.sheet.slots[slot("value")];
    const terms = slot("terms") && this.terms(step, slot("terms"), slot("place"));
    const fits = terms && !(unbroken && terms.map((node) => node.textContent).join("").length > UNBROKEN);
    return fits ? terms : this.linked(quantity(text, unit, slot("place")), slot("to") && step.follow(slot("to")), "value");
  }

  /** A short sum or extreme, written out. */
  terms(step, number, place) {
    const members = step.members(number);
    if (members.length < 2 || members.length > MOST_TERMS || members.length < step.slot(number, "count")) return undefined;
    const { name, unit } = members[0].sheet;
    const joined = (between, place) =>
      members.flatMap((member, index) => [...(index ? between() : []), ...quantity(member.get("text"), unit, place)]);
    if (name === "sum") {
      const sum = joined(() => [sign("+")], "operand");
      return place === "free" ? sum : fenced(sum);
    }
    const separator = () => [m("mo", ";"), withAttributes(m("mspace"), { class: "cut" })];
    return ["min", "max", "mean"].includes(name) && [m("mtext", name), ...fenced(joined(separator))];
  }

  linked(nodes, step, kind = "symbol") {
    if (!step || isImplied(step)) return nodes;
    const result = `${step.get("text") || say("unknown")} ${step.get("text") && step.sheet.unit}`.trim();
    const attributes = { ...this.linkTo(step), title: `${step.about.title}: ${result}`, "data-name": step.sheet.name };
    // The keyboard stops at each symbol once, not again at its number.
    // Not mtext: MathML takes that for space, and then sets the operators beside it too tight.
    return [m("mi", el(`a.${kind}`, attributes, kind === "value" && { tabindex: -1 }, m("math", nodes)))];
  }
}

/** A link that the rules made, such as a generated case's to its combination, was written nowhere. */
const isImplied = (step) => step.sheet.role === "link" && !step.get("origin") && Boolean(step.get("text"));
