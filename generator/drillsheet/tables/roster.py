"""The students of a class, from the list that a campus system or a lecturer keeps."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from drillsheet.decoding import WINDOWS, decode, guess_code_page
from drillsheet.diagnostics import FatalError, Report
from drillsheet.tables.columns import read_columns
from drillsheet.tables.grid import Grid, Line
from drillsheet.tables.layout import Column
from drillsheet.tables.reading import file_bytes, find_in, grids_in
from drillsheet.tables.remarks import Remark, TableError, table_error
from drillsheet.tables.roster_rows import only_students
from drillsheet.tables.table import best_header

MAX_STUDENTS = 5_000

_NAMES = "name fullname vollstaendigername studentname student studentin studierende teilnehmer participant"
# "ID" comes last: in a list from Canvas or Moodle, it is that system's own number.
_IDS = (
    "matrikelnummer matrikelnr matrnr matrikel mtknr studentid studentnumber studentno sisuserid idnumber idnummer id"
)
LAYOUT = (
    Column("name", "text", _NAMES.split()),
    Column("first", "text", ["vorname", "vornamen", "firstname", "givenname", "forename", "first"]),
    Column("last", "text", ["nachname", "familienname", "lastname", "surname", "familyname", "last"]),
    Column("id", "text", _IDS.split()),
)
_SHORTENED_ID = re.compile(r"\d(?:[.,]\d+E\+?|E\+)\d+|#+", re.IGNORECASE)
# A lost letter, or UTF-8 that was once read as Windows-1252.
_GARBLED = re.compile("\ufffd|\\w\\?|\\?\\w|[ÃÅÄ][\xa1-\xbfŸœ–„‚™]")
_UNCOMMON = re.compile(r"[^\x00-\x7fäöüÄÖÜé]")


class Student(Struct, frozen=True):
    """`name` or `id` may be empty. Both are the user's text, and must not be used as a path or as markup.

    `row` is the student's row in the roster's file, counted from 1 as a spreadsheet does. A workbook has a `worksheet`.
    """

    name: str
    id: str = ""
    row: int = 0
    worksheet: str | None = None


def read_roster(path: Path, report: Report) -> tuple[Student, ...]:
    """The students in the file's order. Notes go to `report` as warnings; an error raises `FatalError`."""
    try:
        students, notes = _read(path)
    except TableError as error:
        raise FatalError(remark.in_file(str(path)) for remark in error.remarks) from None
    report.diagnostics.extend(note.in_file(str(path), warning=True) for note in notes)
    return students


def _read(path: Path) -> tuple[tuple[Student, ...], list[Remark]]:
    grid, notes = roster_grid(file_bytes(path))
    grid, left_out = only_students(grid, LAYOUT)
    table = find_in([grid], LAYOUT)
    if len(table.rows) > MAX_STUDENTS:
        raise table_error("too_many_students", limit=MAX_STUDENTS)
    columns = read_columns(table, LAYOUT)
    names = _full_names(*(columns.texts[name] for name in ("name", "first", "last")))
    students = tuple(
        Student(name, plain_id(number), row, grid.sheet)
        for name, number, row in zip(names, columns.texts["id"], columns.rows, strict=True)
    )
    return students, [*notes, *table.notes, *left_out, *_check(students)]


def roster_grid(data: bytes) -> tuple[Grid, list[Remark]]:
    """The cells of the text file, or of the first worksheet that has a roster's header."""
    guesses: list[str] = []

    def decoder(data: bytes) -> str:
        guesses.append(encoding := guess_code_page(data))
        return decode(data, encoding or WINDOWS)

    grids = grids_in(data, LAYOUT, decoder)
    if not grids:
        raise table_error("empty")
    grid = max(grids, key=lambda grid: any(best_header(grid.lines, LAYOUT)[0]))
    notes = [Remark("sheet_taken", {"name": grid.sheet or ""})] if len(grids) > 1 else []
    if len(grids) == 1 and _is_bare_list(grid):
        notes.append(Remark("names_only", {"text": grid.lines[0].cells[0]}, grid.lines[0].number))
        grid = replace(grid, lines=[Line(0, ["name"]), *grid.lines])
    if any(guesses):
        cells = ((line.number, cell) for line in grid.lines for cell in line.cells if not cell.isascii())
        # Prefer a cell with a letter that depends on the guess.
        row, cell = max(cells, key=lambda found: bool(_UNCOMMON.search(found[1])), default=(0, ""))
        notes.append(Remark("code_page", {"name": guesses[0], "text": cell}, row))
    return grid, notes


def _full_names(names: Sequence[str], firsts: Sequence[str], lasts: Sequence[str]) -> list[str]:
    """Beside a column of first or last names, "Name" is either the other part or the whole name. Most rows decide."""
    parts = [(_words(name), _words(first or last)) for name, first, last in zip(names, firsts, lasts, strict=True)]
    votes = [part < name for name, part in parts if name and part]
    is_whole = 2 * sum(votes) > len(votes)

    def full(name: str, first: str, last: str) -> str:
        if first and last:
            return f"{first} {last}"
        if name and (is_whole or not (first or last)):
            return name
        return f"{first or name} {last or (name if first else '')}".strip()

    return list(map(full, names, firsts, lasts))


def _words(name: str) -> Counter[str]:
    return Counter(name.replace(",", " ").casefold().split())


def plain_id(cell: str) -> str:
    """A program that took IDs for numbers saves 4711.0 or 7.001.001. One that guards leading zeros saves ="0123"."""
    if re.fullmatch(r"[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*", cell):
        return re.sub(r"\D", "", cell)
    return re.sub(r'^(\d+)[.,]00?$|^="(\w+)"$|^\'(\d+)$', r"\1\2\3", cell)


def id_key(student_id: str) -> str:
    """What to compare IDs by, since a spreadsheet drops leading zeros."""
    return student_id.lstrip("0").casefold() or student_id


def _check(students: Sequence[Student]) -> list[Remark]:
    """Returns the warnings, or raises the errors."""
    rows_by_student: dict[str, int] = {}
    errors: list[Remark] = []
    notes: list[Remark] = []
    most_have_ids = 2 * sum(bool(student.id) for student in students) > len(students)
    for student in students:
        earlier = rows_by_student.setdefault(student.id or student.name, student.row)
        if not student.name and not student.id:
            errors.append(Remark("no_student", row=student.row))
        elif _SHORTENED_ID.fullmatch(student.id):
            errors.append(Remark("id_shortened", {"text": student.id}, student.row))
        elif earlier != student.row:
            twice = Remark("student_twice", {"text": student.id or student.name, "first": str(earlier)}, student.row)
            (errors if student.id else notes).append(twice)
        elif most_have_ids and not student.id:
            notes.append(Remark("no_id", {"text": student.name}, student.row))
        if _GARBLED.search(student.name):
            notes.append(Remark("name_garbled", {"text": student.name}, student.row))
    if errors:
        raise TableError(errors)
    return notes


def _is_bare_list(grid: Grid) -> bool:
    one_column = all(len(line.cells) == 1 and ";" not in line.cells[0] for line in grid.lines)
    return bool(grid.lines) and one_column and not any(best_header(grid.lines, LAYOUT)[0])
