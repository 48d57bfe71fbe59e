"""Compiles what a verdict leaves out: `sets_aside`, by which checks take the place of others, and `caveats`."""

from collections.abc import Sequence

from tiebeam.documents import tree
from tiebeam.documents.errors import error, hint
from tiebeam.language.checker import Checker
from tiebeam.language.syntax import symbol_of
from tiebeam.rulebook import schema
from tiebeam.rulebook.compiling import expressions
from tiebeam.rulebook.definitions import Caveat, Check, Rulebook, SetAside


def compile_set_aside(written: schema.SetAside, book: Rulebook, checker: Checker, built_in: bool) -> SetAside:
    """Tiebeam's own rules never set an office's checks aside, and none sets aside a test of the model itself."""
    checks = [check for check in book.checks.values() if check.built_in or not built_in]
    for name in written.standards:
        if name not in book.standards:
            raise error(name.origin, f"unknown standard '{name}'{hint(name, book.standards)}")
    # An office's edition may have withdrawn a check that ours names.
    named, kept = (_under(prefixes, checks, strict=not built_in) for prefixes in (written.checks, written.kept))
    instead = _under(written.instead, checks, strict=True)
    aside = (
        check.id
        for check in checks
        if check.id in named or symbol_of(check.clause.standard) in written.standards
        if not (check.guards_all or check.id in kept or check.id in instead)
    )
    condition = expressions.condition(checker, written.when, "sets_aside")
    return SetAside(condition, tuple(aside), tuple(instead), str(written.because), written.when.origin)


def compile_caveat(written: schema.Caveat, entity: str, book: Rulebook, checker: Checker, built_in: bool) -> Caveat:
    beside = _under(written.beside, list(book.checks.values()), strict=not built_in)
    condition = expressions.condition(checker, written.when, "caveats")
    return Caveat(entity, condition, tuple(beside), str(written.says), written.when.origin)


def _under(prefixes: Sequence[tree.Text], checks: Sequence[Check], strict: bool) -> list[str]:
    found = []
    for prefix in prefixes:
        own = [check.id for check in checks if f"{symbol_of(check.id)}.".startswith(f"{prefix}.")]
        if strict and not own:
            raise error(prefix.origin, f"no check's id starts with '{prefix}'{hint(prefix, [c.id for c in checks])}")
        found += own
    return found
