"""Translates a formula of the rules into one for a sheet: the branch that applied, with a step behind each name."""

from dataclasses import replace

import numpy as np

from tiebeam.evaluation.lookups import look_up
from tiebeam.language import syntax
from tiebeam.language.syntax import SELF, Node, symbol_of
from tiebeam.language.types import YES_NO, Type
from tiebeam.rulebook.definitions import RECOMMENDED
from tiebeam.trace.calculation.expressions import (
    LIST,
    SERIES,
    UNKNOWN,
    ZERO,
    Expression,
    Figure,
    Message,
    Operation,
    combined,
    is_number,
    negated,
)
from tiebeam.trace.calculation.notation import symbol_named
from tiebeam.trace.calculation.working.facts import facts, truth
from tiebeam.trace.calculation.working.functions import builtin, mechanics
from tiebeam.trace.calculation.working.grounds import give_grounds
from tiebeam.trace.calculation.working.members import aggregate
from tiebeam.trace.calculation.working.mentions import OWN_SHEETS, folded, is_near, mention
from tiebeam.trace.calculation.working.solver_runs import write_arguments
from tiebeam.trace.calculation.working.steps import Scope, Step, Use, Working, is_nil, uses_in, value_of


def translated(worker: Working, node: Node, scope: Scope) -> Expression:
    evaluator = worker.evaluator
    match node:
        case syntax.Reference():
            step = worker.step_behind(node, scope)
            return mention(worker, step, scope.step) if step else UNKNOWN
        case syntax.Arithmetic():
            return _arithmetic(worker, node, scope)
        case syntax.Number(text="pi"):
            return Figure(node.si, written="π")
        case syntax.Number():
            return Figure(node.unit.from_si(node.si), node.unit.text, node.text)
        case syntax.Word():
            return Message(node.text)
        case syntax.Argument():
            return scope.arguments[node.text]
        case syntax.Negative():
            return negated(translated(worker, node.operand, scope))
        case syntax.Conditional():
            return _branch(worker, node, scope)
        case syntax.InUnit():
            inner, column = translated(worker, node.operand, scope), evaluator.evaluate(node, scope.frame)
            if not node.entering or not column.known.all():
                return inner
            bare = Figure(float(column.data[0]))
            return replace(inner, bare=bare) if isinstance(inner, Use) else bare
        case syntax.Builtin():
            return builtin(worker, node, scope)
        case syntax.Mechanics():
            return mechanics(worker, node, scope)
        case syntax.Application():
            return _application(worker, node, scope)
        case syntax.Lookup():
            return _lookup(worker, node, scope)
        case syntax.Attribute():
            return _field(worker, node, scope)
        case syntax.Aggregate():
            return aggregate(worker, node, scope)
        case syntax.Presence(name="as_given"):
            step = worker.step_behind(node.subject, scope)
            return Use(step) if step and step.kind == "input" else UNKNOWN
        case syntax.Listing():
            return Operation(SERIES, tuple(translated(worker, item, scope) for item in node.items))
        case syntax.Output():
            if (run := int(evaluator.solutions.runs_behind(node, np.asarray(scope.frame.bound[SELF]))[0])) >= 0:
                scope.step.opens = worker.step(node.solver, run).place
            return scope.step.value
    column = evaluator.evaluate(node, scope.frame)
    if isinstance(node, syntax.Element):
        return value_of(evaluator, column, Type("word") if node.by_id else Type("element", entity=node.entity))
    return value_of(evaluator, column, YES_NO)


def _arithmetic(worker: Working, node: syntax.Arithmetic, scope: Scope) -> Expression:
    if borrowed := _borrowed(worker, node, scope):
        return borrowed
    left, right = (_operand(worker, side, scope) for side in (node.left, node.right))
    if node.operator == "^" and isinstance(right, Use) and right.step.kind == "constant":
        scope.step.also.append(right)
        right = right.step.value
    return combined(node.operator, left, right)


def _operand(worker: Working, node: Node, scope: Scope) -> Expression:
    """A solver gives a column for every kind of load, and most are zero."""
    written = translated(worker, node, scope)
    step = written.step if isinstance(written, Use) else None
    if step and step.kind == "local" and step.opens and is_number(step.value, 0):
        scope.step.nil.append(Use(step))
        return ZERO
    return written


def _branch(worker: Working, node: syntax.Conditional, scope: Scope) -> Expression:
    taken, found = truth(worker, node.condition, scope), list(facts(worker, node.condition, scope))
    chosen, other = (node.then, node.otherwise) if taken else (node.otherwise, node.then)
    give_grounds(worker, found, scope.step, guard=taken is not None and is_nil(other))
    scope.step.nil += found if is_nil(chosen) else []
    return UNKNOWN if taken is None else translated(worker, chosen, scope)


def _borrowed(worker: Working, node: syntax.Arithmetic, scope: Scope) -> Expression | None:
    """`design(M / 1[m]) * 1[m]` uses a function of forces for a moment, and is written in moments throughout."""
    call, one, inverse = node.left, node.right, {"*": "/", "/": "*"}.get(node.operator)
    if not (inverse and isinstance(call, syntax.Application) and isinstance(one, syntax.Number) and one.si == 1):
        return None
    scaled = [part for part in call.arguments if isinstance(part, syntax.Arithmetic) and part.operator == inverse]
    if not one.unit.text or sum(part.right == one for part in scaled) < len(call.arguments):
        return None
    own = worker.book.variables[call.key].type.unit.text
    units = {own: f"{own}{node.operator}{one.unit.text}".replace("N*m", "Nm")}
    written = [translated(worker, part.left, scope) for part in scaled]
    return _application(worker, call, replace(scope, units=units), written)


def _in_units(value: Expression, scope: Scope) -> Expression:
    is_borrowed = isinstance(value, Figure) and value.unit in scope.units
    return replace(value, unit=scope.units[value.unit]) if is_borrowed and isinstance(value, Figure) else value


def called(
    worker: Working, node: syntax.Application, scope: Scope, step: Step, written: list[Expression] | None = None
) -> Scope:
    """An argument that is a formula becomes a step, under the name that the function has for it."""
    function, frame = worker.book.variables[node.key], worker.evaluator.function_frame(node, scope.frame)
    written = written or [translated(worker, argument, scope) for argument in node.arguments]
    arguments = dict(zip(function.arguments, written, strict=True))
    for name, formula in arguments.items():
        if isinstance(formula, Operation):
            value = value_of(worker.evaluator, frame.arguments[name], function.arguments[name])
            own = scope.step.local(name, _in_units(value, scope))
            own.formula = formula
            arguments[name] = Use(worker.steps.setdefault((name, formula), own))
    return Scope(frame, step, arguments, scope.units)


def _application(
    worker: Working, node: syntax.Application, scope: Scope, written: list[Expression] | None = None
) -> Expression:
    function, column = worker.book.variables[node.key], worker.evaluator.evaluate(node, scope.frame)
    value = _in_units(value_of(worker.evaluator, column, function.type), scope)
    step = scope.step.local(function.printed or function.symbol, value, function.about)
    inner = called(worker, node, scope, step, written)
    identity = node.key, int(np.asarray(inner.frame.bound[SELF])[0]), *inner.arguments.values(), value, step.stage
    if worker.steps.setdefault(identity, step) is step:
        step.variable = function
        worker.work(function, inner, column)
    return folded(worker, worker.steps[identity], scope.step)


def _lookup(worker: Working, node: syntax.Lookup, scope: Scope) -> Expression:
    evaluator, table = worker.evaluator, worker.book.tables[node.name]
    columns = [evaluator.evaluate(argument, scope.frame) for argument in node.arguments]
    column, layer = look_up(table, columns, evaluator.model.words, evaluator.causes)
    about = table.layers[int(layer.max())].about
    name = table.printed or symbol_of(node.name).removesuffix("_table")
    step = scope.step.local(name, value_of(evaluator, column, table.type), about)
    keys: list[Expression] = []
    for argument, axis, key in zip(node.arguments, table.axes, columns, strict=True):
        written, value = translated(worker, argument, scope), value_of(evaluator, key, axis.type)
        step.also += uses_in(written)
        named = written if any(uses_in(written)) else symbol_named(axis.name)
        keys.append(Operation("==", (named, value)) if isinstance(value, Figure) else value)
    step.remarks.append(Message("Read for {0}", (Operation(LIST, tuple(keys)),)))
    if table.national and (about.annex or about.by_model or worker.book.annex != RECOMMENDED):
        step.remarks.append(Message("National parameter: {0}", (worker.set_by(about),)))
    # With what it was read for, or one wall's sheet would list the data of another.
    return Use(worker.steps.setdefault((node.name, *keys, *step.also), step))


def _field(worker: Working, node: syntax.Attribute, scope: Scope) -> Expression:
    """A field of a table's row or of a solver's result."""
    assert node.type is not None
    value = value_of(worker.evaluator, worker.evaluator.evaluate(node, scope.frame), node.type)
    if isinstance(node.owner, syntax.Mechanics):
        step = scope.step.local(node.name, value)
        write_arguments(worker, node.owner, replace(scope, step=step))
        return Use(step)
    owner = worker.step_behind(node.owner, scope)
    if owner is None and isinstance(written := translated(worker, node.owner, scope), Use):
        owner = written.step
    if owner is None:
        return value
    is_run = bool(owner.variable and owner.variable.call)
    is_shown = is_run and is_near(scope.step, owner) and owner.stage not in ("building", *OWN_SHEETS)
    if (identity := (owner, node.name, is_shown)) not in worker.steps:
        worker.steps[identity] = step = owner.local(node.name, value, owner.about)
        if not is_run:
            worker.worked(owner)
            step.opens, step.grounds, step.also, step.remarks = owner.opens, owner.grounds, owner.also, owner.remarks
        elif is_shown or value is UNKNOWN:
            step.also.append(Use(worker.worked(owner)))
        else:
            step.opens = owner.place
        solver = worker.book.variables[step.opens.key] if step.opens else owner.variable
        if solver and step.about and node.name in solver.titles:
            step.about = replace(step.about, title=solver.titles[node.name])
    return Use(worker.steps[identity])
