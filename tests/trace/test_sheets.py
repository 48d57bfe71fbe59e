"""The calculation sheet: that it is short, reads as an engineer writes, and can be worked again by hand."""

import math
import operator
import re
import shlex
from functools import cache

import numpy as np
import pytest

import tiebeam
from tiebeam.documents.translation import Language
from tiebeam.language.units import parse_unit
from tiebeam.reports.text.calculation_sheet import sheet_text
from tiebeam.trace.calculation.expressions import Figure, Message, Operation, Symbol, Text, leaves
from tiebeam.trace.calculation.layout import Sheets
from tiebeam.trace.calculation.notation import Typesetter, symbol_named
from worked_models import assessed

MODELS = ["house", "confined-wall", "panel", "ductile-wall-analysed", "aparthotel-footings", "aparthotel-column"]
FUNCTIONS = "min|max|exp|ln|log10|a?sin|a?cos|a?tan"
PROGRAM_SYNTAX = re.compile(
    rf"==|!=|\b(?!(?:{FUNCTIONS})\()[a-z]\w+\(|\bfor \w in\b|\d\[\w+\]"
    r"|\b(?:analysis|building|en[\d-]+):\w|rules/|e−\d\d"
)
WORKED = {
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": operator.pow},
    **{"negative": operator.neg, "min": min, "max": max, "abs": abs, "ln": math.log},
    **{name: getattr(math, name) for name in ("sqrt", "exp", "sin", "cos", "tan", "atan", "floor", "ceil", "log10")},
}


def worked_again(expression):
    """In SI. It raises KeyError for what a pocket calculator cannot do."""
    if isinstance(expression, Figure):
        return parse_unit(expression.unit).to_si(expression.value)
    if not isinstance(expression, Operation):
        raise KeyError(expression)
    return WORKED[expression.operator](*map(worked_again, expression.operands))


@cache
def worst_sheets(model):
    assessment = assessed(f"{model}/model.yaml")
    sheets = Sheets(assessment)
    worst = (group.finding(int(group.worst(np.arange(group.size), 1)[0])) for group in assessment.by_check)
    found = [sheets.of_finding(finding) for finding in worst]
    opened = {line.opens.key: line.opens for sheet in found for line in sheet.lines if line.opens}
    return found + [sheets.of_value(place.key, place.row) for place in opened.values()]


@pytest.mark.parametrize("model", MODELS)
def test_every_line_gives_its_result_when_worked_again(model):
    compared = 0
    for sheet in worst_sheets(model):
        for *_, numbers, result in (line.forms for line in sheet.lines if len(line.forms) > 2):
            try:
                again = worked_again(numbers)
            except (KeyError, ZeroDivisionError):
                continue
            # An empirical formula gives its result as a number in the unit that is shown.
            wanted = [pytest.approx(one, rel=1e-7, abs=1e-7) for one in (worked_again(result), result.value)]
            assert again in wanted, f"{sheet.name}: {Typesetter().set(numbers)} = {Typesetter().set(result)}"
            compared += 1
    assert compared > 5


@pytest.mark.parametrize("model", MODELS)
def test_every_symbol_of_a_formula_has_one_line_and_nothing_reads_as_a_program(model):
    for sheet in worst_sheets(model):
        worked = [line for line in sheet.lines if line.forms and not line.is_comparison]
        defined = [line.forms[0] for line in worked]
        assert len(defined) == len(set(defined)), sheet.name
        for line in (line for line in worked if len(line.forms) > 3):
            assert {leaf for leaf in leaves(line.forms[1]) if isinstance(leaf, Symbol)} <= {
                *defined,
                *(form for other in worked if other.opens for form in other.forms),
            }, sheet.name
        working = sheet_text(sheet).replace(sheet.name, "").partition("› has a sheet")[0]
        assert not PROGRAM_SYNTAX.findall(working), sheet.name
        for line in (line for line in worked if not line.source and isinstance(line.forms[-1], Figure)):
            assert not re.fullmatch(r"[a-z]\w\w+", line.forms[0].base), sheet.name


@pytest.mark.parametrize("model", MODELS)
def test_the_comparison_shows_the_figures_and_the_outcome_of_the_finding(model):
    for sheet in (sheet for sheet in worst_sheets(model) if sheet.finding and sheet.finding.status in ("pass", "fail")):
        compared = sheet.groups[-1].lines
        assert (sheet.finding.status == "pass") == all(line.holds for line in compared), sheet.name
        shown = [leaf.value for line in compared for leaf in leaves(line.forms[0]) if isinstance(leaf, Figure)]
        if sheet.finding.utilisation:
            ratios = [one / other for one in shown for other in shown if other]
            scales = (1, 1e3, 1e-3, 1e2, 1e-2)  # a constant keeps the unit of its rule
            assert any(pytest.approx(sheet.finding.utilisation * scale) in ratios for scale in scales), sheet.name


def test_a_wall_under_vertical_load_takes_fifty_lines(fixtures):
    text = tiebeam.check(fixtures / "wall-vertical/model.yaml").explain("masonry.vertical.mid")
    assert len(text.splitlines()) <= 50
    steps = [
        "Demand",
        "f_k = K f_b^0.7 f_m^0.3 = 0.45 × 10^0.7 × 5^0.3 = 3.655 MPa",
        "h_ef = ρ_2 h = 0.75 × 3 m = 2.25 m",
        "Since λ = 5.921 ≤ λ_c = 15",
        "N_mid = 477 kN ≤ N_Rd,mid = 2162.8 kN",
    ]
    assert re.search(".*".join(map(re.escape, steps)), " ".join(text.split()))


def test_the_shear_of_a_wall_in_the_house_takes_ninety_lines_and_opens_its_forces(fixtures):
    result = tiebeam.check(fixtures / "house/model.yaml")
    text = result.explain("masonry.shear")
    assert len(text.splitlines()) <= 90
    assert "a_gR" not in text
    name, *elements = shlex.split(re.search(r"tiebeam explain MODEL (.*)", text)[1])[::2]
    figure = re.search(rf"{name} += (\S+ kN) ›", text)[1]
    assert result.explain(name, elements).splitlines()[0].endswith(figure)


def test_a_combination_reads_as_its_sum(fixtures):
    text = tiebeam.check(fixtures / "aparthotel-footings/model.yaml").explain("footing.bearing", "T-K/15-19", "Gsup+Q")
    assert text.startswith("T-K/15-19, 1.35 G + 1.5 Q: ")


def test_a_guard_appears_when_it_is_broken():
    wall = {"id": "W", "construction": "unreinforced", "cases": [{"id": "c", "N_Ed": "-10 kN", "V_Ed": "0 kN"}]}
    text = tiebeam.check({"tiebeam": 1, "masonry_walls": [wall]}).explain("masonry.shear")
    assert re.search(r"N_bottom = −10 kN < 0 +NOT MET\s+the wall is in net tension", text)


def test_a_resistance_of_zero_says_why():
    wall = {"id": "W", "b_w": "200 mm", "l_w": "4 m", "h_w": "12 m", "h_s": "3 m", "n_storeys": 4}
    wall |= {"sections": [{"id": "S", "z": "0 m"}]}
    model = {"tiebeam": 1, "building": {"ductility_class": "DCM"}, "rc_walls": [wall]}
    text = " ".join(tiebeam.check(model).explain("rc_wall.boundary.bars").split())
    assert "It is zero because of this: The section has boundary elements: no" in text


def test_a_sheet_lists_the_data_of_its_own_wall_whatever_was_worked_before():
    assessment = assessed("house/model.yaml")
    sheets, group = Sheets(assessment), assessment.of_check(assessment.book.checks["masonry.lateral.earthquake"])
    for finding in map(group.finding, range(4)):
        assert sheet_text(sheets.of_finding(finding)) == sheet_text(Sheets(assessment).of_finding(finding))


def test_a_given_value_stands_beside_the_derived_one(fixtures):
    text = tiebeam.check(fixtures / "ductile-wall/model.yaml").explain("rc_wall.bending")
    assert re.search(r"M_Rd += 8200 kNm .*\n +Given in place of 7790.6 kNm", text)


def test_a_language_brings_its_phrases_and_its_decimal_mark():
    croatian = Typesetter(Language("hr", ",", {"Since {0}": "Jer je {0}"}))
    least = Operation("min", (Figure(0.5, "m2"), Operation("*", (Figure(0.05), symbol_named("gamma_M_d")))))
    assert croatian.set(Message("Since {0}", (least,))) == "Jer je min(0,5\u00a0m²; 0,05 γ_M,d)"
    assert croatian.set(Text("Z1.2 {0}")) == "Z1.2 {0}"


@pytest.mark.parametrize(
    ("operation", "written"),
    [
        (("-", "a", ("-", "b", "c")), "a − (b − c)"),
        (("/", "a", ("*", "b", "c")), "a / (b c)"),
        (("*", ("/", "a", "b"), "c"), "(a / b) c"),
        (("^", ("negative", "a"), ("+", "b", "c")), "(−a)^(b + c)"),
        (("*", "a", ("+", "b", "c")), "a (b + c)"),
    ],
)
def test_brackets_keep_the_meaning(operation, written):
    def built(part):
        return Symbol(part) if isinstance(part, str) else Operation(part[0], tuple(map(built, part[1:])))

    assert Typesetter().set(built(operation)) == written
