"""A formula of free variables with one variant's numbers put in, as a textbook would write it. Twin of tidy.ts.

Numbers are multiplied out, like terms are collected, and factors of 1 and terms of 0 vanish. Brackets stay.
"""

import math
from collections.abc import Callable, Mapping
from typing import TypeAlias

from msgspec import Struct
from msgspec.structs import replace

from drillsheet.formula.tree import Call, Name, Node, names

# The functions that a free variable may stand in.
FUNCTIONS: tuple[str, ...] = ("exp", "ln", "log10", "log2", "sqrt", "abs", "sin", "cos", "tan")
FUNCTIONS += ("asin", "acos", "atan", "sinh", "cosh", "tanh")
OPERATORS = ("+", "-", "*", "/", "^", "neg")
# A number with more digits is rounded, and is better left as √2 or ln(2).
SHORT_DIGITS = 6
LARGEST_DENOMINATOR = 100
_NOISE = 1e-12
# The order of factors in a term. Any other function comes before the exponential.
_ORDER = {"pi": 0, "symbol": 1, "group": 2, "exp": 4}


class Factor(Struct, frozen=True):
    """`kind` is "symbol" (with a `name`), "pi", "exp" (the number e), "group", or a function of `inside`."""

    kind: str
    name: str
    inside: "Sum"
    power: "Sum"


class Term(Struct, frozen=True):
    coefficient: float
    factors: tuple[Factor, ...] = ()


Sum: TypeAlias = tuple[Term, ...]  # 0 has no terms
UNITY: Sum = (Term(1.0),)


def tidied(tree: Node, free: Mapping[str, float], value: Callable[[Node], float], unit: float = 1.0) -> Sum:
    """`value` evaluates what has no free variable, in base units. `free` and `unit` are the factors of their units."""

    def of(node: Node) -> Sum:
        if isinstance(node, Name) and node.id in free:
            return (Term(free[node.id], (Factor("symbol", node.id, (), UNITY),)),)
        if free.keys().isdisjoint(names(node)):
            number = value(node)
            if node == Name("pi") and number == math.pi:
                return _single("pi")
            is_open = isinstance(node, Call) and node.function in (*OPERATORS, "sqrt", "ln", "exp")
            if not is_open or not math.isfinite(number) or is_short(number) or denominator(number):
                return _number(number)
        assert isinstance(node, Call)
        if node.function == "if":
            return of(node.arguments[1 if value(node.arguments[0]) else 2])
        return _applied(node.function, of(node.arguments[0]), of(node.arguments[1]) if node.arguments[1:] else ())

    return _scaled(of(tree), 1 / unit)


def is_short(number: float) -> bool:
    return abs(float(f"{number:.{SHORT_DIGITS - 1}e}") - number) <= _NOISE * abs(number)


def denominator(number: float) -> int | None:
    """The smallest one with which the number is a plain fraction. It is 1 for a whole number."""
    for below in range(1, LARGEST_DENOMINATOR + 1 if abs(number) < 1e6 else 2):
        above = abs(number * below)
        if math.isfinite(above) and abs(above - math.floor(above + 0.5)) <= _NOISE * above:
            return below
    return None


def constant(terms: Sum) -> float | None:
    if not terms:
        return 0.0
    return terms[0].coefficient if len(terms) == 1 and not terms[0].factors else None


def is_whole(terms: Sum) -> bool:
    """Whether it holds only whole numbers, and so nothing that a student might round."""
    return all(
        denominator(term.coefficient) == 1
        and all(_varies(one) and is_whole(one.inside) and is_whole(one.power) for one in term.factors)
        for term in terms
    )


def _varies(factor: Factor) -> bool:
    return factor.name != "" or any(_varies(one) for term in (*factor.inside, *factor.power) for one in term.factors)


def _applied(function: str, a: Sum, b: Sum) -> Sum:
    match function:
        case "+" | "-":
            return _added(a, _scaled(b, 1 if function == "+" else -1))
        case "neg":
            return _scaled(a, -1)
        case "*":
            return _multiplied(a, b)
        case "/":
            return _multiplied(a, _raised(b, _number(-1)))
        case "^":
            return _raised(a, b)
        case "exp":
            return _single("exp", (), a) if a else UNITY
    return _single(function, a)


def _number(number: float) -> Sum:
    return (Term(number),) if number else ()


def _single(kind: str, inside: Sum = (), power: Sum = UNITY) -> Sum:
    return (Term(1.0, (Factor(kind, "", inside, power),)),)


def _scaled(terms: Sum, by: float) -> Sum:
    return tuple(Term(term.coefficient * by, term.factors) for term in terms if term.coefficient * by)


def _added(a: Sum, b: Sum) -> Sum:
    totals: dict[tuple[Factor, ...], float] = {}
    for term in (*a, *b):
        total = totals.get(term.factors, 0.0) + term.coefficient
        totals[term.factors] = 0.0 if abs(total) < _NOISE * abs(term.coefficient) else total
    return tuple(Term(total, factors) for factors, total in totals.items() if total)


def _as_term(terms: Sum) -> Term:
    return (terms if len(terms) == 1 else _single("group", terms))[0]


def _multiplied(a: Sum, b: Sum) -> Sum:
    if not a or not b:
        return ()
    first, second = _as_term(a), _as_term(b)
    powers: dict[Factor, Sum] = {}
    for factor in (*first.factors, *second.factors):
        base = replace(factor, power=())
        powers[base] = _added(powers.get(base, ()), factor.power)
    factors = [replace(base, power=power) for base, power in powers.items() if power]
    factors.sort(key=lambda factor: _ORDER.get(factor.kind, 3))
    coefficient = first.coefficient * second.coefficient
    if coefficient == 1 and len(factors) == 1 and factors[0].kind == "group" and factors[0].power == UNITY:
        return factors[0].inside
    return (Term(coefficient, tuple(factors)),)


def _raised(base: Sum, power: Sum) -> Sum:
    number, exponent = constant(base), constant(power)
    if exponent == 0 or number == 1:
        return UNITY
    if exponent == 1:
        return base
    if number is not None and exponent is not None:
        return _number(_power(number, exponent))
    term = _as_term(base)
    if exponent is not None and exponent % 1 == 0:
        factors = tuple(replace(factor, power=_scaled(factor.power, exponent)) for factor in term.factors)
        return _multiplied((Term(_power(term.coefficient, exponent), factors),), UNITY)
    match term:
        case Term(1, (Factor("symbol") as symbol,)) if symbol.power == UNITY:
            return (Term(1.0, (replace(symbol, power=power),)),)
    return _single("group", base, power)


def _power(number: float, exponent: float) -> float:
    try:
        return math.pow(number, exponent)
    except (ValueError, OverflowError):
        return math.nan
