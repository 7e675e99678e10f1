"""Credit for options and ranges, units to type, lists graded as one, and scores: on the site, on paper, in an LMS."""

import io
import re
import shutil
import sqlite3
import zipfile
from contextlib import closing
from itertools import product
from pathlib import Path

import pytest
from lxml import etree
from msgspec import to_builtins
from pypdf import PdfReader

from drillsheet.bank.course.course import load_course
from drillsheet.diagnostics import Report
from drillsheet.marking.desk.expected import expected
from drillsheet.marking.entries import Decision
from drillsheet.questions.grade import grade
from drillsheet.questions.prepared import prepare
from tests.support import lms
from tests.support.banks import bank_of, choice, part, read
from tests.support.commands import drillsheet, edit
from tests.support.desk import Client, served
from tests.support.marking import print_exam, write_table
from tests.support.problems import errors_of
from tests.support.twin import graded_in_browser

COURSE = Path(__file__).parent / "credit-course"
QUESTIONS = prepare(load_course(COURSE, Report()), Report())
FIRST = {name: question.instance("en", 1) for name, question in QUESTIONS.items()}
PLAN = f"format: 1\ntitle: Credit\nexam: true\nsections:\n  - questions: [{', '.join(QUESTIONS)}]\n"
N = int(FIRST["examples"].variant.values["n"])


def ticks(*ticked):
    return [at in ticked for at in range(4)]


CASES = [
    ("capital", {"answer": ticks(0)}, "right", 1, None),
    ("capital", {"answer": ticks(1)}, "wrong", 0.5, None),
    ("capital", {"answer": ticks(2)}, "wrong", 1 / 3, None),
    ("capital", {"answer": ticks(3)}, "wrong", 0, None),
    ("capital", {"answer": ticks(0, 1)}, "wrong", 0, None),
    ("metals", {"answer": ticks(0, 1)}, "right", 1, None),
    ("metals", {"answer": ticks(0, 1, 2)}, "right", 1, None),
    ("metals", {"answer": ticks(0, 3)}, "wrong", 0.2, None),
    ("metals", {"answer": ticks(1, 3)}, "wrong", 0, None),
    ("trip", {"legal": ticks(0)[:3]}, "right", 1, None),
    ("trip", {"legal": ticks(1)[:3]}, "wrong", 0, None),
    ("trip", {"legal": ticks(2)[:3]}, "wrong", 0.25, None),
    ("trip", {"legal": ticks(0, 2)[:3]}, "wrong", 0, None),
    ("trip", {"v": ["6 m/s"], "legal": ticks(1)[:3]}, "follow-through", 1, "follow_through"),
    ("force", {"true_of": ticks(0, 1)[:3]}, "right", 1, None),
    ("force", {"true_of": ticks(1, 2)[:3]}, "wrong", 0.5, None),
    *(("trip", {"v": [text]}, "right", 1, None) for text in ("61.7 m/s", "222 km/h", "v = 61,7 ms⁻¹", "2*30.85 m/s")),
    *(("trip", {"v": [text]}, "mistake", 0.8, "unit_missing") for text in ("61.7", "1234/20", "2*30.85")),
    *(("trip", {"v": [text]}, "mistake", 0.8, "unit_unfit") for text in ("61.7 m", "61.7m/s²", "61.7 €", "61.7 [s]")),
    ("trip", {"v": ["222"]}, "wrong", 0, "unit_missing"),
    ("trip", {"v": ["61.7 km/h"]}, "wrong", 0, None),
    ("trip", {"v": ["123.4 m/s"]}, "mistake", 0.5, None),
    ("trip", {"v": ["123.4"]}, "mistake", 0.4, "unit_missing"),
    ("trip", {"v": ["61.7 blips"]}, "unreadable", 0, "unit_unknown"),
    ("trip", {"v": ["50"], "far": ["5000"]}, "follow-through", 1, "follow_through"),
    ("trip", {"far": ["6175"]}, "right", 1, None),
    *(("trip", {"far": [text]}, "mistake", 0.8, None) for text in ("6176", "6200", "5861.5", "6.4 km")),
    ("trip", {"far": ["5861"]}, "wrong", 0, None),
    ("trip", {"v": ["50 m/s"], "far": ["5200"]}, "mistake", 0.8, None),
    *(("force", {"parts": typed}, "right", 1, None) for typed in (["30 N", "0.04 kN"], ["0.03", "0.04 kN"])),
    ("force", {"parts": ["30.5", "40 N"]}, "right", 1, None),
    ("force", {"parts": ["30.4", "40.4 N"]}, "wrong", 0, None),
    ("force", {"parts": ["30 N", "40"]}, "mistake", 0.5, "unit_missing"),
    ("force", {"parts": ["30", "40 kg"]}, "mistake", 0.5, "unit_unfit"),
    ("force", {"parts": ["40", "30"]}, "mistake", 0.2, "unit_missing"),
    ("force", {"parts": ["30", "40 blips"]}, "unreadable", 0, "unit_unknown"),
    ("force", {"parts": ["30 N", ""]}, "unreadable", 0, "blank"),
    ("force", {"doubled": ["60", "70"]}, "wrong", 0, None),
    ("force", {"doubled": ["0", "0"]}, "wrong", 0, None),
    ("force", {"parts": ["20", "45 N"], "doubled": ["40", "90"]}, "follow-through", 1, "follow_through"),
    ("examples", {"multiple": [str(1000 * N)]}, "right", 1, None),
    ("examples", {"multiple": [str(2 * N)]}, "wrong", 0.5, None),
    ("examples", {"multiple": [str(40 * N + 1)]}, "wrong", 0, None),
    ("examples", {"multiple": ["many"]}, "unreadable", 0, "not_a_number"),
    ("examples", {"sides": ["50 cm", "4"]}, "right", 1, None),
    ("examples", {"sides": ["-1", "-2"]}, "wrong", 0, None),
    ("examples", {"sides": ["1"]}, "unreadable", 0, "blank"),
    ("trip", {"v": ["61.7·m"]}, "mistake", 0.8, "unit_unfit"),
    *(("force", {"parts": [first, "40 N"]}, "right", 1, None) for first in ("30.", "(30)", "30,")),
    ("wheel", {"speeds": ["50", "25", "0 rev/s"]}, "right", 1, None),
    ("wheel", {"speeds": ["314 rad/s", "157 rad/s", "0"]}, "right", 1, None),
    ("wheel", {"speeds": ["314", "157", "0"]}, "mistake", 0.9, "unit_missing"),
    ("wheel", {"speeds": ["314", "157 rad/s", ""]}, "unreadable", 2 / 3, "blank"),
    *(("wheel", {"angle": [text]}, "right", 1, None) for text in ("90° - 30°", "2*30°", "pi/3 rad")),
    *(("wheel", {"angle": [text]}, "mistake", 0.8, "unit_missing") for text in ("2*30", "120*sin(30°)")),
    # The student types 15.3, but calculates on with the unrounded 15.27.
    ("wheel", {"a": ["20.1", "15.3"], "gap": ["1.27"]}, "follow-through", 1, "follow_through"),
    ("wheel", {"a": ["20.1", "15.3"], "gap": ["1.6"]}, "wrong", 0, None),
    ("wheel", {"guess": ["0.1"]}, "wrong", 0.7, None),
    ("nearly", {"answer": ticks(1)[:3]}, "wrong", 0.455, None),
]


def test_both_twins_give_these_verdicts(credit_site):
    theirs = graded_in_browser(credit_site / "en", [(name, 1, given) for name, given, *_ in CASES])
    for (name, given, verdict, credit, note), outcome in zip(CASES, theirs, strict=True):
        last = [*given][-1]
        for mark in (to_builtins(grade(FIRST[name], given).marks[last]), outcome["marks"][last]):
            assert (mark["verdict"], mark["credit"]) == (verdict, pytest.approx(credit)), given
            assert (mark.get("note") or {}).get("key") == (note and f"grading.{note}"), given


@pytest.mark.parametrize("lang", ["en", "de"])
@pytest.mark.parametrize("name", QUESTIONS)
def test_the_key_as_it_is_printed_earns_all_points(name, lang):
    instance = QUESTIONS[name].instance(lang, 1)
    outcome = grade(instance, {one.name: one.field.samples(instance.of(one)).right for one in instance.view.parts})
    assert outcome.earned == outcome.points


def test_moodle_gets_the_same_credits_and_the_export_lists_its_losses():
    content, done = lms.exported("moodle", COURSE, "--variants", 1, "--lang", "en")
    questions = lms.moodle_questions(content)
    fractions = [[one.get("fraction") for one in questions[name, 1].iter("answer")] for name in list(QUESTIONS)[:3]]
    assert fractions == [["100", "50", "33.33333", "0"], ["70", "30", "0", "-50"], ["50", "50", "-100"]]
    _, far, legal = lms.gaps_in(questions["trip", 1])
    assert [far.match(value).percent for value in (6175, 6176, 6200, 5862, 5855)] == [100, 80, 80, 80, 0]
    assert [one.percent for one in legal.answers] == [100, 0, 25]
    assert len(lms.gaps_in(questions["examples", 1])) == 1
    for loss in (
        "others give way to the usual score (odd-shares, nearly)",
        "shown beside the field, and costs nothing (trip, force, wheel)",
        "and has the whole tolerance (force, wheel)",
        "parts with a 'score' are shown and solved, but earn no points (examples, wheel)",
    ):
        assert loss in done.out + done.err


def test_moodles_feedback_promises_no_credit_that_moodle_does_not_give():
    questions = lms.moodle_questions(lms.exported("moodle", COURSE, "--variants", 1, "--lang", "en")[0])
    texts = {name: etree.tostring(question, encoding="unicode") for (name, _), question in questions.items()}
    assert [one.get("fraction") for one in questions["nearly", 1].iter("answer")] == ["100", "0", "50"]
    assert set(re.findall(r"earns ([0-9.]+)", texts["nearly"])) == {"50"}
    assert "That says too little." in texts["nearly"]
    assert not any("A tick here" in texts[name] for name in ("odd-shares", "force"))


def test_qti_scores_options_and_ranges_as_the_site_does():
    items = lms.qti_items(lms.exported("qti", COURSE, "--variants", 1, "--lang", "en")[0])
    for name, count in (("metals", 4), ("odd-shares", 3)):
        for ticked in filter(any, product((True, False), repeat=count)):
            chosen = [f"option{at}" for at, tick in enumerate(ticked, 1) if tick]
            score = lms.process(items[name, 1], {"RESPONSE_1": chosen})["SCORE"]
            assert score == pytest.approx(grade(FIRST[name], {"answer": ticked}).earned)
    scores = [lms.process(items["capital", 1], {"RESPONSE_1": f"option{at}"})["SCORE"] for at in (1, 2, 3, 4)]
    assert scores == pytest.approx([1, 0.5, 1 / 3, 0])
    scores = [lms.process(items["trip", 1], {"RESPONSE_2": value})["SCORE"] for value in (6170, 6200, 5000)]
    assert scores == pytest.approx([1, 0.8, 0])


def test_neither_a_card_nor_the_terminal_gives_the_unit_away():
    with zipfile.ZipFile(io.BytesIO(lms.exported("anki", COURSE, "--lang", "en", "--question", "trip")[0])) as package:
        collection = package.read("collection.anki2")
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(collection)
        ((fields,),) = database.execute("select flds from notes")
    _, front, _, back, *_ = map(lms.seen, fields.split("\x1f"))
    shown = drillsheet("show", "trip", "--no-solution", "--lang", "en", "--course", COURSE).out
    assert all("(with unit)" in task and "m/s" not in task for task in (front, shown))
    assert "± 308.5 m, for 80 % of the points" in back


def test_paper_tells_the_marker_what_earns_how_much(tmp_path):
    run = print_exam(tmp_path, COURSE, plan=PLAN)
    rows = {row["label"]: row for row in run.rows("key.csv") if row["sheet"] == "1"}
    assert [rows[label]["mistakes"] for label in ("1", "2", "4b")] == [
        "B (50 %) | C (33.33 %)",
        "A (70 %) | B (30 %) | C (0 %)",
        "6170 ± 308.5 (80 %)",
    ]
    assert [rows[label]["low"] for label in ("4b", "5a", "6a")] == ["6165", "", ""]
    sheet, solution = (
        " ".join(" ".join(page.extract_text() for page in PdfReader(run.folder / name).pages).split())
        for name in ("sheet-001.pdf", "solution-001.pdf")
    )
    assert (sheet.count("(with unit)"), re.findall(r"m/s(?!2)|rad", sheet.replace("\u2060", ""))) == (4, [])
    for words in ("earns 50 %", "costs no points", "unfit unit costs 20 %", "all points or none", "mod(multiple, n)"):
        assert words in solution
    assert "± (15.71 rad/s; 7.854 rad/s; 0 rad/s)" in expected(FIRST["wheel"], {})[0].mistakes[0][0].replace(
        "\xa0", " "
    )
    speed, far, _ = expected(FIRST["trip"], {})
    assert ("costs 20 %" in speed.also[0], "± 308.5" in far.mistakes[0][0]) == (True, True)
    assert [line for line, _ in expected(FIRST["capital"], {})[0].mistakes] == ["B:", "C:"]


def test_an_exam_is_marked_by_the_same_rules(tmp_path):
    run = print_exam(tmp_path, COURSE, plan=PLAN)
    answers = {"1": "B", "2": "A D", "4a": "61.7", "4b": "6300", "5a": "30; 40 N", "5b": "60; 70", "6b": "1; 2"}
    done = run.mark("--answers", write_table(tmp_path / "answers.csv", [{"sheet": 1} | answers]))
    assert done.status == 0, done.err
    parts = run.marks()[0].parts
    assert [parts[label].points for label in answers] == pytest.approx([0.5, 0.2, 0.8, 0.8, 1, 0, 1])


def test_the_desk_shows_each_part_and_the_feedback_names_each_cause(tmp_path):
    run = print_exam(tmp_path, COURSE, plan=PLAN)
    with served(run) as url:
        desk = Client(url)
        pages = {label: desk.get("mark", sheet=1, label=label) for label in run.key(1)}
        assert {page.status for page in pages.values()} == {200}
        assert all("unit" in pages[label].find("//input[@name='answer']/@placeholder")[0] for label in ("4a", "5a"))
        assert pages["4a"].find("//*[@data-key='i']")
        desk.do("type_answer", 1, "4a", answer="123.4")
        assert "The speed is constant. The unit is missing." in desk.get("mark", sheet=1, label="4a").text()
    assert run.marks()[0].parts["4a"].points == pytest.approx(0.4)
    assert run.mark().status == 0
    feedback = " ".join(PdfReader(run.folder / "results" / "feedback-001.pdf").pages[0].extract_text().split())
    assert "The speed is constant. The unit is missing." in feedback


def test_a_rekey_warns_of_a_verdict_given_under_another_score_or_tolerance(tmp_path):
    course = shutil.copytree(COURSE, tmp_path / "course")
    run = print_exam(tmp_path, course, plan=PLAN)
    run.log.append(Decision(1, label, verdict="wrong") for label in ("5b", "6a", "6b"))
    edit(course / "questions" / "credit.yml", "multiple > 100", "multiple > 50")
    edit(course / "questions" / "credit.yml", "formula: 2 * parts", "formula: 2 * parts\n        tolerance: 5 %")
    warning = run.mark("--rekey", "--course", course).err
    assert [label in warning for label in ("5b", "6a", "6b")] == [True, True, False]


@pytest.mark.parametrize(
    ("name", "cell", "points"),
    [
        ("capital", "B", 0.5),
        ("capital", "A B", 0),
        ("capital", "B C", 0),
        ("force", "(30; 40) N", 1),
        ("force", "30; 40", 0.5),
    ],
)
def test_an_answer_copied_from_paper_earns_the_same(name, cell, points):
    instance, first = FIRST[name], FIRST[name].view.parts[0]
    assert grade(instance, {first.name: first.field.read_cell(cell, instance.of(first))}).earned == points


@pytest.mark.parametrize(
    ("bank", "cause"),
    [
        (choice("single: true\noptions: [{right: A, credit: 50 %}, {wrong: B}]"), "only a wrong option can have"),
        (choice("single: true\noptions: [{right: A}, {wrong: B, credit: -50 %}]"), "from 0 % to below 100 %"),
        (choice("options: [{right: A}, {wrong: B, credit: 50 %}]"), "a wrong option has the credit 50 %"),
        (choice("options: [{right: A, credit: 70 %}, {right: B}]"), "earn 120 % together"),
        (choice("options: [{right: A}, {wrong: B, credit: 0.5}]"), "a percentage from -100 to 100"),
        (choice("show: 2\noptions: [{right: A}, {wrong: B, credit: 0 %}, {wrong: C}]"), "all options to be shown"),
        (bank_of("kprim", "options: [{right: A, credit: 5 %}, {wrong: B}, {wrong: C}, {wrong: D}]"), "of a kprim"),
        (part("unit_penalty: 0 %"), "from 1 to 100"),
        (part("unit_penalty: 10 %, options: 4"), "no meaning beside 'unit_penalty'"),
        (part("score: y > 0, tolerance: 1"), "no meaning beside 'score'"),
        (part("together: true, up_to: order"), "no meaning beside 'together'"),
        (part("kind: probability, mistakes: [{formula: x, say: S, tolerance: 1}]"), "a typed number or count"),
    ],
    ids=lambda value: "" if "\n" in value else value,
)
def test_an_invalid_credit_or_combination_of_keys_is_an_error(bank, cause):
    (message,) = read(bank)[1]
    assert cause in message


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ("y: {prompt: P, formula: x, unit_penalty: 10 %}", "needs a unit to type"),
        ("y: {prompt: P, formula: x, together: true}", "needs a list or a matrix"),
        ("y: {prompt: P, formula: x, score: y > 5}", "does not earn all points"),
        ("y: {prompt: P, formula: x, score: 'if(y == x, 100, 50)'}", "earns more than all points"),
        (
            "y: {prompt: P, formula: 'x * 1 [K]', unit: °C, tolerance: 1, "
            "mistakes: [{formula: y, tolerance: 5 %, say: S}]}",
            "where a share of it means nothing",
        ),
        ("y: {prompt: P, formula: x, score: x > 0}", "does not depend on the answer"),
        ("y: {prompt: P, formula: '[x, x]', score: y > 0}", "must be one condition"),
        ("y: {prompt: P, formula: x, score: y > 0}, z: {prompt: P, formula: 2 * y}", "many right answers"),
        ("y: {prompt: P, formula: x, score: y < z}, z: {prompt: P, formula: 2 * x}", "cannot use the part 'z'"),
    ],
)
def test_a_part_that_cannot_be_graded_fairly_is_an_error(parts, cause):
    (message,) = errors_of(f"given: {{x: {{from: 1, to: 9}}}}\nask: {{{parts}}}")
    assert cause in message
