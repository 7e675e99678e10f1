"""Finds the variants in which a rounded intermediate value would change the result of a ceil, floor or round.

These rules decide which variant has which number, so they may never change.
"""

from collections.abc import Iterator

import numpy as np

from drillsheet.formula.dependencies import reached
from drillsheet.formula.tree import Call, Name, Node, Number, calls_in, is_call, names
from drillsheet.values.arrays import Mask, Values
from drillsheet.values.rounding import clean, round_significant
from drillsheet.variants.model.model import Model
from drillsheet.variants.sampling.batch import Batch
from drillsheet.variants.sampling.rounded import STUDENT_DIGITS, rounded

NEAR = 0.1
NEAR_SHARE = 0.01
SHORT_DIGITS = 4

# Where each function jumps, counted from a whole number.
BOUNDARIES = {"ceil": 0.0, "floor": 0.0, "round": 0.5}
# These operations keep exact numbers exact.
_EXACT = {"+", "-", "*", "neg", "abs", "min", "max", "sum", "cumsum", "diff", "len", "range", "index", "plain"}


def roundings(model: Model) -> Iterator[Call]:
    """The roundings that a student works out on the way to a part."""
    worked_out = {name: tree for name, tree in model.formulas.items() if name not in {*model.seen, *model.hidden}}
    for name in sorted(reached(model.keys, worked_out).intersection(worked_out)):
        yield from (call for call in calls_in(worked_out[name]) if call.function in BOUNDARIES)


def is_unstable(call: Call, batch: Batch) -> Mask:
    (argument,) = call.arguments
    values = batch.scope.evaluate(argument)
    x = clean(values.data)
    shifted = x - BOUNDARIES[call.function]
    # Without the rounding, noise would decide the cases at the border, and differently on another machine.
    distance = np.round(np.abs(shifted - np.rint(shifted)), 12)
    near = (distance > 0) & (distance < np.round(np.minimum(NEAR, NEAR_SHARE * np.abs(x)), 12))
    unstable = ~values.every(~near)
    if unstable.any():
        # The last division is done in one go, with nothing left to round.
        operands = argument.arguments if is_call(argument, "/") else (argument,)
        unstable &= ~_all_exact(operands, batch)
    on_boundary = np.flatnonzero(~values.every(distance != 0))
    if len(on_boundary):
        unstable[on_boundary] |= _depends_on_a_rounded_value(call, batch.take(on_boundary))
    return unstable


def _depends_on_a_rounded_value(call: Call, batch: Batch) -> Mask:
    """A value exactly on a boundary is safe, unless it depends on one such as 1/3 that is printed rounded."""
    unstable = np.zeros(batch.size, bool)
    formulas = batch.model.formulas
    for name in reached(names(call), formulas).intersection(formulas):
        is_rounded = ~_is_exact(Name(name), batch)
        if not is_rounded.any():
            continue
        result = batch.scope.evaluate(call)
        for digits in STUDENT_DIGITS:
            carried = batch.scope.assuming({name: rounded(batch[name], digits)}).evaluate(call)
            if carried.data.shape == result.data.shape:
                unstable |= is_rounded & ~result.every((carried.data == result.data) | np.isnan(result.data))
    return unstable


def _is_exact(node: Node, batch: Batch) -> Mask:
    """Whether a student has this value without any rounding."""
    quantities = batch.model.quantities
    match node:
        case Name(name) if name not in quantities:
            return np.zeros(batch.size, bool)
        case Name(name) if quantities[name].role != "given" and quantities[name].kind != "count":
            return _is_short(batch[name])
        case Call(function, arguments) if function in _EXACT:
            return _all_exact(arguments, batch)
        case Call(function) if function not in BOUNDARIES:
            return _is_short(batch.scope.evaluate(node))
        case Number() | Name() | Call():
            return np.ones(batch.size, bool)


def _all_exact(nodes: tuple[Node, ...], batch: Batch) -> Mask:
    return np.asarray(np.logical_and.reduce([_is_exact(node, batch) for node in nodes]))


def _is_short(values: Values) -> Mask:
    return values.every(round_significant(values.data, SHORT_DIGITS) == clean(values.data))
