"""Every kind of answer, graded in Python and TypeScript on its own sample responses."""

from itertools import groupby
from pathlib import Path
from typing import get_args

import pytest
from msgspec import to_builtins
from msgspec.structs import replace

from drillsheet.answers.kinds import Field
from drillsheet.bank.course.course import load_course
from drillsheet.diagnostics import Report
from drillsheet.questions.grade import grade
from drillsheet.questions.grading_checks import check_key
from drillsheet.questions.prepared import prepare
from tests.support.twin import graded_in_browser

COURSE = load_course(Path(__file__).parents[1] / "every-type-course", Report())
IDS = [one.id for one in COURSE.questions.values() if one.public and one.type != "calculator"]
QUESTIONS = prepare(COURSE, Report(), IDS)
PARTS = prepare(load_course(Path(__file__).parent / "parts-course", Report()), Report())
INSTANCES = [one.instance("en", number) for one in (QUESTIONS | PARTS).values() for number in (1, 2, 3)]


def samples(which):
    for instance in INSTANCES:
        for part in instance.view.parts:
            if (response := getattr(part.field.samples(instance.of(part)), which)) is not None:
                yield instance, part, response


def summary(earned, marks):
    return round(earned, 9), {name: (mark["verdict"], round(mark["credit"], 9)) for name, mark in marks.items()}


@pytest.fixture(scope="module")
def graded(every_type_site, parts_site):
    """Grades pairs of an instance and its responses, and asserts that the browser agrees."""

    def in_both(cases):
        ours = [grade(*case) for case in cases]
        theirs = []
        for is_parts, group in groupby(cases, lambda case: case[0].view.id in PARTS):
            site = parts_site if is_parts else every_type_site
            theirs += graded_in_browser(site / "en", [(one.view.id, one.number, given) for one, given in group])
        assert [summary(one["earned"], one["marks"]) for one in theirs] == [
            summary(one.earned, to_builtins(one.marks)) for one in ours
        ]
        return ours

    return in_both


@pytest.mark.parametrize(
    ("which", "verdicts"), [("right", {"right"}), ("wrong", {"wrong", "mistake"}), ("unreadable", {"unreadable"})]
)
def test_sample_responses_get_their_verdicts(graded, which, verdicts):
    cases = list(samples(which))
    outcomes = graded([(instance, {part.name: response}) for instance, part, response in cases])
    for (_, part, _), outcome in zip(cases, outcomes, strict=True):
        assert list(outcome.marks) == [part.name]
        assert outcome.marks[part.name].verdict in verdicts
        assert (outcome.earned == part.points) == (which == "right")
    kinds = {type(part.field) for _, part, _ in cases}
    assert kinds == set(get_args(Field)) or (which == "unreadable" and len(kinds) >= 3)


def test_a_whole_question_earns_all_its_points_and_a_blank_one_none(graded):
    keys = [{part.name: part.field.samples(one.of(part)).right for part in one.view.parts} for one in INSTANCES]
    assert all(one.earned == one.points > 0 for one in graded(list(zip(INSTANCES, keys, strict=True))))
    assert all(one.earned == 0 and not one.marks for one in graded([(one, {}) for one in INSTANCES]))


def test_a_question_is_graded_with_follow_through(graded):
    instance = QUESTIONS["rectangle"].instance("en", 1)
    half = instance.variant.values["A"] / 2
    (outcome,) = graded([(instance, {"s": [f"{half**0.5:.4f}"], "A": [f"{half:.1f}"]})])
    assert {name: mark.verdict for name, mark in outcome.marks.items()} == {"A": "mistake", "s": "follow-through"}
    assert (outcome.earned, outcome.points) == (2, 5)


@pytest.mark.parametrize(
    ("question", "response", "earned"),
    [
        ("corners", lambda right: [right[0], right[1], None, right[0]], 0.5),
        ("sizes", lambda right: [1, 0, 2, 3], 0),
        ("sizes", lambda right: right[:3], 0),
        ("why-round", lambda right: {**right, "met": [True, False]}, 0.5),
        ("triangles", lambda right: [None, *right[1:]], 1),
    ],
)
def test_a_response_that_is_partly_right_earns_its_share(graded, question, response, earned):
    instance = QUESTIONS[question].instance("en", 1)
    (part,) = instance.view.parts
    (outcome,) = graded([(instance, {part.name: response(part.field.samples(instance.of(part)).right)})])
    assert outcome.earned == earned


def test_check_warns_of_a_key_that_is_not_graded_right():
    question, report = QUESTIONS["rectangle"], Report()
    check_key(question, "en", report)
    assert report.diagnostics == []
    area, side, *_ = question.views["en"].parts
    in_wrong_unit = replace(area, field=replace(area.field, key=replace(area.field.key, rule=side.field.key.rule)))
    check_key(replace(question, views={"en": replace(question.views["en"], parts=(in_wrong_unit,))}), "en", report)
    (warning,) = report.diagnostics
    assert "to 'A' in rectangle is not graded right" in warning.cause
