"""Which checks run."""

from collections.abc import Sequence
from dataclasses import replace

from tiebeam.documents import tree
from tiebeam.documents.errors import Problems, error, hint, shortened
from tiebeam.language.syntax import symbol_of
from tiebeam.model.model import Model
from tiebeam.rulebook.definitions import Check, Rulebook


def matching(book: Rulebook, prefix: str) -> list[Check]:
    """By whole parts of the id where that finds any, so that `rc_wall` leaves out an `rc_wall_pier`."""
    prefix = prefix.rstrip(".*")
    whole = [
        check
        for name, check in book.checks.items()
        if any(f"{one}.".startswith(f"{prefix}.") for one in (name, *check.also_under))
    ]
    if any(check.built_in for check in whole) or not prefix:
        return whole
    # An office's `rc.cover` must not take `rc_wall` and `rc_beam` out of the scope `rc`.
    partly = [
        check for name, check in book.checks.items() if name.startswith(prefix) or symbol_of(name).startswith(prefix)
    ]
    return [*whole, *(check for check in partly if check.built_in or not whole)]


def chosen_checks(model: Model, only: Sequence[str] = ()) -> tuple[list[Check], list[str]]:
    """The checks, and the prefixes that describe them; none means every check of the chosen standards."""
    book = model.book
    scope = checks_under(book, model.scope)
    standards = _standards(model)
    in_model = scope or {name for name, check in book.checks.items() if check.clause.standard in standards}
    if scope and model.standards:
        in_model = {name for name in scope if book.checks[name].clause.standard in standards}
        for prefix in model.scope:
            if not checks_under(book, [prefix]) & in_model:
                raise error(tree.origin_of(prefix), f"scope: no check of '{prefix}' is in the chosen `standards`")
    names, stated = set(in_model), list(map(str, model.scope))
    if only:
        # `only` narrows the model's scope; where they share nothing, it is what was asked for.
        names, stated = set(), []
        for prefix in only:
            asked = checks_under(book, [prefix])
            narrower = [str(own) for own in model.scope if checks_under(book, [own]) & asked]
            names |= (asked & in_model) or asked
            stated += [prefix] if not narrower or asked <= in_model else narrower
    return [check for name, check in book.checks.items() if name in names], list(dict.fromkeys(stated))


def guards_of(book: Rulebook, chosen: Sequence[Check]) -> dict[str, Check]:
    """The checks that are reported only where the model breaks them."""
    names = {check.id for check in chosen}
    return {
        name: replace(check, only_if_broken=True)
        for name, check in book.checks.items()
        if check.guards_all or (name not in names and names.intersection(check.guards))
    }


def checks_under(book: Rulebook, prefixes: Sequence[str]) -> set[str]:
    problems = Problems()
    for prefix in prefixes:
        if not matching(book, prefix):
            known = {name.rsplit(".", cut)[0] for name in book.checks for cut in range(name.count(".") + 1)}
            problems.add(
                tree.origin_of(prefix), f"no check's id starts with '{shortened(prefix)}'{hint(prefix, known)}"
            )
    problems.raise_any()
    return {check.id for prefix in prefixes for check in matching(book, prefix)}


def _standards(model: Model) -> set[str]:
    known = model.book.standards
    for name in model.standards:
        if name.casefold().replace(" ", "") not in known:
            raise error(tree.origin_of(name), f"unknown standard '{shortened(name)}'{hint(name, known, list_up_to=20)}")
    chosen = {name.casefold().replace(" ", "") for name in model.standards}
    chosen |= {name for name in known if symbol_of(name) in chosen}  # ours too, where an office has taken its id
    return chosen or {name for name, standard in known.items() if not standard.optional}
