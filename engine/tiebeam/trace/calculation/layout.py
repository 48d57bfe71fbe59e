"""Puts the steps of a finding or a value in the order of a sheet: data, demand, resistance, comparison."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from tiebeam.evaluation.frames import Frame
from tiebeam.evaluation.remembering import Remembering
from tiebeam.language.syntax import Key
from tiebeam.results.assessment import Assessment
from tiebeam.results.findings import Finding
from tiebeam.rulebook.definitions import Rulebook
from tiebeam.trace.calculation.combinations import combination_of
from tiebeam.trace.calculation.expressions import (
    LIST,
    UNKNOWN,
    Expression,
    Figure,
    Message,
    Operation,
    Symbol,
    Text,
    mapped,
)
from tiebeam.trace.calculation.tree import Group, Line, Sheet, subject_of
from tiebeam.trace.calculation.working.requirements import Requirement, requirements, stated
from tiebeam.trace.calculation.working.steps import (
    LONGEST_NAME,
    Scope,
    Step,
    Use,
    entry_of,
    number_of,
    uses_in,
    without_noise,
)
from tiebeam.trace.calculation.working.worker import ASSUMED, Worker

MOST_STEPS = 48  # what lies further from the result opens on request
_MATERIALS, _COMBINATIONS = "materials", "combinations"
DATA, CHOICES = Message("Data"), Message("Choices")
_DEMAND, _MATERIALS_GROUP = Message("Demand"), Message("Materials")


class Sheets:
    """Makes the sheets of one result. `depth` limits a sheet to the steps that are so near its result."""

    def __init__(self, assessment: Assessment) -> None:
        self._assessment, self._readable = assessment, assessment.model.readable
        self._evaluator = Remembering(assessment.evaluator)
        self._worker = Worker(self._evaluator)

    def of_finding(self, finding: Finding, depth: int | None = None) -> Sheet:
        self._evaluator.forget()
        check = self._evaluator.book.checks[finding.check]
        lineage = tuple(self._evaluator.populations.lineage(check.entity, finding.row))
        root = Step("local", "", UNKNOWN, lineage=lineage, path=finding.path)
        asked = requirements(self._worker, check, Scope(Frame.of_rows(np.array([finding.row])), root))
        shown = [one for one in asked if not one.is_limit]
        demand, capacity = [one.demand for one in shown if one.demand], [one.capacity for one in shown if one.capacity]
        is_minimum = all(one.is_minimum for one in shown if one.demand)
        limit = Message("Resistance") if self._assessment.of_check(check).is_resistance else Message("Limit")
        sides = [
            (Message("Required") if is_minimum else _DEMAND, demand),
            (Message("Provided") if is_minimum else limit, [*(cause for one in shown for cause in one.nil), *capacity]),
            (Message("Conditions"), [*(one.statement for one in shown), *root.also]),
        ]
        page = _Page(self._evaluator.book, root, sides, depth, self._replaced)
        required = [page.comparison(one) for one in shown]
        said = {line.forms for line in required}
        limits = (page.comparison(one) for one in asked if one.is_limit and page.has(one.statement))
        lines = dict.fromkeys([*(line for line in limits if line.forms not in said), *required])
        groups = (*page.groups(said), Group(Message("Comparison"), tuple(lines)))
        combination = combination_of(self._evaluator, check.entity, finding.row)
        return Sheet(
            check.id,
            Message(check.about.title),
            check.about,
            finding.path,
            combination,
            None,
            finding,
            groups,
            self._readable,
        )

    def subject(self, finding: Finding) -> Expression:
        """As its sheet would name it."""
        return subject_of(finding.path, combination_of(self._evaluator, finding.entity, finding.row), self._readable)

    def of_value(self, key: Key, row: int, depth: int | None = None) -> Sheet:
        self._evaluator.forget()
        step, variable = self._worker.worked(self._worker.step(key, row)), self._evaluator.book.variables[key]
        page = _Page(self._evaluator.book, step, [(Message("Calculation"), [Use(step)])], depth, self._replaced)
        groups = tuple(page.groups())
        combination, result = combination_of(self._evaluator, key[0], row), None if variable.call else step.value
        about = step.about or variable.about
        return Sheet(
            variable.name, Message(about.title), about, step.path, combination, result, None, groups, self._readable
        )

    def _replaced(self, step: Step) -> Expression | None:
        """What the rules derive for a value that the model gives."""
        if step.place and step.variable and step.variable.role == "value":
            for replaced in (one for one in self._assessment.replaced if one.variable.key == step.place.key):
                for position in np.flatnonzero(replaced.rows == step.place.row).tolist():
                    return entry_of(self._evaluator, replaced.derived.data[position], step.variable.type)
        return None


class _Page:
    def __init__(
        self,
        book: Rulebook,
        root: Step,
        sides: Sequence[tuple[Message, Sequence[Expression]]],
        depth: int | None,
        replaced: Callable[[Step], Expression | None],
    ) -> None:
        self._book, self._root, self._replaced = book, root, replaced
        starts = [(title, [use for part in parts for use in uses_in(part)]) for title, parts in sides]
        self._worked = _nearest([use for _, uses in starts for use in uses], depth)
        self._placed: dict[Message, list[Step]] = {}
        self._data: list[Step] = []
        self._paths: dict[Step, tuple[str, ...]] = {}
        self._seen: set[Step] = set()
        self._repeated: set[Step] = set()  # those that another line stands for
        everything = list(self._in_order((use.step for _, uses in starts for use in uses), set()))
        for title, uses in starts:
            steps = [use.step for use in uses]
            headed = [(step, _heading(step)) for step in self._in_order(steps, set()) if step in self._worked]
            for step, heading in (
                sorted(headed, key=lambda pair: pair[1] != _MATERIALS_GROUP) if title != _DEMAND else ()
            ):
                if heading:
                    self._place([step], heading)
            self._place(steps, title, sides=steps if root.place is None else ())
            if title == _DEMAND:
                self._place(
                    [step for step in everything if step.stage == _COMBINATIONS and step.kind == "derived"], title
                )
        self._symbols = self._named()
        # What comes from another sheet only to be renamed shares the line of its new name.
        users = Counter(use.step for step in self._worked for use in step.used)
        users.update(use.step for _, uses in starts for use in uses)
        self._renamed = {
            step: step.formula.step
            for step in self._worked
            if isinstance(step.formula, Use) and not step.formula.near and users[step.formula.step] == 1
        }
        self._repeated |= {far for step, far in self._renamed.items() if self._is_alone(far)}

    def _in_order(self, steps: Iterable[Step], seen: set[Step]) -> Iterator[Step]:
        """Each after those that it uses."""
        for step in steps:
            if step not in seen:
                seen.add(step)
                if step in self._worked or step.kind == "constant":
                    yield from self._in_order((use.step for use in step.used), seen)
                yield step

    def _place(self, steps: Sequence[Step], title: Message, sides: Sequence[Step] = ()) -> None:
        for step in self._in_order(steps, self._seen):
            if step.kind == "constant" or (step.kind == "input" and not (step in sides and _is_figure(step))):
                self._data.append(step)
                continue
            # A group that is taken up again must not come before what its new steps use.
            titles = list(self._placed)
            later = (
                {one for other in titles[titles.index(title) + 1 :] for one in self._placed[other]}
                if title in titles
                else set()
            )
            is_late = step in self._worked and any(use.step in later for use in step.used)
            self._placed.setdefault(titles[-1] if is_late else title, []).append(step)

    def _named(self) -> dict[Step, Symbol]:
        """Steps that share a symbol are one line if they read alike, and are otherwise told apart."""
        symbols: dict[Step, Symbol] = {}
        alike: dict[Symbol, dict[object, list[Step]]] = {}
        for step in (*self._data, *(step for steps in self._placed.values() for step in steps)):
            reading = step.value, step.numbers if step in self._worked else None
            alike.setdefault(step.symbol, {}).setdefault(reading, []).append(step)
        self._alike = {steps[0]: steps for kinds in alike.values() for steps in kinds.values()}
        self._repeated |= {step for steps in self._alike.values() for step in steps[1:]}
        for symbol, kinds in alike.items():
            paths = [self._own_path(steps[0]) for steps in kinds.values()]
            numbers = [(str(number),) for number in range(1, len(paths) + 1)]
            choices = [path[:1] for path in paths], [path[-1:] for path in paths], numbers
            marks = next(marks for marks in choices if len(set(marks)) == len(marks) and all(map(_is_short, marks)))
            for mark, steps in zip(marks, kinds.values(), strict=True):
                subscript = ",".join(filter(None, [symbol.subscript, *(mark if len(kinds) > 1 else ())]))
                symbols |= dict.fromkeys(steps, replace(symbol, subscript=subscript))
        return symbols

    def _is_alone(self, step: Step) -> bool:
        return list(self._symbols.values()).count(self._symbols[step]) == 1

    def _own_path(self, step: Step) -> tuple[str, ...]:
        """What tells its element from that of the sheet."""
        if step.kind == "local" and not step.opens:  # many elements may share it
            if step not in self._paths:
                parts = (use.step for use in step.used if use.step.lineage[:1] == self._root.lineage[:1])
                paths = set(map(self._own_path, parts))
                longest = max(sorted(paths), key=len, default=())
                self._paths[step] = longest if all(path == longest[: len(path)] for path in paths) else ()
            return self._paths[step]
        own = self._root.lineage
        if step.lineage == own[: len(step.lineage)]:
            return ()
        shared = next(at for at, part in enumerate((*step.path, None)) if self._root.path[at : at + 1] != (part,))
        return step.path[shared:] if step.lineage[:1] == own[:1] and step.path[shared:] else step.path

    def _element(self, step: Step) -> Expression | None:
        paths = list(dict.fromkeys(map(self._own_path, self._alike[step])))
        if not all(paths):
            return None
        names = Text(", ".join([*map(" / ".join, paths[:3]), *["…"] * (len(paths) > 3)]))
        if step.kind != "local" and all(len(path) == 1 and path[0].isdigit() for path in paths):
            return Message("{0} {1}", (Message(self._book.entities[step.lineage[-1][0]].title), names))
        return names

    def has(self, expression: Expression) -> bool:
        return all(use.step in self._seen for use in uses_in(expression))

    def groups(self, said: Collection[tuple[Expression, ...]] = ()) -> Iterator[Group]:
        """Without what the comparison says anyway."""
        data = [step for step in self._data if step not in self._repeated]
        constants = [step for step in data if step.kind == "constant"]
        figures = [step for step in data if step.kind == "input" and _is_figure(step)]
        words = [step for step in data if step.kind == "input" and not _is_figure(step)]
        listed = [
            (DATA, figures, False),
            (CHOICES, words, True),
            (Message("National parameters"), constants, True),
            *((title, steps, False) for title, steps in self._placed.items()),
        ]
        for title, steps, brief in listed:
            own = (self._line(step) for step in steps if step not in self._repeated)
            if lines := tuple(line for line in own if line.forms not in said or line.remarks):
                yield Group(title, lines, brief)

    def _symbol(self, leaf: Expression) -> Expression:
        if not isinstance(leaf, Use):
            return leaf
        if leaf.step.kind == "constant" and len(leaf.step.name) > LONGEST_NAME:
            return number_of(leaf)
        return self._symbols.get(leaf.step) or leaf.step.symbol

    def _line(self, step: Step) -> Line:
        line = self._equated(step)
        is_word = step.kind == "derived" and step.variable and step.variable.type.kind in ("yes_no", "word")
        if is_word and step is not self._root and step.value is not UNKNOWN:
            return replace(line, forms=(stated(step),), title=None, is_comparison=True, holds=True)
        return line

    def _equated(self, step: Step) -> Line:
        about, symbol = step.about, self._symbols[step]
        line = Line((symbol, step.value), Message(about.title) if about else None, about, self._element(step))
        if step.kind in ("input", "constant"):
            derived = self._replaced(step) if step.kind == "input" else None
            instead = (Message("Given in place of {0}", (derived,)),) if derived and derived != step.value else ()
            is_declared = bool(step.variable and step.variable.judgement and step.source != ASSUMED)
            cited = about if step.kind == "constant" else None
            return replace(line, source=step.source, about=cited, remarks=instead, is_declared=is_declared)
        if step not in self._worked:
            return replace(line, opens=step.place or step.opens)
        forms = [
            form for form in self._equation(step.formula or step.value, step.value, step.numbers) if form != symbol
        ]
        remarks = [Message(step.case)] if step.case and about and step.case != about.title else []
        if step.reason and not step.case and len(forms) == 1:
            remarks.append(Message(step.reason))
        if step.grounds:
            remarks.append(Message("Since {0}", (Operation(LIST, tuple(map(self._relation, step.grounds))),)))
        remarks += (
            Message(one.template, tuple(mapped(part, self._symbol) for part in one.values)) for one in step.remarks
        )
        remarks += [Message(about.note)] if about and about.note else []
        is_run = bool(step.variable and step.variable.call)
        return replace(
            line,
            forms=() if is_run else (symbol, *forms),
            remarks=tuple(dict.fromkeys(remarks)),
            tables=tuple(step.tables),
            opens=self._renamed[step].place if step in self._renamed else step.opens,
        )

    def _relation(self, relation: Expression) -> Expression:
        """Each side in symbols, in numbers and worked out, as far as these differ."""
        if not isinstance(relation, Operation) or isinstance(relation.operands[0], Use):
            return mapped(relation, self._symbol)
        sides = []
        for side in relation.operands:
            assert isinstance(side, Operation)
            written, value = side.operands
            value = without_noise(value, written)
            forms = [written] if isinstance(written, Figure) else self._equation(written, value)
            sides.append(Operation("==", tuple(form for form in forms if form is not UNKNOWN) or (UNKNOWN,)))
        return Operation(relation.operator, tuple(sides))

    def _equation(self, formula: Expression, value: Expression, numbers: Expression | None = None) -> list[Expression]:
        symbols, numbers = mapped(formula, self._symbol), numbers or mapped(formula, number_of)
        forms = [symbols] if value is UNKNOWN else [symbols, numbers]
        return [*dict.fromkeys(form for form in forms if isinstance(form, Symbol | Operation)), value]

    def comparison(self, requirement: Requirement) -> Line:
        remarks = tuple(Message(text) for text in [requirement.otherwise] if text)
        if requirement.nil:
            causes = Operation(LIST, tuple(map(self._relation, requirement.nil)))
            remarks += (Message("It is zero because of this: {0}", (causes,)),)
        title = Message("Limit of the method") if requirement.is_limit else None
        forms = (self._relation(requirement.statement),)
        return Line(forms, title, requirement.about, remarks=remarks, is_comparison=True, holds=requirement.holds)


def _nearest(uses: Sequence[Use], depth: int | None) -> set[Step]:
    """The steps that are worked on this sheet. A step without a sheet of its own comes with the one that uses it."""
    worked: set[Step] = set()
    for level in range(depth or MOST_STEPS):
        fresh = _with_locals(uses, worked)
        if not fresh or (level > 1 and not depth and len(worked) + len(fresh) > MOST_STEPS):
            break
        worked |= fresh
        uses = [use for step in fresh for use in step.used]
    return worked


def _with_locals(uses: Iterable[Use], known: set[Step]) -> set[Step]:
    found = {use.step for use in uses if use.near and use.step.kind in ("derived", "local")} - known
    edge = found
    while edge := {use.step for step in edge for use in step.used if use.step.kind == "local"} - found - known:
        found |= edge
    return found


def _is_short(mark: tuple[str, ...]) -> bool:
    """Short enough for a subscript."""
    return all(len(part) <= 8 and part.replace("-", "").isalnum() for part in mark)


def _heading(step: Step) -> Message | None:
    if step.variable and step.variable.group:
        return Message(step.variable.group)
    return _MATERIALS_GROUP if step.kind == "derived" and step.stage == _MATERIALS else None


def _is_figure(step: Step) -> bool:
    is_class = bool(step.variable and step.variable.one_of)
    return (isinstance(step.value, Figure) and not is_class) or step.value is UNKNOWN
