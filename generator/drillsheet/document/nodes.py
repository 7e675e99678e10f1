"""A text as a tree. It is built once for all variants; a `Filling` supplies the numbers of one."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import ClassVar, Literal, TypeAlias

from msgspec import Struct

from drillsheet.formula import tree as trees
from drillsheet.values.formatting import NumberStyle
from drillsheet.values.units import Unit
from drillsheet.values.value import Layout, Value, Words


class Written(Struct, frozen=True):
    """A cell with a notation of its own, such as 1011₂ or a chemical formula. `bare` is how it is typed."""

    text: str
    mathml: str
    bare: str


class Shown(Struct, frozen=True):
    """A value in its declared unit. Without `digits` it is shown exactly. It has at least `decimals` places."""

    value: Value
    unit: Unit
    digits: int | None = None
    layout: Layout = 0
    written: tuple[Written, ...] = ()
    decimals: int | None = None


class Filling(Struct, frozen=True):
    """One variant's values by name, and the language to show them in."""

    shown: Mapping[str, Shown]
    style: NumberStyle
    words: Words


class Expression(Struct, frozen=True):
    """A formula of free variables, which is shown with one variant's numbers put in and tidied.

    `symbols` has each free variable's name, its unit's factor and its MathML, and `unit` is the factor of the result's.
    Numbers are printed as "decimals", as "fractions" where they can be, as fractions only where decimals would not
    end ("plain"), or as they are "shown" elsewhere. A slot shows the terms from `start` to `end`.
    """

    tree: trees.Node
    symbols: tuple[tuple[str, float, str], ...]
    unit: float = 1.0
    numbers: Literal["plain", "fractions", "decimals", "shown"] = "plain"
    start: int = 0
    end: int | None = None

    @property
    def names(self) -> list[str]:
        """The values that it takes. `pi` is among them, since a problem may define it."""
        return [name for name in trees.names(self.tree) if all(name != free for free, _, _ in self.symbols)]

    @property
    def term_count(self) -> int:
        """As written. A variant may have fewer terms, or more where brackets fall away."""
        count, tree = 1, self.tree
        while isinstance(tree, trees.Call) and tree.function in ("+", "-"):
            count, tree = count + 1, tree.arguments[0]
        return count


class Slot(Struct, frozen=True):
    """A placeholder for a value. `index` picks one item of a list, and `unit` converts it.

    A `bare` slot leaves the unit out. `brackets` says where the value stands, as in `quantity_mathml`.
    `digits` overrides the usual number of digits for an exact value that the conversion makes long.
    """

    name: str
    index: int | None = None
    unit: Unit | None = None
    bare: bool = False
    brackets: str = ""
    digits: int | None = None
    is_text: bool = False
    layout: Layout = 0  # that of its value, for the brackets and line breaks around it
    is_maths: bool = False  # a text that holds maths, so that it is shown as a formula
    in_code: bool = False
    is_plain: bool = False  # a single number without a unit, as the coefficient of a polynomial is
    expression: Expression | None = None  # shown in place of the value


class Constant(Struct, frozen=True):
    """A number in a formula that is the same in every variant, but takes the language's decimal mark."""

    value: float
    unit: Unit
    brackets: str = ""


class Element(Struct, frozen=True, cache_hash=True):
    """A MathML element. A token (mi, mn, mo, mtext) has `text`, any other has `children`."""

    tag: str
    children: tuple[MathNode, ...] = ()
    text: str = ""
    attributes: tuple[tuple[str, str], ...] = ()

    def get(self, attribute: str) -> str:
        return next((value for name, value in self.attributes if name == attribute), "")


MathNode: TypeAlias = Element | Slot | Constant


@lru_cache(maxsize=8192)
def is_fixed(node: MathNode) -> bool:
    """Whether it is the same in every variant and language."""
    return isinstance(node, Element) and all(map(is_fixed, node.children))


class Math(Struct, frozen=True):
    """A formula: part of a line, or with `display` a block of its own."""

    children: tuple[MathNode, ...]
    display: bool = False


class Emphasis(Struct, frozen=True):
    children: Inlines
    strong: bool = False


class Code(Struct, frozen=True):
    text: str


class Link(Struct, frozen=True):
    children: Inlines
    target: str


class Image(Struct, frozen=True):
    """`source` is the address as the author wrote it, `file` what it resolved to. `width` is a length in CSS.

    In a problem, `svg` may hold the file with slots, and `spoken` the description with slots. If `picked_by` is set,
    the text in that slot selects one of the `cases`.
    """

    source: str
    file: Path
    description: str
    width: str = ""
    svg: tuple[str | Slot, ...] = ()
    spoken: tuple[str | Slot, ...] = ()
    picked_by: Slot | None = None
    cases: tuple[tuple[str, Image], ...] = ()


class LineBreak(Struct, frozen=True):
    pass


Inline: TypeAlias = str | Slot | Math | Emphasis | Code | Link | Image | LineBreak
Inlines: TypeAlias = tuple[Inline, ...]


class Paragraph(Struct, frozen=True):
    children: Inlines


class Heading(Struct, frozen=True):
    children: Inlines


class Items(Struct, frozen=True):
    """A list: numbered from `start`, or with bullets."""

    items: tuple[Document, ...]
    start: int | None = None


class Quote(Struct, frozen=True):
    blocks: Document


class CodeBlock(Struct, frozen=True):
    """If it holds values, `pieces` has its text split around them."""

    text: str
    pieces: tuple[str | Slot, ...] = ()


class Divider(Struct, frozen=True):
    pass


class Table(Struct, frozen=True):
    """A table that the author wrote out. Each column is aligned "left", "center" or "right"."""

    header: tuple[Inlines, ...]
    rows: tuple[tuple[Inlines, ...], ...]
    alignments: tuple[str, ...]


class Column(Struct, frozen=True):
    """The list `name` as a column. Its unit is added to the header when the table is shown."""

    header: Inlines
    name: str


class ValueTable(Struct, frozen=True):
    """As many rows as the longest of its lists has items in this variant."""

    columns: tuple[Column, ...]


class Download(Struct, frozen=True):
    """A link to this variant's lists as a CSV file."""

    bundle: ClassVar[str] = "statistics"

    file: str
    names: tuple[str, ...]


class Step(Struct, frozen=True):
    """The sides of a chain of equations, shown with "=" between them."""

    rows: tuple[Math, ...]


class When(Struct, frozen=True):
    """One of two texts, chosen by the boolean `name`."""

    name: str
    yes: Document
    no: Document


class Figure(Struct, frozen=True):
    """What a writer needs of a drawing. Each kind is a subclass in figures/.

    One that has `names` is drawn again in the browser: its fields travel as JSON in the attribute `data-<kind>`.
    """

    kind: ClassVar[str]
    bundle: ClassVar[str] = ""  # The script that draws it again, unless every page can.

    @property
    def names(self) -> tuple[str, ...]:
        """The values that it shows."""
        return ()

    @abstractmethod
    def svg(self, filling: Filling, standalone: bool = False) -> str:
        """A `standalone` SVG needs no page or style sheet around it."""

    @abstractmethod
    def text(self, filling: Filling) -> str:
        """A description for screen readers and the terminal."""

    @abstractmethod
    def height(self) -> float:
        """In pixels, for planning page breaks. If it differs between variants, a generous estimate."""


Block: TypeAlias = (
    Paragraph
    | Heading
    | Items
    | Quote
    | CodeBlock
    | Divider
    | Table
    | ValueTable
    | Math
    | Step
    | When
    | Figure
    | Download
)
Document: TypeAlias = tuple[Block, ...]
Node: TypeAlias = Block | Inline | MathNode | Column


def paragraph(*children: Inline) -> Document:
    return (Paragraph(children),)


def walk(nodes: tuple[Node, ...]) -> Iterator[Node]:
    """These nodes and all within them, in reading order. A figure counts as one node."""
    waiting = list(reversed(nodes))
    while waiting:
        yield (node := waiting.pop())
        waiting += _within(node)[::-1]


def _within(node: Node) -> Sequence[Node]:
    match node:
        case str() | Slot():
            return ()
        case Element() | Math() | Paragraph() | Emphasis() | Heading() | Link():
            return node.children
        case Items():
            return [block for item in node.items for block in item]
        case CodeBlock():
            return node.pieces
        case Quote():
            return node.blocks
        case Table():
            return [inline for row in (node.header, *node.rows) for cell in row for inline in cell]
        case ValueTable():
            return node.columns
        case Column():
            return node.header
        case Step():
            return node.rows
        case When():
            return node.yes + node.no
        case Image():
            slots = (one for one in (node.picked_by, *node.svg, *node.spoken) if isinstance(one, Slot))
            return (*slots, *(image for _, image in node.cases))
    return ()


def names_in(nodes: tuple[Node, ...]) -> Iterator[str]:
    """The values on which these nodes depend."""
    for node in walk(nodes):
        if isinstance(node, Slot) and node.expression:
            yield from node.expression.names
        elif isinstance(node, Slot | Column | When):
            yield node.name
        elif isinstance(node, Figure | Download):
            yield from node.names


def is_varying_figure(block: Block) -> bool:
    return isinstance(block, Figure) and bool(block.names)


def images(document: Document) -> list[Image]:
    return [node for node in walk(document) if isinstance(node, Image)]
