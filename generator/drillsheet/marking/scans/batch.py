"""Adds a batch of scans to a run. A page's image is on disk before its step in the log, so a kill loses nothing."""

import os
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import chain
from pathlib import Path

from msgspec.structs import replace
from PIL import Image

from drillsheet.diagnostics import Diagnostic, InputError, Place, Report
from drillsheet.marking.entries import Entry, Page, PagePlace
from drillsheet.marking.log import Log
from drillsheet.marking.record import Record
from drillsheet.marking.scans.answers import changed_answers
from drillsheet.marking.scans.files import ScanFile, opened
from drillsheet.marking.scans.pages import BLANK_PAGE, IMAGES
from drillsheet.marking.scans.reading import read_page
from drillsheet.marking.state import State, state_of
from drillsheet.parallel import parallel_map

SECONDS_PER_PAGE = 0.1
# A PDF is opened anew after this many pages, because it holds on to the memory of each page that it has shown.
PAGES_AT_ONCE = 5
JPEG_QUALITY = 70

# Some pages of a file, by their indices.
Task = tuple[ScanFile, Sequence[int]]


def unread_pages(files: Sequence[ScanFile], folder: Path, state: State) -> list[Task]:
    def is_read(name: str) -> bool:
        return state.get(Page, name) is not None and (folder / name).is_file()

    tasks: list[Task] = []
    for file in files:
        unread = [index for index in range(file.pages) if not is_read(file.image_name(index))]
        tasks += [(file, unread[start : start + PAGES_AT_ONCE]) for start in range(0, len(unread), PAGES_AT_ONCE)]
    return tasks


def add_pages(
    tasks: Sequence[Task], folder: Path, record: Record, log: Log, report: Report, advance: Callable[[], None]
) -> list[Page]:
    """`advance` is called after each page. A damaged page is reported, and the others are still read."""
    (folder / IMAGES).mkdir(parents=True, exist_ok=True)
    writer, added = _Writer(record, log), []
    seconds = SECONDS_PER_PAGE * sum(len(indices) for _, indices in tasks) / max(1, len(tasks))
    with parallel_map(partial(_read_task, folder, record), tasks, seconds) as results:
        for outcome in chain.from_iterable(results):
            if isinstance(outcome, Diagnostic):
                report.diagnostics.append(outcome)
            else:
                writer.add(outcome)
                added.append(outcome)
            advance()
    return added


def _read_task(folder: Path, record: Record, task: Task) -> list[Page | Diagnostic]:
    file, indices = task
    outcomes: list[Page | Diagnostic] = []
    try:
        with opened(file.path) as (_, load):
            for index in indices:
                try:
                    unread = Page(file.image_name(index), file.origin(index))
                    page, image = read_page(load(index), unread, record, folder)
                except InputError as error:
                    outcomes.append(error.at(Place(str(file.path), index + 1)))
                else:
                    _save(image, folder / page.image)
                    outcomes.append(page)
    except InputError as error:
        return [error.at(Place(str(file.path)))]
    return outcomes


def _save(image: Image.Image, file: Path) -> None:
    draft = file.with_suffix(".draft")
    with draft.open("wb") as stream:
        image.save(stream, "JPEG", quality=JPEG_QUALITY)
        stream.flush()
        os.fsync(stream.fileno())
    draft.replace(file)


class _Writer:
    """Keeps the state up to date itself, since working it out for each page would take quadratic time."""

    def __init__(self, record: Record, log: Log) -> None:
        self._record, self._log = record, log
        self._reload()

    def _reload(self) -> None:
        state = state_of(self._log.steps)
        self._steps, self._entries = len(self._log.steps), dict(state.entries)
        self._state = replace(state, entries=self._entries)
        self._pages: defaultdict[int | None, list[Page]] = defaultdict(list)
        for page in state.pages():
            self._pages[page.sheet].append(page)

    def add(self, page: Page) -> None:
        self._log.refresh()
        if len(self._log.steps) != self._steps:
            self._reload()
        # If the log has the page already, it was only read again to restore its image.
        if not self._state.get(Page, page.image):
            step = self._log.append(self._entries_for(page))
            self._entries.update((entry.subject, entry) for entry in step.entries)
            self._steps += 1

    def _entries_for(self, page: Page) -> Iterator[Entry]:
        yield page
        if page.problem == BLANK_PAGE:
            yield PagePlace(page.image, None)
        elif page.sheet:
            self._pages[page.sheet].append(page)
            yield from changed_answers(self._record.sheets[page.sheet - 1], self._pages[page.sheet], self._state)
