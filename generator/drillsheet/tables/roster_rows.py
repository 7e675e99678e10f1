"""Leaves out the rows of a roster that name no student: markers of campus systems, headings, counts and dates."""

import re
from collections.abc import Sequence

from msgspec.structs import replace

from drillsheet.tables.grid import Grid, Line
from drillsheet.tables.layout import Layout, header_key, match_headers
from drillsheet.tables.remarks import Remark
from drillsheet.tables.table import best_header
from drillsheet.tables.totals import TOTAL_WORDS

_PEOPLE = r"teilnehme\S*|studierende\w*|student\w*|participants?|personen|people|anmeldungen|einträge|entries"
_COUNT_WORDS = rf"{TOTAL_WORDS}|anzahl|gesamtzahl|count|number of"
_COUNT = re.compile(
    rf"(?:{_COUNT_WORDS})(?: (?:der )?(?:{_PEOPLE}))?[ :=]*\d+(?: .*)?|(?:{_PEOPLE}|{_COUNT_WORDS}) ?:[ \d]*"
    rf"|(?:{_PEOPLE}) (?:{_COUNT_WORDS})[ :=]*\d+|\d+ (?:{_PEOPLE})(?: .*)?",
    re.IGNORECASE,
)
_GROUPS = r"\w*gruppe|(?:\w+ )?group|tutori(?:um|al)|übung|section|kurs|klasse|class|raum|room|hörsaal|team|lab"
_HEADING = re.compile(
    rf"\W*(?:(?:{_GROUPS})(?: ?:.*| [A-Z](?:\W.*)?| [IVX]+\b.*| ?\S*\d.*)|warteliste|nachrücker|wait(?:ing )?list)\W*"
    r"|(?:stand|datum|date|seite|page|erstellt|gedruckt|printed|exported|generated|created)\b[ :a-z]*\d.*"
    r"|(?:gesamt)?durchschnitt|mittelwert|(?:overall )?average|points possible|mögliche punkte|[-=_*–— ]{3,}",
    re.IGNORECASE,
)
_TEST_STUDENTS = ("studenttest", "teststudent", "testteilnehmer", "teilnehmertest", "testkursteilnehmer")


def only_students(grid: Grid, layout: Layout) -> tuple[Grid, list[Remark]]:
    """The header and what is above it stay, and every line keeps its number."""
    lines = _between_his_markers(grid.lines)
    score, start = best_header(lines, layout)
    if not any(score):
        return replace(grid, lines=lines), []
    rows = _Rows(lines[: start + 1], lines[start + 1 :], layout)
    others = rows.without_student()
    notes = [Remark("not_a_student", {"text": _text(line)}, line.number) for line in others]
    numbers = {line.number for line in others}
    return replace(grid, lines=[line for line in lines if line.number not in numbers]), notes


def is_from_canvas(header_keys: Sequence[str]) -> bool:
    return "id" in header_keys and bool({"sisuserid", "sisloginid"} & set(header_keys))


def _between_his_markers(lines: list[Line]) -> list[Line]:
    """The campus system HIS frames its table with two markers. The end marker also stands in the start's row."""
    firsts = [next(filter(None, line.cells), "").lower() for line in lines]
    start = firsts.index("starthissheet") + 1 if "starthissheet" in firsts else 0
    return lines[start : firsts.index("endhissheet", start) if "endhissheet" in firsts[start:] else None]


class _Rows:
    def __init__(self, head: Sequence[Line], lines: Sequence[Line], layout: Layout) -> None:
        self._lines, self._keys = lines, [header_key(cell) for cell in head[-1].cells]
        headers = match_headers(head[-1].cells, layout)
        self._columns = {header.column.name: index for index, header in enumerate(headers) if header.column}
        self._has_heading_above = len(head) > 1 and _is_one_cell(head[-2])
        self._is_canvas = is_from_canvas(self._keys)
        self._has_numbers = 2 * sum(map(self._has_number, lines)) > sum(bool(self._id(line)) for line in lines)

    def without_student(self) -> list[Line]:
        following = [*self._lines[1:], None]
        found = [line for line, after in zip(self._lines, following, strict=False) if self._is_other(line, after)]
        # A list of nothing but "Group 1", "Group 2" asks for one sheet for each group.
        return found if len(found) < len(self._lines) else [line for line in found if not _is_group(line)]

    def _is_other(self, line: Line, after: Line | None) -> bool:
        if self._is_header(line) or self._is_count(line):
            return True
        if self._is_canvas and (not line.cell(self._keys.index("id")) or _is_test(line)):
            return True
        if self._has_number(line) and not (_is_one_cell(line) and " " in self._id(line)):
            return False
        if _HEADING.fullmatch(next(filter(None, line.cells))[:200]) and not self._is_named(line):
            return True
        if not _is_one_cell(line):
            return False
        if self._has_heading_above and after and self._is_header(after):
            return True
        # Where the others have a number, a lone text in that column is a heading.
        return _text(line).endswith(":") or (self._has_numbers and bool(self._id(line)) and not _is_id(self._id(line)))

    def _is_header(self, line: Line) -> bool:
        return all(header_key(line.cell(index)) == self._keys[index] for index in self._columns.values())

    def _is_count(self, line: Line) -> bool:
        """Sum is also a surname, so the number must be one that the rows could add up to."""
        if not _COUNT.fullmatch(_text(line)):
            return False
        return not self._id(line).isdecimal() or float(self._id(line)) < len(self._lines)

    def _is_named(self, line: Line) -> bool:
        """Whether the row has a name, apart from its first text."""
        first = next(index for index, cell in enumerate(line.cells) if cell)
        return any(line.cell(index) for name, index in self._columns.items() if name != "id" and index != first)

    def _id(self, line: Line) -> str:
        return line.cell(self._columns["id"]) if "id" in self._columns else ""

    def _has_number(self, line: Line) -> bool:
        return bool(re.search(r"\d", self._id(line)))


def _is_id(cell: str) -> bool:
    return bool(re.fullmatch(r"\S*\d\S*|[\d ]+", cell))


def _is_group(line: Line) -> bool:
    return bool(re.match(_GROUPS, _text(line), re.IGNORECASE))


def _is_test(line: Line) -> bool:
    return any(header_key(cell) in _TEST_STUDENTS for cell in line.cells)


def _is_one_cell(line: Line) -> bool:
    return sum(map(bool, line.cells)) == 1


def _text(line: Line) -> str:
    return " ".join(filter(None, line.cells))[:200]
