"""What grading/whole.py accepts, for all variants at once."""

import math

import numpy as np

from drillsheet.grading.rule import Rule, is_within
from drillsheet.values.arrays import Array, Mask, Values, paired


def lengths_of(values: Values) -> Array:
    """The Euclidean length of each variant's list."""
    return np.asarray(np.sqrt(np.where(values.mask, values.data**2, 0).sum(axis=1)))


def is_equivalent(typed: Values, answer: Values, rule: Rule) -> Mask:
    """For a rule that `is_whole`."""
    x, key = paired(typed, answer)
    with np.errstate(all="ignore"):
        if rule.up_to == "turn":
            turn = math.tau / rule.unit.factor
            return key.every(is_within(np.abs((x.data - key.data + turn / 2) % turn - turn / 2), key.data, rule))
        if rule.up_to == "order":
            ours, theirs = (np.sort(np.where(key.mask, one.data, np.nan)) for one in (x, key))
            return key.every(is_within(np.abs(ours - theirs), theirs, rule))
        size, moved = lengths_of(key), x.data
        if rule.up_to == "factor":
            along = np.where(key.mask, x.data * key.data, 0).sum(axis=1)
            moved = x.data * (np.where(along < 0, -size, size) / lengths_of(x))[:, None]
        return is_within(lengths_of(Values(moved - key.data, key.lengths)), size, rule)
