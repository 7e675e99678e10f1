"""A PDF for each student: answers, verdicts and points, then the scanned pages, then the worked solution."""

import tempfile
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from drillsheet.assessment.sheet import Cover, Heading, Sheet
from drillsheet.bank.course.folders import is_inside
from drillsheet.bank.course.locales import Locale
from drillsheet.diagnostics import Place, Report
from drillsheet.document.compose import led_by
from drillsheet.document.direction import direction
from drillsheet.document.nodes import Image
from drillsheet.marking.exam import Exam
from drillsheet.marking.marks import PartMark, StudentMarks
from drillsheet.marking.results.wording import answer_text, points_text, reason
from drillsheet.marking.state import State
from drillsheet.questions.view import Part
from drillsheet.sheets.pages import Front, sheet_source
from drillsheet.sheets.printing import TypstProject, typeset_each
from drillsheet.sheets.source import Argument, Code, Renderer, call
from drillsheet.tables.roster import Student

_COLUMNS = ("part", "your_answer", "right_answer", "verdict", "points")


class _Feedback(Struct, frozen=True):
    sheet: Sheet
    marks: StudentMarks
    scans: tuple[Path, ...]


def write_feedback(
    folder: Path,
    out: Path,
    exam: Exam,
    state: State,
    students: Sequence[StudentMarks],
    report: Report,
    advance: Callable[[], None],
) -> None:
    """`folder` is the run's, which holds the scans."""
    scans = _scans(folder, state, report)
    jobs = [
        _Feedback(_sheet(exam, one), one, tuple(scans.get(one.sheet, ())))
        for one in students
        if one.status == "present"
    ]
    with tempfile.TemporaryDirectory() as scratch:
        write = partial(_write, _cover(exam), TypstProject(Path(scratch), direction(exam.locale.lang)), out)
        with typeset_each(write, jobs) as results:
            for _ in results:
                advance()


def _scans(folder: Path, state: State, report: Report) -> dict[int, list[Path]]:
    """By sheet. Of a page that was scanned twice, the later scan counts. Extra pages come last."""
    latest = {(page.sheet, page.page or page.image): page for page in state.pages() if page.sheet}
    scans: dict[int, list[Path]] = {}
    for page in sorted(latest.values(), key=lambda page: (page.page is None, page.page)):
        file = folder / page.image
        if page.sheet and file.is_file() and is_inside(file, folder):
            scans.setdefault(page.sheet, []).append(file)
        else:
            report.warn(Place(str(file)), f"this page of sheet {page.sheet} is missing, so its feedback lacks it")
    return scans


def _sheet(exam: Exam, marks: StudentMarks) -> Sheet:
    student = Student(marks.name, marks.student_id) if marks.name or marks.student_id else None
    return replace(exam.sheet(marks.sheet), student=student)


def _cover(exam: Exam) -> Cover:
    record = exam.record
    return Cover(
        locale=exam.locale,
        title=(record.title,),
        header=(),
        date=(),
        minutes=None,
        instructions=(),
        paper=record.paper,
        exam=record.exam,
        check_url="",
        sections=(Heading((exam.locale.say("results.solution"),), (), 0, len(record.questions)),),
    )


def _write(cover: Cover, project: TypstProject, out: Path, job: _Feedback) -> None:
    render = Renderer(cover.locale.without_values, project.image)
    front = Front(cover.locale.say("results.feedback"), _front(cover, job, render))
    source = sheet_source(cover, job.sheet, render, True, front=front)
    pdf = project.pdf(f'#import "/feedback.typ": feedback\n{source}', "the feedback cannot be typeset")
    (out / f"feedback-{job.sheet.label}.pdf").write_bytes(pdf)


def _front(cover: Cover, job: _Feedback, render: Renderer) -> Code:
    locale, marks = cover.locale, job.marks
    points, most = (points_text(one, locale) for one in (marks.points, marks.max_points))
    grade = locale.say("results.grade_is", grade=marks.grade) if marks.grade else None
    return call(
        "feedback",
        title=render.line(*cover.title),
        kind=locale.say("results.feedback"),
        student=", ".join(filter(None, (marks.name, marks.student_id))),
        total=locale.say("results.total", points=points, most=most),
        grade=locale.say("results.provisional") if marks.pending else grade,
        heads=[locale.say(f"results.{column}") for column in _COLUMNS],
        rows=list(_rows(job, render)),
        scans=[render.image(Image(file.name, file, "")) for file in job.scans],
    )


def _rows(job: _Feedback, render: Renderer) -> Iterator[Argument]:
    parts = [(instance, part) for instance in job.sheet.instances for part in instance.view.parts]
    for (instance, part), mark in zip(parts, job.marks.parts.values(), strict=True):
        locale, own = instance.locale, replace(render, filling=instance.filling)
        is_open = mark.verdict == "pending" or mark.counts == "void"
        reached = "–" if is_open else points_text(mark.points, locale)
        yield {
            "label": mark.label,
            "first": part is instance.view.parts[0],
            "answer": answer_text(mark.answer, part.field, locale),
            "key": None if part.field.needs_marker else own(part.field.key_line(instance.of(part))),
            "verdict": _verdict(mark, locale),
            "full": mark.points >= mark.possible,
            "reasons": list(_reasons(mark, part, own, locale)),
            "points": f"{reached} / {points_text(mark.possible, locale)}",
        }


def _verdict(mark: PartMark, locale: Locale) -> str:
    is_partly = mark.verdict in ("wrong", "mistake") and mark.points > 0
    return locale.say(f"results.verdict_{'partly' if is_partly else mark.verdict.replace('-', '_')}")


def _reasons(mark: PartMark, part: Part, render: Renderer, locale: Locale) -> Iterator[Argument]:
    if mark.verdict != "pending" and (text := reason(mark.mark, part.field, locale)):
        yield render(text)
    for criterion, is_met in zip(getattr(part.field, "criteria", ()), mark.met, strict=False):
        yield render(led_by(("✓" if is_met else "✗",), criterion))
    for comment in mark.comments:
        deduction = f"{'−' if comment.deduction > 0 else '+'}{points_text(abs(comment.deduction), locale)}"
        yield f"{comment.text} ({deduction})" if comment.deduction else comment.text
    if mark.counts != "normal":
        yield locale.say(f"results.{mark.counts}")
