"""A word, or a number in another base. A response holds the one text that was typed."""

import math
import unicodedata
from collections.abc import Iterable, Iterator
from typing import Any

from msgspec import Struct, to_builtins

from drillsheet.answers.field import Html, PartVariant, Samples
from drillsheet.answers.typed import Typed, TypedField, mistake_line
from drillsheet.document.nodes import Document, Inlines, Math, Slot, paragraph
from drillsheet.grading.follow_through import FollowThrough, Graded, PartKey, Targets
from drillsheet.grading.marks import Mark, Note, mark
from drillsheet.losses import Loss
from drillsheet.values.bases import Base
from drillsheet.values.value import numbers


def compared(text: str, case: bool) -> str:
    """Also makes H₂O the same as H2O, and a typeset minus or apostrophe the same as a typed one."""
    plain = "".join(unicodedata.normalize("NFKC", text).split()).replace("−", "-").replace("’", "'")
    return plain if case else plain.lower()


class Wording(Struct, frozen=True):
    """A fixed `text`, or the cell that a `column` of cases has in the variant."""

    text: str = ""
    column: str = ""

    def spellings(self, variant: PartVariant) -> list[str]:
        """The first is the easiest to type. A cell with maths has two, such as H2O and H_2O."""
        if not self.column:
            return [self.text]
        shown = variant.filling.shown[self.column]
        return [shown.written[0].bare, shown.written[0].text] if shown.written else [str(shown.value)]


class TextField(TypedField, frozen=True):
    """A number has a `base` and a `key`. A word has its `right` wordings, and a `wrong` one for each of `mistakes`."""

    kind = "text"
    answer: Inlines
    symbol: Math | None = None
    case: bool = False
    right: tuple[Wording, ...] = ()
    wrong: tuple[Wording, ...] = ()
    base: Base | None = None
    key: PartKey | None = None

    @property
    def followed_key(self) -> PartKey | None:
        return self.key

    def result(self, variant: PartVariant) -> Inlines:
        return (self.symbol, " = ", *self.answer) if self.symbol else self.answer

    def right_texts(self, variant: PartVariant) -> list[str]:
        """The answer, then what else counts as right."""
        if self.base:
            texts = [self.base.digits(numbers(value)[0]) for value in (variant.value, *variant.also)]
        else:
            texts = [wording.spellings(variant)[0] for wording in self.right]
        return list(dict.fromkeys(texts))

    def wrong_texts(self, variant: PartVariant) -> Iterator[tuple[int, str]]:
        """Each mistake that differs from the answer in this variant, with its index."""
        if base := self.base:
            values = (numbers(value)[0] for value in variant.mistakes)
            texts = {at: base.digits(value) for at, value in enumerate(values) if math.isfinite(value)}
        else:
            texts = {at: wording.spellings(variant)[0] for at, wording in enumerate(self.wrong)}
        right = [self._compared(text) for text in self.right_texts(variant)]
        return ((at, text) for at, text in texts.items() if self._compared(text) not in right)

    def also_right(self, variant: PartVariant) -> Iterator[str]:
        return (variant.locale.say("sheets.also", value=text) for text in self.right_texts(variant)[1:])

    def typical_mistakes(self, variant: PartVariant) -> Iterator[tuple[str, Document]]:
        return ((mistake_line(text, at, variant), self.mistakes[at]) for at, text in self.wrong_texts(variant))

    def lms_losses(self) -> Iterable[Loss]:
        return [Loss.SPELLING]

    def usual_spellings(self, text: str) -> list[str]:
        """For an LMS, which compares letter by letter."""
        if not self.base:
            return list(dict.fromkeys([text, "".join(text.split())]))
        sign, digits = "-" * text.startswith("-"), text.lstrip("-")
        short, prefix = digits.lstrip("0") or "0", "0b" if self.base.radix == 2 else "0x"
        return list(dict.fromkeys(sign + lead + one for lead in ("", prefix) for one in (digits, short)))

    def to_json(self, page: Html) -> dict[str, Any]:
        data = {"answer": page.inline(paragraph(*self.answer)), "mistakes": list(map(page.inline, self.mistakes))}
        if self.base and self.key:
            return data | {"base": to_builtins(self.base), "key": self.key.to_json()}
        return data | {"words": to_builtins({"right": self.right, "wrong": self.wrong, "case": self.case})}

    def key_columns(self, variant: PartVariant) -> dict[str, str]:
        answer, *also = self.right_texts(variant)
        mistakes = (variant.with_credit(text, at) for at, text in self.wrong_texts(variant))
        return {"answer": answer, "also": " | ".join(also), "mistakes": " | ".join(mistakes)}

    def key_json(self, variant: PartVariant) -> str:
        return self.right_texts(variant)[0]

    def grade(self, response: Typed, variant: PartVariant, earlier: FollowThrough) -> Mark | None:
        if self.key:
            return earlier.grade(self.key, variant.value, response, self._grade_digits)
        if not (typed := self._compared("".join(response))):
            return None

        def is_typed(wording: Wording) -> bool:
            return typed in map(self._compared, wording.spellings(variant))

        if any(map(is_typed, self.right)):
            return mark("right")
        index = next((index for index, wording in enumerate(self.wrong) if is_typed(wording)), None)
        return mark("wrong") if index is None else mark("mistake", mistake=index)

    def samples(self, variant: PartVariant) -> Samples[Typed]:
        if self.base:
            printed = variant.plain(paragraph(Slot(variant.name)))
            return Samples([printed], ["1" * 60], ["?"])
        return Samples(self.right_texts(variant)[:1], ["?" * 9])

    def _compared(self, text: str) -> str:
        return compared(text, self.case)

    def _grade_digits(self, text: str, targets: Targets) -> Graded:
        assert self.base is not None
        if (value := self.base.read(text)) is None:
            return Graded(mark("unreadable", Note(f"grading.base_{self.base.radix}")))

        def is_typed(target: float) -> bool:
            return abs(target - value) < 0.001

        leads = [lead for lead in targets.own() if is_typed(lead.value)]
        index = next((at for at, values in enumerate(targets.mistakes()) if any(map(is_typed, values))), None)
        if any(map(is_typed, (targets.answer, *targets.also))):
            found = mark("right")
        elif any(not lead.error for lead in leads):
            found = mark("follow-through", Note("grading.follow_through"))
        elif index is not None:
            found = mark("mistake", mistake=index)
        else:
            found = mark("wrong", Note(leads[0].error) if leads and leads[0].error else None)
        return Graded(found, value, value)
