"""Turns a formula of `series`, `parallel`, `k_of_n` and `bridge` into a structure of blocks, and evaluates it."""

from collections.abc import Callable, Hashable

import numpy as np

from drillsheet.formula.arithmetic import count, probability
from drillsheet.formula.functions import STRUCTURES, is_structure, members_of
from drillsheet.formula.tree import Call, Name, Node, is_call
from drillsheet.reliability.structures import FAILS, MAX_BLOCKS, WORKS, Decisions, Structure, TooEntangled, group
from drillsheet.values.arrays import Array, Values

MAX_GROUP_NESTING = 100


class _Undefined(Exception):
    """In these variants the formula describes no structure."""


def evaluate_structure(
    call: Call, size: int, evaluate: Callable[[Node], Values], definition: Callable[[str], Node | None]
) -> Values:
    """`definition` returns the formula of a name, or None if its value is given."""
    works, fails = np.full(size, np.nan), np.full(size, np.nan)
    try:
        expansion = _Expansion(call, evaluate, definition)
    except _Undefined:
        return Values(works)
    for variants in expansion.variants_by_form(size):
        try:
            layout = _Layout(expansion, variants)
            decisions = Decisions(layout.structure)
        except (_Undefined, TooEntangled):
            continue
        blocks = np.reshape([layout.works, layout.fails], (2, -1, len(variants)))
        # An invalid block makes the result NaN, even where the structure does not depend on it.
        zero_or_nan = 0 * blocks[0].sum(axis=0)
        works[variants] = decisions.probability(WORKS, *blocks) + zero_or_nan
        fails[variants] = decisions.probability(FAILS, *blocks) + zero_or_nan
    return Values(works, None, fails)


class _Expansion:
    """Evaluates the blocks, and what decides the structure's form: each k, list length and index."""

    def __init__(
        self, call: Call, evaluate: Callable[[Node], Values], definition: Callable[[str], Node | None]
    ) -> None:
        self.call, self.evaluate, self.definition = call, evaluate, definition
        self.named_groups: dict[str, Call] = {}
        self.values: dict[Node, Values] = {}
        self.counts: dict[Node, Array] = {}
        self.visit(call, 0)

    def visit(self, node: Node, depth: int) -> None:
        if depth > MAX_GROUP_NESTING:
            raise _Undefined
        match node:
            case Call(function, arguments) if function in STRUCTURES:
                if function == "k_of_n":
                    self.counts[arguments[0]] = count(self.evaluate(arguments[0]).data)
                for member in members_of(node):
                    self.visit(member, depth + 1)
            case Name(name) if is_structure(formula := self.definition(name)):
                if name not in self.named_groups:
                    self.named_groups[name] = formula
                    self.visit(formula, depth)
            case _ if node not in self.values:
                self.values[node] = self.evaluate(node)
                if is_call(node, "index") and isinstance(node.arguments[0], Name):
                    self.counts[node.arguments[1]] = count(self.evaluate(node.arguments[1]).data)

    def variants_by_form(self, size: int) -> list[np.ndarray]:
        """Groups the variants in which the structure has the same form."""
        lengths = [values.lengths for values in self.values.values() if values.lengths is not None]
        forms = np.nan_to_num(np.column_stack([np.zeros(size), *self.counts.values(), *lengths]), nan=-1)
        if (forms == forms[:1]).all():
            return [np.arange(size)] if size else []
        kinds = np.unique(forms, axis=0, return_inverse=True)[1].ravel()
        return [np.flatnonzero(kinds == kind) for kind in range(kinds.max() + 1)]


class _Layout:
    """The structure for one group of variants, with the probabilities that its blocks work and fail."""

    def __init__(self, expansion: _Expansion, variants: np.ndarray) -> None:
        self.expansion, self.variants = expansion, variants
        self.works: list[Array] = []
        self.fails: list[Array] = []
        self.named: dict[Hashable, Structure] = {}
        self.structure = self.group(expansion.call)

    def group(self, call: Call) -> Structure:
        members = [member for node in members_of(call) for member in self.members(node)]
        k = self.expansion.counts[call.arguments[0]][self.variants[0]] if call.function == "k_of_n" else 0
        if not k <= len(members):
            raise _Undefined
        return group(call.function, members, int(k))

    def members(self, node: Node) -> list[Structure]:
        if is_structure(node):
            return [self.group(node)]
        if isinstance(node, Name) and node.id in self.expansion.named_groups:
            if node.id not in self.named:
                self.named[node.id] = self.group(self.expansion.named_groups[node.id])
            return [self.named[node.id]]
        values = self.expansion.values[node].take(self.variants)
        works, fails = np.atleast_2d(probability(values.data).T), np.atleast_2d(probability(values.one_minus).T)
        length = 1 if values.lengths is None else values.lengths[0]
        return [self.block(self.identity(node, item), works[item], fails[item]) for item in range(length)]

    def identity(self, node: Node, item: int) -> Hashable:
        match node:
            case Name(name):
                return name, item
            case Call("index", (Name(name), index)):
                return name, np.atleast_1d(self.expansion.counts[index][self.variants[0]])[item]
        return object()

    def block(self, identity: Hashable, works: Array, fails: Array) -> Structure:
        if identity not in self.named:
            if len(self.works) == MAX_BLOCKS:
                raise _Undefined
            self.named[identity] = len(self.works)
            self.works.append(works)
            self.fails.append(fails)
        return self.named[identity]
