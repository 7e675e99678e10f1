import math

import pytest

from drillsheet.bank.course.course import load_course
from drillsheet.diagnostics import InputError, Report
from drillsheet.values.value import in_language
from drillsheet.variants.model.model import build_model
from drillsheet.variants.own_numbers import solve
from drillsheet.variants.pool import draw_pool
from tests.support.paths import EXAMPLE_COURSE
from tests.support.problems import errors_of, pool_of

BOARD = """given:
  t: {from: 1, to: 9}
  k: {value: 2}
  noise: {from: 1, to: 9, size: 2, hidden: true}
  counts: {formula: t * noise, step: 1}
  metal: {cases: [{name: {de: Kupfer, en: copper}, Ea: 0.9}, {name: silver, Ea: 0.6}]}
  parts: {rows: [{name: Resistor, n: {from: 1, to: 9}, rate: 2}, {name: Diode, n: 4, rate: 3}]}
require: [t != 5, 'noise[0] != noise[1]']
let:
  each: {formula: parts.n * parts.rate}
ask:
  y: {prompt: P, formula: k * t * metal.Ea / 8, mistakes: [{formula: t^2 * metal.Ea / 80, say: S}]}
  total: {prompt: P, formula: sum(counts)}
  many: {prompt: P, formula: sum(each) > 20, kind: yes-no}
"""
SET = {"t": "5", "counts": "[1, 2, 3]", "metal": "copper", "parts.n": "[1, 2]"}


def with_example(expect, **changes):
    given = ", ".join(f"{name}: {value}" for name, value in (SET | changes).items() if value is not None)
    return f"{BOARD}examples:\n  - given: {{{given}}}\n    expect: {{{expect}}}"


@pytest.mark.parametrize(
    ("expect", "changes"),
    [
        ("y: 1.125, total: 6, many: no, each: [2, 6]", {}),
        ("y: 1.12", {}),
        ("y: 1.13", {}),
        ("y: 1", {}),
        ("y: 4.5", {"t": "20"}),
        ("y: 1.1e4", {"k": "20000"}),
        ("y: 1.125", {"metal": "Kupfer"}),
        ("y: 0.750", {"metal": "{Ea: 0.6}"}),
        ("y: 1.250", {"metal": "{name: gold, Ea: 1}"}),
        ("y: 1.250", {"metal.Ea": "1"}),
        ("total: 15, counts: [5, 10]", {"counts": None, "noise": "[1, 2]"}),
        ("each: [35], many: yes", {"parts.n": None, "parts": "[{name: Coil, n: 5, rate: 7}]"}),
    ],
)
def test_an_example_may_leave_the_ranges_and_agrees_to_half_a_unit(expect, changes):
    (example,) = pool_of(with_example(expect, **changes), 1).examples
    assert example.number == 1 and example.values["t"] == float((SET | changes)["t"])


@pytest.mark.parametrize(
    ("expect", "changes", "cause"),
    [
        ("y: 1.120", {}, "'y' comes out as 1.125, but 1.120 is expected"),
        ("y: 1.14", {}, "but 1.14 is expected"),
        ("many: yes", {}, "'many' comes out as no, but yes is expected"),
        ("many: 0", {}, "but 0 is expected"),
        ("each: [2, 7]", {}, "'each[1]' comes out as 6, but 7 is expected"),
        ("each: [2]", {}, "a list of 1 is expected"),
        ("each: 2", {}, "but 2 is expected"),
        ("totl: 6", {}, "did you mean 'total'?"),
        ("y: 1", {"t": None}, "there is no value for 't'"),
        ("y: 1", {"counts": None}, "there is no value for 'noise'"),
        ("y: 1", {"count": "[1]"}, "did you mean 'counts'?"),
        ("y: 1", {"each": "[1]"}, "'each' is not a given"),
        ("y: 1", {"t": "[1, 2]"}, "'t' must be a single value"),
        ("y: 1", {"t": "5 h"}, "'t' must be a number, but is '5 h'"),
        ("y: 1", {"counts": "3"}, "'counts' must be a list"),
        ("y: 1", {"metal": "coper"}, "did you mean 'copper'?"),
        ("y: 1", {"metal": "{Ea: 1}"}, "there is no value for 'metal.name'"),
        ("y: 1", {"parts": "3"}, "'parts' is a table"),
        ("y: 1", {"parts.n": "[1, 2, 3]"}, "the columns of 'parts' differ in length"),
    ],
)
def test_an_invalid_example_is_rejected_with_its_line(expect, changes, cause):
    (diagnostic,) = errors_of(with_example(expect, **changes), 1)
    assert diagnostic.startswith("b.yml:22: ") and cause in diagnostic and "in example 1 of q1" in diagnostic


def test_an_example_shows_its_own_rows():
    body = with_example("many: yes", **{"parts.n": None, "parts": "[{name: Coil, n: 5, rate: 7}]"})
    assert in_language(pool_of(body, 1).examples[0].values["parts.name"], "de") == ("Coil",)


def test_examples_are_checked_even_if_no_variant_can_be_drawn():
    diagnostics = errors_of(with_example("y: 7").replace("t != 5", "t > 10"))
    assert [diagnostic.split(":")[1] for diagnostic in diagnostics] == ["14", "22"]


def test_the_example_course_passes_and_reproduces_its_example():
    report = Report()
    course = load_course(EXAMPLE_COURSE, report)
    pools = {
        question.id: draw_pool(build_model(question, course.units, report), 1000, report)
        for question in course.questions.values()
        if question.type in ("problem", "calculator")
    }
    assert report.diagnostics == []
    assert {name: pool.size for name, pool in pools.items()} == {
        "chain-mission": 7 * 4 * 8,
        "backed-up-supply": 1000,
        "board-fit": 1000,
        "survival": 1,
    }
    assert pools["chain-mission"].examples[0].values["t"] == pytest.approx(-math.log(0.7) / 4e-3)


def test_own_numbers_take_the_rest_from_a_base():
    pool = pool_of(with_example("y: 1.125"))
    example, first = pool.examples[0], pool.variant(1)
    own = solve(pool.model, {"t": 16, "metal": "silver"}, first)
    assert own.values["y"] == pytest.approx(2.4)
    assert own.values["counts"] == tuple(16 * noise for noise in first.values["noise"])
    assert own.values["parts.n"] == first.values["parts.n"]
    assert solve(pool.model, {"t": 2, "counts": [7, 7]}, example).values["total"] == 14
    assert solve(pool.model, {}, first).values == first.values
    with pytest.raises(InputError, match=r"break the condition 't != 5' \(t = 5\)"):
        solve(pool.model, {"t": 5}, first)


CALCULATOR = """given:
  a: {default: 1, min: 0, max: 10, unit: h}
  b: {default: 4, unit: h}
  n: {default: [1, 2], kind: count}
require: b != 7 * a
ask:
  p: {prompt: P, formula: a / b, kind: probability}
  zero: {prompt: P, formula: sum(n) - 3}
"""


def test_a_calculator_starts_from_its_defaults():
    pool = pool_of(CALCULATOR, kind="calculator")
    assert pool.size == 1
    assert solve(pool.model, {}).values == pool.variant(1).values == {"a": 1, "b": 4, "n": (1, 2), "p": 0.25, "zero": 0}
    assert solve(pool.model, {"a": 10, "b": 20, "n": [5, 5, 5]}).values["zero"] == 12


@pytest.mark.parametrize(
    ("givens", "cause"),
    [
        ({"a": -1}, "'a' must be at least 0 h, but is -1 h"),
        ({"a": 11}, "'a' must be at most 10 h"),
        ({"b": 7}, "break the condition"),
        ({"b": 0}, "'p' has no finite value"),
        ({"b": 0.5}, "'p' must be a probability, but is 2"),
        ({"b": math.inf}, "'b' has no finite value"),
        ({"n": [1.5]}, "'n' must be a whole number"),
        ({"n": []}, "'n' must be a list"),
        ({"c": 1}, "the givens are a, b, n"),
    ],
)
def test_impossible_own_numbers_are_rejected(givens, cause):
    model = pool_of(CALCULATOR, kind="calculator").model
    with pytest.raises(InputError) as error:
        solve(model, givens)
    assert cause in str(error.value)


@pytest.mark.parametrize(
    ("new", "cause"),
    [
        ("default: 0", "b.yml:13: 'p' has no finite value in q1"),
        ("default: 7", "b.yml:11: the defaults of q1 break the require"),
        ("formula: a, step: 1", "move it to 'let'"),
    ],
)
def test_a_calculator_must_work_at_its_defaults(new, cause):
    (diagnostic,) = errors_of(CALCULATOR.replace("default: 4", new), kind="calculator")
    assert cause in diagnostic
