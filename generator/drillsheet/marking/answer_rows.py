"""Finds the header of an answer table, and the sheet that each row is about."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from msgspec import Struct

from drillsheet.bank.yaml.nodes import quote
from drillsheet.diagnostics import FatalError, InputError, Place, Report
from drillsheet.marking.entries import Owner
from drillsheet.tables import roster
from drillsheet.tables.delimited import unguard
from drillsheet.tables.grid import Grid, Line
from drillsheet.tables.layout import Column, match_headers
from drillsheet.tables.reading import file_grids
from drillsheet.tables.remarks import TableError, table_error
from drillsheet.tables.table import best_header

_LABEL = r"(?:question|aufgabe|frage|[qaf])? ?([0-9]+)(?:[.,]0+)?[ .]?([a-z]{0,3})\)?$"
_SHEET = ["sheet", "sheetnumber", "sheetno", "copy", "exemplar", "blatt", "bogen"]
_LAYOUT = (Column("sheet", "text", _SHEET), Column("label", "text", pattern=_LABEL), *roster.LAYOUT)


class Row(Struct, frozen=True):
    """`owner` is the sheet's student. A row cannot replace a printed name, or a marker's. `cells` is by label."""

    place: Place
    owner: Owner
    cells: Mapping[str, str]


def read_rows(path: Path, labels: Sequence[str], owners: Sequence[Owner], report: Report) -> list[Row]:
    """`owners` has the student of each sheet. A row with an error is reported and left out."""
    grid = _grid(path, report)
    score, start = best_header(grid.lines, _LAYOUT)
    top = grid.lines[start]
    columns = _columns(top, grid.lines[start + 1 :], labels, Place(str(path), top.number), report) if any(score) else {}
    if not columns.keys() & {"sheet", "id"} or not columns.keys() & set(labels):
        cause = f"the table needs a column 'sheet' or 'student_id', and one for each part, such as '{labels[0]}'"
        report.error(Place(str(path), top.number), f"{cause}; start from answers.csv")
    report.raise_if_failed()
    rows: dict[int, Row] = {}
    class_list = _ClassList(owners)
    for line in (line for line in grid.lines[start + 1 :] if line.cells != top.cells):
        with report.catching(place := Place(str(path), line.number)):
            cells = {name: unguard(line.cell(index)) for name, index in columns.items()}
            answers = {label: cells[label] for label in labels if label in cells}
            if grid.sheet is None:
                _check_width(line, top, any(answers.values()), place, report)
            owner = class_list.owner_of(cells)
            if earlier := rows.get(owner.sheet):
                raise InputError(f"sheet {owner.sheet} is also in row {earlier.place.line}", hint="keep one of them")
            rows[owner.sheet] = Row(place, owner, answers)
    return list(rows.values())


def _grid(path: Path, report: Report) -> Grid:
    try:
        grids = [grid for grid in file_grids(path, _LAYOUT) if grid.lines]
        if not grids:
            raise table_error("empty")
    except TableError as error:
        raise FatalError(remark.in_file(str(path)) for remark in error.remarks) from None
    grid = max(grids, key=lambda grid: (not grid.is_hidden, best_header(grid.lines, _LAYOUT)[0]))
    if len(grids) > 1:
        report.warn(Place(str(path)), f"only the worksheet {quote(grid.sheet or '')} is read")
    return grid


def _columns(top: Line, lines: Sequence[Line], labels: Sequence[str], place: Place, report: Report) -> dict[str, int]:
    """The index of each column, by its label or its name in the layout."""
    columns: dict[str, int] = {}
    for index, header in enumerate(match_headers(top.cells, _LAYOUT)):
        found = re.match(_LABEL, header.text.lower())
        name = f"{int(found[1])}{found[2]}" if found else header.column.name if header.column else ""
        if found and name not in labels:
            report.error(place, f"the exam has no part {quote(header.text)}; its parts are {', '.join(labels)}")
        elif name in columns:
            report.error(place, f"the column {quote(header.text)} is there twice; keep one of them")
        elif name and name != "label":
            columns[name] = index
        elif any(line.cell(index) for line in lines):
            what = f"the column {quote(header.text)}" if header.text else f"column {index + 1}, which has no header,"
            report.warn(place, f"{what} is not read")
    return columns


def _check_width(line: Line, top: Line, has_answers: bool, place: Place, report: Report) -> None:
    if len(line.cells) > len(top.cells) or (not top.cells[-1] and line.cell(len(top.cells) - 1)):
        raise InputError("this row has more cells than the header", hint="put quotes around a cell such as 4,8")
    if has_answers and len(line.cells) < len(top.cells) and top.cells[-1]:
        report.warn(place, "this row has fewer cells than the header; check that each answer is in its column")


class _ClassList:
    def __init__(self, owners: Sequence[Owner]) -> None:
        self._owners = owners
        self._by_id: dict[str, list[Owner]] = {}
        for owner in owners:
            self._by_id.setdefault(roster.id_key(owner.student_id), []).append(owner)
        self._names = {owner.name for owner in owners if owner.name}

    def owner_of(self, cells: Mapping[str, str]) -> Owner:
        number, student_id = cells.get("sheet", ""), roster.plain_id(cells.get("id", ""))
        name = " ".join(filter(None, (cells.get(part) for part in ("first", "name", "last"))))
        if not number:
            return self._owners[self._sheet_with(student_id) - 1]
        found = re.fullmatch(r"(?:sheet[- ])?0*([0-9]{1,9})(?:[.,]0+)?", number)
        if not found or not 1 <= int(found[1]) <= len(self._owners):
            raise InputError(f"there is no sheet {quote(number)}", hint=f"they run from 1 to {len(self._owners)}")
        known = self._owners[int(found[1]) - 1]
        if known.source == "table" or not (known.name or known.student_id):
            return Owner(known.sheet, name or known.name, student_id or known.student_id, "table")
        is_other_id = student_id and known.student_id and roster.id_key(student_id) != roster.id_key(known.student_id)
        if is_other_id or (known.name and name != known.name and name in self._names):
            whose, named = (
                quote(" ".join(one).strip()) for one in ((known.name, known.student_id), (name, student_id))
            )
            raise InputError(f"sheet {known.sheet} is that of {whose}, not of {named}", hint="correct the row")
        return known

    def _sheet_with(self, student_id: str) -> int:
        if not student_id:
            raise InputError("this row names no sheet and no student ID")
        alike = self._by_id.get(roster.id_key(student_id), [])
        found = [one for one in alike if one.student_id == student_id] or alike
        if len(found) != 1:
            cause = f"{'more than one sheet' if found else 'no sheet'} has the student ID {quote(student_id)}"
            raise InputError(cause, hint="give its number in a column 'sheet'")
        return found[0].sheet
