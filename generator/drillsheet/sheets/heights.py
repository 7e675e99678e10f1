"""Estimates how many lines a text takes at most. Measuring in Typst is slow, so only tall questions are measured."""

from collections.abc import Iterable, Sequence

from drillsheet.document import nodes
from drillsheet.document.breaks import width
from drillsheet.document.nodes import Filling, Inlines, Node
from drillsheet.values.value import cells

LINES_PER_CM = 2.1
_LINE_LENGTH = 70
_FORMULA_LENGTH = 40
_PIXELS_PER_LINE = 19
_UNKNOWN = 100


def lines_of_text(text: Iterable[Node], filling: Filling) -> float:
    return sum(_lines(node, filling) for node in text)


def _lines(node: Node, filling: Filling) -> float:
    match node:
        case str():
            return len(node) / _LINE_LENGTH
        case nodes.Slot():
            return max(len(str(filling.shown[node.name].value)), 12) / _LINE_LENGTH
        case nodes.Paragraph() | nodes.Heading():
            return 1.2 + lines_of_text(node.children, filling)
        case nodes.Emphasis() | nodes.Link():
            return lines_of_text(node.children, filling)
        case nodes.Math() if not node.display:
            return 1.5 * width(node.children) / _LINE_LENGTH
        case nodes.Math():
            return 3 * (1 + width(node.children) // _FORMULA_LENGTH)
        case nodes.Step():
            return sum(3 * (1 + width(row.children) // _FORMULA_LENGTH) for row in node.rows[1:])
        case nodes.ValueTable():
            lists = (filling.shown[column.name].value for column in node.columns)
            return 5 + 1.5 * max(len(cells(value)) for value in lists)
        case nodes.Table():
            return 3 + sum(_lines_of_row(row, filling) for row in (node.header, *node.rows))
        case nodes.Items():
            return sum(0.5 + 1.2 * lines_of_text(item, filling) for item in node.items)
        case nodes.When():
            return lines_of_text(node.yes if filling.shown[node.name].value else node.no, filling)
        case nodes.Code():
            return 1.5 * len(node.text) / _LINE_LENGTH
        case nodes.CodeBlock():
            return 2 + sum(1 + 1.5 * len(line) // _LINE_LENGTH for line in node.text.split("\n"))
        case nodes.LineBreak():
            return 1
        case nodes.Download():
            return 3
        case nodes.Figure():
            return 2 + node.height() / _PIXELS_PER_LINE
    return _UNKNOWN


def _lines_of_row(row: Sequence[Inlines], filling: Filling) -> float:
    """Assumes the worst case, in which the fullest cell gets only an equal share of the width."""
    return 1.5 + len(row) * max(lines_of_text(cell, filling) for cell in row) // 1
