"""`drillsheet mark`. Each option adds to the run's log, and then the results are written anew."""

from pathlib import Path
from typing import Annotated

import typer

from drillsheet.cli import options
from drillsheet.diagnostics import Report


def command(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder that `sheet` wrote.")],
    # An option takes one value, so the further files of `--scans *.pdf` arrive as arguments.
    more_scans: Annotated[list[Path] | None, typer.Argument(metavar="", hidden=True, help="More scans.")] = None,
    scans: Annotated[list[Path] | None, typer.Option(metavar="FILE…", help="Read PDFs, images or folders.")] = None,
    answers: Annotated[list[Path] | None, typer.Option(metavar="FILE", help="Take a table of answers.")] = None,
    rekey: Annotated[bool, typer.Option("--rekey", help="Apply the course's present key and points.")] = False,
    course_folder: options.CourseOption = None,
    desk: Annotated[bool, typer.Option("--desk", help="Open the marking desk in the browser.")] = False,
    merge: Annotated[list[Path] | None, typer.Option(metavar="LOG", help="Add another marker's log.")] = None,
    reprint: Annotated[bool, typer.Option("--reprint", help="Write lost sheets and solutions again.")] = False,
) -> None:
    """Mark printed sheets, and write points, grades and feedback."""
    if more_scans and not scans:
        raise typer.BadParameter(f"name one folder, and put --scans before {more_scans[0]} if that is a scan")

    from drillsheet.cli import marking, scanning

    scan_report = Report()
    run = marking.OpenRun(folder)
    if reprint:
        marking.print_again(run)
    if scans:
        scanning.take_scans([*scans, *(more_scans or ())], folder, run.record, run.log, scan_report)
    for other in merge or ():
        print(f"Took {run.log.merge(other)} new steps from {other}.")
    for table in answers or ():
        marking.take_answers(run, table)
    if rekey:
        marking.take_new_key(run, course_folder)
    if desk:
        from drillsheet.cli.desk import open_desk

        options.conclude(scan_report)
        open_desk(run)
    marking.finish(run)
    # A damaged scan fails the command, but only after the other pages have reached the results.
    options.conclude(scan_report)
