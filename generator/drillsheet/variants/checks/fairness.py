"""Checks that the values printed in a solution are graded right, and finds how many digits that takes."""

from collections.abc import Iterator

import numpy as np

from drillsheet.formula.functions import is_structure
from drillsheet.formula.tree import is_call, names
from drillsheet.grading.rule import EXACT_KINDS
from drillsheet.grading.score import earned
from drillsheet.values.arrays import Mask, Values, paired
from drillsheet.values.formatting import default_digits, digits_for_decimals
from drillsheet.values.rounding import CLEAN_DIGITS, clean, round_like
from drillsheet.variants.checks.findings import Finding, place_of
from drillsheet.variants.model.model import Model
from drillsheet.variants.rng import Integers
from drillsheet.variants.sampling.batch import Batch
from drillsheet.variants.sampling.equivalents import lengths_of
from drillsheet.variants.sampling.rounded import graded_right, rounded
from drillsheet.variants.sampling.rounding_boundaries import BOUNDARIES

# An answer is only rounding noise if it changes by this fraction when the givens change in their last bits.
NOISE_SHARE = 0.01

Digits = dict[str, Integers]
# The names that a student takes from the printed solution, and the parts worked out from them.
Routes = dict[tuple[str, ...], list[str]]


def missing_tolerances(batch: Batch) -> Iterator[Finding]:
    """Finds answers that can be 0, where a relative tolerance is of no use."""
    model = batch.model
    perturbed = model.scope(_perturbed(batch), batch.size)
    for name, key in model.keys.items():
        if key.rule.up_to == "factor" and (rows := lengths_of(batch[name]) == 0).any():
            cause = f"the answer '{name}' can be the zero vector, which has no direction"
            yield Finding(name, model.quantities[name].place, cause, rows, "add a 'require' that rules it out")
        if key.score or key.rule.absolute or key.rule.up_to == "factor" or key.rule.kind in (*EXACT_KINDS, "formula"):
            continue
        answer, moved = batch[name], perturbed.value(name)
        if key.rule.is_by_distance:
            answer, moved = Values(lengths_of(answer)), Values(lengths_of(moved))
        answer, moved = paired(answer, moved)
        is_zero = (answer.data == 0) | (np.abs(moved.data - answer.data) > NOISE_SHARE * np.abs(answer.data))
        if (rows := ~answer.every(~is_zero)).any():
            hint = "add an absolute tolerance, as in 'tolerance: [1 %, 0.001]', or a 'require' that rules it out"
            yield Finding(name, model.quantities[name].place, f"the answer '{name}' can be 0", rows, hint)


def _perturbed(batch: Batch) -> dict[str, Values]:
    """The givens, each changed by a different number of last bits. Whole numbers stay as they are."""
    perturbed = {}
    for position, (name, values) in enumerate(sorted(batch.givens.items())):
        turn = position + (np.arange(values.data.shape[1]) if values.is_list else 0)
        factor = 1 + (-1) ** turn * (2 + 3 * (turn % 7)) * np.finfo(float).eps
        is_whole = values.data == np.floor(values.data)
        perturbed[name] = Values(np.where(is_whole, values.data, values.data * factor), values.lengths)
    return perturbed


def fair_digits(batch: Batch) -> tuple[Digits, list[Finding]]:
    """The digits to print for each let and ask name, and the cases in which no number of digits is enough."""
    digits = {name: _least_digits(batch, name) for name in batch.model.formulas}
    routes = _routes(batch.model) if batch.model.is_graded else {}
    unfair: dict[str, tuple[tuple[str, ...], Mask]] = {}
    rows, rest = np.arange(batch.size), batch
    while len(rows):
        own = {name: column[rows] for name, column in digits.items()}
        growing = {name: np.zeros(rest.size, bool) for name in digits}
        for part, taken, wrong in _graded_wrong(rest, routes, own):
            stuck = wrong.copy()
            for name in taken:
                values = rest[name]
                is_cut = ~values.every(_rounded(rest, name, values, own[name]).data == clean(values.data))
                grows = wrong & is_cut & (own[name] < CLEAN_DIGITS)
                growing[name] |= grows
                stuck &= ~grows
            if stuck.any():
                unfair.setdefault(part, (taken, np.zeros(batch.size, bool)))[1][rows[stuck]] = True
        for name, grows in growing.items():
            digits[name][rows[grows]] += 1
        # More digits for one name can spoil a lucky rounding of another, so each changed variant is graded again.
        changed = np.logical_or.reduce([np.zeros(rest.size, bool), *growing.values()])
        rows, rest = rows[changed], rest.take(changed) if changed.any() else rest
    return digits, [_unfair(batch.model, part, taken, stuck) for part, (taken, stuck) in unfair.items()]


def _least_digits(batch: Batch, name: str) -> Integers:
    quantity, values = batch.model.quantities[name], batch[name]
    data = np.where(values.mask, np.nan_to_num(values.data), 0.0)
    if quantity.decimals is not None:
        largest = np.abs(data).max(axis=tuple(range(1, data.ndim)), initial=0)
        return digits_for_decimals(largest, quantity.decimals).astype(np.int64)
    digits = default_digits(data, quantity.unit, quantity.digits)
    if quantity.kind == "count" or is_call(quantity.formula, *BOUNDARIES):
        digits = np.maximum(digits, np.floor(np.log10(np.abs(data) + 0.5)) + 1)
    most = digits.max(axis=1, initial=quantity.digits) if values.is_list else digits
    return np.minimum(most, CLEAN_DIGITS).astype(np.int64)


def _routes(model: Model) -> Routes:
    routes: Routes = {}
    printed = {name for name in model.formulas if not model.quantities[name].type.is_bool}
    for part, key in model.keys.items():
        if key.rule.kind == "formula":
            continue
        singly = [(name,) for name in sorted(printed & {part, *model.needs(part)})]
        direct = tuple(sorted(printed.intersection(names(model.formulas[part]))))
        for taken in [*singly, *([direct] if len(direct) > 1 else [])]:
            routes.setdefault(taken, []).append(part)
    return routes


def _graded_wrong(batch: Batch, routes: Routes, digits: Digits) -> Iterator[tuple[str, tuple[str, ...], Mask]]:
    model = batch.model
    printed = {name: _printed(batch, name, digits[name]) for name in {name for taken in routes for name in taken}}
    for taken, parts in routes.items():
        scope = batch.scope.assuming({name: printed[name] for name in taken})
        for part in parts:
            rule, answer, result = model.keys[part].rule, batch[part], scope.value(part)
            as_printed = _printed(batch, part, digits[part], result)
            if score := model.keys[part].score:
                right = earned(batch.scope, part, score, as_printed) >= earned(batch.scope, part, score, answer)
            else:
                right = graded_right(as_printed, digits[part], answer, rule)
                if part not in taken:
                    right &= graded_right(result, CLEAN_DIGITS, answer, rule)
            wrong = ~right & batch.is_finite(part)
            if wrong.any() and part not in taken and any(is_structure(model.formulas[name]) for name in taken):
                # The value of a group that shares a block with the rest does not lead to the answer, however exact.
                by_groups = batch.scope.assuming({name: batch[name] for name in taken}).value(part)
                wrong &= _agree(by_groups, answer)
            if wrong.any():
                yield part, taken, wrong


def _printed(batch: Batch, name: str, digits: Integers, values: Values | None = None) -> Values:
    values = batch[name] if values is None else values
    return values if batch.model.quantities[name].kind == "count" else _rounded(batch, name, values, digits)


def _rounded(batch: Batch, name: str, values: Values, digits: Integers) -> Values:
    """With `decimals`, the digits are those of a list's largest item, and the others end at the same place."""
    if batch.model.quantities[name].decimals is None or not values.is_list:
        return rounded(values, digits)
    largest = np.abs(np.nan_to_num(values.data)).max(axis=1, initial=0, where=values.mask, keepdims=True)
    return Values(round_like(values.data, largest, digits[:, None]), values.lengths)


def _agree(one: Values, other: Values) -> Mask:
    one, other = paired(one, other)
    return one.every(np.isclose(one.data, other.data, rtol=1e-9, atol=1e-15))


def _unfair(model: Model, part: str, taken: tuple[str, ...], rows: Mask) -> Finding:
    if taken == (part,):
        cause = f"'{part}' is graded wrong even when it is printed with {CLEAN_DIGITS} digits"
    else:
        earlier = " and ".join(f"'{name}'" for name in taken)
        cause = f"a student who goes on from {earlier} gets '{part}' wrong even with {CLEAN_DIGITS} digits"
    return Finding(part, place_of(model, part), cause, rows, "avoid the difference of near values, or add a 'require'")
