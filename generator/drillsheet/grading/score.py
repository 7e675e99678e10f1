"""The verdict on an answer that a formula of the author's judges. Twin: score.ts."""

from collections.abc import Sequence

import numpy as np
from msgspec.structs import replace

from drillsheet.formula.evaluate import Scope
from drillsheet.formula.tree import Node
from drillsheet.grading.follow_through import PartKey
from drillsheet.grading.marks import Mark, list_mark, scored
from drillsheet.grading.number import read_field
from drillsheet.values.arrays import Array, Values
from drillsheet.values.formatting import NumberStyle
from drillsheet.values.rounding import clean
from drillsheet.values.units import UnitTable
from drillsheet.values.value import Value, numbers, shape_of

# Few enough that a score such as 1 - abs(x - key) is 1 for the key as it can be printed.
DECIMALS = 9


def value_of_score(scope: Scope, part: str, score: Node, typed: Values) -> Array:
    """In each variant. It is 0 where the score has no value, and may lie outside 0 to 1."""
    with np.errstate(over="ignore"):
        return np.asarray(np.nan_to_num(scope.assuming({part: typed}).evaluate(score).data).round(DECIMALS))


def earned(scope: Scope, part: str, score: Node, typed: Values) -> Array:
    """The share of the points in each variant."""
    return np.asarray(np.clip(value_of_score(scope, part, score, typed), 0, 1))


def grade_by_score(
    texts: Sequence[str], key: PartKey, answer: Value, scope: Scope, style: NumberStyle, table: UnitTable
) -> Mark:
    assert key.score is not None
    count, is_list = len(numbers(answer)), bool(shape_of(answer))
    typed, read = [], None
    for text in [*texts, *[""] * count][:count]:
        reading = read_field(text, key.rule, style, table)
        if isinstance(reading, Mark):
            return list_mark([reading] * count) if is_list else reading
        typed.append(float(clean(reading.value)))
        read = reading.text(style)
    share = earned(scope, key.name, key.score, Values.of(tuple(typed) if is_list else typed[0]))
    given = replace(scored(float(share[0])), read=read)
    return list_mark([given] * count) if is_list else given
