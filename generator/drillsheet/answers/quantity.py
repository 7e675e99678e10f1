"""A number whose unit is not shown, so that the student must type it. Responses are those of number.py."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from msgspec.structs import replace

from drillsheet.answers.field import Html, PartVariant
from drillsheet.answers.number import NumberField
from drillsheet.answers.typed import Typed
from drillsheet.grading.arithmetic import worked_out
from drillsheet.grading.follow_through import FollowThrough
from drillsheet.grading.marks import Mark, Note, list_mark
from drillsheet.losses import Loss
from drillsheet.values.formatting import NumberStyle
from drillsheet.values.reading import Reading, Unreadable, read_quantity
from drillsheet.values.spelling import plain_spelling

_UNFIT = "grading.unit_does_not_fit"
# These would give the unit away, or say that it may be left out.
_ABOUT_UNITS = (_UNFIT, "grading.unknown_unit")


class QuantityField(NumberField, frozen=True):
    """A number without a fitting unit is read in the part's own, and loses `penalty` per cent of what it earns."""

    kind = "quantity"
    penalty: int = 100

    def beside(self, variant: PartVariant) -> str:
        return variant.locale.say("question.with_unit")

    def to_json(self, page: Html) -> dict[str, Any]:
        return super().to_json(page) | {"penalty": self.penalty}

    def also_accepted(self, variant: PartVariant) -> Iterator[str]:
        yield from super().also_accepted(variant)
        yield variant.locale.say("sheets.unit_penalty", percent=self.penalty)

    def lms_losses(self) -> Iterator[Loss]:
        yield from super().lms_losses()
        if self.is_autogradable:
            yield Loss.UNIT_PENALTY

    def cell_hint(self, variant: PartVariant) -> str:
        if self.is_list:
            return f"{super().cell_hint(variant)} {self.beside(variant)}"
        return variant.locale.say("desk.type_quantity")

    def grade(self, response: Typed, variant: PartVariant, earlier: FollowThrough) -> Mark | None:
        texts, unit_error = self._numbers(response, variant.locale.style)
        given = super().grade(texts, variant, earlier)
        if given and given.items:
            items = [self._penalised(item, unit_error) for item in given.items]
            return replace(list_mark(items), penalty=self.penalty / 100 if unit_error else None)
        return given and self._penalised(given, unit_error)

    def _numbers(self, response: Typed, style: NumberStyle) -> tuple[Sequence[str], Note | None]:
        """The texts without the units that do not fit, and what is amiss. A unit after the last item holds for all."""

        def read(text: str) -> Reading | Unreadable:
            return read_quantity(text, self.key.rule.unit, style, self.units)

        typed = [self._worked_out(text, style) for text in response] if self.arithmetic else response
        units = [_unit_in(read(text)) for text in typed if text.strip()]
        # Beside items with a unit, 0 needs none, as it is the same in all of them. That is not so in °C.
        may_be_zero = any(units) and not self.key.rule.unit.offset
        unit_error, texts = None, []
        for text in typed:
            if _is_bare(read(text)) and units[-1]:
                text = _with_unit(text, units[-1])
            reading = read(text)
            if isinstance(reading, Unreadable):
                if reading.key == _UNFIT:
                    unit = _unit_in(reading)
                    text, unit_error = _without_unit(text, unit), Note("grading.unit_unfit", {"unit": unit})
            elif not reading.has_unit and (reading.value or not may_be_zero):
                unit_error = unit_error or Note("grading.unit_missing")
            texts.append(text)
        return texts, unit_error

    def _worked_out(self, text: str, style: NumberStyle) -> str:
        """The ° that ends `90° - 30°` is the answer's unit, but the calculation uses it up."""
        unit = self.key.rule.unit
        result = worked_out(text, unit, style, self.units)
        is_angle = text.rstrip().endswith("°") and not any(unit.dimension)
        has_lost_unit = is_angle and _is_bare(read_quantity(result, unit, style, self.units))
        return _with_unit(result, unit.text) if has_lost_unit else result

    def _penalised(self, given: Mark, unit_error: Note | None) -> Mark:
        if given.note and given.note.key in _ABOUT_UNITS:
            return replace(given, note=Note("grading.unit_unknown", {"unit": given.note.values["unit"]}))
        if not unit_error or given.verdict == "unreadable":
            return given
        penalty, verdict = self.penalty / 100, "mistake" if given.credit == 1 else given.verdict
        return Mark(verdict, given.credit * (1 - penalty), given.mistake, unit_error, penalty=penalty)


def _is_bare(reading: Reading | Unreadable) -> bool:
    return isinstance(reading, Reading) and not reading.has_unit


def _unit_in(reading: Reading | Unreadable) -> str:
    if isinstance(reading, Unreadable):
        return reading.values.get("unit", "")
    if not reading.has_unit:
        return ""
    # rev/s is read as 1/s, which alone might count radians.
    return re.sub("^1/", "revolutions/", reading.unit.text) if reading.rotation == "rpm" else reading.unit.text


def _with_unit(number: str, unit: str) -> str:
    """Brackets around the number, or a full stop after it, would part it from the unit."""
    bare = re.sub(r"^\((.*)\)$", r"\1", number.strip().rstrip(" .,;"))
    return f"{bare} {unit}"


def _without_unit(text: str, unit: str) -> str:
    before, _, after = plain_spelling(text).rpartition(unit)
    return before.rstrip(" *·") + after
