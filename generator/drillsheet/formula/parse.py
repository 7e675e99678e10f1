"""Parses the formulas that an author writes."""

import math
import re
from collections.abc import Callable
from functools import reduce

from msgspec import Struct

from drillsheet.diagnostics import InputError
from drillsheet.formula.tree import COMPARISONS, LITERAL, Call, Name, Node, Number
from drillsheet.values.units import ONE, UNITS, UnitTable

MAX_LENGTH = 2000
MAX_NESTING = 50
# Trees are evaluated and typeset recursively, so their depth must stay well below Python's recursion limit.
MAX_DEPTH = 150
LONGEST_RUN = 32

_OPPOSITES = {"+": "-", "-": "+", "*": "/", "/": "*"}
_TOKEN = re.compile(
    r"""\s*(?:
        (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)(?:\s*\[(?P<unit>[^\[\]]*)\])?
      | (?P<sign>(?:and|or|not)\b|\*\*|[<>=!]=|[-+*/^<>(),\[\]])
      | (?P<name>[^\W\d]\w*(?:\.[^\W\d]\w*)*)
      | (?P<stray>\S)
    )""",
    re.VERBOSE,
)
_HINTS = {
    "**": "write ^ for a power",
    "=": "write == to compare, and leave out the name that is defined",
    ",": "write a decimal point",
    '"': "a formula cannot hold a text; to tell cases apart, give them a column of numbers",
    "%": "write a unit in square brackets, as in 5 [%]",
    "!": "write factorial(n), or 'not'",
    "&": "write 'and'",
    "|": "write 'or', or abs(x)",
    "·": "write *",
    "×": "write *",
    "−": "write -",
    "≤": "write <=",
    "≥": "write >=",
    "{": "use round brackets",
    "\\": "a formula is not LaTeX",
}


class _Token(Struct, frozen=True):
    kind: str
    text: str
    unit: str | None = None


_END = _Token("end", "")


def parse(text: str, units: UnitTable = UNITS) -> Node:
    if len(text) > MAX_LENGTH:
        raise InputError(f"the formula is longer than the limit of {MAX_LENGTH:,} characters", hint="split it with let")
    if not text.strip():
        raise InputError("the formula is empty")
    parser = _Parser(text, units)
    tree = parser.disjunction()
    if parser.next is not _END:
        raise parser.unexpected()
    if _depth(tree) > MAX_DEPTH:
        raise InputError(f"the formula passes the limit of {MAX_DEPTH} operations deep", hint="split it with let")
    return tree


def _tokens(text: str) -> list[_Token]:
    return [
        _Token(kind, found[kind], found["unit"])
        for found in _TOKEN.finditer(text.rstrip())
        for kind in ("number", "sign", "name", "stray")
        if found[kind]
    ]


def _depth(tree: Node) -> int:
    depth, level = 0, [tree]
    # A chained comparison holds its middle operands twice. Keying by id visits each only once.
    while level := list({id(one): one for node in level if isinstance(node, Call) for one in node.arguments}.values()):
        depth += 1
    return depth


def _joined(first: Node, rest: list[tuple[str, Node]]) -> Node:
    """Joins from the left. A very long sum or product is grouped into runs, which keeps its tree shallow."""
    if len(rest) > LONGEST_RUN:
        runs = [rest[start : start + LONGEST_RUN] for start in range(0, len(rest), LONGEST_RUN)]
        rest = []
        for (lead, head), *tail in runs:
            inner = [(_OPPOSITES[sign] if lead in ("-", "/") else sign, node) for sign, node in tail]
            rest.append((lead, _joined(head, inner)))
    return reduce(lambda left, step: Call(step[0], (left, step[1])), rest, first)


class _Parser:
    """One method for each level of precedence, from the loosest to the tightest."""

    def __init__(self, text: str, units: UnitTable) -> None:
        self.units = units
        self.tokens = [*_tokens(text), _END]
        self.position = self.nesting = 0

    def chain(self, operand: Callable[[], Node], *signs: str) -> Node:
        first, rest = operand(), []
        while sign := self.take(*signs):
            rest.append((sign, operand()))
        return _joined(first, rest)

    def disjunction(self) -> Node:
        return self.chain(self.conjunction, "or")

    def conjunction(self) -> Node:
        return self.chain(self.comparison, "and")

    def comparison(self) -> Node:
        if self.take("not"):
            return Call("not", (self.nested(self.comparison),))
        left = self.sum()
        links: list[Node] = []
        while sign := self.take(*COMPARISONS):
            start = self.position
            right = self.sum()
            if self.next.text in COMPARISONS and any(t.text in COMPARISONS for t in self.tokens[start : self.position]):
                # The middle is used twice, so chains within chains would double the work at each level.
                raise InputError("the middle of a chained comparison holds a comparison", hint="name it with let")
            links.append(Call(sign, (left, right)))
            left = right
        return _joined(links[0], [("and", link) for link in links[1:]]) if links else left

    def sum(self) -> Node:
        return self.chain(self.product, "+", "-")

    def product(self) -> Node:
        return self.chain(self.signed, "*", "/")

    def signed(self) -> Node:
        if sign := self.take("-", "+"):
            operand = self.nested(self.signed)
            if sign == "+":
                return operand
            if isinstance(operand, Number) and operand.unit.offset and self.tokens[self.position - 1].kind == "number":
                # -40 [°C] is 233.15 K, not the negative of 313.15 K.
                return Number(-operand.value, operand.unit, f"-{operand.text}".removeprefix("--"))
            return Call("neg", (operand,))
        base = self.atom()
        while self.take("["):
            base = Call("index", (base, self.nested(self.disjunction)))
            self.close("]")
        return Call("^", (base, self.nested(self.signed))) if self.take("^") else base

    def atom(self) -> Node:
        token = self.next
        if self.take("("):
            inner = self.nested(self.disjunction)
            self.close(")")
            return inner
        if self.take("["):
            items = self.items()
            self.close("]")
            return Call(LITERAL, items)
        if token.kind not in ("number", "name"):
            raise self.unexpected()
        self.position += 1
        if token.kind == "number":
            return self.number(token)
        if not self.take("("):
            return Name(token.text)
        arguments = () if self.next.text == ")" else self.items()
        self.close(")")
        return Call(token.text, arguments)

    def items(self) -> tuple[Node, ...]:
        items = [self.nested(self.disjunction)]
        while self.take(","):
            items.append(self.nested(self.disjunction))
        return tuple(items)

    def number(self, token: _Token) -> Number:
        number = Number(float(token.text), ONE if token.unit is None else self.units.parse(token.unit), token.text)
        if not math.isfinite(number.in_base_units):
            raise InputError(f"the number {token.text[:20]} is too large")
        return number

    def nested(self, level: Callable[[], Node]) -> Node:
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            raise InputError(f"the formula is nested deeper than the limit of {MAX_NESTING}", hint="split it with let")
        node = level()
        self.nesting -= 1
        return node

    @property
    def next(self) -> _Token:
        return self.tokens[self.position]

    def take(self, *signs: str) -> str:
        token = self.next
        if token.kind != "sign" or token.text not in signs:
            return ""
        self.position += 1
        return token.text

    def close(self, bracket: str) -> None:
        if self.next is _END:
            raise InputError(f"the formula lacks a closing '{bracket}'")
        if bracket == "]" and self.next.text == ",":
            raise InputError("an index holds a comma", hint="write an entry of a matrix as A[0][1]")
        if not self.take(bracket):
            raise self.unexpected()

    def unexpected(self) -> InputError:
        token = self.next
        before = self.tokens[self.position - 1]
        if token is _END:
            return InputError(f"the formula ends after '{before.text}'")
        hint = _HINTS.get(token.text, "")
        if token.kind in ("name", "number") or token.text == "(":
            hint = "write * for a product"
            if before.kind == "number" and token.text in ("i", "j"):
                hint = f"write {before.text} * j"
            elif before.kind == "number" and token.kind == "name":
                hint += f", and a unit in square brackets: {before.text} [{token.text}]"
        where = f"after '{before.text}' in" if self.position else "at the start of"
        return InputError(f"unexpected '{token.text}' {where} the formula", hint=hint)
