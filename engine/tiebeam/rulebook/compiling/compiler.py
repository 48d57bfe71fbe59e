"""From rule files to a rulebook under one annex. Every fault found on the way is reported together."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import lru_cache

from tiebeam.documents import limits, tree
from tiebeam.documents.errors import Origin, Problems, error, hint
from tiebeam.language import syntax
from tiebeam.language.calls import BUILT_IN
from tiebeam.language.checker import Checker
from tiebeam.language.names import AlreadyReportedError
from tiebeam.language.syntax import Key, Node, symbol_of
from tiebeam.language.units import Unit
from tiebeam.rulebook import graph, schema, sources
from tiebeam.rulebook.compiling import effort, expressions, making, set_asides, solvers, tables
from tiebeam.rulebook.compiling.entities import Entities
from tiebeam.rulebook.compiling.namespace import Draft, Namespace
from tiebeam.rulebook.compiling.variables import VariableCompiler
from tiebeam.rulebook.definitions import Check, Choice, Condition, Refusal, Rulebook, Table, Variable
from tiebeam.rulebook.packs import stages
from tiebeam.rulebook.packs.library import Filed, Library
from tiebeam.rulebook.packs.register import Register
from tiebeam.rulebook.packs.spaces import CHECKS, TABLES, Spaces


@lru_cache(maxsize=512)
def read_rule_file(source: sources.Source) -> schema.RuleFile:
    problems = Problems()
    file = schema.validated(schema.RuleFile, source.parse(), problems)
    problems.raise_any()
    assert file is not None
    if (file.replaces or file.overrides) and not file.annex:
        key = "replaces" if file.replaces else "overrides"
        raise error(Origin(source.name), f"a file with `{key}` must name its `annex`")
    if file.clauses and not file.standard:
        raise error(Origin(source.name), "a register must name its `standard`")
    if not file.pack and (file.uses or file.stage or file.method or file.withdraws):
        cause = "`uses`, `stage`, `method` and `withdraws` belong in a manifest, which names its `pack`"
        raise error(Origin(source.name), cause)
    return file


def read_library(found: Sequence[sources.Source]) -> Library:
    problems, read = Problems(), []
    for source in found:
        with problems.collecting():
            read.append((source, read_rule_file(source)))
    problems.raise_any()
    library = Library(read, problems)
    problems.raise_any()
    return library


def compile_rulebook(found: Sequence[sources.Source], choice: Choice) -> Rulebook:
    library, problems = read_library(found), Problems()
    chosen, spaces = library.chosen(choice), Spaces(library, problems)
    register, entities = Register(chosen, spaces, problems), Entities(chosen, spaces, problems)
    annex, digest = choice.plain.annex, sources.digest(found)
    book = Rulebook(annex, digest, library.annexes(), register.standards, entities.by_name, {}, {}, {}, [])
    book.choice, book.choices = choice.plain, sorted({Choice(), *map(library.choice_for, library.files)})
    book.remarks = library.remarks(choice)
    spaces.lineage = lambda scope: book.lineage(scope) if scope in book.entities else [scope]
    spaces.traits = {name: entity.traits for name, entity in book.entities.items()}
    try:
        _Compiler(book, chosen, register, entities, spaces, problems).run()
    except RecursionError:
        raise error(None, f"the rules hold a chain of more than {limits.EVALUATION_DEPTH:,} steps") from None
    problems.raise_any()
    book.uses = graph.uses_in_order(book)
    effort.require_bounded(book)
    stages.require_order(book, library, problems)
    problems.raise_any()
    return book


class _Compiler:
    def __init__(
        self,
        book: Rulebook,
        files: list[Filed],
        register: Register,
        entities: Entities,
        spaces: Spaces,
        problems: Problems,
    ) -> None:
        self._book = book
        self._files = files
        self._by_rank = sorted(files, key=lambda filed: filed.pack.rank)
        self._register = register
        self._entities = entities
        self._spaces = spaces
        self._problems = problems
        self._names = Namespace(book, spaces, problems, self._variable)
        self._written_tables: dict[str, schema.Table] = {}
        self._compiled: dict[Key, Variable | None] = {}
        self._underway: list[Key] = []

    def run(self) -> None:
        self._names.collect(self._files, self._entities)
        for filed in self._by_rank:
            self._tables(filed)
        self._require_exports()
        replaced: dict[object, tuple[Filed, Origin | None]] = {}
        for filed in self._by_rank:
            for label, replacement in (*filed.content.replaces.items(), *filed.content.overrides.items()):
                with self._reporting():
                    self._overlay(label, replacement, filed, replaced)
        for name, written in self._entities.written.items():
            with self._reporting():
                making.enter_known_as(self._book.entities[name], written, self._names)
        for key in self._names.drafts:
            with self._reporting():
                self._book.variables[key] = self._variable(key)
        for name, written in self._entities.written.items():
            with self._reporting():
                making.compile_entity(self._book.entities[name], written, self._entities.links[name], self._names)
        for name in sorted({name for _, name in self._book.variables if ":" in name}):
            self._book.qualified.setdefault(symbol_of(name), []).append(name)
        self._checks()
        for filed in self._files:
            self._refusals(filed)
            self._set_asides(filed)
            self._caveats(filed)

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        with self._problems.collecting(), suppress(AlreadyReportedError):
            yield

    def _variable(self, key: Key) -> Variable:
        draft = self._names.drafts[key]
        if key in self._underway:
            names = [name for _, name in [*self._underway[self._underway.index(key) :], key]]
            raise error(draft.written.title.origin, f"a cycle: {' needs '.join(names)}")
        if key not in self._compiled:
            self._underway.append(key)
            variable = None
            with self._reporting():
                variable = self._names.in_its_pack(self._from_draft(key, draft), draft.name, draft.public)
                variable = replace(variable, stage=draft.file.stage)
            self._compiled[self._underway.pop()] = variable
        if (variable := self._compiled[key]) is None:
            raise AlreadyReportedError
        return variable

    def _from_draft(self, key: Key, draft: Draft) -> Variable:
        written = draft.written
        if isinstance(written, schema.Input | schema.Value):
            return VariableCompiler(key, written, draft, self._names, self._register).compile()
        about, names = self._register.about(written.title, written, draft.file), self._names.seen_by(draft.file.pack)
        if isinstance(written, schema.Solver):
            return solvers.compile_solver(key, written, about, names)
        return solvers.compile_given_table(key, written, draft, about, names)

    def _tables(self, filed: Filed) -> None:
        pack = filed.pack
        exported = {name for other in self._files if other.pack is pack for name in other.content.exports}
        for label, written in filed.content.tables.items():
            is_listed = label in exported or self._spaces.is_released(pack, TABLES, label)
            name = self._spaces.enter(TABLES, label, pack.uses is None or written.national or is_listed, yields=True)
            if name in self._written_tables or label in BUILT_IN or not label.isidentifier():
                self._problems.add(written.title.origin, f"the table name {label} is already in use, or is not a name")
                continue
            self._written_tables[name] = written
            self._names.broken_tables.add(name)
            with self._reporting():
                about = self._register.about(written.title, written, filed)
                table = tables.compile_table(name, written, about)
                self._book.tables[name] = replace(
                    table, space=pack.space, printed=written.symbol and str(written.symbol)
                )
                self._names.broken_tables.remove(name)

    def _require_exports(self) -> None:
        defined = {(draft.file.pack, draft.name) for draft in self._names.drafts.values()}
        defined |= {(filed.pack, name) for filed in self._files for name in filed.content.tables}
        links = (name for pairs in self._entities.links.values() for name, _ in pairs)
        defined |= {(self._spaces.library.pack_of(name), name) for name in links}
        for filed in self._files:
            for name in filed.content.exports:
                if (filed.pack, name) not in defined:
                    self._problems.add(name.origin, f"{filed.pack.id} defines no {name} to export")

    def _overlay(
        self,
        name: tree.Text,
        written: schema.Replacement,
        filed: Filed,
        replaced: dict[object, tuple[Filed, Origin | None]],
    ) -> None:
        file, first_case = filed.content, written.cases[0] if written.cases else written
        origin = tree.origin_of(written.rows[0][0] if written.rows else first_case.formula or first_case.when)
        origin = origin or tree.origin_of(first_case.asks or first_case.out_of_range) or tree.origin_of(file.annex)
        if not (written.source or file.source) or not (written.confidence or file.confidence):
            raise error(origin, f"{name}: a national value needs a `source` and a `confidence`")
        table, keys = self._replaced_by(name, written, filed, origin)
        library = self._spaces.library
        homes = [self._names.drafts[key].file for key in keys]
        if table:
            homes = [library.at(self._written_tables[table.name].title.origin)]
        for pack in (home.pack for home in homes):
            if library.is_other_edition(pack) and library.written_for(filed) is not pack:
                cause = f"annex {file.annex} does not say that its {name} is for {pack.id}; "
                raise error(origin, f"{cause}if it is, write it in a file with `standard: {pack.id}`")
        targets: Sequence[object] = keys or [table and table.name]
        for target in targets:
            first, place = replaced.setdefault(target, (filed, origin))
            if first.pack.rank < filed.pack.rank:
                return  # an office's annex was there before ours
            if place is not origin:
                raise error(origin, f"annex {file.annex} replaces {name} twice; also at {place}")
        if bool(written.rows) if keys else not (written.rows or written.asks):
            raise error(origin, f"{name} is a value, so it takes no `rows`" if keys else f"{name} needs `rows`")
        if table and (written.when or written.cases or written.formula or written.out_of_range):
            raise error(origin, f"{name} is a table, so it takes only `rows`, `columns` and `asks`")
        for key in keys:
            self._names.drafts[key].replacement = (written, filed)
        if table:
            base = self._written_tables[table.name]
            about = replace(self._register.about(base.title, schema.Cited(), filed), clause=table.about.clause)
            about = self._register.refined(replace(about, origin=origin or about.origin), written, filed)
            self._book.tables[table.name] = tables.overlay_table(table, written, base.columns, about)

    def _replaced_by(
        self, name: tree.Text, written: schema.Replacement, filed: Filed, origin: Origin | None
    ) -> tuple[Table | None, list[Key]]:
        """The table, or else the variables, that an annex's key means."""
        table = self._book.tables.get(self._spaces.meant_by(TABLES, name))
        keys, fault = self._names.seen_by(filed.pack).replaceable(
            name, self._written_tables, name in filed.content.overrides
        )
        if table and table.national and (written.rows or not keys):
            for other in self._book.tables.values():
                pack = self._spaces.library.pack_of(self._written_tables[other.name].title)
                is_hidden = other is not table and table.name == name == symbol_of(other.name)
                if is_hidden and other.national and self._spaces.is_released(pack, TABLES, name):
                    own = self._spaces.library.pack_of(self._written_tables[name].title)
                    raise error(origin, f"'{name}' is ambiguous; write {own.space}:{name} or {other.name}")
            return table, []
        if fault:
            raise error(origin, fault)
        return None, keys

    def _checks(self) -> None:
        found = []
        for filed in self._files:
            for label, written in filed.content.checks.items():
                for entity in self._names.owners(written.entity or filed.content.entity, written.title, self._entities):
                    prefix = self._book.entities[entity].check_prefix if label.startswith(".") else ""
                    found.append((tree.text_at(prefix + label, label.origin), entity, written, filed))
        by_rank = sorted(found, key=lambda entry: entry[3].pack.rank)
        ids = {id(label): self._spaces.enter(CHECKS, label) for label, *_ in by_rank}
        for label, entity, written, filed in found:
            with self._reporting():
                self._check(ids[id(label)], entity, written, filed, list(ids.values()))

    def _check(self, name: str, entity: str, written: schema.Check, filed: Filed, known: list[str]) -> None:
        about = self._register.about(written.title, written, filed)
        if name in self._book.checks:
            raise error(about.origin, f"{name} is defined twice; it is also at {self._book.checks[name].about.origin}")
        if written.clause is None:
            raise error(about.origin, f"{name}: a check needs a `clause`")
        checker = Checker(self._names.seen_by(filed.pack), entity)
        owner = self._book.lineage(entity)[-2:][0]
        if name.startswith(f"{owner}.") and (concerns := self._entities.written[owner].checked_when):
            written = written.model_copy(update={"when": [*concerns, *written.when]})
        when, valid_if, require = (
            expressions.conditions(checker, part, name) for part in (written.when, written.valid_if, written.require)
        )
        when = tuple(
            replace(item, instead=self._check_id(concern.instead, known)) if concern.instead else item
            for item, concern in zip(when, written.when, strict=True)
        )
        if written.unit:
            require = tuple(replace(item, that=_shown_in(item.that, tables.unit_of(written.unit))) for item in require)
        # A check that gave its id up to an office's still runs under every scope that the id was in.
        parts = symbol_of(name).split(".") if ":" in name else []
        scopes = (*map(str, written.also_under), *(".".join(parts[: last + 1]) for last in range(len(parts))))
        if about.clause:
            check = Check(name, entity, about, about.clause, when, valid_if, require, scopes, filed.pack.built_in)
            # An office's edition may have withdrawn a check that one of ours guards.
            kept = (
                one
                for one in written.guards
                if not filed.pack.built_in or one == "all" or self._spaces.meant_by(CHECKS, one) in known
            )
            guards = tuple(str(one) if one == "all" else self._check_id(one, known) for one in kept)
            handed = tuple(
                Condition(expressions.condition(checker, one.when, name), instead=self._check_id(one.to, known))
                for one in written.hands_over
            )
            check = replace(check, resistance=written.resistance)
            self._book.checks[name] = replace(check, guards=guards, hands_over=handed, only_if_broken="all" in guards)

    def _check_id(self, written: tree.Text, known: list[str]) -> str:
        if (name := self._spaces.meant_by(CHECKS, written)) not in known:
            raise error(written.origin, f"unknown check '{written}'{hint(written, known)}")
        return name

    def _set_asides(self, filed: Filed) -> None:
        for written in filed.content.sets_aside:
            with self._reporting():
                checker = Checker(self._names.seen_by(filed.pack), syntax.ROOT)
                self._book.set_asides.append(
                    set_asides.compile_set_aside(written, self._book, checker, filed.pack.built_in)
                )

    def _caveats(self, filed: Filed) -> None:
        names = self._names.seen_by(filed.pack)
        for written in filed.content.caveats:
            for entity in names.owners(written.entity or filed.content.entity, written.says, self._entities):
                with self._reporting():
                    caveat = set_asides.compile_caveat(
                        written, entity, self._book, Checker(names, entity), filed.pack.built_in
                    )
                    self._book.caveats.append(caveat)

    def _refusals(self, filed: Filed) -> None:
        names = self._names.seen_by(filed.pack)
        for written in filed.content.refuse:
            for entity in names.owners(written.entity or filed.content.entity, written.because, self._entities):
                with self._reporting():
                    condition = expressions.condition(Checker(names, entity), written.condition, "refuse")
                    at = written.at and self._book.seen_from(entity, self._spaces.meant_by(entity, written.at))
                    if written.at and not at:
                        with expressions.reading(written.at, "at") as parsed:
                            Checker(names, entity).check(parsed)
                    self._book.refusals.append(
                        Refusal(
                            entity, condition, at.key if at else None, str(written.because), written.condition.origin
                        )
                    )


def _shown_in(node: Node, unit: Unit) -> Node:
    match node:
        case syntax.Comparison() if node.unit and node.unit.dimension == unit.dimension:
            return replace(node, unit=unit)
        case syntax.Logic():
            return replace(node, left=_shown_in(node.left, unit), right=_shown_in(node.right, unit))
        case syntax.Conditional():
            return replace(node, then=_shown_in(node.then, unit), otherwise=_shown_in(node.otherwise, unit))
    return node
