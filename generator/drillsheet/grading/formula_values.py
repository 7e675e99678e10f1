"""The values of a typed formula, in each way to treat its units. Twin of formula_values.ts."""

import math
from collections.abc import Mapping, Sequence

import numpy as np
from msgspec import Struct

from drillsheet.formula.evaluate import Scope
from drillsheet.formula.tree import Call, Name, Node, Number, calls_in
from drillsheet.grading.formula_key import FormulaKey
from drillsheet.grading.formula_reading import ANGLE, DEGREE, Decimal, ReadFormula
from drillsheet.values.arrays import Array, Values
from drillsheet.values.units import ONE, Unit

# A constant with at least so many digits may be rounded, if that moves the result by no more than this share.
# For ln 2, 0.693 is fine and 0.69 is coarse.
FINE, COARSE = (3, 0.02), (2, 0.1)
MAX_ROUNDED_CONSTANTS, MAX_ROUNDED_COEFFICIENTS = 6, 20


class Convention(Struct, frozen=True):
    """The names in `units` and a result in `unit` are converted for the student. `angle` is 1 rad or 1°."""

    units: Mapping[str, Unit]
    unit: Unit
    angle: float = 1.0


def conventions(key: FormulaKey, formula: ReadFormula) -> list[Convention]:
    """The first leaves all conversions to us, and the last takes every number as it is shown.

    In between, the student converts only °C (T + 273.15), or all but °C (11604·Ea/T).
    """
    offsets = {name: unit for name, unit in key.units.items() if unit.offset}
    others = {name: unit for name, unit in key.units.items() if not unit.offset}
    mixed = [Convention(others, key.unit), Convention(offsets, key.unit if key.unit.offset else ONE)]
    in_radians = [Convention(key.units, key.unit), *(mixed if offsets or key.unit.offset else []), Convention({}, ONE)]

    def in_degrees(one: Convention) -> Convention:
        units = {name: unit for name, unit in one.units.items() if not is_degree(unit)}
        return Convention(units, ONE if is_degree(one.unit) else one.unit, DEGREE)

    return in_radians + (list(map(in_degrees, in_radians)) if formula.has_angles else [])


def values_of(
    formula: ReadFormula, convention: Convention, known: Mapping[str, Values], size: int, replaced: Mapping[str, Node]
) -> Values:
    """`replaced` has what stands in for some of the formula's decimals."""
    # Each operation gets a name of its own, because a sum of 1,000 terms is too deep for Python's stack.
    steps = {f"@{id(call)}": Call(call.function, tuple(map(_step, call.arguments))) for call in calls_in(formula.tree)}
    numbers = {one.id: Number(one.value) for one in formula.decimals} | {ANGLE: Number(convention.angle)}
    scope = Scope(convention.units, {**steps, **numbers, **replaced}, known, size)
    return scope.evaluate(_step(formula.tree), convention.unit)


@np.errstate(all="ignore")
def matching(
    key: FormulaKey,
    formula: ReadFormula,
    curves: Sequence[Values],
    rounding: tuple[int, float] = FINE,
    replaced: Mapping[str, Node] | None = None,
) -> Convention | None:
    """The first convention in which the formula has the values of one of the curves at the key's points."""
    least_digits, change = rounding
    inexact = [one for one in formula.decimals if one.last_place and not (key.is_whole and one.value % 1 == 0)]
    constants = inexact[: MAX_ROUNDED_COEFFICIENTS if key.free else MAX_ROUNDED_CONSTANTS]
    rounded = [one for one in constants if one.digits >= least_digits]

    def curve(convention: Convention, moved: Decimal | None = None) -> Array:
        shifted = {moved.id: Number(moved.value + moved.last_place / 2)} if moved else {}
        return values_of(formula, convention, key.points, len(key.right[0].data), {**shifted, **(replaced or {})}).data

    for convention in conventions(key, formula):
        typed = curve(convention)
        for wanted in curves:
            size, is_defined = np.abs(wanted.data), np.isfinite(wanted.data)
            if not is_defined.any():
                continue
            if key.free:
                # A curve may cross 0 near a point, where no share of its value covers a rounded coefficient.
                size = np.maximum(size, np.sort(size[is_defined])[is_defined.sum() // 4])
            values = _aligned(typed, wanted.data, key.up_to)
            excess = np.abs(values - wanted.data) - key.tolerance * np.where(size == 0, 1e-6, size)
            if (excess <= change * size)[is_defined].all():
                moved = (_aligned(curve(convention, one), wanted.data, key.up_to) for one in rounded)
                slack = sum(np.nan_to_num(np.abs(other - values)) for other in moved)
                if (excess <= 1.01 * slack)[is_defined].all():
                    return convention
    return None


def _aligned(values: Array, wanted: Array, up_to: str | None) -> Array:
    """The values, shifted or scaled to meet the wanted curve at one point."""
    if up_to == "constant":
        point = np.nanargmin(np.abs(wanted))
        return np.asarray(values + (wanted[point] - values[point]))
    if up_to == "factor" and wanted[point := np.nanargmax(np.abs(wanted))]:
        return np.asarray(values * (wanted[point] / values[point]))
    return values


def is_degree(unit: Unit) -> bool:
    return math.isclose(unit.factor, DEGREE)


def _step(node: Node) -> Node:
    return Name(f"@{id(node)}") if isinstance(node, Call) else node
