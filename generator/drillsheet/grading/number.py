"""The verdict on one typed number."""

import math
from collections.abc import Sequence

from msgspec.structs import replace

from drillsheet.grading.follow_through import Graded, Targets
from drillsheet.grading.marks import Mark, Note, mark
from drillsheet.grading.rule import Rule, is_right
from drillsheet.grading.step_rounding import KEPT_DIGITS, QUICK, THOROUGH
from drillsheet.grading.trivial import is_extreme
from drillsheet.values.formatting import DEFAULT_DIGITS, NumberStyle, quantity_text
from drillsheet.values.reading import Reading, Unreadable, read_quantity
from drillsheet.values.rounding import CLEAN_DIGITS, clean, decimal_digits, round_significant
from drillsheet.values.spelling import split_unit
from drillsheet.values.units import ONE, TEMPERATURE, UNITS, Unit, UnitTable, leading_power, rotation, symbol

COARSEST_DIGITS = 2

_PERCENT = UNITS.parse("%")
# By the unit typed and the unit asked for: 1/s may count radians or revolutions.
_TURNS = {("rpm", ""): math.tau, ("angle", ""): 1 / math.tau}
_SHARES = ("%", "‰", "ppm", "ppb")


def read_field(text: str, rule: Rule, style: NumberStyle, table: UnitTable) -> Reading | Mark:
    """The number in one field, or the mark for a field that is blank or unreadable."""
    reading = read_quantity(text, rule.unit, style, table) if text.strip() else Unreadable("grading.blank")
    return mark("unreadable", Note(reading.key, reading.values)) if isinstance(reading, Unreadable) else reading


def grade_number(text: str, rule: Rule, targets: Targets, style: NumberStyle, table: UnitTable = UNITS) -> Graded:
    reading = read_field(text, rule, style, table)
    if isinstance(reading, Mark):
        return Graded(reading)
    found = _credited(reading, rule, targets)
    if found is None and (doubt := _doubt(reading, rule, targets, style)):
        return Graded(mark("unreadable", doubt))
    given, meant = found or _uncredited(reading, rule, targets)
    given = replace(given, read=reading.text(style))
    if given.verdict == "right":
        return Graded(given, reading.value or meant, meant)
    return Graded(given, reading.value, meant, margin_of(reading, rule), _possible(reading.value, rule))


def margin_of(reading: Reading, rule: Rule) -> float:
    """Half the last place typed. A number with fewer than three digits is taken to have lost only its zeros."""
    if rule.kind == "count" or reading.number == 0:
        return 0.0
    place = decimal_digits(reading.number)[1] + 1 - max(reading.fewest_digits, KEPT_DIGITS[0])
    return float(f"5e{place - 1}") * reading.unit.factor / rule.unit.factor


def _credited(reading: Reading, rule: Rule, targets: Targets) -> tuple[Mark, float] | None:
    """The verdicts that earn points, with the value that was hit."""
    right = [targets.answer, *targets.also]
    for value in right:
        if is_right(reading.value, reading.digits, value, rule):
            return mark("right"), value
    leads = [lead for lead in targets.own() if not lead.error]
    own = [*(lead.value for lead in leads), *(lead.nearest(reading.value) for lead in leads)]
    for value in own:
        if is_right(reading.value, reading.digits, value, rule):
            return mark("follow-through", Note("grading.follow_through")), value
    # A listed mistake with a tolerance of its own takes precedence over the half credit for a coarse rounding.
    if any(rule.of_mistake(at) and _meant_by(at, reading, rule, targets) for at in range(len(rule.mistakes))):
        return None
    # 100 for a count of 101 is a different answer, not a coarse one.
    if rule.kind == "count":
        return None
    for value in [*right, *own]:
        if _is_rounding(reading, value, rule):
            return mark("imprecise", Note("grading.imprecise")), value
    return None


def _uncredited(reading: Reading, rule: Rule, targets: Targets) -> tuple[Mark, float]:
    for lead in targets.own():
        if lead.error and _resembles(reading, lead.nearest(reading.value), rule):
            return mark("wrong", Note(lead.error)), reading.value
    for index in range(len(targets.mistakes())):
        for value in _meant_by(index, reading, rule, targets):
            return mark("mistake", mistake=index), value
    for value in [targets.answer, *targets.also]:
        ratio = reading.value / value if value else 0
        if 1e-100 < ratio < 1e100 and (power := math.floor(math.log10(ratio) + 0.5)):
            ten = float(f"1e{power}")
            if _resembles(_in_unit(replace(reading, number=reading.number / ten), reading.unit, rule), value, rule):
                return mark("mistake", Note("grading.power_of_ten")), value * ten
    if _is_rounded_between_steps(reading, rule, targets):
        # 0 is too easy a guess for half the points.
        if is_extreme(reading.value, rule) or reading.value == 0:
            return mark("wrong", Note("grading.rounded_away")), reading.value
        if _possible(reading.value, rule):
            return mark("imprecise", Note("grading.rounded_steps")), reading.value
    note = None if _possible(reading.value, rule) else Note(f"grading.impossible_{rule.kind}")
    return mark("wrong", note), reading.value


def _meant_by(mistake: int, reading: Reading, rule: Rule, targets: Targets) -> list[float]:
    """The values of this listed mistake that the student may have meant.

    If the mistake has a tolerance of its own, a value within it means only itself.
    """
    if own := rule.of_mistake(mistake):
        return [
            reading.value for one in targets.mistakes()[mistake] if is_right(reading.value, reading.digits, one, own)
        ]
    return [value for value in targets.mistakes()[mistake] if _resembles(reading, value, rule)]


def _is_rounded_between_steps(reading: Reading, rule: Rule, targets: Targets) -> bool:
    def is_among(values: Sequence[float]) -> bool:
        below = max((value for value in values if value <= reading.value), default=None)
        above = min((value for value in values if value > reading.value), default=None)
        return any(value is not None and _resembles(reading, value, rule) for value in (below, above))

    if not (values := targets.rounded(QUICK)):
        return False
    # Results from the givens and from a wrong earlier answer can lie far apart, so their range alone is too wide.
    reach = max(values) - min(values)
    is_near = any(abs(reading.value - value) <= min(reach, abs(value) / 2) for value in values)
    return is_among(values) or (is_near and is_among(targets.rounded(THOROUGH)))


def _doubt(reading: Reading, rule: Rule, targets: Targets, style: NumberStyle) -> Note | None:
    """Asks what was meant, if the input would earn points in another usual reading, such as 83 for 83 %."""
    if symbol(reading.unit) == "dB" != symbol(rule.unit):
        return Note("grading.no_unit", {"unit": reading.unit.text})
    others: list[tuple[str, Unit]] = []
    if rule.kind == "probability":
        if reading.unit.factor == 1:
            others.append(("grading.percent_meant", _PERCENT))
        elif reading.unit.factor == _PERCENT.factor or not reading.has_unit:
            others.append(("grading.fraction_meant", ONE))
    elif not reading.has_unit and symbol(rule.unit) in _SHARES:
        others.append(("grading.fraction_meant", ONE))
    if not reading.has_unit and (power := leading_power(split_unit(reading.unit.text))):
        others.append(("grading.factor_meant", replace(reading.unit, factor=reading.unit.factor / float(f"1e{power}"))))
    if reading.unit.offset and not rule.unit.offset:
        others.append(("grading.difference_meant", replace(reading.unit, offset=0.0)))
    if any(rule.unit.dimension) and (turns := _TURNS.get((reading.rotation, rotation(rule.unit)))):
        others.append(("grading.turns_meant", replace(reading.unit, factor=reading.unit.factor * turns)))
    for key, unit in others:
        other = _in_unit(reading, unit, rule)
        if _credited(other, rule, targets):
            digits = max(reading.digits, DEFAULT_DIGITS) if key == "grading.turns_meant" else None
            is_share = unit in (ONE, _PERCENT)
            meant = other.text(style) if is_share else quantity_text(other.value, rule.unit, style, digits)
            return Note(key, {"read": reading.text(style), "other": meant})
    return None


def _in_unit(reading: Reading, unit: Unit, rule: Rule) -> Reading:
    return replace(reading, unit=unit, value=unit.convert(reading.number, rule.unit))


def _resembles(reading: Reading, value: float, rule: Rule) -> bool:
    """Whether the student arrived at this wrong value, which need not be a possible one."""
    if not _possible(value, rule):
        rule = replace(rule, kind="number")
    if is_right(reading.value, reading.digits, value, rule):
        return True
    return rule.kind != "count" and _is_rounding(reading, value, rule)


def _is_rounding(reading: Reading, value: float, rule: Rule) -> bool:
    # "100 %" says no more than "1" does.
    if rule.kind == "probability" and reading.fewest_digits == 1 and clean(rule.unit.to_base(reading.value)) == 1:
        return False
    exact, typed = rule.unit.convert(value, reading.unit), clean(reading.number)
    counts = range(max(reading.fewest_digits, COARSEST_DIGITS), min(reading.digits, CLEAN_DIGITS) + 1)
    return any(round_significant(exact, digits) == typed for digits in counts)


def _possible(value: float, rule: Rule) -> bool:
    base = clean(rule.unit.to_base(value))
    if rule.kind == "probability":
        return 0 <= base <= 1
    if rule.kind == "count":
        return value >= 0 and clean(value) % 1 == 0
    return not (rule.unit.dimension == TEMPERATURE and rule.unit.offset and base < 0)
