"""A complex number with a unit. A response holds the one text that was typed."""

import math
from collections.abc import Iterator, Sequence

from drillsheet.answers.field import PartVariant, Samples
from drillsheet.answers.number import NumberField
from drillsheet.answers.typed import Typed
from drillsheet.document.slots import slot_text
from drillsheet.grading.follow_through import FollowThrough
from drillsheet.grading.marks import Mark
from drillsheet.grading.whole import grade_complex
from drillsheet.losses import Loss
from drillsheet.values.complex_reading import complex_text


class ComplexField(NumberField, frozen=True):
    """On the site and on paper it looks like a number's field. Its value is the list of its two parts."""

    kind = "complex"

    def text(self, items: Sequence[float], variant: PartVariant) -> str:
        return complex_text(tuple(items), self.key.rule.unit, variant.locale.style, variant.digits)

    def value_cell(self, items: Sequence[float], variant: PartVariant) -> str:
        """As a spreadsheet's functions for complex numbers read it."""
        return f"{self.cell(items[0])}{items[1] + 0.0:+.12g}j" if all(map(math.isfinite, items)) else ""

    def read_cell(self, text: str, variant: PartVariant) -> Typed:
        return [text]

    def cell_hint(self, variant: PartVariant) -> str:
        return variant.locale.say("desk.type_complex")

    def also_accepted(self, variant: PartVariant) -> Iterator[str]:
        yield self.within(variant)

    def lms_losses(self) -> Iterator[Loss]:
        yield from super().lms_losses()
        yield Loss.COMPLEX

    def grade(self, response: Typed, variant: PartVariant, earlier: FollowThrough) -> Mark | None:
        if not (text := "".join(response)).strip():
            return None
        targets = earlier.targets(self.key, variant.value)
        given, parts = grade_complex(text, self.key.rule, targets, variant.locale.style, self.units)
        earlier.remember(self.key, variant.value, parts)
        return given

    def samples(self, variant: PartVariant) -> Samples[Typed]:
        return Samples([slot_text(variant.slot, variant.filling)], ["-7e77"], ["?"])
