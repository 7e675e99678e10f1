"""Takes a formula apart into the factors of a product or the terms of a sum, and puts it together again."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from drillsheet.formula.tree import COMPARISONS, Call, Name, Node, Number, is_call

PI = Name("pi")
UNITY = Number(1.0)
TURN = Call("*", (Number(2.0), PI))
# A factor of their first argument is a factor of their result.
_LINEAR = ("neg", "abs", "sum", "mean", "cumsum", "diff", "index", "min", "max")


class Factor(NamedTuple):
    node: Node
    power: float


def constant(node: Node) -> float | None:
    """The value of a number without a unit, also if it is written as 10^-3 or 1/3."""
    match node:
        case Number(value, unit) if not unit.text:
            return value
        case Call("neg", (inner,)) if (own := constant(inner)) is not None:
            return -own
        case Call("^" | "/" as sign, (a, b)) if (left := constant(a)) and (right := constant(b)) and left > 0:
            return left / right if sign == "/" else left**right
    return None


def _powers(node: Node) -> Sequence[float]:
    """The power with which each leading argument enters the product. Empty if the node is a single factor."""
    match node:
        case Call("*"):
            return (1, 1)
        case Call("/"):
            return (1, -1)
        case Call("sqrt"):
            return (0.5,)
        case Call("^", (base, exponent)) if constant(base) is None and (power := constant(exponent)):
            return (power,)
        case Call(function, arguments) if function in _LINEAR and (len(arguments) == 1 or function == "index"):
            return (1,)
    return ()


def factors_of(node: Node, power: float = 1) -> list[Factor]:
    if not isinstance(node, Call) or not (powers := _powers(node)):
        return [Factor(node, power)]
    return [one for inner, own in zip(node.arguments, powers, strict=False) for one in factors_of(inner, power * own)]


def with_factors(node: Node, factors: Sequence[Node | None]) -> Node:
    """The product with these in place of its factors. None leaves one out."""
    return _with_factors(node, iter(factors)) or UNITY


def _with_factors(node: Node, factors: Iterator[Node | None]) -> Node | None:
    if not isinstance(node, Call) or not (count := len(_powers(node))):
        return next(factors)
    match node.function, [_with_factors(inner, factors) for inner in node.arguments[:count]]:
        case ("*", [kept, None] | [None, kept]) | ("/", [kept, None]):
            return kept
        case ("^" | "sqrt", [None]):
            return None
        case (function, inner):
            return Call(function, (*(one or UNITY for one in inner), *node.arguments[count:]))
    raise AssertionError


def terms_of(node: Node) -> list[Node]:
    """What must be of one kind: the terms of a sum, the sides of a comparison, the branches of an `if`."""
    match node:
        case Call("+" | "-", (left, right)):
            return [*(terms_of(left) if is_call(left, "+", "-") else [left]), right]
        case Call("if", (_, *branches)):
            return branches
        case Call(function, arguments) if function in (*COMPARISONS, "min", "max") and len(arguments) > 1:
            return list(arguments)
    return []


def with_terms(node: Call, terms: Sequence[Node]) -> Call:
    first = node.arguments[0]
    if is_call(node, "+", "-") and is_call(first, "+", "-"):
        return Call(node.function, (with_terms(first, terms[:-1]), terms[-1]))
    return Call(node.function, (first, *terms) if node.function == "if" else tuple(terms))
