import csv
import random
import re
from pathlib import Path

import numpy as np
import pytest
import yaml

from drillsheet.grading.follow_through import Targets
from drillsheet.grading.marks import Note
from drillsheet.grading.number import grade_number
from drillsheet.grading.rule import Rule, accepted_range, is_right
from drillsheet.resources import TEMPLATES
from drillsheet.values.formatting import NumberStyle, default_digits, quantity_text
from drillsheet.values.units import ONE, UNITS
from tests.support.twin import in_typescript

STYLES = {"de": NumberStyle("de", ","), "en": NumberStyle("en", ".")}
with (Path(__file__).parents[1] / "vectors" / "typed-answers.tsv").open(encoding="utf-8", newline="") as file:
    ROWS = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
TYPED = [(row["typed"], Rule(row["kind"], UNITS.parse(row["unit"])), float(row["answer"]), row["lang"]) for row in ROWS]


def in_python(typed, rule, answer, lang="de"):
    return grade_number(typed, rule, Targets(answer), STYLES[lang]).mark


def assert_twins_agree(cases):
    theirs = in_typescript(
        {"grading/number.ts": "gradeNumber"},
        """([typed, rule, answer, style]) =>
            gradeNumber(typed, rule, {answer, also: [], own: [], mistakes: []}, style).mark""",
        [[typed, rule.to_json(), x, {"lang": lang, "decimal": STYLES[lang].decimal}] for typed, rule, x, lang in cases],
    )
    ours = [in_python(*case) for case in cases]
    for case, mark, twin in zip(cases, ours, theirs, strict=True):
        note = Note(**twin["note"]) if "note" in twin else None
        assert (twin["verdict"], note, twin.get("read")) == (mark.verdict, mark.note, mark.read), case
    return ours


def random_answers(count):
    rng = random.Random(6)
    for _ in range(count):
        if rng.random() < 0.5:
            unit, share = UNITS.parse(rng.choice(["", "%", "ppm"])), 10 ** -rng.uniform(0, 7)
            yield Rule("probability", unit), rng.choice([share, 1 - share]) / unit.factor
        else:
            unit = UNITS.parse(rng.choice(["", "h", "1e-5/h", "FIT", "°C"]))
            yield Rule("number", unit), rng.choice([1, -1]) * 10 ** rng.uniform(-12, 12)


@pytest.mark.parametrize(("case", "row"), [*zip(TYPED, ROWS, strict=True)], ids=[row["typed"] for row in ROWS])
def test_a_typed_answer_gets_its_verdict(case, row):
    assert in_python(*case).verdict == row["result"], row["why"]


def test_the_browser_gives_typed_answers_the_same_verdicts_and_every_note_has_its_words():
    notes = [mark.note for mark in assert_twins_agree(TYPED) if mark.note]
    for lang in STYLES:
        words = yaml.safe_load((TEMPLATES / "locales" / lang / "grading.yml").read_text(encoding="utf-8"))
        for note in notes:
            assert set(re.findall(r"{(\w+)}", words[note.key.removeprefix("grading.")])) == set(note.values), note


def test_the_printed_answer_is_right_in_both_twins():
    cases = [
        (quantity_text(x, rule.unit, STYLES[lang], default_digits(x, rule.unit)), rule, x, lang)
        for rule, x in random_answers(400)
        for lang in STYLES
    ]
    assert {mark.verdict for mark in assert_twins_agree(cases)} == {"right"}


def test_the_twins_agree_near_the_edges():
    rng = random.Random(7)
    cases = [
        (f"{x * rng.choice([1, 1, 0.99, 1.01, 1.0101, 100, 0.01, 1.3]):.{rng.randint(0, 7)}e}", rule, x, "en")
        for rule, x in random_answers(1200)
    ]
    verdicts = {mark.verdict for mark in assert_twins_agree(cases)}
    assert verdicts == {"right", "wrong", "mistake", "imprecise", "unreadable"}


def test_the_question_whether_per_cent_is_meant_names_both_readings():
    assert in_python("82,9", Rule("probability"), 0.829).note.values == {"read": "82,9", "other": "82,9\u00a0%"}
    in_percent = Rule("probability", UNITS.parse("%"))
    assert in_python("0,0123", in_percent, 1.23).note.values == {"read": "0,0123\u00a0%", "other": "0,0123"}


@pytest.mark.parametrize(
    ("rule", "answer", "low", "high"),
    [
        (Rule(), -200, -202, -198),
        (Rule(relative=0.02), 200, 196, 204),
        (Rule(absolute=0.5), 200, 199.5, 200.5),
        (Rule(relative=0.02, absolute=0.5), 0, -0.5, 0.5),
        (Rule(relative=0.02, absolute=0.5), 200, 196, 204),
        (Rule("count", relative=0.01), 2302, 2302, 2302),
        (Rule("probability"), 0.9995, 0.999495, 0.999505),
        (Rule("probability", ONE, 0.001), 0.9504, 0.9503504, 0.9504496),
    ],
)
def test_the_edges_of_a_tolerance_are_right_and_nothing_beyond(rule, answer, low, high):
    assert accepted_range(answer, rule) == pytest.approx((low, high), rel=1e-12)
    typed = np.array([low - 1e-7, low, high, high + 1e-7])
    assert is_right(typed, 12, answer, rule).tolist() == [False, True, True, False]


def test_the_accepted_range_holds_the_right_roundings_of_a_probability():
    assert accepted_range(0.950504, Rule("probability"))[1] == 0.951
    assert not is_right(0.951, 3, 0.950504, Rule("probability", relative=0.001))


def test_nothing_is_right_for_an_undefined_answer():
    assert not is_right(np.array([0, np.inf, np.nan]), 4, np.array([np.nan, np.inf, np.nan]), Rule()).any()
