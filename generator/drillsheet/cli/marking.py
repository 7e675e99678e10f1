"""The steps of `drillsheet mark`, with what they print."""

import sys
from collections.abc import Iterator
from pathlib import Path

from drillsheet.cli import options
from drillsheet.cli.progress import progress
from drillsheet.diagnostics import Place, Report
from drillsheet.marking import rekey
from drillsheet.marking.answer_import import table_entries
from drillsheet.marking.drift import differing_keys
from drillsheet.marking.entries import Answer, Rekey
from drillsheet.marking.exam import Exam
from drillsheet.marking.log import Log
from drillsheet.marking.marks import PartMark, StudentMarks, class_marks, exam_of
from drillsheet.marking.record import RECORD, read_record
from drillsheet.marking.rekeyed import RekeyedExam
from drillsheet.marking.reprinting import reprint
from drillsheet.marking.results.folder import RESULTS, write_results
from drillsheet.marking.scans.pages import unplaced_pages
from drillsheet.marking.state import State, state_of
from drillsheet.marking.student_ids import id_key_for

MAX_LISTED = 12


class OpenRun:
    """The folder that `sheet` wrote, with its record and its log."""

    def __init__(self, folder: Path) -> None:
        self.folder, self.record = folder, read_record(folder)
        self.log = Log(folder, self.record.run)
        # Kept from step to step, so that no answer is graded twice.
        self.exam: Exam | None = None

    def current(self) -> tuple[Exam, State]:
        state = state_of(self.log.steps)
        self.exam = exam_of(self.record, state, self.exam)
        return self.exam, state


def print_again(run: OpenRun) -> None:
    with progress(len(run.record.sheets), "Rendering sheets", "sheets") as advance:
        names = reprint(run.folder, run.record, advance)
    print(f"Wrote {_some(names)} again." if names else f"No sheet or solution is missing from {run.folder}.")


def take_answers(run: OpenRun, table: Path) -> None:
    report = Report()
    exam, state = run.current()
    entries = table_entries(table, exam, state, report)
    options.conclude(report)
    if entries:
        run.log.append(entries, by=table.name)
    answers = [entry for entry in entries if isinstance(entry, Answer)]
    print(f"Took {len(answers)} new or changed answers of {len({one.sheet for one in answers})} sheets from {table}.")


def take_new_key(run: OpenRun, course_folder: Path | None) -> None:
    report = Report()
    course = options.open_course(course_folder, report)
    before, state = run.current()
    snapshot = rekey.present_questions(course, before, report)
    if snapshot == before.snapshot and (Rekey,) not in state.conflicts:
        print("The exam's questions are unchanged.")
        return
    after = RekeyedExam(before.printed if isinstance(before, RekeyedExam) else before, snapshot)
    rekey.check_printed_givens(course, after, report)
    options.conclude(report)
    old, new = class_marks(before, state), class_marks(after, state)
    run.log.append([Rekey(snapshot)])
    run.exam = after
    changes = list(_changed_marks(old, new))
    for line in changes:
        print(line)
    for was, now in zip(old, new, strict=True):
        if was.grade != now.grade:
            print(f"{_named(now)}: grade {was.grade or 'none'} -> {now.grade or 'none'}")
    if old[0].max_points != new[0].max_points:
        print(f"The exam has {new[0].max_points:.6g} points now, in place of {old[0].max_points:.6g}.")
    print(f"The new key changes {len(changes)} {'mark' if len(changes) == 1 else 'marks'}.")
    if kept := [f"sheet {sheet}, {label}" for sheet, label in rekey.kept_decisions(before, after, state)]:
        cause = f"a marker's decision stays although the key has changed, so check these at the desk: {'; '.join(kept)}"
        print(f"warning: {cause}", file=sys.stderr)


def finish(run: OpenRun) -> None:
    """Writes the results, and says what is left to do."""
    report = Report()
    run.log.refresh()
    exam, state = run.current()
    students = class_marks(exam, state)
    present = [one for one in students if one.status == "present"]
    _warn_of_drift_and_conflicts(run, exam, state, report)
    _warn_of_second_sheets(run, present, report)
    with progress(len(present), "Writing feedback", "feedback files") as advance:
        write_results(run.folder, exam, state, students, report, advance)
    options.conclude(report)
    print(f"Wrote the results of {len(present)} of {len(students)} sheets to {run.folder / RESULTS}.")
    if unseen := [str(one.sheet) for one in students if one.status == "unseen"]:
        print(f"Sheets without answers, and so without points: {_some(unseen)}.")
    if unplaced := [page.origin for page in unplaced_pages(state)]:
        print(f"Scanned pages without a place, which may hold answers: {_some(unplaced)}.")
    parts = [part for one in present for part in one.parts.values() if part.counts != "void"]
    if pending := [part.label for part in parts if part.verdict == "pending"]:
        labels = _some([f"{label} ({pending.count(label)})" for label in exam.items if label in pending])
        waiting = sum(bool(one.pending) for one in present)
        sheets = "1 sheet, which has" if waiting == 1 else f"{waiting} sheets, which have"
        print(f"Still pending on {sheets} no grade yet: {labels}.")


def _warn_of_drift_and_conflicts(run: OpenRun, exam: Exam, state: State, report: Report) -> None:
    for cause in () if isinstance(exam, RekeyedExam) else differing_keys(exam):
        report.warn(Place(str(run.folder / RECORD)), f"{cause}; the marks follow the key as it is now")
    for claims in state.conflicts.values():
        entry = claims[0].entry
        about = ", ".join(f"{name} {getattr(entry, name)}" for name in entry.about)
        markers = " and ".join(f"{claim.by or 'a marker'} ({claim.time})" for claim in claims)
        cause = f"{markers} disagree on the {type(entry).__struct_config__.tag}{f' for {about}' if about else ''}"
        report.warn(Place(str(run.log.file)), f"{cause}; decide it at the desk")


def _warn_of_second_sheets(run: OpenRun, students: list[StudentMarks], report: Report) -> None:
    key = id_key_for(run.record)
    first: dict[str, int] = {}
    for one in students:
        if one.student_id and (other := first.setdefault(key(one.student_id), one.sheet)) != one.sheet:
            report.warn(Place(str(run.log.file)), f"sheets {other} and {one.sheet} have the same ID, {one.student_id}")


def _changed_marks(before: list[StudentMarks], after: list[StudentMarks]) -> Iterator[str]:
    for old, new in zip(before, after, strict=True):
        for label, part in new.parts.items():
            earlier = old.parts[label]
            if new.status == "present" and (earlier.verdict, earlier.points) != (part.verdict, part.points):
                yield f"{_named(new)}, {label}: {_outcome(earlier)} -> {_outcome(part)}"


def _named(student: StudentMarks) -> str:
    name = student.name or student.student_id
    return f"sheet {student.sheet}" + (f" ({name})" if name else "")


def _outcome(part: PartMark) -> str:
    return part.verdict if part.verdict == "pending" else f"{part.verdict} ({part.points:.6g})"


def _some(items: list[str]) -> str:
    return ", ".join(items[:MAX_LISTED]) + (f" and {len(items) - MAX_LISTED} more" if len(items) > MAX_LISTED else "")
