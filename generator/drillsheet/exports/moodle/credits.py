"""Which credits of options Moodle can give. The feedback must not promise any other."""

from collections.abc import Sequence
from fractions import Fraction
from typing import TypeVar

from msgspec.structs import replace

from drillsheet.answers.choice import Alternative
from drillsheet.answers.kinds import ChoiceField, Field, SelectField
from drillsheet.answers.select import Option, without_credit
from drillsheet.losses import Loss, Losses
from drillsheet.questions.view import Instance

# Moodle accepts only certain percentages, among them 100/n for each n up to this.
MAX_SHARES = 10
CREDITS = {Fraction(1, n) for n in (*range(1, MAX_SHARES + 1), 20)} | {
    *(Fraction(tenths, 10) for tenths in range(10)), Fraction(2, 3), Fraction(3, 4), Fraction(5, 6),
}  # fmt: skip

_AnyOption = TypeVar("_AnyOption", Option, Alternative)


def with_carried_credits(instance: Instance, losses: Losses) -> Instance:
    parts = tuple(replace(part, field=_carried(part.field, instance.view.id, losses)) for part in instance.view.parts)
    return replace(instance, view=replace(instance.view, parts=parts))


def _carried(field: Field, question_id: str, losses: Losses) -> Field:
    """A gap with radio buttons takes any percentage. Options that are judged one by one take none."""
    if isinstance(field, ChoiceField) and not field.single:
        return replace(field, options=tuple(map(_plain, field.options)))
    if not (isinstance(field, SelectField) and field.has_credits):
        return field
    if not all(map(_is_accepted, field.options)):
        losses.note(Loss.CREDITS, question_id)
    elif field.mode == "one" or fits_check_boxes(field.options):
        return field
    # The credits of check boxes add up to all points, so they stay or go as one.
    options = (one if field.mode == "one" and _is_accepted(one) else _plain(one) for one in field.options)
    return replace(field, options=tuple(options))


def fits_check_boxes(options: Sequence[Option]) -> bool:
    rights = sum(option.right for option in options)
    return max(rights, len(options) - rights) <= MAX_SHARES


def _is_accepted(option: Option) -> bool:
    return abs(option.credit or 0) in CREDITS


def _plain(option: _AnyOption) -> _AnyOption:
    return option if option.credit is None else replace(option, credit=None, why=without_credit(option.why))
