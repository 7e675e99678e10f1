"""Finds the variants in which a listed mistake would be graded right."""

from collections.abc import Iterator

import numpy as np

from drillsheet.grading.rule import Rule, tolerance
from drillsheet.values.arrays import Mask, Values, paired
from drillsheet.values.rounding import CLEAN_DIGITS
from drillsheet.variants.sampling.batch import Batch
from drillsheet.variants.sampling.curves import same_curves
from drillsheet.variants.sampling.rounded import STUDENT_DIGITS, graded_right, rounded

# Rounding to three digits moves a value by 0.5 % at most, so a mistake that is further off needs no closer look.
ROUNDING_REACH = 0.02


def collisions(batch: Batch) -> Iterator[tuple[tuple[str, int], Mask]]:
    """For each mistake, named by its part and its position there, the variants in which it passes."""
    for name, key in batch.model.keys.items():
        if name in batch.model.functions and key.mistakes:
            yield from (((name, position), same) for position, same in enumerate(same_curves(batch, name)))
        if key.rule.kind == "formula" or not key.mistakes or not batch.model.is_graded:
            continue
        answers = [batch[name], *(batch.scope.evaluate(tree, key.rule.unit) for tree in key.also)]
        for position, tree in enumerate(key.mistakes):
            # With a tolerance of its own, it may well surround the answer.
            if key.rule.of_mistake(position):
                continue
            wrong = batch.scope.evaluate(tree, key.rule.unit)
            yield (name, position), np.logical_or.reduce([_passes(wrong, answer, key.rule) for answer in answers])


def _passes(wrong: Values, answer: Values, rule: Rule) -> Mask:
    wrong, answer = paired(wrong, answer)
    reach = (1 + ROUNDING_REACH) * tolerance(answer.data, rule) + ROUNDING_REACH * np.abs(answer.data)
    passes = answer.every(np.abs(wrong.data - answer.data) <= reach) | rule.is_whole
    if passes.any():
        wrong, answer = wrong.take(passes), answer.take(passes)
        exactly = graded_right(wrong, CLEAN_DIGITS, answer, rule)
        roughly = [graded_right(rounded(wrong, digits), digits, answer, rule) for digits in STUDENT_DIGITS]
        passes[passes.copy()] = np.logical_or.reduce([exactly, *roughly])
    return passes
