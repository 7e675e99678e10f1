"""Grades a problem's parts in turn, so that a part may follow from the student's own earlier answers."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from itertools import product
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from drillsheet.formula.dependencies import reached
from drillsheet.formula.evaluate import Scope, Values
from drillsheet.formula.tree import Name, Node, names, to_json
from drillsheet.grading.marks import Mark, list_mark
from drillsheet.grading.rule import EXACT_KINDS, Rule, is_right, tolerance
from drillsheet.grading.step_rounding import rounded_results
from drillsheet.grading.trivial import TRIVIAL, is_constant, is_copy, is_extreme, is_zero_or_one
from drillsheet.grading.working import agree
from drillsheet.values.rounding import CLEAN_DIGITS
from drillsheet.values.value import Value, numbers, numbers_at, shape_of

# With more rounded answers than this, only "all as typed" and "all unrounded" are tried.
MAX_MIXED = 4
# In a longer list, the items are moved by their margins only all at once.
MAX_MOVED_SINGLY = 20
SAME_VALUE = 1e-6
IMPOSSIBLE = "grading.follows_from_impossible"


class PartKey(Struct, frozen=True):
    name: str
    rule: Rule
    also: tuple[Node, ...] = ()
    mistakes: tuple[Node, ...] = ()
    score: Node | None = None  # if set, it decides in place of the rule's tolerance

    @property
    def trees(self) -> tuple[Node, ...]:
        """Its formulas besides the answer's own."""
        return (*self.also, *self.mistakes, *filter(None, [self.score]))

    def to_json(self) -> dict[str, Any]:
        also, mistakes = list(map(to_json, self.also)), list(map(to_json, self.mistakes))
        data = {"name": self.name, "rule": self.rule.to_json(), "also": also, "mistakes": mistakes}
        return data | {"score": to_json(self.score)} if self.score else data


class Lead(Struct, frozen=True):
    """A value that the student's earlier answers lead to, in the part's unit.

    The digits that the student did not write down can move it from `low` to `high`.
    If it earns no credit, `error` is the locale key of the reason.
    """

    value: float
    low: float
    high: float
    error: str | None = None

    def nearest(self, typed: float) -> float:
        return min(max(typed, self.low), self.high)


class Targets(Struct, frozen=True):
    """What a typed value is compared with, all in the part's unit.

    The functions compute their values on demand, since a right answer needs none of them.
    """

    answer: float
    also: Sequence[float] = ()
    own: Callable[[], Sequence[Lead]] = lambda: ()
    mistakes: Callable[[], Sequence[Sequence[float]]] = lambda: ()
    """For each listed mistake, the values that it can lead to."""
    rounded: Callable[[int], Sequence[float]] = lambda _: ()
    """What rounding between steps can lead to, in a search of this depth."""


class Graded(Struct, frozen=True):
    """A mark, and what later parts may build on: the value as `typed`, or the unrounded one that it `meant`.

    Where that is not known, it lies within `margin` of the typed one.
    """

    mark: Mark
    typed: float = math.nan
    meant: float = math.nan
    margin: float = 0.0
    is_possible: bool = True


class _Carried(Struct, frozen=True):
    values: tuple[Value, ...]  # as typed, then unrounded or worked out afresh
    shifted: tuple[Value, ...] = ()  # as typed, less and plus the margin
    possible: Value | None = None  # if some items are impossible: as typed, with NaN for those
    is_decision: bool = False
    moved: tuple[tuple[Value, ...], ...] = ()  # as `shifted`, for one item after the other


class FollowThrough:
    """One student's answers to one variant so far. `scope` knows the variant's givens."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        # Each formula part that was not answered right, as a function of the values that it uses.
        self.own_formulas: dict[str, Callable[[Scope], Values]] = {}
        self._carried: dict[str, _Carried] = {}

    def in_order(self, parts: Sequence[str]) -> list[str]:
        """The parts as listed, but each after those that it uses. They must be graded in this order."""
        seen: set[str] = set()
        ordered: list[str] = []
        waiting, formulas = list(reversed(parts)), self.scope.formulas
        while waiting:
            name = waiting[-1]
            if name in seen:
                ordered.append(waiting.pop())
            elif name in formulas:
                waiting += reversed([used for used in names(formulas[name]) if used not in seen])
            seen.add(name)
        return [name for name in dict.fromkeys(ordered) if name in parts]

    def grade(
        self, key: PartKey, answer: Value, texts: Sequence[str], grade_input: Callable[[str, Targets], Graded]
    ) -> Mark | None:
        """Grades a text for each item of the answer, and remembers them. None if all are blank."""
        if not numbers(answer) or not any(text.strip() for text in texts):
            return None
        targets = enumerate(self.targets(key, answer))
        fields = [grade_input(texts[index] if index < len(texts) else "", own) for index, own in targets]
        self.remember(key, answer, fields)
        return list_mark([field.mark for field in fields]) if shape_of(answer) else fields[0].mark

    def targets(self, key: PartKey, answer: Value) -> list[Targets]:
        """For each item of the answer. They hold until the next answer is remembered."""
        truths = numbers(answer)
        scope, unit = self.scope, key.rule.unit
        also = [scope.evaluate(tree, unit).at(0) for tree in key.also]

        @cache
        def leads() -> list[list[Lead]]:
            return self.leads_to(key)

        @cache
        def mistakes() -> list[list[Value]]:
            return [
                [one.evaluate(tree, unit).at(0) for one in (scope, *self.scopes_for(tree))] for tree in key.mistakes
            ]

        @cache
        def rounded(most: int) -> list[Value]:
            first = [lead for item in leads() for lead in item[:1]]
            is_wide = any(lead.high - lead.low > tolerance(lead.value, key.rule) for lead in first)
            pairs = ((one, tree) for tree in self._right(key) for one in self._to_round(tree, is_wide))
            return [value for one, tree in pairs for value in rounded_results(one, tree, unit, most)]

        def targets(index: int) -> Targets:
            return Targets(
                truths[index],
                _at(also, index),
                lambda: leads()[index],
                lambda: [_at(values, index) for values in mistakes()],
                lambda most: _at(rounded(most), index),
            )

        return list(map(targets, range(len(truths))))

    def remember(self, key: PartKey, answer: Value, fields: Sequence[Graded]) -> None:
        if any(field.mark.verdict != "unreadable" for field in fields):
            afresh = [] if all(field.mark.credit for field in fields) else self.afresh(key.name)
            self._carried[key.name] = _carried(fields, answer, key.rule, afresh)

    def carry(self, name: str, values: Sequence[Value]) -> None:
        """Remembers the values that the student's answer to a part can stand for."""
        self._carried[name] = _Carried(tuple(dict.fromkeys(values)))

    def afresh(self, name: str) -> list[Value]:
        """The part worked out from the answers before it. A later part may go back to those, past a wrong answer."""
        return [one.value(name).at(0) for one in self._as_typed(self.scope.formulas[name])]

    def leads_to(self, key: PartKey) -> list[list[Lead]]:
        """For each item of the part's answer, what the answers graded so far lead to. Empty if it uses none."""
        truths = numbers(self.scope.evaluate(Name(key.name), key.rule.unit).at(0))
        leads: list[list[Lead]] = [[] for _ in truths]
        for tree in self._right(key):
            for place, own in enumerate(self.scopes_for(tree)):
                for index, lead in self._leads(own, tree, key.rule, truths, as_typed=place == 0).items():
                    leads[index].append(lead)
        return leads

    def scopes_for(self, tree: Node) -> list[Scope]:
        """A scope for each way to carry the earlier answers into this formula. The first has them as typed."""
        scope, earlier = self.scope, self._used_by(tree)
        # Where a structure shares a block with an earlier part, that part's value does not lead to the answer.
        if not earlier or not agree(self._by_parts(tree).evaluate(tree).at(0), scope.evaluate(tree).at(0), SAME_VALUE):
            return []
        return self.scopes_with(earlier)

    def scopes_with(self, used: Iterable[str]) -> list[Scope]:
        """The same for a student's own formula, which uses these names. There is at least one scope."""
        return [self.scope.assuming(own) for own in _ways_to_carry_on(self._behind(used))]

    def _right(self, key: PartKey) -> tuple[Node, ...]:
        """The part's right formulas. Its name will not do: once graded, the part would count as an earlier answer."""
        return (self.scope.formulas[key.name], *key.also)

    def _used_by(self, tree: Node) -> dict[str, _Carried]:
        return self._behind(names(tree))

    def _behind(self, used: Iterable[str]) -> dict[str, _Carried]:
        """The earlier answers that these names depend on, also by way of `let` names and parts left blank."""
        unanswered = {name: formula for name, formula in self.scope.formulas.items() if name not in self._carried}
        return {name: self._carried[name] for name in sorted(reached(used, unanswered).intersection(self._carried))}

    def _by_parts(self, tree: Node) -> Scope:
        """A scope in which the earlier parts are known, with their right answers."""
        return self.scope.assuming({name: self.scope.value(name) for name in self._used_by(tree)})

    def _as_typed(self, tree: Node) -> list[Scope]:
        """The scope with the earlier answers as typed, unless one of them is impossible, 0 or 1."""
        is_possible = all(one.possible is None for one in self._used_by(tree).values())
        return self.scopes_for(tree)[:1] if is_possible and not self._has_zero_or_one(tree) else []

    def _to_round(self, tree: Node, with_margins: bool) -> list[Scope]:
        """The scopes that the student may have rounded from. Margins cover the digits that were not written down."""
        own, earlier = self._as_typed(tree), self._used_by(tree).items()
        ends = [{name: Values.of(one.shifted[side]) for name, one in earlier if one.shifted} for side in (0, 1)]
        return [self.scope, *own, *(one.assuming(end) for one in own for end in ends if with_margins)]

    def _has_zero_or_one(self, tree: Node) -> bool:
        """Whether an earlier answer was typed as 0 or 1, which is not its value."""
        return any(
            is_zero_or_one(typed, self.scope.units[name]) and not agree(truth, typed, SAME_VALUE)
            for name, carried in self._used_by(tree).items()
            if not carried.is_decision
            for typed, truth in zip(numbers(carried.values[0]), numbers(self.scope.value(name).at(0)), strict=False)
        )

    def _leads(self, own: Scope, tree: Node, rule: Rule, truths: Sequence[float], as_typed: bool) -> dict[int, Lead]:
        earlier = self._used_by(tree)

        def results(changes: Mapping[str, Value]) -> Value:
            scope = own.assuming({name: Values.of(value) for name, value in changes.items()}) if changes else own
            return scope.evaluate(tree, rule.unit).at(0)

        def is_trivial(lead: Lead) -> bool:
            if self._has_zero_or_one(tree):
                is_guess = any(is_right(x, CLEAN_DIGITS, lead.nearest(x), rule) for x in (0, 1))
                if is_guess or is_constant(own, tree):
                    return True
            may_be_copy = rule.kind not in EXACT_KINDS and is_copy(own, tree)
            return is_extreme(lead.value, rule) or (may_be_copy and not is_copy(self._by_parts(tree), tree))

        exact = results({})
        possible = results({name: one.possible for name, one in earlier.items() if one.possible is not None})
        shifted = [
            [[results({name: end}) for end in ends] for ends in (one.shifted, *one.moved)]
            for name, one in earlier.items()
            if as_typed
        ]
        leads = {}
        for index, truth in enumerate(truths):
            for value in _at([exact], index):
                moves = [[[0, *(end - value for end in _at(ends, index))] for ends in one] for one in shifted]
                lead = Lead(value, value + _furthest(min, moves), value + _furthest(max, moves))
                if not _at([possible], index):
                    lead = replace(lead, error=IMPOSSIBLE)
                elif not (lead.low == lead.high and is_right(value, CLEAN_DIGITS, truth, rule)) and is_trivial(lead):
                    lead = replace(lead, error=TRIVIAL)
                leads[index] = lead
        return leads


def _furthest(pick: Callable[[Sequence[float]], float], moves: Sequence[Sequence[Sequence[float]]]) -> float:
    """How far the margins can move the result. A list moves all at once or item by item, whichever goes further."""
    return sum(pick([*at_once, sum(map(pick, singly))]) for at_once, *singly in moves)


def _carried(fields: Sequence[Graded], answer: Value, rule: Rule, afresh: Sequence[Value]) -> _Carried:
    """An unreadable field of a list counts as right."""
    read = [
        Graded(field.mark, truth, truth) if field.mark.verdict == "unreadable" else field
        for field, truth in zip(fields, numbers(answer), strict=True)
    ]

    def value(item: Callable[[Graded], float]) -> Value:
        return tuple(map(item, read)) if shape_of(answer) else item(read[0])

    def ends(only: Graded | None = None) -> tuple[Value, ...]:
        def end(sign: int) -> Value:
            return value(lambda one: one.typed + sign * one.margin if only is None or one is only else one.typed)

        return end(-1), end(1)

    loose = [one for one in read if one.margin]
    possible = value(lambda one: one.typed if one.is_possible else math.nan)
    return _Carried(
        tuple(dict.fromkeys([value(lambda one: one.typed), value(lambda one: one.meant), *afresh])),
        ends() if loose else (),
        None if all(one.is_possible for one in read) else possible,
        rule.kind == "yes-no",
        tuple(map(ends, loose)) if 1 < len(loose) <= MAX_MOVED_SINGLY else (),
    )


def _ways_to_carry_on(earlier: Mapping[str, _Carried]) -> list[dict[str, Values]]:
    """A student goes on with what they wrote down, or with what is still in the calculator."""
    choices = [one.values for one in earlier.values()]
    if math.prod(map(len, choices)) > 2**MAX_MIXED:
        ways = [tuple(choice[side] for choice in choices) for side in (0, -1)]
    else:
        ways = list(product(*choices))
    return [{name: Values.of(value) for name, value in zip(earlier, way, strict=True)} for way in ways]


def _at(values: Sequence[Value], index: int) -> list[float]:
    return list(numbers_at(values, index).values())
