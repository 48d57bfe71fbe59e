"""The manual says what is so."""

import re
import runpy
import shlex
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).resolve().parent.parent
INDEX = ROOT / "docs/README.md"
MANUAL = sorted((ROOT / "docs").rglob("*.md"))
PAGES = [ROOT / "README.md", *MANUAL]


def blocks(page, language):
    found = re.findall(rf"(?ms)^```{language}\n(.*?)^```", (ROOT / page).read_text(encoding="utf-8"))
    assert found, f"{page} has no block of {language}"
    return found


def test_generated_pages_and_schemas_are_current():
    generated = runpy.run_path(str(ROOT / "docs/generate.py"))["generated"]()
    assert ROOT / "docs/reference/values.md" in generated
    stale = [path.name for path, text in generated.items() if path.read_text(encoding="utf-8") != text]
    assert not stale, "run: python docs/generate.py"


def links(page):
    """The file and the section, if any, of each link that stays within the project."""
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"))
    found = re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", prose)
    return [((page.parent / name).resolve() if name else page, anchor) for name, anchor in found]


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.+)$", page.read_text(encoding="utf-8"))
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links_lead_to_a_file_and_its_section(page):
    assert [target for target, _ in links(page) if not target.exists()] == []
    assert [(target.name, anchor) for target, anchor in links(page) if anchor and anchor not in anchors(target)] == []


def test_index_lists_every_page():
    assert len(MANUAL) > 1
    assert set(MANUAL) - {target for target, _ in links(INDEX)} == {INDEX}


@pytest.mark.parametrize(
    "page",
    ["reference/usage/models", "methods/seismic", "methods/concrete-walls", "methods/concrete-members", "methods/yu81"],
)
def test_first_model_of_a_page_passes(cli, tmp_path, page):
    (tmp_path / "model.yaml").write_text(blocks(f"docs/{page}.md", "yaml")[0], encoding="utf-8")
    assert cli("check", tmp_path / "model.yaml").code == 0


def test_python_examples_run(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    for code in blocks("docs/reference/usage/results.md", "python"):
        exec(code, {})
    printed = capsys.readouterr().out
    assert "2162.7" in printed
    assert "[12.0, 10.0, 7.89" in printed


def test_pipeline_example_runs(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    exec(blocks("docs/how-to/pipelines.md", "python")[0], {})
    printed = capsys.readouterr().out
    assert printed.startswith("CHANGED")
    assert "[('Z10',)] " in printed


def test_readme_shows_the_house(fixtures):
    assert (fixtures / "house/model.yaml").read_text(encoding="utf-8").endswith(blocks("README.md", "yaml")[0])


def test_readme_shows_a_real_sheet(cli, fixtures):
    head, rest = blocks("README.md", "text")[0].split("...\n")
    printed = cli("explain", fixtures / "wall-vertical/model.yaml", "masonry.vertical.top").out
    assert printed.startswith(head)
    assert printed.endswith(rest)


def test_tutorial_builds_the_house(cli, fixtures, tmp_path):
    *pieces, declarations = blocks("docs/tutorial.md", "yaml")
    whole = "".join([*pieces, declarations])
    house = yaml.safe_load((fixtures / "house/model.yaml").read_text(encoding="utf-8"))
    assert yaml.safe_load(whole) | {"annex": "EN"} == house
    model = tmp_path / "model.yaml"
    model.write_text("".join(pieces), encoding="utf-8")
    ran = cli("check", model)
    assert (ran.code, ran.out.partition("Inputs to supply:")[2].split()[0]) == (3, "rigid_floors")
    model.write_text(whole.replace("window at 2.2 m", "window at 0.9 m, 4.8 m"), encoding="utf-8")
    ran = cli("check", model)
    assert ran.code == 1
    assert "Cross @ ground / G+E" in ran.out.partition("Passing")[0]


def test_the_guide_to_describing_a_building_ends_in_a_pass(cli, tmp_path):
    model = tmp_path / "model.yaml"
    model.write_text("".join(blocks("docs/how-to/describe-a-building.md", "yaml")), encoding="utf-8")
    assert cli("check", model).code == 0


@pytest.mark.thorough
def test_the_guide_to_annexes_works_as_written(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("office").mkdir()
    commands = "".join(blocks("docs/how-to/national-annex.md", "console")).splitlines()
    assert [cli(*shlex.split(line)[1:]).code for line in commands] == [0, 3, 0, 0]
    with Path("model.yaml").open("a", encoding="utf-8") as model:
        model.write(blocks("docs/how-to/national-annex.md", "yaml")[0])
    assert cli("check", "model.yaml", "--annex", "PL").code == 0


def test_the_apartment_block_is_short_and_types_nothing_that_its_plan_holds(fixtures):
    text = "".join((fixtures / "apartment-block" / name).read_text("utf-8") for name in ("model.yaml", "walls.csv"))
    assert len(text.splitlines()) <= 160
    assert not re.search(r"A_trib|rests_on|support|e_floor|wind_zone|stiffened_edges|\b[NVM]_", text)


def test_adding_a_clause_works_as_written(cli, tmp_path, monkeypatch, no_annexes):
    monkeypatch.chdir(tmp_path)
    Path("office").mkdir()
    register, rule = blocks("docs/extending/add-a-clause.md", "yaml")
    Path("office/manual.yaml").write_text(register, encoding="utf-8")
    Path("office/stress.yaml").write_text(rule, encoding="utf-8")
    for line in "".join(blocks("docs/extending/add-a-clause.md", "console")).splitlines():
        ran = cli(*shlex.split(line)[1:])
        assert ran.code == 0, line
    assert "519 kN / 1.672 m² = 0.3104 MPa" in ran.out
    Path("office/stress.yaml").write_text(rule.replace("N_bottom / A", "N_bottom / t"), encoding="utf-8")
    ran = cli("rules", "lint", "office")
    assert ran.code == 2
    assert f"```\n{ran.err}```" in (ROOT / "docs/extending/add-a-clause.md").read_text(encoding="utf-8")
    assert "sigma_office" in ran.err
