"""Reads one scanned page: where it belongs, and what its boxes show."""

from functools import cache
from pathlib import Path

from msgspec.structs import replace
from PIL import Image

from drillsheet.marking.entries import Page
from drillsheet.marking.record import Record, SheetRecord
from drillsheet.marking.scans.answers import DOUBTFUL, EMPTY, UNSEEN
from drillsheet.marking.scans.files import Scan
from drillsheet.marking.scans.ink import Ink, is_blank_page
from drillsheet.marking.scans.pages import BLANK_PAGE
from drillsheet.marking.scans.placing import Placed, codes_in_corners, place
from drillsheet.marking.scans.ticks import read_ticks
from drillsheet.marking.scans.writing import is_untouched, printed_page

# The long side of the image that is kept of a page without a place.
UNPLACED_PIXELS = 1800


def read_page(scan: Scan, page: Page, record: Record, folder: Path) -> tuple[Page, Image.Image]:
    """Fills in `page`, and gives the image to keep of it."""
    image = scan.image
    codes = codes_in_corners(image)
    found = BLANK_PAGE if not codes and is_blank_page(image) else place(image, codes, record)
    if isinstance(found, str):
        small = image.copy()
        small.thumbnail((UNPLACED_PIXELS, UNPLACED_PIXELS), Image.Resampling.BOX)
        return replace(page, problem=found), small
    readings = _readings(found, record.sheets[found.sheet - 1], folder, may_be_blank=not scan.is_black_and_white)
    return replace(page, sheet=found.sheet, page=found.page, readings=readings), found.image


def _readings(found: Placed, sheet: SheetRecord, folder: Path, may_be_blank: bool) -> dict[str, str]:
    ink = Ink(found.image)
    boxes = [box for box in sheet.boxes if box.page == found.page]
    ticks = [box for box in boxes if box.option]
    marks = dict(zip(ticks, read_ticks(ink, ticks), strict=True))
    printed = cache(lambda: printed_page(folder / f"sheet-{sheet.number:03d}.pdf", found.page))
    readings = {}
    for area in (area for area in sheet.areas if area.page == found.page):
        own = [box for box in boxes if box.label == area.label]
        reading = "".join(marks.get(box, DOUBTFUL) for box in own)
        if UNSEEN in reading:
            # The other boxes may have been found a row too high or too low.
            reading = UNSEEN * len(own)
        elif all(marks.get(box, EMPTY) == EMPTY for box in own):
            is_blank = may_be_blank and (page := printed()) is not None and is_untouched(ink, page, area, own)
            reading = EMPTY * len(own) if is_blank else DOUBTFUL * max(1, len(own))
        readings[area.label] = reading
    return readings
