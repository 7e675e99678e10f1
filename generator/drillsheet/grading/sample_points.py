"""Values of the givens at which a typed formula is compared with the answer.

The variants' own numbers are unsuitable: givens may be fixed or equal, and at λt = 1e-9 almost anything looks like
e^(−λt). We draw many candidates from a wide range, and keep those at which every term affects the answer.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence

import numpy as np

from drillsheet.formula.evaluate import Scope, Values
from drillsheet.formula.functions import STRUCTURES
from drillsheet.formula.tree import Call, Name, Node, calls_in, names, walk
from drillsheet.values.arrays import Array, Mask
from drillsheet.values.rounding import round_significant
from drillsheet.values.units import Unit

CANDIDATES = 1024
BEST_POINTS = 12
MAX_POINTS = 40
VALUES_PER_FEATURE = 4
GIVEN_DIGITS = 4
MAX_EXTRA_PENALTY = 8
# A right formula may use n! or 2ⁿ, which soon overflow.
LARGE_COUNT = 30
_STEPS = {"floor", "ceil", "round", "==", "!=", "<", "<=", ">", ">="}
_BEST_NEAR_ONE = {
    "exp",
    "ln",
    "log10",
    "log2",
    "sinh",
    "cosh",
    "tanh",
    "sin",
    "cos",
    "tan",
    "atan",
    "gamma",
    "factorial",
    "normal_cdf",
}


def candidates(typical: Scope, fixed: Collection[str]) -> Scope:
    """A scope with widely spread givens. Counts stay whole, fractions stay below 1, and signs are kept."""
    rng = np.random.default_rng(0)
    variants = rng.integers(typical.size, size=CANDIDATES)
    # The probability that a given stays near its usual size. An answer with constants needs some such points.
    nearness = rng.choice([0, 0, 0.5, 1], CANDIDATES)
    known = {}
    for name in typical.known:
        usual = typical.value(name)
        start = usual.take(variants)
        known[name] = start if name in fixed else _spread(start, usual, typical.units[name], nearness, rng)
    return Scope(typical.units, typical.formulas, known, CANDIDATES)


def _spread(start: Values, usual: Values, unit: Unit, nearness: Array, rng: "np.random.Generator") -> Values:
    base, seen = unit.to_base(start.data), unit.to_base(usual.data[usual.mask])
    uniform, coin = rng.random((2, *base.shape))
    near = (nearness > rng.random(base.shape).T).T & (base != 0)
    reach = np.where(coin < 0.7, 1, 6 if any(unit.dimension) else 2)
    size = np.where(near, np.abs(base) * 10 ** (reach * (2 * uniform - 1)), 0.3 * 10**uniform)
    if not any(unit.dimension):
        is_count = unit.factor == 1 and (seen % 1 == 0).all()
        counts = np.where(near, np.ceil(size), np.floor(2 + 8 * uniform))
        if (np.abs(seen) <= 1).all():
            # A given that is always 0 or 1 may be a count or a fraction.
            size = np.where(is_count & (coin < 0.5), counts, np.where(near & (size < 1), size, 0.05 + 0.9 * uniform))
        elif is_count:
            size = counts
    elif unit.offset:
        # Near absolute zero, T + 273 would be far from T + 273.15.
        size = np.abs(base) * 2 ** (2 * uniform - 1)
    return Values(round_significant(unit.from_base(np.where(base < 0, -size, size)), GIVEN_DIGITS), start.lengths)


def best_points(name: str, typical: Scope, spread: Scope, others: Sequence[Values]) -> list[int]:
    """The candidates to keep, best first. Points at which the `others` are defined too are preferred."""
    trees = [typical.formulas[one] for one in dependencies(name, typical.formulas) if one in typical.formulas]
    calls = list(calls_in(*trees))
    answer = spread.value(name).data
    with np.errstate(all="ignore"):
        penalty = np.zeros(CANDIDATES)
        penalty += sum(_imbalance(call, spread) for call in calls)
        penalty += sum(100 * ~other.is_finite() for other in others)
        penalty += sum(4 * ~counts.every(np.abs(counts.data) <= LARGE_COUNT) for counts in _counts(spread))
        usable = np.isfinite(answer)
        for call in calls:
            usable &= _in_usual_range(call, typical, spread)
    order = [int(point) for point in np.argsort(penalty, kind="stable") if usable[point]]
    chosen = dict.fromkeys(order[:BEST_POINTS])
    # The best points may all share n = 2, where n² is 2n, or all lie on one side of an `if`.
    good = np.array([point for point in order if penalty[point] < penalty[order[0]] + MAX_EXTRA_PENALTY], dtype=int)
    for feature in [answer, *_features(calls, spread)]:
        ranked = feature[good]
        firsts = np.sort(np.unique(ranked, return_index=True)[1])
        chosen.update(dict.fromkeys(good[firsts[:VALUES_PER_FEATURE]].tolist()))
    return list(chosen)[:MAX_POINTS]


def dependencies(name: str, formulas: Mapping[str, Node], stop_at: Collection[str] = ()) -> list[str]:
    """The name itself and all names that it needs, directly or through others."""
    found = [name]
    for current in found:
        if current in formulas:
            found += [one for one in names(formulas[current]) if one not in (*found, *stop_at)]
    return found


def _decades(values: Values) -> Array:
    """A value's distance from 1 in powers of ten, ignoring a factor of three. A list counts by its worst item."""
    distance: Array = np.clip(np.nan_to_num(np.abs(np.log10(np.abs(values.data))), nan=0) - 0.5, 0, 20)
    return np.where(values.mask, distance, 0).max(axis=1, initial=0) if values.is_list else distance


def _imbalance(call: Call, scope: Scope) -> Array | float:
    """Roughly how many digits of this call's result are needed to see the effect of every argument."""
    if call.function in ("+", "-"):
        return sum(_decades(scope.evaluate(Call("/", (term, call)))) for term in call.arguments)
    if call.function in _BEST_NEAR_ONE:
        return _decades(scope.evaluate(call.arguments[0])) + _decades(scope.evaluate(call))
    if call.function.endswith(("_pmf", "_cdf")) or call.function in STRUCTURES:
        p = scope.evaluate(call)
        return _decades(Values(4 * p.data * (1 - p.data), p.lengths))
    if call.function == "binom":
        ways = scope.evaluate(call)
        return np.where(ways.every(ways.data > 0), 0, 20)
    if call.function == "^" and any(isinstance(node, Name) for node in walk(call.arguments[1])):
        return _decades(scope.evaluate(call)) / 4
    return 0.0


def _in_usual_range(call: Call, typical: Scope, spread: Scope) -> Mask | bool:
    """Whether a difference or logarithm has the sign that it has in all variants: an answer may rely on t₂ > t₁."""
    if call.function not in ("-", "ln", "log10", "log2"):
        return True
    usual = typical.evaluate(call)
    signs = np.unique(np.sign(usual.data[usual.mask]))
    if len(signs) != 1 or abs(signs[0]) != 1:
        return True
    values = spread.evaluate(call)
    return values.every(~(values.data * signs[0] < 0))


def _features(calls: Sequence[Call], scope: Scope) -> Iterator[Array]:
    """The terms that change in steps. The points must cover several values of each."""
    trees: list[Node] = [call for call in calls if call.function in _STEPS]
    for call in calls:
        if call.function in ("min", "max") and len(call.arguments) > 1:
            trees.extend(Call("==", (call, argument)) for argument in call.arguments)
        elif call.function == "abs":
            trees.append(Call("==", (call, call.arguments[0])))
    return (values.data for values in [*map(scope.evaluate, trees), *_counts(scope)] if not values.is_list)


def _counts(scope: Scope) -> list[Values]:
    return [values for values in scope.known.values() if (values.data[values.mask] % 1 == 0).all()]
