"""What an LMS accepts is what our grader accepts."""

import math
import random
from functools import cache

import pytest

from drillsheet.answers.choice import ChoiceField
from drillsheet.answers.computed import ComputedField
from drillsheet.answers.yes_no import grade_yes_no
from drillsheet.bank.course.course import load_course
from drillsheet.diagnostics import Report
from drillsheet.document.nodes import Slot
from drillsheet.document.slots import slot_text
from drillsheet.exports.gaps import SLACK, whole_weights
from drillsheet.grading.marks import with_credits
from drillsheet.grading.number import Targets, grade_number
from drillsheet.grading.rule import EXACT_KINDS, tolerance
from drillsheet.questions.prepared import prepare
from drillsheet.values.formatting import NumberStyle
from drillsheet.values.reading import read_quantity
from drillsheet.values.rounding import round_significant
from drillsheet.values.value import cells, shape_of
from tests.support.lms import COURSES, gaps_in, moodle_questions, process, qti_items, whole

ENGLISH = NumberStyle("en", ".")


def item_of(value, index):
    return float(value[index] if isinstance(value, tuple) else value)


@cache
def fields(name):
    """For each number to type: its question and variant, its place among their gaps, and what we know of it."""
    folder, lang, variants = COURSES[name]
    course = load_course(folder, Report())
    ids = [one.id for one in course.questions.values() if one.type == "problem" and one.public]
    found = []
    for question in prepare(course, Report(), ids, max(variants, course.variants), [lang]).values():
        for number in range(1, min(variants, question.size) + 1):
            instance, place = question.instance(lang, number), 0
            for part in instance.view.parts:
                if not isinstance(part.field, ComputedField):
                    # A single choice has one gap.
                    place += isinstance(part.field, ChoiceField)
                    continue
                variant, rule = instance.variant, part.field.key.rule
                value = variant.values[part.name]
                for index in range(len(cells(value))):
                    answer = item_of(value, index)
                    text = slot_text(Slot(part.name, index), instance.filling)
                    is_number = rule.kind != "yes-no"
                    printed = (
                        read_quantity(text, rule.unit, instance.filling.style, course.units) if is_number else None
                    )
                    also, mistakes = (
                        [item for one in values.get(part.name, ()) if math.isfinite(item := item_of(one, index))]
                        for values in (variant.also, variant.mistakes)
                    )
                    targets = Targets(answer, also, mistakes=[[one] for one in mistakes].copy)
                    listed = zip(
                        question.question.ask[part.name].mistakes, variant.mistakes.get(part.name, ()), strict=True
                    )
                    credits = [one.credit for one, made in listed if math.isfinite(item_of(made, index))]
                    shown, is_list = printed.value if is_number else answer, bool(shape_of(value))
                    found.append(((question.id, number), place, rule, targets, credits, shown, is_list))
                    place += 1
    assert found
    return found


@cache
def marker(form, name):
    """A function that gives the share that a value earns in a gap. It takes yes and no as 1 and 0."""
    if form == "moodle":
        gaps = {key: gaps_in(question) for key, question in moodle_questions(whole(form, name)).items()}

        def share(key, place, value):
            gap = gaps[key][place]
            return (gap.match(value) if gap.kind == "NUMERICAL" else gap.answers[not value]).percent / 100

        return share
    items = qti_items(whole(form, name))

    def earned(key, place, value):
        response = f"RESPONSE_{place + 1}"
        choices = items[key].findall(f".//{{*}}choiceInteraction[@responseIdentifier='{response}']/*")
        typed = choices[not value].get("identifier") if choices else value
        return process(items[key], {response: typed})[f"SHARE_{response}"]

    return earned


def ours(text, rule, targets, credits):
    graded = grade_yes_no(text, targets) if rule.kind == "yes-no" else grade_number(text, rule, targets, ENGLISH)
    return with_credits(graded.mark, credits).credit


@pytest.mark.parametrize("name", COURSES)
@pytest.mark.parametrize("form", ["moodle", "qti"])
def test_every_printed_answer_is_accepted_and_a_listed_mistake_earns_only_its_credit(form, name):
    share, mistakes_tried = marker(form, name), 0
    for key, place, rule, targets, credits, printed, is_list in fields(name):
        for value in (printed, round_significant(targets.answer, 12), *targets.also):
            assert share(key, place, value) == 1, (key, place, value)
        for (mistake,), percent in zip(targets.mistakes(), credits, strict=True):
            # A mistake may leave some items of a list as they are.
            if is_list and ours(f"{mistake:.11e}", rule, targets, credits) == 1:
                continue
            mistakes_tried += 1
            assert share(key, place, mistake) == percent / 100, (key, place, mistake)
    assert mistakes_tried


@pytest.mark.parametrize("name", ["edges", "bundled"])
@pytest.mark.parametrize("form", ["moodle", "qti"])
def test_roundings_and_both_sides_of_each_edge_earn_what_our_grader_gives(form, name):
    share, earned = marker(form, name), set()
    numbers = [one for one in fields(name) if one[2].kind != "yes-no"]
    for key, place, rule, targets, credits, _, _ in random.Random(1).sample(numbers, min(len(numbers), 150)):
        answer, reach = targets.answer, float(tolerance(targets.answer, rule))
        if rule.kind in EXACT_KINDS:
            texts = [f"{answer + step:.0f}" for step in (-1, 0, 1)]
        else:
            steps = [side * far for side in (-1, 1) for far in (0.9999, 1 + 3 * SLACK, 3.0123)]
            texts = [f"{answer + step * reach:.11e}" for step in steps]
            roundings = {round_significant(answer, digits): digits for digits in (5, 4, 3, 2)}
            texts += [f"{rounded:.{digits - 1}e}" for rounded, digits in roundings.items()]
        for text in texts:
            credit, theirs = ours(text, rule, targets, credits), share(key, place, float(text))
            earned.add(credit)
            if theirs != credit:
                # An LMS sees no digits: it cannot tell 0.95 from 0.950, nor 1 from 1.0.
                alike = {ours(f"{float(text):.{digits}e}", rule, targets, credits) for digits in range(6)}
                assert theirs in alike and (theirs > credit or credit == 0.5), (key, place, text)
                assert rule.kind == "probability" or credit == 0, (key, place, text)
    assert earned == {0, 0.5, 1}


@pytest.mark.parametrize("form", ["moodle", "qti"])
def test_the_edge_of_a_tolerance_is_right_and_a_probability_rounded_to_1_is_not(form):
    share, near_one = marker(form, "edges"), 0
    for key, place, rule, targets, *_ in fields("edges"):
        if rule.absolute and not rule.relative:
            assert [share(key, place, targets.answer + side * rule.absolute) for side in (-1, 1)] == [1, 1]
        if rule.kind == "probability" and targets.answer * rule.unit.factor > 0.995:
            near_one += 1
            assert share(key, place, 1 / rule.unit.factor) == 0
    assert near_one


@pytest.mark.parametrize(
    ("points", "weights"),
    [([2, 4], [2, 4]), ([1 / 3, 1], [1, 3]), ([0.5, 0.5], [1, 1]), ([1.5, 0.1], [15, 1]), ([1e-5, 1], [1, 100_000])],
)
def test_weights_are_whole_and_keep_the_proportion(points, weights):
    assert whole_weights(points) == weights
