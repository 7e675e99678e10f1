"""Many sets of givens for one problem, evaluated together."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from drillsheet.values.arrays import Mask, Values
from drillsheet.values.value import Cell, Value, cells, in_language, map_cells, rows_of, shape_of
from drillsheet.variants.model.model import Model
from drillsheet.variants.model.quantity import Condition
from drillsheet.variants.rng import Integers, pick

SHOWN_ITEMS = 12

TextColumns = Mapping[str, tuple[str, ...]]


class Batch:
    """`givens` has a row for each set; missing derived givens are computed. A text is a position in `texts`."""

    def __init__(self, model: Model, givens: Mapping[str, Values], size: int, texts: TextColumns) -> None:
        self.model, self.givens, self.size, self.texts = model, dict(givens), size, texts
        for name, derived in model.derived.items():
            if name not in self.givens:
                exact = model.scope(self.givens, size).evaluate(derived.formula, model.units[name])
                self.givens[name] = derived.rounded(exact)
        self.scope = model.scope(self.givens, size)
        self._values: dict[str, Values] = {}

    @staticmethod
    def drawn(model: Model, counters: Integers) -> "Batch":
        """The candidates with these numbers."""
        picks = {key: pick((model.id, key), counters, choices) for key, choices in model.outcomes.items()}
        givens = {name: drawn.values(picks) for name, drawn in model.drawn.items()}
        texts = {name: drawn.texts for name, drawn in model.drawn.items() if drawn.texts}
        return Batch(model, givens, len(counters), texts)

    @staticmethod
    def of(model: Model, values: Mapping[str, Value]) -> "Batch":
        """One row, with the numeric givens among a variant's values."""
        return Batch(model, model.scope_of(values).known, 1, {})

    def __getitem__(self, name: str) -> Values:
        if name not in self._values:
            self._values[name] = self.scope.value(name)
        return self._values[name]

    def take(self, rows: Any) -> "Batch":
        chosen = np.arange(self.size)[rows]
        return Batch(self.model, {name: one.take(chosen) for name, one in self.givens.items()}, len(chosen), self.texts)

    def is_finite(self, name: str) -> Mask:
        return self[name].is_finite()

    def holds(self, condition: Condition) -> Mask:
        """A condition on a list must hold for each item. One that is undefined does not hold."""
        truth = self.scope.evaluate(condition.tree)
        return truth.every(truth.data == 1)

    def describe(self, row: int, wanted: Iterable[str] | None = None) -> str:
        """The givens of one row, or these names, for a message."""
        quantities = self.model.quantities
        if wanted is None:
            wanted = [name for name in quantities if name in self.givens and name not in self.model.uniforms]
        return ", ".join(f"{name} = {self.describe_value(name, row)}" for name in wanted)

    def describe_value(self, name: str, row: int) -> str:
        value = in_language(typed_value(self.model, self.texts, name, self[name].at(row)), "en")
        items = [_cell_text(cell) for cell in cells(value)]
        if (layout := self.model.quantities[name].type.layout) == "complex":
            value, items = 0.0, [f"{items[0]} + {items[1]}j".replace("+ -", "- ")]
        elif layout:
            items = [f"[{', '.join(row)}]" for row in rows_of(items, layout)]
        items[SHOWN_ITEMS:] = ["…"] if len(items) > SHOWN_ITEMS else []
        text = f"[{', '.join(items)}]" if shape_of(value) else items[0]
        return f"{text} {self.model.quantities[name].unit.text}".rstrip()


def typed_value(model: Model, texts: TextColumns, name: str, numeric: Value) -> Value:
    """A batch holds only numbers. This turns them back into the texts or booleans that they stand for."""
    match model.quantities[name].type.element:
        case "text":
            return map_cells(lambda position: texts[name][int(position)], numeric)
        case "bool":
            return map_cells(lambda cell: cell if math.isnan(float(cell)) else cell == 1, numeric)
        case "real" | "complex":
            return numeric


def _cell_text(cell: Cell) -> str:
    if isinstance(cell, bool | str):
        return cell if isinstance(cell, str) else "yes" if cell else "no"
    return "undefined" if math.isnan(cell) else f"{cell:.12g}"
