"""Turns numbers with tolerances and percentages, as Moodle and GIFT have them, into a part."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import combinations

from drillsheet.diagnostics import InputError
from drillsheet.imports.answers import ANYTHING, Answer, keyed, mistake, worth_listing
from drillsheet.imports.draft import Draft, Keys, number, written
from drillsheet.values.rounding import round_significant


def number_part(draft: Draft, answers: Sequence[Answer], unit: str = "") -> Keys:
    """Moodle gives each answer a tolerance of its own, and takes the first that fits. Our right answers share one."""
    listed = [(number(one.text, "an answer"), one) for one in worth_listing(draft, answers)]
    right = [(value, one) for value, one in listed if one.is_right]
    if not right:
        raise InputError("no number earns the full points")
    key, first = right[0]
    reach = abs(first.tolerance)
    for value, later in right:
        for one in answers[: answers.index(later)]:
            if not one.is_right and (later is first or one.text != ANYTHING):
                _note_overlap(draft, one, value, abs(later.tolerance))

    def formula(value: Decimal) -> str:
        return written(value) + (f" [{unit}]" if unit else "")

    def differs(one: Answer, used: Decimal) -> bool:
        return abs(abs(one.tolerance) - used) > used / 100

    is_relative = bool(key) and any(differs(one, reach) for _, one in right)
    is_relative = is_relative and not any(differs(one, abs(reach * value / key)) for value, one in right)

    def used_for(value: Decimal) -> Decimal:
        return abs(reach * value / key) if is_relative else reach

    def is_within_key(value: Decimal, one: Answer) -> bool:
        return abs(value - key) + abs(one.tolerance) <= reach

    has_ranges = _hides_points(answers, used_for) or any(
        abs(value - key) <= reach or (one.percent > 0 and differs(one, used_for(value)))
        for value, one in listed
        if not (one.is_right or is_within_key(value, one) or _is_too_coarse(value, one, key))
    )
    if has_ranges:
        # Now even an answer without points or feedback matters, because it hides a part of the ranges after it.
        listed = [(number(one.text, "an answer"), one) for one in answers if one.text not in ("", ANYTHING)]
    rights, mistakes = [formula(key)], []
    for value, one in listed:
        if is_within_key(value, one):
            if not one.is_right:
                draft.lose(f"{_described(value, one)} overlaps the right one and is left out")
        elif one.is_right:
            rights.append(formula(value))
            if differs(one, used := used_for(value)):
                own = written(one.tolerance)
                draft.lose(f"the answer {written(value)} has the tolerance {float(used):.3g} in place of {own}")
        elif has_ranges:
            mistakes.append(mistake(draft, formula(value), one, written(abs(one.tolerance))))
        elif not _is_too_coarse(value, one, key):
            mistakes.append(mistake(draft, formula(value), one))
    is_count = not reach and not unit and all(value >= 0 and value == int(value) for value, _ in listed)
    tolerance = f"{abs(100 * reach / key):.6g} %" if is_relative else written(reach)
    rule = {"kind": "count"} if is_count else {"unit": unit, "tolerance": tolerance}
    digits = min(len(key.normalize().as_tuple().digits), 12, key.adjusted() - reach.adjusted() + 2 if reach else 12)
    shown = {"digits": digits if digits > 4 and not is_count else None}
    return keyed(draft, rights, mistakes, answers) | rule | shown


def _hides_points(answers: Sequence[Answer], used_for: Callable[[Decimal], Decimal]) -> bool:
    """Whether an answer cuts into a later one that earns points, and would cut differently with the key's tolerance."""
    wrong = [one for one in answers if not one.is_right and one.text not in ("", ANYTHING)]
    for one, later in combinations(wrong, 2):
        if later.percent > 0:
            value, other = number(one.text, "an answer"), number(later.text, "an answer")
            is_kept = (one.percent or one.feedback) and abs(one.tolerance) == used_for(value)
            if not is_kept and abs(value - other) <= max(abs(one.tolerance), used_for(value)) + abs(later.tolerance):
                return True
    return False


def _note_overlap(draft: Draft, earlier: Answer, key: Decimal, reach: Decimal) -> None:
    """Moodle lets an answer that is listed before the right one take away from its range."""
    if earlier.text == ANYTHING:
        raise InputError("* for any answer comes before the right one, so nothing earns the full points")
    value = number(earlier.text, "an answer")
    if abs(value - key) < reach + abs(earlier.tolerance) or abs(value - key) <= reach:
        draft.lose(f"{_described(value, earlier)} no longer takes precedence over the right one")


def _described(value: Decimal, answer: Answer) -> str:
    return f"the answer {written(value)} ± {written(answer.tolerance)}, worth {written(answer.percent)} %,"


def _is_too_coarse(value: Decimal, answer: Answer, key: Decimal) -> bool:
    """Half the points for exactly the key, rounded too coarsely. Every part gives those anyway."""
    is_exact = abs(answer.tolerance) <= abs(value) / 10**6
    roundings = (float(round_significant(float(key), digits)) for digits in range(2, 12))
    return answer.percent == 50 and is_exact and float(value) in roundings
