"""A workbook stores 5 % as 0.05. An option must read as its author saw it."""

import re
import warnings
from collections.abc import Iterator, Mapping
from decimal import ROUND_HALF_UP, Decimal
from itertools import chain
from pathlib import Path

from msgspec.structs import replace

from drillsheet.diagnostics import InputError
from drillsheet.imports.draft import written
from drillsheet.tables.grid import MAX_COLUMNS, Grid

# Number formats, by the number of the row and the index of the column.
Formats = Mapping[tuple[int, int], str]

_FIXED = re.compile(r"0(?:\.(0{1,9}))?(?:\\? )?(%?)")


def as_shown(grid: Grid, path: Path) -> tuple[Grid, Formats]:
    """Applies the formats for percentages and fixed decimals to the grid. Also returns the other formats."""
    if not grid.sheet:
        return grid, {}
    cells, unread = {line.number: list(line.cells) for line in grid.lines}, {}
    for row, at, stored, form in _not_texts(path, grid.sheet, max(cells)):
        if at >= len(cells.get(row, ())):
            continue
        if isinstance(stored, int | float) and form in ("General", "@"):
            cells[row][at] = written(Decimal(f"{stored:.15g}"))
        elif isinstance(stored, int | float) and abs(stored) < 1e15 and (fixed := _FIXED.fullmatch(form)):
            value, last = Decimal(f"{stored:.15g}") * (100 if fixed[2] else 1), Decimal(10) ** -len(fixed[1] or "")
            cells[row][at] = f"{value.quantize(last, ROUND_HALF_UP):f} {fixed[2]}".strip()
        else:
            unread[row, at] = form
    return replace(grid, lines=[replace(line, cells=cells[line.number]) for line in grid.lines]), unread


def _not_texts(path: Path, name: str, last_row: int) -> Iterator[tuple[int, int, object, str]]:
    from openpyxl import load_workbook

    try:
        # openpyxl warns of each feature that it would lose on saving.
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            sheet = load_workbook(file, read_only=True, data_only=True, keep_links=False)[name]
            for cell in chain.from_iterable(sheet.iter_rows(max_row=last_row, max_col=MAX_COLUMNS)):
                if cell.value is not None and not isinstance(cell.value, str | bool):
                    yield cell.row, cell.column - 1, cell.value, cell.number_format
    except (AttributeError, LookupError, OSError, SyntaxError, TypeError, ValueError):
        raise InputError(
            "the formats of the workbook's cells cannot be read", hint="save it again, or as CSV"
        ) from None
