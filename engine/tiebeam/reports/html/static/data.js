// Reads what payload.py wrote. Every number arrives as finished text: nothing here calculates or judges.

const DATA = $("#data");
const SIGNS = new Map(JSON.parse(DATA.dataset.signs));
const STATUSES = [...SIGNS.keys()]; // from the worst
const SHADES = JSON.parse(DATA.dataset.shades);
const [OWN, FIRST_ID] = [1, 2];
const [YES, NO] = [1, 2];

const cell = (column, position) => (Array.isArray(column) ? column[position] : column);
const address = (...parts) => parts.map(encodeURIComponent).join("/");

/** The ids of a table's rows, which are stored as their differences. */
function idsOf(table) {
  if (!table.ids) {
    let id = -1;
    table.ids = Int32Array.from({ length: table.size }, (_, position) => (id += cell(table.steps, position)));
  }
  return table.ids;
}

function positionIn(table, id) {
  const ids = idsOf(table);
  let [low, high] = [0, ids.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ids[middle] < id) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A wall, a case, a storey or the building. There is one object for each. */
class Part {
  constructor(report, entity, row) {
    const table = report.entities[entity];
    const position = positionIn(table, row);
    Object.assign(this, { entity, row, kind: table.title });
    this.parent = table.parent && report.part(table.parent, cell(table.above, position));
    this.path = this.parent ? [...this.parent.path, cell(table.id, position)].filter(Boolean) : [];
    this.top = this.parent?.parent ? this.parent.top : this;
    this.labels = this.parent ? [...this.parent.labels, cell(table.label ?? table.id, position)].filter(Boolean) : [];
    this.name = this.labels.join(" / ") || this.top.kind;
  }

  above(entity) {
    return this.entity === entity ? this : this.parent?.above(entity);
  }
}

/** One value, call, member of an aggregate or finding: a row of a sheet. */
class Step {
  constructor(report, sheet, position) {
    Object.assign(this, { report, sheet, position });
  }

  get(name) {
    return cell(this.sheet.cells[name], this.position);
  }

  slot(number, name) {
    return cell(this.sheet.slots[number][name], this.position);
  }

  /** The step that a slot leads to, if it played a part here. */
  follow(number) {
    const at = this.slot(number, "at");
    if (!at) return undefined;
    const sheet = this.report.sheets[this.sheet.slots[number].to];
    return this.report.step(sheet, at === OWN ? this.part.above(sheet.entity).row : at - FIRST_ID);
  }

  members(number) {
    const [first, sheet] = [this.slot(number, "first"), this.report.sheets[this.sheet.slots[number].to]];
    return Array.from({ length: this.slot(number, "shown") ?? 0 }, (_, index) => this.report.step(sheet, first + index));
  }

  /** The member that stands for a collection: the one that decides, or else the traced element's `own`. */
  lead(number, own) {
    const lead = this.follow(number);
    if (!lead?.get("text") || !["sum", "mean", "series"].includes(lead.sheet.name)) return lead;
    const part = own.above(lead.sheet.entity);
    return (part && this.members(number).find((member) => member.part === part)) || lead;
  }

  get id() {
    return idsOf(this.sheet)[this.position];
  }

  get part() {
    return (this.ownPart ??= this.report.part(this.sheet.entity, this.get("row") ?? this.id));
  }

  get case() {
    return this.sheet.cases?.[this.get("case") - 1];
  }

  get about() {
    return this.case?.about ?? this.sheet.about;
  }

  get isInput() {
    return Boolean(this.get("origin")) || ["input", "link"].includes(this.sheet.role);
  }

  get address() {
    const { role, entity, name } = this.sheet;
    if (role === "check") return address("finding", name, ...this.part.path);
    if (role === "function" || role === "table") return address("call", `${entity}.${name}`, this.id);
    return address("value", `${entity}.${name}`, ...this.part.path);
  }
}

class Finding extends Step {
  constructor(report, sheet, position) {
    super(report, sheet, position);
    this.rank = this.get("status");
    this.status = STATUSES[this.rank];
    this.governing = Boolean(this.get("governing"));
    this.utilisation = this.get("utilisation");
    this.severity = this.utilisation ? Number(this.utilisation.replace(DECIMAL_MARK, ".")) : this.status === "fail" ? Number.MAX_VALUE : -1;
  }

  get shade() {
    return this.status === "pass" ? SHADES.find(([, most]) => this.severity <= most)[0] : this.status;
  }
}

const worstFirst = (a, b) => a.rank - b.rank || b.severity - a.severity || b.governing - a.governing;

class Report {
  static async load() {
    const text = atob(DATA.textContent);
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    const inflated = new Response(bytes).body.pipeThrough(new DecompressionStream("deflate"));
    return new Report(await new Response(inflated).json());
  }

  constructor({ entities, sheets, worked }) {
    Object.assign(this, { entities, sheets, worked });
    this.checks = sheets.filter((sheet) => sheet.role === "check");
    this.findings = this.checks.flatMap((sheet) => this.stepsOf(sheet)).sort(worstFirst);
  }

  part(entity, row) {
    return ((this.entities[entity].parts ??= [])[row] ??= new Part(this, entity, row));
  }

  step(sheet, id) {
    const position = positionIn(sheet, id);
    return ((sheet.made ??= [])[position] ??= new (sheet.role === "check" ? Finding : Step)(this, sheet, position));
  }

  stepsOf(sheet) {
    return Array.from(idsOf(sheet), (id) => this.step(sheet, id));
  }

  hasSheet(step) {
    return Object.hasOwn(this.worked.byAddress, step.address);
  }

  findingsOf(top) {
    this.byElement ??= groupBy(this.findings, (finding) => finding.part.top);
    return this.byElement.get(top) ?? [];
  }

  /** `parts` are those of an address, decoded. */
  find([kind, name, ...path]) {
    const named = (sheet) => (sheet.role === "check" ? sheet.name : `${sheet.entity}.${sheet.name}`) === name;
    const wanted = address(kind, name, ...path);
    const steps = this.sheets.filter((sheet) => sheet.role !== "members" && named(sheet)).flatMap(this.stepsOf, this);
    return steps.find((step) => step.address === wanted);
  }
}
