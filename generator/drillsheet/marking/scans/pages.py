"""The scanned pages that the log holds. `Page.image` names each one's JPEG file in the run's folder."""

from collections import Counter
from collections.abc import Iterator

from drillsheet.diagnostics import InputError
from drillsheet.marking.entries import Entry, Page, PagePlace
from drillsheet.marking.record import Record
from drillsheet.marking.scans.answers import changed_answers
from drillsheet.marking.state import State, placed

SCANS = "scans"
# A folder of its own, since users may keep their scanned files in scans/ too.
IMAGES = f"{SCANS}/pages"
# Why a page is not placed. `Page.problem` has one of these locale keys.
NO_CODES = "scans.no_codes"
FEW_CODES = "scans.few_codes"
MIXED_CODES = "scans.mixed_codes"
OTHER_EXAM = "scans.other_exam"
UNKNOWN_PAGE = "scans.unknown_page"
BLANK_PAGE = "scans.blank_page"


def sheet_pages(state: State, sheet: int) -> list[Page]:
    """In the printed order, with extra pages last. A page that was scanned twice is there twice."""
    pages = (page for page in state.pages() if page.sheet == sheet)
    return sorted(pages, key=lambda page: (page.page is None, page.page or 0))


def unplaced_pages(state: State) -> list[Page]:
    """The pages that wait for a marker. Blank ones are not among them."""
    return [page for page in state.pages() if page.sheet is None]


def missing_pages(record: Record, state: State) -> dict[int, list[int]]:
    """The numbers of the pages that were not scanned, for each sheet that lacks any."""
    found = {(page.sheet, page.page) for page in state.pages()}
    missing = {
        sheet.number: [page for page in range(1, sheet.pages + 1) if (sheet.number, page) not in found]
        for sheet in record.sheets
    }
    return {sheet: pages for sheet, pages in missing.items() if pages}


def repeated_pages(state: State) -> list[tuple[int, int]]:
    """The sheet and page of each that was scanned more than once."""
    counts = Counter((page.sheet, page.page) for page in state.pages() if page.sheet and page.page)
    return sorted(place for place, count in counts.items() if count > 1)


def place_page(record: Record, state: State, place: PagePlace) -> list[Entry]:
    """The step that places, moves or discards a page: `place`, and the answers that change with it."""
    page = state.get(Page, place.image)
    if page is None:
        raise InputError(f"there is no scanned page {place.image}")
    if place.sheet is not None and not 1 <= place.sheet <= len(record.sheets):
        raise InputError(f"there is no sheet {place.sheet}")
    if place.sheet and place.page is not None and not 1 <= place.page <= record.sheets[place.sheet - 1].pages:
        raise InputError(f"sheet {place.sheet} has no page {place.page}")
    return [place, *_answers_after(record, state, placed(page, place))]


def _answers_after(record: Record, state: State, moved: Page) -> Iterator[Entry]:
    before = state.pages()
    after = [*(page for page in before if page.image != moved.image), moved]
    touched = {page.sheet for page in (*before, moved) if page.image == moved.image and page.sheet}
    for sheet in sorted(touched):
        yield from changed_answers(record.sheets[sheet - 1], [page for page in after if page.sheet == sheet], state)
