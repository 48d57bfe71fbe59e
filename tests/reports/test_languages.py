"""Reports in other languages: the catalogue is whole, an office can add to it, and users' text stays as it is."""

import base64
import json
import pickle
import re
import zlib
from pathlib import Path

import pytest
import yaml
from lxml import html
from pypdf import PdfReader

import tiebeam
from tiebeam.api.translating import untranslated
from tiebeam.documents.phrases import Digits, reference, worded
from tiebeam.documents.translation import speaking
from tiebeam.reports.html.page import page_text
from tiebeam.reports.languages.catalogues import language_of
from tiebeam.reports.pdf.document import document_of
from tiebeam.reports.pdf.runs import Runs
from tiebeam.results.values import as_words

FIXTURES = Path(__file__).parents[2] / "fixtures"
QUICK = "ductile-wall", "panel"
# Text that bypasses the catalogue is not counted as lacking, but is sure to hold one of these. None is Croatian.
ENGLISH = re.compile(
    r"(?<![\w.`/-])(the|of|and|or|is|are|not|with|from|for|by|in|at|it|that|more|given|missing|fail|pass|findings?)(?![\w`/-])",
    re.IGNORECASE,
)
NO_TEXT = {"kind", "style", "columns", "shade", "status", "verdict", "anchor", "role", "name", "entity", "link", "of"}
WALL = {
    **{"id": "Wall 1.5", "construction": "confined", "t": "38 cm", "l": "4.4 m", "h": "3 m", "floors": "concrete"},
    **{"unit_material": "clay", "unit_group": 2, "f_b": "10 MPa", "mortar": "general", "f_m": "5 MPa"},
    **{"phi_inf": 1.0, "gamma_M": 2.5, "M_top": "0 kNm", "M_mid": "0 kNm", "M_bottom": "0 kNm"},
    "cases": [{"id": "Resistance", "situation": "persistent", "N_Ed": "477.5 kN"}],
}
MODEL = {"tiebeam": 1, "project": {"title": "Block 2.5"}, "scope": ["masonry.vertical.mid"], "masonry_walls": [WALL]}
OFFICE = """
entity: masonry_wall
checks:
  office.thick: {title: The wall is as thick as the office wants, clause: en1996-1-1 8.1.2, require: t > l / 20}
"""


def texts_in(data):
    """Without the subscripts of symbols, and the names of styles."""
    if isinstance(data, str):
        yield re.sub(r"<sub>[^<]*</sub>|<[^>]*>|&#160;|^(pass|fail)$", " ", data)
    elif isinstance(data, list) or (isinstance(data, dict) and data.get("style") != "sub"):
        parts = data if isinstance(data, list) else (part for key, part in data.items() if key not in NO_TEXT)
        for part in parts:
            yield from texts_in(part)


def shown(page):
    """The page's own text, and that of its calculation sheets."""
    root = html.fromstring(page)
    data = json.loads(zlib.decompress(base64.b64decode(root.get_element_by_id("data").text)))
    for element in root.xpath("//script | //style | //code | //sub"):
        element.drop_tree()
    return [
        *root.itertext(),
        *root.xpath("//@title | //@aria-label | //@placeholder"),
        *texts_in(data["worked"]["rows"]),
    ]


def catalogue(path, entries):
    path.write_text("".join(f'msgid "{key}"\nmsgstr "{text}"\n\n' for key, text in entries.items()), encoding="utf-8")
    return path


def page_of(model, folder, lang, **options):
    tiebeam.check(model, **options).write(folder / "report.html", lang=lang)
    return " ".join(" ".join(shown((folder / "report.html").read_text(encoding="utf-8"))).split())


def test_the_croatian_catalogue_has_every_phrase():
    found = untranslated("hr")
    assert found.phrases > 6000
    assert found.lacking == 0, f"run: tiebeam translations hr -o languages/hr.po\n{found.catalogue[:3000]}"


@pytest.mark.parametrize(
    "fixture",
    [
        pytest.param(path.parent.name, marks=[] if path.parent.name in QUICK else [pytest.mark.thorough])
        for path in sorted(FIXTURES.glob("*/model.yaml"))
    ],
)
def test_nothing_in_a_fixtures_reports_stays_english(fixture, few_sheets):
    assessment, language = tiebeam.check(FIXTURES / fixture / "model.yaml")._assessment, language_of("hr")
    with speaking(language):
        texts = shown(page_text(assessment))
        texts += texts_in(json.loads(json.dumps(document_of(assessment), default=Runs().of)))
    assert language.lacking == set()
    model = assessment.model
    ids = {name for entity in assessment.book.entities for name in assessment.elements(entity).ids}
    own = sorted({*model.project.values(), model.name, *ids, "The Concrete"}, key=len, reverse=True)
    theirs = re.compile("|".join(re.escape(text) for text in own if ENGLISH.search(text)))
    assert len(texts) > 300
    assert {text for text in texts if ENGLISH.search(theirs.sub("", text))} == set()


def test_figures_take_commas_and_clauses_and_users_text_keep_their_points(cli, tmp_path):
    (model := tmp_path / "model.yaml").write_text(yaml.safe_dump(MODEL))
    for folder, flags in ("en", []), ("hr", ["--lang", "hr"]):
        names = ["r.json", "r.csv", "r.txt", *(["r.pdf", "r.html"] if flags else [])]
        (tmp_path / folder).mkdir()
        outputs = [part for name in names for part in ("-o", tmp_path / folder / name)]
        assert cli("check", model, *outputs, *flags).code == 0
    for name in "r.json", "r.csv", "r.txt":
        assert (tmp_path / "en" / name).read_bytes() == (tmp_path / "hr" / name).read_bytes()
    pdf = " ".join(page.extract_text() for page in PdfReader(tmp_path / "hr/r.pdf").pages)
    for text in pdf, " ".join(shown((tmp_path / "hr/r.html").read_text(encoding="utf-8"))):
        text = " ".join(text.split())
        for wanted in "477,5 kN", "3,655", "Wall 1.5 / Resistance", "Block 2.5", "3.6.1.2(1)", "preveo jezični model":
            assert wanted in text
        assert not re.search(r"477\.5|3\.655|Wall 1,5|ostali na engleskom", text)


def test_numbers_in_a_list_are_parted_by_semicolons():
    with speaking(language_of("hr")):
        assert as_words([1.5, 2.0, 0.25]) == "[1,5; 2; 0,25]"
    assert as_words([1.5, 2.0, 0.25]) == "[1.5, 2, 0.25]"


def test_a_phrase_is_english_until_a_report_translates_its_parts():
    phrase = worded("{0} is outside {1} ({2})", "h.1", reference("Table 3.3"), worded("up to {0}", Digits("2.5 m")))
    assert phrase == "h.1 is outside Table 3.3 (up to 2.5 m)"
    croatian = language_of("hr").text(pickle.loads(pickle.dumps(phrase)))
    assert croatian == "h.1 je izvan područja koje daje tablica 3.3 (do 2,5 m)"
    assert language_of("hr").text(worded("{0} findings fail.", 1234)).endswith("1\u202f234.")


def test_a_findings_reason_is_plain_text_for_programs():
    reasons = [one.reason for one in tiebeam.check(FIXTURES / "panel/model.yaml").findings if one.reason]
    assert reasons
    assert {type(reason) for reason in reasons} == {str}


def test_a_later_catalogue_overrides_an_earlier_one(tmp_path):
    (tmp_path / "office/words").mkdir(parents=True)
    catalogue(tmp_path / "office/words/hr.po", {"Verdict": "Zaključak", "Checks": "Dokazi"})
    named = catalogue(tmp_path / "hr.po", {"Checks": "Kontrole"})
    language = language_of(named, [tmp_path / "office"])
    assert list(map(language.phrase, ["Findings", "Verdict", "Checks"])) == ["Nalazi", "Zaključak", "Kontrole"]


@pytest.mark.thorough
def test_an_office_adds_to_the_catalogue_in_its_rules(cli, tmp_path):
    (rules := tmp_path / "office").mkdir()
    (rules / "thick.yaml").write_text(OFFICE)
    model = MODEL | {"scope": ["office"]}
    text = page_of(model, tmp_path, "hr", rules=rules)
    assert "as thick as the office wants" in text
    assert "ostali na engleskom: 1." in text

    catalogue(rules / "hr.po", {"Verdict": "Zaključak", "An old title": "Stari naslov"})
    assert cli("translations", "hr", "--rules", rules, "-o", rules / "hr.po").code == 1
    started = (rules / "hr.po").read_text(encoding="utf-8")
    assert re.findall(r'^msgid "(.+)"', started, re.MULTILINE) == [
        "Verdict",
        "The wall is as thick as the office wants",
    ]
    assert '#~ msgstr "Stari naslov"' in started

    (rules / "hr.po").write_text(started.replace('wants"\nmsgstr ""', 'wants"\nmsgstr "Zid je <b>debeo</b>"'), "utf-8")
    text = page_of(model, tmp_path, "hr", rules=rules)
    assert all(words in text for words in ("Zid je <b>debeo</b>", "Zaključak", "uzeti su iz hr.po", "Nije provjereno"))
    assert "na engleskom" not in text


def test_a_new_language_begins_with_a_few_phrases(tmp_path):
    german = catalogue(tmp_path / "de.po", {"Verdict": "Ergebnis", "Findings": ""})
    german.write_text(german.read_text() + '#, fuzzy\nmsgid "Checks"\nmsgstr "Schecks"\n')
    text = page_of(MODEL, tmp_path, german)
    assert all(words in text for words in ("Ergebnis", "Findings", "477,5 kN", "have no translation, and stand in"))
    assert "Schecks" not in text
    assert "model-translated" not in text


@pytest.mark.parametrize(
    ("lang", "content", "cause"),
    [
        ("croatian", None, "'croatian' is not the code of a language"),
        ("de", None, "there is no catalogue de.po: Tiebeam has en, hr"),
        ("de.po", None, "de.po: no such catalogue"),
        ("de.po", 'msgid "Verdict"\nErgebnis\n', "de.po:2: expected msgid"),
        ("de.po", '\nmsgid "Page {0} of {1}"\nmsgstr "Seite {0}"\n', "de.po:2: the translation of .* needs {0} {1}"),
    ],
)
def test_a_bad_language_is_refused_before_anything_is_written(tmp_path, monkeypatch, lang, content, cause):
    monkeypatch.chdir(tmp_path)
    if content:
        Path(lang).write_text(content)
    with pytest.raises(tiebeam.TiebeamError, match=cause.replace("{", r"\{")):
        tiebeam.check(MODEL).write("r.json", "r.html", lang=lang)
    assert not list(tmp_path.glob("r.*"))
