"""Every input can change some result, and leaving one out never helps."""

import re
from collections import defaultdict
from contextlib import suppress
from functools import cache
from itertools import chain

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tiebeam import TiebeamError
from tiebeam.evaluation.verdicts import NOT_APPLICABLE, PASS
from tiebeam.results.assessment import Assessment
from tiebeam.rulebook import graph, sources
from tiebeam.rulebook.compiling.compiler import read_rule_file
from worked_models import (
    FIXTURES,
    LARGE,
    as_data,
    assessed,
    book,
    changed,
    differences,
    examples,
    model_of,
    outcomes,
    rebuilt,
    without,
    words_in,
    written_keys,
)

# Without one of these a model describes another design, which may well pass.
CHOICES = {  # each has a default, which results list as an assumption
    ("building", "seismic_analysis"),
    ("building", "en1996_only"),
    ("direction", "period_method"),
    ("masonry_wall", "vertical_method"),
    ("masonry_wall", "lateral_method"),
    ("masonry_wall", "primary"),
    ("masonry_wall", "rests_on"),
    ("building", "spandrels_tied"),
    ("rc_beam", "made_of"),
    ("rc_column", "made_of"),
    ("rc_wall", "shape"),
    ("rc_wall", "phi_ef"),
    ("rc_section", "bars_across"),
    ("coupling_beam", "diagonal_bars"),
}
DECLARATIONS = {  # each says that something is there
    ("building", "storey_pushover"),
    ("masonry_wall", "t_outer"),
    ("masonry_wall", "redistribution"),
    ("rc_beam", "dissipative"),
    ("rc_column", "dissipative"),
    *((member, "exposure") for member in ("rc_wall", "rc_slab", "rc_beam", "rc_column")),
    *(("rc_wall", name) for name in ("l_0", "up_to")),
    ("coupling_beam", "storey"),
    ("rc_section", "Q_mesh"),
    ("rc_case", "redistribution"),
    ("coupling_beam", "redistribution"),
}
# These checks are about what the input says is there. Every other check must be no better off without it.
SUBJECT_OF = {
    ("building", "v_b0"): ("yu81.wind",),  # under the 1981 rules the verdict then says that no wind is given
    ("floor", "spans"): ("masonry.vertical.continuity", "floor.proportions"),
    ("floor", "thickness"): ("floor.proportions",),
    ("masonry_wall", "e_floor"): ("masonry.simplified",),
    ("rc_section", "boundary_bars"): ("rc_wall.hoops.",),
}
# Each brings a load or leads it on. Without it the model must ask for something, or say what its verdict leaves out.
LOADS = {
    *((member, "footing") for member in ("masonry_wall", "rc_wall", "rc_column")),
    *((member, "storey") for member in ("rc_beam", "rc_column")),
    *((wall, "h_fill") for wall in ("masonry_wall", "rc_wall")),
    ("rc_wall", "A_trib"),
}
# A member without these is not in the plan, which then asks for them.
LOADS |= {
    (member, name)
    for member in ("masonry_wall", "rc_wall", "rc_beam", "rc_column")
    for name in ("storey", "x", "y", "start_x", "start_y", "end_x", "end_y")
}
SIZES = {("masonry_wall", "t"), ("masonry_wall", "l"), ("rc_wall", "b_w"), ("rc_wall", "l_w"), ("rc_beam", "b_w")}
CHECK_OF = {  # the one check that may go with a collection
    "floor": "masonry.take_down.floor",  # a storey without floors has one all the same, under its own name
    "outline_point": "seismic.regularity.shape",  # it compares the outline with a declaration, which then stands
}
ON_COLUMNS = {"masonry.take_down.floor", "seismic.bracing.column_support"}
COLUMN_PLACE = {("rc_column", name) for name in "xybh"}
# Without its last word on the earthquake, or the last position of a wall, a model no longer asks about them.
SUBJECTS = [("building", "seismic"), ("building", "walls_in_plan")]


@cache
def expected_checks(name):
    """For an example, the checks that it is about."""
    if name in FIXTURES + LARGE:
        return assessed(name).checks
    return [book().checks[word] for word in sorted(words_in(examples()[name].expect) & book().checks.keys())]


@cache
def with_findings():
    return [name for name in examples() if expected_checks(name)]


def size_of(name):
    return sum(len(held.ids) for held in model_of(name).elements.values())


def eased(name, smaller, removed=None):
    """The findings that are better off in the smaller model. A lower utilisation would elsewhere be a pass."""
    try:
        trial = Assessment(smaller)
    except TiebeamError:
        return []
    if any(
        assessed(name).evaluator.column(key).true.all() and trial.evaluator.column(key).false.all() for key in SUBJECTS
    ):
        return []
    before, after = (outcomes(side, expected_checks(name)) for side in (assessed(name), trial))

    def is_eased(key, status, utilisation, _):
        if key not in after:  # the element went too
            return trial.missing.keys() <= assessed(name).missing.keys() and trial.summary["pass"] > 0
        return after[key][0] >= PASS and (after[key][0] != status or after[key][1] < utilisation * (1 - 1e-6) - 1e-9)

    def is_excused(check, path):
        if check.startswith(SUBJECT_OF.get(removed, ())) or check == "model.external_shear":
            return True
        # A guard of the model compares inputs, and asks for none. Piers that cannot be sorted are checked as primary.
        if book().checks[check].guards_all or check == "masonry.seismic.geometry.secondary":
            return (check, path) not in after or after[check, path][0] == NOT_APPLICABLE
        # Nothing bears on a column without a place, and the load path asks for that place.
        return check in ON_COLUMNS and removed in COLUMN_PLACE and asks(trial, "rc_column.take_down")

    found = [key for key, outcome in before.items() if outcome[0] != NOT_APPLICABLE and is_eased(key, *outcome)]
    found = [key for key in found if not is_excused(*key)]
    in_plan = assessed(name).evaluator.column(("building", "loads_from_plan")).true.all()
    if found and (removed in LOADS or (in_plan and removed in SIZES)) and owns_up(assessed(name), trial):
        return []
    # The building's lean goes with the wind only while its weight is known, and otherwise that weight is asked for.
    lean_lost = found and asks(trial, "stability.sway") and not asks(assessed(name), "stability.sway")
    return [] if lean_lost else found


def owns_up(whole, smaller):
    return bool(set(smaller.caveats) - set(whole.caveats) or smaller.missing.keys() - whole.missing.keys())


def asks(assessment, check):
    return any(missing for _, _, missing in outcomes(assessment, [book().checks[check]]).values())


def removable(model):
    """A given value only overrides a derived one, and the derived one may be the better."""
    inputs = [key for key in written_keys(model) if model.book.variables[key].role != "value"]
    return [key for key in inputs if key not in CHOICES | DECLARATIONS]


@settings(max_examples=settings.default.max_examples // 3)
@given(st.sampled_from(FIXTURES), st.randoms(use_true_random=True))
def test_removing_an_input_from_a_fixture_never_helps(name, random):
    model = model_of(name)
    key = random.choice(removable(model))
    # Where a type or a parent gives it too, taking it from one element would only change its value.
    first, *others = model.layers[key]
    row = None if others else random.choice([None, int(random.choice(first.rows))])
    assert eased(name, without(model, key, row), key) == [], (key, row)


@settings(max_examples=settings.default.max_examples // 2)
@given(st.data())
def test_removing_an_input_from_an_example_never_helps(data):
    name = data.draw(st.sampled_from(with_findings()))
    assume(removable(model_of(name)))
    for key in removable(model_of(name)):
        assert eased(name, without(model_of(name), key), key) == [], key


def test_the_exceptions_are_what_they_claim():
    variables = book().variables
    assert [key for key in CHOICES if not variables[key].cases] == []
    assert [key for key in DECLARATIONS if variables[key].cases] == []


def test_removing_a_collection_never_helps():
    """`if_empty: none` declares that a model without such elements has none."""
    tried = []
    for entity in book().entities.values():
        having = [name for name in FIXTURES if model_of(name).elements[entity.name].ids]
        if having and entity.parent and entity.if_empty != "none" and not entity.rows:
            name = min(having, key=size_of)
            data = as_data(model_of(name), arrange=lambda kind, rows, gone=entity.name: rows * (kind.name != gone))
            with suppress(TiebeamError):
                found = eased(name, rebuilt(data, model_of(name).book))
                assert [key for key in found if key[0] != CHECK_OF.get(entity.name)] == [], entity.name
                tried.append(entity.name)
    assert "tie_column" in tried


@cache
def inputs():
    """A notation only writes other inputs. What annexes alone read is tried by their examples."""
    found = [one for one in book().variables.values() if one.role == "input" and (one.bounds or not one.notations)]
    annexes = [source.content.decode() for source in sources.gather() if read_rule_file(source).annex]
    used = {key for keys in book().uses.values() for key in keys} | set(graph.keys_used(book(), conditions()))
    assert found
    return [one for one in found if one.key in used or not any(f" {one.name} " in text for text in annexes)]


def conditions():
    making = [entity.generation for entity in book().entities.values() if entity.generation]
    yield from (node for check in book().checks.values() for node in check.expressions())
    yield from (node for one in making for node in (one.when, one.where) if node)
    yield from (one.condition for one in (*book().refusals, *book().caveats))


def test_every_input_reaches_a_check():
    reached = graph.upstream(book(), graph.keys_used(book(), conditions()))
    assert [variable.key for variable in inputs() if variable.key not in reached] == []


def other_values(variable, model):
    if variable.type.kind == "yes_no":
        return [np.logical_not]
    if variable.type.kind == "word":
        constants = list(map(model.words.code, variable.type.words))
    else:
        constants = variable.one_of or [bound.si for bound in variable.bounds]
    return [lambda data, constant=constant: np.full_like(data, constant) for constant in constants]


def makes_a_difference(variable, name, readers):
    """To a value or a check that reads it, to the elements that there are, or to a refusal."""
    usual, values, checks = assessed(name), readers[variable.key], readers[variable.key, "checks"]
    trials = []
    for change in other_values(variable, usual.model):
        try:
            trial = Assessment(changed(usual.model, variable.key, change))
        except TiebeamError:
            if variable.key in readers["refusals"]:
                return True
            continue
        for key in values:
            before, after = usual.evaluator.column(key), trial.evaluator.column(key)
            if usual.evaluator.populations[key[0]].size and shown(before) != shown(after):
                return True
        if differences(outcomes(usual, checks), outcomes(trial, checks)):
            return True
        trials.append(trial)
    # Last, since counting the elements makes them all.
    return any(
        usual.evaluator.populations[kind].size != trial.evaluator.populations[kind].size
        for trial in trials
        for kind in book().entities
    )


def read_by(definition):
    """Directly, or through the functions that it calls."""
    keys = set(graph.keys_used(book(), definition.expressions())) & book().variables.keys()
    return keys.union(*(read_by(book().variables[key]) for key in keys if book().variables[key].role == "function"))


def shown(column):
    data, known = np.broadcast_arrays(column.data, column.known)
    return repr(data[known].tolist()) if known.any() else None


@pytest.mark.thorough
def test_every_input_changes_something_in_an_example_or_a_fixture():
    readers = defaultdict(list)
    for key, variable in book().variables.items():
        for source in read_by(variable) if variable.role != "function" else ():
            readers[source].append(key)
    for check in book().checks.values():
        for key in read_by(check):
            readers[key, "checks"].append(check)
    readers["refusals"] = set(graph.keys_used(book(), (refusal.condition for refusal in book().refusals)))
    mentions = {name: words_in(one.given or one.document.root) for name, one in examples().items()}
    idle = {}
    for variable in inputs():
        written = spellings(variable)
        names = [name for name, words in mentions.items() if written & words]
        names = [*sorted(names, key=lambda name: len(mentions[name])), *FIXTURES, *LARGE]
        # A default is tried on the house first, which is drawn in plan and so reads the most.
        models = sorted(FIXTURES + LARGE, key=lambda name: name != "house/model.yaml")
        having = (name for name in models if variable.cases and model_of(name).elements[variable.entity].ids)
        giving = chain((name for name in names if variable.key in model_of(name).layers), having)
        # The input of a trait is one definition, whichever entity shows it.
        definition = variable.about.origin, variable.name
        idle[definition] = idle.get(definition, True) and not any(
            makes_a_difference(variable, name, readers) for name in giving
        )
    assert [f"{origin}: {name}" for (origin, name), is_idle in idle.items() if is_idle] == []


def spellings(variable):
    """The keys under which an example may give it."""
    entity = book().entities[variable.entity]
    shorthands = [one for one in book().variables.values() if any(variable.name in way.units for way in one.notations)]
    short = re.sub("_[xy]$", "", variable.name).replace("span_angle", "spans")
    return {variable.name, short, *(one.name for one in shorthands), *([entity.collection] if entity.columns else [])}
