"""Sums, extremes and series over related elements."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Protocol

import numpy as np

from tiebeam.documents.phrases import worded
from tiebeam.evaluation.columns import ALWAYS, Cause, Column, Gaps, blank, either, only_where, spread, take
from tiebeam.evaluation.frames import Evaluating, Frame, evaluated_where
from tiebeam.evaluation.operations import logic, negation
from tiebeam.evaluation.populations import Populations
from tiebeam.evaluation.relations import Relations
from tiebeam.language.syntax import (
    Aggregate,
    Arithmetic,
    Attribute,
    Comparison,
    Element,
    Known,
    Logic,
    Node,
    Number,
    Reference,
    Truth,
)
from tiebeam.language.types import YES_NO
from tiebeam.model.model import Rows
from tiebeam.solvers.registry import as_series, lengths

# What a member may be without changing the aggregate.
_NEUTRAL = {"sum": 0.0, "any": False, "all": True}
_MOST_STRAY_PAIRS = 100_000


class Navigating(Evaluating, Protocol):
    """An evaluator that also finds the elements that are related to one another."""

    populations: Populations
    relations: Relations


@dataclass(frozen=True)
class Pairs:
    """Each element of a frame beside each member of its collection."""

    frame: Frame
    groups: Rows  # for each pair, the position of its element in the outer frame; ascending
    kept: Column  # the filter


def pairs_of(evaluator: Navigating, node: Aggregate, frame: Frame, owners: Rows) -> Pairs:
    found = _joined(evaluator, node, frame, owners)
    groups, members = found or evaluator.relations.members(node.relation).pairs(owners)
    outer = Frame(len(groups), {}) if node.closed else frame.take(groups)
    inner = Frame(len(groups), {**outer.bound, node.variable: members}, outer.arguments)
    kept = evaluator.evaluate(node.filter, inner) if node.filter and inner.size else Column(ALWAYS)
    populations, member = evaluator.populations, node.relation.member
    doubts = populations.doubts(member) if node.relation.kind == "reverse" else populations[member].doubts
    if doubts is not None and inner.size:
        kept = logic("and", kept, Column(ALWAYS, take(doubts, members)), evaluator.causes)
    return Pairs(inner, groups, kept)


def _joined(evaluator: Navigating, node: Aggregate, frame: Frame, owners: Rows) -> tuple[Rows, Rows] | None:
    """Where the filter needs two links or two whole numbers to be equal, all pairs but those known to differ."""
    size = evaluator.populations[node.relation.member].size
    if node.closed or node.relation.kind == "order" or not (size and frame.size):
        return None
    for theirs, ours in _equalities(node.filter, node.variable):
        has = _keys(evaluator, theirs, Frame(size, {node.variable: None}))
        if has is not None and (wants := _keys(evaluator, ours, frame)) is not None:
            break
    else:
        return None
    members, sure = evaluator.relations.members(node.relation), np.where(wants > 0, owners, -1)
    if has.all() and wants.all():
        return members.linked_to(owners, has, wants)
    if np.bincount(members.rows, minlength=1).max() > 1:
        return None
    parts = (
        members.linked_to(sure, has, wants),
        members.linked_to(sure, has, np.zeros_like(wants)),
        members.pairs(np.where(wants > 0, -1, owners)),
    )
    groups, rows = (np.concatenate(column) for column in zip(*parts, strict=True))
    places = np.zeros(size, np.intp)
    places[members.rows] = np.arange(len(members.rows))
    order = np.lexsort((places[rows], groups))
    return groups[order], rows[order]


def _keys(evaluator: Navigating, side: Node, frame: Frame) -> Rows | None:
    """Counted from 1, since 0 stands for an unknown one, which may equal any. None unless all are whole and small."""
    column = evaluator.evaluate(side, frame)
    if not isinstance(side, Element) and column.data.dtype != np.float64:
        return None
    keys = np.where(column.known, column.data + 1, 0)
    if not (~column.known | ((keys >= 1) & (keys < 1e9) & (column.data == column.data.round()))).all():
        return None
    return spread(keys.astype(np.intp), frame.size)


def _equalities(condition: Node | None, member: str) -> Iterator[tuple[Node, Node]]:
    """The terms `member.value == other.value` without which the condition is false."""
    match condition:
        case Logic("and", left, right):
            yield from _equalities(left, member)
            yield from _equalities(right, member)
        case Comparison("==", left, right):
            for theirs, ours in (left, right), (right, left):
                if _start(theirs) == member and _start(ours) not in (None, member):
                    yield theirs, ours


def _start(node: Node) -> str | None:
    if isinstance(node, Attribute):
        return _start(node.owner)
    return node.path.start if isinstance(node, Reference) or (isinstance(node, Element) and not node.by_id) else None


def _counts_in(node: Node) -> list[Aggregate]:
    """The terms of a sum of counts, or none if it has any other term."""
    if isinstance(node, Arithmetic) and node.operator == "+":
        left, right = _counts_in(node.left), _counts_in(node.right)
        return left + right if left and right else []
    return [node] if isinstance(node, Aggregate) and node.name == "count" else []


class Aggregates:
    def __init__(self, evaluator: Navigating) -> None:
        self._evaluator = evaluator
        self._causes = evaluator.causes
        self._closed: dict[int, tuple[Aggregate, Column]] = {}
        self._any_of: dict[int, tuple[Aggregate, Aggregate]] = {}

    def evaluate(self, node: Aggregate, frame: Frame) -> Column:
        owners = self._evaluator.relations.locate(node.path, frame)
        count = self._evaluator.populations[node.relation.owner].size
        if not count:
            return Column(blank(node.type), owners.gaps)
        if not node.closed:
            result = self._over(node, frame, owners.all_rows(frame.size))
            return (
                result
                if owners.gaps is None
                else Column(result.data, either(owners.gaps > 0, owners.gaps, result.gaps))
            )
        if id(node) not in self._closed:
            column = self._without_pairing(node) or self._over(node, Frame(count, {}), np.arange(count))
            self._closed[id(node)] = node, column
        return owners.pick(self._closed[id(node)][1])

    def settled_by_counting(self, node: Comparison, frame: Frame, compared: Column) -> Column:
        """One member that is surely there settles whether a count is zero, whatever others there may be."""
        against_zero = isinstance(node.right, Number) and node.right.si == 0 and node.operator in (">", "!=", "==")
        if compared.gaps is None or not against_zero or not (counts := _counts_in(node.left)):
            return compared
        there = np.zeros(frame.size, np.bool_)
        for count in counts:
            if id(count) not in self._any_of:
                self._any_of[id(count)] = count, replace(count, name="any", body=Truth(True), type=YES_NO)
            there |= self.evaluate(self._any_of[id(count)][1], frame).true
        return Column(np.where(there, node.operator != "==", compared.data), only_where(~there, compared.gaps))

    def _without_pairing(self, node: Aggregate) -> Column | None:
        """Short cuts for a schedule, whose walls have one owner, one case each, and no opening or wall above."""
        relation, evaluator = node.relation, self._evaluator
        members, owner_count = evaluator.populations[relation.member], evaluator.populations[relation.owner].size
        if members.doubts is not None:
            return None
        is_plain_count = node.name == "count" and node.filter is None
        if is_plain_count and relation.kind == "reverse" and members.entity.links[relation.link].optional:
            is_unused = (evaluator.relations.link(relation.member, relation.link).data < 0).all()
            is_unused &= evaluator.relations.undecided(relation.member, relation.link) is None
            return Column(np.zeros(1)) if is_unused else None
        if relation.kind != "children":
            return None
        if is_plain_count and (members.one_for_each_parent or not members.size):
            return Column(np.array([members.size / owner_count]))
        if node.body is None or node.name not in ("all", "any") or not members.size:
            return None
        everyone = Frame(members.size, {node.variable: None})
        if members.one_for_each_parent and not node.filter:
            return evaluator.evaluate(node.body, everyone)
        if owner_count == 1:
            kept = evaluator.evaluate(node.filter, everyone) if node.filter else Column(ALWAYS)
            return self._quantified(node, Pairs(everyone, spread(np.zeros(1, np.intp), members.size), kept), None, 1)
        return None

    def _over(self, node: Aggregate, frame: Frame, owners: Rows) -> Column:
        causes, size = self._causes, len(owners)
        members = self._evaluator.relations.members(node.relation)
        whole = [members.absent if node.name != "count" else None]
        whole.append(members.order_gaps if node.name == "series" else None)
        gaps = causes.merge(*(take(part, owners) for part in whole if part is not None))
        if members.gaps is not None:
            gaps = causes.merge(gaps, self._from_strays(node, frame, take(members.gaps, owners)))
        pairs = pairs_of(self._evaluator, node, frame, owners)
        if node.name in ("all", "any"):
            return self._quantified(node, pairs, gaps, size)
        possible, body = spread(~pairs.kept.false, pairs.frame.size), self._body(node, pairs)
        unknown = only_where(possible, causes.merge(pairs.kept.gaps, body.gaps))
        gaps = causes.merge(gaps, causes.merge_groups(unknown, pairs.groups, size))
        groups, values = pairs.groups[possible], spread(body.data, len(possible))[possible]
        if node.name == "series" and values.dtype == object:
            groups, values = np.repeat(groups, lengths(values)), np.concatenate([np.zeros(0), *values])
        counts = np.bincount(groups, minlength=size)
        if node.name in ("count", "sum"):
            return Column(np.bincount(groups, None if node.name == "count" else values, size).astype(np.float64), gaps)
        starts = np.cumsum(counts) - counts
        if node.name == "series":
            series = as_series(map(values.__getitem__, map(slice, starts.tolist(), (starts + counts).tolist())))
            return Column(series, causes.undefined(np.bincount(groups, np.abs(values), size), gaps, lambda: "an entry"))
        usable = counts == 1 if node.name == "only" else counts > 0
        lack = worded(
            "exactly one of {0} is needed" if node.name == "only" else "none of {0} has a value here", node.text
        )
        limit = causes.where(~usable if gaps is None else ~usable & (gaps == 0), Cause("limit", lack))
        data = np.repeat(blank(node.type), size)
        if node.name == "only":
            data[usable] = values[starts[usable]]
        elif usable.any():
            reduction = {"max": np.maximum, "min": np.minimum, "mean": np.add}[node.name]
            data[usable] = reduction.reduceat(values, starts[usable]) / (counts[usable] if node.name == "mean" else 1)
        return Column(data, causes.merge(gaps, limit))

    def _from_strays(self, node: Aggregate, frame: Frame, gaps: Gaps) -> Gaps:
        """An element whose link is not settled may be a member. It leaves in doubt only what it could change."""
        relation, evaluator = node.relation, self._evaluator
        if relation.kind != "reverse" or evaluator.populations[relation.member].entity.links[relation.link].transitive:
            return gaps
        last = node.filter.right if isinstance(node.filter, Logic) else node.filter
        if isinstance(last, Known) and last.separates:
            return None  # the rows of this table do not affect each other
        unsettled = evaluator.relations.unsettled(relation.member, relation.link)
        assert unsettled is not None
        unsettled = spread(unsettled, evaluator.populations[relation.member].size)
        strays, size = np.flatnonzero(unsettled), 1 if node.closed else frame.size
        if not 0 < len(strays) * size <= _MOST_STRAY_PAIRS:
            return gaps
        groups, members = np.repeat(np.arange(size), len(strays)), np.tile(strays, size)
        outer = Frame(len(groups), {}) if node.closed else frame.take(groups)
        inner = Frame(len(groups), {**outer.bound, node.variable: members}, outer.arguments)
        kept = evaluator.evaluate(node.filter, inner) if node.filter else Column(ALWAYS)
        idle = kept.false
        if node.name in _NEUTRAL and not idle.all():
            body = self._body(node, Pairs(inner, groups, kept))
            idle = idle | (body.known & (body.data == _NEUTRAL[node.name]))
        return self._causes.merge_groups(only_where(~idle, unsettled[members]), groups, size)

    def _body(self, node: Aggregate, pairs: Pairs) -> Column:
        """For the pairs that the filter keeps, or may keep."""
        possible, causes = ~pairs.kept.false, self._causes
        if node.body is None or not pairs.frame.size or not possible.any():
            return Column(blank(node.type) if node.name != "series" else np.zeros(1))
        body = evaluated_where(possible, pairs.frame, partial(self._evaluator.evaluate, node.body))
        if pairs.kept.gaps is None:
            return body
        # A member that may not count adds only the inputs that it lacks, but an unknown body stays unknown.
        doubtful = causes.merge(causes.missing_only(body.gaps), only_where(~body.known, pairs.kept.gaps))
        return Column(body.data, either(pairs.kept.known, body.gaps, doubtful))

    def _quantified(self, node: Aggregate, pairs: Pairs, gaps: Gaps, size: int) -> Column:
        """One member that settles it does so whatever is unknown of the others."""
        body = self._body(node, pairs)
        settling = logic("and", pairs.kept, body if node.name == "any" else negation(body), self._causes)
        settled = np.bincount(pairs.groups[spread(settling.true, pairs.frame.size)], minlength=size) > 0
        gaps = self._causes.merge(gaps, self._causes.merge_groups(settling.gaps, pairs.groups, size))
        return Column(settled if node.name == "any" else ~settled, only_where(~settled, gaps))
