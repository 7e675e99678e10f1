"""A decision. A response is ["yes"] or ["no"]."""

from collections.abc import Sequence

from drillsheet.answers.cells import truth
from drillsheet.answers.computed import ComputedField
from drillsheet.answers.field import PartVariant, Samples
from drillsheet.answers.typed import Typed
from drillsheet.diagnostics import InputError
from drillsheet.document.nodes import Inlines
from drillsheet.grading.follow_through import FollowThrough, Graded, Targets
from drillsheet.grading.marks import Mark, Note, mark
from drillsheet.grading.step_rounding import QUICK

WORDS = ("no", "yes")


class YesNoField(ComputedField, frozen=True):
    kind = "yes_no"

    def result(self, variant: PartVariant) -> Inlines:
        return (variant.slot,)

    def text(self, items: Sequence[float], variant: PartVariant) -> str:
        return variant.locale.say(f"document.{WORDS[bool(items[0])]}")

    def cell(self, item: float) -> str:
        return str(bool(item)).lower()

    def read_cell(self, text: str, variant: PartVariant) -> Typed:
        if (answer := truth(text, variant.locale)) is None:
            raise InputError("this is neither yes nor no")
        return [WORDS[answer]]

    def grade(self, response: Typed, variant: PartVariant, earlier: FollowThrough) -> Mark | None:
        return earlier.grade(self.key, variant.value, response, grade_yes_no)

    def samples(self, variant: PartVariant) -> Samples[Typed]:
        answer = bool(variant.value)
        return Samples([WORDS[answer]], None if (not answer) in variant.also else [WORDS[not answer]], ["perhaps"])


def grade_yes_no(text: str, targets: Targets) -> Graded:
    if text not in WORDS:
        return Graded(mark("unreadable", Note("grading.blank")))
    value = float(text == "yes")
    if value == targets.answer or value in targets.also:
        return Graded(mark("right"), value, value)
    leads = [lead for lead in targets.own() if lead.nearest(value) == value]
    if any(not lead.error for lead in leads):
        return Graded(mark("follow-through", Note("grading.follow_through")), value, value)
    if leads and leads[0].error:
        return Graded(mark("wrong", Note(leads[0].error)), value, value)
    for index, values in enumerate(targets.mistakes()):
        if value in values:
            return Graded(mark("mistake", mistake=index), value, value)
    # With only two answers, another try would give the point away. So rounding is named, but earns nothing.
    note = Note("grading.rounded_away") if value in targets.rounded(QUICK) else None
    return Graded(mark("wrong", note), value, value)
