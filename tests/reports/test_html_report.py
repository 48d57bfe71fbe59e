"""The HTML report, in a real browser where one is installed."""

import math
import os
import re
import shutil
from contextlib import contextmanager
from urllib.parse import quote

import pytest
import yaml
from lxml import html

import tiebeam
from tiebeam.model.model import Skipped
from tiebeam.reports.html import payload, selection, sheets

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "msedge")
SCHEDULE = """\
id,type,x [m],y [m],angle [deg],t [cm],case,N_Ed [kN]
A,clay,2,0,0,38,ULS,477
A,clay,2,0,0,38,light,200
B,clay,0,2,90,20,ULS,1500
C,clay,4,2,90,38,ULS,
"""
CLAY = {
    **{"construction": "confined", "l": "4.4 m", "h": "3 m", "floors": "concrete", "phi_inf": 1.0, "gamma_M": 2.5},
    **{"unit_material": "clay", "unit_group": 2, "f_b": "10 MPa", "mortar": "general", "f_m": "5 MPa"},
    **{"situation": "persistent", "M_top": "0 kNm", "M_mid": "0 kNm", "M_bottom": "0 kNm"},
}
WALL = {"id": "W", "type": "clay", "t": "38 cm", "cases": [{"id": "ULS", "N_Ed": "477 kN"}]}


def walls(*given, **more):
    return {"tiebeam": 1, "scope": ["masonry.vertical"], "types": {"clay": CLAY}, "masonry_walls": list(given), **more}


def written(model, folder):
    tiebeam.check(model).write(folder / "report.html")
    return folder / "report.html"


def without_scripts(path):
    page = html.fromstring(path.read_text(encoding="utf-8"))
    for element in page.xpath("//script | //style | //*[@hidden]"):
        element.drop_tree()
    return page


def words(element):
    return " ".join(element.text_content().split())


@pytest.fixture(scope="module")
def three_walls(tmp_path_factory):
    """A passes, B fails, and C lacks its load."""
    folder = tmp_path_factory.mktemp("walls")
    (folder / "walls.csv").write_text(SCHEDULE, encoding="utf-8")
    (folder / "model.yaml").write_text(yaml.safe_dump(walls(masonry_walls={"file": "walls.csv"})), encoding="utf-8")
    return written(folder / "model.yaml", folder)


@pytest.fixture(scope="module")
def browser():
    api = pytest.importorskip("playwright.sync_api")
    program = os.environ.get("TIEBEAM_BROWSER") or next(filter(None, map(shutil.which, BROWSERS)), None)
    if not program:
        pytest.skip("no Chromium is on PATH, and TIEBEAM_BROWSER names none")
    api.expect.set_options(timeout=30_000)  # as long as Playwright's actions wait, for a busy machine
    with api.sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=program)
        yield launched
        launched.close()


@pytest.fixture
def show(browser):
    """Opens a report. The test fails on any console message, script error or request for something else."""
    page, complaints, files = browser.new_page(), [], set()
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(error.stack))
    page.on("request", lambda request: request.url.partition("#")[0] in files or complaints.append(request.url))

    def open_(path, address=""):
        files.add(path.as_uri())
        page.goto(path.as_uri() + address)
        page.locator("dialog[open]" if address else "#findings-live").wait_for()
        return page

    yield open_
    page.close()
    assert complaints == []


def expect(subject):
    """An assertion that waits, as the panel follows the address only a moment after a click."""
    return pytest.importorskip("playwright.sync_api").expect(subject)


@contextmanager
def closing(page):
    """Waits for the panel's `close` event, which comes after it is hidden and may still change the address."""
    page.evaluate(
        """() => {
          window.panelClosed = false;
          document.querySelector("dialog").addEventListener("close", () => (panelClosed = true), { once: true });
        }"""
    )
    yield
    page.wait_for_function("() => panelClosed")


def listed(page):
    return page.locator("#findings-live tbody td:nth-child(2)")


def maths(text, before="", after=""):
    """Matches the text however it is spaced."""
    return re.compile(before + r"\s*".join(map(re.escape, ["", *text, ""])) + after)


def step(page, title):
    return page.locator("dialog .step", has=page.locator(".title", has_text=title)).first


def line(page, title):
    return page.locator("dialog .line", has=page.locator(".title", has_text=title)).first


def test_a_red_wall_is_one_click_from_clause_formula_and_cell(show, three_walls):
    page = show(three_walls)
    page.locator(".plan .fail rect").click()
    expect(page.locator("dialog .clause-summary a")).to_have_text("EN 1996-1-1 6.1.2.1(1)P")
    expect(line(page, "Loaded area").locator(".formula")).to_have_text(maths("A=tl=200mm×4.4m=0.88m²", "^", "$"))
    expect(line(page, "Thickness")).to_contain_text("walls.csv:4, cell F4")
    expect(page.locator("dialog .compared").last).to_contain_text(maths("1500kN>", after=r".*not met"))

    page.get_by_role("link", name="Full trace").click()
    expect(page.locator("dialog .requires").first).to_contain_text(maths("1500kN≤"))
    expect(step(page, "Loaded area").locator(".equation")).to_have_text(maths("A=t·lnet=200mm·4.4m=0.88m²", "^", "$"))

    step(page, "Loaded area").locator("a.symbol[data-name=t]").click()
    expect(page.locator("dialog tr.current")).to_contain_text("walls.csv:4, cell F4")

    with closing(page):
        page.locator("dialog .clause-summary a").click()
    expect(page.locator("#clauses :target")).to_contain_text("Vertical resistance")
    page.go_back()
    expect(page.locator("dialog[open] tr.current")).to_contain_text("cell F4")


def test_a_link_opens_its_calculation_with_the_published_figures(show, fixtures, tmp_path):
    page = show(written(fixtures / "wall-vertical/model.yaml", tmp_path), "#finding/masonry.vertical.mid/Z10/ULS?full")
    expect(page.locator("dialog .conclusion")).to_contain_text(maths("477kN≤2162.8kN"))
    strength = step(page, "Characteristic compressive strength")
    expect(strength.locator(".equation")).to_have_text(maths("=0.45·100.7·50.3=3.655MPa", after="$"))
    expect(strength.locator("msup")).to_have_count(4)
    expect(page.locator("dialog tr", has_text="longitudinal_joint")).to_contain_text("assumed by default")

    page.goto(page.url.replace("Z10", "Z11"))
    expect(page.get_by_text("This report does not hold that calculation")).to_be_visible()


def test_findings_are_filtered_sorted_and_grouped(show, three_walls):
    page = show(three_walls)
    expect(listed(page)).to_have_text(["B / ULS"] * 3 + ["C / ULS"] * 3 + ["A / ULS"] * 3)
    page.select_option("[name=status]", "trouble")
    expect(listed(page)).to_have_text(["B / ULS"] * 3 + ["C / ULS"] * 3)
    page.select_option("[name=status]", "applies")
    page.select_option("[name=cases]", "all")
    page.fill("[name=words]", "vertical.MID")
    page.get_by_role("button", name="Element").click()
    expect(listed(page)).to_have_text(["A / light", "A / ULS", "B / ULS", "C / ULS"])
    page.get_by_role("button", name="Status").click()
    page.select_option("[name=group]", "element")
    expect(page.locator("#findings-live tr.group")).to_have_text([f"Masonry wall: {id}" for id in "BCA"])
    expect(listed(page)).to_have_text(["B / ULS", "C / ULS", "A / ULS", "A / light"])
    page.select_option("[name=group]", "clause")
    expect(page.locator("#findings-live tr.group")).to_have_text(["EN 1996-1-1 6.1.2.1(1)P: Vertical resistance"])


def test_the_script_speaks_the_reports_language(show, three_walls, tmp_path):
    tiebeam.check(three_walls.with_name("model.yaml")).write(path := tmp_path / "hr.html", lang="hr")
    page = show(path)
    page.locator("#findings-live th", has_text="Iskorištenost").click()
    used = [float(text.replace(",", ".")) for text in page.locator("#findings-live .meter").all_inner_texts()]
    assert len(used) > 3
    assert used == sorted(used, reverse=True)
    expect(page.locator("#findings-live [role=status]")).to_contain_text("Navedeno nalaza")
    page.locator("#findings-live tbody a").first.click()
    page.get_by_text("Potpuni tijek").click()
    expect(page.locator("dialog .conclusion")).to_contain_text("ne zadovoljava")
    numbers = page.locator("dialog mn").all_text_contents()
    assert "0,7" in numbers
    assert not [number for number in numbers if "." in number]


def test_the_plan_shows_one_check_on_request(show, three_walls):
    page = show(three_walls)
    wall = page.locator(".plan .fail")
    worst = wall.locator(".figure").text_content()
    page.select_option("#plan-check", label="masonry.vertical.top: Vertical resistance at the top")
    # 1500 kN against 0.9 * 0.88 m2 * 3.655 MPa / 2.5
    expect(wall.locator(".figure")).to_have_text("✗ 1.295")
    expect(wall).to_have_attribute("href", "#finding/masonry.vertical.top/B/ULS")
    page.select_option("#plan-check", label="All checks")
    expect(wall.locator(".figure")).to_have_text(worst)
    assert worst != "✗ 1.295"


def test_keyboard_and_narrow_screen(show, three_walls):
    page = show(three_walls)
    page.set_viewport_size({"width": 360, "height": 700})
    page.wait_for_function("() => innerWidth === 360")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.locator(".plan .incomplete").focus()
    page.keyboard.press("Enter")
    expect(page.locator("dialog[open] .conclusion")).to_contain_text("missing N_Ed")
    assert page.locator("dialog > .scrolls").evaluate("panel => panel.scrollWidth <= panel.clientWidth")
    with closing(page):
        page.keyboard.press("Escape")
    expect(page.locator(".plan .incomplete")).to_be_focused()


def test_printing_adds_the_sheet_of_each_failure_and_says_what_it_holds(show, three_walls):
    page = show(three_walls)
    assert page.locator("#calculations").is_hidden()
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert page.locator("#calculations article .unmet").count() == 3
    assert "each failing element" in page.locator("#calculations > div .remark").first.text_content()
    page.evaluate("dispatchEvent(new Event('afterprint'))")
    assert re.search(rb"/MediaBox \[0 0 59[45][.\d]* 84[12]", page.pdf(prefer_css_page_size=True))


def test_printing_names_every_listed_finding_whose_sheet_it_lacks(show, tmp_path, monkeypatch):
    monkeypatch.setattr(sheets, "MOST_FINDINGS", 50)
    page = show(written(walls(*(WALL | {"id": f"W{n}"} for n in range(20))), tmp_path))
    page.select_option("#print-choice", "listed")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    printed, lacking = page.locator("#calculations article").count(), page.locator("#calculations p.warning")
    assert printed + int(re.search(r"no sheet for (\d+)", lacking.text_content())[1]) == listed(page).count() == 60
    assert lacking.text_content().count("(masonry.vertical.") == 60 - printed > 0


def test_the_count_of_failures_is_what_is_listed(show, tmp_path):
    cases = [{"id": name, "N_Ed": load} for name, load in (("a", "3000 kN"), ("b", "4000 kN"), ("c", "1 kN"))]
    report = written(walls(WALL | {"cases": cases}), tmp_path)
    assert len(without_scripts(report).xpath("//*[@id='findings-plain']//span[@class='status fail']")) == 6
    page = show(report)
    expect(page.locator(".verdict")).to_contain_text("6 findings fail")
    assert sum(map(int, page.locator(".causes td:nth-child(4)").all_inner_texts())) == 6
    expect(page.locator("#findings-live .status.fail")).to_have_count(6)


def test_back_and_reload_keep_the_readers_place(show, three_walls):
    page = show(three_walls)
    page.set_viewport_size({"width": 1000, "height": 400})
    page.get_by_role("navigation").get_by_role("link", name="Plans").click()
    page.select_option("[name=status]", "fail")
    page.get_by_role("button", name="Element").click()
    link, panel = page.locator("#findings-live tbody td:nth-child(3) a").last, page.locator("dialog > .scrolls")
    link.scroll_into_view_if_needed()
    on_page = page.evaluate("scrollY")
    link.click()
    page.locator("dialog .sheet .clause").last.scroll_into_view_if_needed()
    in_panel = panel.evaluate("panel => panel.scrollTop")
    with closing(page):
        page.locator("dialog .sheet .clause").last.click()
    page.go_back()
    expect(page.locator("dialog[open] .sheet")).to_be_visible()
    assert panel.evaluate("panel => panel.scrollTop") == in_panel > 0
    with closing(page):
        page.go_back()
    assert page.evaluate("scrollY") == on_page
    page.reload()
    expect(listed(page)).to_have_text(["B / ULS"] * 3)
    expect(page.locator("#findings-live th[aria-sort]")).to_have_text("Element")
    assert page.evaluate("scrollY") == on_page


def test_no_wall_or_label_covers_a_label(show, tmp_path):
    across = [WALL | {"id": f"Long{n}", "x": "0 m", "y": f"{n * 0.9} m", "angle": "0 deg"} for n in range(4)]
    crossing = [WALL | {"id": f"Cross{n}", "x": f"{n * 1.8} m", "y": "1.5 m", "angle": "90 deg"} for n in (-1, 0, 1)]
    page = show(written(walls(*across, *crossing), tmp_path))
    page.locator(".plan").scroll_into_view_if_needed()
    labels, covered = page.locator(".plan").evaluate(
        """(plan) => {
          const boxes = (query) => [...plan.querySelectorAll(query)].map((part) => part.getBoundingClientRect());
          const [labels, walls] = [boxes(".mark text:not(.cramped)"), boxes(".mark rect")];
          const common = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]) > 3;
          const meet = (a, b) => a !== b && common(a, b, "left", "right") && common(a, b, "top", "bottom");
          const isCovered = (label) => [...walls, ...labels].some((one) => meet(label, one));
          return [labels.length, labels.filter(isCovered).length];
        }"""
    )
    assert labels >= 8  # the long walls have room for both of theirs
    assert covered == 0


def test_a_wall_is_coloured_by_its_resistance_and_not_by_a_detail(fixtures, tmp_path):
    result = tiebeam.check(fixtures / "ductile-wall-corrected/model.yaml")
    assert max(finding.utilisation or 0 for finding in result.findings) == 1
    result.write(tmp_path / "report.html")
    [mark] = without_scripts(tmp_path / "report.html").xpath("//a[@data-entity='rc_wall']")
    assert re.match(r"#finding/rc_wall\.(shear|bending)", mark.get("href"))


def test_a_finding_shows_the_diagram_of_its_own_section(show, fixtures, tmp_path):
    result = tiebeam.check(fixtures / "ductile-wall-dcm/model.yaml", only="rc_wall.bending")
    result.write(tmp_path / "report.html")
    bending = [finding for finding in result.findings if finding.check == "rc_wall.bending"]
    assert len({finding.path[1] for finding in bending}) > 1
    for finding in bending[0], bending[-1]:
        page = show(tmp_path / "report.html", f"#finding/rc_wall.bending/{'/'.join(map(quote, finding.path))}")
        captions = page.locator("dialog figcaption", has_text=re.compile("^(Section|N-M)"))
        expect(captions).to_have_text([f"Section {' / '.join(finding.path[:2])}", f"N-M diagram, {finding.element}"])


def test_a_pushover_that_fails_is_drawn_beyond_its_limit(tmp_path):
    """The curve passes d_t = 59.68 mm, but ends before 1.5 d_t."""
    curve = [["0 mm", "0 kN"], ["40 mm", "400 kN"], ["70 mm", "400 kN"]]
    model = {
        "tiebeam": 1,
        "scope": ["seismic.pushover.target"],
        "building": {"a_g": "2.5 m/s2", "spectrum_type": 1, "ground_type": "B", "importance_class": "II"},
        "storeys": [{"id": "ground", "height": "4 m", "mass": "100 t"}],
        "directions": [{"id": "x", "pushovers": [{"id": "short", "pattern": "uniform", "curve": curve}]}],
    }
    [figure] = without_scripts(written(model, tmp_path)).xpath("//figure[contains(figcaption, 'Pushover')]")
    assert re.search(r"Limit = 70 mm.*Demand = 89\.5\d mm", words(figure))
    [limit], [cross] = figure.xpath("svg/*[@class='limit']/@points"), figure.xpath("svg/*[@class='failed']/@d")
    assert float(cross[1:].split()[0]) > float(limit.split(",")[0])


def test_the_title_block_heads_the_report_and_names_those_who_sign(tmp_path):
    project = {"title": "<b>School</b>", "number": "007", "engineer": "The engineer"}
    page = without_scripts(written(walls(WALL, project=project), tmp_path))
    assert re.search(r"<b>School</b>.*Project number ?007", words(page.find(".//header")))
    assert "PreparedThe engineer" in words(page.get_element_by_id("record"))


def test_users_text_stays_text(show, tmp_path):
    names = ["<b>x</b>", "=1+1", "</script><b>", "a/b?c#d %41 \"'", "__proto__"]
    placed = [WALL | {"id": name, "x": f"{5 * at} m", "y": "0 m", "angle": "0 deg"} for at, name in enumerate(names)]
    title = '</style></title><b>"\\'
    page = show(written(walls(*placed, name=title), tmp_path))
    assert page.locator("h1").inner_text() == title
    assert set(listed(page).all_inner_texts()) == {f"{name} / ULS" for name in names}
    for at, name in enumerate(names):
        page.locator(".plan .mark rect").nth(at).click()
        expect(page.locator("dialog[open] .toolbar .id")).to_have_text(f"{name} / ULS")
        assert page.locator("b", has_text=re.compile("^x$")).count() == 0
        with closing(page):
            page.get_by_role("button", name="Close").click()


@pytest.mark.thorough
def test_calculations_of_a_whole_building_are_complete(show, fixtures, tmp_path, monkeypatch):
    monkeypatch.setattr(sheets, "MOST_FINDINGS", 150)
    monkeypatch.setattr(sheets, "MOST_VALUES", 30)
    page = show(written(fixtures / "typed-house/model.yaml", tmp_path))
    links, faults = page.evaluate(
        """async () => {
          const faults = [];
          const go = (hash) => new Promise((done) => { onhashchange = () => setTimeout(done); location.hash = hash; });
          const links = [...document.querySelectorAll(".checks a[href^='#finding']")];
          for (const link of links.filter((_, position) => position % 6 === 0)) {
            await go(link.hash);
            const { textContent } = document.querySelector("dialog");
            const fault = textContent.match(/does not hold that|undefined|unknown|NaN/);
            if (fault) faults.push(`${link.hash}: ${fault}`);
            for (const clause of document.querySelectorAll("dialog .clause"))
              if (!document.getElementById(clause.hash.slice(1))) faults.push(clause.hash);
          }
          return [links.length, faults];
        }"""
    )
    assert links > 6
    assert faults == []

    page.locator("dialog").get_by_role("button", name="Close").click()
    page.locator(".checks tr", has=page.locator("code", has_text=re.compile(r"^masonry\.shear$"))).locator(
        "a"
    ).first.click()
    force = line(page, "Design shear in plane").locator("b").text_content()
    line(page, "Design shear in plane").locator(".opens").click()
    expect(page.locator("#viewer-title code")).to_have_text("V_E")
    expect(page.locator("dialog .sheet")).to_contain_text("Tiebeam's method: ")
    expect(page.locator("dialog .sheet .line b").last).to_have_text(force)

    # A member of a large sum is not laid out until it is asked for.
    page.goto(page.url.partition("#")[0] + f"#finding/masonry.shear/G-M1/{quote('G+E+psi2Q')}?full")
    expect(page.locator("dialog .toolbar .id")).to_have_text("G-M1 / G+E+psi2Q")
    expect(page.locator("#viewer-title code")).to_have_text("masonry.shear")
    members = step(page, "Weight of the storey's walls").locator("details").first
    members.locator("summary").click()
    members.locator("tr", has_text="-S2").locator("a").first.click()
    # 11 kN/m3 * 0.3 m * 4.2 m * 2.7 m
    expect(page.locator("dialog .current")).to_contain_text(maths("=37.42kN", before=r"S2[\s\S]*"))


@pytest.mark.thorough
def test_two_thousand_walls_with_dozens_of_cases_stay_small(show, tmp_path):
    actions = {"N_Q": "40 kN", "N_S": "9 kN", "category": "A", "W_k": "0.6 kN/m2", "V_W": "9 kN", "M_W": "20 kNm"}
    actions |= {"N_W": "0 kN", "e_floor": "20 mm", "t": "38 cm", "angle": "0 deg"}
    clay = {name: value for name, value in CLAY.items() if not name.startswith(("M_", "situation"))}
    many = [
        {"id": f"W{n}", "type": "clay", "x": f"{n % 40 * 5} m", "y": f"{n // 40 * 3} m"}
        | {"l": f"{3 + math.sin(n):.3f} m", "N_G": f"{300 + 200 * math.cos(n):.1f} kN"}
        for n in range(2000)
    ]
    result = tiebeam.check(walls(*many, types={"clay": clay | actions}, building={"altitude": "300 m"}))
    assert sum(result.summary.values()) >= 2000 * 24 * 3
    result.write(tmp_path / "report.html")
    assert (tmp_path / "report.html").stat().st_size < 10_000_000

    page = show(tmp_path / "report.html")
    assert "holds the governing case of every check" in page.locator("#findings .warning").inner_text()
    # The 8,000 that govern, and as many of the other cases that do not pass as a page holds.
    assert page.locator("#findings [role=status]").inner_text().startswith("50 of 28,000 findings")
    assert page.locator("math").count() == 0
    page.fill("[name=words]", "W1999 vertical.top")
    page.locator("#findings-live tbody a").first.click()
    expect(page.locator("dialog > .scrolls")).to_contain_text(f"{3 + math.sin(1999):.3f} m")


def test_a_page_that_would_be_too_large_keeps_the_worst_and_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(payload, "allowances", lambda: [selection.Allowance(governing=3, other_cases=0)])
    page = without_scripts(written(walls(*(WALL | {"id": f"W{n}"} for n in range(5))), tmp_path))
    assert "the worst findings only. 10 findings are counted but not listed" in words(
        page.get_element_by_id("findings")
    )


def test_what_matters_needs_no_script(three_walls):
    page = without_scripts(three_walls)
    assert re.search(r"fail 3 findings fail.*Scope ?masonry\.vertical", words(page.get_element_by_id("verdict")))
    unchecked = words(page.get_element_by_id("unchecked"))
    assert all(part in unchecked for part in ("N_Ed", "masonry.slenderness", "Left to the engineer"))
    assert "1500 kN" in words(page.get_element_by_id("finding/masonry.vertical.top/B/ULS"))
    assert re.search(r"gamma_M.*2\.5.*the model", words(page.get_element_by_id("basis")))
    assert len(re.findall("[0-9a-f]{64}", words(page.get_element_by_id("record")))) == 3
    # The calculation of a check that applies to nothing is drawn by the script alone.
    links = page.xpath("//a[not(ancestor::table[@class='idle'])]/@href")
    assert links
    assert [link for link in links if link[1:] not in page.xpath("//@id")] == []


def test_limits_skipped_elements_and_the_annex_are_named(tmp_path):
    result = tiebeam.check(walls(WALL | {"t": "10 cm", "h": "9 m"}), annex="SI")
    result._assessment.model.skipped.append(Skipped("<i>Curved</i>", None, "its axis is not straight", True))
    result._assessment.model.remarks.append("The outline is that of the lowest slab.")
    result.write(tmp_path / "report.html")
    page = without_scripts(tmp_path / "report.html")
    unchecked = words(page.get_element_by_id("unchecked"))
    assert re.search(r"Outside the range of the method.*W / ULS: .*slender", unchecked)
    assert "its axis is not straight<i>Curved</i>" in unchecked
    assert "The outline is that of the lowest slab." in unchecked
    assert "SI: Slovenia" in words(page.get_element_by_id("verdict"))


def test_an_opening_is_drawn_from_the_start_of_its_wall(show, tmp_path):
    door = {"x": "0 m", "openings": [{"offset": "0.2 m", "width": "1 m"}]}
    turned = [WALL | door | {"id": f"W{n}", "y": f"{6 * n} m", "angle": f"{90 * n} deg"} for n in range(4)]
    page = show(written(walls(*turned), tmp_path))
    sides = page.locator(".plan .opening").evaluate_all(
        """(openings) => openings.map((opening) => {
          const [hole, wall] = [opening, opening.previousSibling].map((part) => part.getBoundingClientRect());
          const apart = (low, high) => Math.sign(Math.round(hole[low] + hole[high] - wall[low] - wall[high])) + 0;
          return [apart("left", "right"), apart("top", "bottom")];
        })"""
    )
    assert sides == [[-1, 0], [0, 1], [1, 0], [0, -1]]  # left, below, right, above


def test_nothing_checked_is_not_shown_as_a_pass(tmp_path):
    page = without_scripts(written({"tiebeam": 1, "scope": ["masonry.vertical"]}, tmp_path))
    assert "incomplete Nothing was checked" in words(page.get_element_by_id("verdict"))


def test_stated_figures_lead_to_their_calculation(show, tmp_path):
    page = show(written(walls(WALL | {"stated": {"f_k": "4.78 MPa", "h_ef": "2.25 m"}}), tmp_path))
    review = " ".join(page.locator("#review").inner_text().split())
    assert re.search(r"Root causes .* 4\.78 MPa 3\.655 MPa \+30\.8 % unsafe side.* In agreement .* 2\.25 m", review)
    page.get_by_role("link", name="3.655 MPa").click()
    expect(page.locator("dialog .formula").last).to_have_text(maths("=3.655MPa", after="$"))


@pytest.mark.parametrize(
    ("fixture", "captions"),
    [
        ("lateral-force", ["Response spectrum", "Storey forces"]),
        (
            "ductile-wall",
            [
                "Section W1 / base",
                "N-M diagram",
                "NEd = 2500 kN, MEd = 6030 kNm",
                "20 Ø10 mm",
                "MRd = 8200 kNm, given",
                "Hoops Ø6 at 51 mm, over 750 mm",
                "horizontal Ø6 at 125 mm",
            ],
        ),
        ("ductile-wall-dcm", ["Moment envelope", "Shear envelope", "From the analysis", "Resistance VRd", "hcr = 5 m"]),
        ("house-pushover", ["Pushover x", "Capacity curve", "Idealised", "Target"]),
    ],
)
def test_diagrams_find_their_values_in_the_rules(fixtures, tmp_path, fixture, captions):
    diagrams = words(
        without_scripts(written(fixtures / fixture / "model.yaml", tmp_path)).get_element_by_id("diagrams")
    )
    assert [caption for caption in captions if caption not in diagrams] == []


def test_the_same_model_gives_the_same_bytes(cli, three_walls, tmp_path):
    assert cli("check", three_walls.with_name("model.yaml"), "-o", tmp_path / "again.html").code == 1
    assert (tmp_path / "again.html").read_bytes() == three_walls.read_bytes()


def test_a_solver_shows_its_tables(show, fixtures, tmp_path):
    report = written(fixtures / "aparthotel-beam/model.yaml", tmp_path)
    page = show(report, "#finding/rc_beam.bending/close-links/span")
    expect(line(page, "The section at failure").locator("table").last).to_contain_text("452.4")
    page.get_by_role("link", name="Full trace").click()
    expect(step(page, "The section at failure").locator(".solver > table").last).to_contain_text("452.4")
