"""Rewrites a problem's formulas as a textbook works them.

A mean, a standard deviation or a long sum is worked out first and then put in as one number. Statistics and
interpolation become their definitions, and hidden helpers vanish. The keys always come from the author's formulas.
"""

from collections.abc import Mapping
from functools import lru_cache
from itertools import chain, count, islice

import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from drillsheet.formula.checking import infer
from drillsheet.formula.dependencies import in_order
from drillsheet.formula.functions import is_structure
from drillsheet.formula.parse import parse
from drillsheet.formula.tree import Call, Name, Node, Number, calls_in, is_call, names, substituted, walk
from drillsheet.formula.types import Type
from drillsheet.questions.solution.natural_units import natural_unit
from drillsheet.questions.solution.symbols import name_symbol, running_index, symbols_of, with_index
from drillsheet.questions.solution.wiring import MAX_WRITTEN_ITEMS
from drillsheet.variants.model.model import Model, Quantity

# A line cannot break within a fraction or a root, so a sum there is worked out first if it puts in more numbers.
MAX_NUMBERS_IN_PLACE = 5
MAX_TEXTBOOK_NODES = 2000

_DEFINITIONS = {
    "var": parse("sum((x - mean(x))^2) / (len(x) - 1)"),
    "sd": parse("sqrt(sum((x - mean(x))^2) / (len(x) - 1))"),
    "cov": parse("sum((x - mean(x)) * (y - mean(y))) / (len(x) - 1)"),
    "cor": parse("sum((x - mean(x)) * (y - mean(y))) / sqrt(sum((x - mean(x))^2) * sum((y - mean(y))^2))"),
}
_SYMBOLS = {
    "mean": r"\bar{{{0}}}",
    "median": r"\tilde{{{0}}}",
    "sd": "s_{{{0}}}",
    "var": "s_{{{0}}}^{{2}}",
    "cov": "s_{{{0} {1}}}",
    "cor": "r_{{{0} {1}}}",
}
_STATISTICS = frozenset({*_SYMBOLS, "quantile", "sort"})
_NEXT_ROW = parse("max(1, min(sum(if(xs[1] > xs[0], xs <= x, xs >= x)), len(xs) - 1))")
_INTERPOLATION = parse("y_a + (x - x_a) / (x_b - x_a) * (y_b - y_a)")
_BREAKABLE = frozenset({"+", "-", "*", "neg"})
_REWRITTEN = _STATISTICS | {"sum", "interp", "root"}


class Textbook(Struct, frozen=True):
    """`model` has the rewritten formulas, and further names for what is worked out first or read from a table.

    `origins` has the formula of each such name in the author's own names. The `unnamed` stand as their formula
    in symbols. The `unexplained` rest on something hidden, so only their result can be shown.
    """

    model: Model
    origins: Mapping[str, Node]
    unnamed: frozenset[str] = frozenset()
    unexplained: frozenset[str] = frozenset()


@lru_cache(maxsize=4096)
def textbook(model: Model) -> Textbook:
    calls = {call.function for call in calls_in(*model.formulas.values())}
    if calls.isdisjoint(_REWRITTEN) and not any(one.hidden for one in model.quantities.values()):
        return Textbook(model, {})
    return _Rewriter(model).rewritten()


class _Rewriter:
    def __init__(self, model: Model) -> None:
        self.model, self.quantities = model, dict(model.quantities)
        self.types = {name: one.type for name, one in model.quantities.items()}
        self.symbols = symbols_of(model)
        self.added: dict[Node, Name] = {}
        self.origins: dict[str, Node] = {}
        self.unnamed: set[str] = set()
        self.hidden: dict[str, Node] = {
            name: Number(float(drawn.items[0][1].at(np.zeros(1, np.int64))[0]), model.units[name])
            for name, drawn in model.drawn.items()
            if model.quantities[name].hidden and drawn.is_fixed and not drawn.shape and not drawn.texts
        }
        self.owner = ""

    def rewritten(self) -> Textbook:
        unexplained = set()
        for name in in_order(self.model.formulas)[0]:
            if name in self.model.functions:
                continue
            self.owner, quantity = name, self.quantities[name]
            formula = self.without_hidden(self.model.formulas[name])
            if next(islice(walk(formula), MAX_TEXTBOOK_NODES, None), None) or self.needs_hidden(formula):
                unexplained.add(name)
                continue
            if quantity.hidden:
                self.hidden[name] = formula
            self.quantities[name] = replace(quantity, formula=self.defined(formula, Name(name)))
        model = replace(self.model, quantities=self.quantities)
        return Textbook(model, self.origins, frozenset(self.unnamed), frozenset(unexplained))

    def without_hidden(self, node: Node) -> Node:
        """A structure and `plain` need names. Expansion puts in the formulas of the hidden ones there."""
        if isinstance(node, Name):
            return self.hidden.get(node.id, node)
        if not isinstance(node, Call) or is_structure(node) or node.function == "plain":
            return node
        if node.function == "root":
            return substituted(node, self.hidden)
        return Call(node.function, tuple(map(self.without_hidden, node.arguments)))

    def needs_hidden(self, formula: Node) -> bool:
        used = (self.quantities[name] for name in names(formula) if name in self.quantities)
        hidden = (one for one in used if one.hidden and one.name not in self.model.functions)
        return any(one.name not in self.hidden or one.formula is None for one in hidden)

    def defined(self, formula: Node, name: Name) -> Node:
        """The formula of a name that has a step of its own."""
        match formula:
            case Call("root", (equation, Name(unknown), low, high)):
                # As the unknown, the name lends its type and its symbol.
                return Call("root", (substituted(equation, {unknown: name}), name, low, high))
            case Call("interp", (x, xs, ys)) if not self.type(x).is_list:
                return self.interpolation(self.within(x, False), self.listed(xs), self.listed(ys))
            case Call("mean", (items,)) if self.is_long(items):
                return self.within(Call("/", (Call("sum", (items,)), Call("len", (items,)))), True)
            case Call("mean", (items,)):
                return Call("mean", (self.within(items, False),))
            case Call("sort", (items,)):
                return Call("sort", (self.listed(items),))
            case Call("median" | "quantile" as function, (items, *others)):
                ordered = self.within(Call("sort", (items,)), False)
                return Call(function, (ordered, *(self.within(one, False) for one in others)))
            case Call(function, arguments) if function in _DEFINITIONS:
                lists = dict(zip("xy", map(self.listed, arguments), strict=False))
                return self.within(substituted(_DEFINITIONS[function], lists), True)
        return self.within(formula, True)

    def within(self, node: Node, can_break: bool) -> Node:
        if not isinstance(node, Call) or is_structure(node) or node.function == "plain":
            return node
        function, first = node.function, node.arguments[0]
        if function == "root":
            return self.named(node, name_symbol(next(iter(names(node.arguments[1])))))
        if function == "interp" and not self.type(first).is_list:
            return self.named(node, self.letter(node.arguments[2]))
        if function == "sort":
            return self.named(node, with_index(self.letter(self.listed(first)), "(i)"))
        if function == "quantile" and isinstance(p := node.arguments[1], Number):
            return self.named(node, with_index(self.letter(self.listed(first)), rf"{100 * p.in_base_units:.6g}\,\%"))
        if function == "mean" and not isinstance(first, Name):
            return self.defined(node, Name(self.owner))
        if function in _SYMBOLS:
            letters = (self.letter(self.listed(one)) for one in node.arguments)
            return self.named(node, _SYMBOLS[function].format(*letters))
        if function == "sum" and not can_break and self.is_long(first):
            self.unnamed.add((name := self.named(node, r"\Sigma")).id)
            return name
        if function == "len":
            return node
        return Call(function, tuple(self.within(one, can_break and function in _BREAKABLE) for one in node.arguments))

    def interpolation(self, x: Node, xs: Name, ys: Name) -> Node:
        row = substituted(_NEXT_ROW, {"x": x, "xs": xs})
        neighbours = {
            f"{axis}_{side}": self.named(Call("index", (column, at)), with_index(self.letter(column), side), False)
            for axis, column in (("x", xs), ("y", ys))
            for side, at in (("a", Call("-", (row, Number(1)))), ("b", row))
        }
        return substituted(_INTERPOLATION, {"x": x, **neighbours})

    def listed(self, items: Node) -> Name:
        """A statistic is written with the symbol of its list, so a list that is a formula gets one."""
        if isinstance(items, Name):
            return items
        if is_call(items, "sort") and isinstance(name := self.within(items, False), Name):
            return name
        return self.named(items, self.letter(items))

    def letter(self, node: Node) -> str:
        """The symbol of a list without its running index, or a letter that is still free."""
        if not isinstance(node, Name):
            letters = chain("duvwz", (f"z_{{{number}}}" for number in count(1)))
            return next(letter for letter in letters if letter not in self.symbols.values())
        symbol = self.symbols[node.id]
        return symbol.rpartition("_")[0] if running_index(symbol) and "," not in symbol else symbol

    def named(self, node: Node, symbol: str, has_step: bool = True) -> Name:
        if node not in self.added:
            name = self.added[node] = Name(f"{self.owner}#s{len(self.added)}")
            origin = self.origins[name.id] = substituted(node, self.origins)
            # Where the author has a name for the same value, the student knows its symbol.
            equals = (one for one in self.model.quantities.values() if one.formula == origin and not one.hidden)
            symbol = self.symbols[name.id] = next((self.symbols[one.name] for one in equals), symbol)
            kind = self.types[name.id] = replace(self.type(node), constant=None)
            unit = natural_unit(node, kind, self.quantities)
            place = self.quantities[self.owner].place
            quantity = self.quantities[name.id] = Quantity(name.id, "let", unit, kind, place, symbol=symbol)
            if has_step:
                self.quantities[name.id] = replace(quantity, formula=self.defined(node, name))
        return self.added[node]

    def is_long(self, items: Node) -> bool:
        """Whether a sum would be written out with too many numbers."""
        length = self.type(items).length or 0
        return (
            length <= MAX_WRITTEN_ITEMS
            and length * sum(isinstance(one, Name) for one in walk(items)) > MAX_NUMBERS_IN_PLACE
        )

    def type(self, node: Node) -> Type:
        return infer(node, self.types)
