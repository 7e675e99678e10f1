"""Steps to put in order. The bank has them in the right order, and a response lists their indices in it."""

from collections.abc import Iterable, Sequence
from typing import Any

from drillsheet.answers.cells import by_row, lettered
from drillsheet.answers.field import BaseField, Html, PartVariant, Samples
from drillsheet.diagnostics import InputError
from drillsheet.document.compose import led_by
from drillsheet.document.nodes import Document, Inlines, Items, paragraph
from drillsheet.grading.follow_through import FollowThrough
from drillsheet.grading.marks import Mark, scored


class OrderField(BaseField[Sequence[int]], frozen=True):
    kind = "order"
    steps: tuple[Document, ...]

    def shown(self, variant: PartVariant) -> list[Document]:
        return [self.steps[index] for index in variant.arrangement]

    def documents(self) -> Iterable[Document]:
        return self.steps

    def to_json(self, page: Html) -> dict[str, Any]:
        return {}

    def key_columns(self, variant: PartVariant) -> dict[str, str]:
        return {"answer": " ".join(letter for letter, _ in sorted(variant.rows(), key=lambda row: row[1]))}

    def key_document(self, variant: PartVariant, label: Inlines, steps: Document) -> Document:
        return led_by(label, (*paragraph(variant.locale.say("question.right_order")), Items(self.steps, 1))) + steps

    def key_line(self, variant: PartVariant) -> Document:
        """The student wrote a number into each box."""
        return paragraph(" ".join(f"{letter}={place + 1}" for letter, place in variant.rows()))

    def key_json(self, variant: PartVariant) -> list[int]:
        return [index + 1 for index in variant.arrangement]

    def rows(self) -> Sequence[Document]:
        return self.steps

    def read_cell(self, text: str, variant: PartVariant) -> Sequence[int]:
        """The letters in the student's order, or the number that the student wrote beside each step."""
        rows = dict(variant.rows())
        if not any(map(str.isdigit, text)):
            order = lettered(text, rows)
        else:
            written = by_row(text, rows) or {}
            places = {word: index for index, word in written.items()}
            order = [places[str(place)] for place in range(1, len(rows) + 1) if str(place) in places]
        if len(order) != len(rows):
            raise InputError(f"this is not an order of all {len(rows)} steps")
        return order

    def cell_hint(self, variant: PartVariant) -> str:
        return variant.locale.say("desk.type_order")

    def grade(self, response: Sequence[int], variant: PartVariant, earlier: FollowThrough) -> Mark:
        return scored(float(list(response) == list(range(len(self.steps)))))

    def samples(self, variant: PartVariant) -> Samples[Sequence[int]]:
        return Samples(sorted(variant.arrangement), list(variant.arrangement))
