"""A formula in the problem's own symbols. A response holds the one text that was typed."""

from collections.abc import Iterable, Iterator
from typing import Any

from drillsheet.answers.field import Html, PartVariant, Samples
from drillsheet.answers.typed import Typed, TypedField
from drillsheet.document.compose import led_by
from drillsheet.document.nodes import Document, Emphasis, Inlines, Math, paragraph
from drillsheet.grading.follow_through import FollowThrough
from drillsheet.grading.formula import grade_formula
from drillsheet.grading.formula_key import FormulaKey
from drillsheet.grading.formula_writing import typed_answer
from drillsheet.grading.marks import Mark
from drillsheet.losses import Loss


class FormulaField(TypedField, frozen=True):
    """`variables` has the name and symbol of each.

    A formula of free variables has bare numbers, so `units` says which units it is written for.
    """

    kind = "formula"
    is_autogradable = False
    key: FormulaKey
    symbol: Math
    variables: tuple[tuple[str, Math], ...]
    answer: Math
    units: Inlines = ()

    @property
    def in_units(self) -> Inlines:
        return (" (", *self.units, ")") if self.units else ()

    def listed_variables(self, lead: str) -> Inlines:
        symbols = [inline for _, symbol in self.variables for inline in (", ", symbol)][1:]
        return (f"{lead} ", *symbols, *self.in_units) if symbols else ()

    def result(self, variant: PartVariant) -> Inlines:
        return (self.symbol, " = ", self.answer, *self.in_units)

    def also_accepted(self, variant: PartVariant) -> Iterator[str]:
        if self.key.up_to:
            yield variant.locale.say("sheets.up_to_factor" if self.key.up_to == "factor" else "desk.up_to_constant")

    def lms_losses(self) -> Iterable[Loss]:
        return [Loss.FORMULA]

    def to_json(self, page: Html) -> dict[str, Any]:
        mistakes = [page.inline(say) for say in self.mistakes]
        return {"key": self.key.to_json(), "answer": page.inline(paragraph(self.answer)), "mistakes": mistakes}

    def key_columns(self, variant: PartVariant) -> dict[str, str]:
        unit = {"unit": variant.plain(paragraph(*self.units))} if self.units else {}
        return {"answer": variant.plain(paragraph(self.answer))} | unit

    def key_json(self, variant: PartVariant) -> object:
        return variant.plain(paragraph(self.answer)) if self.key.free else variant.value

    def key_document(self, variant: PartVariant, label: Inlines, steps: Document) -> Document:
        lead = Emphasis((variant.locale.say("exports.mistake"),))
        mistakes = tuple(block for say in self.mistakes for block in led_by((lead,), say))
        return super().key_document(variant, label, steps) + mistakes

    def read_cell(self, text: str, variant: PartVariant) -> Typed:
        return [text]

    def cell_hint(self, variant: PartVariant) -> str:
        return variant.locale.say("desk.type_formula")

    def grade(self, response: Typed, variant: PartVariant, earlier: FollowThrough) -> Mark | None:
        text = "".join(response)
        return grade_formula(self.key, text, variant.locale.style, earlier) if text.strip() else None

    def samples(self, variant: PartVariant) -> Samples[Typed]:
        printed = variant.plain(paragraph(self.answer)) if self.key.free else ""
        right = printed or typed_answer(self.key, variant.locale.style)
        return Samples([right] if right else None, ["-777"], ["(("])
