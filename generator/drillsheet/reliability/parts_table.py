"""Recognises what a parts list shows only by its cells: designators, section rows, and columns that are products."""

import math
import re
from itertools import product

from msgspec.structs import replace

from drillsheet.tables.grid import Line
from drillsheet.tables.layout import IGNORE, Header, Layout, assigned, covered, header_key, match_headers, spelled_out
from drillsheet.tables.numerals import split_numeral
from drillsheet.tables.remarks import Remark
from drillsheet.tables.table import Table
from drillsheet.values.units import UNITS

_DESIGNATOR = re.compile(r"[A-Z]{1,6}\$?[0-9]{1,4}(?:$|[,; _-])")
_TOTAL = re.compile("total|ges|prod|sum")
_RATE = re.compile("fit|rate|lambda")
_FACTOR_LETTERS = {
    "temp": "t",
    "span": "u",
    "volt": "u",
    "qual": "q",
    "umge": "e",
    "envi": "e",
    "stro": "i",
    "curr": "i",
}
# A product that was saved as CSV has only the digits that its cell showed.
_TOLERANCE = 0.01


def interpreted(table: Table, layout: Layout) -> Table:
    """Writes each finding into the table, so that it still holds after the user has edited the cells."""
    table = _with_sections(_with_designators(table, layout), layout)
    return _without_repeated_factors(_without_products(_without_total_factor(table, layout), layout))


def _indices(table: Table, *names: str) -> list[int]:
    return [index for index, header in enumerate(table.headers) if header.column and header.column.name in names]


def _assign(table: Table, layout: Layout, index: int, role: str, note: str = "") -> Table:
    texts = [header.text for header in table.headers]
    notes = [Remark(note, {"name": texts[index]}, table.header_row)] if note else []
    texts[index] = assigned(texts[index], role)
    unclear = [not header.column and not header.is_ignored for header in table.headers]
    headers = match_headers(texts, layout)
    # Matching the headers again must not undo `_mark_unclear` on a factor.
    headers = [
        Header(h.text) if was and h.column and h.column.pattern else h for h, was in zip(headers, unclear, strict=True)
    ]
    return replace(table, headers=headers, notes=[*table.notes, *notes])


def _mark_unclear(table: Table, index: int) -> Table:
    """Unassigns the column, so that the user is asked what it means."""
    return replace(table, headers=[Header(h.text) if at == index else h for at, h in enumerate(table.headers)])


def _with_designators(table: Table, layout: Layout) -> Table:
    """Eagle calls them "Part" or "Parts"."""
    if _indices(table, "designators") or not _indices(table, "value", "footprint"):
        return table
    for index, header in enumerate(table.headers):
        is_named = header_key(header.text) in ("part", "parts", "bauteil", "bauteile", "name")
        if is_named and 2 * sum(bool(_DESIGNATOR.match(row.cells[index])) for row in table.rows) > len(table.rows):
            return _assign(table, layout, index, "designators")
    return table


def _with_sections(table: Table, layout: Layout) -> Table:
    """A row with only a name is the assembly of the rows below it.

    It could also be a part whose numbers were forgotten, so the table must start with such a row.
    """

    def title(row: Line) -> str:
        filled = [(header, cell) for header, cell in zip(table.headers, row.cells, strict=True) if cell]
        header, cell = filled[0]
        is_designator = header.column and header.column.replaces and re.search("[0-9]", cell)
        return cell if len(filled) == 1 and not is_designator and re.match(r"[^\W\d]|[0-9.]+ [^\W\d]{4}", cell) else ""

    if len(table.headers) < 3 or not table.rows or not title(table.rows[0]):
        return table
    titles = [title(row) for row in table.rows]
    if all(titles):
        return table
    headers = list(table.headers)
    if "assembly" not in covered(headers):
        headers += match_headers(["assembly"], layout)
    index = _indices(replace(table, headers=headers), "assembly")[0]
    rows, names = [], []
    for row, name, following in zip(table.rows, titles, [*titles[1:], "end"], strict=True):
        if name and not following:
            names.append(name.removesuffix(":"))
        else:
            cells = [row.cell(at) for at in range(len(headers))]
            cells[index] = cells[index] or (names[-1] if names else "")
            rows.append(Line(row.number, cells))
    note = Remark("sections", {"names": ", ".join(names)}, table.rows[0].number)
    return replace(table, headers=headers, rows=rows, notes=[*table.notes, note])


def _products(table: Table, indices: list[int]) -> list[float]:
    """For each row, the product of these columns. An empty factor is 1; any other cell without a number is NaN."""

    def number(cell: str, index: int) -> float:
        if not cell:
            return 1 if index in factors else math.nan
        digits, rest = split_numeral(cell, table.decimal) or ("nan", "")
        exponent, unit = re.match("[eE][-+]?[0-9]+", rest), table.headers[index].unit
        scale = unit.factor / fit.factor if unit and unit.dimension == fit.dimension else 1
        return float(digits + (exponent[0] if exponent else "")) * scale

    factors, fit = _indices(table, "pi"), UNITS.parse("FIT")
    return [math.prod(number(row.cells[index], index) for index in indices) for row in table.rows]


def _agreement(table: Table, index: int, others: list[int]) -> list[tuple[bool, float]]:
    """For each row that fills this column, whether it is the product of the others, and that product."""
    pairs = zip(table.rows, _products(table, [index]), _products(table, others), strict=True)
    return [(abs(own - value) <= _TOLERANCE * value, value) for row, own, value in pairs if row.cells[index]]


def _without_total_factor(table: Table, layout: Layout) -> Table:
    """A column "π total", and perhaps a bare "π", is the product of the other factors, unless one is missing."""
    for index in _indices(table, "pi"):
        header, others = table.headers[index], [other for other in _indices(table, "pi") if other != index]
        is_total = _TOTAL.search(header_key(header.text))
        if header.is_assigned or not others or not (is_total or header_key(header.text) == "pi"):
            continue
        rows = _agreement(table, index, others)
        if rows and all(agrees for agrees, _ in rows):
            table = _assign(table, layout, index, IGNORE, "product_left_out")
        elif is_total or any(agrees and value != 1 for agrees, value in rows):
            table = _mark_unclear(table, index)
    return table


def _without_products(table: Table, layout: Layout) -> Table:
    """Of two columns of rates, one may be the other times the quantity, the factors, or both."""
    for index, header in enumerate(table.headers):
        rates = _indices(table, "fit")
        is_rate = index in rates or (not header.column and _RATE.search(spelled_out(header.text)))
        others = [other for other in rates if other != index]
        if not is_rate or not others or header.is_assigned or header.is_ignored:
            continue
        quantity, factors = _indices(table, "quantity"), _indices(table, "pi")
        for rate, more in product(others, (quantity + factors, quantity, factors)):
            rows = _agreement(table, index, [rate, *more])
            if more and rows and all(agrees for agrees, _ in rows):
                table = _assign(table, layout, index, IGNORE, "product_left_out")
                break
    return table


def _without_repeated_factors(table: Table) -> Table:
    """A "Temperature factor" beside "π_T" is likely the same factor."""
    keys = {index: header_key(table.headers[index].text) for index in _indices(table, "pi")}
    for index, key in keys.items():
        if key[:4] in _FACTOR_LETTERS and f"pi{_FACTOR_LETTERS[key[:4]]}" in keys.values():
            table = table if table.headers[index].is_assigned else _mark_unclear(table, index)
    return table
