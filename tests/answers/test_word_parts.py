"""Choices, texts and open parts within a problem, and credit for a mistake: in grading, exports and marking."""

import html
import io
import re
import shutil
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import pytest
from msgspec import to_builtins

from drillsheet.bank.course.course import load_course
from drillsheet.diagnostics import InputError, Report
from drillsheet.document.nodes import Filling, Shown, Slot
from drillsheet.document.slots import slot_text
from drillsheet.marking.exam import Exam
from drillsheet.marking.recording import keys_of
from drillsheet.marking.rekeyed import RekeyedExam
from drillsheet.questions.grade import grade
from drillsheet.questions.prepared import prepare
from drillsheet.values.bases import Base
from drillsheet.values.formatting import NumberStyle
from drillsheet.values.units import UNITS
from tests.support import lms
from tests.support.marking import print_exam
from tests.support.twin import graded_in_browser, in_typescript

COURSE = Path(__file__).parent / "parts-course"
QUESTIONS = prepare(load_course(COURSE, Report()), Report())
PLAN = "format: 1\ntitle: Parts\nexam: true\nsections:\n  - questions: [bar, salt, why]\n"


def variant_of(question, holds):
    return next(one for n in range(1, 31) if holds((one := QUESTIONS[question].instance("en", n)).variant.values))


def ticks(count, *ticked):
    return [at in ticked for at in range(count)]


def option_of(instance, value):
    return instance.filling.shown["twice#options"].value.index(value)


def test_both_twins_give_these_verdicts(parts_site):
    bar = variant_of("bar", lambda values: values["N"] > 0)
    salt = variant_of("salt", lambda values: values["salt.name"] == "water")
    N, n = bar.variant.values["N"], int(salt.variant.values["n"])
    slip, right, negated = {"N": [str(-N)]}, option_of(bar, 2 * N), option_of(bar, -2 * N)
    other = min({0, 1, 2} - {right, negated})
    cases = [
        (bar, slip, "mistake", 0.5),
        (bar, {"state": ticks(3, 0)}, "right", 1),
        (bar, {"state": ticks(3, 1)}, "wrong", 0),
        (bar, {"state": ticks(3, 0, 1)}, "wrong", 0),
        (bar, slip | {"state": ticks(3, 1)}, "follow-through", 1),
        (bar, slip | {"state": ticks(3, 0)}, "right", 1),
        (bar, slip | {"state": ticks(3, 2)}, "wrong", 0),
        (bar, {"N": ["0"], "state": ticks(3, 2)}, "wrong", 0),
        (bar, {"facts": ticks(3, 1)}, "wrong", 0.5),
        (bar, {"facts": ticks(3, 0, 1, 2)}, "wrong", 0),
        (bar, slip | {"facts": ticks(3, 1)}, "follow-through", 1),
        (bar, {"twice": ticks(5, right)}, "right", 1),
        (bar, {"twice": ticks(5, negated)}, "mistake", 0.25),
        (bar, {"twice": ticks(5, other)}, "wrong", 0),
        (bar, slip | {"twice": ticks(5, negated)}, "follow-through", 1),
        (bar, {"twice": ticks(5, negated), "half": [str(-N / 2)]}, "follow-through", 1),
        *((salt, {"word": [text]}, "right", 1) for text in ("H2O", " H 2 O", "H₂O", "H_2O", "a*gas")),
        (salt, {"word": ["h2o"]}, "wrong", 0),
        (salt, {"word": ["water"]}, "mistake", 0.1),
        *((salt, {"b": [text]}, "right", 1) for text in (f"{n:b}", f"{n:012b}₂", f"0b{n:b}", " ".join(f"{n:b}"))),
        *((salt, {"h": [text]}, "right", 1) for text in (f"{n:x}", f"0x{n:X}", f"{n:04X}h")),
        (salt, {"b": ["102"]}, "unreadable", 0),
        (salt, {"h": [f"{n + 1:x}"]}, "wrong", 0),
        (salt, {"b": [f"{n + 1:b}"], "h": [f"{n + 1:x}"]}, "follow-through", 1),
    ]
    theirs = graded_in_browser(parts_site / "en", [(one.view.id, one.number, given) for one, given, *_ in cases])
    for (instance, given, *expected), outcome in zip(cases, theirs, strict=True):
        last = [*given][-1]
        for mark in (to_builtins(grade(instance, given).marks[last]), outcome["marks"][last]):
            assert [mark["verdict"], mark["credit"]] == expected, given


def test_both_twins_write_values_in_code_and_in_a_base_alike():
    values = [(1234567.0, None), (-0.5, None), (2e-7, None), (0.00001, None), (1 / 3, 4), (3e20, None), (True, None)]
    expected = ["1234567", "-0.5", "2e-7", "0.00001", "0.3333", "3e20", "true"]
    fillings = (Filling({"x": Shown(x, UNITS.parse("m"), digits)}, NumberStyle("de", ","), {}) for x, digits in values)
    assert [slot_text(Slot("x", in_code=True), filling) for filling in fillings] == expected
    in_code = "([value, digits]) => slotText({ name: 'x', inCode: true }, { shown: { x: { value, digits } } })"
    assert in_typescript({"document/slots.ts": "slotText"}, in_code, values) == expected
    bases = [
        ((2, 8), 5, "00000101"),
        ((2, 0), 0, "0"),
        ((16, 2), 4095, "FFF"),
        ((16, 0), -27, "-1B"),
        ((16, 0), 177, "B1"),
    ]
    assert [(Base(*base).digits(x), Base(*base).read(text)) for base, x, text in bases] == [(t, x) for _, x, t in bases]
    both = "([[radix, width], x, text]) => [digitsIn({ radix, width }, x), readIn({ radix, width }, text)]"
    assert in_typescript({"values/bases.ts": "digitsIn, readIn"}, both, bases) == [[t, x] for _, x, t in bases]


@pytest.mark.parametrize(("typed", "value"), [("0B", 11), ("0b1", 177), ("0x0b", 11), ("FFh", 255), ("G", None)])
def test_a_hexadecimal_b_is_a_digit(typed, value):
    assert Base(16).read(typed) == value


def test_moodle_gets_gaps_with_the_same_key_and_credit():
    content, done = lms.exported("moodle", COURSE, "--variants", 4)
    questions = lms.moodle_questions(content)
    for number in range(1, 5):
        values = QUESTIONS["bar"].instance("en", number).variant.values
        force, state, *facts, twice, _ = lms.gaps_in(questions["bar", number])
        assert force.match(-values["N"]).percent == 50
        assert [one.text for one in state.answers if one.percent] == ["tension" if values["N"] > 0 else "compression"]
        assert len(facts) == 3
        earning = {float(one.text.split()[0].replace("−", "-")): one.percent for one in twice.answers if one.percent}
        assert earning == {2 * values["N"]: 100, -2 * values["N"]: 25}
        word, bits, _ = lms.gaps_in(questions["salt", number])
        assert (word.kind, word.answers[1].text, word.answers[-1].percent) == ("SHORTANSWER_C", r"a \* gas", 10)
        n = int(QUESTIONS["salt"].instance("en", number).variant.values["n"])
        assert {f"{n:b}", f"{n:012b}"} <= {one.text for one in bits.answers}
        assert f"y = {n} << 2;" in html.unescape(questions["salt", number].findtext("questiontext/text"))
    assert "open parts of a problem are shown and solved, but earn no points (why)" in done.out + done.err


def test_qti_scores_as_the_site_does():
    items = lms.qti_items(lms.exported("qti", COURSE, "--variants", 2)[0])
    for (question, _), item in items.items():
        assert lms.process(item, lms.right_responses(item))["SCORE"] == {"bar": 5, "salt": 3, "why": 1}[question]
        choices = [one.get("identifier") for one in item.iter("{*}simpleChoice")]
        assert len(choices) == len(set(choices))
    bar, salt = (QUESTIONS[question].instance("en", 1) for question in ("bar", "salt"))
    N = bar.variant.values["N"]
    slips = {"RESPONSE_1": -N, "RESPONSE_4": f"part4option{option_of(bar, -2 * N) + 1}"}
    assert lms.process(items["bar", 1], slips)["SCORE"] == pytest.approx(0.75)
    named = {"RESPONSE_1": str(salt.variant.values["salt.name"])}
    assert lms.process(items["salt", 1], named)["SCORE"] == pytest.approx(0.1)


def test_an_anki_card_lists_the_options_in_front_and_the_key_behind():
    with zipfile.ZipFile(io.BytesIO(lms.exported("anki", COURSE)[0])) as package:
        collection = package.read("collection.anki2")
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(collection)
        bar, salt, _ = (
            [*map(lms.seen, fields.split("\x1f"))] for (fields,) in database.execute("select flds from notes")
        )
    N, n = QUESTIONS["bar"].pool.variant(1).values["N"], QUESTIONS["salt"].pool.variant(1).values["n"]
    assert "no load" in bar[1]
    assert f"✓ {'tension' if N > 0 else 'compression'}" in bar[3]
    assert f"{int(n):012b}₂" in salt[3]


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    return print_exam(tmp_path_factory.mktemp("parts"), COURSE, plan=PLAN)


def test_the_printed_key_earns_full_points_when_it_is_marked(run):
    exam = Exam(run.record)
    for sheet in (1, 2, 3):
        key = run.key(sheet)
        for number, points in ((1, 5), (2, 3)):
            instance = exam.instance(sheet, number - 1)
            cells = {part: key[f"{number}{letter}"] for letter, part in zip("abcde", range(points), strict=False)}
            parts = instance.view.parts
            read = {
                parts[at].name: parts[at].field.read_cell(text, instance.of(parts[at])) for at, text in cells.items()
            }
            assert grade(instance, read).earned == points
    assert re.fullmatch(r"('-)?\d+ \(50 %\)", run.rows("key.csv")[0]["mistakes"])


def test_a_rekey_keeps_the_numbers_that_were_printed_as_options(run, tmp_path):
    def rekeyed(formula):
        course = shutil.copytree(COURSE, tmp_path / str(len(formula)) / "course")
        bank = course / "questions" / "parts.yml"
        bank.write_text(bank.read_text().replace("formula: 2 * N", formula).replace("{formula: -2 * N", "{formula: N"))
        return RekeyedExam(Exam(run.record), print_exam(course.parent, course, plan=PLAN).record.course)

    before, after = Exam(run.record).instance(1, 0), rekeyed("formula: -2 * N").instance(1, 0)
    assert after.filling.shown["twice#options"].value == before.filling.shown["twice#options"].value
    assert keys_of(after)["twice"] == "ABCDE"[option_of(before, -2 * before.variant.values["N"])]
    with pytest.raises(InputError, match="sheet 1 offers no right option for 'twice'"):
        rekeyed("formula: 2000 * N")
