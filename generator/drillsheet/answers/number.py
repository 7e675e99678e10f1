"""A number with a unit, or a list of them. A response has the text of each input."""

import math
import re
from collections.abc import Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from functools import lru_cache
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from drillsheet.answers.computed import ComputedField
from drillsheet.answers.field import Html, PartVariant, Samples
from drillsheet.answers.typed import Typed
from drillsheet.document.nodes import Inlines, Math, Slot
from drillsheet.document.slots import as_printed, slot_text
from drillsheet.formula.source import source_of
from drillsheet.grading.arithmetic import worked_out
from drillsheet.grading.follow_through import FollowThrough, Graded, Targets
from drillsheet.grading.marks import Mark
from drillsheet.grading.number import grade_number
from drillsheet.grading.rule import EDGE_MARGIN, LAST_DIGIT, PROBABILITY_DIGITS, Rule, is_right, tolerance
from drillsheet.grading.score import grade_by_score
from drillsheet.grading.whole import grade_together
from drillsheet.losses import Loss
from drillsheet.values.formatting import quantity_text, unit_text
from drillsheet.values.layouts import laid_out_text
from drillsheet.values.rounding import CLEAN_DIGITS, clean, roundings_until
from drillsheet.values.units import UnitTable
from drillsheet.values.value import Layout, Value, numbers, rows_of, shape_of

_TRANSPOSED = re.compile(r"(?<=[)\]])(?:\^T|ᵀ)")


class NumberField(ComputedField, frozen=True):
    """`key.rule` has the unit and the tolerance. `units` are those that a student may type."""

    kind = "number"
    symbol: Math
    is_list: bool
    units: UnitTable
    layout: Layout = 0
    arithmetic: bool = False

    @property
    def columns(self) -> int:
        """Those of its grid. It is 0 for a number or a plain list."""
        return self.layout if isinstance(self.layout, int) else 0

    @property
    def has_range(self) -> bool:
        """Whether each item is right from one limit to another."""
        return not (self.key.rule.is_by_distance or self.key.score)

    @property
    def is_autogradable(self) -> bool:
        """An LMS grades each gap on its own. It cannot tell a multiple or another order of the key, nor run a score."""
        return self.key.rule.up_to not in ("factor", "order") and not self.key.score

    def lms_losses(self) -> Iterator[Loss]:
        if not self.is_autogradable:
            yield Loss.SCORE if self.key.score else Loss.UP_TO
            return
        yield Loss.UNITS
        if self.key.rule.together:
            yield Loss.TOGETHER
        if self.key.rule.up_to:
            yield Loss.TURNS
        if self.arithmetic:
            yield Loss.ARITHMETIC

    def unit(self, variant: PartVariant) -> str:
        return unit_text(self.key.rule.unit, variant.locale.style)

    def beside(self, variant: PartVariant) -> str:
        """What stands after the empty field."""
        return self.unit(variant)

    def within(self, variant: PartVariant) -> str:
        """If the rule is by distance: says how far from the key a right answer may lie."""
        rule, locale = self.key.rule, variant.locale
        reach = float(tolerance(math.hypot(*numbers(variant.value)), rule))
        return locale.say("sheets.within", distance=quantity_text(reach, rule.unit, locale.style, 2))

    def result(self, variant: PartVariant) -> Inlines:
        value = Math((replace(variant.slot, layout=self.columns),)) if self.columns else variant.slot
        return (self.symbol, " = ", value)

    def text(self, items: Sequence[float], variant: PartVariant) -> str:
        rule = self.key.rule
        digits = None if rule.kind == "count" and all(item % 1 == 0 for item in items) else variant.digits
        if self.columns > 1:
            return laid_out_text([(item, rule.unit, variant.locale.style, digits) for item in items], self.columns)
        if (shown := variant.filling.shown[variant.name]).decimals is not None:
            printed = (as_printed(item, shown) for item in items)
            return "; ".join(
                quantity_text(one, rule.unit, variant.locale.style, None, shown.decimals) for one in printed
            )
        return "; ".join(quantity_text(item, rule.unit, variant.locale.style, digits) for item in items)

    def cell(self, item: float) -> str:
        return f"{item + 0.0:.12g}"

    def value_cell(self, items: Sequence[float], variant: PartVariant) -> str:
        cell = super().value_cell
        if self.columns > 1:
            return f"[{', '.join(cell(row, variant) for row in rows_of(items, self.columns))}]"
        return cell(items, variant)

    def to_json(self, page: Html) -> dict[str, Any]:
        data = {**super().to_json(page), "isList": self.is_list and not self.columns}
        return data | ({"arithmetic": True} if self.arithmetic else {})

    def key_columns(self, variant: PartVariant) -> dict[str, str]:
        columns, limits = super().key_columns(variant), accepted(variant.value, self.key.rule)
        if not self.has_range:
            return columns
        roundings = (f"{rounded:#.{digits}g}".rstrip(".") for rounded, digits in limits.roundings)
        columns["also"] = " | ".join(filter(None, (columns["also"], *roundings)))
        return columns | {"low": self.value_cell(limits.low, variant), "high": self.value_cell(limits.high, variant)}

    def also_accepted(self, variant: PartVariant) -> Iterator[str]:
        rule, locale = self.key.rule, variant.locale
        for _, digits in accepted(variant.value, rule).roundings:
            text = quantity_text(numbers(variant.value)[0], rule.unit, locale.style, digits)
            yield locale.say("sheets.also_rounded", value=text)
        if rule.up_to:
            yield locale.say(f"sheets.up_to_{rule.up_to}")
        if rule.together:
            yield locale.say("sheets.together")
        if rule.together and (rule.absolute or rule.share > LAST_DIGIT):
            yield self.within(variant)
        if self.key.score:
            yield locale.say("sheets.score", name=self.key.name, score=source_of(self.key.score))

    def read_cell(self, text: str, variant: PartVariant) -> Typed:
        """On paper, a column vector is often written as a transposed row."""
        return super().read_cell(_TRANSPOSED.sub("", text) if self.columns == 1 else text, variant)

    def cell_hint(self, variant: PartVariant) -> str:
        if not self.is_list:
            return variant.locale.say("desk.type_number")
        count = len(numbers(variant.value))
        return variant.locale.say("desk.type_matrix" if self.columns > 1 else "desk.type_list", count=count)

    def grade(self, response: Typed, variant: PartVariant, earlier: FollowThrough) -> Mark | None:
        def grade_input(text: str, targets: Targets) -> Graded:
            return grade_number(text, self.key.rule, targets, variant.locale.style, self.units)

        if self.arithmetic:
            response = [worked_out(text, self.key.rule.unit, variant.locale.style, self.units) for text in response]
        if not "".join(response).strip():
            return None
        if self.key.score:
            return grade_by_score(response, self.key, variant.value, earlier.scope, variant.locale.style, self.units)
        if not (self.key.rule.is_whole or self.columns):
            return earlier.grade(self.key, variant.value, response, grade_input)
        targets = earlier.targets(self.key, variant.value)
        given, fields = grade_together(response, self.key.rule, targets, variant.locale.style, self.units)
        earlier.remember(self.key, variant.value, fields)
        return given if self.is_list else fields[0].mark

    def samples(self, variant: PartVariant) -> Samples[Typed]:
        """The right response is the text that the solution prints."""
        count = len(numbers(variant.value))
        printed = [slot_text(Slot(variant.name, index), variant.filling) for index in range(count)]
        return Samples(
            printed,
            [f"-{7**place}e77" for place in range(1, count + 1)] if self.key.rule.up_to else ["-7e77"] * count,
            ["?"] * count,
        )


class Accepted(Struct, frozen=True):
    """The range of right values for each item of the answer, and a probability's right `roundings` outside it.

    Each rounding comes with its number of digits: 0.970 may be right where neither 0.97 nor 0.9701 is.
    """

    low: tuple[float, ...]
    high: tuple[float, ...]
    roundings: tuple[tuple[float, int], ...]


@lru_cache(maxsize=8192)
def accepted(value: Value, rule: Rule) -> Accepted:
    items = numbers(value)
    reaches = tolerance(items, rule).tolist()
    low = tuple(_inwards(item - reach, reach, ROUND_CEILING) for item, reach in zip(items, reaches, strict=True))
    high = tuple(_inwards(item + reach, reach, ROUND_FLOOR) for item, reach in zip(items, reaches, strict=True))
    roundings: dict[float, int] = {}
    if rule.kind == "probability" and not shape_of(value):
        for rounded, digits in roundings_until(items[0], PROBABILITY_DIGITS, lambda one: low[0] <= one <= high[0]):
            if is_right(rounded, digits, items[0], rule):
                roundings.setdefault(rounded, digits)
    return Accepted(low, high, tuple(roundings.items()))


def _inwards(limit: float, reach: float, rounding: str) -> float:
    """Rounds a limit to 12 digits, so that it is still a right answer."""
    nearest, last_digit = clean(limit), abs(limit) * 10.0 ** (1 - CLEAN_DIGITS)
    if abs(nearest - limit) <= reach * EDGE_MARGIN / 2 or reach <= last_digit:
        return nearest
    return float(Context(CLEAN_DIGITS, rounding).create_decimal_from_float(limit))
