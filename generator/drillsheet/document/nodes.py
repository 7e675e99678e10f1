"""A text as a tree. It is built once for all variants; a `Filling` supplies the numbers of one."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:
    from drillsheet.document.diagram import Diagram
    from drillsheet.document.plot import Plot
    from drillsheet.numbers.formatting import NumberStyle
    from drillsheet.numbers.units import Unit

Scalar: TypeAlias = float | bool | str


@dataclass(frozen=True, slots=True)
class Shown:
    """A value in its declared unit. Without `digits` it is shown exactly."""

    value: Scalar | tuple[Scalar, ...]
    unit: Unit
    digits: int | None = None


@dataclass(frozen=True, slots=True)
class Filling:
    """One variant's values by name, and the language to show them in."""

    shown: Mapping[str, Shown]
    style: NumberStyle
    words: Mapping[str, str]


@dataclass(frozen=True, slots=True)
class Slot:
    """The place of a value: of one item if there is an `index`, converted if there is a `unit`.

    A `bare` slot leaves the unit out. `brackets` says where the value stands, as in `quantity_mathml`.
    `digits` is for an exact value that the conversion makes long, if that needs more than usual.
    """

    name: str
    index: int | None = None
    unit: Unit | None = None
    bare: bool = False
    brackets: str = ""
    digits: int | None = None


@dataclass(frozen=True, slots=True)
class Constant:
    """A number in a formula that is the same in every variant, but takes the language's decimal mark."""

    value: float
    unit: Unit
    brackets: str = ""


@dataclass(frozen=True, slots=True)
class Element:
    """A MathML element. A token (mi, mn, mo, mtext) has `text`, any other has `children`."""

    tag: str
    children: tuple[MathNode, ...] = ()
    text: str = ""
    attributes: tuple[tuple[str, str], ...] = ()
    _hash: int = field(default=0, init=False, repr=False, compare=False)

    def __hash__(self) -> int:
        """Kept, since the writers look up what they have made of each branch of a formula."""
        if not self._hash:
            object.__setattr__(self, "_hash", hash((self.tag, self.children, self.text, self.attributes)))
        return self._hash

    def get(self, attribute: str) -> str:
        return next((value for name, value in self.attributes if name == attribute), "")


MathNode: TypeAlias = Element | Slot | Constant


@lru_cache(maxsize=8192)
def is_fixed(node: MathNode) -> bool:
    """Whether it is the same in every variant and language."""
    return isinstance(node, Element) and all(map(is_fixed, node.children))


@dataclass(frozen=True, slots=True)
class Math:
    """A formula: part of a line, or with `display` a block of its own."""

    children: tuple[MathNode, ...]
    display: bool = False


@dataclass(frozen=True, slots=True)
class Emphasis:
    children: Inlines
    strong: bool = False


@dataclass(frozen=True, slots=True)
class Code:
    text: str


@dataclass(frozen=True, slots=True)
class Link:
    children: Inlines
    target: str


@dataclass(frozen=True, slots=True)
class Image:
    """`source` is the address as the author wrote it, `file` what it resolved to."""

    source: str
    file: Path
    description: str


@dataclass(frozen=True, slots=True)
class LineBreak:
    pass


Inline: TypeAlias = str | Slot | Math | Emphasis | Code | Link | Image | LineBreak
Inlines: TypeAlias = tuple[Inline, ...]


@dataclass(frozen=True, slots=True)
class Paragraph:
    children: Inlines


@dataclass(frozen=True, slots=True)
class Heading:
    children: Inlines


@dataclass(frozen=True, slots=True)
class Items:
    """A list: numbered from `start`, or with bullets."""

    items: tuple[Document, ...]
    start: int | None = None


@dataclass(frozen=True, slots=True)
class Quote:
    blocks: Document


@dataclass(frozen=True, slots=True)
class CodeBlock:
    text: str


@dataclass(frozen=True, slots=True)
class Divider:
    pass


@dataclass(frozen=True, slots=True)
class Table:
    """A table that the author wrote out. Each column is aligned "left", "center" or "right"."""

    header: tuple[Inlines, ...]
    rows: tuple[tuple[Inlines, ...], ...]
    alignments: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Column:
    """The list `name` as a column. Its unit is added to the header when the table is shown."""

    header: Inlines
    name: str


@dataclass(frozen=True, slots=True)
class ValueTable:
    """As many rows as the longest of its lists has items in this variant."""

    columns: tuple[Column, ...]


@dataclass(frozen=True, slots=True)
class Step:
    """The sides of a chain of equations, shown with "=" between them."""

    rows: tuple[Math, ...]


@dataclass(frozen=True, slots=True)
class When:
    """One of two texts, by the truth value `name`."""

    name: str
    yes: Document
    no: Document


Block: TypeAlias = (
    "Paragraph | Heading | Items | Quote | CodeBlock | Divider | Table | ValueTable | Math | Step | When"
    " | Diagram | Plot"
)
Document: TypeAlias = tuple[Block, ...]
Node: TypeAlias = "Block | Inline | MathNode | Column"


def paragraph(*children: Inline) -> Document:
    return (Paragraph(children),)


def walk(nodes: tuple[Node, ...]) -> Iterator[Node]:
    """These nodes and all within them, in reading order. A figure counts as one node."""
    for node in nodes:
        yield node
        match node:
            case Paragraph() | Heading() | Emphasis() | Link() | Math() | Element():
                yield from walk(node.children)
            case Items():
                for item in node.items:
                    yield from walk(item)
            case Quote():
                yield from walk(node.blocks)
            case Table():
                for row in (node.header, *node.rows):
                    for cell in row:
                        yield from walk(cell)
            case ValueTable():
                yield from walk(node.columns)
            case Column():
                yield from walk(node.header)
            case Step():
                yield from walk(node.rows)
            case When():
                yield from walk(node.yes + node.no)


def images(document: Document) -> list[Image]:
    return [node for node in walk(document) if isinstance(node, Image)]
