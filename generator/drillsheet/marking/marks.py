"""Every student's marks, from the record and the log alone. Nothing here reads or writes a file of the run.

    state = state_of(Log(folder, record.run).steps)
    students = class_marks(exam_of(record, state), state)

Keep the exam while the log grows, since it holds the instances. `Marker(exam, state).student(number)` marks one sheet.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, Literal

from msgspec import Struct
from msgspec.structs import replace

from drillsheet.assessment.points import hundredths
from drillsheet.diagnostics import InputError
from drillsheet.grading.marks import CREDIT, Mark, Verdict
from drillsheet.marking import entries
from drillsheet.marking.entries import BLANK, Answer, Comment, Decision
from drillsheet.marking.exam import Exam, Item
from drillsheet.marking.record import Grade, Record
from drillsheet.marking.rekeyed import RekeyedExam
from drillsheet.marking.state import State
from drillsheet.questions.view import Instance

PaperVerdict = Verdict | Literal["blank", "pending"]
Source = Literal["", "scan", "table", "marker"]


class PartMark(Struct, frozen=True):
    """`answer` is the text that was graded, if one is known, and `source` says who gave the answer or the verdict.

    `mark` is what grading made of the text, with its note or typical mistake, unless a marker said otherwise.
    `points` is 0 while the verdict is `pending`, and `possible` is the part's points even if it is void.
    `problem` says in English why a text could not be read. `met` has the marker's ticks on an open answer's criteria.
    """

    label: str
    answer: str
    source: Source
    verdict: PaperVerdict
    points: float
    possible: float
    counts: entries.Counts = "normal"
    mark: Mark | None = None
    comments: tuple[Comment, ...] = ()
    problem: str = ""
    met: tuple[bool, ...] = ()


class StudentMarks(Struct, frozen=True):
    """A sheet is `unseen` while the log has no answer or page of it. Only one that is `present` has a grade.

    `parts` is by label, and is filled for every sheet. `pending` counts the parts that a person must still decide.
    `grade` is empty while there are any, and without a scale.
    """

    sheet: int
    name: str
    student_id: str
    status: Literal["present", "absent", "unseen"]
    parts: Mapping[str, PartMark]
    points: float
    max_points: float
    pending: int
    grade: str


class _Given(Struct, frozen=True):
    """`text` is None if it is not known."""

    source: Source
    text: str | None = None
    points: float | None = None


def exam_of(record: Record, state: State, known: Exam | None = None) -> Exam:
    """The exam with the questions of the last rekey, if there was one. Reuses `known` if it has these questions."""
    rekey = state.get(entries.Rekey)
    if known and known.snapshot == (rekey.course if rekey else record.course):
        return known
    return RekeyedExam(Exam(record), rekey.course) if rekey else Exam(record)


def class_marks(exam: Exam, state: State) -> list[StudentMarks]:
    marker = Marker(exam, state)
    return [marker.student(sheet.number) for sheet in exam.record.sheets]


def scale_of(record: Record, state: State) -> tuple[Grade, ...]:
    """The best grade first."""
    scale = state.get(entries.Scale)
    return tuple(sorted(scale.grades if scale else record.grades, key=lambda grade: -grade.percent))


def grade_for(points: float, max_points: float, scale: Sequence[Grade]) -> str:
    """Compares hundredths of a point, so that the points which a student is shown decide."""
    reached = (one for one in scale if hundredths(points) >= hundredths(one.percent * max_points / 100))
    return next((one.name for one in reached), "") if max_points else ""


class Marker:
    """Marks sheets by one state of the log."""

    def __init__(self, exam: Exam, state: State) -> None:
        self.exam, self.state = exam, state
        self._comments: dict[tuple[int, str], list[Comment]] = {}
        for use in state.all(entries.CommentUse):
            if use.used and (comment := state.get(Comment, use.comment)):
                self._comments.setdefault((use.sheet, use.label), []).append(comment)

    @cached_property
    def _seen(self) -> set[int]:
        given = (one for one in self.state.entries.values() if isinstance(one, Answer | Decision | entries.Points))
        return {one.sheet for one in given} | {page.sheet for page in self.state.pages() if page.sheet}

    def student(self, sheet: int) -> StudentMarks:
        exam, state = self.exam, self.state
        parts = {mark.label: mark for index in range(len(exam.views)) for mark in self.question(sheet, index)}
        counted = [mark for mark in parts.values() if mark.counts != "void"]
        points = sum(mark.points for mark in counted)
        most = sum(mark.possible for mark in counted if mark.counts == "normal")
        owner = state.get(entries.Owner, sheet) or exam.record.sheets[sheet - 1]
        marks = StudentMarks(sheet, owner.name, owner.student_id, "present", parts, points, most, 0, "")
        disputes = sum(self._is_about_sheet(claims[0].entry, sheet) for claims in state.conflicts.values())
        absent = state.get(entries.Absent, sheet)
        if absent and absent.absent and (entries.Absent, sheet) not in state.conflicts:
            return replace(marks, status="absent")
        if sheet not in self._seen:
            return replace(marks, status="unseen")
        if pending := sum(mark.verdict == "pending" for mark in counted) + disputes:
            return replace(marks, pending=pending)
        return replace(marks, grade=grade_for(points, most, scale_of(exam.record, state)))

    def question(self, sheet: int, index: int) -> list[PartMark]:
        """The marks of one question's parts."""
        responses, problems = self.responses(sheet, index)
        marks = self.exam.graded(sheet, index, responses)
        return [
            self._adjusted(sheet, self._part(sheet, item, marks.get(item.part.name), problems.get(item.label, "")))
            for item in self.exam.items_of(index)
        ]

    def responses(self, sheet: int, index: int) -> tuple[dict[str, Any], dict[str, str]]:
        """The responses for `grade`, by part name, and the reasons why texts could not be read, by label."""
        instance, responses, problems = self.exam.instance(sheet, index), {}, {}
        for item in self.exam.items_of(index):
            try:
                if (response := self._response(sheet, item, instance)) is not None:
                    responses[item.part.name] = response
            except InputError as error:
                problems[item.label] = str(error)
        return responses, problems

    def _given(self, sheet: int, label: str) -> _Given:
        decision = self.state.get(Decision, sheet, label)
        if decision and decision.text is not None:
            return _Given("marker", decision.text)
        table, scan = (self.state.get(Answer, sheet, label, source) for source in ("table", "scan"))
        answer = table if table and (table.text != "" or table.points is not None or not scan) else scan
        return _Given(answer.source, answer.text, answer.points) if answer else _Given("")

    def _response(self, sheet: int, item: Item, instance: Instance) -> Any:
        field, variant = item.part.field, instance.of(item.part)
        decision, text = self.state.get(Decision, sheet, item.label), self._given(sheet, item.label).text
        if decision and decision.met is not None:
            return {"text": text or "…", "met": decision.met}
        if decision and decision.verdict == "blank":
            return None
        if decision and decision.verdict == "right" and _is_blank(text or ""):
            return field.samples(variant).right
        return None if text is None or _is_blank(text) else field.read_cell(text.strip(), variant)

    def _part(self, sheet: int, item: Item, mark: Mark | None, problem: str) -> PartMark:
        """A marker's decision counts first, then a table's points, then the grading of the answer's text."""
        given, decision = self._given(sheet, item.label), self.state.get(Decision, sheet, item.label)
        worth = item.part.points
        text = "" if given.text is None or _is_blank(given.text) else given.text
        part = PartMark(item.label, text, given.source, "pending", 0.0, worth, mark=mark, problem=problem)
        if decision and (verdict := decision.verdict):
            credit = 0 if verdict == "blank" else CREDIT[verdict]
            agrees = mark is not None and (mark.verdict, mark.credit) == (verdict, credit)
            return replace(part, source="marker", verdict=verdict, points=worth * credit, mark=mark if agrees else None)
        if mark and decision and decision.met is not None:
            return replace(part, source="marker", verdict=mark.verdict, points=worth * mark.credit, met=decision.met)
        if given.points is not None:
            return _with_points(part, min(given.points, worth))
        if given.text is not None and not text:
            return replace(part, verdict="blank")
        if mark is None or _is_unreadable(mark):
            return part
        return replace(
            part, verdict="wrong" if mark.verdict == "unreadable" else mark.verdict, points=worth * mark.credit
        )

    def _adjusted(self, sheet: int, part: PartMark) -> PartMark:
        """With the marker's comments and points, and with how the part counts."""
        state, label = self.state, part.label
        comments = tuple(self._comments.get((sheet, label), ()))
        part = replace(part, comments=comments)
        if part.verdict != "pending":
            part = replace(part, points=max(0.0, part.points - sum(comment.deduction for comment in comments)))
        if (override := state.get(entries.Points, sheet, label)) and override.points is not None:
            part = replace(_with_points(part, min(override.points, part.possible)), source="marker")
        if any(self._is_about_part(claims[0].entry, sheet, part) for claims in state.conflicts.values()):
            part = replace(part, verdict="pending", points=0.0)
        counting = state.get(entries.Counting, label)
        if counting and counting.counts != "normal":
            return replace(part, counts=counting.counts, points=0.0 if counting.counts == "void" else part.points)
        return part

    @staticmethod
    def _is_about_part(entry: entries.Entry, sheet: int, part: PartMark) -> bool:
        if isinstance(entry, Comment):
            return any(entry.id == comment.id for comment in part.comments)
        if isinstance(entry, Answer) and part.source != entry.source:
            return False
        is_on_answer = isinstance(entry, Answer | Decision | entries.Points | entries.CommentUse)
        return is_on_answer and entry.subject[1:3] == (sheet, part.label)

    @staticmethod
    def _is_about_sheet(entry: entries.Entry, sheet: int) -> bool:
        if isinstance(entry, entries.Owner | entries.Absent):
            return entry.sheet == sheet
        return isinstance(entry, entries.Scale | entries.Counting | entries.Rekey)


def _is_blank(text: str) -> bool:
    return text.strip() in ("", BLANK, "–", "—")


def _is_unreadable(mark: Mark) -> bool:
    """A list with some boxes left empty can be marked without a person."""
    unreadable = (one for one in mark.items or (mark,) if one.verdict == "unreadable")
    return any(not mark.items or not one.note or one.note.key != "grading.blank" for one in unreadable)


def _with_points(part: PartMark, points: float) -> PartMark:
    """Points settle an answer that was pending."""
    if part.verdict != "pending":
        return replace(part, points=points)
    return replace(part, verdict="right" if points >= part.possible else "wrong", points=points, mark=None)
