"""Checks that values are finite, fit their kind, and pass their `verify`."""

from collections.abc import Collection, Iterator

import numpy as np

from drillsheet.diagnostics import Report
from drillsheet.formula.arithmetic import probability, whole
from drillsheet.formula.tree import Node, names
from drillsheet.grading.rule import EXACT_KINDS, tolerance
from drillsheet.grading.score import value_of_score
from drillsheet.values.arrays import Mask, Values
from drillsheet.variants.checks.findings import Finding, place_of
from drillsheet.variants.checks.undefined import why_undefined
from drillsheet.variants.sampling.batch import Batch

# A verify is weak if it accepts a wrong answer in more than this fraction of the variants.
WEAK_SHARE = 0.5


def impossible_values(batch: Batch, wanted: Collection[str]) -> Iterator[Finding]:
    """Finds values that are undefined or do not fit their kind. A name is reported only if its inputs are valid."""
    model = batch.model
    numeric = [name for name in model.units if name in wanted]
    finite = {name: batch.is_finite(name) for name in numeric}
    fitting = {name: _fits_its_kind(batch, name) for name in numeric}
    for name in numeric:
        if fitting[name].all() and finite[name].all():
            continue
        used = [one for one in names(model.definitions[name]) if one in finite] if name in model.definitions else []
        inputs_valid = np.logical_and.reduce([np.ones(batch.size, bool), *(finite[one] & fitting[one] for one in used)])
        place, drawn = place_of(model, name), name in model.drawn
        hint = "" if drawn or not model.is_graded else "fix the formula, narrow the ranges or add a 'require'"
        if (rows := inputs_valid & ~finite[name]).any():
            yield Finding(name, place, why_undefined(batch, name, int(rows.argmax())), rows, hint)
        if (rows := inputs_valid & finite[name] & ~fitting[name]).any():
            kind = "a whole number" if model.quantities[name].kind == "count" else "a probability"
            cause = f"'{name}' must be {kind}, but is {batch.describe_value(name, int(rows.argmax()))}"
            yield Finding(name, place, cause, rows, hint)


def _fits_its_kind(batch: Batch, name: str) -> Mask:
    quantity, values = batch.model.quantities[name], batch[name]
    if quantity.kind == "probability":
        return values.every(np.isfinite(probability(quantity.unit.to_base(values.data))))
    if quantity.kind == "count":
        return values.every(np.isfinite(whole(values.data)))
    return np.ones(batch.size, bool)


def failed_checks(batch: Batch, wanted: Collection[str]) -> Iterator[Finding]:
    """Checks that no part is an empty list, that its `verify` and `score` hold, and that each `also` has a value."""
    model = batch.model

    def can_run(tree: Node) -> bool:
        """An example may lack the hidden givens that a `verify` or a `score` uses."""
        return all(used in wanted for used in names(tree) if used in model.quantities)

    for name, key in model.keys.items():
        finite = batch.is_finite(name)
        lengths = batch[name].lengths
        if lengths is not None and (rows := lengths == 0).any():
            yield Finding(name, place_of(model, name), f"the list '{name}' is empty", rows)
        verify = model.verify.get(name)
        if verify and can_run(verify.tree) and (rows := finite & ~batch.holds(verify)).any():
            cause = f"the verify '{verify.text}' fails for {batch.describe(int(rows.argmax()), [name])}"
            yield Finding(name, verify.place, cause, rows)
        if key.score and can_run(key.score):
            share = value_of_score(batch.scope, name, key.score, batch[name])
            for rows, outcome, hint in (
                (finite & (share < 1), "does not earn all points", "let 'formula' give one right answer"),
                (finite & (share > 1), "earns more than all points", "a score is a share: 1 is all, and 0.5 is half"),
            ):
                if rows.any():
                    cause = f"the answer {batch.describe(int(rows.argmax()), [name])} {outcome} by its 'score'"
                    yield Finding(name, place_of(model, name), cause, rows, hint)
        for tree, source in zip(key.also, model.question.ask[name].also, strict=True):
            if (rows := finite & ~batch.scope.evaluate(tree).is_finite()).any():
                yield Finding(name, source.place, f"the 'also' of '{name}' has no finite value", rows)


def warn_of_weak_verifies(batch: Batch, report: Report) -> None:
    for name, verify in batch.model.verify.items():
        rule, answer = batch.model.keys[name].rule, batch[name]
        moves = {"the opposite": 1 - answer.data}
        if rule.kind != "yes-no":
            reach = np.maximum(2 * tolerance(answer.data, rule), 1e-6 * np.abs(answer.data))
            if rule.up_to == "factor":
                # Moving all items in proportion would give a multiple, which is right.
                reach = reach * (1 + np.arange(answer.data.shape[1]))
            by, shift = ("1", 1.0) if rule.kind in EXACT_KINDS else ("twice its tolerance", reach)
            moves = {f"raised by {by}": answer.data + shift, f"lowered by {by}": answer.data - shift}
        for how, moved in moves.items():
            truth = batch.scope.assuming({name: Values(moved, answer.lengths)}).evaluate(verify.tree)
            if (truth.every(truth.data == 1) & ~answer.every(moved == answer.data)).mean() > WEAK_SHARE:
                cause = f"the verify '{verify.text}' in {batch.model.id} still holds when '{name}' is {how}"
                hint = "test the answer from both sides, best with =="
                report.warn(verify.place, f"{cause}; {hint}", "weak-verify", name)
                break
