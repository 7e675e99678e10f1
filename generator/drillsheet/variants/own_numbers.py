"""Solves a problem or calculator for the numbers that someone typed."""

from collections.abc import Iterable, Mapping

import numpy as np

from drillsheet.diagnostics import InputError
from drillsheet.formula.dependencies import reached
from drillsheet.values.rounding import clean
from drillsheet.variants.checks.fairness import fair_digits
from drillsheet.variants.checks.soundness import impossible_values
from drillsheet.variants.checks.validity import must_be_sound, only_for, uses
from drillsheet.variants.model.model import Model
from drillsheet.variants.model.quantity import Condition
from drillsheet.variants.overrides import Override, Overrides, batch_of, in_use, read_override
from drillsheet.variants.sampling.batch import Batch
from drillsheet.variants.solved import Solved
from drillsheet.variants.variant import Variant


class BrokenCondition(InputError):
    """The values may be possible, but the question was not written for them."""

    def __init__(self, condition: Condition, values: str) -> None:
        super().__init__(f"these values break the condition '{condition.text}' ({values})")
        self.condition = condition


def solve(
    model: Model,
    givens: Mapping[str, Override],
    base: Variant | None = None,
    conditions: Iterable[Condition] | None = None,
) -> Variant:
    """Numbers are in their declared units. Other givens come from `base`, or take their fixed value or default.

    A derived given of `base` is recomputed if one of its inputs is overridden. `conditions` replace the
    question's `require`, apart from those for a single part: see `parts_left_out`.
    """
    overrides: Overrides = {}
    for name in sorted(givens, key=lambda name: "." in name):
        overrides |= read_override(model, name, givens[name])
    if base:
        overrides = _inherited(model, overrides, base) | overrides
    batch, wanted = batch_of(model, overrides), in_use(model, overrides)
    _check_bounds(batch, overrides)
    for finding in impossible_values(batch, wanted.intersection(overrides)):
        raise InputError(finding.cause)
    for condition in model.require if conditions is None else conditions:
        used = uses(model, condition.tree)
        if not condition.part and wanted.issuperset(used) and not batch.holds(condition).all():
            raise BrokenCondition(condition, batch.describe(0, used))
    excused = {name for part in _left_out(batch) for name in only_for(model, part)}
    for finding in impossible_values(batch, must_be_sound(model, wanted - excused)):
        raise InputError(finding.cause, hint="check the values and their units")
    return Solved.of(batch, fair_digits(batch)[0]).variant(0, 0)


def parts_left_out(model: Model, variant: Variant) -> dict[str, Condition]:
    """The parts that have no answer for these values, each with the `require` that says why."""
    return _left_out(Batch.of(model, variant.values))


def _left_out(batch: Batch) -> dict[str, Condition]:
    return {one.part: one for one in reversed(batch.model.require) if one.part and not batch.holds(one).all()}


def _inherited(model: Model, overrides: Overrides, base: Variant) -> Overrides:
    kept = {name for name in model.derived if overrides.keys().isdisjoint(reached([name], model.definitions))}
    # Unused hidden givens stay unset, so that a condition on them cannot reject the student's numbers.
    wanted = in_use(model, {*kept, *overrides})
    return {name: base.values[name] for name in (*model.drawn, *kept) if name in wanted}


def _check_bounds(batch: Batch, overrides: Overrides) -> None:
    for name in overrides:
        if name not in batch.model.units:
            continue
        quantity, given = batch.model.quantities[name], batch.model.question.given[name.partition(".")[0]]
        least = 0 if given.min is None and quantity.kind == "count" else given.min
        for bound, words, breaks in ((least, "at least", np.less), (given.max, "at most", np.greater)):
            if bound is not None and breaks(clean(batch[name].data), float(bound)).any():
                limit = f"{float(bound):.12g} {quantity.unit.text}".rstrip()
                raise InputError(f"'{name}' must be {words} {limit}, but is {batch.describe_value(name, 0)}")
        if quantity.unit.offset and (quantity.unit.to_base(batch[name].data) < 0).any():
            raise InputError(f"'{name}' is {batch.describe_value(name, 0)}, which is below absolute zero")
