"""`drillsheet mark --scans`, with what it prints."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path

from drillsheet.cli.progress import progress
from drillsheet.diagnostics import InputError, Report
from drillsheet.marking.entries import BLANK, Absent, Answer, Page, PagePlace
from drillsheet.marking.log import Log
from drillsheet.marking.record import RECORD, Record
from drillsheet.marking.scans import pages
from drillsheet.marking.state import State, state_of
from drillsheet.output.drafts import output_error

LIBRARIES = ("PIL", "pypdfium2", "zxingcpp")
_PROBLEMS = {
    pages.NO_CODES: "it has no corner codes",
    pages.FEW_CODES: "fewer than three of its corner codes can be read",
    pages.MIXED_CODES: "its corner codes do not belong to one page",
    pages.OTHER_EXAM: "it belongs to another exam",
    pages.UNKNOWN_PAGE: "this exam has no such sheet or page",
}


def take_scans(paths: Sequence[Path], folder: Path, record: Record, log: Log, report: Report) -> None:
    if not all(map(find_spec, LIBRARIES)):
        raise InputError("--scans needs further libraries", hint="install them with: pip install 'drillsheet[scan]'")
    if not record.sheets[0].pages:
        hint = "enter their answers with --answers or --desk, and put 'scan: true' into the next plan"
        raise output_error(folder / RECORD, f"these sheets were printed without corner codes; {hint}")

    from drillsheet.marking.scans.batch import add_pages, unread_pages
    from drillsheet.marking.scans.files import scan_files

    files = scan_files(paths, folder, report)
    if not files:
        report.raise_if_failed()
    tasks = unread_pages(files, folder, state_of(log.steps))
    given, unread = sum(file.pages for file in files), sum(len(indices) for _, indices in tasks)
    added: list[Page] = []
    if tasks:
        with progress(unread, "Reading scans", "pages") as advance:
            added = add_pages(tasks, folder, record, log, report, advance)
    counts = Counter("placed" if one.sheet else "blank" if _is_blank(one) else "not placed" for one in added)
    counts.update({"damaged": unread - len(added), "read before": given - unread})
    summary = ", ".join(f"{count} {what}" for what, count in counts.items() if count)
    print(f"{given} scanned {'page' if given == 1 else 'pages'}: {summary}.")
    state = state_of(log.steps)
    # Blank pages of earlier runs are listed too, since a run that was interrupted did not list them.
    left_out = {place.image for place in state.all(PagePlace) if place.sheet is None}
    blank = {page.image for page in state.all(Page) if _is_blank(page)} & left_out
    for file in files:
        if numbers := [index + 1 for index in range(file.pages) if file.image_name(index) in blank]:
            print(f"{file.path.name}: blank, and left out: {_numbered('page', numbers)}")
    for line in _open_matters(record, state):
        print(line)


def _is_blank(page: Page) -> bool:
    return page.problem == pages.BLANK_PAGE


def _open_matters(record: Record, state: State) -> Iterator[str]:
    """What is left to do, over all batches so far."""
    for page in pages.unplaced_pages(state):
        yield f"{page.origin}: not placed, because {_PROBLEMS[page.problem]}; assign or discard it with --desk"
    for sheet, repeated in groupby(pages.repeated_pages(state), lambda place: place[0]):
        yield f"Sheet {sheet}: scanned more than once: {_numbered('page', (page for _, page in repeated))}"
    absent = {one.sheet for one in state.all(Absent) if one.absent}
    missing = {sheet: lacking for sheet, lacking in pages.missing_pages(record, state).items() if sheet not in absent}
    unseen = {sheet for sheet, lacking in missing.items() if len(lacking) == record.sheets[sheet - 1].pages}
    for sheet in sorted(missing.keys() - unseen):
        yield f"Sheet {sheet}: missing: {_numbered('page', missing[sheet])}"
    if unseen:
        yield f"No page yet: {_numbered('sheet', unseen)}"
    scanned = [one for one in state.all(Answer) if one.source == "scan"]
    answered = {one.sheet for one in scanned if one.text != BLANK}
    if empty := {one.sheet for one in scanned} - answered - missing.keys() - absent:
        yield f"Nothing is answered on {_numbered('sheet', empty)}; if the student was absent, say so with --desk"


def _numbered(thing: str, numbers: Iterable[int]) -> str:
    """Such as `pages 1, 4-6`."""
    ordered = sorted(numbers)
    runs = ([number for _, number in run] for _, run in groupby(enumerate(ordered), lambda pair: pair[1] - pair[0]))
    listed = ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    return f"{thing}{'s' if len(ordered) > 1 else ''} {listed}"
