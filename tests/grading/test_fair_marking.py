"""Whole problems, marked in both graders: honest work earns its credit, and guesses earn none."""

import pytest

from drillsheet.grading.follow_through import FollowThrough
from drillsheet.questions.grade import grade
from tests.support.pocket_calculator import attempts, outcome, problems
from tests.support.twin import graded_in_browser

FOLLOWS, TRIVIAL = "follow-through", "wrong: grading.follows_trivially"


def graded_by_both_twins(site, cases):
    """The marks for each pair of an instance and its responses. Fails unless the browser gives the same."""
    ours = [grade(*case).marks for case in cases]
    theirs = graded_in_browser(site / "en", [(one.view.id, one.number, given) for one, given in cases])
    for (instance, given), marks, twin in zip(cases, ours, theirs, strict=True):
        found = {name: (mark["verdict"], mark.get("note", {}).get("key")) for name, mark in twin["marks"].items()}
        expected = {name: (mark.verdict, mark.note and mark.note.key) for name, mark in marks.items()}
        assert found == expected, (instance.view.id, given)
    return ours


def series_groups(*formulas):
    """The formulas, and the numbers that follow if the counts of parts are left out."""
    scope = problems()["series-groups"].instance("en", 3).scope()
    rate = sum(scope.value(f"lambda_{i}").at(0) for i in (1, 2, 3)) * 1e-9
    hours = scope.units["t"].to_base(scope.value("t").at(0)) / 3600
    return [*formulas, f"{1 - 2.718281828 ** (-rate * hours):.3e}", f"{1 / rate:.3e}"]


def device_rate(form):
    """The right rate in 1/h, typed without a unit into a field that asks for 10⁻⁵/h."""
    return [form.format(problems()["device-rate"].instance("en", 3).variant.values["lambda_S"] * 1e-5)]


# The question, the variant, what is typed part by part, and the outcomes.
CASES = [
    ("black-lifetime", 1, ["11.2", "3.93", "1.51"], ["right", "wrong", FOLLOWS]),
    ("black-lifetime", 1, ["1", "1", "300 h"], ["wrong", "wrong", TRIVIAL]),
    ("repair-time", 1, ["1", "0"], ["wrong", TRIVIAL]),
    ("repair-time", 1, ["0", "8760"], ["wrong", TRIVIAL]),
    ("repair-time", 1, ["0.9", "876 h/a"], ["wrong", FOLLOWS]),
    ("repair-time", 1, ["0.912", "767.5"], ["wrong", FOLLOWS]),
    ("repair-time", 1, ["0.912", "750"], ["wrong", "wrong"]),
    (
        "repair-time",
        1,
        ["1.2", "-1752"],
        ["wrong: grading.impossible_probability", "wrong: grading.follows_from_impossible"],
    ),
    ("series-groups", 3, lambda: series_groups("λ1+λ2+λ3", "e^(-(λ1+λ2+λ3)t)"), ["mistake", FOLLOWS, FOLLOWS, FOLLOWS]),
    ("series-groups", 3, lambda: series_groups("λ1+λ2+λ3", "exp(-lambda_s t)"), ["mistake", "right", FOLLOWS, FOLLOWS]),
    ("series-groups", 3, lambda: series_groups("λ1+λ2+λ3", "e^(-(λ1+λ2)t)"), ["mistake", "wrong", FOLLOWS, FOLLOWS]),
    ("series-groups", 3, ["0", "1", "0"], ["wrong", TRIVIAL, TRIVIAL]),
    ("oven-hours", 1, ["131"], ["imprecise"]),
    ("oven-hours", 1, ["160"], ["wrong"]),
    ("rate-from-test", 15, ["5.23e-4", "5.35e-8"], ["wrong", "imprecise"]),
    ("common-cause", 1, ["", "0,0143"], ["imprecise"]),
    ("common-cause", 1, ["", "0,0125"], ["wrong"]),
    ("device-rate", 3, lambda: device_rate("{:.7f}"), ["unreadable"]),
    ("device-rate", 3, lambda: device_rate("{:.3e}"), ["unreadable"]),
]


def test_answers_to_bundled_problems_get_their_verdicts(course_site):
    cases = []
    for question, number, typed, _ in CASES:
        instance = problems()[question].instance("en", number)
        texts = typed() if callable(typed) else typed
        cases.append((instance, {part.name: [text] for part, text in zip(instance.view.parts, texts, strict=False)}))
    found = [
        [outcome(marks[name]) for name in given if name in marks]
        for (_, given), marks in zip(cases, graded_by_both_twins(course_site, cases), strict=True)
    ]
    assert found == [expected for *_, expected in CASES]


def test_a_marker_can_ask_what_the_earlier_answers_lead_to():
    instance = problems()["repair-time"].instance("en", 1)
    first, second, *_ = instance.view.parts
    earlier = FollowThrough(instance.scope())
    assert earlier.leads_to(second.field.key) == [[]]
    for part, text in [(first, "0.912"), (second, "5")]:
        part.field.grade([text], instance.of(part), earlier)
    [[lead]] = earlier.leads_to(second.field.key)
    assert (lead.low, lead.value, lead.high, lead.error) == pytest.approx((766.5, 770.88, 775.26, None))


def test_a_simulated_student_is_never_plainly_wrong_and_guesses_do_not_follow_through(course_site):
    tried = list(attempts(1))
    graded = graded_by_both_twins(course_site, [(instance, responses) for _, instance, responses, _ in tried])
    seen = set()
    for (way, instance, responses, slipped), marks in zip(tried, graded, strict=True):
        outcomes = {outcome(mark) for name, mark in marks.items() if name != slipped}
        assert (FOLLOWS if way == "0 or 1" else "wrong") not in outcomes, (way, instance.view.id, responses)
        seen |= outcomes
    assert seen >= {"right", FOLLOWS, "imprecise", TRIVIAL}
