"""Solves an equation for its only root between two limits. Twin: roots.ts."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from drillsheet.formula.tree import Call, Node, is_call
from drillsheet.values.arrays import Array

# Two roots within one of these intervals are not noticed.
INTERVALS = 100
_HALVINGS = 100
# An expression such as 1/x may be undefined at a limit. It is then taken this far inside, as a share of the range.
_INSIDE = 1e-9
# At a pole or a jump the sign changes too, but the value does not fall to this share of its size nearby.
_VANISHED = 1e-6
_NEAR_ZERO = 1e-18


def residual(equation: Node) -> Node:
    """What is 0 at the root."""
    return Call("-", equation.arguments) if is_call(equation, "==") else equation


def solve(f: Callable[[Array], Array], low: Array, high: Array) -> tuple[Array, NDArray[np.int64]]:
    """For each variant, the root or NaN, and how often the expression is 0 or changes its sign."""
    span = np.where(high > low, high - low, np.nan)
    xs = [low + span * (k / INTERVALS) for k in range(INTERVALS + 1)]
    for end, inwards in ((0, _INSIDE), (-1, -_INSIDE)):
        xs[end] = np.where(np.isnan(f(xs[end])), xs[end] + inwards * span, xs[end])
    x, y = np.array(xs), np.array([f(one) for one in xs])
    signs = np.sign(y)
    found = signs == 0
    found[:-1] |= signs[:-1] * signs[1:] < 0
    counts, first, variants = found.sum(axis=0), found.argmax(axis=0), np.arange(len(low))
    start, end_ = (first, variants), (first + (signs[first, variants] != 0), variants)
    a, b = x[start], np.where(counts == 1, x[end_], np.nan)
    for _ in range(_HALVINGS):
        middle = (a + b) / 2
        if not ((a < middle) & (middle < b)).any():
            break
        sign = np.sign(f(middle))
        a, b = np.where((sign == signs[start]) | (sign == 0), middle, a), np.where(sign == signs[start], b, middle)
    root = (a + b) / 2
    vanishes = np.abs(f(root)) <= _VANISHED * np.maximum(np.abs(y[start]), np.abs(y[end_]))
    return np.where(vanishes, np.where(np.abs(root) < _NEAR_ZERO * span, 0, root), np.nan), counts
