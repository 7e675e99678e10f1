"""The verdict on an answer that is not graded item by item alone: a complex number, a matrix, `up_to` or `together`."""

import math
from collections.abc import Iterable, Sequence
from functools import cache
from typing import TypeVar

from msgspec.structs import replace

from drillsheet.grading.follow_through import Graded, Lead, Targets
from drillsheet.grading.marks import CREDIT, Mark, Note, list_mark, mark
from drillsheet.grading.number import grade_number, margin_of, read_field
from drillsheet.grading.rule import EDGE_MARGIN, FLOAT_NOISE, Rule, tolerance
from drillsheet.grading.step_rounding import QUICK
from drillsheet.grading.trivial import TRIVIAL
from drillsheet.values.complex_reading import read_complex
from drillsheet.values.formatting import NumberStyle
from drillsheet.values.reading import Unreadable, read_quantity
from drillsheet.values.units import UnitTable

# Far beyond this, an angle's float noise would exceed its tolerance.
MAX_TURNS = 100

Point = Sequence[float]
# The part's mark, and a `Graded` for each item of the key.
Verdicts = tuple[Mark, list[Graded]]
_Item = TypeVar("_Item")


def grade_complex(text: str, rule: Rule, targets: Sequence[Targets], style: NumberStyle, table: UnitTable) -> Verdicts:
    reading = read_complex(text, rule.unit, style, table)
    if isinstance(reading, Unreadable):
        given = mark("unreadable", Note(reading.key, reading.values))
        return given, [Graded(given)] * 2
    given, meant = _verdict(reading.parts, reading.margin, rule, targets)
    given = replace(given, read=reading.text)
    return given, [Graded(given, *pair) for pair in zip(reading.parts, meant, strict=True)]


def grade_together(
    texts: Sequence[str], rule: Rule, targets: Sequence[Targets], style: NumberStyle, table: UnitTable
) -> Verdicts:
    """For a vector, a matrix, `up_to` or `together`. The mark has an item for each text, in the order typed."""
    texts = [*texts, *[""] * len(targets)][: len(targets)]
    if rule.is_by_distance:
        return _all_or_nothing(texts, rule, targets, style, table)
    targets = _with_zeros_allowed(targets)
    if rule.up_to != "order":
        grade_item = _up_to_turn if rule.up_to else grade_number
        fields = [grade_item(text, rule, own, style, table) for text, own in zip(texts, targets, strict=True)]
        return list_mark([field.mark for field in fields]), fields
    graded = [[grade_number(text, rule, own, style, table) for own in targets] for text in texts]
    places = _best_places([[_worth(one.mark) for one in row] for row in graded])
    fields = [row[place] for row, place in zip(graded, places, strict=True)]
    return list_mark([field.mark for field in fields]), [fields[places.index(at)] for at in range(len(fields))]


def _with_zeros_allowed(targets: Sequence[Targets]) -> Sequence[Targets]:
    """An entry may follow through as 0, as long as another entry still needs working out."""
    if not any(lead.value and not lead.error for one in targets for lead in one.own()):
        return targets

    def allowed(lead: Lead) -> Lead:
        return replace(lead, error=None) if lead.value == 0 and lead.error == TRIVIAL else lead

    def allowing(one: Targets) -> Targets:
        return replace(one, own=lambda: list(map(allowed, one.own())))

    return list(map(allowing, targets))


def _worth(given: Mark) -> float:
    """Ranks marks by their credit, and then by their verdict."""
    return 1000 * given.credit + list(CREDIT).index(given.verdict)


def _best_places(worth: Sequence[Sequence[float]]) -> tuple[int, ...]:
    """For each text the item of the key that it stands for. No item counts twice."""

    @cache
    def best(free: tuple[int, ...]) -> tuple[float, tuple[int, ...]]:
        if not free:
            return 0, ()
        row = worth[len(worth) - len(free)]
        rests = ((place, best(tuple(other for other in free if other != place))) for place in free)
        return max(((row[place] + rest[0], (place, *rest[1])) for place, rest in rests), key=lambda way: way[0])

    return best(tuple(range(len(worth))))[1]


def _up_to_turn(text: str, rule: Rule, targets: Targets, style: NumberStyle, table: UnitTable) -> Graded:
    reading, turn = read_quantity(text, rule.unit, style, table), math.tau / rule.unit.factor
    if isinstance(reading, Unreadable) or abs(reading.value) > MAX_TURNS * turn:
        return grade_number(text, rule, targets, style, table)

    def shift(value: float) -> float:
        return turn * math.floor((reading.value - value) / turn + 0.5)

    def moved(values: Iterable[float]) -> list[float]:
        return [value + shift(value) for value in values]

    def moved_lead(lead: Lead) -> Lead:
        by = shift(lead.value)
        return Lead(lead.value + by, lead.low + by, lead.high + by, lead.error)

    near = Targets(
        targets.answer + shift(targets.answer),
        moved(targets.also),
        lambda: list(map(moved_lead, targets.own())),
        lambda: list(map(moved, targets.mistakes())),
        lambda most: moved(targets.rounded(most)),
    )
    # The tolerance is that of the key, however many turns are added.
    fixed = replace(rule, relative=0.0, absolute=float(tolerance(targets.answer, rule)))
    return grade_number(text, fixed, near, style, table)


def _all_or_nothing(
    texts: Sequence[str], rule: Rule, targets: Sequence[Targets], style: NumberStyle, table: UnitTable
) -> Verdicts:
    """For `together`, and for `up_to: factor`, where any single item is right with some factor."""
    readings = []
    for text in texts:
        reading = read_field(text, rule, style, table)
        if isinstance(reading, Mark):
            return list_mark([reading] * len(texts)), [Graded(reading)] * len(texts)
        readings.append(reading)
    typed = [reading.value for reading in readings]
    if rule.together:
        given, meant = _verdict(typed, 0, rule, targets)
        margins = [0 if given.verdict == "right" else margin_of(reading, rule) for reading in readings]
        fields = [Graded(given, *item) for item in zip(typed, meant, margins, strict=True)]
        return list_mark([given] * len(texts)), fields
    if any(typed):
        given = _verdict(typed, 0, rule, targets, up_to_factor=True)[0]
    else:
        given = mark("wrong", Note("grading.zero_vector"))
    return list_mark([given] * len(texts)), [Graded(given, value, value) for value in typed]


def _scaled_to(typed: Point, target: Point) -> Point:
    """The typed vector with the target's length, and turned round if it points away from it."""
    along = sum(x * y for x, y in zip(typed, target, strict=True))
    size, wanted = math.hypot(*typed), math.hypot(*target)
    return [x / size * (-wanted if along < 0 else wanted) if wanted else math.nan for x in typed]


def _verdict(
    typed: Point, margin: float, rule: Rule, targets: Sequence[Targets], up_to_factor: bool = False
) -> tuple[Mark, Point]:
    """The mark and the value that was hit. The tolerance is on the distance, relative to the target's length."""

    def fitted(target: Point) -> Point:
        return _scaled_to(typed, target) if up_to_factor else typed

    def hits(target: Point, slack: float = 0.0) -> bool:
        size = math.hypot(*target)
        reach = max(float(tolerance(size, rule)), slack) * (1 + EDGE_MARGIN) + FLOAT_NOISE * size
        return math.dist(fitted(target), target) <= reach

    def nearest(lead: Sequence[Lead]) -> Point:
        return [one.nearest(x) for one, x in zip(lead, fitted([one.value for one in lead]), strict=True)]

    right = [[one.answer for one in targets], *_points([one.also for one in targets])]
    leads = _points([one.own() for one in targets])
    own = [nearest(lead) for lead in leads if not all(one.error for one in lead)]
    failed = [lead for lead in leads if all(one.error for one in lead)]
    mistakes = _points([one.mistakes() for one in targets])
    candidates: list[tuple[Mark, Sequence[Point], float]] = [
        (mark("right"), right, 0),
        (mark("follow-through", Note("grading.follow_through")), own, 0),
        (mark("imprecise", Note("grading.imprecise")), [*right, *own], margin),
        *((mark("wrong", Note(lead[0].error or "")), [nearest(lead)], margin) for lead in failed),
        *((mark("mistake", mistake=index), _points(values), margin) for index, values in enumerate(mistakes)),
    ]
    for given, points, slack in candidates:
        for point in points:
            if hits(point, slack):
                return given, point
    if any(typed) and any(map(hits, _points([one.rounded(QUICK) for one in targets]))):
        return mark("imprecise", Note("grading.rounded_steps")), typed
    return mark("wrong"), typed


def _points(by_item: Sequence[Sequence[_Item]]) -> list[tuple[_Item, ...]]:
    """Regroups the values of each item into whole answers. There are none if the items differ in their count."""
    return list(zip(*by_item, strict=True)) if len(set(map(len, by_item))) == 1 else []
