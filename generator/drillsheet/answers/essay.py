"""A free text, which is compared with a model answer by its criteria."""

from collections.abc import Iterable, Sequence
from typing import Any, TypedDict

from drillsheet.answers.field import BaseField, Html, PartVariant, Samples
from drillsheet.document.compose import bold, led_by
from drillsheet.document.nodes import Document, Inlines, Items, paragraph
from drillsheet.grading.follow_through import FollowThrough
from drillsheet.grading.marks import Mark, scored
from drillsheet.losses import Loss


class Essay(TypedDict):
    text: str
    met: Sequence[bool] | None  # None until the text has been compared


class EssayField(BaseField[Essay], frozen=True):
    kind = "essay"
    needs_marker = True
    is_autogradable = False
    answer: Document
    criteria: tuple[Document, ...]

    def documents(self) -> Iterable[Document]:
        return (self.answer, *self.criteria)

    def to_json(self, page: Html) -> dict[str, Any]:
        return {"answer": page.html(self.answer), "criteria": [page.inline(one) for one in self.criteria]}

    def key_columns(self, variant: PartVariant) -> dict[str, str]:
        return {"answer": " ".join(variant.plain(self.answer).split())}

    def key_document(self, variant: PartVariant, label: Inlines, steps: Document) -> Document:
        say = variant.locale.say
        model = led_by(label, led_by((bold(say("question.model_answer") + ":"),), self.answer))
        return (*model, *paragraph(say("sheets.criteria")), Items(self.criteria), *steps)

    def lms_losses(self) -> Iterable[Loss]:
        return [Loss.OPEN_PART]

    def read_cell(self, text: str, variant: PartVariant) -> Essay:
        return Essay(text=text, met=None)

    def grade(self, response: Essay, variant: PartVariant, earlier: FollowThrough) -> Mark | None:
        met = response["met"]
        if met is None or not response["text"].strip():
            return None
        return scored(sum(met[: len(self.criteria)]) / len(self.criteria))

    def samples(self, variant: PartVariant) -> Samples[Essay]:
        text, count = variant.plain(self.answer), len(self.criteria)
        return Samples(Essay(text=text, met=[True] * count), Essay(text=text, met=[False] * count))
