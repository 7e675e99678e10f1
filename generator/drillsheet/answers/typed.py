"""The base class of the fields that have one result and may list mistakes. A response has each input's text."""

from abc import abstractmethod
from collections.abc import Iterable, Sequence

from drillsheet.answers.field import BaseField, PartVariant
from drillsheet.document.compose import bold, led_by
from drillsheet.document.nodes import Document, Emphasis, Inlines, paragraph

Typed = Sequence[str]


class TypedField(BaseField[Typed], frozen=True):
    """`mistakes` has the feedback for each mistake that the bank lists."""

    mistakes: tuple[Document, ...]

    @abstractmethod
    def result(self, variant: PartVariant) -> Inlines:
        """The answer, as a solution ends with it."""

    def documents(self) -> Iterable[Document]:
        return self.mistakes

    def feedback(self, mistake: int) -> Document:
        return self.mistakes[mistake]

    def key_line(self, variant: PartVariant) -> Document:
        return paragraph(*self.result(variant))

    def key_document(self, variant: PartVariant, label: Inlines, steps: Document) -> Document:
        blocks = led_by(label, paragraph(bold(variant.locale.say("question.answer")), " ", *self.result(variant)))
        blocks += steps
        for line in self.also_right(variant):
            blocks += paragraph(line)
        for line, say in self.typical_mistakes(variant):
            blocks += led_by((Emphasis((line,)),), say)
        return blocks


def mistake_line(value: str, mistake: int, variant: PartVariant) -> str:
    credit = variant.credit(mistake)
    return variant.locale.say("sheets.mistake_with_credit" if credit else "sheets.mistake", value=value, percent=credit)
