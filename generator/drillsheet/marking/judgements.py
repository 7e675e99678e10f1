"""What a marker's judgement rests on. If a rekey changes that, the judgement stays, but needs a second look."""

from typing import TypeGuard

from drillsheet.answers.kinds import EssayField, NumberField
from drillsheet.marking.entries import Decision, Entry, Points
from drillsheet.marking.exam import Exam


def is_judgement(entry: Entry) -> TypeGuard[Decision | Points]:
    """A verdict, ticked criteria or points. A typed answer is no judgement, since a rekey grades it anew."""
    if isinstance(entry, Decision):
        return entry.verdict not in (None, "blank") or entry.met is not None
    return isinstance(entry, Points) and entry.points is not None


def grounds(exam: Exam, judgement: Decision | Points) -> object:
    """A verdict earns a share of the part's points, so only points given by hand depend on how many there are."""
    item = exam.items[judgement.label]
    field, variant = item.part.field, exam.part_variant(judgement.sheet, item)
    points = item.part.points if isinstance(judgement, Points) else None
    if isinstance(field, EssayField):
        return [variant.plain(one) for one in field.criteria], points
    # For a part with a score or with `together`, the key's columns do not say what else is right.
    also = list(field.also_accepted(variant)) if isinstance(field, NumberField) and not field.has_range else []
    return field.key_columns(variant) | {"mistakes": ""}, also, points
