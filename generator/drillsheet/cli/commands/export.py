"""`drillsheet export`."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, assert_never

import typer

from drillsheet.cli import options
from drillsheet.cli.progress import progress
from drillsheet.diagnostics import Report

if TYPE_CHECKING:
    from drillsheet.exports.export import Target

PROGRESS_FROM = 1000


class Format(StrEnum):
    moodle = "moodle"
    qti = "qti"
    anki = "anki"
    scorm = "scorm"


def command(
    form: Annotated[Format, typer.Argument(metavar="moodle|qti|anki|scorm", help="The format.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The file to write: .xml, .zip or .apkg.")],
    course_folder: options.CourseOption = None,
    topics: options.TopicOption = None,
    named: options.QuestionOption = None,
    variants: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Variants of each question. Default: 10, for Anki 1.")
    ] = None,
    exam: Annotated[
        bool, typer.Option("--exam", help="Add 'public: false' questions, and take numbers that the site lacks.")
    ] = False,
    lang: options.LangOption = None,
) -> None:
    """Export questions to Moodle, QTI 2.1, Anki or SCORM 1.2.

    Without --topic and --question it takes the whole course. What the format cannot represent is listed at the end.
    """
    if exam and form in (Format.anki, Format.scorm):
        raise typer.BadParameter("this format shows its answers, so --exam is for moodle and qti only")
    if variants and form is Format.scorm:
        raise typer.BadParameter("a SCORM package has the site's variants; set 'variants' in mkdocs.yml")

    report = Report()
    course = options.open_course(course_folder, report)

    from drillsheet.bank.course.folders import check_outside_sources
    from drillsheet.exports.choosing import choose, make_export
    from drillsheet.exports.saving import save_export
    from drillsheet.losses import Losses

    check_outside_sources(course, out, "an exam" if exam else "an export", may_be_published=not exam)
    target = _target(form)
    count = options.within_variant_limit(variants or target.variants, "--variants")
    losses = Losses()
    report.raise_if_failed()
    lang = options.language(course, lang)
    for question_id in named or ():
        options.check_question_id(course, question_id, report)
    ids = choose(course, named or (), topics or (), exam, losses)
    export = make_export(course, ids, count, lang, exam, report)
    options.conclude(report)
    with progress(export.size, "Exporting", target.things, PROGRESS_FROM) as advance:
        content = target.write(export, losses, advance)
    if kept := save_export(out, content, target.suffix):
        print(f"Moved the earlier {out} to {kept}, because it may hold your own work.", file=sys.stderr)
    with_variants = "" if form is Format.scorm else f", with their variants: {export.size}"
    print(f"Wrote {out} for {target.name}. Questions: {len(ids)}{with_variants}.")
    if out.suffix.lower() != target.suffix:
        print(f"warning: {target.name} expects the file's name to end in {target.suffix}.", file=sys.stderr)
    if losses:
        print(losses, file=sys.stderr)


def _target(form: Format) -> "Target":
    match form:
        case Format.moodle:
            from drillsheet.exports.moodle.quiz import TARGET
        case Format.qti:
            from drillsheet.exports.qti.package import TARGET
        case Format.anki:
            from drillsheet.exports.anki.package import TARGET
        case Format.scorm:
            from drillsheet.exports.scorm.package import TARGET
        case _:
            assert_never(form)
    return TARGET
