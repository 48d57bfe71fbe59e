// The table of findings: filtered, sorted and grouped, and drawn a page at a time.

const PAGE = 50;
const MOST_ROWS_PRINTED = 2000;

const isTrouble = (finding) => finding.rank < STATUSES.indexOf("pass");
const STATUS_FILTERS = { any: () => true, applies: (finding) => finding.status !== "not_applicable", trouble: isTrouble };
const GROUP_NAMES = {
  element: (finding) => partTitle(finding.part.top),
  clause: ({ about: { clause } }) => `${clause.name}: ${clause.title}`,
  check: (finding) => `${finding.about.title} (${finding.sheet.name})`,
};
// By column; the others sort the worst first.
const SORT_KEYS = {
  Element: (finding) => finding.part.name,
  Check: (finding) => finding.about.title,
  Clause: (finding) => finding.about.clause.name,
};

function findingRow(finding) {
  const why = finding.get("why");
  return el(
    "tr",
    el("td", statusBadge(finding.status)),
    el("td.id", finding.part.name),
    el("td", el("a", { href: `#${finding.address}` }, finding.about.title), why && el("small", why)),
    el("td", clauseLink(finding.about)),
    el("td.number", finding.get("demand")),
    el("td.number", finding.get("capacity")),
    el("td.number", meter(finding)),
  );
}

class FindingsTable {
  constructor(report, holder) {
    Object.assign(this, { report, holder, table: $("table", holder), form: $("form", holder), sort: "Status", reversed: false });
    const kept = remembered.get("table");
    Object.assign(this, kept?.order);
    [...this.form.elements].forEach(rememberControl);
    this.form.addEventListener("input", () => this.select());
    this.form.addEventListener("submit", (event) => event.preventDefault());
    $("[name=more]", holder).addEventListener("click", () => this.show(Math.min(this.listed.length * 4, this.listed.length + 1000)));
    for (const header of $$("th[data-sort]", this.table)) {
      const name = header.dataset.sort;
      header.replaceChildren(el("button", { type: "button" }, header.textContent));
      header.addEventListener("click", () => {
        [this.sort, this.reversed] = [name, this.sort === name && !this.reversed];
        this.select();
      });
    }
    this.select(kept?.count);
  }

  select(count = PAGE) {
    const { words, status, cases, group } = Object.fromEntries(new FormData(this.form));
    const wanted = words.toLowerCase().split(/\s+/).filter(Boolean);
    const hasStatus = STATUS_FILTERS[status] ?? ((finding) => finding.status === status);
    const hasWords = ({ sheet, part }) => {
      sheet.words ??= `${sheet.name} ${sheet.about.title} ${sheet.about.clause.name}`.toLowerCase();
      part.words ??= part.name.toLowerCase();
      return wanted.every((word) => sheet.words.includes(word) || part.words.includes(word));
    };
    const kept = (finding) => (cases === "all" || finding.governing || isTrouble(finding)) && hasStatus(finding) && (!wanted.length || hasWords(finding));
    this.groupName = GROUP_NAMES[group];
    const sorted = this.sorted(this.report.findings.filter(kept));
    this.selected = this.groupName ? [...groupBy(sorted, this.groupName).values()].flat() : sorted;
    this.criteria = [
      say("status: {0}", this.form.elements.status.selectedOptions[0].text.toLowerCase()),
      cases === "all" ? say("all cases") : say("the cases that govern or do not pass"),
      wanted.length > 0 && say("matching “{0}”", words.trim()),
    ].filter(Boolean).join("; ");
    const descending = this.reversed === Object.hasOwn(SORT_KEYS, this.sort);
    for (const header of $$("thead th", this.table)) {
      header.ariaSort = header.dataset.sort !== this.sort ? null : descending ? "descending" : "ascending";
    }
    this.show(Math.max(count, PAGE));
  }

  /** They arrive worst first, and keep that order wherever the column does not tell them apart. */
  sorted(findings) {
    const key = SORT_KEYS[this.sort];
    if (!key) {
      if (this.sort === "Utilisation") findings.sort((a, b) => b.severity - a.severity);
      return this.reversed ? findings.reverse() : findings;
    }
    const groups = [...groupBy(findings, key)].sort(([a], [b]) => (this.reversed ? naturally(b, a) : naturally(a, b)));
    return groups.flatMap(([, members]) => members);
  }

  show(count) {
    remembered.set("table", { order: { sort: this.sort, reversed: this.reversed }, count });
    this.draw(count);
  }

  draw(count) {
    this.listed = this.selected.slice(0, count);
    const bodies = [...groupBy(this.listed, this.groupName ?? (() => ""))].map(([name, findings]) =>
      el("tbody", name && el("tr.group", el("th.id", { colspan: 7, scope: "rowgroup" }, name)), findings.map(findingRow)),
    );
    this.table.replaceChildren(this.table.tHead, ...bodies);
    const [shown, all] = [this.listed.length, this.selected.length].map(thousands);
    $("[role=status]", this.holder).textContent = say("{0} of {1} findings are listed ({2}).", shown, all, this.criteria);
    $("[name=more]", this.holder).hidden = this.listed.length === this.selected.length;
  }

  /** Paper has no button for more. It gets all that are selected or, of very many, those that do not pass. */
  drawForPrint() {
    const wanted = this.selected.length <= MOST_ROWS_PRINTED ? this.selected.length : this.selected.findLastIndex(isTrouble) + 1;
    this.draw(Math.max(this.listed.length, Math.min(wanted, MOST_ROWS_PRINTED)));
  }
}
