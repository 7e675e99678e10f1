"""The steps of `drillsheet mark`, with what they print."""

import sys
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
from drillsheet.marking.record import RECORD, Record
from drillsheet.marking.rekeyed import RekeyedExam
from drillsheet.marking.reprinting import reprint
from drillsheet.marking.results.folder import RESULTS, write_results
from drillsheet.marking.scans.pages import unplaced_pages
from drillsheet.marking.state import State, state_of
from drillsheet.marking.student_ids import id_key_for

MAX_LISTED = 12


def print_again(folder: Path, record: Record) -> None:
    with progress(len(record.sheets), "Rendering sheets", "sheets") as advance:
        names = reprint(folder, record, advance)
    print(f"Wrote {_some(names)} again." if names else f"No sheet or solution is missing from {folder}.")


def take_answers(table: Path, record: Record, log: Log, known: Exam | None) -> Exam:
    """`known` is the exam that an earlier step returned. Reusing it saves grading the answers again."""
    report, state = Report(), state_of(log.steps)
    exam = exam_of(record, state, known)
    entries = table_entries(table, exam, state, report)
    options.conclude(report)
    if entries:
        log.append(entries, by=table.name)
    answers = [entry for entry in entries if isinstance(entry, Answer)]
    print(f"Took {len(answers)} new or changed answers of {len({one.sheet for one in answers})} sheets from {table}.")
    return exam


def take_new_key(course_folder: Path | None, record: Record, log: Log, known: Exam | None) -> Exam:
    report, state = Report(), state_of(log.steps)
    course, before = options.open_course(course_folder, report), exam_of(record, state, known)
    snapshot = rekey.present_questions(course, before, report)
    if snapshot == before.snapshot and (Rekey,) not in state.conflicts:
        print("The exam's questions are unchanged.")
        return before
    after = RekeyedExam(before.printed if isinstance(before, RekeyedExam) else before, snapshot)
    rekey.check_printed_givens(course, after, report)
    options.conclude(report)
    old, new = class_marks(before, state), class_marks(after, state)
    log.append([Rekey(snapshot)])
    changes = list(rekey.changed_marks(old, new))
    for change in changes:
        print(f"{_named(change.student)}, {change.after.label}: {_outcome(change.before)} -> {_outcome(change.after)}")
    for was, now in zip(old, new, strict=True):
        if was.grade != now.grade:
            print(f"{_named(now)}: grade {was.grade or 'none'} -> {now.grade or 'none'}")
    if old[0].max_points != new[0].max_points:
        print(f"The exam has {new[0].max_points:.6g} points now, in place of {old[0].max_points:.6g}.")
    print(f"The new key changes {len(changes)} {'mark' if len(changes) == 1 else 'marks'}.")
    if kept := [f"sheet {sheet}, {label}" for sheet, label in rekey.kept_decisions(before, after, state)]:
        cause = f"a marker's decision stays although the key has changed, so check these at the desk: {'; '.join(kept)}"
        print(f"warning: {cause}", file=sys.stderr)
    return after


def finish(folder: Path, record: Record, log: Log, known: Exam | None) -> None:
    """Writes the results, and says what is left to do."""
    log.refresh()
    report, state = Report(), state_of(log.steps)
    exam = exam_of(record, state, known)
    students = class_marks(exam, state)
    present = [one for one in students if one.status == "present"]
    _warn_of_drift_and_conflicts(folder, log, exam, state, report)
    _warn_of_second_sheets(present, record, log, report)
    with progress(len(present), "Writing feedback", "feedback files") as advance:
        write_results(folder, exam, state, students, report, advance)
    options.conclude(report)
    print(f"Wrote the results of {len(present)} of {len(students)} sheets to {folder / RESULTS}.")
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


def _warn_of_drift_and_conflicts(folder: Path, log: Log, exam: Exam, state: State, report: Report) -> None:
    for cause in () if isinstance(exam, RekeyedExam) else differing_keys(exam):
        report.warn(Place(str(folder / RECORD)), f"{cause}; the marks follow the key as it is now")
    for claims in state.conflicts.values():
        entry = claims[0].entry
        about = ", ".join(f"{name} {getattr(entry, name)}" for name in entry.about)
        markers = " and ".join(f"{claim.by or 'a marker'} ({claim.time})" for claim in claims)
        cause = f"{markers} disagree on the {type(entry).__struct_config__.tag}{f' for {about}' if about else ''}"
        report.warn(Place(str(log.file)), f"{cause}; decide it at the desk")


def _warn_of_second_sheets(students: list[StudentMarks], record: Record, log: Log, report: Report) -> None:
    key = id_key_for(record)
    first: dict[str, int] = {}
    for one in students:
        if one.student_id and (other := first.setdefault(key(one.student_id), one.sheet)) != one.sheet:
            report.warn(Place(str(log.file)), f"sheets {other} and {one.sheet} have the same ID, {one.student_id}")


def _named(student: StudentMarks) -> str:
    name = student.name or student.student_id
    return f"sheet {student.sheet}" + (f" ({name})" if name else "")


def _outcome(part: PartMark) -> str:
    return part.verdict if part.verdict == "pending" else f"{part.verdict} ({part.points:.6g})"


def _some(items: list[str]) -> str:
    return ", ".join(items[:MAX_LISTED]) + (f" and {len(items) - MAX_LISTED} more" if len(items) > MAX_LISTED else "")
