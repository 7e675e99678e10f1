"""Matrices and complex numbers as a bank writes them. Each is read into a flat sequence that knows its shape."""

from decimal import Decimal
from typing import Annotated

from drillsheet.bank.schema import scalars
from drillsheet.bank.schema.validators import InvalidValue, Json, ReadContext, list_json, read_with, ref
from drillsheet.bank.yaml.nodes import Fields, Items, Node
from drillsheet.values.value import MAX_SIDE

MAX_SIZE = 100_000


class Matrix(tuple[Decimal, ...]):
    """The entries, row by row."""

    shape: tuple[int, int]


class ComplexParts(tuple[Decimal, ...]):
    """The real and the imaginary part."""


class MatrixSize(int):
    """The number of entries."""

    shape: tuple[int, int]


def matrix_shape(written: object) -> tuple[int, int] | None:
    return written.shape if isinstance(written, Matrix | MatrixSize) else None


def read_entries(node: Node) -> Decimal | tuple[Decimal, ...]:
    """A number, a list, or a matrix as a list of rows."""
    if not (isinstance(node, Items) and node and isinstance(node[0], Items)):
        return scalars.read_numbers(node)
    rows = [row for row in map(scalars.read_numbers, node) if isinstance(row, tuple)]
    if len(rows) < len(node) or len(set(map(len, rows))) > 1:
        raise InvalidValue("has rows of unequal length", "write a matrix as in [[1, 2], [3, 4]]", node.place)
    matrix = Matrix(entry for row in rows for entry in row)
    matrix.shape = _limited(len(rows), len(rows[0]))
    return matrix


def read_complex_parts(node: Fields) -> ComplexParts:
    if node.keys() != {"re", "im"}:
        raise InvalidValue("needs the two keys 're' and 'im', and no others")
    return ComplexParts(scalars.read_number(node[part]) for part in ("re", "im"))


def _read_size(node: Node, _: ReadContext) -> int:
    if not isinstance(node, Items):
        return scalars.read_whole(node, 1, MAX_SIZE)
    if len(node) != 2:
        raise InvalidValue("must be a length, or the rows and columns of a matrix", "write 'size: 3' or 'size: [2, 3]'")
    rows, columns = (scalars.read_whole(side, 1, MAX_SIZE) for side in node)
    size = MatrixSize(rows * columns)
    size.shape = _limited(rows, columns)
    return size


def _limited(rows: int, columns: int) -> tuple[int, int]:
    if min(rows, columns) > MAX_SIDE:
        raise InvalidValue(f"is a {rows}×{columns} matrix, but the limit for its shorter side is {MAX_SIDE}")
    return rows, columns


MATRIX_JSON: Json = list_json(list_json(ref("Number")))
COMPLEX_JSON: Json = {
    "type": "object",
    "properties": {"re": ref("Number"), "im": ref("Number")},
    "required": ["re", "im"],
    "additionalProperties": False,
}
_COUNT_JSON = scalars.whole_json(1, MAX_SIZE)

Size = Annotated[
    int, read_with(_read_size, {"anyOf": [_COUNT_JSON, list_json(_COUNT_JSON) | {"minItems": 2, "maxItems": 2}]})
]
Entries = Annotated[
    Decimal | tuple[Decimal, ...],
    read_with(lambda node, _: read_entries(node), {"anyOf": [scalars.NUMBERS_JSON, MATRIX_JSON]}),
]
