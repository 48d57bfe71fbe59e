"""The run of a solver on a sheet: the numbers that it took, and its tables."""

import re
from itertools import zip_longest

from tiebeam.evaluation.columns import at
from tiebeam.language import syntax
from tiebeam.rulebook.definitions import Variable
from tiebeam.trace.calculation.expressions import LIST, Expression, Figure, Message, Operation, Text
from tiebeam.trace.calculation.notation import symbol_named, unit_text
from tiebeam.trace.calculation.tree import Table
from tiebeam.trace.calculation.working.steps import Scope, Use, Working, entry_of, uses_in, value_of
from tiebeam.trace.solver_tables import SolverTables

MOST_ROWS = 40
_NUMBER = re.compile(r"-?\d+(\.\d+)?(e-?\d+)?")


def write_run(worker: Working, solver: Variable, scope: Scope) -> None:
    assert solver.call is not None
    call, step, evaluator = solver.call, scope.step, worker.evaluator
    write_arguments(worker, call, scope)
    for table in SolverTables(evaluator, solver, scope.frame, MOST_ROWS, step.lineage).of(0):
        if table.rows:
            header, rows = tuple(map(_head, table.rows[0])), (tuple(map(_cell, row)) for row in table.rows[1:])
            title = Message("Table of {0}", (Operation(LIST, tuple(map(_name, table.subject.split(", ")))),))
            step.tables.append(Table(title, header, tuple(rows), table.left_out))
    column = evaluator.column(solver.key).take(scope.frame.bound[syntax.SELF])
    if column.known.all():
        entry = at(column.data, 0)
        single = [(name, kind) for name, kind in call.type.fields if kind.kind not in ("series", "record")]
        given = [Operation("==", (symbol_named(name), entry_of(evaluator, entry[name], kind))) for name, kind in single]
        step.remarks += [Message("It gives {0}", (Operation(LIST, tuple(given)),))] if given else []


def write_arguments(worker: Working, call: syntax.Mechanics, scope: Scope) -> None:
    """Tables apart. Only a solver's declaration states their units, so a plain function's stand as formulas."""
    taken = []
    for label, node, kind in zip_longest(call.labels, call.arguments, call.kinds):
        if isinstance(node, syntax.Columns):
            continue
        written = worker.expression(node, scope)
        scope.step.also += uses_in(written)
        if kind is None:
            is_named = isinstance(written, Use) and written.step.symbol == symbol_named(label)
            taken.append(written if is_named else Operation("==", (symbol_named(label), written)))
            continue
        value = value_of(worker.evaluator, worker.evaluator.evaluate(node, scope.frame), kind)
        named = isinstance(written, Use | Operation) and kind.kind == "number"
        taken.append(Operation("==", (written if named else symbol_named(label), value)))
    if taken:
        scope.step.remarks.append(Message("Calculated for {0}", (Operation(LIST, tuple(taken)),)))


def _name(name: str) -> Expression:
    return Message(name.replace("_", " ")) if symbol_named(name).is_word else Text(name)


def _head(text: str) -> Expression:
    name, _, unit = text.partition(" ")
    return Message("{0} {1}", (_name(name), Text(unit_text(unit)))) if unit else _name(name)


def _cell(text: str) -> Expression:
    return Figure(float(text)) if _NUMBER.fullmatch(text) else Text(text)
