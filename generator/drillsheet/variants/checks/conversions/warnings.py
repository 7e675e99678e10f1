"""Compares each key with that of the formula rewritten without its conversions, and warns if they differ."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from drillsheet.diagnostics import Place, Report
from drillsheet.formula.dependencies import reached
from drillsheet.formula.source import source_of
from drillsheet.formula.tree import Node, names
from drillsheet.values.arrays import Array, paired
from drillsheet.values.units import ONE, TEMPERATURE, Unit, rotation
from drillsheet.values.value import numbers
from drillsheet.variants.checks.conversions.offsets import Reoffsetter
from drillsheet.variants.checks.conversions.scales import Rescaler
from drillsheet.variants.checks.conversions.turns import with_turns
from drillsheet.variants.checks.findings import place_of
from drillsheet.variants.model.model import Model
from drillsheet.variants.sampling.batch import Batch
from drillsheet.warning_names import WarningName

SHOWN_ITEMS = 4
_ADVICE: dict[WarningName, tuple[str, str]] = {
    "double-conversion": ("converts a second time", "values carry their units, so write {}"),
    "temperature-change": ("takes a temperature in °C as kelvins", "give a change the unit K, or write {}"),
    "missing-two-pi": ("takes revolutions for radians", "the units do not put in 2 * pi, so write {}"),
}


class _Formula(NamedTuple):
    subject: str
    tree: Node
    unit: Unit
    place: Place
    part: str = ""
    is_condition: bool = False


def warn_of_conversions(batch: Batch, report: Report) -> None:
    model = batch.model

    def values_of(tree: Node) -> Array:
        values = batch.scope.evaluate(tree)
        return np.asarray(values.data[values.mask & np.isfinite(values.data)])

    fixed = {
        name: float(batch[name].data[0]) for name, drawn in model.drawn.items() if drawn.is_fixed and not drawn.shape
    }
    scales, offsets = Rescaler(model.units, values_of), Reoffsetter(model.units, fixed)
    has_temperatures = any(unit.dimension[TEMPERATURE.index(1)] for unit in model.units.values())
    has_speeds = any(rotation(unit) == "rpm" or unit.text == "1/min" for unit in model.units.values())
    for formula in _formulas(model):
        tree, unit = formula.tree, formula.unit
        stages: dict[WarningName, Node] = {}
        tree = offsets.without_offsets(tree, unit) if has_temperatures else tree
        tree = stages["double-conversion"] = scales.rewritten(tree, unit)
        if has_temperatures:
            tree = stages["temperature-change"] = offsets.from_zero(tree, unit)
        if has_speeds and "pi" not in reached(names(tree), model.formulas):
            tree = stages["missing-two-pi"] = with_turns(tree, unit, model.units)
        if tree != formula.tree and (keys := _compared(batch, formula, tree)) is not None:
            name = next(name for name, stage in stages.items() if stage != formula.tree)
            cause, hint = _ADVICE[name]
            message = f"{formula.subject} {cause} in {model.id}{keys}; {hint.format(source_of(tree))}"
            report.warn(formula.place, message, name, formula.part)


def _formulas(model: Model) -> Iterator[_Formula]:
    """All but the mistakes, which may well be about units."""
    for name, tree in model.definitions.items():
        if not model.uniforms.isdisjoint(names(tree)):
            continue
        is_condition = model.quantities[name].type.is_bool
        yield _Formula(f"'{name}'", tree, model.units[name], place_of(model, name), name, is_condition)
    for name, key in model.keys.items():
        is_condition = model.quantities[name].type.is_bool
        for tree, source in zip(key.also, model.question.ask[name].also, strict=True):
            yield _Formula(f"the 'also' of '{name}'", tree, model.units[name], source.place, name, is_condition)
    for condition in model.require:
        yield _Formula(f"the require '{condition.text}'", condition.tree, ONE, condition.place, is_condition=True)


def _compared(batch: Batch, formula: _Formula, meant: Node) -> str | None:
    """Both results in the first variant in which they differ, or None if there is none."""
    both = [batch.scope.evaluate(tree, formula.unit) for tree in (formula.tree, meant)]
    key, other = paired(*both)
    differs = ~key.every(np.isclose(key.data, other.data, 1e-9, 0, equal_nan=True))
    if not differs.any():
        # The defaults of a calculator are only one of the cases that people will type.
        return None if batch.model.is_graded else ""
    row = int(differs.argmax())
    gives, should = (_shown(numbers(one.at(row)), formula) for one in both)
    used = batch.describe(row, [name for name in names(formula.tree) if name in batch.model.units])
    return f": {f'with {used} ' if used else ''}it gives {gives}, where {should} seems meant"


def _shown(items: tuple[float, ...], formula: _Formula) -> str:
    def one(item: float) -> str:
        return "no value" if np.isnan(item) else ("yes" if item else "no") if formula.is_condition else f"{item:.6g}"

    text = ", ".join([*map(one, items[:SHOWN_ITEMS]), *["…"] * (len(items) > SHOWN_ITEMS)])
    return f"{text} {formula.unit.text}".rstrip()
