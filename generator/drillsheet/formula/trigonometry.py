"""Trigonometry without float noise: no float is exactly π/2, but cos(90°) must be exactly 0. Twin: trigonometry.ts."""

import numpy as np

from drillsheet.formula.arithmetic import NOISE
from drillsheet.values.arrays import Array

# How far an angle may be off, relative to its size, and at most.
ANGLE_NOISE = 2e-14
MAX_ANGLE_NOISE = 1e-7
# How far outside [−1, 1] a sine or cosine may lie, as for a probability.
OVERSHOOT = 1e-12


def _snapped(value: Array, step: float, angle: Array) -> Array:
    """Snaps to 0 or ±`step`."""
    exact = np.clip(np.rint(value / step), -1, 1) * step
    return np.where(np.abs(value - exact) < np.minimum(ANGLE_NOISE * np.abs(angle), MAX_ANGLE_NOISE), exact, value)


def sin(angle: Array) -> Array:
    return _snapped(np.sin(angle), 0.5, angle)


def cos(angle: Array) -> Array:
    return _snapped(np.cos(angle), 0.5, angle)


def tan(angle: Array) -> Array:
    return np.where(cos(angle) == 0, np.nan, _snapped(np.tan(angle), 1, angle))


def _at_the_edge(x: Array) -> Array:
    beyond = np.abs(x) - 1
    return np.where((beyond > -NOISE) & (beyond <= OVERSHOOT), np.sign(x), x)


def asin(x: Array) -> Array:
    return np.asarray(np.arcsin(_at_the_edge(x)))


def acos(x: Array) -> Array:
    return np.asarray(np.arccos(_at_the_edge(x)))


def atan2(y: Array, x: Array) -> Array:
    """In (−π, π]: adding 0 keeps a y of −0 from giving −π. The origin has no angle."""
    return np.where((x == 0) & (y == 0), np.nan, np.arctan2(y + 0.0, x))
