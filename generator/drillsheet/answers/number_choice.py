"""A number that is picked from a few. Ticking one counts as typing it, for feedback and for later parts."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any

from drillsheet.answers.choice import VaryingSelect
from drillsheet.answers.field import Html, PartVariant
from drillsheet.answers.select import Option, SelectField, Ticks, with_credit
from drillsheet.document.nodes import Document, Math, Slot, paragraph
from drillsheet.grading.follow_through import FollowThrough, Graded, Targets
from drillsheet.grading.marks import Mark, Note, mark
from drillsheet.grading.rule import is_right
from drillsheet.values.rounding import CLEAN_DIGITS, clean, round_significant
from drillsheet.values.value import numbers, numbers_at


def options_name(part: str) -> str:
    """The name under which a variant holds the part's options, in ascending order."""
    return f"{part}#options"


class NumberChoiceField(VaryingSelect, frozen=True):
    kind = "number_choice"
    symbol: Math
    count: int
    mistakes: tuple[Document, ...]

    def select(self, variant: PartVariant) -> SelectField:
        mistakes = numbers_at(variant.mistakes, 0)
        listed = [[mistakes[at]] if at in mistakes else [] for at in range(len(self.mistakes))]
        targets, options = Targets(numbers(variant.value)[0], mistakes=lambda: listed), []
        for at, text in enumerate(self.rows()):
            found = self._graded(at, variant, targets).mark
            why = () if found.mistake is None else self.mistakes[found.mistake]
            credit = Fraction(variant.credit(found.mistake), 100) or None
            why = with_credit(why, credit, variant.locale)
            options.append(Option(text, found.verdict == "right", why, pinned=True, credit=credit))
        return SelectField(tuple(options), "one")

    def key_columns(self, variant: PartVariant) -> dict[str, str]:
        return {"answer": super().key_columns(variant)["answer"]}

    def rows(self) -> Sequence[Document]:
        return [paragraph(Slot(options_name(self.key.name), at)) for at in range(self.count)]

    def documents(self) -> Iterable[Document]:
        return self.mistakes

    def feedback(self, mistake: int) -> Document:
        return self.mistakes[mistake]

    def to_json(self, page: Html) -> dict[str, Any]:
        return {"key": self.key.to_json(), "mistakes": [page.inline(say) for say in self.mistakes]}

    def grade(self, response: Ticks, variant: PartVariant, earlier: FollowThrough) -> Mark | None:
        ticked = [at for at, tick in enumerate(response[: self.count]) if tick]
        if len(ticked) != 1:
            return mark("wrong") if ticked else None
        return earlier.grade(self.key, variant.value, ["x"], lambda _, aims: self._graded(ticked[0], variant, aims))

    def _graded(self, option: int, variant: PartVariant, targets: Targets) -> Graded:
        shown = variant.filling.shown[options_name(variant.name)]
        value, digits = numbers(shown.value)[option], shown.digits or CLEAN_DIGITS

        def fits(target: float) -> bool:
            is_printed = clean(value) == round_significant(target, digits)
            return is_printed or bool(is_right(value, digits, target, self.key.rule))

        if fits(targets.answer):
            return Graded(mark("right"), value, targets.answer)
        if any(not lead.error and fits(lead.nearest(value)) for lead in targets.own()):
            return Graded(mark("follow-through", Note("grading.follow_through")), value, value)
        index = next((index for index, values in enumerate(targets.mistakes()) if any(map(fits, values))), None)
        return Graded(mark("wrong") if index is None else mark("mistake", mistake=index), value, value)
