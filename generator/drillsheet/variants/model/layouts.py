"""Which names of a problem are printed as a vector, a matrix or a complex number."""

from collections.abc import Iterator, Mapping

from drillsheet.formula.algebra import is_tagged
from drillsheet.formula.tree import LITERAL, Call, Name, Node, calls_in, operands, untagged
from drillsheet.grading.follow_through import PartKey
from drillsheet.values.value import Layout
from drillsheet.variants.model.quantity import Quantity

LINEAR = ("+", "-", "*", "/", "neg")


def layouts_of(quantities: Mapping[str, Quantity], keys: Mapping[str, PartKey]) -> dict[str, Layout]:
    """A list is a vector if linear algebra takes or gives it, or if it is added to or scaled from such a list."""
    layouts = {name: one.type.layout for name, one in quantities.items() if one.type.layout}
    formulas = {name: one.formula for name, one in quantities.items() if one.formula is not None}
    calls = [call for call in calls_in(*formulas.values()) if is_tagged(call)]
    if not calls:
        return layouts
    unordered = {name for name, key in keys.items() if key.rule.up_to == "order"}
    lists = {name for name, one in quantities.items() if one.type.is_list} - unordered

    def lists_in(*trees: Node) -> set[str]:
        return {term.id for tree in trees for term in linear_terms(tree) if isinstance(term, Name)} & lists

    vectors = lists_in(*(one for call in calls if untagged(call.function) != LITERAL for one in call.arguments))
    vectors |= {name for name in lists & formulas.keys() if any(map(gives_vector, linear_terms(formulas[name])))}
    groups = [lists_in(Name(name), formulas[name]) for name in lists & formulas.keys()]
    while joined := [group for group in groups if group & vectors and group - vectors]:
        vectors.update(*joined)
    return layouts | dict.fromkeys(sorted(vectors), 1)


def linear_terms(tree: Node) -> Iterator[Node]:
    """The operands that are only added, subtracted, multiplied or divided."""
    return operands(tree, LINEAR)


def gives_vector(node: Node) -> bool:
    if not isinstance(node, Call) or not is_tagged(node):
        return False
    return untagged(node.function) in (LITERAL, "cross", "matmul", "solve", "lstsq", "index")
