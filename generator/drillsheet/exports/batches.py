"""Shares an export's variants among the cores."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TypeVar

from msgspec import Struct

from drillsheet.exports.export import Chapter, Entry, Export
from drillsheet.losses import Losses
from drillsheet.parallel import parallel_map

T = TypeVar("T")

BATCH_SIZE = 10
SECONDS_PER_VARIANT = 0.0015


class Batch(Struct, frozen=True):
    """Some variants of one question."""

    chapter: Chapter
    entry: Entry
    numbers: Sequence[int]


def written_variants(
    write: Callable[[Export, Batch, Losses], list[T]], export: Export, losses: Losses, advance: Callable[[], None]
) -> Iterator[tuple[Batch, T]]:
    """What `write` gives for each variant, in the export's order."""
    batches = [
        Batch(chapter, entry, entry.numbers[start : start + BATCH_SIZE])
        for chapter in export.chapters
        for entry in chapter.entries
        for start in range(0, len(entry.numbers), BATCH_SIZE)
    ]
    seconds = SECONDS_PER_VARIANT * export.size / len(batches)
    with parallel_map(partial(_with_losses, write, export), batches, seconds) as results:
        for batch, (variants, lost) in zip(batches, results, strict=True):
            losses.add(lost)
            for variant in variants:
                yield batch, variant
                advance()


def _with_losses(write: Callable[[Export, Batch, Losses], T], export: Export, batch: Batch) -> tuple[T, Losses]:
    losses = Losses()
    return write(export, batch, losses), losses
