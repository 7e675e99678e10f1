"""Formulas with a variant's numbers, `up_to` and `arithmetic`: printed and graded alike by both twins."""

import json
from functools import cache

import lxml.html
import pytest
from msgspec import to_builtins

from drillsheet.bank.course.course import load_course
from drillsheet.diagnostics import Report
from drillsheet.document.html import to_html
from drillsheet.document.nodes import Slot, walk
from drillsheet.document.plain import to_plain
from drillsheet.document.slots import slot_mathml
from drillsheet.questions.grade import grade
from drillsheet.questions.prepared import prepare
from tests.support.commands import built, drillsheet, small_course
from tests.support.problems import errors_of, pool_of
from tests.support.twin import graded_in_browser, in_typescript

X = {"from": 0.5, "to": 2, "free": True}
VALUES = {"zero": 0, "one": 1, "minus": -1, "two": 2, "four": 4, "half": 0.5, "big": 120}

PRINTED = {
    "one * x^two + one * x + zero": "x² + x",
    "minus * x + minus * y": "−x − y",
    "zero * x^2 - minus * x - four": "x − 4",
    "zero * x": "0",
    "x^one + four * x^zero": "x + 4",
    "two * x^(two - 1) * exp(four * x) + four * x^two * exp(four * x)": "2x e^(4x) + 4x² e^(4x)",
    "exp(one * x) * sin(minus * x) * exp(zero * x)": "sin(−x) e^x",
    "x^3 / 3 + x^four / four - x * half": "(1/3)x³ + (1/4)x⁴ − (1/2)x",
    "half * x": "0.5x",
    "(x - zero) * (x - minus)^two * (x - four)": "x(x + 1)²(x − 4)",
    "one * (x + 1) + two * x": "3x + 1",
    "x - (x^2 - two)": "x − x² + 2",
    "(two * x + 1) / (x - minus)^2": "(2x + 1)/((x + 1)²)",
    "four * x^minus + ln(abs(x))": "4/x + ln(|x|)",
    "x^(3 / two) + exp(-x / four)": "x^(3/2) + e^(−x/4)",
    "sqrt(two) * x + sqrt(four) * pi * x^2": "x √(2) + 2πx²",
    "ln(two) * two^x * 3": "3 · 2^x ln(2)",
    "log2(x) + sinh(one * x)": "log₂(x) + sinh(x)",
    "cos(two * x)^two": "cos²(2x)",
    "if(two > 1, sin(x), cos(x)) + factorial(four) * x": "sin(x) + 24x",
    "123456.789 * x + 0.000012345678 * y": "123457x + 1.235 · 10⁻⁵ y",
    "exp(-s / 155.1 [mm])": "e^(−s/155.1)",
    "0.1 * x + 0.2 * x - 0.3 * x + y": "y",
}
WRITTEN = {
    "x^2 + << one >> x + << zero >> = 0": "x² + x = 0",
    "<< minus >> u + << minus >> v = << zero >>": "−u − v = 0",
    "<< zero >> x_1 - << minus >> x_2": "x_2",
    "(x - << minus >>)^2 (x + << zero >>)": "(x + 1)²(x)",
    "e^{<< one >> x} + 1": "e^x + 1",
    # These are steps, units or products, and stay as they are.
    "<< one >> x + << two >> x": "1x + 2x",
    "<< one >> h": "1h",
    "<< zero >> x (x + 1)": "0x(x + 1)",
}
# The answer, further keys of its part, and for each outcome what may be typed.
GRADED = {
    "derivative": (
        "two * x * exp(four * x) + four * x^two * exp(four * x)",
        {"mistakes": [{"formula": "two * x * four * exp(four * x)", "say": "No"}]},
        {
            "right": ["2x e^(4x) + 4x^2 e^(4x)", "f'(x) = 2xe^(4x)(1+2x)", "2xe⁴ˣ + 4x²e⁴ˣ", "(4x²+2x)exp(4x)"],
            "mistake": ["8x e^(4x)"],
            "wrong": ["2x e^(4x) + 4x^2 e^(4x) + 1", "2x e^(4x)", "0"],
            "unreadable": ["two x", "2x e^(4x) + 4x^2 e^(4x) + C"],
        },
    ),
    "antiderivative": (
        "x^3 / 3 - x / two",
        {"up_to": "constant"},
        {
            "right": ["x^3/3 - x/2", "x³/3 − 0.5x + C", "c + 7 + 1/3 x^3 - x/2", "0.333x^3 - 0.5x + 1000"],
            "imprecise": ["0.33x^3 - 0.5x"],
            "wrong": ["x^3/3 - x/2 + C x", "C (x^3/3 - x/2)", "x^3 - x", "C"],
        },
    ),
    "factor": (
        "(x - one) * (x - four)",
        {"up_to": "factor"},
        {"right": ["x^2-5x+4", "-3(x-1)(x-4)", "C (x-1)(x-4)"], "wrong": ["0", "x^2-5x+5", "x (x-1)(x-4)"]},
    ),
    "whole": ("big * x^9 + two * x^8", {}, {"right": ["120x^9+2x^8"], "wrong": ["120x^9 + 2.1x^8", "121x^9+2x^8"]}),
    "damped": (
        "exp(-x) * sin(two * x)",
        {},
        {"right": ["e^-x sin(2x)", "e^-x*sin 2x", "sin(2x)/e^x"], "unreadable": ["e^-x*2"], "wrong": ["e^x sin(2x)"]},
    ),
    "constant": ("two * four", {"variables": "x"}, {"right": ["8", "8x/x"], "wrong": ["8x"]}),
    "two-variables": ("x * y^two", {}, {"right": ["xy²", "y^2 x"], "wrong": ["y x^2", "x^3"]}),
    "units": (
        "2 [kN] * s - 500 [N/m] * s^2",
        {"unit": "Nm"},
        {"right": ["2s - 0.0005s^2"], "wrong": ["2000s - 500s^2"]},
    ),
    "length": (
        "sqrt(26) * 1 [m]",
        {"kind": "number", "unit": "m", "arithmetic": True},
        {
            "right": ["sqrt(26)", "√26 m", "100 sqrt(26) cm", "5.1", "(5^2 + 1)^0.5"],
            "wrong": ["sqrt(24)", "3π/4"],
            "unreadable": ["sqrt(-26)", "sqrt(26", "sqrt(26) kg", "x", "1/2 sqrt(104)", "1/0"],
        },
    ),
    "angle": (
        "135 [°]",
        {"kind": "number", "unit": "°", "arithmetic": True},
        {"right": ["3π/4", "3pi/4 rad", "180 - atan(1)", "180° - 45°", "(π - atan(1)) * 180/π"], "wrong": ["π/4"]},
    ),
    "no-arithmetic": ("sqrt(26)", {"kind": "number"}, {"unreadable": ["sqrt(26)"]}),
}


def problem(id, text="Text", **keys):
    given = {"x": X, "y": X, "s": {"from": 0, "to": 900, "free": True, "unit": "mm"}}
    given |= {name: {"value": value} for name, value in VALUES.items()}
    return {"id": id, "type": "problem", "given": given, "text": text, **keys}


def ask(formula, **keys):
    return {"prompt": "P", "kind": "formula", "formula": formula} | keys


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    questions = [problem(id, ask={"f": ask(formula, **keys)}) for id, (formula, keys, _) in GRADED.items()]
    questions += [problem(f"p{at}", "<< f >>", ask={"f": ask(one)}) for at, one in enumerate(PRINTED)]
    questions += [problem(f"w{at}", f"${one}$", ask={"f": ask("x")}) for at, one in enumerate(WRITTEN)]
    chain = {"m": ask("four", kind="number"), "g": ask("m * x + 1"), "h": ask("g * x")}
    questions += [problem("chain", r"$2 - << g >> \cdot << g >>^2$", ask=chain)]
    bank = "".join(f"  - {json.dumps(one, ensure_ascii=False)}\n" for one in questions)
    return small_course(tmp_path_factory.mktemp("free"), bank)


@cache
def instances(folder):
    report = Report()
    prepared = prepare(load_course(folder, report), report)
    report.raise_if_failed()
    return {id: one.instance("en", 1) for id, one in prepared.items()}


def text_of(instance):
    return to_plain(instance.view.text, instance.filling)


def test_a_formula_is_printed_tidily(folder):
    found = instances(folder)
    assert {one: text_of(found[f"p{at}"]) for at, one in enumerate(PRINTED)} == PRINTED
    assert {one: text_of(found[f"w{at}"]) for at, one in enumerate(WRITTEN)} == WRITTEN
    assert text_of(found["chain"]) == "2 − (4x + 1) · (4x + 1)²"


@pytest.mark.parametrize(
    ("written", "printed"),
    [("<< v[0] >> x + << v[1] >> y = 1", "3x − y = 1"), ("<< b >> x + 1", "11_2x + 1")],
)
def test_a_coefficient_may_be_an_entry_of_a_vector_or_a_number_in_another_base(tmp_path, written, printed):
    given = {"v": {"value": [3, -1]}, "M": {"value": [[2, 1], [1, 3]]}}
    parts = {"w": ask("solve(M, v)", kind="number"), "b": ask("bin(v[0])", kind="text")}
    question = {"id": "p", "type": "problem", "given": given, "text": f"${written}$", "ask": parts}
    assert text_of(instances(small_course(tmp_path, f"- {json.dumps(question)}"))["p"]) == printed


def test_the_browser_prints_the_same(folder):
    cases, expected = [], []
    for instance in instances(folder).values():
        document, filling = instance.view.text + instance.view.parts[-1].solution, instance.filling
        shown = {name: {"value": one.value, "unit": one.unit.to_json()} for name, one in filling.shown.items()}
        for place in lxml.html.fromstring(to_html(document, filling)).xpath("//*[@data-expression]"):
            sent = {"shown": shown, "style": to_builtins(filling.style)}
            cases.append([json.loads(place.get("data-expression")), sent, place.get("data-brackets", "")])
        expected += [slot_mathml(one, filling) for one in walk(document) if isinstance(one, Slot) and one.expression]
    assert len(expected) > len(PRINTED)
    module = {"document/expressions.ts": "expressionMathml"}
    assert in_typescript(module, "(one) => expressionMathml(...one)", cases) == expected


def test_both_twins_give_the_expected_verdicts(folder, tmp_path):
    found = instances(folder)
    cases = [
        (id, {"f": text}, [verdict])
        for id, (*_, outcomes) in GRADED.items()
        for verdict, texts in outcomes.items()
        for text in texts
    ]
    cases += [(f"p{at}", {"f": printed}, ["right"]) for at, printed in enumerate(PRINTED.values())]
    cases += [
        ("chain", {"m": "5", "g": "5x + 1", "h": "5x^2 + x"}, ["wrong", "follow-through", "follow-through"]),
        ("chain", {"m": "4", "g": "4x - 3", "h": "4x^2 - 3x"}, ["right", "wrong", "follow-through"]),
        ("chain", {"m": "5", "g": "6x + 1", "h": "4x^2 + x"}, ["wrong", "wrong", "right"]),
        ("chain", {"m": "0", "g": "1"}, ["wrong", "wrong"]),
    ]
    sent = [(id, 1, {name: [text] for name, text in typed.items()}) for id, typed, _ in cases]
    outcomes = graded_in_browser(built(folder, tmp_path / "site") / "en", sent)
    for (id, _, responses), (*_, verdicts), outcome in zip(sent, cases, outcomes, strict=True):
        marks = grade(found[id], responses).marks
        assert [mark.verdict for mark in marks.values()] == verdicts, responses
        in_browser = [(mark["verdict"], mark.get("read")) for mark in outcome["marks"].values()]
        assert in_browser == [(mark.verdict, mark.read) for mark in marks.values()], responses


FREE = "given:\n  x: {from: 0.5, to: 2, free: true}\n  a: {from: 1, to: 4}\n"


@pytest.mark.parametrize(
    ("body", "error"),
    [
        ("ask:\n  y: {prompt: P, formula: a * x}", "b.yml:11: the part 'y' uses the free variable 'x'"),
        ("require: x > 1\nask:\n  y: {prompt: P, formula: a}", "b.yml:10: a 'require' uses the free variable 'x'"),
        ("ask:\n  y: {prompt: P, kind: formula, formula: sqrt(a + 0.5 - x)}", "b.yml:11: 'y' has no finite value at x"),
        ("ask:\n  y: {prompt: P, kind: formula, formula: floor(x)}", "b.yml:11: a formula with a free variable in 'fl"),
        ("ask:\n  y: {prompt: P, kind: formula, formula: a * x, variables: [a]}", "b.yml:11: 'y' is asked in free"),
        ("ask:\n  y: {prompt: P, kind: formula, formula: a, up_to: constant}", "b.yml:11: 'up_to: constant' needs"),
        (
            "ask:\n  y: {prompt: P, kind: formula, formula: " + "+".join(["(x*x*x*x*x*x*x*x)"] * 33) + "}",
            "limit of 500",
        ),
        (
            "".join(f"  x{n}: {{from: 0, to: 1, free: true}}\n" for n in range(6))
            + "ask: {y: {prompt: P, formula: a}}",
            "more free variables than the limit of 6",
        ),
    ],
)
def test_a_misused_free_variable_is_an_error(body, error):
    (found,) = errors_of(FREE + body)
    assert error in found


def test_a_free_variable_needs_a_range_and_nothing_else(tmp_path):
    given = "      x: {value: 1, free: true}\n      y: {from: 0, to: 1, step: 0.1, free: true}\n"
    bank = f"  - id: q\n    type: problem\n    text: T\n    given:\n{given}    ask: {{z: {{prompt: P, formula: 1}}}}"
    errors = drillsheet("check", "--course", small_course(tmp_path, bank)).err
    assert "one.yml:9: a free variable needs a range" in errors
    assert "one.yml:10: 'step' has no meaning for a free variable" in errors


def test_a_variant_in_which_a_mistake_is_right_is_not_drawn():
    part = "{prompt: P, kind: formula, formula: a * x^2, up_to: constant, mistakes: [{formula: x^2 + 5, say: S}]}"
    pool = pool_of(FREE.replace("to: 4", "to: 20") + f"ask:\n  y: {part}")
    assert sorted(variant.values["a"] for variant in pool) == list(range(2, 21))
