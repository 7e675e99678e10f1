"""Finds the polynomials that an author wrote with values as coefficients, so that they can be printed tidily."""

from collections.abc import Iterator, Sequence
from functools import reduce
from html import escape

from msgspec.structs import replace

from drillsheet.document.breaks import CLOSING, OPENING, RELATIONS, Row, operator
from drillsheet.document.nodes import Element, Expression, Math, MathNode, Slot
from drillsheet.formula.tree import Call, Name, Node, Number

# With other letters a polynomial needs several terms, since the h of `<< t >> h` may be a unit.
_UNKNOWNS = frozenset(Element("mi", text=letter) for letter in "xyz")
_BORDERS = RELATIONS | OPENING | CLOSING | frozenset(",;:")
_FREE_ROWS = ("mrow", "mtd", "msqrt")


def with_tidy_polynomials(formula: Math) -> Math:
    return replace(formula, children=tuple(piece for node in _row(formula.children) for piece in _by_term(node)))


def mathml_of(node: MathNode) -> str:
    """For a node without values, such as a symbol."""
    assert isinstance(node, Element)
    attributes = "".join(f' {name}="{escape(value)}"' for name, value in node.attributes)
    content = escape(node.text, quote=False) + "".join(map(mathml_of, node.children))
    return f"<{node.tag}{attributes}>{content}</{node.tag}>"


def _by_term(node: MathNode) -> Iterator[MathNode]:
    """A slot for each term, so that a line can break between them."""
    if not isinstance(node, Slot) or not node.expression or node.brackets:
        yield node
        return
    count = node.expression.term_count
    for start in range(count):
        end = start + 1 if start + 1 < count else None
        yield replace(node, expression=replace(node.expression, start=start, end=end))


def _row(row: Row) -> Row:
    """A polynomial counts only if it fills the whole stretch between two relations or brackets."""
    done: list[MathNode] = []
    run: list[MathNode] = []
    for node in [*row, None]:
        if node is not None and not _is_border(node):
            run.append(node)
            continue
        # In 2x(x + 1) the bracket is a factor of the last term.
        is_factor = (node and operator(node) in OPENING) or (done and operator(_base(done[-1])) in CLOSING)
        slot = None if is_factor else _polynomial(run)
        done += [slot] if slot else map(_inside, run)
        run = []
        if node:
            done.append(_inside(node))
    return tuple(done)


def _base(node: MathNode) -> MathNode:
    return node.children[0] if isinstance(node, Element) and node.tag == "msup" else node


def _is_border(node: MathNode) -> bool:
    is_wide_gap = isinstance(node, Element) and node.tag == "mspace" and not node.get("width").startswith(("0", "-"))
    return is_wide_gap or operator(_base(node)) in _BORDERS


def _inside(node: MathNode) -> MathNode:
    if not isinstance(node, Element) or not node.children or node.tag in ("msub", "msubsup"):
        return node
    return replace(node, children=_row(node.children) if node.tag in _FREE_ROWS else tuple(map(_inside, node.children)))


def _polynomial(run: Sequence[MathNode]) -> Slot | None:
    terms: list[tuple[str, list[MathNode]]] = [("+", [])]
    for node in run:
        if operator(node) in ("+", "−"):
            terms.append((operator(node), []))
        elif not (isinstance(node, Element) and node.tag == "mspace"):
            terms[-1][1].append(node)
    if not terms[0][1]:  # It starts with a sign.
        del terms[0]
    symbols: dict[Element, Name] = {}
    slots: list[Slot] = []
    tree: Node = Number(0)
    monomials, has_coefficient = set(), False
    for sign, nodes in terms:
        first = _value(nodes[0], slots) if nodes else None
        letters = [_power(node, symbols, slots) for node in nodes[first is not None :]]
        factors = [one for one in letters if one]
        # An author who writes like terms shows a step, so they must not be collected.
        if not nodes or len(factors) < len(letters) or tuple(factors) in monomials:
            return None
        monomials.add(tuple(factors))
        has_coefficient |= isinstance(nodes[0], Slot) and bool(factors)
        term = reduce(lambda a, b: Call("*", (a, b)), factors, first or Number(1))
        tree = Call("+" if sign == "+" else "-", (tree, term))
    are_unknowns = all((letter.children or (letter,))[0] in _UNKNOWNS for letter in symbols)
    if not slots or not symbols or not (are_unknowns or (has_coefficient and len(terms) > 1)):
        return None
    spelt = tuple((name.id, 1.0, mathml_of(letter)) for letter, name in symbols.items())
    return Slot(slots[0].name, expression=Expression(tree, spelt, numbers="shown"))


def _value(node: MathNode, slots: list[Slot]) -> Node | None:
    match node:
        case Slot(name, index, is_plain=True):
            slots.append(node)
            return Name(name) if index is None else Call("index", (Name(name), Number(index)))
        case Element("mn", text=text) if text.isascii() and text.isdigit():
            return Number(float(text))
    return None


def _power(node: MathNode, symbols: dict[Element, Name], slots: list[Slot]) -> Node | None:
    match node:
        case Element("msup", (base, exponent)):
            letter, power = _power(base, symbols, slots), _value(exponent, slots)
            return letter and power and Call("^", (letter, power))
        case Element("mi", text=text, attributes=()) | Element("msub", (Element("mi", text=text), Element("mn"))):
            if len(text) == 1 and text.isalpha():
                return symbols.setdefault(node, Name(f"#{len(symbols)}"))
    return None
