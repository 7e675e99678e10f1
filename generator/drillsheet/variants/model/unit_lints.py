"""Finds likely errors that the unit check misses: a temperature difference in °C, and revolutions used as radians."""

import re
from collections.abc import Iterator, Mapping

from drillsheet.formula.dependencies import reached
from drillsheet.formula.tree import Name, Node, Number, calls_in, names, operands, walk
from drillsheet.values.spelling import split_unit
from drillsheet.values.units import TEMPERATURE, Unit, built_in, rotation
from drillsheet.variants.model.namespace import Namespace
from drillsheet.variants.model.quantity import Quantity
from drillsheet.warning_names import WarningName

_NAME_OF_A_CHANGE = re.compile(r"(?:d|[dD]elta_?|Δ)(?:[Ttϑθ]|theta|vartheta)(?:_.*|[0-9]+|[a-z])?|[dD]elta|Δ")
_SYMBOL_OF_A_CHANGE = re.compile(r"\s*(?:\\(?:var)?Delta|Δ)")
_KELVIN = TEMPERATURE.index(1)


def lint_units(quantities: Mapping[str, Quantity], space: Namespace) -> None:
    formulas = {name: one.formula for name, one in quantities.items() if one.formula is not None}
    units = {name: one.unit for name, one in quantities.items()}
    changes = [one for one in quantities.values() if one.unit.offset and _is_called_a_change(one)]
    for change in changes:
        cause = f"'{change.name}' is a change of temperature, but {change.unit.text} alone is a point on the scale"
        space.error(change.place, cause, "write 'unit: K'")
    if changes:
        return
    for name in formulas:
        for cause, hint, warning in _warnings(name, formulas, units):
            space.warn(quantities[name].place, cause, hint, warning, name)


def _is_called_a_change(quantity: Quantity) -> bool:
    if quantity.symbol:
        return bool(_SYMBOL_OF_A_CHANGE.match(quantity.symbol))
    return bool(_NAME_OF_A_CHANGE.fullmatch(quantity.name.rpartition(".")[2]))


def _revolutions_as_angles(
    name: str, formulas: Mapping[str, Node], units: Mapping[str, Unit]
) -> Iterator[tuple[str, str, WarningName]]:
    """A rev counts as 1, so that rev/min is rpm. That makes it 1 rad where it meets an angle."""
    used = [one for one in (name, *names(formulas[name])) if one in units]
    if not any("rev" in units[one].text for one in used) or "pi" in reached([name], formulas):
        return
    kinds = {rotation(units[one]): one for one in used if not any(units[one].dimension)}
    calls = {call.function for call in calls_in(formulas[name])}
    is_converted = any(isinstance(node, Number) and node.unit.text for node in walk(formulas[name]))
    if "rpm" in kinds and not is_converted and ("angle" in kinds or calls & {"sin", "cos", "tan"}):
        cause = f"'{name}' takes the revolutions of '{kinds['rpm']}' for radians"
        yield cause, "one revolution is 2 * pi rad, which the units do not put in", "missing-two-pi"


def _warnings(
    name: str, formulas: Mapping[str, Node], units: Mapping[str, Unit]
) -> Iterator[tuple[str, str, WarningName]]:
    formula, unit = formulas[name], units[name]
    leaves = {node: own for node in walk(formula) if (own := _unit_of(node, units))}
    if unit.offset and _is_a_change(list(leaves.values())):
        cause = f"'{name}' looks like a change of temperature, but {unit.text} alone is a point on the scale"
        yield cause, "write 'unit: K'; if it is a point, work it out in K under 'let' first", "temperature-change"

    # With two temperatures in °C, as in a mixture or a difference, the offset cancels.
    match [node for node, own in leaves.items() if own.offset]:
        case [Name(point)] if any(_has_degrees_below(leaves.get(node)) for node in _beside(Name(point), formula)):
            cause = f"'{point}' enters '{name}' in kelvins, 273.15 more than in °C, beside a factor per degree"
            yield cause, f"give a change of temperature the unit K, or write ({point} - 0 [°C])", "temperature-change"

    yield from _revolutions_as_angles(name, formulas, units)
    if not any(unit.dimension) or not (turning := rotation(unit)) or any(isinstance(one, Number) for one in leaves):
        return
    for other in (one for one in names(formula) if one in units and any(units[one].dimension)):
        is_mixed = rotation(units[other]) and (rotation(units[other]) == "angle") != (turning == "angle")
        if is_mixed and "pi" not in reached([name], formulas):
            cause = f"'{name}' in {unit.text} follows from '{other}' in {units[other].text} without pi"
            yield cause, "one revolution is 2 * pi rad, which the units do not put in", "missing-two-pi"


def _unit_of(node: Node, units: Mapping[str, Unit]) -> Unit | None:
    return node.unit if isinstance(node, Number) else units.get(node.id) if isinstance(node, Name) else None


def _is_a_change(units: list[Unit]) -> bool:
    """An operand in K/W or K/m gives a difference, unless there is a temperature to add it to."""
    return any(one.dimension[_KELVIN] > 0 for one in units) and all(one.dimension != TEMPERATURE for one in units)


def _has_degrees_below(unit: Unit | None) -> bool:
    terms = split_unit(unit.text) if unit else ()
    return any(power < 0 and (known := built_in(str(base))) and known.offset for base, power in terms)


def _beside(factor: Node, formula: Node) -> Iterator[Node]:
    """The factors of each product that contains `factor`."""
    for node in walk(formula):
        if factor in (factors := list(operands(node, ("*", "/", "neg")))):
            yield from factors
