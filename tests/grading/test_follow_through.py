import pytest

from drillsheet.answers.yes_no import grade_yes_no
from drillsheet.formula.evaluate import Scope, Values
from drillsheet.formula.parse import parse
from drillsheet.formula.tree import to_json
from drillsheet.grading.follow_through import FollowThrough, PartKey
from drillsheet.grading.number import grade_number
from drillsheet.grading.rule import Rule
from drillsheet.values.formatting import NumberStyle
from drillsheet.values.units import UNITS
from tests.support.twin import SCRIPTS, in_typescript

GIVENS = {
    "n": 4,
    "lambda": 1e-3,
    "R": 0.7,
    "failed": [10, 20, 30],
    "A": 0.9,
    "B": 0.8,
    "C": 0.6,
    "X_L": 62.8,
    "X_C": 31.8,
}
UNIT_TEXTS = {"lambda": "1/h", "rate": "1/h", "life": "h", "t": "h", "days": "d", "F": "%"}
LETS = {"life": "1 / rate"}
# kind, formula, also, mistakes. `days` is listed before the part that it uses.
PARTS = {
    "days": ("number", "t", [], []),
    "rate": ("number", "n * lambda", [], ["lambda / n^2"]),
    "t": ("number", "-ln(R) * life", [], ["R * life", "-ln(1 - R) * life"]),
    "lasts": ("yes-no", "t > 80 [h]", [], []),
    "F": ("probability", "1 - exp(-rate * 31 [h])", ["rate * 31 [h]"], ["exp(rate * 31 [h])"]),
    "samples": ("count", "ceil(1 / F)", [], ["1 / F"]),
    "left": ("number", "100 - cumsum(failed)", [], ["100 - failed"]),
    "share": ("probability", "left / 100", [], []),
    "total": ("number", "sum(left)", [], []),
    "gap": ("number", "left[0] - left[1]", [], []),
    "lead": ("number", "max(left) - 50", [], []),
    "path": ("probability", "series(A, B)", [], []),
    "X": ("number", "X_L - X_C", [], []),
    "Z": ("number", "sqrt(30^2 + X^2)", [], []),
    "I": ("number", "230 / Z", [], []),
    "phi": ("number", "atan(X / 30)", [], []),
    "Q": ("number", "I^2 * X", [], []),
    "loss": ("probability", "1 - R", [], []),
    "kept": ("probability", "1 - loss", [], []),
    "gain": ("number", "n * exp(X - 30)", [], []),
    "rest": ("probability", "1 - exp(-lambda * 0.3 [h])", [], []),
    "both": ("probability", "parallel(path, series(A, C))", [], []),
}

# What is typed into each part, and the `summary` of each mark.
CASES = {
    "blank parts get no mark": ({"rate": " ", "t": "89,2", "left": ["", "", ""]}, {"t": "right"}),
    "follows through a let name": ({"rate": "0,005", "t": "71,3"}, {"rate": "wrong", "t": "follow-through"}),
    "the true answer stays right": ({"rate": "0,005", "t": "89,2"}, {"rate": "wrong", "t": "right"}),
    "follows from a far listed mistake": ({"rate": "6,25e-5", "t": "5707"}, {"rate": 0, "t": "follow-through"}),
    "follows from a rounded mistake as typed": ({"rate": "6,3e-5", "t": "5620"}, {"rate": 0, "t": "follow-through"}),
    "follows from a rounded mistake unrounded": ({"rate": "6,3e-5", "t": "5750"}, {"rate": 0, "t": "follow-through"}),
    "follows from a power of ten": ({"rate": "4", "t": "0,0892"}, {"rate": "mistake", "t": "follow-through"}),
    "follows from any size": ({"rate": "0,05", "t": "7,13"}, {"rate": "wrong", "t": "follow-through"}),
    "never follows from 0": ({"rate": "0", "F": "0"}, {"rate": "wrong", "F": "wrong"}),
    "follows from a wrong sign": ({"rate": "-0,004", "t": "-89,2"}, {"rate": "wrong", "t": "follow-through"}),
    "a sign error is carried through four parts": (
        {"X": "-31", "Z": "43,14", "I": "5,332", "phi": "-0,8018", "Q": "-881,2"},
        {"X": "wrong", "Z": "right", "I": "right", "phi": "follow-through", "Q": "follow-through"},
    ),
    "follows from 0 where work is left": ({"X": "0", "I": "7,67"}, {"X": "wrong", "I": "follow-through"}),
    "never follows where a given is only copied": ({"X": "30", "gain": "4"}, {"X": "wrong", "gain": "wrong"}),
    "a coincidence is no copy": ({"loss": "0,5", "kept": "0,5"}, {"loss": "wrong", "kept": "follow-through"}),
    "a decision never follows from 1": ({"t": "1", "lasts": "no"}, {"t": "wrong", "lasts": "wrong"}),
    "rounding between steps earns nothing for 0": ({"rest": "0"}, {"rest": "wrong"}),
    "never follows from a blank": ({"t": "71,3"}, {"t": "wrong"}),
    "never follows from an impossible mistake": ({"F": "113,2", "samples": "1"}, {"F": 0, "samples": "wrong"}),
    "follows along a chain, in any order": (
        {"days": "238", "rate": "6,25e-5", "t": "5707"},
        {"rate": 0, "t": "follow-through", "days": "follow-through"},
    ),
    "follows past a wrong part": (
        {"rate": "0,005", "t": "5", "days": "2,97"},
        {"rate": "wrong", "t": "wrong", "days": "follow-through"},
    ),
    "follows past a blank part": ({"rate": "0,005", "days": "2,97"}, {"rate": "wrong", "days": "follow-through"}),
    "a coarse follow-through is imprecise": ({"rate": "0,0029", "t": "120"}, {"rate": "wrong", "t": "imprecise"}),
    "a mistake has its index": ({"t": "301"}, {"t": 1}),
    "a coarsely rounded mistake is known": ({"t": "180"}, {"t": 0}),
    "a mistake on top of an own answer is known": ({"rate": "0,005", "t": "140"}, {"rate": "wrong", "t": 0}),
    "yes follows from the truth": ({"lasts": "yes"}, {"lasts": "right"}),
    "no follows from an own number": ({"t": "71", "lasts": "no"}, {"t": "wrong", "lasts": "follow-through"}),
    "no is wrong after the right number": ({"t": "89,2", "lasts": "no"}, {"t": "right", "lasts": "wrong"}),
    "an also is right": ({"F": "12,4"}, {"F": "right"}),
    "an also follows through": ({"rate": "0,005", "F": "15,5"}, {"rate": "wrong", "F": "follow-through"}),
    "a coarse also is imprecise": ({"rate": "0,005", "F": "16"}, {"rate": "wrong", "F": "imprecise"}),
    "an also as a fraction is asked about": ({"F": "0,124"}, {"F": "unreadable"}),
    "a count follows through": ({"F": "21", "samples": "5"}, {"F": "wrong", "samples": "follow-through"}),
    "a count's mistake need not be whole": ({"samples": "8,6"}, {"samples": 0}),
    "follows from a list's items unrounded in opposite ways": (
        {"left": ["50,4", "49,6", "10"], "gap": "0,88"},
        {"left": ("wrong", 0, "wrong wrong wrong"), "gap": "follow-through"},
    ),
    "does not follow from items that would round otherwise": (
        {"left": ["50,4", "49,6", "10"], "gap": "0,95"},
        {"left": ("wrong", 0, "wrong wrong wrong"), "gap": "wrong"},
    ),
    "follows from equal items unrounded in the same way": (
        {"left": ["50,4", "50,4", "10"], "lead": "0,36"},
        {"left": ("wrong", 0, "wrong wrong wrong"), "lead": "follow-through"},
    ),
    "a whole list is right": ({"left": ["90", "70", "40"]}, {"left": ("right", 1, "right right right")}),
    "a list earns its share": ({"left": ["90", "80", "70"]}, {"left": ("mistake", 1 / 3, "right mistake mistake")}),
    "a blank field in a list costs no attempt": (
        {"left": ["90", "70"]},
        {"left": ("unreadable", 2 / 3, "right right unreadable")},
    ),
    "a blank field hides no wrong one": (
        {"left": ["90", "", "1"]},
        {"left": ("wrong", 1 / 3, "right unreadable wrong")},
    ),
    "a list follows field by field": (
        {"left": ["90", "60", "0"], "share": ["0,9", "0,6", "0"], "total": "150"},
        {
            "left": ("wrong", 1 / 3, "right wrong wrong"),
            "share": ("wrong", 2 / 3, "right follow-through wrong"),
            "total": "follow-through",
        },
    ),
    "a sum follows from a list": (
        {"left": ["90", "60", "30"], "total": "180"},
        {"left": ("wrong", 1 / 3, "right wrong wrong"), "total": "follow-through"},
    ),
    "ignoring a shared block is no follow-through": (
        {"path": "0,72", "both": "0,8712"},
        {"path": "right", "both": "wrong"},
    ),
}

UNITS_BY_NAME = {name: UNITS.parse(UNIT_TEXTS.get(name, "")) for name in [*GIVENS, *LETS, *PARTS]}
FORMULAS = {name: parse(text) for name, text in (LETS | {name: part[1] for name, part in PARTS.items()}).items()}
KEYS = {
    name: PartKey(name, Rule(kind, UNITS_BY_NAME[name]), tuple(map(parse, also)), tuple(map(parse, mistakes)))
    for name, (kind, _, also, mistakes) in PARTS.items()
}
SCOPE = Scope(UNITS_BY_NAME, FORMULAS, {name: Values.of(value) for name, value in GIVENS.items()}, 1)
ANSWERS = {name: SCOPE.value(name).at(0) for name in PARTS}


def summary(verdict, credit, mistake, item_verdicts):
    """A list as (verdict, credit, its fields' verdicts), a listed mistake as its index, else the verdict."""
    if item_verdicts:
        return verdict, credit, " ".join(item_verdicts)
    assert credit == {"right": 1, "follow-through": 1, "imprecise": 0.5}.get(verdict, 0)
    return verdict if mistake is None else mistake


@pytest.fixture(scope="module")
def in_browser():
    problem = {
        "keys": [key.to_json() for key in KEYS.values()],
        "units": {name: unit.to_json() for name, unit in UNITS_BY_NAME.items()},
        "formulas": {name: to_json(tree) for name, tree in FORMULAS.items()},
        "givens": GIVENS,
        "answers": ANSWERS | {"lasts": True},
    }
    marks = in_typescript(
        {
            "grading/follow_through.ts": "FollowThrough",
            "grading/number.ts": "gradeNumber",
            "formula/evaluate.ts": "Scope",
        },
        """async ({keys, units, formulas, givens, answers, typed, scripts}) => {
            globalThis.drillsheet = { course: { units: {} } };
            globalThis.document = { querySelectorAll: () => [] };
            const { gradeYesNo } = await import(`${scripts}/answers/yes_no.ts`);
            const earlier = new FollowThrough(new Scope(units, formulas, givens));
            return Object.fromEntries(earlier.inOrder(Object.keys(typed)).flatMap((name) => {
                const key = Object.values(keys).find((key) => key.name === name);
                const number = (text, targets) => gradeNumber(text, key.rule, targets, {lang: "de", decimal: ","});
                const grade = key.rule.kind === "yes-no" ? gradeYesNo : number;
                const mark = earlier.grade(key, answers[name], [typed[name]].flat(), grade);
                return mark ? [[name, mark]] : [];
            }));
        }""",
        [problem | {"typed": typed, "scripts": SCRIPTS.as_uri()} for typed, _ in CASES.values()],
    )
    return dict(zip(CASES, marks, strict=True))


def marks_for(typed):
    earlier = FollowThrough(SCOPE)
    for name in earlier.in_order(list(typed)):
        rule, texts = KEYS[name].rule, typed[name] if isinstance(typed[name], list) else [typed[name]]

        def number(text, targets, rule=rule):
            return grade_number(text, rule, targets, NumberStyle("de", ","))

        if mark := earlier.grade(KEYS[name], ANSWERS[name], texts, grade_yes_no if rule.kind == "yes-no" else number):
            yield name, mark


@pytest.mark.parametrize("case", CASES)
def test_both_twins_grade_a_problem(case, in_browser):
    typed, expected = CASES[case]
    ours = {
        name: summary(mark.verdict, mark.credit, mark.mistake, [item.verdict for item in mark.items or ()])
        for name, mark in marks_for(typed)
    }
    theirs = {
        name: summary(
            mark["verdict"], mark["credit"], mark.get("mistake"), [i["verdict"] for i in mark.get("items", ())]
        )
        for name, mark in in_browser[case].items()
    }
    assert ours == expected
    assert theirs == expected
