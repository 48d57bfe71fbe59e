"""Hands the tables that solvers give to the elements that their rows belong to."""

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tiebeam.documents.errors import TiebeamError, error
from tiebeam.documents.phrases import worded
from tiebeam.evaluation.aggregates import Navigating, Pairs, pairs_of
from tiebeam.evaluation.columns import NO_GAP, Bools, Cause, Column, Gaps, blank, either, only_where, spread
from tiebeam.evaluation.frames import Created, Frame
from tiebeam.language.syntax import Aggregate, Columns, Output, symbol_of
from tiebeam.model.model import Rows
from tiebeam.solvers.registry import lengths


class Solutions:
    def __init__(self, evaluator: Navigating) -> None:
        self._evaluator = evaluator
        self._causes = evaluator.causes

    def column(self, node: Output) -> Column:
        """For every element of the table's entity."""
        population = self._evaluator.populations[node.entity]
        if node.creates:
            rows = np.flatnonzero(population.targets >= 0)
            table, unsolved = (
                self._table(node, self._created_counts(node))[population.targets[rows]],
                population.unsolved,
            )
        else:
            taken, (runs, solved) = self.taken(node, node.table), self._runs(node)
            groups, members = self._handed_over(node, taken)
            rows, counts = members[solved[groups]], np.bincount(groups, minlength=len(solved)) * solved
            table, unsolved = self._table(node, counts), self._unsolved(node, taken, runs.gaps)
        lack = Cause(
            "limit", worded("{0} gives nothing for this {1}", symbol_of(node.solver[1]), symbol_of(node.entity))
        )
        gaps = np.full(population.size, self._causes.number([lack]), np.int32)
        gaps = gaps if unsolved is None else np.where(unsolved > 0, unsolved, gaps)
        data = np.repeat(blank(node.type), population.size)
        data[rows], gaps[rows] = table, 0
        return Column(data, gaps if gaps.any() else None)

    def created(self, node: Output) -> Created:
        if len(unasked := self._unasked(node)) and unasked.all():
            none = np.zeros(0, np.intp)
            return Created([], none, {name: none for name, _ in node.links if name != "parent"}, None)
        counts = self._created_counts(node)
        table, run_of = self._table(node, counts), np.repeat(np.arange(len(counts)), counts)
        links = {name: self._linked(node, name, label, table[symbol_of(name)], run_of) for name, label in node.links}
        parents, doubts = links.pop("parent", run_of), self._runs(node)[0].gaps
        if label := dict(node.links).get("parent"):
            doubts = self._unsolved(node, self.taken(node, label), doubts, unasked)
        else:
            doubts = only_where(~unasked, doubts)
        if "id" in dict(node.type.fields):
            ids = [self._evaluator.model.words.word(code) for code in table["id"].tolist()]
        else:
            order = np.argsort(parents, kind="stable")
            numbers = np.empty(len(order), np.intp)
            numbers[order] = np.arange(len(order)) - np.searchsorted(parents[order], parents[order]) + 1
            ids = list(map(str, numbers.tolist()))
        return Created(ids, parents, links, doubts)

    def runs_behind(self, node: Output, rows: Rows) -> Rows:
        """For each of these elements, the run of the solver that it was part of, or -1."""
        populations, entity = self._evaluator.populations, node.entity
        label = dict(node.links).get("parent") if node.creates else node.table
        if node.creates:
            entity, rows = str(populations[entity].entity.parent), populations[entity].parents[rows]
        if label is None:
            return rows
        each = self.taken(node, label).each
        pairs, runs = self._pairs(node, replace(each, filter=None)), np.full(populations[entity].size, -1)
        runs[pairs.frame.bound[each.variable]] = pairs.groups
        return runs[rows]

    def taken(self, node: Output, label: str) -> Columns:
        call = self._evaluator.model.book.variables[node.solver].call
        assert call is not None
        table = call.arguments[call.labels.index(label)]
        assert isinstance(table, Columns)
        return table

    def _runs(self, node: Output) -> tuple[Column, Bools]:
        count, runs = self._evaluator.populations[node.solver[0]].size, self._evaluator.column(node.solver)
        gaps = None if runs.gaps is None else spread(runs.gaps, count)
        return Column(spread(runs.data, count), gaps), spread(runs.known, count)

    def _unasked(self, node: Output) -> Bools:
        """The runs whose `when` is false. They create nothing, and leave no doubt."""
        count = self._evaluator.populations[node.solver[0]].size
        when = self._evaluator.model.book.variables[node.solver].cases[0].when
        if when is None or not count:
            return np.zeros(count, np.bool_)
        return spread(self._evaluator.evaluate(when, Frame.of_all(count)).false, count)

    def _created_counts(self, node: Output) -> Rows:
        runs, solved = self._runs(node)
        return lengths(runs.data[node.table][node.type.fields[0][0]]) * solved

    def _table(self, node: Output, counts: Rows) -> NDArray[Any]:
        """The rows of all the runs that were solved, one run after another."""
        runs, solved = self._runs(node)
        table = np.repeat(blank(node.type), counts.sum())
        for name, _ in node.type.fields:
            columns = runs.data[node.table][name][solved]
            if (lengths(columns) != counts[solved]).any():
                raise self._fault(node, f"its column {name} does not have one entry for each row of {node.table}")
            if len(table):
                table[name] = np.concatenate(list(columns))
        return table

    def _linked(self, node: Output, name: str, label: str, positions: NDArray[Any], run_of: Rows) -> Rows:
        """From positions in each run's own table to rows of the entity. -1 stands for no link."""
        groups, members = self._handed_over(node, self.taken(node, label))
        first, last = (np.searchsorted(groups, run_of, side) for side in ("left", "right"))
        if not ((positions >= (0 if name == "parent" else -1)) & (positions < last - first)).all():
            raise self._fault(node, f"its column {symbol_of(name)} names a row that {label} does not have")
        return np.append(members, -1)[np.where(positions < 0, -1, first + positions.astype(np.intp))]

    def _fault(self, node: Output, cause: str) -> TiebeamError:
        solver = self._evaluator.model.book.variables[node.solver]
        return error(solver.about.origin, f"{solver.symbol} does not give what the rules declare: {cause}")

    def _pairs(self, node: Output, each: Aggregate) -> Pairs:
        frame = Frame.of_all(self._evaluator.populations[node.solver[0]].size)
        owners = self._evaluator.relations.locate(each.path, frame).all_rows(frame.size)
        return pairs_of(self._evaluator, each, frame, owners)

    def _handed_over(self, node: Output, taken: Columns) -> tuple[Rows, Rows]:
        """The run and the element of each row that the solver got."""
        pairs = self._pairs(node, taken.each)
        kept = spread(pairs.kept.true, pairs.frame.size)
        return pairs.groups[kept], np.asarray(pairs.frame.bound[taken.each.variable])[kept]

    def _unsolved(self, node: Output, taken: Columns, of_runs: Gaps, unasked: Bools | None = None) -> Gaps:
        """For each element that belongs in this table, or may: what its run lacked, and what it lacks itself."""
        evaluator, each = self._evaluator, replace(taken.each, filter=taken.filter)
        relation, pairs = each.relation, self._pairs(node, each)
        size = evaluator.populations[relation.member].size
        unsolved = np.zeros(size, np.int32)
        if pairs.frame.size:
            gaps = self._causes.merge(None if of_runs is None else of_runs[pairs.groups], self._own(taken, pairs.frame))
            belongs = ~pairs.kept.false if unasked is None else ~pairs.kept.false & ~unasked[pairs.groups]
            gaps = only_where(belongs, gaps)
            unsolved[pairs.frame.bound[each.variable]] = NO_GAP if gaps is None else gaps
        if relation.kind == "reverse" and size:
            homeless = evaluator.relations.unsettled(relation.member, relation.link)
            if homeless is not None:
                own = self._own(taken, Frame(size, {each.variable: None})) if each.closed else None
                return either(homeless > 0, self._causes.merge(homeless, own), unsolved)
        return unsolved if unsolved.any() else None

    def _own(self, taken: Columns, frame: Frame) -> Gaps:
        """What keeps each row out of a table whose rows are separate."""
        return self._causes.merge(*(self._evaluator.evaluate(cell, frame).gaps for cell in taken.separate))
