"""Records the calculations behind many findings at once, a column at a time. Each step is recorded once."""

import json
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager

import numpy as np

from tiebeam.documents.errors import printable
from tiebeam.documents.translation import translated
from tiebeam.evaluation.aggregates import pairs_of
from tiebeam.evaluation.columns import ALWAYS, Bools, Column, spread
from tiebeam.evaluation.frames import Frame
from tiebeam.evaluation.lookups import look_up
from tiebeam.language import syntax
from tiebeam.language.syntax import NEIGHBOURS, PARENT, ROOT, SELF, Key, Node, Path
from tiebeam.language.types import YES_NO, Type
from tiebeam.model.model import Rank, Rows
from tiebeam.results.assessment import Assessment
from tiebeam.results.findings import CheckFindings
from tiebeam.results.walk import Walker
from tiebeam.rulebook.definitions import Check, Condition, Variable
from tiebeam.trace.cells import Cells, cause_texts, each, value_texts
from tiebeam.trace.sheets import (
    FIRST_ID,
    OWN,
    Holds,
    Sheet,
    Subject,
    condition_key,
    facts_in,
    link_key,
    value_key,
)
from tiebeam.trace.solver_tables import SOLVED, SolverTables

STEP = "#"  # a frame carries the ids of its steps under this name, through every branch


class Recorder(Walker):
    def __init__(self, assessment: Assessment, most_members: int) -> None:
        """`most_members` bounds what one aggregate keeps, over all its elements; each keeps the member that decides."""
        super().__init__(assessment.evaluator)
        self.sheets: dict[Hashable, Sheet] = {}
        self._most_members = most_members
        self._open: list[Sheet] = []
        self._waiting: dict[Key, Bools] = {}
        self._done: dict[Key, Bools] = {}
        self._calls: dict[Hashable, int] = {}
        self._facts: set[int] = set()  # the nodes that choose a case or a branch, by identity

    def record_check(self, check: Check, rows: Rows) -> Sheet:
        frame = Frame(len(rows), {SELF: rows, STEP: rows})
        with self._writing(self._sheet(check.id, check, check.entity)) as sheet:
            frame = self.visit_conditions(check.valid_if, self.visit_conditions(check.when, frame))
            for condition in check.require:
                self.visit_conditions([condition], frame)
        return sheet

    def reasons(self, group: CheckFindings, rows: Rows) -> Cells:
        """For each of these findings, its reason and what it lacks, as one text."""
        return cause_texts(self.evaluator, group.causes[rows])

    def reach(self, key: Key, rows: Rows) -> None:
        if key not in self._waiting:
            self._waiting[key] = np.zeros(self.evaluator.populations[key[0]].size, np.bool_)
        self._waiting[key][rows] = True

    def finish(self) -> None:
        """Records all that was reached: users before what they use, and links, which use nothing, last."""
        order = defaultdict(int, {key: position for position, key in enumerate(self.book.uses, start=1)})
        while self._waiting:
            key = max(self._waiting, key=order.__getitem__)
            waiting, done = self._waiting.pop(key), self._done.get(key, np.False_)
            self._done[key] = waiting | done
            if len(rows := np.flatnonzero(waiting & ~done)):
                self._variable(self.book.variables[key], rows)

    def visit_conditions(self, conditions: Sequence[Condition], frame: Frame) -> Frame:
        for condition in conditions:
            self._holds(condition.that, frame)
            frame = super().visit_conditions([condition], frame)
        return frame

    def visit(self, node: Node, frame: Frame) -> None:
        if not frame.size:
            return
        if id(node) in self._facts:
            self._holds(node, frame)
        if kind := _shown_as(node):
            texts = value_texts(self.evaluator, self.evaluator.evaluate(node, frame), kind)
            self._open[-1].slot(value_key(node), unit=kind.unit.text).put(_ids(frame), text=texts)
        match node:
            case syntax.Reference():
                self._follow(node.path, node.key, frame)
            case syntax.Element():
                self._follow(node.path, None, frame)
            case syntax.Aggregate():
                self._members(node, frame)
            case syntax.Presence(name="given"):
                self.visit(node.subject, frame.where(self.evaluator.evaluate(node, frame).true))
            case _:
                if isinstance(node, syntax.Conditional):
                    self._holds(node.condition, frame)
                    self._facts.update(map(id, facts_in(node.condition)))
                super().visit(node, frame)

    def reach_function(self, node: syntax.Application, frame: Frame) -> None:
        function, inner = self.book.variables[node.key], self.evaluator.function_frame(node, frame)
        rows = np.arange(frame.size) if (own := inner.bound[SELF]) is None else spread(own, frame.size)
        sheet = self._sheet(node.key, function, function.entity)
        arguments = [(inner.arguments[name], kind) for name, kind in function.arguments.items()]
        fresh, ids = self._call(sheet, node, frame, rows, arguments)
        if len(fresh):
            inner = Frame(len(ids), {SELF: rows[fresh], STEP: ids}, inner.take(fresh).arguments)
            self._result(sheet, ids, self.evaluator.evaluate(node, frame.take(fresh)), function.type)
            self._derive(sheet, function, inner)

    def reach_table(self, node: syntax.Lookup, frame: Frame) -> None:
        table = self.book.tables[node.name]
        keys = [self.evaluator.evaluate(argument, frame) for argument in node.arguments]
        sheet = self._sheet(("table", node.name), table, ROOT)
        arguments = [(key, axis.type) for key, axis in zip(keys, table.axes, strict=True)]
        fresh, ids = self._call(sheet, node, frame, np.zeros(frame.size, np.intp), arguments)
        if len(fresh):
            keys = [key.take(fresh) for key in keys]
            column, layer = look_up(table, keys, self.evaluator.model.words, self.evaluator.causes)
            self._result(sheet, ids, column, table.type)
            sheet.put(ids, case=1 + layer)

    def reach_solver(self, node: syntax.Output, rows: Rows, frame: Frame) -> None:
        runs = self.evaluator.solutions.runs_behind(node, rows)
        if (there := runs >= 0).any():
            sheet = self._sheet(node.solver, self.book.variables[node.solver], node.solver[0])
            self._open[-1].slot(link_key(node), sheet).put(_ids(frame)[there], at=runs[there] + FIRST_ID)
            self.reach(node.solver, runs[there])

    def _call(
        self, sheet: Sheet, node: Node, frame: Frame, rows: Rows, arguments: Sequence[tuple[Column, Type]]
    ) -> tuple[Rows, Rows]:
        """Links to one step for each distinct call. Returns where the new ones stand in the frame, and their ids."""
        parts = [spread(part, frame.size) for column, _ in arguments for part in (column.data, column.known)]
        exact = [each(part, np.ndarray.tobytes) if part.dtype.hasobject else part for part in (rows, *parts)]
        ids = np.zeros(frame.size, np.intp)
        fresh: list[int] = []
        for position, call in enumerate(zip(*(part.tolist() for part in exact), strict=True)):
            ids[position] = self._calls.setdefault((sheet.number, call), sheet.counted + len(fresh))
            if ids[position] == sheet.counted + len(fresh):
                fresh.append(position)
        self._open[-1].slot(link_key(node), sheet).put(_ids(frame), at=ids + FIRST_ID)
        positions, new_ids = np.array(fresh, np.intp), sheet.new_ids(len(fresh))
        if fresh:
            sheet.put(new_ids, row=rows[positions])
            for index, (column, kind) in enumerate(arguments):
                texts = value_texts(self.evaluator, column.take(positions), kind)
                sheet.slot(index, unit=kind.unit.text).put(new_ids, text=texts)
        return positions, new_ids

    def _follow(self, path: Path, key: Key | None, frame: Frame) -> None:
        stops = [(Path(path.start, path.hops[:index]), hop) for index, hop in enumerate(path.hops)]
        links = [(way, hop) for way, hop in stops if hop[1] != PARENT and hop[1] not in NEIGHBOURS]
        for way, target in [*links, (path, key)] if key else links:
            located = self.evaluator.relations.locate(way, frame)
            there = spread(ALWAYS if located.gaps is None else located.gaps == 0, frame.size)
            if there.any():
                rows = located.all_rows(frame.size)[there]
                in_members = isinstance(self._open[-1].subject, syntax.Aggregate)
                is_own = way.start == SELF and not in_members and all(hop == PARENT for _, hop in way.hops)
                slot = self._open[-1].slot((way, target), self._sheet(target, self.book.variables[target], target[0]))
                slot.put(_ids(frame)[there], at=OWN if is_own else rows + FIRST_ID)
                self.reach(target, rows)

    def _members(self, node: syntax.Aggregate, frame: Frame) -> None:
        evaluator, outer = self.evaluator, self._open[-1]
        self._follow(node.path, None, frame)
        owners, group_of = evaluator.relations.locate(node.path, frame).all_rows(frame.size), np.arange(frame.size)
        if node.closed:
            owners, group_of = np.unique(owners, return_inverse=True)
        pairs = pairs_of(evaluator, node, frame, owners)
        if not pairs.frame.size or not (possible := spread(~pairs.kept.false, pairs.frame.size)).any():
            return
        members, groups = pairs.frame.where(possible), pairs.groups[possible]
        terms = evaluator.evaluate(node.body, members) if node.body else None
        counts = np.bincount(groups, minlength=len(owners))
        place = np.empty(members.size, np.intp)  # in its group, the member that matters most first
        place[np.lexsort((-_weight(node, terms, members.size), groups))] = (
            np.arange(members.size) - (np.cumsum(counts) - counts)[groups]
        )
        most = members.size if members.size <= self._most_members else max(1, self._most_members // len(owners))
        kept, shown = np.flatnonzero(place < most), np.minimum(counts, most)
        sheet = self._sheet((outer.number, node), node, node.relation.member)
        first, ids = sheet.counted + np.cumsum(shown) - shown, sheet.new_ids(len(kept))
        lead = np.zeros(len(owners), np.intp)
        lead[counts > 0] = ids[place[kept] == 0] + FIRST_ID
        columns = {"at": lead, "first": first, "shown": shown, "count": counts}
        outer.slot(link_key(node), sheet).put(_ids(frame), **{name: cells[group_of] for name, cells in columns.items()})
        members = members.take(kept)
        members = Frame(members.size, {**members.bound, STEP: ids}, members.arguments)
        sheet.put(ids, row=np.asarray(members.bound[node.variable]))
        with self._writing(sheet):
            if node.filter:
                self.visit(node.filter, members)
            if node.body and terms:
                kind = node.type if node.name != "series" or terms.data.dtype.hasobject else node.type.entry
                self._result(sheet, ids, terms.take(kept), kind)
                self.visit(node.body, members)

    def _variable(self, variable: Variable, rows: Rows) -> None:
        sheet = self._sheet(variable.key, variable, variable.entity)
        column = self.evaluator.column(variable.key).take(rows)
        if variable.call:
            sheet.put(rows, text=np.where(column.known, SOLVED, "").astype(object))
            self._why(sheet, rows, column)
        else:
            self._result(sheet, rows, column, variable.type)
        erased = rows[:0]
        for layer in reversed(self.evaluator.model.layers.get(variable.key, [])):
            holders = self.evaluator.populations.ancestor_rows(variable.entity, rows, layer.holder)
            here = np.isin(holders, layer.rows)
            if layer.erases:
                erased, rows = np.concatenate([erased, rows[here]]), rows[~here]
            elif here.any():
                origins = each(holders[here], layer.origin)
                sheet.put(
                    rows[here],
                    origin=each(origins, lambda origin: printable(translated(origin.in_words))),
                    written=each(origins, lambda origin: printable(origin.text or "")),
                    parameter=int(layer.rank == Rank.PARAMETER),
                )
                rows = rows[~here]
        rows = np.sort(np.concatenate([rows, erased])) if len(erased) else rows
        if len(rows):
            self._derive(sheet, variable, Frame(len(rows), {SELF: rows, STEP: rows}))

    def _derive(self, sheet: Sheet, variable: Variable, frame: Frame) -> None:
        with self._writing(sheet):
            frame = self.visit_conditions(variable.valid_if, frame)
            for number, case in enumerate(variable.cases, start=1):
                applied = frame
                if case.when and frame.size:
                    holds = self.evaluator.evaluate(case.when, frame)
                    self._facts.update(map(id, facts_in(case.when)))
                    self.visit(case.when, frame)
                    applied, frame = frame.where(holds.true), frame.where(holds.false)
                if applied.size:
                    sheet.put(_ids(applied), case=number)
                    if variable.call:
                        self._tables(sheet, variable, applied)
                    if case.formula:
                        self._facts.update(map(id, facts_in(case.formula) if variable.type.kind == "yes_no" else ()))
                        self.visit(case.formula, applied)
                if not case.when:
                    return

    def _tables(self, sheet: Sheet, solver: Variable, frame: Frame) -> None:
        tables = SolverTables(self.evaluator, solver, frame)
        sheet.put(_ids(frame), tables=each(np.arange(frame.size), lambda position: json.dumps(tables.of(position))))

    def _holds(self, node: Node, frame: Frame) -> None:
        if frame.size:
            holds = self.evaluator.evaluate(node, frame)
            state = np.where(holds.known, np.where(holds.data, Holds.YES, Holds.NO), Holds.UNKNOWN)
            self._open[-1].slot(condition_key(node)).put(_ids(frame), holds=state)

    def _result(self, sheet: Sheet, ids: Rows, column: Column, kind: Type) -> None:
        sheet.put(ids, text=value_texts(self.evaluator, column, kind))
        self._why(sheet, ids, column)

    def _why(self, sheet: Sheet, ids: Rows, column: Column) -> None:
        if column.gaps is not None:
            sheet.put(ids, why=cause_texts(self.evaluator, column.gaps))

    def _sheet(self, key: Hashable, subject: Subject, entity: str) -> Sheet:
        if key not in self.sheets:
            self.sheets[key] = Sheet(subject=subject, entity=entity, number=len(self.sheets))
        return self.sheets[key]

    @contextmanager
    def _writing(self, sheet: Sheet) -> Iterator[Sheet]:
        self._open.append(sheet)
        yield sheet
        self._open.pop()


def _ids(frame: Frame) -> Rows:
    return np.asarray(frame.bound[STEP])


def _shown_as(node: Node) -> Type | None:
    """The type of a node that prints as its value, where that is not the result of another step."""
    match node:
        case syntax.Argument() | syntax.Attribute() | syntax.Aggregate():
            return node.type
        case syntax.InUnit(entering=True):
            return Type("number")
        case syntax.Element():
            return Type("word") if node.by_id else Type("element", entity=node.entity)
        case syntax.Written() | syntax.Presence(name="given" | "exists"):
            return YES_NO
    return None


def _weight(node: syntax.Aggregate, terms: Column | None, size: int) -> Cells:
    """How much each member says of the result: an unknown one most, then the one that decides, or the largest."""
    if terms is None:
        return np.zeros(size)
    numbers = np.zeros(1) if terms.data.dtype.kind not in "fb" else terms.data.astype(np.float64)
    weight = numbers if node.name in ("max", "any") else -numbers if node.name in ("min", "all") else np.abs(numbers)
    return spread(np.where(terms.known, weight, np.inf), size)
