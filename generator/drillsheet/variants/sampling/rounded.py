"""Rounds values as a student would, and grades the result."""

import numpy as np
from numpy.typing import ArrayLike

from drillsheet.grading.rule import Rule, is_right, tolerance
from drillsheet.values.arrays import Array, Mask, Values, paired
from drillsheet.values.rounding import round_significant
from drillsheet.variants.sampling.equivalents import is_equivalent

# The digits that students keep unless told otherwise.
STUDENT_DIGITS = (3, 4)


def rounded(values: Values, digits: ArrayLike) -> Values:
    """`digits` is one number, or one for each variant."""
    return Values(round_significant(values.data, _by_row(digits, values.data)), values.lengths)


def graded_right(typed: Values, digits: ArrayLike, answer: Values, rule: Rule) -> Mask:
    """For each variant; a list is right if each of its items is."""
    if rule.is_whole:
        return is_equivalent(typed, answer, rule)
    typed, answer = paired(typed, answer)
    # Most values lie well within the tolerance, and need not go through the rule's costly roundings.
    right = np.abs(typed.data - answer.data) <= tolerance(answer.data, rule)
    if not right.all():
        each = np.broadcast_arrays(typed.data, _by_row(digits, typed.data), answer.data)
        right[~right] = is_right(each[0][~right], each[1][~right], each[2][~right], rule)
    return answer.every(right)


def _by_row(digits: ArrayLike, data: Array) -> ArrayLike:
    return np.reshape(digits, (-1, 1)) if data.ndim == 2 else digits
