"""A parsed formula. The same tree gives the value, the unit check, the typeset steps and the block diagram."""

from collections.abc import Collection, Iterator, KeysView, Mapping
from functools import lru_cache
from typing import TypeAlias, TypeGuard

from msgspec import Struct

from drillsheet.values.units import ONE, Unit

# The function that `[a, b]` calls.
LITERAL = "[]"
# Separates a function's name from its tag, as in `matmul@2x3,3`: see algebra.py.
TAG = "@"
COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")


class Number(Struct, frozen=True):
    """A literal. `value` is in `unit`, and `text` holds its digits as written."""

    value: float
    unit: Unit = ONE
    text: str = ""

    @property
    def in_base_units(self) -> float:
        return float(self.unit.to_base(self.value))


class Name(Struct, frozen=True):
    id: str


class Call(Struct, frozen=True, cache_hash=True):
    """A function, or one of the operators `+ - * / ^ neg == != < <= > >= and or not index`."""

    function: str
    arguments: tuple["Node", ...]


Node: TypeAlias = Number | Name | Call
Json: TypeAlias = "float | str | list[Json]"


def untagged(function: str) -> str:
    return function.partition(TAG)[0]


def is_call(node: Node | None, *functions: str) -> TypeGuard[Call]:
    """Whether the node calls one of these functions."""
    return isinstance(node, Call) and node.function in functions


def walk(tree: Node) -> Iterator[Node]:
    """Every node: a call before its arguments, and those from left to right."""
    waiting = [tree]
    while waiting:
        node = waiting.pop()
        yield node
        if isinstance(node, Call):
            waiting.extend(reversed(node.arguments))


def calls_in(*trees: Node) -> Iterator[Call]:
    """Every call, in the order of `walk`."""
    return (node for tree in trees for node in walk(tree) if isinstance(node, Call))


def operands(tree: Node, operators: Collection[str]) -> Iterator[Node]:
    """What these operators join: for + and -, the terms of a sum."""
    if isinstance(tree, Call) and tree.function in operators:
        for argument in tree.arguments:
            yield from operands(argument, operators)
    else:
        yield tree


@lru_cache(maxsize=4096)
def names(tree: Node) -> KeysView[str]:
    """The set of names in the tree, in the order of their first use. `pi` is one, but the unknown of a root is not."""
    found: dict[str, None] = {}
    waiting = [tree]
    while waiting:
        match waiting.pop():
            case Name(name):
                found[name] = None
            case Call("root", (equation, Name(unknown), low, high)):
                found |= {name: None for name in names(equation) if name != unknown}
                waiting += [high, low]
            case Call(_, arguments):
                waiting.extend(reversed(arguments))
    return found.keys()


def substituted(tree: Node, instead: Mapping[str, Node]) -> Node:
    """The tree with other nodes in place of these names."""
    match tree:
        case Name(name):
            return instead.get(name, tree)
        case Call("root", (equation, Name(unknown) as bound, low, high)):
            inside = substituted(equation, {name: node for name, node in instead.items() if name != unknown})
            return Call("root", (inside, bound, substituted(low, instead), substituted(high, instead)))
        case Call(function, arguments):
            return Call(function, tuple(substituted(argument, instead) for argument in arguments))
    return tree


def to_json(tree: Node) -> Json:
    """The form that the browser evaluates: a number in base units, a name, or [function, ...arguments]."""
    match tree:
        case Number():
            value = tree.in_base_units
            return int(value) if value.is_integer() and abs(value) < 1e15 else value
        case Name(name):
            return name
        case Call(function, arguments):
            return [function, *map(to_json, arguments)]
