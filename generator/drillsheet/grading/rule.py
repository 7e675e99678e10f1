"""When a number counts as right. Every function takes single values or arrays of them."""

from typing import Any

import numpy as np
from msgspec import Struct
from numpy.typing import ArrayLike, NDArray

from drillsheet.values.rounding import CLEAN_DIGITS, Floats, clean, round_significant
from drillsheet.values.units import ONE, Unit

DEFAULT_RELATIVE = 0.01
# Without it, float noise would put 0.303 outside 0.3 ± 1 %.
EDGE_MARGIN = 1e-9
FLOAT_NOISE = 1e-15
# As a share of a list's length: what writing its items with 12 digits can move it by.
LAST_DIGIT = 1e-11
PROBABILITY_DIGITS = 3
EXACT_KINDS = ("count", "yes-no")


class Rule(Struct, frozen=True):
    """`relative` is a share (0.02) and `absolute` is in `unit`. The wider one applies; with neither it is 1 %.

    If a listed mistake has a tolerance of its own, `mistakes` has its rule, and None for each of the others.
    """

    kind: str = "number"
    unit: Unit = ONE
    relative: float | None = None
    absolute: float | None = None
    up_to: str = ""
    together: bool = False
    mistakes: tuple["Rule | None", ...] = ()

    @property
    def is_whole(self) -> bool:
        """Whether whole.py grades it, where the functions here would compare item by item."""
        return self.kind == "complex" or bool(self.up_to) or self.together

    @property
    def is_by_distance(self) -> bool:
        return self.kind == "complex" or self.up_to == "factor" or self.together

    @property
    def share(self) -> float:
        return DEFAULT_RELATIVE if self.relative is None and self.absolute is None else self.relative or 0.0

    def of_mistake(self, index: int) -> "Rule | None":
        return self.mistakes[index] if self.mistakes else None

    def to_json(self) -> dict[str, Any]:
        data = {"kind": self.kind, "unit": self.unit.to_json(), "relative": self.share, "absolute": self.absolute or 0}
        mistakes = [one and one.to_json() for one in self.mistakes]
        rare = {"upTo": self.up_to, "together": self.together, "mistakes": mistakes}
        return data | {key: value for key, value in rare.items() if value}


def tolerance(answer: ArrayLike, rule: Rule) -> Floats:
    """How far a typed value may lie from the answer, in the rule's unit."""
    value = np.asarray(answer, float)
    if rule.kind in EXACT_KINDS:
        return np.zeros_like(value)
    size = np.abs(value)
    if rule.kind == "probability":
        size = np.minimum(size, np.abs(1 / rule.unit.factor - value))
    return np.asarray(np.maximum(rule.share * size, rule.absolute or 0.0))


def is_within(distance: Floats, answer: Floats, rule: Rule) -> NDArray[np.bool_]:
    """Whether this distance from the answer is within the tolerance, in spite of float noise."""
    return np.asarray(distance <= tolerance(answer, rule) * (1 + EDGE_MARGIN) + FLOAT_NOISE * np.abs(answer))


def is_right(typed: ArrayLike, typed_digits: ArrayLike, answer: ArrayLike, rule: Rule) -> NDArray[np.bool_]:
    """`typed` and `answer` are in the rule's unit; `typed_digits` counts the significant digits typed."""
    typed, digits, answer = np.broadcast_arrays(np.asarray(typed, float), typed_digits, np.asarray(answer, float))
    with np.errstate(invalid="ignore", over="ignore"):
        right = np.asarray(clean(typed) == clean(answer))
        if rule.kind not in EXACT_KINDS:
            right = right | is_within(np.abs(typed - answer), answer, rule)
        if _takes_roundings(rule):
            rounded = round_significant(answer, digits)
            right = right | ((clean(typed) == rounded) & _keeps_complement(rounded, digits, rule))
    return np.asarray(right & np.isfinite(answer))


def accepted_range(answer: ArrayLike, rule: Rule) -> tuple[Floats, Floats]:
    """The lowest and highest right value. A probability's right roundings may lie outside its tolerance."""
    value = np.asarray(answer, float)
    reach = tolerance(value, rule)
    low, high = value - reach, value + reach
    if _takes_roundings(rule):
        digits = np.arange(PROBABILITY_DIGITS, CLEAN_DIGITS).reshape(-1, *[1] * value.ndim)
        rounded = round_significant(value, digits)
        rounded = np.where(_keeps_complement(rounded, digits, rule), rounded, value)
        low, high = np.minimum(low, rounded.min(axis=0)), np.maximum(high, rounded.max(axis=0))
    return low, high


def _takes_roundings(rule: Rule) -> bool:
    """A rounded probability is not accepted if the author set a tolerance below the default."""
    return rule.kind == "probability" and rule.share >= DEFAULT_RELATIVE


def _keeps_complement(rounded: Floats, digits: ArrayLike, rule: Rule) -> NDArray[np.bool_]:
    """Whether p, written with these digits, shows two digits of 1 - p."""
    kept = np.minimum(np.asarray(digits), CLEAN_DIGITS)
    last_places = (1 - rounded * rule.unit.factor) * 10.0**kept
    return np.asarray((kept >= PROBABILITY_DIGITS) & (last_places > 9.5))
