"""Rewrites a formula that was meant for the number of °C as shown, although a temperature enters it in kelvins."""

import re
from collections.abc import Mapping

import numpy as np

from drillsheet.formula.evaluate import Scope, Values
from drillsheet.formula.tree import COMPARISONS, Call, Name, Node, Number, calls_in, is_call, names
from drillsheet.values.spelling import split_unit
from drillsheet.values.units import ONE, TEMPERATURE, UNITS, Unit, built_in
from drillsheet.variants.checks.conversions.products import constant, factors_of, terms_of, with_factors, with_terms

KELVIN, CELSIUS = UNITS.parse("K"), UNITS.parse("°C")
_K_INDEX = TEMPERATURE.index(1)
_PER_KELVIN = tuple(-power for power in TEMPERATURE)
_NAME_OF_A_CHANGE = re.compile(r"(?:^|_)(?:rise|drop|swing|diff|change|increase|d[Tt]|[dD]elta)(?:_|\d|$)")


class Reoffsetter:
    """`fixed` has the value of each given that is the same in all variants."""

    def __init__(self, units: Mapping[str, Unit], fixed: Mapping[str, float]) -> None:
        self._units, self._fixed = units, fixed

    def without_offsets(self, node: Node, unit: Unit) -> Node:
        """For T + 273.15 [K] with T in °C, and for 10 [°C] where a step of 10 K is meant."""
        if not isinstance(node, Call):
            return node
        if source := self._merely_converted(node, unit):
            return source
        match node.function, node.arguments:
            case ("+", (one, offset)) if self._is_offset(offset) and self._is_point(one):
                return self.without_offsets(one, ONE)
            case ("+", (offset, one)) if self._is_offset(offset) and self._is_point(one):
                return self.without_offsets(one, ONE)
            case ("-", (one, offset)) if self._is_offset(offset) and unit.offset:
                return self.without_offsets(one, ONE)
        factors = [one.node for one in factors_of(node)]
        if len(factors) > 1:
            is_step = any(self._is_difference(one) or _has_degrees(self._unit(one)) for one in factors)
            is_step = is_step and not any(
                isinstance(one, Name) and self._is_temperature(one) and not self._is_difference(one) for one in factors
            )
            return with_factors(node, [self._stepped(one, is_step) for one in factors])
        if node.function in COMPARISONS:
            is_step = any(map(self._is_difference, node.arguments))
            return Call(node.function, tuple(self._stepped(one, is_step) for one in node.arguments))
        return Call(node.function, tuple(self.without_offsets(one, ONE) for one in node.arguments))

    def from_zero(self, node: Node, unit: Unit, is_linear_term: bool = False) -> Node:
        """For a lone factor in °C that is meant as a rise, or as the T of 1 + alpha * T."""
        if not isinstance(node, Call) or node.function == "plain":
            return node
        if node.function in ("+", "-"):
            terms = terms_of(node)
            has_start = any(isinstance(term, Number) for term in terms)
            return with_terms(node, [self.from_zero(term, ONE, has_start) for term in terms])
        factors = factors_of(node)
        if len(factors) == 1:
            return Call(node.function, tuple(self.from_zero(one, ONE) for one in node.arguments))
        kept = [self.from_zero(one.node, ONE) for one in factors]
        units = [self._unit(one.node) for one in factors]
        temperatures = [
            at for at, one in enumerate(factors) if self._is_temperature(one.node) or self._is_difference(one.node)
        ]
        # The check of units warns of a factor per °C already.
        if len(temperatures) == 1 and not any(map(_has_degrees, units)):
            (at,) = temperatures
            point, power = factors[at]
            has_slope = any(
                own.dimension == _PER_KELVIN or (isinstance(one.node, Number) and own.dimension[_K_INDEX] < 0)
                for one, own in zip(factors, units, strict=True)
            )
            is_per_something = unit.dimension[_K_INDEX] == power and unit.dimension != TEMPERATURE and "/" in unit.text
            is_rise = is_per_something or (is_linear_term and has_slope and power == 1)
            if isinstance(point, Name) and units[at].offset and (is_rise or _NAME_OF_A_CHANGE.search(point.id)):
                kept[at] = Call("-", (point, Number(0.0, units[at])))
        return with_factors(node, kept)

    def _merely_converted(self, node: Node, unit: Unit) -> Name | None:
        """The name, if the formula only takes its number from one scale of temperature to another."""
        if unit.dimension != TEMPERATURE or len(used := [*map(Name, names(node))]) != 1:
            return None
        own = self._unit(used[0])
        is_arithmetic = all(call.function in ("+", "-", "*", "/") for call in calls_in(node))
        if own.dimension != TEMPERATURE or own.offset == unit.offset or not is_arithmetic:
            return None
        shown = np.array([10.0, 500.0])
        typed = Scope({}, {}, {used[0].id: Values(shown)}, len(shown)).evaluate(_without_units(node))
        return used[0] if np.allclose(typed.data, own.convert(shown, unit), rtol=1e-3, atol=0.2) else None

    def _stepped(self, node: Node, is_step: bool) -> Node:
        if is_step and isinstance(node, Number) and node.unit.offset:
            return Number(node.value * node.unit.factor, KELVIN)
        return self.without_offsets(node, ONE)

    def _unit(self, node: Node) -> Unit:
        if isinstance(node, Name):
            return self._units.get(node.id, ONE)
        return node.unit if isinstance(node, Number) else ONE

    def _is_offset(self, node: Node) -> bool:
        value = node.value if isinstance(node, Number) else self._fixed.get(node.id, 0) if isinstance(node, Name) else 0
        unit = self._unit(node)
        return unit.dimension == TEMPERATURE and not unit.offset and abs(unit.to_base(value) - CELSIUS.offset) < 0.2

    def _is_temperature(self, node: Node) -> bool:
        return self._unit(node).dimension == TEMPERATURE

    def _is_point(self, node: Node) -> bool:
        """A temperature in °C, also with a rise added, or the mean of some."""
        if is_call(node, "-"):
            return self._is_point(node.arguments[0]) and not self._is_point(node.arguments[1])
        if terms := terms_of(node):
            return any(map(self._is_point, terms))
        match [one.node for one in factors_of(node) if constant(one.node) is None]:
            case [only]:
                return bool(self._unit(node).offset) if only is node else self._is_point(only)
        return False

    def _is_difference(self, node: Node) -> bool:
        match node:
            case Call("abs", (inner,)):
                return self._is_difference(inner)
            case Call("-", sides):
                return all(map(self._is_temperature, sides))
            case Name(name):
                return (
                    self._is_temperature(node) and not self._unit(node).offset and bool(_NAME_OF_A_CHANGE.search(name))
                )
        return False


def _without_units(node: Node) -> Node:
    if isinstance(node, Call):
        return Call(node.function, tuple(map(_without_units, node.arguments)))
    return Number(node.value) if isinstance(node, Number) else node


def _has_degrees(unit: Unit) -> bool:
    """Whether it is a compound such as J/(kg·°C)."""
    if unit.offset or not unit.dimension[_K_INDEX]:
        return False
    return any((known := built_in(str(base))) and known.offset for base, _ in split_unit(unit.text))
