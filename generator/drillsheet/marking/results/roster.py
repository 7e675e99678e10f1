"""The roster's own file with the results filled in, for uploading to the system that it came from."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from drillsheet.assessment.points import hundredths
from drillsheet.bank.course.locales import Locale
from drillsheet.diagnostics import InputError, Place, Report
from drillsheet.marking.marks import StudentMarks
from drillsheet.marking.record import Record
from drillsheet.marking.student_ids import id_key_for
from drillsheet.tables.filling import Cells, with_cells
from drillsheet.tables.grid import Grid, Line
from drillsheet.tables.layout import header_key
from drillsheet.tables.roster import LAYOUT, roster_grid
from drillsheet.tables.roster_rows import is_from_canvas, only_students
from drillsheet.tables.table import best_header

_GRADE = ("bewertung", "leistung", "grade", "note")
_POINTS = ("punkte", "points", "score")
_MOODLE_MAXIMUM = ("maximumgrade", "bestwertung")
_CANVAS_MAXIMUM = ("pointspossible", "moeglichepunkte")


def filled_roster(
    record: Record, students: Sequence[StudentMarks], has_scale: bool, locale: Locale, place: Place, report: Report
) -> bytes | None:
    """Only a student with nothing pending gets a result. None, with a warning, if the file cannot be filled in."""
    assert record.roster is not None
    grid, _ = roster_grid(record.roster.data)
    filler = _Filler(grid, _by_row(record, students, place, report), locale)
    try:
        return with_cells(record.roster.data, grid, dict(filler.cells(record.title, students[0].max_points, has_scale)))
    except InputError as error:
        report.warn(place, f"the roster is not filled in: {error}")
        return None


def _by_row(record: Record, students: Sequence[StudentMarks], place: Place, report: Report) -> dict[int, StudentMarks]:
    """A marker may have given a sheet to another student than the one whose name it bears."""
    key = id_key_for(record)
    rows = {key(one.student_id) or one.name: one.row for one in record.sheets}
    names = Counter(one.name for one in record.sheets)
    rows = {one.name: one.row for one in record.sheets if names[one.name] == 1} | rows
    found: dict[int, list[StudentMarks]] = {}
    for printed, one in zip(record.sheets, students, strict=True):
        is_own = (printed.name, printed.student_id) == (one.name, one.student_id)
        row = printed.row if is_own else rows.get(key(one.student_id) or one.name)
        if one.status == "present" and row:
            found.setdefault(row, []).append(one)
        elif one.status == "present":
            report.warn(place, f"the student of sheet {one.sheet} is not in the roster; enter that result by hand")
    for row, sheets in found.items():
        if len(sheets) > 1:
            numbers = " and ".join(str(one.sheet) for one in sheets)
            report.warn(Place(place.file, row), f"this student has the sheets {numbers}, so no result is filled in")
    return {row: sheets[0] for row, sheets in found.items() if len(sheets) == 1 and not sheets[0].pending}


class _Filler:
    def __init__(self, grid: Grid, students: Mapping[int, StudentMarks], locale: Locale) -> None:
        self.grid, self.students, self.locale = grid, students, locale
        lines = only_students(grid, LAYOUT)[0].lines
        start = best_header(lines, LAYOUT)[1]
        self.top, self.rows = lines[start], lines[start + 1 :]
        self.keys = [header_key(cell) for cell in self.top.cells]
        self.width = max(len(line.cells) for line in lines[start:])

    def cells(self, title: str, most: float, has_scale: bool) -> Iterator[tuple[tuple[int, int], str | float]]:
        is_his = any(cell.lower() == "starthissheet" for line in self.grid.lines for cell in line.cells)
        grade, points, maximum = map(self._column, (_GRADE, _POINTS, _MOODLE_MAXIMUM))
        if is_his:
            if points is None and grade is None:
                raise InputError("it has no column for the grade")
            if points is None and not has_scale:
                raise InputError("HIS takes grades, but the plan had no 'grades'", hint="set a scale at the desk")
            yield from self._results(points, grade if has_scale else None).items()
        elif maximum is not None and grade is not None:
            yield from self._for_moodle(grade, maximum).items()
        elif is_from_canvas(self.keys):
            yield from self._for_canvas(title, most).items()
        else:
            yield from self._for_any_list(has_scale).items()

    def _column(self, names: Sequence[str]) -> int | None:
        return next((self.keys.index(name) for name in names if name in self.keys), None)

    def _results(self, points: int | None, grade: int | None) -> Cells:
        cells: Cells = {}
        for row, one in self.students.items():
            cells |= {} if points is None else {(row, points): hundredths(one.points)}
            cells |= {} if grade is None else {(row, grade): one.grade}
        return cells

    def _for_moodle(self, grade: int, maximum: int) -> Cells:
        """An assignment's grading worksheet takes points on its own scale, and none above its maximum."""
        cells: Cells = {}
        for line in self.rows:
            if (one := self.students.get(line.number)) and one.max_points:
                if not re.fullmatch(r"[0-9]+(?:[.,][0-9]+)?", line.cell(maximum)):
                    raise InputError(f"row {line.number} has no maximum grade")
                most = float(line.cell(maximum).replace(",", "."))
                cells[line.number, grade] = hundredths(min(one.points / one.max_points, 1) * most)
        return cells

    def _for_canvas(self, title: str, most: float) -> Cells:
        """Canvas makes an assignment of a new column. One with the exam's title is used, if it has as many points."""
        possible = next((line for line in self.grid.lines if header_key(line.cell(0)) in _CANVAS_MAXIMUM), Line(0, []))
        for index, header in enumerate(self.top.cells):
            is_same = re.sub(r"[.,]0*$", "", possible.cell(index)) == f"{hundredths(most):.12g}"
            if is_same and re.sub(r" \([0-9]+\)$", "", header) == title and self._is_empty(index):
                return self._results(index, None)
        cells = self._results(self.width, None) | {(self.top.number, self.width): title}
        return cells | {(possible.number, self.width): hundredths(most)} if possible.number else cells

    def _for_any_list(self, has_scale: bool) -> Cells:
        """Uses a column of points or grades if it is empty, and else adds one."""
        heads: Cells = {}

        def column(names: Sequence[str], word: str) -> int:
            index = self._column(names)
            if index is None or not self._is_empty(index):
                index = self.width + len(heads)
                heads[self.top.number, index] = self.locale.say(word)
            return index

        points = column(_POINTS, "results.points")
        # Only in German is a column "Note" for grades.
        names = _GRADE if self.locale.lang.startswith("de") else _GRADE[:-1]
        cells = self._results(points, column(names, "results.grade") if has_scale else None)
        # A bare list of names has no header.
        return cells | heads if self.top.number else cells

    def _is_empty(self, index: int) -> bool:
        return not any(line.cell(index) for line in self.rows)
