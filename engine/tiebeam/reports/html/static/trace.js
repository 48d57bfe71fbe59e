// Lays out the full trace of a finding or a value, from the cells of its steps.

const FOLLOWED_MEMBERS = 5; // of a larger collection, the member that matters most stands for the rest
const CONDITION_LABELS = { applies: say("Applies if"), valid: say("Valid if"), requires: say("Required") };

const statusBadge = (status) => el(`span.status.${status}`, `${SIGNS.get(status)}\u00a0${spoken(status)}`);
const clauseLink = ({ clause }) => clause && el("a.clause", { href: `#${clause.link}`, title: clause.title }, clause.name);

function meter(finding) {
  const used = `--used:${Math.min(finding.severity, 1) * 100}%`;
  return finding.utilisation && el(`span.meter.${finding.shade}`, { style: used }, finding.utilisation);
}

function outcomeOf(finding) {
  const figures = [[say("Demand"), "demand"], [say("Capacity"), "capacity"], [say("Utilisation"), "utilisation"]]
    .filter(([, name]) => finding.get(name))
    .map(([label, name]) => el("span", `${label} `, el("b", finding.get(name))));
  const why = finding.get("why");
  return el(`div.conclusion.${finding.status}`, el("p.outcome", statusBadge(finding.status), figures), why && el("p.why", why));
}

/** The steps that one step uses directly. */
function usedBy(step, own) {
  return step.sheet.slots.flatMap((slot, number) => {
    const target = step.follow(number);
    if (!target || isImplied(target)) return [];
    if (target.sheet.role !== "members") return [target];
    const members = step.slot(number, "count") <= FOLLOWED_MEMBERS ? step.members(number) : [step.lead(number, own)];
    return members.flatMap((member) => usedBy(member, own));
  });
}

/** The two sides of the requirement first, then what they use, and so on; constants and choices last. */
function fromResultDown(root, extra) {
  const required = root.sheet.conditions.filter(({ role }) => role === "requires");
  const sides = required.flatMap(({ symbols }) => [...symbols.matchAll(/data-link="(\d+)"/g)]);
  const used = usedBy(root, root.part);
  const first = [root, ...sides.map(([, slot]) => root.follow(slot)).filter((step) => used.includes(step))];
  const steps = new Set(first);
  for (const start of [root, ...extra]) {
    steps.add(start);
    for (const step of steps) for (const next of usedBy(step, root.part)) steps.add(next);
  }
  const isWorked = (step) => step.isInput || !step.sheet.flag && (step.sheet.role === "table" || /data-link/.test(step.case?.symbols));
  return new Set([...first, ...[...steps].filter(isWorked), ...steps]);
}

class Calculation {
  constructor(root, steps, linkTo) {
    Object.assign(this, { root, numbers: new Map(), shown: new Map(), maths: new Typesetter(linkTo, root.part) });
    const own = [...steps].filter((step) => !(step instanceof Finding));
    this.inputs = groupBy(own.filter((step) => step.isInput), (step) => step.part);
    this.steps = own.filter((step) => !step.isInput);
  }

  numbered(step) {
    this.numbers.set(step, this.numbers.size + 1);
    return String(this.numbers.size);
  }

  /** The requirement, with its outcome. */
  conclusion() {
    const finding = this.root;
    return el(`div.conclusion.${finding.status}`, this.conditions(finding), this.memberTables(finding), [...outcomeOf(finding).children], this.remarks(finding));
  }

  inputTable() {
    const bodies = [...this.inputs].map(([part, steps]) =>
      el("tbody", el("tr.group", el("th.id", { colspan: 5, scope: "rowgroup" }, partTitle(part))), steps.map(this.input, this)),
    );
    const head = el("thead", el("tr", [say("No."), say("Input"), say("Value"), say("Meaning"), say("Origin")].map((title) => el("th", title))));
    return bodies.length > 0 && el("table.inputs", head, bodies);
  }

  input(step) {
    const { name, unit, judgement, role } = step.sheet;
    const [text, origin, written] = ["text", "origin", "written"].map((column) => step.get(column));
    const notes = [
      step.get("parameter") ? say("national parameter, set by the model") : origin && role === "value" && say("given, not derived"),
      origin && judgement && say("declared by the engineer"),
      written && ![text, `${text} ${unit}`.normalize("NFKC"), "true", "false"].includes(written.normalize("NFKC").replace(".", DECIMAL_MARK)) && say("written “{0}”", written),
    ].filter(Boolean);
    const row = el(
      "tr",
      { tabindex: -1 },
      el("td.no", this.numbered(step)),
      el("td", el("code", name)),
      el("td", text ? `${text} ${unit}`.trim() : el("span.warning", say("missing"))),
      el("td", step.about.title),
      el("td.id.origin", origin || (text && el("span.warning", say("assumed by default"))), notes.length > 0 && el("small", notes.join("; "))),
    );
    this.shown.set(step, row);
    return row;
  }

  stepList() {
    return el("div.steps", this.steps.map(this.step, this));
  }

  step(step) {
    const { about } = step;
    const isOwn = step.part === this.root.part.above(step.part.entity);
    const block = el(
      "div.step",
      { tabindex: -1 },
      el("span.no", this.numbered(step)),
      el(
        "div.working",
        el("p.title", about.title, step.case?.name && step.case.name !== about.title && `: ${step.case.name}`, !isOwn && el("span.of.id", partTitle(step.part))),
        step.get("tables") ? this.solver(step) : this.equation(step),
        this.conditions(step),
        step.get("why") && el("p.why", step.get("why")),
        !step.get("tables") && this.memberTables(step),
        this.remarks(step),
      ),
      el("p.cited", clauseLink(about), about.equation && el("span", about.equation)),
    );
    this.shown.set(step, block);
    return block;
  }

  /** What a solver took and gave. Its call, with a link to each step behind it, opens on request. */
  solver(step) {
    const table = ([header, ...rows]) =>
      el("table", el("thead", el("tr", header.map((text) => el("th", text)))), el("tbody", rows.map((row) => el("tr", row.map((text, index) => el(index ? "td" : "td.id", text))))));
    const parts = JSON.parse(step.get("tables")).map(([title, rows]) => [el("p", title), rows.length > 0 && table(rows)]);
    const call = el("details.members", el("summary", say("The formulas of what it takes")), el("div.equation", this.maths.line(this.maths.filled(step.case.symbols, step))), this.memberTables(step));
    return el("div.solver", el("p", say("The solver"), " ", m("math", parse(step.sheet.symbol))), parts, call);
  }

  /** Name = symbols = numbers = result, without saying anything twice. */
  equation(step) {
    const { symbol, unit } = step.sheet;
    const given = step.sheet.arguments.flatMap(([name, number], index) => [
      ...(index ? [m("mo", ";"), withAttributes(m("mspace"), { class: "cut" })] : []),
      ...parse(name),
      m("mo", "="),
      ...quantity(step.slot(number, "text") || say("unknown"), step.sheet.slots[number].unit),
    ]);
    const text = step.get("text");
    const isLong = text.length > LONGEST_TEXT;
    const result = isLong ? [m("mtext")] : quantity(text || say("unknown"), text && unit);
    const working = [step.case?.symbols, step.case?.numbers].filter(Boolean).map((markup) => this.maths.filled(markup, step));
    const said = (nodes) => nodes.map((node) => node.textContent).join("");
    const parts = [...working, result].filter(
      (nodes, index, all) => nodes === result || (said(nodes) !== said(result) && !(index && said(nodes) === said(all[0]))),
    );
    for (const node of result) node.classList.add("result");
    const name = [...parse(symbol), ...(given.length ? fenced(given) : [])];
    const lines = parts.map((nodes, index) => this.maths.line([...(index ? [] : name), sign("="), ...nodes]));
    if (isLong) lines.at(-1).append(el("span.long", `${text} ${unit}`));
    return el(lines.length > 1 || given.length || isLong ? "div.equation" : "div.equation.brief", lines);
  }

  /** In symbols, and in numbers where that says more. */
  statement(step, symbols, numbers) {
    const [written, filled] = [symbols, numbers].map((markup) => markup && this.maths.line(this.maths.filled(markup, step)));
    return [written, filled && filled.textContent !== written.textContent && [el("span.that-is", say("i.e.")), filled]];
  }

  conditions(step) {
    const facts = step.sheet.grounds.flatMap(({ slot, wordings }) => {
      const holds = step.slot(slot, "holds");
      return holds ? [el("span.ground", this.statement(step, ...wordings[holds - 1]))] : [];
    });
    const grounds = [...groupBy(facts, (fact) => fact.textContent).values()].map(([first]) => first);
    const conditions = step.sheet.conditions.map(({ role, slot, symbols, numbers, evident }) => {
      const holds = step.slot(slot, "holds");
      const answer = el("span.answer", { [YES]: say("holds"), [NO]: say("does not hold") }[holds] ?? say("unknown"));
      const label = el("span.label", CONDITION_LABELS[role]);
      const statement = this.statement(step, symbols, evident && holds === YES ? null : numbers);
      return holds > 0 && el(`div.condition.${role}`, { "data-holds": holds }, label, el("div", statement, answer));
    });
    return [conditions, grounds.length > 0 && el("div.grounds", el("span.label", say("since")), grounds)];
  }

  memberTables(step) {
    return step.sheet.slots.map((_, number) => {
      const count = step.slot(number, "count");
      const lead = count > 1 ? step.lead(number, this.root.part) : undefined;
      if (!lead?.sheet.numbers) return undefined;
      const members = step.members(number);
      const kept = members.length < count ? `; ${say("this page holds the {0} that matter most", members.length)}` : "";
      const followed = count > FOLLOWED_MEMBERS ? `; ${say("the steps shown are those of {0}", lead.part.name)}` : "";
      const summary = el("summary.id", say("{0} terms from {1}", thousands(count), lead.sheet.of) + kept + followed);
      const row = (member) => {
        const [working, text] = [this.maths.filled(member.sheet.numbers, member), member.get("text")];
        const result = text ? `${text} ${member.sheet.unit}` : member.get("why");
        return el("tr", el("td.id", member.part.name), el("td", this.maths.line(working)), el("td", result));
      };
      return folded(followed ? "details.members.sampled" : "details.members", summary, () => el("table", el("tbody", members.map(row))));
    });
  }

  remarks(step) {
    const empirical = step.case?.empirical && say("Empirical: the quantities enter as numbers in {0}.", step.case.empirical);
    return [
      [empirical, ...step.about.remarks].filter(Boolean).map((text) => el("p.remark", text)),
      step.about.unconfirmed && el("p.remark", el("span.warning", say("Unconfirmed: recalled, and not seen in a source."))),
    ];
  }
}

const partTitle = (part) => (part.path.length ? `${part.kind}: ${part.name}` : part.kind);
