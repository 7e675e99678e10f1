"""Finds values outside maths that would read as one number with their neighbour."""

from collections.abc import Iterator
from itertools import pairwise

from drillsheet.document.nodes import Document, Emphasis, Inline, Inlines, Paragraph, Slot, Table, walk


def joined_values(document: Document) -> Iterator[str]:
    """Their names. Unlike in maths, no dot is put between them, since an author may mean to join digits."""
    for line in _lines(document):
        for left, right in pairwise(line):
            if isinstance(right, Slot) and not right.is_text and _ends_in_a_number(left):
                yield right.name
            elif isinstance(left, Slot) and left.is_plain and isinstance(right, str) and right[:1].isdecimal():
                yield left.name


def _lines(document: Document) -> Iterator[Inlines]:
    for node in walk(document):
        if isinstance(node, Paragraph | Emphasis):
            yield node.children
        elif isinstance(node, Table):
            yield from (cell for row in node.rows for cell in row)


def _ends_in_a_number(inline: Inline) -> bool:
    if isinstance(inline, Slot):
        return not inline.is_text
    return isinstance(inline, str) and inline[-1:].isdecimal()
