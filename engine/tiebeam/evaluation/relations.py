"""Finds the elements that an element is related to: its parent, its links, its neighbours, its collections."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from tiebeam.documents import limits
from tiebeam.documents.errors import error
from tiebeam.documents.phrases import worded
from tiebeam.evaluation.columns import Cause, Column, Gaps, either, only_where, spread, take
from tiebeam.evaluation.frames import Evaluating, Frame
from tiebeam.evaluation.given import Inputs
from tiebeam.evaluation.populations import Populations
from tiebeam.language.syntax import NEIGHBOURS, PARENT, ROOT, Element, Path, Reference, Relation
from tiebeam.model.model import Rows


class Located(NamedTuple):
    rows: Rows | None  # None: all rows, in order. -1: there is no such element.
    gaps: Gaps = None

    def all_rows(self, size: int) -> Rows:
        return np.arange(size) if self.rows is None else spread(self.rows, size)

    def pick(self, column: Column) -> Column:
        picked = column.take(self.rows)
        return picked if self.gaps is None else Column(picked.data, either(self.gaps > 0, self.gaps, picked.gaps))


@dataclass(frozen=True)
class Members:
    """Each owner's members are `rows[first:last]`."""

    rows: Rows
    first: Rows
    last: Rows
    gaps: Gaps = None  # there may be others
    order_gaps: Gaps = None  # their order is not known
    absent: Gaps = None  # the model wrote none, where that means they are missing

    def pairs(self, owners: Rows) -> tuple[Rows, Rows]:
        """For each pair of owner and member: the owner's position in `owners`, and the member's row."""
        counts = np.where(owners < 0, 0, self.last[owners] - self.first[owners]) if len(self.first) else owners * 0
        if counts.sum() > limits.AGGREGATE_PAIRS:
            raise error(None, f"an aggregate would run over more than {limits.AGGREGATE_PAIRS:,} pairs of elements")
        positions = np.repeat(np.arange(len(owners)), counts)
        within = np.arange(len(positions)) - (np.cumsum(counts) - counts)[positions]
        return positions, self.rows[self.first[owners[positions]] + within]

    def linked_to(self, owners: Rows, targets: Rows, wanted: Rows) -> tuple[Rows, Rows]:
        """The pairs whose member has the target that is wanted beside its owner, without forming the others."""
        span = max(targets.max(initial=0), wanted.max(initial=0)) + 1
        keys = np.repeat(np.arange(len(self.first)), self.last - self.first) * span + targets[self.rows]
        order, asked = np.argsort(keys, kind="stable"), np.where(owners < 0, -1, owners * span + wanted)
        first, last = (np.searchsorted(keys[order], asked, side) for side in ("left", "right"))
        return Members(self.rows[order], first, last).pairs(np.arange(len(owners)))


class Relations:
    def __init__(self, evaluator: Evaluating, populations: Populations, inputs: Inputs) -> None:
        self._evaluator = evaluator
        self._book = evaluator.model.book
        self._populations = populations
        self._inputs = inputs
        self._causes = evaluator.causes
        self._members: dict[Relation, Members] = {}

    def locate(self, path: Path, frame: Frame) -> Located:
        rows, gaps = np.zeros(1, np.intp) if path.start == ROOT else frame.bound[path.start], None
        for entity, hop in path.hops:
            if hop == PARENT:
                above = self._populations.parent_rows(entity, rows)
                rows = above if gaps is None or rows is None or above is None else np.where(rows < 0, -1, above)
            else:
                step = Located(rows, gaps).pick(
                    self._neighbour(entity, hop) if hop in NEIGHBOURS else self.link(entity, hop)
                )
                rows, gaps = (
                    (step.data if rows is None or gaps is None else np.where(rows < 0, -1, step.data)),
                    step.gaps,
                )
        return Located(rows, gaps)

    def unlinked(self, subject: Element | Reference, frame: Frame) -> Gaps:
        """Where a link on the way to it is not settled, so that nobody can tell whether it is there."""
        start, hops = subject.path
        gaps = None
        for index, (entity, hop) in enumerate(hops):
            is_asked_for = isinstance(subject, Element) and index == len(hops) - 1
            find = self.undecided if is_asked_for else self.unsettled
            if hop in self._book.entities[entity].links and (unknown := find(entity, hop)) is not None:
                before = self.locate(Path(start, hops[:index]), frame)
                lacking = take(unknown, before.rows)
                gaps = self._causes.merge(
                    gaps, lacking if before.gaps is None else only_where(before.gaps == 0, lacking)
                )
        return gaps

    def link(self, entity: str, name: str) -> Column:
        population = self._populations[entity]
        generation = population.entity.generation
        if not population.size:
            targets = np.full(1, -1)
        elif generation and generation.link == name:
            targets = population.targets if population.target_ids else np.full(1, -1)
        elif name in population.links:
            given = self._inputs[entity, name]
            targets = np.where(given.present, given.data, np.append(population.links[name], -1)[population.targets])
            if (unsolved := only_where(targets < 0, population.unsolved)) is not None:
                absent = self._causes.where(targets < 0, Cause("missing", name))
                return Column(targets, either(unsolved > 0, unsolved, absent))
        elif self._book.variables[entity, name].cases:
            derived = self._evaluator.column((entity, name))
            return Column(np.where(derived.known, derived.data, -1), derived.gaps)
        else:
            given = self._inputs[entity, name]
            targets = np.where(given.present, given.data, -1)
        return Column(targets, self._causes.where(targets < 0, Cause("missing", name)))

    def undecided(self, entity: str, name: str) -> Gaps:
        """Where a formula or a solver should have said what the link leads to, and could not."""
        population = self._populations[entity]
        if population.size and (variable := self._book.variables[entity, name]).cases:
            if (when := variable.cases[0].when) is None:
                return self.link(entity, name).gaps
            is_none = self._evaluator.evaluate(when, Frame.of_all(population.size)).false
            return only_where(~is_none, self.link(entity, name).gaps)
        if name in population.links and population.unsolved is not None:
            return only_where(self.link(entity, name).data < 0, population.unsolved)
        return None

    def unsettled(self, entity: str, name: str) -> Gaps:
        """Where an element may belong to a target of the link, and nobody can tell to which."""
        is_optional = self._book.entities[entity].links[name].optional
        return self.undecided(entity, name) if is_optional else self.link(entity, name).gaps

    def members(self, relation: Relation) -> Members:
        if relation not in self._members:
            find = {"children": self._children, "reverse": self._reverse, "order": self._in_order}[relation.kind]
            self._members[relation] = find(relation)
        return self._members[relation]

    def _siblings(self, entity: str) -> Members:
        definition = self._book.entities[entity]
        return self.members(Relation("children", definition.collection, str(definition.parent), entity))

    def _children(self, relation: Relation) -> Members:
        population, owners = self._populations[relation.member], self._populations[relation.owner].size
        entity, parents, order_gaps = population.entity, population.parents, None
        if entity.sort_by and population.size:
            rank = self._evaluator.column((entity.name, entity.sort_by))
            rows = np.lexsort((spread(rank.data, population.size), parents))
            order_gaps = self._causes.merge_groups(rank.gaps, parents, owners)
        elif entity.creation:
            rows = np.lexsort((population.targets, population.targets < 0, parents))
        else:
            rows = (
                np.lexsort((population.targets, parents)) if entity.generation else np.argsort(parents, kind="stable")
            )
        counts = np.bincount(parents, minlength=owners)
        absent = self._causes.where(counts == 0, Cause("missing", entity.collection))
        last = np.cumsum(counts)
        return Members(
            rows,
            last - counts,
            last,
            None,
            self._causes.merge(
                only_where(counts > 1, order_gaps), self._causes.merge_groups(population.stand_ins, parents, owners)
            ),
            absent if entity.if_empty == "missing" else None,
        )

    def _ranks(self, entity: str) -> tuple[Members, Rows, Rows]:
        """The siblings; each element's parent; and its position among all the sorted elements."""
        siblings = self._siblings(entity)
        return siblings, self._populations[entity].parents, np.argsort(siblings.rows)

    def _in_order(self, relation: Relation) -> Members:
        siblings, parents, own = self._ranks(relation.member)
        first = {"all_above": own + 1, "from_here_up": own}.get(relation.name, siblings.first[parents])
        last = {"all_below": own, "from_here_down": own + 1}.get(relation.name, siblings.last[parents])
        gaps = None if siblings.order_gaps is None else take(siblings.order_gaps, parents)
        # Where the order is unknown, so is who belongs: nobody does, and the gap says why.
        return Members(siblings.rows, first, last if gaps is None else np.where(gaps > 0, first, last), gaps)

    def _neighbour(self, entity: str, side: str) -> Column:
        siblings, parents, own = self._ranks(entity)
        if not len(own):
            return Column(np.full(1, -1), self._causes.where(np.ones(1, np.bool_), Cause("missing", entity)))
        beside = own + (1 if side == "above" else -1)
        there = (beside >= siblings.first[parents]) & (beside < siblings.last[parents])
        rows = np.where(there, siblings.rows[beside % len(own)], -1)
        gaps = self._causes.where(
            ~there,
            Cause("limit", worded("there is no {0} above" if side == "above" else "there is no {0} below", entity)),
        )
        if (doubts := self._populations[entity].doubts) is not None:
            gaps = either(there, doubts[rows], gaps)
        if siblings.order_gaps is None:
            return Column(rows, gaps)
        unknown = take(siblings.order_gaps, parents)
        return Column(np.where(unknown > 0, 0, rows), either(unknown > 0, unknown, gaps))

    def _reverse(self, relation: Relation) -> Members:
        population, owner_count = self._populations[relation.member], self._populations[relation.owner].size
        link, targets = population.entity.links[relation.link], self.link(relation.member, relation.link)
        everyone = spread(targets.data, population.size)
        rows = np.flatnonzero(everyone >= 0)
        owners = everyone[rows]
        if link.transitive:
            rows, owners = self._chains(relation, everyone, rows)
        counts = np.bincount(owners, minlength=owner_count)
        unsettled = self.unsettled(relation.member, relation.link)
        gaps, absent = self._causes.merge_groups(unsettled, np.zeros(population.size, np.intp), 1), None
        if not population.size and population.entity.if_empty == "missing" and not population.entity.generation:
            absent = np.array([self._causes.number([Cause("missing", population.entity.collection)])], np.int32)
        last = np.cumsum(counts)
        return Members(rows[np.argsort(owners, kind="stable")], last - counts, last, gaps, None, absent)

    def _chains(self, relation: Relation, targets: Rows, rows: Rows) -> tuple[Rows, Rows]:
        found, owners = [(rows, targets[rows])], targets[rows]
        while len(rows):
            if (looped := rows[owners == rows]).size:
                origin = self._populations.origin(relation.member, int(looped[0]))
                raise error(origin, f"{relation.link}: these elements form a loop")
            if len(found) > limits.DEPENDENCY_DEPTH:
                raise error(None, f"{relation.link}: a chain of more than {limits.DEPENDENCY_DEPTH} elements")
            onward = targets[owners] >= 0
            rows, owners = rows[onward], targets[owners][onward]
            found.append((rows, owners))
        return np.concatenate([pair[0] for pair in found]), np.concatenate([pair[1] for pair in found])
