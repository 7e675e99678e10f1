"""Rewrites a formula into what a textbook shows: Σ for lists, and distributions and structures by their definitions."""

from collections.abc import Callable, Collection, Iterator, Mapping
from functools import reduce
from itertools import chain, count

from msgspec import Struct, field
from msgspec.structs import replace

from drillsheet.diagnostics import InputError
from drillsheet.formula.algebra import is_tagged
from drillsheet.formula.functions import is_structure
from drillsheet.formula.roots import residual
from drillsheet.formula.tree import Call, Name, Node, Number, is_call, names, walk
from drillsheet.questions.solution.algebra_steps import Algebra
from drillsheet.questions.solution.lengths import Lists
from drillsheet.questions.solution.symbols import RUNNING_INDICES, name_symbol, running_index
from drillsheet.questions.solution.wiring import (
    MAX_WRITTEN_ITEMS,
    UNITY,
    ZERO,
    Block,
    TooLarge,
    complement,
    reliability,
    wiring,
)
from drillsheet.values.rounding import clean
from drillsheet.values.units import ONE

# The prefix of a running index's name, so that it cannot clash with an author's name.
INDEX = "#"
MAX_NODES = 20_000
# Looked up in a table, not summed.
TABULATED = ("t_cdf", "t_inv", "f_cdf", "f_inv", "chi2_cdf", "poisson_inv")
# Where textbook.py has not put in their definitions, these stand as functions of whole lists.
WHOLE_LISTS = ("sd", "var", "cov", "cor", "median", "quantile", "interp")
_MAX_CDF_TERMS = 4
# A line cannot break between the arguments of min or max.
_MAX_COMPARED = 5
_OVER_A_LIST = {"sum": "Σ", "mean": "Σ", "prod": "Π", "min": "least", "max": "most", "all": "∀"}
_HALF = Number(0.5)
_BETWEEN_TERMS = {"Σ": "+", "Π": "*", "∀": "and"}


def is_over_a_list(node: Node) -> bool:
    return isinstance(node, Call) and node.function in _OVER_A_LIST and len(node.arguments) == 1


def is_numeric(tree: Node) -> bool:
    """Whether a number can be put in for every symbol of an expanded tree."""
    for node in walk(tree):
        match node:
            case Call("index", (_, Name() | Call())) | Call("len" | "item" | "row" | "lstsq"):
                return False
            case Call(function) if function in WHOLE_LISTS:
                return False
        if is_structure(node):
            return False
    return True


def _call(function: str, *arguments: Node) -> Call:
    return Call(function, arguments)


class Expansion(Struct, frozen=True):
    """With `terms`, short sums are written out. `instead` replaces parts of the formula, and `fallback` those that
    cannot be shown in numbers. A name that is not `kept` is replaced by its formula, and so is one that is
    hidden or `unnamed`.
    """

    lists: Lists
    symbols: Mapping[str, str]
    first_index: int
    terms: bool = False
    instead: Mapping[Node, Name] = field(default_factory=dict)
    fallback: Mapping[Node, Name] = field(default_factory=dict)
    kept: Collection[str] | None = None
    by_entry: bool = False
    bound: tuple[Name, ...] = ()
    unnamed: Collection[str] = ()
    visits: Iterator[int] = field(default_factory=count)

    def of(self, node: Node, at: Node = ZERO) -> Node:
        """The expanded tree. For a list, that of its item `at`."""
        if next(self.visits) > MAX_NODES:
            raise InputError("the formula is too long to be written out", hint="split it with let")
        if node in self.instead:
            return self.instead[node]
        match node:
            case Name(name) if self.lists.is_counter(name):
                return at
            case Name(name) if name in self.lists.formulas and not self._keeps_its_symbol(name):
                return self.of(self.lists.formulas[name], at)
            case Name():
                return _call("index", node, at) if self.lists.is_list(node) else node
            case Call():
                expanded = self._of_call(node, at)
                return self.fallback[node] if node in self.fallback and not is_numeric(expanded) else expanded
        return node

    def running_over(self, listed: Node) -> tuple["Expansion", Name]:
        """A new running index: the one that the author has in mind, if it is free."""
        used = [name for name in names(listed) if name in self.symbols and self.lists.is_list(Name(name))]
        counters = [self.symbols[name] for name in used if self.lists.is_counter(name)]
        taken = {symbol for name, symbol in self.symbols.items() if not self.lists.is_counter(name)}
        wished = [running_index(self.symbols[name]) for name in used]
        letters = chain(counters, wished, RUNNING_INDICES, (f"i_{{{number}}}" for number in count(1)))
        free = (Name(INDEX + letter) for letter in letters if letter and letter not in taken)
        index = next(index for index in free if index not in self.bound)
        return replace(self, bound=(*self.bound, index)), index

    @property
    def algebra(self) -> Algebra:
        return Algebra(self.lists, self.of, self.terms, self.by_entry)

    def _keeps_its_symbol(self, name: str) -> bool:
        is_kept = self.kept is None or name in self.kept
        return is_kept and name not in self.unnamed and not self.lists.model.quantities[name].hidden

    def _of_call(self, call: Call, at: Node) -> Node:
        if is_tagged(call) and self.lists.is_list(call):
            if not isinstance(at, Number):
                return _call("item", self.algebra.whole(call), at)
            unnamed = _call("item", self.algebra.whole(call), Number(at.value + self.first_index))
            return self.algebra.try_entry(call, round(at.value)) or unnamed
        if is_tagged(call) or (self.lists.model.layouts and self.algebra.takes_wholes(call)):
            return self.algebra.whole(call)
        if is_structure(call):
            return self._structure(call)
        if is_over_a_list(call):
            total = self._over(_OVER_A_LIST[call.function], call.arguments[0])
            return _call("/", total, self.of(_call("len", *call.arguments))) if call.function == "mean" else total
        match call.function, call.arguments:
            case "root", (equation, Name(name) as unknown, _, _):
                symbol = Name(INDEX + (self.symbols.get(name) or name_symbol(name)))
                solved = equation if residual(equation) != equation else _call("==", equation, ZERO)
                return _call("root", replace(self, instead={**self.instead, unknown: symbol}).of(solved), symbol)
            case "sort", (Name() as listed,):
                return _call("ordered", _call("index", listed, at))
            case "median" | "quantile", (Name() as ordered, *p) if found := self._quantile(ordered, *p):
                return found
            case name, arguments if name in WHOLE_LISTS:
                whole = (one if isinstance(one, Name) else self.of(one, at) for one in arguments)
                return Call(name, tuple(whole))
            case "range", _:
                return at
            case "index", (listed, index):
                return self.of(listed, _folded(self.of(index, at)))
            case "diff", (listed,):
                return _call("-", self.of(listed, _folded(_call("+", at, UNITY))), self.of(listed, at))
            case "cumsum", (listed,):
                if self.terms and isinstance(at, Number) and at.value < MAX_WRITTEN_ITEMS:
                    return _written_out("Σ", [self.of(listed, Number(item)) for item in range(int(at.value) + 1)])
                inner, index = self.running_over(listed)
                last = Number(at.value + self.first_index) if isinstance(at, Number) else at
                return _call("Σ", index, inner.of(listed, index), Number(self.first_index), last)
            case "-", (whole, Call("binom_cdf" | "hypergeom_cdf") as part):
                return _less_each(self.of(whole, at), self.of(part, at))
            case "len", (listed,):
                return self._length(listed)
            case "plain", (value,):
                unit = self.lists.model.quantities[next(iter(names(value)))].unit if value != Name("pi") else ONE
                return _call("unit", self.of(value, at), Number(1, unit)) if unit.text else self.of(value, at)
            case name, arguments if name.endswith("_pmf"):
                return _mass(name.removesuffix("_pmf"), *(self.of(argument, at) for argument in arguments))
            case name, arguments if name.endswith("_cdf") and name not in ("normal_cdf", *TABULATED):
                return self._at_most(name.removesuffix("_cdf"), arguments, at)
        return Call(call.function, tuple(self.of(argument, at) for argument in call.arguments))

    def _quantile(self, ordered: Name, p: Node = _HALF) -> Node | None:
        """From the items of a sorted list, if their places are known."""
        formula, length = self.lists.formulas.get(ordered.id), self.lists.extent(ordered).length
        share = self.lists.type(p).constant
        if not is_call(formula, "sort") or not length or share is None:
            return None
        below, rest = divmod(clean(share * (length - 1)), 1)
        low, high = (_call("index", ordered, Number(below + step)) for step in (0, 1))
        if rest == 0.5:
            return _call("/", _call("+", low, high), Number(2))
        return _call("+", low, _call("*", Number(round(rest, 10)), _call("-", high, low))) if rest else low

    def _length(self, listed: Node) -> Node:
        if (length := self.lists.extent(listed).length) is not None:
            return Number(length)
        if counted := self.lists.extent(listed).count:
            return self.of(counted)
        if isinstance(listed, Name):
            return _call("len", listed)
        source = self._length(self.lists.sources(listed)[0])
        return _call("-", source, UNITY) if is_call(listed, "diff") else source

    def _over(self, operator: str, listed: Node, shape: Callable[[Node], Node] = lambda term: term) -> Node:
        length = self.lists.extent(listed).length
        if self.terms and length and length <= (MAX_WRITTEN_ITEMS if operator in _BETWEEN_TERMS else _MAX_COMPARED):
            return _written_out(operator, [shape(self.of(listed, Number(item))) for item in range(length)])
        inner, index = self.running_over(listed)
        term = shape(inner.of(listed, index))
        counted = self.lists.extent(listed).count
        return _call(operator, index, term, *((ZERO, _less_one(self.of(counted))) if counted else ()))

    def _at_most(self, distribution: str, arguments: tuple[Node, ...], at: Node) -> Node:
        k, *others = (self.of(argument, at) for argument in arguments)

        def term(i: Node) -> Node:
            # The factor common to all Poisson terms is written once.
            return _poisson_weight(i, *others) if distribution == "poisson" else _mass(distribution, i, *others)

        if self.terms and isinstance(k, Number) and k.value in range(_MAX_CDF_TERMS):
            total = _written_out("Σ", [term(Number(i)) for i in range(int(k.value) + 1)])
        else:
            running = replace(self, bound=(*self.bound, *(Name(n) for one in (k, *others) for n in names(one))))
            index = running.running_over(ZERO)[1]
            total = _call("Σ", index, term(index), ZERO, k)
        return _call("*", _call("exp", _call("neg", *others)), total) if distribution == "poisson" else total

    def _structure(self, call: Call) -> Node:
        def value(block: Block) -> Node:
            return self.of(block.node, Number(block.item or 0))

        def product(block: Block, fails: bool) -> Node:
            return self._over("Π", block.node, complement) if fails else self._over("Π", block.node)

        try:
            return reliability(wiring(call, self.lists), value, product)
        except TooLarge:
            return self._as_function(call)

    def _as_function(self, node: Node) -> Node:
        """Leaves a structure as a function call. Blocks keep their names, which show where a block is repeated."""
        if is_structure(node):
            return Call(node.function, tuple(map(self._as_function, node.arguments)))
        if isinstance(node, Name):
            return node
        inner, index = self.running_over(node)
        return inner.of(node, index)


def _written_out(operator: str, terms: list[Node]) -> Node:
    if operator in _BETWEEN_TERMS or len(terms) == 1:
        return reduce(lambda a, b: _call(_BETWEEN_TERMS[operator], a, b), terms)
    return _call("min" if operator == "least" else "max", *terms)


def _folded(place: Node) -> Node:
    match place:
        case Call(("+" | "-") as sign, (Number() as a, Number() as b)):
            return Number(a.value + b.value if sign == "+" else a.value - b.value)
    return place


def _less_each(whole: Node, terms: Node) -> Node:
    """Without brackets round the terms, the line can break between them."""
    match terms:
        case Call("+", (earlier, last)):
            return _call("-", _less_each(whole, earlier), last)
    return _call("-", whole, terms)


def _less_one(number: Node) -> Node:
    match number:
        case Call("+", (rest, Number(1))):
            return rest
    return _folded(_call("-", number, UNITY))


def _poisson_weight(k: Node, mean: Node) -> Node:
    return _call("/", _call("^", mean, k), _call("factorial", k))


def _mass(distribution: str, k: Node, *others: Node) -> Node:
    match distribution, others:
        case "binom", (n, p):
            ways = _call("*", _call("binom", n, k), _call("^", p, k))
            return _call("*", ways, _call("^", complement(p), n if k == ZERO else _call("-", n, k)))
        case "hypergeom", (lot, marked, n):
            others_drawn = _call("binom", _call("-", lot, marked), n if k == ZERO else _call("-", n, k))
            return _call("/", _call("*", _call("binom", marked, k), others_drawn), _call("binom", lot, n))
    return _call("*", _poisson_weight(k, *others), _call("exp", _call("neg", *others)))
