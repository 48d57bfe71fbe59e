"""The document to sign, read back as text."""

import importlib.util
import re
import runpy
from pathlib import Path

import pytest
import yaml
from pypdf import PdfReader

import tiebeam
from tiebeam.reports.pdf import calculations, document, phrases
from tiebeam.reports.pdf.runs import Runs

MARKUP = '#panic("x") *a* _b_ $c$ @d <e> `f` ] // g \\u{41} {0}'


def pages_of(model, folder, **options):
    tiebeam.check(model, **options).write(path := folder / "report.pdf")
    return [" ".join(page.extract_text().replace("\u200b", "").split()) for page in PdfReader(path).pages]


def said(model):
    """The blocks of the document, without typesetting them, and a function that gives a cell's text."""
    runs = Runs()
    blocks = document.document_of(tiebeam.check(model)._assessment)["blocks"]
    return blocks, lambda cell: re.sub("\x01\\w+:|\x02", "", runs.set(cell)).replace("\u00a0", " ")


def table_under(title, blocks, text):
    start = next(at for at, block in enumerate(blocks) if block["kind"] == "heading" and text(block["title"]) == title)
    table = next(block for block in blocks[start:] if block["kind"] == "table")
    header = [text(cell).partition("\n")[0] for cell in table["header"]]
    return [dict(zip(header, map(text, row), strict=True)) for row in table["rows"]]


def test_the_house(fixtures, tmp_path):
    model = fixtures / "house/model.yaml"
    pages, result = pages_of(model, tmp_path), tiebeam.check(model)
    assert len(pages) <= 25
    assert all(words in pages[0] for words in ("PASS", "Contents", "Signature", "Governing calculations"))
    assert all("Verdict: PASS" in page for page in pages[1:])
    whole = " ".join(pages)
    standards = whole[whole.index("Standard Title") : whole.index(phrases.ONLY_THESE.template[:30])]
    cited = set(re.findall(r"EN 199\d(?:-\d)*", whole))
    assert len(cited) > 5
    assert {name for name in cited if f"{name}:" not in standards} == set()
    assert all(words in whole for words in ("1.35 G + 1.5 Q", "Loads on the floors", "Imposed load on the"))
    letters = re.sub(r"\W", "", whole)
    titles = {finding.title for finding in result.findings if finding.status == "pass"}
    assert {title for title in titles if re.sub(r"\W", "", title) not in letters} == set()
    assert "taken on trust" in pages[0]
    assert "The building's foundations are checked" in pages[0]
    # Line by line, so that the picture outlasts a change in where the pages break.
    pictured = (fixtures.parent / "docs/images/pdf-page.txt").read_text(encoding="utf-8").splitlines()
    assert len(pictured) > 40
    stale = [line for line in pictured if re.sub(r"\W", "", line) not in letters]
    assert not stale, "run: python docs/draw_pdf_page.py"


@pytest.mark.thorough
def test_the_apartment_block_takes_at_most_45_pages(fixtures, tmp_path):
    pages = pages_of(fixtures / "apartment-block/model.yaml", tmp_path)
    assert len(pages) <= 45
    assert "Signature" in pages[0]


def test_what_the_model_sets_or_gives_is_on_the_first_page_and_on_the_sheet(fixtures):
    result, runs = tiebeam.check(fixtures / "ductile-wall/model.yaml"), Runs()
    whole = document.document_of(result._assessment)
    warnings = " ".join(map(runs.set, whole["front"]["warnings"]))
    assert "National parameters set by the model" in warnings
    assert "Bending resistance at N_Ed" in warnings
    [sheet] = [
        one for one in whole["blocks"] if one["kind"] == "sheet" and runs.set(one["title"]) == "Bending resistance"
    ]
    assert any("Given in place of 7790.6" in runs.set(row["text"]) for one in sheet["groups"] for row in one["rows"])


def test_the_table_of_walls_warns_of_what_fails_beyond_them(variant):
    blocks, text = said(variant("ductile-wall", "[rc_wall]", "[rc_wall, concrete.anchorage]"))
    [remark] = [
        text(block["text"]) for block in blocks if block["kind"] == "remark" and "no wall" in text(block["text"])
    ]
    assert "The bars can reach their strength" in remark


def test_a_failure_is_on_the_first_page_and_is_worked(fixtures, tmp_path):
    first, *rest = pages_of(fixtures / "ductile-wall/model.yaml", tmp_path)
    assert "FAIL The structure does not meet" in first
    assert "PASS" not in first
    assert all("Verdict: FAIL" in page for page in rest)
    assert " ".join(rest).count("NOT MET") == 2
    assert "N-M diagram" in " ".join(rest)


def test_an_incomplete_result_names_what_it_lacks(variant, tmp_path):
    first, second, *_ = pages_of(variant("wall-vertical", "    f_m: 5 MPa\n", ""), tmp_path)
    assert "INCOMPLETE The structure is not verified" in first
    assert "missing f_m" in second


def test_a_failure_outside_the_scope_is_on_the_first_page(fixtures, tmp_path):
    first, *_ = pages_of(fixtures / "ductile-wall/model.yaml", tmp_path, only=["rc_wall.bending"])
    assert "Checks that FAIL outside the scope" in first


def test_text_stays_text_and_cannot_push_the_verdict_off_the_first_page(fixtures, tmp_path):
    model = yaml.safe_load((fixtures / "wall-vertical/model.yaml").read_text(encoding="utf-8"))
    model["project"] = dict.fromkeys(("address", "number", "revision", "engineer", "checker"), "W" * 300)
    model["project"] |= {"title": MARKUP, "client": "Čađa Šimić\x01pass:\x02"}
    model["masonry_walls"][0]["id"] = "#Z*1*"
    (path := tmp_path / "model.yaml").write_text(yaml.safe_dump(model), encoding="utf-8")
    first, *rest = pages_of(path, tmp_path)
    assert MARKUP in first
    assert "Čađa Šimić\\x01pass:\\x02" in first
    assert "PASS Every check" in first
    assert "#Z*1*" in " ".join(rest)


def test_the_same_model_gives_the_same_file(fixtures, tmp_path):
    for name in "ab":
        tiebeam.check(fixtures / "wall-vertical/model.yaml").write(tmp_path / f"{name}.pdf")
    assert (tmp_path / "a.pdf").read_bytes() == (tmp_path / "b.pdf").read_bytes()


def test_the_table_of_walls_and_the_failures_agree_with_the_findings(fixtures, tmp_path, monkeypatch):
    monkeypatch.setattr(calculations, "MOST_FAILURES_WORKED", 2)
    data = yaml.safe_load((fixtures / "wall-vertical/model.yaml").read_text(encoding="utf-8"))
    data["masonry_walls"] += [data["masonry_walls"][0] | {"id": f"short {l}", "l": l} for l in ("0.6 m", "0.7 m")]
    (model := tmp_path / "model.yaml").write_text(yaml.safe_dump(data), encoding="utf-8")
    (blocks, text), findings = said(model), list(tiebeam.check(model).findings)
    failing = [finding for finding in findings if finding.status == "fail" and finding.governing]
    listed = table_under("Calculations of the failures", blocks, text)
    assert len(failing) > 2
    assert sorted(row["Element"] for row in listed) == sorted(finding.element for finding in failing)
    assert [bool(row["See"]) for row in listed] == [True, True] + [False] * (len(failing) - 2)
    assert any(f"not worked: {len(failing) - 2}." in text(block["text"]) for block in blocks if "text" in block)
    walls = table_under("Walls and other members", blocks, text)
    assert [row["Result"] for row in walls] == ["pass", "FAIL", "FAIL"]
    for row in walls:
        own = [finding for finding in findings if finding.path[:1] == (row["Wall"],)]
        assert (row["Result"] == "FAIL") == any(finding.status == "fail" for finding in own)
        axial = [one.utilisation or 0 for one in own if one.check.startswith("masonry.vertical")]
        assert float(row["Axial"]) == pytest.approx(max(axial), abs=1e-3)


def test_a_section_of_a_concrete_wall_counts_in_the_storey_that_it_lies_in(fixtures):
    model = fixtures / "etabs-building/model.yaml"
    (blocks, text), findings = said(model), tiebeam.check(model).findings
    bending = [one for one in findings if one.check.startswith("rc_wall.bending")]
    for storey in "Story1", "Story8":
        for row in table_under(f"Storey {storey}", blocks, text):
            own = [one.utilisation or 0 for one in bending if one.path[:2] == (row["Wall"], storey)]
            assert float(row["Bend."]) == pytest.approx(max(own), abs=1e-3)


def test_checks_that_have_no_room_for_a_sheet_keep_their_comparison(fixtures, monkeypatch):
    monkeypatch.setattr(calculations, "MOST_STEPS", 0)
    blocks, text = said(fixtures / "wall-vertical/model.yaml")
    [sheet] = [block for block in blocks if block["kind"] == "sheet"]
    rows = table_under("Further checks of resistance", blocks, text)
    assert len(rows) == 2
    assert all("≤" in row["Calculation"] and row["Result"] < text(sheet["outcome"]) for row in rows)


def test_without_typst_one_line_says_how_to_install_it(cli, fixtures, tmp_path, monkeypatch):
    find = importlib.util.find_spec
    monkeypatch.setattr(importlib.util, "find_spec", lambda name: None if name == "typst" else find(name))
    ran = cli("check", fixtures / "wall-vertical/model.yaml", "-o", tmp_path / "a.json", "-o", "a.pdf")
    assert (ran.code, ran.out, len(ran.err.splitlines())) == (2, "", 1)
    assert "pip install typst" in ran.err
    assert list(tmp_path.iterdir()) == []


def test_the_launcher_installs_typst_only_for_a_pdf():
    asks = runpy.run_path(Path(__file__).parents[2] / "run.py")["asks_for_pdf"]
    assert all(asks(words.split()) for words in ("check m -o A.PDF", "check m --output=a.pdf", "batch m --write pdf"))
    assert not asks(["check", "pdf/model.yaml", "-o", "a.pdf.html"])


def test_every_phrase_is_used():
    source = "".join(path.read_text(encoding="utf-8") for path in Path(phrases.__file__).parent.glob("*.py"))
    assert [name for name in vars(phrases) if name.isupper() and not re.search(rf"say\.{name}\b", source)] == []
