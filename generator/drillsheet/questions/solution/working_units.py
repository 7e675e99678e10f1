"""Chooses the units for the numbers in a step, so that typing them into a pocket calculator gives the result."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain
from math import ceil, isclose, log10

from drillsheet.document.slots import CONVERTED_DIGITS
from drillsheet.formula.checking import infer
from drillsheet.formula.tree import COMPARISONS, Call, Name, Node, Number, calls_in, is_call, walk
from drillsheet.questions.solution.notation import BIG_OPERATORS
from drillsheet.values.rounding import CLEAN_DIGITS
from drillsheet.values.spelling import split_unit
from drillsheet.values.units import BASES, ONE, UNITS, Dimension, Unit, leading_power
from drillsheet.variants.model.model import Model
from drillsheet.variants.sampling.rounding_boundaries import BOUNDARIES

Conversion = Callable[[Unit], Unit]

_HOUR, _PER_HOUR, _KELVIN, _DEGREE = (UNITS.parse(text) for text in ("h", "1/h", "K", "°"))
_RADIAN, _NEWTON_METRE = UNITS.parse("rad"), UNITS.parse("Nm")
_DERIVED = "N Pa J W V Ω F H C T V/m Ω*m J/K K/W W/m^2 W/(m*K) J/(kg*K) J/mol J/(mol*K)"
_NAMED = {unit.dimension: unit for unit in map(UNITS.parse, _DERIVED.split())}
_IN_MILLIMETRES = {
    unit.dimension: unit for unit in map(UNITS.parse, ("N", "MPa", "N/mm", "N*mm", "mm", "mm^2", "mm^3", "mm^4"))
}
_STRESS = UNITS.parse("MPa").dimension
_SPARE_DIGITS = 3
_DIGITS_FOR_ABSOLUTE = 8
_ALIKE = frozenset({"+", "-", "neg", "abs", "min", "max", "mod", "ordered"})


class _Mixed(Exception):
    """Bare numbers would give a wrong value."""


def base_unit(dimension: Dimension, hours: bool = False) -> Unit:
    """The SI unit. With `hours`, time counts in h wherever no named unit such as W has the second built in."""
    if dimension in _NAMED:
        return _NAMED[dimension]
    bases = [("h" if hours and base == "s" else base, power) for base, power in zip(BASES, dimension, strict=True)]
    above, below = (
        [base if abs(power) == 1 else f"{base}^{abs(power):g}" for base, power in bases if power * sign > 0]
        for sign in (1, -1)
    )
    return UNITS.parse("/".join(["*".join(above) or "1", *below])) if above or below else ONE


def working_units(trees: Sequence[Node], units: Mapping[str, Unit], result: Unit, as_given: bool = False) -> Conversion:
    """The simplest conversion with which the bare numbers of all these expanded trees give the right result.

    With `as_given`, temperatures stay in °C where only their differences count.
    """
    present = [result, *(unit for tree in trees for node in walk(tree) if (unit := _unit_of(node, units)))]
    rounds = any(call.function in BOUNDARIES for call in calls_in(*trees))
    conversions = _conversions(present, rounds)
    if as_given and not any(_needs_kelvins(tree, units, bool(result.offset)) for tree in trees):
        conversions = chain([lambda unit: unit], conversions)
    for convert in conversions:
        try:
            if all(_same(_scale(tree, units, convert), _printed_factor(convert(result))) for tree in trees):
                return convert
        except _Mixed:
            continue
    return _base_of


def _needs_kelvins(node: Node, units: Mapping[str, Unit], is_point: bool) -> bool:
    """`is_point` says whether the node's value is wanted as a temperature on a scale such as °C."""

    def on_a_scale(one: Node) -> bool:
        unit = _unit_of(one.arguments[0] if is_call(one, "index") else one, units)
        return bool(unit and unit.offset)

    if on_a_scale(node) or not isinstance(node, Call):
        return on_a_scale(node) != is_point
    match node.function, node.arguments:
        case "-", (a, b) if on_a_scale(a) and on_a_scale(b):
            return is_point
        case "+" | "-", (a, b) if is_point:
            return _needs_kelvins(a, units, True) or _needs_kelvins(b, units, False)
    return is_point or any(_needs_kelvins(argument, units, False) for argument in node.arguments)


def finer_digits(model: Model) -> int | None:
    """The digits of a converted value, if a tolerance is too tight for the usual ones."""
    rules = [key.rule for key in model.keys.values()]
    needed = [ceil(-log10(rule.share)) + _SPARE_DIGITS if rule.share else _DIGITS_FOR_ABSOLUTE for rule in rules]
    most = min(max(needed, default=0), CLEAN_DIGITS)
    return most if most > CONVERTED_DIGITS else None


def _base_of(unit: Unit, hours: bool = False) -> Unit:
    """As `base_unit`, but a moment stays in Nm rather than J, and degrees become rad rather than a bare number."""
    if unit.dimension == _NEWTON_METRE.dimension and "N" in unit.text:
        return _NEWTON_METRE
    return _RADIAN if unit == _DEGREE else base_unit(unit.dimension, hours)


def _conversions(present: Sequence[Unit], rounds: bool) -> Iterator[Conversion]:
    spans = [u.factor if u.dimension == _HOUR.dimension else 1 / u.factor for u in present if _is_temporal(u)]
    hours = any(span >= _HOUR.factor * (1 - 1e-9) for span in spans)

    def absolute(unit: Unit) -> Unit:
        return _KELVIN if unit.offset else unit

    def without_percent(unit: Unit) -> Unit:
        return absolute(unit) if any(unit.dimension) or unit == _DEGREE else ONE

    def alike(unit: Unit) -> Unit:
        if _is_temporal(unit) or not any(unit.dimension):
            return in_base_units(unit)
        return absolute(next(one for one in present if one.dimension == unit.dimension))

    def in_base_units(unit: Unit) -> Unit:
        base = _base_of(unit, hours)
        return unit if not unit.offset and _same(_printed_factor(unit), base.factor) else base

    def finest(unit: Unit) -> Unit:
        kin = (without_percent(one) for one in present if one.dimension == unit.dimension)
        return min(kin, key=lambda one: one.factor) if any(unit.dimension) else without_percent(unit)

    def in_millimetres(unit: Unit) -> Unit:
        small = _IN_MILLIMETRES.get(unit.dimension, without_percent(unit))
        return unit if _same(_printed_factor(unit), small.factor) and not unit.offset else small

    yield from (absolute, without_percent)
    if rounds:
        # 8 h / 0.333333 h would be rounded up to 25, where 480 min / 20 min is 24.
        yield finest
    yield alike
    if any(unit.dimension == _STRESS for unit in present) and any("mm" in unit.text for unit in present):
        yield in_millimetres
    yield in_base_units


def _is_temporal(unit: Unit) -> bool:
    return unit.dimension in (_HOUR.dimension, _PER_HOUR.dimension)


def _printed_factor(unit: Unit) -> float:
    """The factor of `1e-5/h` is printed as part of the number."""
    return unit.factor / 10.0 ** (leading_power(split_unit(unit.text)) or 0)


def _unit_of(node: Node, units: Mapping[str, Unit]) -> Unit | None:
    return node.unit if isinstance(node, Number) else units.get(node.id, ONE) if isinstance(node, Name) else None


def _same(a: float | None, b: float | None) -> bool:
    """None is the scale of a bare 0, which fits any unit."""
    return a is None or b is None or isclose(a, b, rel_tol=1e-9)


def _shared(scales: Sequence[float | None]) -> float | None:
    known = [scale for scale in scales if scale is not None]
    if not all(_same(scale, known[0]) for scale in known):
        raise _Mixed
    return known[0] if known else None


def _scale(node: Node, units: Mapping[str, Unit], convert: Conversion) -> float | None:
    """The factor that converts the result of the bare numbers to base units."""
    if unit := _unit_of(node, units):
        return None if isinstance(node, Number) and node.in_base_units == 0 else _printed_factor(convert(unit))
    assert isinstance(node, Call)
    name = node.function
    if name in ("unit", "len"):
        return 1
    scales = [_scale(argument, units, convert) for argument in node.arguments]
    first, last = scales[0] or 1, scales[-1] or 1
    if name in _ALIKE or name.startswith(("grid@", "listed")):
        return _shared(scales)
    if name.startswith("det@"):
        return float(first ** int(name.rpartition("x")[2]))
    if name in COMPARISONS or name in ("atan2", "arg"):
        _shared(scales)
        return 1
    match name:
        case "*" | "dot" | "cross" | "matmul":
            return first * last
        case "/":
            return first / last
        case "inv":
            return 1 / first
        case "solve":
            return last / first
        case "polar" if _same(last, 1) or _same(last, _DEGREE.factor):
            return first
        case "sqrt" | "cholesky":
            return float(first**0.5)
        case "index" | "norm" | "transpose" | "re" | "im" | "conj":
            return first
        case "if":
            return _shared(scales[1:])
        case "sin" | "cos" | "tan" if _same(first, _DEGREE.factor):
            return 1
        case "^" if not _same(first, 1) and _same(last, 1):
            exponent = node.arguments[1]
            literal = not any(isinstance(one, Name) for one in walk(exponent))
            if literal and (power := infer(exponent, {}).constant) is not None and abs(power) < 10:
                return float(first**power)
        case _ if name in BIG_OPERATORS and name != "Π":
            return scales[1]
    _shared([1, *scales])
    return 1
