"""What a slot shows in one variant. The twin of slots.ts."""

from decimal import Decimal
from itertools import zip_longest
from math import isfinite

import numpy as np

from drillsheet.document.direction import isolated
from drillsheet.document.expressions import expression_mathml
from drillsheet.document.nodes import Constant, Filling, Inline, Math, Shown, Slot, Table, ValueTable, Written
from drillsheet.values.formatting import quantity_mathml, quantity_text, unit_text
from drillsheet.values.layouts import Entry, laid_out_mathml, laid_out_text
from drillsheet.values.rounding import clean, decimal_digits, round_like, round_significant
from drillsheet.values.units import ONE
from drillsheet.values.value import Cell, Layout, Value, cells, numbers, value_mathml, value_text

NO_VALUE = "–"
CONVERTED_DIGITS = 6
LONGEST_EXACT = 7


def slot_text(slot: Slot, filling: Filling) -> str:
    if written := _written(slot, filling):
        return ", ".join(one.bare if slot.in_code else one.text for one in written)
    if slot.in_code:
        return ", ".join(_in_code(cell, filling.shown[slot.name].digits) for cell in cells(_value(slot, filling)))
    # Within a sentence, a vector is a list.
    if (layout := _layout(slot, filling)) not in (0, 1):
        return laid_out_text(_entries(slot, filling), layout, _decimals(slot, filling))

    def number(cell: float) -> str:
        return quantity_text(*_quantity(cell, slot, filling), _decimals(slot, filling))

    return value_text(_value(slot, filling), number, filling.style, filling.words)


def slot_mathml(slot: Slot | Constant, filling: Filling) -> str:
    if isinstance(slot, Constant):
        return quantity_mathml(slot.value, slot.unit, filling.style, None, slot.brackets)
    if slot.expression:
        return expression_mathml(slot.expression, filling, slot.brackets)
    if written := _written(slot, filling):
        return "<mo>,</mo>".join(one.mathml for one in written)
    if layout := _layout(slot, filling):
        return laid_out_mathml(_entries(slot, filling), layout, slot.brackets, _decimals(slot, filling))

    def number(cell: float, brackets: str) -> str:
        return quantity_mathml(*_quantity(cell, slot, filling), brackets, _decimals(slot, filling))

    return value_mathml(_value(slot, filling), number, filling.style, filling.words, slot.brackets)


def filled_table(table: ValueTable, filling: Filling) -> Table:
    """This variant's rows. Units stand in the header, and the cells leave them out."""
    headers, columns, alignments = [], [], []
    for column in table.columns:
        shown = filling.shown[column.name]
        unit, items = unit_text(shown.unit, filling.style), cells(shown.value)
        in_unit = " " + filling.words["document.in_unit"].replace("{unit}", isolated(unit, filling.style.lang))
        headers.append((*column.header, in_unit) if unit else column.header)
        columns.append([(_cell(Slot(column.name, row, bare=True), filling),) for row in range(len(items))])
        alignments.append("left" if any(isinstance(item, str | bool) for item in items) else "right")
    return Table(tuple(headers), tuple(zip_longest(*columns, fillvalue=("",))), tuple(alignments))


def converted_digits(given: float, converted: float, least: int | None = None) -> int | None:
    """The digits for a converted value, at least as many as the given has. None if it is short enough to be exact."""
    kept = max(least or CONVERTED_DIGITS, _length(given))
    return kept if _length(converted) > max(kept, LONGEST_EXACT) else None


def _cell(slot: Slot, filling: Filling) -> Inline:
    return Math((slot,)) if filling.shown[slot.name].written else slot_text(slot, filling)


def _written(slot: Slot, filling: Filling) -> tuple[Written, ...]:
    written = filling.shown[slot.name].written
    return written if slot.index is None else written[slot.index :][:1]


def _in_code(cell: Cell, digits: int | None) -> str:
    """As source code writes it: with a decimal point, and without grouping or a unit."""
    if isinstance(cell, str | bool):
        return cell if isinstance(cell, str) else str(cell).lower()
    if not isfinite(cell):
        return NO_VALUE
    number = round_significant(cell, digits) if digits else clean(cell)
    if 1e-6 <= abs(number) < 1e16 or not number:
        return f"{Decimal(repr(number + 0.0)).normalize():f}"
    mantissa, power = f"{Decimal(repr(number)).normalize():e}".split("e")
    return f"{mantissa}e{int(power)}"


def as_printed(number: float, shown: Shown) -> float:
    """One number of this value, rounded as it is printed."""
    if not shown.digits or not isfinite(number):
        return clean(number)
    if shown.decimals is None:
        return round_significant(number, shown.digits)
    largest = max((abs(one) for one in numbers(shown.value) if isfinite(one)), default=0)
    return float(round_like(np.asarray(number), np.asarray(largest), shown.digits))


def _decimals(slot: Slot, filling: Filling) -> int | None:
    return None if slot.unit else filling.shown[slot.name].decimals


def _length(number: float) -> int:
    return len(decimal_digits(number)[0].rstrip("0")) if number and isfinite(number) else 1


def _layout(slot: Slot, filling: Filling) -> Layout:
    shown = filling.shown[slot.name]
    return shown.layout if shown.layout and slot.index is None and not isinstance(cells(shown.value)[0], bool) else 0


def _entries(slot: Slot, filling: Filling) -> list[Entry]:
    return [_quantity(number, slot, filling) for number in numbers(filling.shown[slot.name].value)]


def _value(slot: Slot, filling: Filling) -> Value:
    value = filling.shown[slot.name].value
    if slot.index is None:
        return value
    items = cells(value)
    return items[slot.index] if -len(items) <= slot.index < len(items) else NO_VALUE


def _quantity(number: float, slot: Slot, filling: Filling) -> Entry:
    shown = filling.shown[slot.name]
    unit, digits = slot.unit or shown.unit, shown.digits
    if shown.decimals is not None:
        number, digits = as_printed(number, shown), None
    if digits and unit.offset != shown.unit.offset:
        # 85.37 °C is 358.52 K: an offset keeps the decimals, not the number of digits.
        number, digits = float(round_significant(number, digits)), None
    converted = shown.unit.convert(number, unit)
    if slot.unit and not digits:
        digits = converted_digits(number, converted, slot.digits)
    return converted, ONE if slot.bare else unit, filling.style, digits
