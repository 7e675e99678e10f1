"""Our grading, restated as what an LMS can test: ranges for a number, and whole weights.

Follow-through and rounding between steps are left out: they depend on more than the answer's value.
"""

import math
from collections.abc import Iterable, Sequence
from decimal import ROUND_CEILING, Context
from fractions import Fraction

from msgspec import Struct

from drillsheet.answers.field import PartVariant
from drillsheet.grading.number import COARSEST_DIGITS
from drillsheet.grading.rule import EDGE_MARGIN, EXACT_KINDS, FLOAT_NOISE, Rule, is_right, tolerance
from drillsheet.values.formatting import DEFAULT_DIGITS
from drillsheet.values.rounding import CLEAN_DIGITS, clean, round_significant, roundings_until
from drillsheet.values.value import numbers, numbers_at

# An LMS shows a range's middle as the right answer, so we round it. That widens the range by at most this share.
SLACK = 1e-3
_REACH_DIGITS = Context(5, ROUND_CEILING)


class Span(Struct, frozen=True):
    """The numbers within `reach` of `middle`, edges included."""

    middle: float
    reach: float = 0.0

    def __contains__(self, value: float) -> bool:
        return abs(value - self.middle) <= self.reach


class Gap(Struct, frozen=True):
    """The grading of one typed number; yes and no count as 1 and 0. The first span that contains it decides.

    `coarse` are the roundings that earn half the points, and each of `mistakes` comes with its index in the part.
    """

    right: tuple[Span, ...]
    coarse: tuple[Span, ...]
    mistakes: tuple[tuple[int, Span], ...]


def gaps_of(rule: Rule, variant: PartVariant) -> list[Gap]:
    """One for each item of the answer."""
    answers, indexes = (variant.value, *variant.also), range(len(numbers(variant.value)))
    if rule.is_whole:
        return [_gap_of_whole(rule, variant, at) for at in indexes]
    return [_gap(list(numbers_at(answers, at).values()), numbers_at(variant.mistakes, at), rule) for at in indexes]


def _gap_of_whole(rule: Rule, variant: PartVariant, at: int) -> Gap:
    """An angle, or one item of a complex number or of a list with `together`. It has the whole key's tolerance."""
    key, mistakes = numbers(variant.value), numbers_at(variant.mistakes, at)
    size = math.hypot(*key) if rule.is_by_distance else key[at]
    answers = list(numbers_at((variant.value, *variant.also), at).values())
    if rule.up_to == "turn":
        answers = [answer + turns * math.tau / rule.unit.factor for answer in answers for turns in (0, 1, -1)]
    return _gap(answers, mistakes, Rule("number", rule.unit, 0.0, float(tolerance(size, rule))))


def whole_weights(points: Sequence[float]) -> list[int]:
    """Whole numbers in the proportion of these points: the points themselves if they are whole."""
    shares = [Fraction(one).limit_denominator(max(1000, math.ceil(1000 / one))) for one in points]
    scale = math.lcm(*(share.denominator for share in shares))
    weights = [int(share * scale) for share in shares]
    common = math.gcd(*weights) if scale > 1 else 1
    return [weight // common for weight in weights]


def written(number: float) -> str:
    """With a decimal point, and so that it reads back as the same float."""
    return repr(number + 0.0).removesuffix(".0")


def _gap(answers: list[float], mistakes: dict[int, float], rule: Rule) -> Gap:
    points = [value for index, value in mistakes.items() if not rule.of_mistake(index)]
    spans = [_span(answer, rule, points) for answer in answers]
    right, coarse = list(spans), []
    for answer, span in zip(answers, spans, strict=True):
        outside = roundings_until(answer, COARSEST_DIGITS, span.__contains__)
        for rounded, digits in () if rule.kind in EXACT_KINDS else outside:
            if rule.kind == "probability" and is_right(rounded, digits, answer, rule):
                right.append(Span(rounded))
            elif not _is_certainty(rounded, rule) and not _is_printed(rounded, points):
                coarse.append(Span(rounded))

    def is_not_right(span: Span) -> bool:
        return not any(span.middle in one for one in right)

    ranges = {index: _span(value, own, ()) for index, value in mistakes.items() if (own := rule.of_mistake(index))}
    coarse = [span for span in coarse if not any(span.middle in one for one in ranges.values())]
    mistaken = (
        (index, span)
        for index, value in mistakes.items()
        for span in ([ranges[index]] if index in ranges else filter(is_not_right, _mistake_spans(value, rule)))
    )
    return Gap(tuple(dict.fromkeys(right)), tuple(filter(is_not_right, dict.fromkeys(coarse))), tuple(mistaken))


def _mistake_spans(value: float, rule: Rule) -> list[Span]:
    """The site also recognises a mistake by its roundings."""
    span = _span(value, rule, ())
    outside = () if rule.kind in EXACT_KINDS else roundings_until(value, COARSEST_DIGITS, span.__contains__)
    return [span, *dict.fromkeys(Span(rounded) for rounded, _ in outside if not _is_certainty(rounded, rule))]


def _is_printed(rounded: float, mistakes: Iterable[float]) -> bool:
    return any(
        math.isclose(rounded, one, rel_tol=1e-3) and rounded == round_significant(one, DEFAULT_DIGITS)
        for one in mistakes
    )


def _is_certainty(value: float, rule: Rule) -> bool:
    """An LMS cannot tell "1.0" from "1", which says nothing about a probability."""
    return rule.kind == "probability" and clean(rule.unit.to_base(value)) == 1


def _span(value: float, rule: Rule, outside: Sequence[float]) -> Span:
    """All that our grader accepts for this value. It is widened for a short middle, but never to hit `outside`."""
    if rule.kind in EXACT_KINDS:
        return Span(clean(value))
    reach = float(tolerance(value, rule)) * (1 + EDGE_MARGIN) + FLOAT_NOISE * abs(value)
    # Enough digits that the last one is worth at most half the slack.
    digits = math.floor(math.log10(abs(value))) + 1 - math.floor(math.log10(reach * SLACK / 2)) if value else 1
    middle = float(f"{value:.{min(max(digits, 3), CLEAN_DIGITS)}g}")
    short = Span(middle, float(_REACH_DIGITS.create_decimal_from_float(reach + abs(middle - value))))
    return Span(value, reach) if any(other in short for other in outside) else short
