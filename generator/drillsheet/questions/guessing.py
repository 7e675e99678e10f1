"""Warns of parts that give marks for no work."""

from collections.abc import Iterator

import numpy as np

from drillsheet.diagnostics import Report
from drillsheet.document.nodes import names_in
from drillsheet.formula.tree import names
from drillsheet.grading.rule import tolerance
from drillsheet.questions.prepared import Prepared
from drillsheet.values.arrays import Array, Mask
from drillsheet.variants.checks.spread import best_guess
from drillsheet.variants.pool import Pool
from drillsheet.warning_names import WarningName

# In more than this share of the variants, a shortcut "usually" works. A coin is right in half, so yes-no needs more.
USUALLY = 0.6
USUALLY_YES_NO = 0.8
# Fewer variants tell too little, unless they are all that there are.
FEWEST = 20


def warn_of_free_marks(question: Prepared, lang: str, report: Report) -> None:
    pool, view = question.pool, question.views[lang]
    if pool is None or (pool.size < FEWEST and not pool.exhausted):
        return
    shown = list(names_in(view.text))
    for part in view.parts:
        shown += names_in(part.lead + part.prompt)
        if part.name in pool.model.keys and (shortcut := _first_shortcut(pool, part.name, shown)):
            name, cause, hint = shortcut
            report.warn(pool.model.quantities[part.name].place, f"{cause} of {question.id}; {hint}", name, part.name)


def _first_shortcut(pool: Pool, part: str, shown: list[str]) -> tuple[WarningName, str, str] | None:
    """Its warning's name, cause and hint. A part gets one warning, so accepting it does not bring up another."""
    model, answer = pool.model, pool.solved.values[part]
    rule = model.keys[part].rule
    if rule.kind == "formula" or model.keys[part].score:
        return None

    def in_share(share: float) -> str:
        return f"for '{part}' in {share * 100:.0f} % of the variants"

    reach = tolerance(answer.data, rule)
    if rule.absolute and not rule.unit.offset:
        takes_zero = answer.every(np.abs(answer.data) <= reach) & ~answer.every(answer.data == 0)
        if (share := takes_zero.mean()) > USUALLY:
            cause = f"the tolerance {rule.absolute:g} is larger than the answer, so 0 is right {in_share(share)}"
            hint = "a bare tolerance is in the part's unit: lower it, or write a share such as '1 %'"
            return "wide-tolerance", cause, hint
    varies = any(
        (name in model.drawn and not model.drawn[name].is_fixed) or name in model.derived for name in model.needs(part)
    )
    if answer.is_list or not varies:
        return None
    advice = "widen the ranges, or tighten the tolerance"
    guess, share = best_guess(pool, part)
    is_choice = bool(model.question.ask[part].listed_options)
    if is_choice or rule.kind == "yes-no":
        if share > USUALLY_YES_NO:
            same = "the same ticks are" if is_choice else f"'{'yes' if guess else 'no'}' is"
            return "guessable-answer", f"{same} right {in_share(share)}", "set 'balance: true'"
        return None
    if share > USUALLY:
        return "guessable-answer", f"the same answer, {guess:.12g}, is right {in_share(share)}", advice
    # A number in another base is no copy, though its value is the same.
    shown = [name for name in shown if model.bases.get(name) == model.bases.get(part)]
    for what, right in _copies(pool, part, shown, reach):
        if (share := right.mean()) > USUALLY:
            return "copied-answer", f"{what}, as the task shows it, is right {in_share(share)}", advice
    return None


def _copies(pool: Pool, part: str, shown: list[str], reach: Array) -> Iterator[tuple[str, Mask]]:
    """Each way to copy a number from the task, and the variants in which it is graded right."""
    model, answer = pool.model, pool.solved.values[part].data
    ends: dict[str, Mask] = {}
    for name in dict.fromkeys(shown):
        if name not in model.units or name == part:
            continue
        values = pool.solved.values[name]
        data = np.where(values.mask, values.data, np.nan).reshape(pool.size, -1)
        distance = np.abs(data - answer[:, None])
        right = distance <= reach[:, None]
        # To pick the right item, as for a maximum, is the work that was asked for.
        is_picked = (distance <= 1e-9 * np.abs(answer[:, None])).any(axis=1)
        near = np.asarray(right.any(axis=1) & ~is_picked)
        if not values.is_list:
            yield f"'{name}'", right[:, 0]
            if name in names(model.formulas[part]) and model.units[name] == model.units[part]:
                ends[name] = near
        elif _is_sorted(data):
            yield f"the nearest item of '{name}'", near
        else:
            yield f"the first item of '{name}'", near & right[:, :1].any(axis=1)
    if len(ends) == 2:
        yield f"the nearer of {' and '.join(map(repr, ends))}", np.logical_or(*ends.values())


def _is_sorted(rows: Array) -> bool:
    steps = np.diff(rows, axis=1)
    return not (steps < 0).any() or not (steps > 0).any()
