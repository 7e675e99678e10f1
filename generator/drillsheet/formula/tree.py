"""A parsed formula. The one tree gives the value, the unit check, the typeset steps and the block diagram."""

from collections.abc import Iterator, KeysView
from dataclasses import dataclass, field
from typing import TypeAlias

from drillsheet.numbers.units import ONE, Unit


@dataclass(frozen=True, slots=True)
class Number:
    """A literal. `value` is in `unit`, and `text` holds its digits as written."""

    value: float
    unit: Unit = ONE
    text: str = ""

    @property
    def in_base_units(self) -> float:
        return float(self.unit.to_base(self.value))


@dataclass(frozen=True, slots=True)
class Name:
    id: str


@dataclass(frozen=True, slots=True)
class Call:
    """A function, or one of the operators `+ - * / ^ neg == != < <= > >= and or not index`."""

    function: str
    arguments: tuple["Node", ...]
    _names: dict[str, None] | None = field(default=None, init=False, repr=False, compare=False)


Node: TypeAlias = Number | Name | Call
Json: TypeAlias = "float | str | list[Json]"


def walk(tree: Node) -> Iterator[Node]:
    """Every node: a call before its arguments, and those from left to right."""
    waiting = [tree]
    while waiting:
        node = waiting.pop()
        yield node
        if isinstance(node, Call):
            waiting.extend(reversed(node.arguments))


def names(tree: Node) -> KeysView[str]:
    """The set of names in the tree, in the order of their first use. `pi` counts as a name."""
    if isinstance(tree, Call) and tree._names is not None:
        return tree._names.keys()
    found = dict.fromkeys(node.id for node in walk(tree) if isinstance(node, Name))
    if isinstance(tree, Call):
        object.__setattr__(tree, "_names", found)
    return found.keys()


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
