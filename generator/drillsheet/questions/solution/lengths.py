"""What is known of a formula's lists before a variant is drawn."""

from collections.abc import Mapping
from graphlib import TopologicalSorter

from msgspec import Struct

from drillsheet.formula.algebra import is_tagged
from drillsheet.formula.checking import infer
from drillsheet.formula.tree import Call, Name, Node, is_call, names
from drillsheet.formula.types import Type
from drillsheet.variants.model.layouts import gives_vector, linear_terms
from drillsheet.variants.model.model import Model


class Extent(Struct, frozen=True):
    """`count` is the n of the `range(n)` that a list runs over, and `origins` are the lists that set its length."""

    length: int | None
    count: Node | None
    origins: frozenset[Node]


class Lists:
    """`sizes` holds the lengths of the given lists that are equally long in all variants to be shown.

    Declared sizes are not enough: an example may differ from them, and a student's own n changes a computed list.
    """

    def __init__(self, model: Model, sizes: Mapping[str, int]) -> None:
        self.model, self.formulas = model, model.formulas
        self._declared = {name: quantity.type for name, quantity in model.quantities.items()}
        self._types: dict[Node, Type] = {}
        self._extents: dict[str, Extent] = {}
        listed = [name for name, kind in self._declared.items() if kind.is_list]
        needs = {name: names(self.formulas[name]) if name in self.formulas else () for name in listed}
        for name in filter(needs.__contains__, TopologicalSorter(needs).static_order()):
            # The columns of one table are equally long.
            given = Extent(sizes.get(name), None, frozenset({Name(name.partition(".")[0])}))
            self._extents[name] = self.extent(self.formulas[name]) if name in self.formulas else given

    def type(self, node: Node) -> Type:
        if node not in self._types:
            self._types[node] = infer(node, self._declared)
        return self._types[node]

    def is_list(self, node: Node) -> bool:
        return self.type(node).is_list

    def is_whole(self, node: Node) -> bool:
        """Whether it is shown as a vector or a matrix, not as one general item."""
        if not self.is_list(node):
            return self.type(node).is_matrix
        if isinstance(node, Name):
            return node.id in self.model.layouts or any(
                map(gives_vector, linear_terms(self.formulas.get(node.id, node)))
            )
        return any(gives_vector(one) or (isinstance(one, Name) and self.is_whole(one)) for one in linear_terms(node))

    def extent(self, listed: Node) -> Extent:
        match listed:
            case Name(name):
                return self._extents[name]
            case Call("range", (count,)):
                return Extent(self.type(listed).length, count, frozenset({listed}))
            case Call("diff", (items,)):
                length = self.extent(items).length
                return Extent(length and length - 1, None, frozenset({listed}))
            case Call() if is_tagged(listed):
                return Extent(self.type(listed).length, None, frozenset({listed}))
        sources = [self.extent(source) for source in self.sources(listed)]
        return Extent(
            next((source.length for source in sources if source.length is not None), None),
            next((source.count for source in sources if source.count), None),
            frozenset(origin for source in sources for origin in source.origins),
        )

    def equally_long(self, a: str, b: str) -> bool:
        if a not in self._extents or b not in self._extents:
            return False
        first, second = self._extents[a], self._extents[b]
        return bool(first.origins & second.origins) or (first.length is not None and first.length == second.length)

    def sources(self, listed: Node) -> list[Node]:
        """The arguments that give a list its length."""
        if not isinstance(listed, Call):
            return []
        arguments = listed.arguments
        if listed.function in ("index", "quantile"):
            arguments = arguments[1:]
        elif listed.function == "interp":
            arguments = arguments[:1]
        return [one for one in arguments if self.is_list(one)]

    def is_counter(self, name: str) -> bool:
        """A name for `range(n)` is a running index, not a list worth showing."""
        return is_call(self.formulas.get(name), "range")
