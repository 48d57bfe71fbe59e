// The panel that shows one calculation. It follows the address: `#finding/CHECK/ID…` is a sheet,
// and `?` after it, with `full` or a step's address, is the full trace.

const MOST_SIBLINGS = 300;

function decodedParts(text) {
  try {
    return text.split("/").map(decodeURIComponent);
  } catch {
    return [];
  }
}

function calculationHead(step, heading) {
  const { clause, title, equation } = step.about;
  const sheet = step.report.hasSheet(step) && step.report.worked.byAddress[step.address];
  return el(
    "div.calculation-head",
    el("p.kind.id", sheet ? [`${step.part.top.kind}: `.repeat(step.part.path.length > 0), withMarkup(el("span"), sheet.subject)] : partTitle(step.part)),
    el(heading, title, " ", el("code", step.sheet.name)),
    clause && el("p.clause-summary", clauseLink(step.about), equation && `, ${equation}`, `: ${clause.title}. `, el("span", clause.summary)),
  );
}

function sheetOf({ report: { worked }, address }) {
  return withMarkup(el("div.sheet"), worked.byAddress[address].rows.map((row) => worked.rows[row]).join(""));
}

function diagramsOf({ part, sheet }) {
  const belongs = (figure) => {
    const { elements, checks } = JSON.parse(figure.dataset.for);
    return elements[part.entity]?.includes(part.row) && (!checks.length || checks.includes(sheet.name));
  };
  const figures = $$("main .diagram").filter(belongs).map((figure) => Object.assign(figure.cloneNode(true), { hidden: false }));
  return figures.length > 0 && [el("h3", say("Diagrams")), el("div.figures", figures)];
}

class Viewer {
  constructor(report, dialog) {
    Object.assign(this, { report, dialog, extra: [], places: new Places(dialog) });
    addEventListener("hashchange", () => this.follow());
    dialog.addEventListener("close", () => {
      if (dialog.open) return;
      this.calculation = undefined;
      if (!this.addressed()) return;
      history.pushState(null, "", location.href.split("#")[0]);
      this.places.restore();
      this.places.keep();
    });
    dialog.addEventListener("click", (event) => {
      if (event.target === dialog) dialog.close();
      else if (event.target.closest("a")?.hash === location.hash) $(".current", dialog)?.scrollIntoView({ block: "center" });
    });
    this.follow();
  }

  addressed() {
    const [root, step] = location.hash.slice(1).split("?").map(decodedParts);
    return ["finding", "value"].includes(root[0]) && { root, step };
  }

  follow() {
    const wanted = this.addressed();
    const wasOpen = this.dialog.open;
    const target = wanted ? this.showAddressed(wanted) : wasOpen && document.getElementById(location.hash.slice(1));
    if (!wanted && wasOpen) this.dialog.close();
    if (this.places.restore()) return;
    if (!wanted) {
      if (target) target.scrollIntoView();
      if (target) target.focus();
    } else if (target) target.scrollIntoView({ block: "center" });
    else $(".scrolls", this.dialog).scrollTop = 0;
    this.places.keep();
  }

  /** Returns the step of a full trace that the address names. */
  showAddressed(wanted) {
    const root = this.report.find(wanted.root);
    const step = wanted.step && this.report.find(wanted.step);
    let target;
    if (!root) this.showAbsent();
    else if (!wanted.step && this.report.hasSheet(root)) this.showSheet(root);
    else {
      const isNew = this.calculation?.root !== root;
      if (isNew) this.extra = [];
      if (isNew || (step && !this.calculation.shown.has(step))) {
        if (step) this.extra.push(step);
        this.showTrace(root);
      }
      $(".current", this.dialog)?.classList.remove("current");
      target = this.calculation.shown.get(step);
      target?.classList.add("current");
    }
    (target ?? $("#viewer-title")).focus({ preventScroll: true });
    return target;
  }

  showSheet(root) {
    const isFinding = root instanceof Finding;
    this.open(
      root.part.name,
      el("a.switch", { href: `#${root.address}?full` }, say("Full trace")),
      isFinding && this.siblings(root),
      calculationHead(root, "h2"),
      isFinding && outcomeOf(root),
      sheetOf(root),
      diagramsOf(root),
    );
    this.calculation = undefined;
  }

  showTrace(root) {
    const calculation = new Calculation(root, fromResultDown(root, this.extra), (step) => ({ href: `#${root.address}?${step.address}` }));
    const hasSheet = this.report.hasSheet(root);
    this.open(
      root.part.name,
      hasSheet && el("a.switch", { href: `#${root.address}` }, say("Calculation sheet")),
      root instanceof Finding && this.siblings(root),
      calculationHead(root, "h2"),
      !hasSheet && el("p.remark", say("This is the full trace. The report holds the shorter calculation sheets of the findings that matter most, and the command tiebeam explain prints any other.")),
      root instanceof Finding && calculation.conclusion(),
      calculation.steps.length > 0 && [el("h3", say("Every step, from the result back to the inputs"), el("span.hint", say("Blue symbols lead to their step."))), calculation.stepList()],
      calculation.inputs.size > 0 && [el("h3", say("Inputs")), calculation.inputTable()],
      diagramsOf(root),
    );
    this.calculation = calculation;
  }

  showAbsent() {
    this.open(
      say("Not in this report"),
      undefined,
      el("h2", say("This report does not hold that calculation")),
      el("p", say("The link may come from another model, or the model is too large for the page to hold every case. This command shows any finding:")),
      el("p", el("code", "tiebeam explain MODEL CHECK --element ID --case ID")),
    );
    this.calculation = undefined;
  }

  open(name, other, ...contents) {
    const button = (label, action) => Object.assign(el("button", { type: "button" }, label), { onclick: action });
    const buttons = [button(say("Back"), () => history.back()), button(say("Print"), () => print()), button(say("Close"), () => this.dialog.close())];
    this.dialog.replaceChildren(el("div.toolbar", el("b.id.grows", name), other, buttons), el("div.scrolls", contents));
    Object.assign($("h2", this.dialog), { id: "viewer-title", tabIndex: -1 });
    if (!this.dialog.open) this.dialog.showModal();
  }

  /** The other checks of the element, and the other cases of this check. */
  siblings(finding) {
    const all = this.report.findingsOf(finding.part.top);
    const list = (title, findings) => {
      if (findings.length < 2) return undefined;
      const failing = findings.filter(isTrouble).length;
      const summary = el("summary", `${title}: ${findings.length}${failing ? `, ${say("{0} not passing", failing)}` : ""}`);
      return folded("details.siblings", summary, () => el("table.findings", el("tbody", findings.slice(0, MOST_SIBLINGS).map(findingRow))));
    };
    return [
      list(say("Checks of this element"), all.filter((other) => other.governing && STATUS_FILTERS.applies(other))),
      list(say("Cases of this check"), all.filter((other) => other.sheet === finding.sheet)),
    ];
  }
}
