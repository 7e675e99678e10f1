"""`drillsheet import`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from drillsheet.cli.options import OwnCourseOption, open_course
from drillsheet.diagnostics import Report
from drillsheet.resources import TEMPLATES


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="Moodle XML, GIFT, or a CSV or XLSX table.")],
    course_folder: OwnCourseOption = Path(),
    template: Annotated[bool, typer.Option("--template", help="Write FILE as a CSV table to fill in.")] = False,
) -> None:
    """Add questions from Moodle XML, GIFT or a table.

    It writes new banks and replaces no file. What it cannot carry is listed, with the question and the cause.
    """
    if template:
        from drillsheet.output.files import write_new_files

        if file.suffix.lower() != ".csv":
            raise typer.BadParameter("the template is a CSV file, so its name must end in .csv")
        write_new_files(file.parent, {file.name: (TEMPLATES / "import/questions.csv").read_text(encoding="utf-8")})
        print(f"Wrote {file}. Fill it in, and run 'drillsheet import {file}'.")
        return

    from drillsheet.imports.adding import add_questions

    report = Report()
    course = open_course(course_folder, report)
    # The ids of a bank that cannot be read are unknown, and could be given twice.
    report.raise_if_failed()
    imported = add_questions(file, course)
    lines = [f"{file}: {note}" for note in imported.notes]
    for one in imported.drafts:
        if one.error:
            lines.append(f"{file}:{one.line}: '{one.name}' is not imported: {one.error}")
        else:
            lines += [
                f"{file}:{one.line}: '{one.name}' is imported in part, as {one.id}: {loss}" for loss in one.losses
            ]
    for line in lines:
        print("".join(sign if sign.isprintable() else " " for sign in line), file=sys.stderr)
    for bank in imported.banks:
        print(f"Wrote {course_folder / bank.relative_to(course.root)}")
    added = [one for one in imported.drafts if not one.error]
    in_part, failed = sum(bool(one.losses) for one in added), len(imported.drafts) - len(added)
    print(
        f"Questions imported whole: {len(added) - in_part}, in part: {in_part}, not at all: {failed}. "
        f"Already in the course: {imported.known}."
    )
    if warned := sum(bool(one.warnings) for one in added):
        print(f"'drillsheet check' has warnings about {warned} of them.")
    if added:
        print("The site will show them with their answers. Give exam questions 'public: false'.")
    elif failed and not imported.known:
        raise typer.Exit(1)
