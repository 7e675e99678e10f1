"""The value of one name or formula in every variant, as NumPy arrays."""

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from drillsheet.values.value import Value

Array: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]


class Values(Struct, frozen=True, eq=False):
    """`data` has a row for each variant, followed by the axes of the value's shape. Yes is 1, and no is 0.

    Lists are padded to one width: row i has `lengths[i]` items.
    `complement` is 1 − data where that is known with more digits than the subtraction would leave.
    """

    data: Array
    lengths: NDArray[np.int64] | None = None
    complement: Array | None = None

    @staticmethod
    def of(value: Value | Sequence[float]) -> "Values":
        data = np.array([value], dtype=float)
        return Values(data, np.array([data.shape[1]]) if data.ndim == 2 else None)

    @property
    def is_list(self) -> bool:
        return self.lengths is not None

    @property
    def mask(self) -> Mask:
        """Which entries of `data` count."""
        if self.lengths is None:
            return np.ones(self.data.shape, dtype=bool)
        return np.arange(self.data.shape[1]) < self.lengths[:, None]

    @property
    def one_minus(self) -> Array:
        return 1 - self.data if self.complement is None else self.complement

    def every(self, holds: Mask) -> Mask:
        """For each variant, whether a condition on `data` holds in all entries that count."""
        return holds if self.lengths is None else np.asarray((holds | ~self.mask).all(axis=1))

    def is_finite(self) -> Mask:
        """For each variant, whether all its entries are."""
        return self.every(np.isfinite(self.data))

    def at(self, variant: int) -> Value:
        row = self.data[variant]
        return float(row) if self.lengths is None else tuple(row[: self.lengths[variant]].astype(float).tolist())

    def rows(self) -> list[Value]:
        """The result of `at` for all variants."""
        rows: list[Any] = np.asarray(self.data, float).tolist()
        if self.lengths is None:
            return rows
        return [tuple(row[:length]) for row, length in zip(rows, self.lengths.tolist(), strict=True)]

    def take(self, variants: Any) -> "Values":
        """Some variants, chosen by anything that indexes an array."""
        return self._each_array(lambda array: array[variants])

    def spread(self, size: int) -> "Values":
        """The same value in `size` variants, if there is only one so far."""
        if len(self.data) == size:
            return self
        return self._each_array(lambda array: np.repeat(array, size, axis=0))

    def _each_array(self, change: Callable[[Any], Any]) -> "Values":
        return Values(
            change(self.data), *(None if one is None else change(one) for one in (self.lengths, self.complement))
        )


def joined(pieces: Sequence[Values]) -> Values:
    """The variants of each piece, one piece after the other."""
    if not pieces[0].is_list:
        return Values(np.concatenate([piece.data for piece in pieces]))
    width = max(piece.data.shape[1] for piece in pieces)
    data = np.concatenate([_widened(piece.data, width) for piece in pieces])
    return Values(data, np.concatenate([piece.mask.sum(axis=1) for piece in pieces]))


def _widened(rows: Array, width: int) -> Array:
    missing = width - rows.shape[1]
    return np.pad(rows, ((0, 0), (0, missing)), constant_values=np.nan) if missing else rows


def aligned(arguments: Sequence[Values]) -> tuple[list[Values], NDArray[np.int64] | None]:
    """Reshapes numbers and lists so that they broadcast. Where lists differ in length, all their items become NaN."""
    all_lengths = [one.lengths for one in arguments if one.lengths is not None]
    if not all_lengths:
        return list(arguments), None
    lengths = np.max(all_lengths, axis=0)
    unequal = (np.min(all_lengths, axis=0) != lengths)[:, None]
    width = max(one.data.shape[1] for one in arguments if one.is_list)

    def shaped(array: Array) -> Array:
        if array.ndim == 1:
            return array[:, None]
        array = _widened(array, width)
        return np.where(unequal, np.nan, array) if unequal.any() else array

    return [
        Values(shaped(one.data), None, None if one.complement is None else shaped(one.complement)) for one in arguments
    ], lengths


def paired(a: Values, b: Values) -> tuple[Values, Values]:
    """As `aligned`, for comparing two values item by item. Both get the lengths of the longer list."""
    (a, b), lengths = aligned([a, b])
    return Values(a.data, lengths), Values(b.data, lengths)
