"""Rewrites vectors, matrices and complex numbers into what a textbook shows: first whole, then entry by entry.

Besides the functions without their tags, it brings in `grid@N` (the entries of a matrix with N columns), `listed`
(numbers side by side) and `item` (an item of a vector that has no name).
"""

import math
from collections.abc import Callable, Sequence
from functools import reduce

from msgspec import Struct

from drillsheet.formula.algebra import COMPLEX, is_tagged
from drillsheet.formula.tree import LITERAL, TAG, Call, Name, Node, Number, untagged
from drillsheet.questions.solution.lengths import Lists
from drillsheet.questions.solution.wiring import ZERO
from drillsheet.variants.model.layouts import LINEAR

GRID = "grid"
# No more products than this are written out, nor more in one sum.
_MAX_PRODUCTS, _LONGEST_SUM = 18, 4
_J = Call("j", (Number(1),))


class _NotByHand(Exception):
    """The entries have no short formula."""


def _call(function: str, *arguments: Node) -> Call:
    return Call(function, arguments)


def _grid(entries: Sequence[Node], columns: int) -> Call:
    return Call(f"{GRID}{TAG}{columns}", tuple(entries))


def _sum(terms: Sequence[Node]) -> Node:
    if not 0 < len(terms) <= _LONGEST_SUM:
        raise _NotByHand
    return reduce(lambda a, b: _call("+", a, b), terms)


def _square(node: Node) -> Call:
    return _call("^", node, Number(2))


def _minor(a: Node, b: Node, c: Node, d: Node) -> Call:
    return _call("-", _call("*", a, d), _call("*", b, c))


class Algebra(Struct, frozen=True):
    """`item` expands a number, or an item of a list. With `by_entry`, short operations are written out."""

    lists: Lists
    item: Callable[[Node, Node], Node]
    in_numbers: bool
    by_entry: bool

    def whole(self, node: Node) -> Node:
        kind = self.lists.type(node)
        if not kind.shape and not (is_tagged(node) or self.takes_wholes(node)):
            return self.item(node, ZERO)
        if not isinstance(node, Call):
            return node
        name, arguments = untagged(node.function), node.arguments
        try:
            if self.by_entry and (written_out := self._written_out(node)):
                return written_out
        except _NotByHand:
            pass
        if name == "complex":
            return self.part(arguments[0])
        if name == "lstsq" and not self.in_numbers:
            x, y = map(self.whole, arguments)
            normal = _call("matmul", _call("transpose", x), x)
            return _call("matmul", _call("matmul", _call("inv", normal), _call("transpose", x)), y)
        is_literal = any(_is_literal(one) for one in (node, *(arguments if name == "transpose" else ())))
        is_by_item = name not in LINEAR or (name in ("*", "/") and all(self.lists.type(a).shape for a in arguments))
        # Between bars, a whole matrix would read as its determinant.
        if (
            is_literal
            or name == "index"
            or (name == "abs" and kind.is_matrix)
            or (kind.is_list and is_by_item and not is_tagged(node))
        ):
            try:
                return self._entries(node)
            except _NotByHand:
                name = {LITERAL: f"{GRID}{TAG}1", "index": "row"}.get(name, name)
        return Call(node.function if name == "det" else name, tuple(map(self.part, arguments)))

    def takes_wholes(self, node: Node) -> bool:
        return isinstance(node, Call) and any(self.lists.type(one).is_matrix for one in node.arguments)

    def part(self, node: Node) -> Node:
        return self.whole(node) if self.lists.type(node).shape else self.item(node, ZERO)

    def _size(self, node: Node) -> int:
        kind = self.lists.type(node)
        size = self.lists.extent(node).length if kind.is_list else math.prod(side or 0 for side in kind.shape)
        if size is None:
            raise _NotByHand
        return size

    def _columns(self, node: Node) -> int:
        return (*self.lists.type(node).shape, 1)[1] or 1

    def _all(self, node: Node) -> list[Node]:
        return [self.entry(node, place) for place in range(self._size(node))]

    def _entries(self, node: Node) -> Node:
        return _grid(self._all(node), self._columns(node))

    def try_entry(self, node: Node, place: int) -> Node | None:
        try:
            return self.entry(node, place)
        except _NotByHand:
            return None

    def entry(self, node: Node, place: int) -> Node:
        """Entries are counted row by row. A number stands for each of them."""
        kind = self.lists.type(node)
        if not kind.shape:
            return self.item(node, ZERO)
        if not isinstance(node, Call):
            return self.item(node, Number(place)) if kind.is_list else _call("index", node, Number(place))
        row, column = divmod(place, self._columns(node))
        match untagged(node.function), node.arguments:
            case "[]", rows:
                return self.entry(rows[row], column)
            case "+", (number, Call("*", (Number(0), _))) if not self.lists.type(number).shape:
                # This is how a number is made a list, as for the column of ones in a regression.
                return self.entry(number, place)
            case "transpose", (a,):
                return self.entry(a, column * self._columns(a) + row)
            case "index", (a, Number(index)) if is_tagged(node):
                return self.entry(a, round(index) * self._columns(a) + place)
            case "cross", (a, b) if self.by_entry:
                return _minor(*(self.entry(one, (place + step) % 3) for one in (a, b) for step in (1, 2)))
            case "matmul", (a, b) if self.by_entry:
                width = self._columns(b)
                inner, (row, column) = self._size(b) // width, divmod(place, width)
                if inner * self._size(node) > _MAX_PRODUCTS:
                    raise _NotByHand
                pairs = ((self.entry(a, row * inner + k), self.entry(b, k * width + column)) for k in range(inner))
                return _sum([_call("*", *pair) for pair in pairs])
            case _ if is_tagged(node):
                raise _NotByHand
            case name, arguments if kind.is_matrix or name in LINEAR:
                return Call(name, tuple(self.entry(one, place) for one in arguments))
        return self.item(node, Number(place))

    def _written_out(self, call: Call) -> Node | None:
        if call.function.endswith(TAG + COMPLEX):
            return self._by_parts(call)
        match untagged(call.function), call.arguments:
            case "dot", (a, b):
                return _sum([_call("*", *pair) for pair in zip(self._all(a), self._all(b), strict=False)])
            case "norm", (a,):
                return _call("sqrt", _sum(list(map(_square, self._all(a)))))
            case "det", (a,) if self._columns(a) == 2:
                return _minor(*self._all(a))
            case "det", (a,) if self._columns(a) == 3:
                entries = self._all(a)
                minors = [_minor(*(entries[k] for k in range(3, 9) if k % 3 != column)) for column in range(3)]
                first, second, third = (_call("*", *pair) for pair in zip(entries, minors, strict=False))
                return _call("+", _call("-", first, second), third)
            case "inv", (matrix,) if self._columns(matrix) == 2:
                a, b, c, d = self._all(matrix)
                adjugate = _grid([d, _call("neg", b), _call("neg", c), a], 2)
                return _call("*", _call("/", Number(1), _minor(a, b, c, d)), adjugate)
            case "solve", (matrix, right) if self._columns(matrix) == 2 and self._size(right) == 2:
                (a, b, c, d), (e, f) = self._all(matrix), self._all(right)
                numerators = _grid([_minor(e, b, f, d), _minor(a, e, c, f)], 1)
                return _call("*", _call("/", Number(1), _minor(a, b, c, d)), numerators)
            case (("cross" | "matmul"), _):
                return self._entries(call)
        return None

    def _by_parts(self, call: Call) -> Node | None:
        name = untagged(call.function)
        if name == "polar":
            size, angle = (self.item(one, ZERO) for one in call.arguments)
            return _call("*", size, _call("+", _call("cos", angle), _call("*", _J, _call("sin", angle))))
        first, last = call.arguments[0], call.arguments[-1]
        if not (isinstance(last, Name) and self.lists.type(last).is_complex):
            return None
        c, d = (_call("index", last, Number(part)) for part in (0, 1))
        square = _call("+", _square(c), _square(d))
        if name == "/":
            above, conjugate = self.item(first, ZERO), _call("-", c, _call("*", _J, d))
            is_one = isinstance(above, Number) and above.value == 1 and not above.unit.text
            return _call("/", conjugate if is_one else _call("*", above, conjugate), square)
        if name == "*" and isinstance(first, Name) and self.lists.type(first).is_complex:
            a, b = (_call("index", first, Number(part)) for part in (0, 1))
            return _call("+", _minor(a, b, d, c), _call("*", _J, _call("+", _call("*", a, d), _call("*", b, c))))
        return {"abs": _call("sqrt", square), "arg": _call("atan2", d, c)}.get(name)


def _is_literal(node: Node) -> bool:
    return isinstance(node, Call) and untagged(node.function) == LITERAL
