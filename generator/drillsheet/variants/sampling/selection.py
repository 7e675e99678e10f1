"""Decides which candidates become variants: variant N is the Nth distinct one that is accepted.

The number of variants wanted only decides when to stop, so a larger pool begins with the same variants.
"""

import math
from collections import Counter
from collections.abc import Iterator

import numpy as np

from drillsheet.diagnostics import Report
from drillsheet.values.arrays import Array, Mask
from drillsheet.values.rounding import clean
from drillsheet.variants.model.model import Model
from drillsheet.variants.rng import Integers, pick, row_hashes
from drillsheet.variants.sampling.balance import Balancer
from drillsheet.variants.sampling.batch import Batch
from drillsheet.variants.sampling.mistake_collisions import collisions
from drillsheet.variants.sampling.rounding_boundaries import is_unstable, roundings
from drillsheet.variants.sampling.tally import Tally, judge_trial

FIRST_BATCH = 1024
LARGEST_BATCH = 65_536
MAX_NUMBERS_IN_A_BATCH = 2_000_000
# Up to this many combinations of givens, each is tried exactly once, so the search knows when it is complete.
COUNTED_SPACE = 2**22
# The search gives up after this many candidates in a row without a new variant.
PATIENCE = 50_000


def select(model: Model, count: int, report: Report) -> tuple[Integers, Tally]:
    """The numbers of the candidates that are the first `count` variants, or all variants if there are fewer."""
    selector, batches = _Selector(model), _candidates(model)
    while not selector.tally.ends_the_trial and (counters := next(batches, None)) is not None:
        selector.examine(counters)
    if not judge_trial(model, selector.tally, report):
        return np.zeros(0, np.int64), selector.tally
    while len(selector.chosen) < count and not selector.is_exhausted and (counters := next(batches, None)) is not None:
        selector.examine(counters)
    if not selector.chosen:
        cause = f"no two variants of {model.id} have opposite answers in all parts with 'balance'"
        report.error(model.question.place, f"{cause}; balance fewer parts")
    return np.array(selector.chosen[:count], np.int64), selector.tally


def _candidates(model: Model) -> Iterator[Integers]:
    """The counters 0, 1, 2, … in growing batches, without those that only repeat an earlier draw."""
    space = math.prod(model.outcomes.values())
    largest = min(LARGEST_BATCH, max(FIRST_BATCH, MAX_NUMBERS_IN_A_BATCH // (len(model.outcomes) + 1)))
    tried = np.zeros(space if space <= COUNTED_SPACE else 0, bool)
    start, size, left = 0, FIRST_BATCH, space
    while left:
        counters = np.arange(start, start + size)
        start, size = start + size, min(2 * size, largest)
        if len(tried):
            places = np.zeros(len(counters), np.int64)
            for key, choices in model.outcomes.items():
                places = places * choices + pick((model.id, key), counters, choices)
            untried = np.flatnonzero(~tried[places])
            fresh, first = np.unique(places[untried], return_index=True)
            tried[fresh] = True
            counters, left = counters[untried[np.sort(first)]], left - len(fresh)
        if len(counters):
            yield counters


class _Selector:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.chosen: list[int] = []
        self.balanced = [name for name, part in model.question.ask.items() if part.balance and model.is_graded]
        yes_no = [name for name in self.balanced if not model.question.ask[name].listed_options]
        self.tally = Tally(unmet=[0] * len(model.require), collisions=Counter(), yes=Counter(dict.fromkeys(yes_no, 0)))
        self._roundings = list(roundings(model)) if model.is_graded else []
        self._hashes: set[int] = set()
        self._balancer = Balancer(model, self.balanced)
        self._last_found = 0

    @property
    def is_exhausted(self) -> bool:
        return self.tally.tried - self._last_found > PATIENCE

    def examine(self, counters: Integers) -> None:
        tally, tried_before = self.tally, self.tally.tried
        batch = Batch.drawn(self.model, counters)
        tally.tried += batch.size
        met = np.ones(batch.size, bool)
        for position, condition in enumerate(self.model.require):
            holds = batch.holds(condition)
            tally.unmet[position] += int((~holds).sum())
            met &= holds
        if not met.any():
            return
        batch = batch if met.all() else batch.take(met)
        accepted = self._acceptable(batch)
        rows = np.flatnonzero(met)[accepted]
        seen_hashes = row_hashes(_seen_columns(batch), batch.size)[accepted].tolist()
        answers = [self._balancer.outcome_numbers(batch, name, accepted) for name in self.balanced]
        tally.yes.update(
            {name: sum(yes) for name, yes in zip(self.balanced, answers, strict=True) if name in tally.yes}
        )
        places = (tried_before + rows + 1).tolist()
        coins = pick((self.model.id, "", "balance"), counters[rows], 2).tolist()
        candidates = zip(places, counters[rows].tolist(), seen_hashes, coins, *answers, strict=True)
        for place, counter, seen_hash, coin, *answer in candidates:
            if place - self._last_found > PATIENCE:
                break
            if seen_hash in self._hashes:
                tally.repeated += 1
                continue
            self._hashes.add(seen_hash)
            if found := self._balancer.group(counter, tuple(answer), coin) if answer else [counter]:
                self.chosen += found
                self._last_found = place

    def _acceptable(self, batch: Batch) -> Mask:
        unstable, collides = np.zeros(batch.size, bool), np.zeros(batch.size, bool)
        for call in self._roundings:
            unstable |= is_unstable(call, batch)
        for mistake, passes in collisions(batch):
            self.tally.collisions[mistake] += int(passes.sum())
            collides |= passes
        self.tally.met += batch.size
        self.tally.near_a_boundary += int(unstable.sum())
        self.tally.accepted += int((~(unstable | collides)).sum())
        return np.asarray(~(unstable | collides))


def _seen_columns(batch: Batch) -> Iterator[Array]:
    for name in batch.model.seen:
        values = batch[name]
        data = values.data if name in batch.givens else clean(values.data)
        if values.lengths is None:
            yield data
        else:
            # A list counts as one number, so that the width to which a batch pads it makes no difference.
            items = np.where(values.mask, data, 0.0).ravel()
            positions = np.broadcast_to(np.arange(data.shape[1], dtype=float), data.shape).ravel()
            hashes = row_hashes([positions, items], len(items)).reshape(data.shape)
            yield (hashes.sum(axis=1, where=values.mask) >> np.uint64(11)).astype(float)
