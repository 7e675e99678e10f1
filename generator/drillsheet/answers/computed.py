"""The base class of the fields whose answer is computed by a formula: numbers and yes or no."""

import math
from abc import abstractmethod
from collections.abc import Iterator, Sequence
from typing import Any

from drillsheet.answers.field import Html, PartVariant
from drillsheet.answers.typed import TypedField, mistake_line
from drillsheet.document.nodes import Document
from drillsheet.grading.follow_through import PartKey
from drillsheet.grading.rule import Rule, tolerance
from drillsheet.values.formatting import quantity_text
from drillsheet.values.value import numbers, shape_of


class ComputedField(TypedField, frozen=True):
    key: PartKey

    @property
    def followed_key(self) -> PartKey:
        return self.key

    @abstractmethod
    def text(self, items: Sequence[float], variant: PartVariant) -> str:
        """Formats another value, such as that of a typical mistake."""

    @abstractmethod
    def cell(self, item: float) -> str:
        """One item of a value, for key.csv."""

    def also_right(self, variant: PartVariant) -> Iterator[str]:
        for items in map(numbers, variant.also):
            if all(map(math.isfinite, items)):
                yield variant.locale.say("sheets.also", value=self.text(items, variant))

    def followed_text(self, items: Sequence[float], variant: PartVariant) -> str:
        return self.text(items, variant)

    def typical_mistakes(self, variant: PartVariant) -> Iterator[tuple[str, Document]]:
        return ((line, say) for differs, line, say in self.listed_mistakes(variant) if differs)

    def listed_mistakes(self, variant: PartVariant) -> Iterator[tuple[bool, str, Document]]:
        """For each mistake that has a value in this variant: whether it can be made, its text, and the feedback."""
        for index, (value, say) in enumerate(zip(variant.mistakes, self.mistakes, strict=True)):
            if all(map(math.isfinite, items := numbers(value))):
                own = self.key.rule.of_mistake(index)
                text = self.text(items, variant) + (f" ± {self._reach(items, own, variant)}" if own else "")
                yield value != variant.value or bool(own), mistake_line(text, index, variant), say

    def _reach(self, items: Sequence[float], rule: Rule, variant: PartVariant) -> str:
        """One for each item, unless all have the same."""
        reaches = [
            quantity_text(float(f"{one:.4g}"), rule.unit, variant.locale.style) for one in tolerance(items, rule)
        ]
        return reaches[0] if len(set(reaches)) == 1 else f"({'; '.join(reaches)})"

    def _mistake_cell(self, index: int, variant: PartVariant) -> str:
        items, own = numbers(variant.mistakes[index]), self.key.rule.of_mistake(index)
        cell = self.value_cell(items, variant)
        if cell and own:
            cell += f" ± {self.value_cell(tolerance(items, own).tolist(), variant)}"
        return variant.with_credit(cell, index)

    def to_json(self, page: Html) -> dict[str, Any]:
        return {"key": self.key.to_json(), "mistakes": [page.inline(say) for say in self.mistakes]}

    def key_cell(self, variant: PartVariant) -> str:
        return self.value_cell(numbers(variant.value), variant)

    def key_columns(self, variant: PartVariant) -> dict[str, str]:
        return {
            "answer": self.key_cell(variant),
            "unit": self.key.rule.unit.text,
            "also": " | ".join(self.value_cell(numbers(value), variant) for value in variant.also),
            "mistakes": " | ".join(self._mistake_cell(index, variant) for index in range(len(variant.mistakes))),
        }

    def value_cell(self, items: Sequence[float], variant: PartVariant) -> str:
        texts = [self.cell(item) if math.isfinite(item) else "" for item in items]
        return f"[{', '.join(texts)}]" if shape_of(variant.value) else texts[0]
