"""The operations that need care with floats: whole numbers, comparisons, and values close to 1."""

import math
from collections.abc import Callable

import numpy as np

from drillsheet.values.arrays import Array, Values
from drillsheet.values.rounding import clean

EQUAL_WITHIN = 1e-9
NOISE = 9e-16
# Relative to its operands, what is left of a sum of sines that cancel.
RESIDUE = 1e-13
_FACTORIALS = np.array([*(float(math.factorial(n)) for n in range(171)), np.nan])


def whole(x: Array) -> Array:
    """x as a whole number, ignoring float noise, or NaN."""
    x = clean(x)
    return np.where(x == np.floor(x), x, np.nan)


def count(x: Array, most: float = math.inf) -> Array:
    x = whole(x)
    return np.where((x >= 0) & (x <= most), x, np.nan)


def probability(x: Array) -> Array:
    """NaN outside [0, 1]. A value that is outside only by float noise is clipped."""
    return np.where((x >= -1e-12) & (x <= 1 + 1e-12), np.clip(x, 0, 1), np.nan)


def round_half_up(x: Array) -> Array:
    return np.sign(x) * np.floor(np.abs(clean(x)) + 0.5)


def is_equal(a: Array, b: Array) -> Array:
    return np.asarray(np.abs(a - b) <= EQUAL_WITHIN * np.maximum(np.abs(a), np.abs(b)), dtype=float)


def comparable(a: Array, b: Array) -> tuple[Array, Array]:
    """Removes the float noise that could decide which is larger. That is needed only where they nearly agree."""
    nearly_agree = (a != b) & (np.abs(a - b) <= EQUAL_WITHIN * np.abs(a))
    return (clean(a), clean(b)) if nearly_agree.any() else (a, b)


def factorial(n: Array) -> Array:
    return np.asarray(_FACTORIALS[np.nan_to_num(count(n, 170), nan=171).astype(int)])


def binom(n: Array, k: Array) -> Array:
    def exact(n: float, k: float) -> float:
        if math.isnan(n + k):
            return math.nan
        if not 0 <= k <= n:
            return 0.0
        k = min(k, n - k)
        # The result would overflow a float. Stopping here also bounds the work.
        if k and k * math.log(n / k) > 710:
            return math.nan
        ways = math.comb(int(n), int(k))
        return float(ways) if ways.bit_length() < 1024 else math.nan

    pairs = count(n) + 1j * whole(k)
    distinct, places = np.unique(pairs, return_inverse=True)
    return np.array([exact(pair.real, pair.imag) for pair in distinct])[places].reshape(pairs.shape)


def snapped_to_one(x: Array) -> Array:
    """Makes 0.1 * 3 / 0.3 exactly 1. Otherwise a later 1 − x would take the float noise for a small complement."""
    is_one = np.abs(x - 1) < NOISE / 2
    return np.where(is_one, 1.0, x) if is_one.any() else x


def residue_of(size: Array) -> Array:
    """A sum of terms of this size is 0 if it is smaller than this. Whole numbers below 10¹⁵ stay exact."""
    return np.asarray(np.minimum(RESIDUE * size, np.maximum(0.5, NOISE * size)))


def difference(a: Values, b: Values) -> Values:
    """0.3 − 0.1 − 0.2 leaves only float noise and becomes 0, while 1 − exp(−1e-17) keeps its digits."""
    rest_of_a, rest_of_b, size = a.one_minus, b.one_minus, np.abs(a.data)
    complements = np.maximum(np.abs(rest_of_a), np.abs(rest_of_b))
    data = np.where(complements < 0.5, rest_of_b - rest_of_a, a.data - b.data)
    if (np.abs(data) < RESIDUE * size).any():
        data = np.where(np.abs(data) < np.minimum(residue_of(size), 1e-6 * complements), 0, data)
    from_one, snapped = a.data == 1, snapped_to_one(data)
    if not from_one.any():
        return Values(snapped)
    return Values(np.where(from_one, data, snapped), None, np.where(from_one, rest_of_a + b.data, 1 - snapped))


def addition(a: Values, b: Values) -> Values:
    return difference(a, Values(-b.data))


def product(a: Values, b: Values) -> Values:
    data = a.data * b.data
    just_below_one = (data > 0.999) & (a.data > 0) & (a.data <= 1) & (b.data <= 1)
    if not just_below_one.any():
        return Values(snapped_to_one(data))
    data = np.where(just_below_one, data, snapped_to_one(data))
    return Values(data, None, np.where(just_below_one, a.one_minus + a.data * b.one_minus, 1 - data))


def logarithm(x: Values) -> Array:
    return np.where(np.abs(x.one_minus) < 0.5, np.log1p(-x.one_minus), np.log(x.data))


def log10(x: Values) -> Values:
    return Values(np.where(np.abs(x.one_minus) < 0.5, logarithm(x) / math.log(10), np.log10(x.data)))


def log2(x: Values) -> Values:
    return Values(np.where(np.abs(x.one_minus) < 0.25, logarithm(x) / math.log(2), np.log2(x.data)))


def modulo(a: Array, b: Array) -> Array:
    """It has the sign of b. Whole numbers are exact, and mod(0.3, 0.1) is 0 in spite of float noise."""
    are_whole = (a == np.floor(a)) & (b == np.floor(b))
    quotient = clean(a / b)
    return np.where(are_whole, np.mod(a, b), np.where(quotient == np.floor(quotient), 0 * quotient, np.mod(a, b)))


def power(base: Values, exponent: Values) -> Values:
    # (-1)^n must work for an n that carries float noise.
    is_negative = base.data < 0
    data = base.data ** np.where(is_negative, clean(exponent.data) if is_negative.any() else 0, exponent.data)
    near_one = np.abs(base.one_minus) < 0.5
    logarithm_of_result = exponent.data * logarithm(base)
    data = np.where(np.abs(base.one_minus) < 1e-4, np.exp(logarithm_of_result), data)
    data = np.where(np.isnan(base.data + exponent.data), np.nan, np.where(near_one, data, snapped_to_one(data)))
    return Values(data, None, np.where(near_one & (np.abs(1 - data) < 1e-3), -np.expm1(logarithm_of_result), 1 - data))


def choice(condition: Values, yes: Values, no: Values) -> Values:
    def pick(part: Callable[[Values], Array]) -> Array:
        return np.where(np.isnan(condition.data), np.nan, np.where(condition.data != 0, part(yes), part(no)))

    return Values(pick(lambda one: one.data), None, pick(lambda one: one.one_minus))
