"""Classical item analysis. An item is a part, and scores are arrays with a row for each student."""

from collections.abc import Mapping, Sequence

import numpy as np
from msgspec import Struct

from drillsheet.marking.marks import StudentMarks
from drillsheet.values.arrays import Array

# Scores that spread less than this are equal but for rounding.
_NO_SPREAD = 1e-9


class ItemStatistics(Struct, frozen=True):
    """`difficulty` is the mean share of the points. `discrimination` is the correlation with the other items' sum."""

    difficulty: float
    discrimination: float | None


class Analysis(Struct, frozen=True):
    """`shares` has each student's share of each item's points. `totals` leaves out void parts, and so does `alpha`."""

    students: Sequence[StudentMarks]
    shares: Mapping[str, Array]
    totals: Array
    items: Mapping[str, ItemStatistics]
    alpha: float | None
    is_preliminary: bool


def analyse(students: Sequence[StudentMarks]) -> Analysis | None:
    """Takes the students with nothing pending. If there are none, it takes all present, but only finished parts."""
    present = [one for one in students if one.status == "present"]
    complete = [one for one in present if not one.pending]
    chosen = complete or present
    labels = [
        label
        for label, part in (chosen[0].parts.items() if chosen else ())
        if part.counts != "void" and all(one.parts[label].verdict != "pending" for one in chosen)
    ]
    if not labels:
        return None
    scores = np.array([[one.parts[label].points for label in labels] for one in chosen])
    totals = scores.sum(axis=1)
    shares = {label: scores[:, at] / chosen[0].parts[label].possible for at, label in enumerate(labels)}
    items = {
        label: ItemStatistics(float(shares[label].mean()), _correlation(scores[:, at], totals - scores[:, at]))
        for at, label in enumerate(labels)
    }
    return Analysis(chosen, shares, totals, items, _cronbach_alpha(scores), not complete)


def _correlation(first: Array, second: Array) -> float | None:
    return float(np.corrcoef(first, second)[0, 1]) if min(first.std(), second.std()) > _NO_SPREAD else None


def _cronbach_alpha(scores: Array) -> float | None:
    count, totals = scores.shape[1], scores.sum(axis=1)
    if count < 2 or totals.std() <= _NO_SPREAD:
        return None
    return float(count / (count - 1) * (1 - scores.var(axis=0).sum() / totals.var()))


def kruskal_p_value(groups: Sequence[Array]) -> float:
    """Whether the groups differ, by the Kruskal-Wallis test. It suits scores that take only a few values."""
    from scipy.stats import kruskal

    return float(kruskal(*groups).pvalue)
