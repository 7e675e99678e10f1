"""The key to a formula part: how its names may be spelt, and the answer's values at the sample points."""

import math
import re
import unicodedata
from collections.abc import Mapping, Sequence
from itertools import product
from typing import Any

import numpy as np
from msgspec import Struct, field

from drillsheet.diagnostics import InputError, did_you_mean
from drillsheet.formula.evaluate import Scope, Values
from drillsheet.formula.tree import Call, Name, Node, Number, to_json
from drillsheet.grading.formula_tokens import Vocabulary
from drillsheet.grading.sample_points import BEST_POINTS, best_points, candidates, dependencies
from drillsheet.values.arrays import Array, Mask
from drillsheet.values.units import Unit

# Covers the float noise of a formula that is multiplied out. A wrong formula differs by far more.
SAME_WITHIN = 1e-7
LIST_INDEXES = "ijklm"
MAX_NAMED_ITEMS = 20
CONSTANT_LETTERS = "CcK"
# Neither 0 nor 1, so that C·x is not taken for nothing or for x.
ANY_CONSTANT = Number(1.3719)

_GREEK = {
    name if letter.islower() else name.title(): letter
    for letter in "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"
    for name in [unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")]
}
_GREEK_NAME = re.compile(f"(?<![A-Za-z])(?:var)?({'|'.join(_GREEK)})(?![a-z])")
_GREEK_SPELT_OUT = str.maketrans({letter: name for name, letter in _GREEK.items()})
_LATEX_STYLE = re.compile(r"\\(?:math[a-z]+|text[a-z]*|operatorname|rm)\b|\\[,;! ]")


class FreeKey(Struct, frozen=True):
    """What a formula of free variables is compared with. In `tree`, each name is a free variable or has a value."""

    tree: Node
    also: tuple[Node, ...]
    mistakes: tuple[Node, ...]

    def to_json(self) -> dict[str, Any]:
        also, mistakes = list(map(to_json, self.also)), list(map(to_json, self.mistakes))
        return {"tree": to_json(self.tree), "also": also, "mistakes": mistakes}


class FormulaKey(Struct, frozen=True):
    """`points` has the sample values of each usable name, in its own unit. `right` and `mistakes` are in `unit`."""

    name: str
    formulas: Mapping[str, Node]  # also the values of the givens that are not variables
    variables: tuple[str, ...]
    unit: Unit
    units: Mapping[str, Unit]
    points: Mapping[str, Values]
    right: Sequence[Values]  # the answer, then each `also`
    mistakes: Sequence[Values]
    tolerance: float
    fixed: Mapping[str, float]  # the variables that are the same number in every variant
    symbols: Mapping[str, str] = field(default_factory=dict)  # as the page shows them, in LaTeX
    first_index: int = 1  # the number that the page gives to the first item of a list
    up_to: str | None = None
    free: FreeKey | None = None  # with it, `right` and `mistakes` are empty until `for_variant` fills them
    is_whole: bool = False  # the answer has only whole numbers, so a typed one is never a rounding

    def vocabulary(self) -> Vocabulary:
        lists = {name for name, values in self.points.items() if values.is_list}
        spellings = _spellings(self.points, self.symbols, self.first_index)
        if self.free and self.up_to:
            spellings |= {letter: ANY_CONSTANT for letter in CONSTANT_LETTERS if letter not in spellings}
        return Vocabulary(spellings, lists)

    def to_json(self) -> dict[str, Any]:
        def scale(unit: Unit) -> dict[str, float]:
            return {"factor": unit.factor, "offset": unit.offset}

        def rounded(values: Values) -> list[float | None]:
            return [float(f"{x:.10g}") if math.isfinite(x) else None for x in values.data]

        return {
            "name": self.name,
            "variables": list(self.variables),
            "unit": scale(self.unit),
            "units": {name: scale(unit) for name, unit in self.units.items()},
            "spellings": {text: to_json(meaning) for text, meaning in self.vocabulary().spellings.items()},
            "points": {name: one.rows() for name, one in self.points.items()},
            "right": [rounded(values) for values in self.right],
            "mistakes": [rounded(values) for values in self.mistakes],
            "tolerance": self.tolerance,
            "fixed": dict(self.fixed),
            **({"upTo": self.up_to} if self.up_to else {}),
            **({"free": self.free.to_json()} if self.free else {}),
        }


def formula_key(
    name: str,
    scope: Scope,
    variables: Sequence[str] | None = None,
    results: Sequence[str] = (),
    also: Sequence[Node] = (),
    mistakes: Sequence[Node] = (),
    tolerance: float = 0.0,
    up_to: str | None = None,
) -> FormulaKey:
    """One key for all variants. `scope` holds a sample of them, which shows what kind of number each given is.

    The student may use the `variables` (by default the givens that the answer depends on) and the earlier `results`.
    """
    # Columns of texts, which have no unit, are left out.
    givens = {one: values for one, values in scope.known.items() if one in scope.units and one not in scope.formulas}
    typical = Scope(scope.units, scope.formulas, givens, scope.size)
    if typical.value(name).is_list:
        raise InputError(f"the formula part '{name}' is a list", hint="ask for one of its items, or for their sum")
    if variables is None:
        needed = dependencies(name, scope.formulas)
        variables = [given for given in givens if given in needed]
    constants = _constants(name, typical, variables)
    spread = candidates(typical, constants)

    unit, tolerance = scope.units[name], max(tolerance, SAME_WITHIN)
    right = [spread.evaluate(tree, unit) for tree in (Name(name), *also)]
    wrong = [spread.evaluate(tree, unit) for tree in mistakes]
    usable = {one: spread.value(one) for one in (*variables, *results)}
    if any(values.is_list for values in (*right, *wrong)):
        raise InputError(f"a mistake or an 'also' of the formula part '{name}' is a list")
    chosen = best_points(name, typical, spread, [*right, *wrong, *usable.values()])
    if len(chosen) < BEST_POINTS:
        cause = f"the answer '{name}' is undefined for nearly all other values, so a typed formula cannot be tested"
        raise InputError(cause, hint="ask for a number")
    right, wrong = [values.take(chosen) for values in right], [values.take(chosen) for values in wrong]
    for number, mistake in enumerate(wrong, 1):
        if any(is_same_curve(mistake.data, one.data, up_to, tolerance) for one in right):
            raise InputError(f"mistake {number} of '{name}' is the right formula in another form", hint="remove it")

    points = {one: values.take(chosen) for one, values in usable.items()}
    points = {one: values for one, values in points.items() if values.is_finite().all()}
    if undefined := [variable for variable in variables if variable not in points]:
        raise InputError(f"the variable '{undefined[0]}' is undefined where '{name}' is not", hint="leave it out")
    units = {one: scope.units[one] for one in points}
    usual = {one: typical.value(one) for one in variables}
    fixed = {one: float(x.data[0]) for one, x in usual.items() if not x.is_list and (x.data == x.data[0]).all()}
    numbers = {
        one: Number(float(givens[one].data[0]), scope.units[one]) for one in constants if not givens[one].is_list
    }
    formulas = {**scope.formulas, **numbers}
    return FormulaKey(
        name, formulas, tuple(variables), unit, units, points, right, wrong, tolerance, fixed, up_to=up_to
    )


@np.errstate(all="ignore")
def is_same_curve(one: Array, other: Array, up_to: str | None, tolerance: float) -> Mask:
    """The last axis runs over the sample points."""
    if up_to == "constant":
        one, other = one - one[..., :1], other - other[..., :1]
    elif up_to == "factor":
        one = one * (other[..., :1] / one[..., :1])
    return np.asarray(np.isclose(one, other, rtol=max(tolerance, SAME_WITHIN), atol=0, equal_nan=True).all(axis=-1))


def _constants(name: str, typical: Scope, variables: Sequence[str]) -> list[str]:
    """The givens that the answer needs but that are not variables. The student types their values."""
    for variable in variables:
        if variable == name:
            raise InputError(f"'{name}' cannot be a variable of its own formula")
        if variable not in typical.units:
            raise InputError(f"unknown name '{variable}' in 'variables'", hint=did_you_mean(variable, typical.units))
    constants = [one for one in dependencies(name, typical.formulas, variables) if one in typical.known]
    for given in constants:
        values = typical.value(given)
        if any(values.at(variant) != values.at(0) for variant in range(typical.size)):
            cause = f"the answer '{name}' depends on '{given}', which differs between variants"
            raise InputError(cause, hint="add it to 'variables', or a name that stands for it")
    return constants


def _spellings(points: Mapping[str, Values], symbols: Mapping[str, str], first_index: int) -> dict[str, Node]:
    """If two names share a spelling, a symbol on the page wins over an author's name, and both over a derived form."""
    named = [(_typed(symbols[name]), name) for name in points if name in symbols]
    named += [(name, name) for name in points]
    named += [(name.split(".")[1], name) for name in points if "." in name]
    meanings: list[tuple[str, Node]] = [(text, Name(name)) for text, name in named]
    for text, name in named:
        if (lengths := points[name].lengths) is not None:
            stem = re.sub(f"_[{LIST_INDEXES}]$", "", text)
            prefix = stem if "_" in stem else f"{stem}_"
            meanings += [(one, Name(name)) for one in (stem, *(prefix + index for index in LIST_INDEXES))]
            items = range(min(lengths.min(), MAX_NAMED_ITEMS))
            meanings += [(f"{prefix}{first_index + i}", Call("index", (Name(name), Number(i)))) for i in items]

    spellings: dict[str, Node] = {}
    for text, meaning in meanings:
        in_greek = _GREEK_NAME.sub(lambda found: _GREEK[found[1]], text)
        for spelling in (text, in_greek, in_greek.translate(_GREEK_SPELT_OUT)):
            if re.fullmatch(r"[^\W\d][\w.]*", spelling):
                spellings.setdefault(spelling, meaning)
    products = {first + second for first, second in product(spellings, repeat=2)}
    for text, meaning in list(spellings.items()):
        # R1 for R_1, but λt stays a product beside a λ_t.
        if (short := text.replace("_", "")) not in products:
            spellings.setdefault(short, meaning)
            spellings.setdefault(short.lower() if short[-1].isdigit() else short, meaning)
    return spellings


def _typed(latex: str) -> str:
    r"""Turns `\Delta T_\mathrm{use}` into `ΔT_use`. A symbol with an accent gives an invalid name, which is dropped."""
    text = _GREEK_NAME.sub(lambda found: _GREEK[found[1]], _LATEX_STYLE.sub("", latex))
    return unicodedata.normalize("NFKC", re.sub(r"\\(?=[^A-Za-z])|[{}\s,]", "", text))
