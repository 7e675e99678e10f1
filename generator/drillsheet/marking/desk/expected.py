"""What the marker compares an answer with: this student's key, and what their own earlier answers lead to."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from msgspec import Struct

from drillsheet.answers.field import PartVariant
from drillsheet.answers.kinds import NumberField
from drillsheet.document.nodes import Document
from drillsheet.grading.follow_through import FollowThrough, Lead
from drillsheet.grading.rule import Rule, is_right
from drillsheet.questions.view import Instance
from drillsheet.sheets.fields import printed_limits
from drillsheet.values.rounding import CLEAN_DIGITS
from drillsheet.values.value import numbers


class Follows(Struct, frozen=True):
    """A value that the student's earlier answers lead to. If it earns nothing, `error` is the reason's locale key."""

    text: str
    error: str | None


class Expected(Struct, frozen=True):
    """`rows` has each option's letter and text."""

    key: Document
    limits: tuple[str, str] | None
    also: Sequence[str]
    mistakes: Sequence[tuple[str, Document]]
    rows: Sequence[tuple[str, Document]]
    follows: Sequence[Follows]


def expected(instance: Instance, responses: Mapping[str, Any]) -> list[Expected]:
    """One for each part."""
    follows, result = _follow_through(instance, responses), []
    for part in instance.view.parts:
        field, variant = part.field, instance.of(part)
        result.append(
            Expected(
                field.key_line(variant),
                printed_limits(field, variant) if isinstance(field, NumberField) else None,
                [*field.also_accepted(variant), *field.also_right(variant)],
                list(field.typical_mistakes(variant)),
                [(letter, field.rows()[index]) for letter, index in variant.rows()],
                follows.get(part.name, []),
            )
        )
    return result


def _follow_through(instance: Instance, responses: Mapping[str, Any]) -> dict[str, list[Follows]]:
    """Goes through the parts as `grade` does, and asks before each what the answers so far lead to."""
    parts = {part.name: part for part in instance.view.parts}
    earlier, follows = FollowThrough(instance.scope()), {}
    for name in earlier.in_order(list(parts)):
        field, variant = parts[name].field, instance.of(parts[name])
        if key := field.followed_key:
            follows[name] = [
                Follows(text, error)
                for values, error in _other_than_key(key.rule, variant, earlier.leads_to(key))
                if (text := field.followed_text(values, variant))
            ]
        if name in responses:
            field.grade(responses[name], variant, earlier)
    return follows


def _other_than_key(
    rule: Rule, variant: PartVariant, leads: Sequence[Sequence[Lead]]
) -> Iterator[tuple[tuple[float, ...], str | None]]:
    """Values within the tolerance of the key, or of one that is already listed, are left out."""
    known = [numbers(value) for value in (variant.value, *variant.also)]
    for way in zip(*leads, strict=False):
        values = tuple(lead.value for lead in way)
        if not any(is_right(values, CLEAN_DIGITS, other, rule).all() for other in known):
            known.append(values)
            yield values, next((lead.error for lead in way if lead.error), None)
