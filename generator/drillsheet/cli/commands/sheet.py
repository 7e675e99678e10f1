"""`drillsheet sheet`."""

import re
import secrets
import sys
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from drillsheet.cli import options
from drillsheet.cli.progress import progress
from drillsheet.diagnostics import InputError, Report

# Long enough that nobody can find an exam's seed by brute force from one sheet.
SEED_DIGITS = 15
EXAMPLE_URL = "https://example.org/course/"


def command(
    plan_file: Annotated[Path | None, typer.Argument(metavar="[PLAN.yml]", help="A plan file.")] = None,
    course_folder: options.CourseOption = None,
    topics: options.TopicOption = None,
    named: options.QuestionOption = None,
    count: Annotated[int | None, typer.Option(min=1, metavar="N", help="Draw up to N questions in all.")] = None,
    seed: Annotated[int | None, typer.Option(min=0, metavar="S", help="The same seed gives the same files.")] = None,
    students: Annotated[int | None, typer.Option(min=1, metavar="N", help="Make N different sheets.")] = None,
    roster: Annotated[Path | None, typer.Option(metavar="FILE", help="Make a sheet for each name in it.")] = None,
    exam: Annotated[bool, typer.Option("--exam", help="No code, and numbers that the site does not have.")] = False,
    avoid: Annotated[list[Path] | None, typer.Option(metavar="DIR", help="Use no variant of that run.")] = None,
    lang: options.LangOption = None,
    site_url: Annotated[str | None, typer.Option(metavar="URL", help="Where the site is, for the QR code.")] = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write to.")] = Path("sheets"),
) -> None:
    """Make exercise sheets or exams as PDF, with solutions and a key."""
    if students and roster:
        raise typer.BadParameter("--students and --roster exclude each other")
    if plan_file and (topics or named or count):
        raise typer.BadParameter("a plan chooses its own questions: leave out --topic, --question and --count")
    if count and count < len(set(named or ())):
        raise typer.BadParameter("--count is less than the number of questions named")
    if site_url is not None and not re.fullmatch(r"https?://[^\s/?#][^\s?#]*(?<!\.html)", site_url):
        raise typer.BadParameter(f"--site-url must be the folder that the site is in, such as {EXAMPLE_URL}")

    from drillsheet.assessment.assembling import make_cover, make_sheets
    from drillsheet.assessment.choosing import choose, choose_by_options
    from drillsheet.assessment.dealing import Avoided
    from drillsheet.assessment.plan import plan_without_file, read_plan
    from drillsheet.marking.avoiding import used_variants
    from drillsheet.marking.record import RECORD, read_record, write_record
    from drillsheet.marking.recording import make_record
    from drillsheet.marking.scans.layout import with_layouts
    from drillsheet.sheets.folder import Job, writing_sheets
    from drillsheet.sheets.pages import link
    from drillsheet.sheets.printing import MERGED, print_all
    from drillsheet.tables.roster import MAX_STUDENTS, read_roster

    report = Report()
    course = options.open_course(course_folder, report)
    if students and students > MAX_STUDENTS:
        raise InputError(f"--students: {students:,} is past the limit of {MAX_STUDENTS:,} students")
    seed = secrets.randbelow(10**SEED_DIGITS) if seed is None else seed
    people = read_roster(roster, report) if roster else [None] * (students or 1)
    if plan_file:
        plan = read_plan(plan_file, course, report)
        plan = plan.model_copy(update={"exam": exam or plan.exam})
        chosen = choose(plan, course, seed, report)
    else:
        report.raise_if_failed()
        plan = plan_without_file(exam)
        chosen = [choose_by_options(course, named or (), topics or (), count, exam, seed)]
        if count and len(chosen[0]) < count:
            print(f"warning: --count is {count}, but only {len(chosen[0])} questions fit.", file=sys.stderr)
    report.raise_if_failed()
    lang = options.language(course, lang or (plan.language.text if plan.language else None))
    cover = make_cover(plan, chosen, course, lang, site_url, report)
    earlier = [read_record(folder) for folder in avoid or ()]
    avoided = Avoided(sum(len(one.sheets) for one in earlier), partial(used_variants, earlier))
    sheets = make_sheets(cover, [one for ids in chosen for one in ids], people, course, seed, report, avoided)
    options.conclude(report)
    if not plan.exam and not link(cover, sheets[0]):
        reason = "there are too many questions for one."
        if not cover.check_url:
            hint = f"Say where the site is published: set site_url there, or add --site-url {EXAMPLE_URL}"
            reason = f"mkdocs.yml has no site_url. {hint}"
        print(f"The sheets carry the short code but no QR code, because {reason}", file=sys.stderr)
    record = make_record(course, plan, cover, sheets, seed, (plan_file, roster))
    for_class = bool(students or roster)
    notes: list[str] = []
    with (
        writing_sheets(Job(course, out, seed, plan.exam, plan_file, roster), report, notes) as draft,
        progress(len(sheets), "Rendering sheets", "sheets") as advance,
    ):
        record = with_layouts(record, print_all(cover, sheets, draft, for_class, advance, record.run))
        write_record(record, draft)
    options.conclude(report)
    for note in notes:
        print(note, file=sys.stderr)
    written = "sheet-001.pdf, solution-001.pdf" if len(sheets) == 1 else f"{len(sheets)} sheets, their solutions"
    print(f"Wrote {written}{f', {MERGED}' if for_class else ''} and key.csv to {out}.")
    if plan.exam:
        print(f"Keep that folder: `drillsheet mark {out}` marks the exam from its {RECORD}.")
    print(f"Seed: {seed} (--seed {seed} makes the same files again)")
