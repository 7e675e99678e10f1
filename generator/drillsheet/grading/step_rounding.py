"""The values that a formula can give when a student rounds some of its steps. Twin of step_rounding.ts."""

import math
from functools import cache
from itertools import product

import numpy as np
from msgspec.structs import replace

from drillsheet.formula.evaluate import Scope
from drillsheet.formula.functions import STRUCTURES
from drillsheet.formula.tree import Call, Name, Node
from drillsheet.grading.working import agree, formula_of, nodes_behind
from drillsheet.values.arrays import Array, Values, joined
from drillsheet.values.rounding import clean, round_significant
from drillsheet.values.units import ONE, Unit
from drillsheet.values.value import Value

KEPT_DIGITS = (3, 4)
# The combinations tried in each step. A quick search finds the range of the results, a thorough one its gaps too.
QUICK, THOROUGH = 16, 100
# Nobody works more than this by hand.
MAX_NODES, MAX_ITEMS = 250, 100
# Their arguments are names and equations, not values that a student could round.
_WITHOUT_STEPS = ("plain", "root")
_KEEP_UNIT = ("+", "-", "neg", "abs", "min", "max", "sum", "cumsum", "mean", "index")


def rounded_results(scope: Scope, tree: Node, unit: Unit, most: int) -> list[Value]:
    """In `unit`, for a scope of one variant. The last step is not rounded, and the exact value may be among them."""
    if len(nodes_behind(scope, tree)) > MAX_NODES:
        return []
    done: dict[Node, Values] = {}

    def results(node: Node) -> Values:
        """One row for each way to arrive at this node, in base units."""
        if (formula := formula_of(scope, node)) is not None:
            return step(formula) if isinstance(formula, Name) else results(formula)
        exact = scope.evaluate(node)
        if not isinstance(node, Call) or node.function in _WITHOUT_STEPS or exact.data.size > MAX_ITEMS:
            return exact
        if node.function in STRUCTURES:
            # The values of its members do not determine a structure in which they share a block.
            by_members = _applied(node.function, [scope.evaluate(one) for one in node.arguments], most)
            if not agree(by_members.at(0), exact.at(0), 1e-9):
                return exact
        return joined([exact, _applied(node.function, [step(one) for one in node.arguments], most)])

    @cache
    def shown_unit(node: Node) -> Unit:
        """The unit that a step has when the numbers go in as they are shown."""
        if not isinstance(node, Call):
            return scope.units.get(node.id, ONE) if isinstance(node, Name) else ONE
        factors = [shown_unit(one).factor for one in node.arguments]
        if node.function in ("*", "/"):
            return replace(ONE, factor=math.prod(factors) if node.function == "*" else factors[0] / factors[1])
        return replace(ONE, factor=next((x for x in factors if x != 1 and node.function in _KEEP_UNIT), 1.0))

    def step(node: Node) -> Values:
        if node not in done:
            own = shown_unit(node)
            is_computed = isinstance(node, Call) or formula_of(scope, node) is not None
            # Hours and seconds round differently, as do °C and kelvins. A given is rounded only in kelvins.
            in_base = own.offset or (isinstance(node, Call) and not _is_decimal(own))
            units = ([own] if is_computed else []) + ([ONE] if in_base else [])
            done[node] = _with_roundings(results(node), units)
        return done[node]

    with np.errstate(all="ignore"):
        found = results(tree)
        return Values(unit.from_base(found.data), found.lengths).rows()


def _applied(function: str, arguments: list[Values], most: int) -> Values:
    counts = [len(one.data) for one in arguments]
    while math.prod(counts) > most:
        counts[counts.index(max(counts))] -= 1
    arguments = [_thinned(one, count) for one, count in zip(arguments, counts, strict=True)]
    rows = np.array(list(product(*(range(len(one.data)) for one in arguments))))
    known = {f"#{i}": one.take(rows[:, i]) for i, one in enumerate(arguments)}
    return Scope({}, {}, known, len(rows)).evaluate(Call(function, tuple(map(Name, known))))


def _is_decimal(unit: Unit) -> bool:
    return not 0 < unit.factor < math.inf or abs(math.remainder(math.log10(unit.factor), 1)) < 1e-9


def _totals(values: Values) -> Array:
    """One number for each row, by which rows are told apart."""
    return clean(np.where(values.mask, values.data, 0).sum(axis=1) if values.is_list else values.data)


def _thinned(values: Values, most: int) -> Values:
    """Cuts their range into slices, and keeps the first row of each and the two extremes."""
    if len(values.data) <= most:
        return values
    totals = _totals(values)
    finite = np.flatnonzero(np.isfinite(totals))
    if len(finite) == 0 or most < 4:
        return values.take(slice(most))
    totals = totals[finite]
    # The odd offset keeps round values away from the edges of a slice, where float noise would decide.
    slices = np.floor((totals - totals.min()) / (np.ptp(totals) or 1) * (most - 3) + 0.37)
    return values.take(finite[sorted({*np.unique(slices, return_index=True)[1], totals.argmin(), totals.argmax()})])


def _with_roundings(values: Values, units: list[Unit]) -> Values:
    """The coarsest come first, as they matter most. Counts are left as they are."""
    pieces = []
    for digits, unit in product(KEPT_DIGITS, units):
        shown = unit.from_base(values.data)
        is_count = (unit.factor == 1) & (clean(shown) % 1 == 0)
        rounded = np.where(is_count, values.data, unit.to_base(round_significant(shown, digits)))
        pieces.append(Values(rounded, values.lengths))
    together = joined([values.take([0]), *pieces, values])
    return together.take(np.sort(np.unique(_totals(together), return_index=True)[1]))
