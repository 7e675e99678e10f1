"""Rewrites a formula that was meant for the numbers as shown, so that it gives the same result from their units.

On a pocket calculator, v in km/h is the number 72, and the formula needs `/ 3.6` to give m/s. Here v carries its unit.
So each product is searched for numbers that equal the ratio between the units that go in and the unit that comes out.
The ratio comes from the units themselves, so that there is no list of known factors.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import combinations
from typing import TypeVar

import numpy as np

from drillsheet.formula.tree import COMPARISONS, Call, Name, Node, Number, is_call, names, walk
from drillsheet.values.arrays import Array
from drillsheet.values.units import ONE, UNITS, Unit, rotation
from drillsheet.variants.checks.conversions import products
from drillsheet.variants.checks.conversions.products import PI, TURN, Factor, constant, factors_of

# The unit that a pocket calculator's number is in, as powers of the units that are not SI.
Scale = dict[Unit, float]
T = TypeVar("T")

DEGREE = UNITS.parse("°")
# Textbooks round their factors, as in 9550 or 0.278.
ROUNDED_WITHIN = 0.005
# More numbers or units in one product are not searched, since each subset is tried.
MAX_TRIED = 5
# A large number may hold a conversion and a small factor, as the 1200 of a monthly rate in % does.
LARGE = 30
_SMALL_FACTORS = (0.5, 2, 3, 4, 6, 12, 360, 365)
_USUAL_ANGLES = (15, 30, 45, 60, 90, 120, 180, 270, 360)


class Rescaler:
    """`values_of` gives a formula's values in the variants, in SI."""

    def __init__(self, units: Mapping[str, Unit], values_of: Callable[[Node], Array]) -> None:
        self._units, self._values_of = units, values_of
        self._first_spelling = {(DEGREE.factor, DEGREE.dimension): DEGREE}

    def rewritten(self, tree: Node, unit: Unit) -> Node:
        return self._product(tree, self._scale(unit))[0]

    def _scale(self, unit: Unit) -> Scale:
        if math.isclose(unit.factor, 1):
            return {}
        return {self._first_spelling.setdefault((unit.factor, unit.dimension), unit): 1}

    def _product(self, node: Node, wanted: Scale, is_angle: bool = False) -> tuple[Node, Scale]:
        """The node without its conversions, and the scale of its result. `wanted` is the scale of its surroundings."""
        factors = factors_of(node)
        numbers = {at: one for at, one in enumerate(factors) if constant(one.node) or self._is_pi(one.node)}
        kept: list[Node | None] = [one.node for one in factors]
        scale: Scale = {}
        for at, (factor, power) in enumerate(factors):
            if at not in numbers:
                is_alone = len(factors) - len(numbers) == 1 and power == 1
                if is_call(factor, "round", "floor", "ceil"):
                    kept[at], own = self._rounding(factor, wanted if is_alone else {}, list(numbers.values()))
                else:
                    kept[at], own = self._factor(factor, wanted if is_alone else {}, is_angle and is_alone)
                scale = _times(scale, own, power)
        ratio = _times(scale, wanted, -1)
        if found := _conversion(numbers, ratio) or self._degrees(node, numbers, ratio, is_angle):
            for at, replacement in found.items():
                kept[at] = replacement
            scale = wanted
        return products.with_factors(node, kept), scale

    def _factor(self, node: Node, wanted: Scale, is_angle: bool) -> tuple[Node, Scale]:
        if isinstance(node, Number):
            return node, self._scale(node.unit)
        if isinstance(node, Name):
            unit = self._units.get(node.id, ONE)
            if is_angle and not unit.text and _are_degrees(self._values_of(node)):
                return Call("*", (node, Number(1.0, DEGREE))), {DEGREE: 1}
            return node, self._scale(unit)
        if terms := products.terms_of(node):
            if node.function == "if":
                node = Call("if", (self._product(node.arguments[0], {})[0], *terms))
            if node.function in COMPARISONS:
                return self._alike(node, terms, {}, False)[0], {}
            return self._alike(node, terms, wanted, is_angle)
        if node.function == "plain":
            return node, {}
        takes_angle = node.function in ("sin", "cos", "tan")
        return Call(node.function, tuple(self._product(one, {}, takes_angle)[0] for one in node.arguments)), {}

    def _alike(self, node: Call, terms: Sequence[Node], wanted: Scale, is_angle: bool) -> tuple[Node, Scale]:
        """Terms that hold no number set the scale for the others, as the 1 does in 1 + p / 100."""
        bare = {at for at, term in enumerate(terms) if constant(term) is not None}
        simple = {
            at: self._product(term, wanted)
            for at, term in enumerate(terms)
            if at not in bare and not any(constant(one.node) for one in factors_of(term))
        }
        has_one = any(constant(term) == 1 for term in terms)
        target = {} if has_one else next((scale for _, scale in simple.values()), wanted)
        done = {at: simple.get(at) or self._product(term, target) for at, term in enumerate(terms) if at not in bare}
        scale = next((own for _, own in done.values() if own), {})
        others = [term for term, _ in done.values()]
        unit = _share_or_angle(wanted) or (DEGREE if is_angle or any(map(_is_inverse, others)) else None)
        # N * p is a count, though p is in %.
        if (own := _share_or_angle(scale)) and any(self._is_all_in(term, own) for term in others):
            unit = own
        result = [done[at][0] if at in done else term for at, term in enumerate(terms)]
        for at in bare:
            if unit and self._is_meant_in(unit, terms[at], others, node.function in COMPARISONS):
                result[at], scale = _in_unit(terms[at], unit), {unit: 1}
        stays_bare = any(constant(term) for term in result)
        return products.with_terms(node, result), {} if stays_bare else scale

    def _is_all_in(self, term: Node, unit: Unit) -> bool:
        return all(self._scale(self._units.get(name, ONE)) == {unit: 1} for name in names(term))

    def _is_meant_in(self, unit: Unit, number: Node, beside: Sequence[Node], is_compared: bool) -> bool:
        """Whether a bare number is nearer to the values beside it as they are shown, than as they are in SI."""
        size = abs(constant(number) or 0)
        if not size or (size <= 1 and not is_compared):
            return False
        if not beside or (unit == DEGREE and size > 2 * math.pi):
            return size > (2 * math.pi if unit == DEGREE else 1)
        values = np.abs(self._values_of(beside[0]))
        if not values.any():
            return False
        if size <= 1:
            return bool(values.max() < size < values.max() / unit.factor and values.min() / unit.factor < size < 1)
        return bool(size > np.median(values) / math.sqrt(unit.factor))

    def _rounding(self, node: Call, wanted: Scale, outside: Sequence[Factor]) -> tuple[Node, Scale]:
        """round(a) for 37.6 % is meant to round 37.6, not 0.376."""
        inside = [one for one in factors_of(node.arguments[0]) if constant(one.node)]
        unit = _share_or_angle(wanted)
        is_whole_result = unit is not None and not outside
        argument, scale = self._product(node.arguments[0], wanted if is_whole_result else {})
        if own := _share_or_angle(scale):
            is_scaled_by_hand = _value(inside) * own.factor >= 1
            if self._is_all_in(argument, own) and not is_scaled_by_hand and (own == unit or not inside):
                unit, is_whole_result = own, True
        rounded = Call(node.function, (argument,))
        if unit and is_whole_result:
            one = Number(1.0, unit)
            return Call("*", (Call(node.function, (Call("/", (argument, one)),)), one)), {unit: 1}
        if unit and inside and math.isclose(_value([*inside, *outside]) * unit.factor, 1):
            return Call("*", (rounded, Number(1.0, unit))), {unit: 1}
        return rounded, {}

    def _degrees(
        self, node: Node, numbers: Mapping[int, Factor], ratio: Scale, is_angle: bool
    ) -> dict[int, Node | None]:
        """A bare number that stands for degrees, as in sin(30), a / 360, or 360 / n with the unit °."""
        power = ratio.get(DEGREE, 0) - is_angle
        if not power or any(_is_inverse(one) or (power < 0 and self._is_pi(one)) for one in walk(node)):
            return {}
        is_alone = len(factors_of(node)) == len(numbers)
        for at, (number, own) in numbers.items():
            value = constant(number) or 0
            if own == -power and (value in _USUAL_ANGLES or (is_alone and _are_degrees(np.array([value])))):
                return {at: _in_unit(number, DEGREE)}
        return {}

    def _is_pi(self, node: Node) -> bool:
        return node == PI and PI.id not in self._units


def _conversion(numbers: Mapping[int, Factor], ratio: Scale) -> dict[int, Node | None]:
    """Which numbers convert some of these units, and what is to stand in their place."""
    if not numbers or not ratio:
        return {}
    for units in _subsets(list(ratio)):
        needed = sum(ratio[unit] * math.log(unit.factor) for unit in units)
        if abs(needed) < ROUNDED_WITHIN:
            continue
        for places in reversed(list(_subsets([at for at, one in numbers.items() if constant(one.node) != 1]))):
            if abs(_logarithm([numbers[at] for at in places]) - needed) < ROUNDED_WITHIN:
                return dict.fromkeys(places)
    for units in (tuple(ratio), *((unit,) for unit in ratio)):
        needed = sum(ratio[unit] * math.log(unit.factor) for unit in units)
        is_turning = any(rotation(unit) == "rpm" for unit in units)
        for at, (number, power) in numbers.items() if abs(needed) > ROUNDED_WITHIN else ():
            size = math.log(abs(constant(number) or 1))
            rest = size - needed / power
            if is_turning and size and abs(abs(rest) - math.log(2 * math.pi)) < ROUNDED_WITHIN:
                return {at: TURN if rest > 0 else Call("/", (products.UNITY, TURN))}
            for small in _SMALL_FACTORS if size >= math.log(LARGE) and size > rest else ():
                if abs(rest - math.log(small)) < 1e-9:
                    return {at: Number(float(small))}
    return {}


def _subsets(items: Sequence[T]) -> Iterator[tuple[T, ...]]:
    """The largest first."""
    for size in range(min(len(items), MAX_TRIED), 0, -1):
        yield from combinations(items[:MAX_TRIED], size)


def _logarithm(numbers: Sequence[Factor]) -> float:
    return sum(power * math.log(abs(constant(node) or math.pi)) for node, power in numbers)


def _value(numbers: Sequence[Factor]) -> float:
    return math.exp(min(_logarithm(numbers), 700)) * (1 + 1e-12)


def _times(scale: Scale, other: Scale, power: float) -> Scale:
    joined = {unit: scale.get(unit, 0) + power * other.get(unit, 0) for unit in (*scale, *other)}
    return {unit: own for unit, own in joined.items() if own}


def _share_or_angle(scale: Scale) -> Unit | None:
    """The unit, if it is one such as % or °, beside which a bare number passes the check of units."""
    match list(scale.items()):
        case [(unit, 1)] if not any(unit.dimension) and unit.factor < 1:
            return unit
    return None


def _is_inverse(node: Node) -> bool:
    return is_call(node, "asin", "acos", "atan")


def _are_degrees(angles: Array) -> bool:
    """Nobody gives radians as whole numbers beyond a full turn."""
    return bool(angles.size and (angles == np.rint(angles)).all() and 2 * math.pi < np.abs(angles).max() <= 360)


def _in_unit(number: Node, unit: Unit) -> Node:
    match number:
        case Number(value, _, text):
            return Number(value, unit, text)
        case Call("neg", (inner,)):
            return Call("neg", (_in_unit(inner, unit),))
    return Call("*", (number, Number(1.0, unit)))
