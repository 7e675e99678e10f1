"""Every operator and function: its arguments, its rule for units, and how it is computed.

The functions are listed in functions.json, which the browser reads too.
"""

import json
import math
from collections.abc import Callable, Sequence
from enum import StrEnum, auto
from functools import reduce
from pathlib import Path
from typing import Any, TypeGuard

import numpy as np
import scipy
from msgspec import Struct, convert

from drillsheet.formula import arithmetic, distributions, lists, statistics, trigonometry
from drillsheet.formula.tree import LITERAL, Call, Node
from drillsheet.values.arrays import Values, aligned
from drillsheet.values.rounding import clean

CONSTANTS = {"pi": math.pi}


class Units(StrEnum):
    """A function's rule for the units of its arguments and result. unit_rules.py applies it."""

    NONE = auto()
    SAME = auto()
    SUM = auto()
    DIFFERENCE = auto()
    PRODUCT = auto()
    QUOTIENT = auto()
    POWER = auto()
    ROOT = auto()
    REPEATED_PRODUCT = auto()
    DROPPED = auto()
    COMPARED = auto()
    TRUTHS = auto()
    CHOICE = auto()
    INDEXED = auto()
    ANGLE = auto()
    POLAR = auto()
    SOLVED = auto()
    INVERSE = auto()
    DETERMINANT = auto()
    SPREAD = auto()
    QUANTILE = auto()
    INTERPOLATED = auto()


class Shape(StrEnum):
    BY_ELEMENT = auto()
    LIST_TO_NUMBER = auto()
    LIST_TO_LIST = auto()
    LIST_TO_SHORTER_LIST = auto()
    NUMBER_TO_LIST = auto()
    INDEXED = auto()
    STRUCTURE = auto()
    ALGEBRA = auto()
    QUANTILE = auto()
    INTERPOLATED = auto()
    UNKNOWN = auto()


class Function(Struct, frozen=True):
    """`parameters` is the text that messages show; a final "…" allows any number of further arguments.

    `compute` is None for `plain`, `root` and the structures, which `Scope` evaluates since they need names.
    It is also None for the functions of vectors, matrices and complex numbers, which are in algebra.py.
    `typed_as` lists what a student may type for the function. If it is empty, students cannot use it.
    `bundle` names the script that computes it in the browser. It is empty if every page can.
    """

    parameters: str
    compute: Callable[..., Values] | None
    units: Units = Units.NONE
    shape: Shape = Shape.BY_ELEMENT
    typed_as: Sequence[str] = ()
    bundle: str = ""

    @property
    def arity(self) -> int:
        """The least number of arguments."""
        return len(self.parameters.removesuffix(", …").split(","))

    def takes(self, count: int) -> bool:
        return count >= self.arity if self.parameters.endswith("…") else count == self.arity

    def __call__(self, arguments: list[Values]) -> Values:
        assert self.compute is not None
        if self.shape is Shape.BY_ELEMENT:
            arguments, lengths = aligned(arguments)
            result = self.compute(*arguments)
        else:
            result = self.compute(*arguments)
            lengths = result.lengths
        # An infinity could turn into a plausible number later, as in 1 / (1 / 0).
        defined = np.isfinite(result.data)
        if defined.all():
            return Values(result.data, lengths, result.complement)
        return Values(np.where(defined, result.data, np.nan), lengths, np.where(defined, result.one_minus, np.nan))


def _simple(compute: Callable[..., Any]) -> Callable[..., Values]:
    """Wraps a function of plain arrays, which ignores complements."""
    return lambda *arguments: Values(compute(*(one.data for one in arguments)))


def _comparison(holds: Callable[..., Any]) -> Function:
    return Function(
        "a, b", _simple(lambda a, b: np.where(np.isnan(a) | np.isnan(b), np.nan, holds(a, b))), Units.COMPARED
    )


_OPERATORS = {
    "+": Function("a, b", arithmetic.addition, Units.SUM),
    "-": Function("a, b", arithmetic.difference, Units.DIFFERENCE),
    "*": Function("a, b", arithmetic.product, Units.PRODUCT),
    "/": Function("a, b", _simple(lambda a, b: arithmetic.snapped_to_one(a / b)), Units.QUOTIENT),
    "^": Function("a, b", arithmetic.power, Units.POWER),
    "neg": Function("x", _simple(np.negative), Units.SAME),
    "==": _comparison(arithmetic.is_equal),
    "!=": _comparison(lambda a, b: 1 - arithmetic.is_equal(a, b)),
    "<": _comparison(lambda a, b: np.less(*arithmetic.comparable(a, b))),
    "<=": _comparison(lambda a, b: np.less_equal(*arithmetic.comparable(a, b))),
    ">": _comparison(lambda a, b: np.greater(*arithmetic.comparable(a, b))),
    ">=": _comparison(lambda a, b: np.greater_equal(*arithmetic.comparable(a, b))),
    "and": Function("a, b", _simple(lambda a, b: np.where(a == 1, b, a)), Units.TRUTHS),
    "or": Function("a, b", _simple(lambda a, b: np.where(a == 0, b, a)), Units.TRUTHS),
    "not": Function("a", _simple(lambda a: 1 - a), Units.TRUTHS),
    "index": Function("list, k", lists.item, Units.INDEXED, Shape.INDEXED),
    LITERAL: Function("a, …", None, Units.SAME, Shape.ALGEBRA),
}

IMPLEMENTATIONS: dict[str, Callable[..., Values]] = {
    "exp": lambda x: Values(np.exp(x.data), None, -np.expm1(x.data)),
    "ln": lambda x: Values(arithmetic.logarithm(x)),
    "log10": arithmetic.log10,
    "sqrt": _simple(np.sqrt),
    "abs": _simple(np.abs),
    "floor": _simple(lambda x: np.floor(clean(x))),
    "ceil": _simple(lambda x: np.ceil(clean(x))),
    "round": _simple(arithmetic.round_half_up),
    "sin": _simple(trigonometry.sin),
    "cos": _simple(trigonometry.cos),
    "tan": _simple(trigonometry.tan),
    "asin": _simple(trigonometry.asin),
    "acos": _simple(trigonometry.acos),
    "atan": _simple(np.arctan),
    "atan2": _simple(trigonometry.atan2),
    "gamma": _simple(lambda x: scipy.special.gamma(np.where(clean(x) == np.rint(x), np.rint(x), x))),
    "factorial": _simple(arithmetic.factorial),
    "binom": _simple(arithmetic.binom),
    "min": _simple(lambda *each: reduce(np.minimum, each)),
    "max": _simple(lambda *each: reduce(np.maximum, each)),
    "if": arithmetic.choice,
    "sum": lists.total,
    "prod": lists.product,
    "mean": lists.mean,
    "len": lists.length,
    "all": lists.reduced(np.multiply, 1),
    "cumsum": lists.running_sum,
    "diff": lists.differences,
    "range": lists.whole_numbers_below,
    "binom_pmf": distributions.binom_pmf,
    "binom_cdf": distributions.binom_cdf,
    "hypergeom_pmf": _simple(distributions.hypergeom_pmf),
    "hypergeom_cdf": distributions.hypergeom_cdf,
    "poisson_pmf": _simple(distributions.poisson_pmf),
    "poisson_cdf": distributions.poisson_cdf,
    "normal_cdf": distributions.normal_cdf,
    "normal_inv": distributions.normal_inv,
    "chi2_inv": distributions.chi2_inv,
    "log2": arithmetic.log2,
    "sinh": _simple(np.sinh),
    "cosh": _simple(np.cosh),
    "tanh": _simple(np.tanh),
    "mod": _simple(arithmetic.modulo),
    "sd": statistics.standard_deviation,
    "var": statistics.variance,
    "cov": statistics.covariance,
    "cor": statistics.correlation,
    "median": statistics.median,
    "quantile": statistics.quantile,
    "sort": statistics.ascending,
    "interp": statistics.interpolated,
    "t_cdf": distributions.t_cdf,
    "t_inv": distributions.t_inv,
    "f_cdf": distributions.f_cdf,
    "f_inv": distributions.f_inv,
    "chi2_cdf": distributions.chi2_cdf,
    "poisson_inv": _simple(distributions.poisson_inv),
}

_ROWS = json.loads(Path(__file__).with_name("functions.json").read_bytes())
FUNCTIONS = {name: convert(row | {"compute": IMPLEMENTATIONS.get(name)}, Function) for name, row in _ROWS.items()}

# What these names mean when they get a single argument.
_OVER_A_LIST = {
    "min": Function("list", lists.reduced(np.minimum, math.inf), Units.SAME, Shape.LIST_TO_NUMBER),
    "max": Function("list", lists.reduced(np.maximum, -math.inf), Units.SAME, Shape.LIST_TO_NUMBER),
}

STRUCTURES = frozenset(name for name, function in FUNCTIONS.items() if function.shape is Shape.STRUCTURE)


def find_function(name: str, argument_count: int) -> Function | None:
    if argument_count == 1 and name in _OVER_A_LIST:
        return _OVER_A_LIST[name]
    return FUNCTIONS.get(name) or _OPERATORS.get(name)


def is_structure(node: Node | None) -> TypeGuard[Call]:
    return isinstance(node, Call) and node.function in STRUCTURES


def members_of(structure: Call) -> tuple[Node, ...]:
    """Its blocks and groups: all arguments but the k of `k_of_n`."""
    return structure.arguments[1:] if structure.function == "k_of_n" else structure.arguments
