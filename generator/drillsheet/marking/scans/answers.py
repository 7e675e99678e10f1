"""The answers that follow from the readings of a sheet's scanned pages.

A `Page` of the log has a reading for each part on it, with one of the characters below for each of its boxes.
"""

from collections.abc import Iterator, Sequence

from drillsheet.marking.entries import BLANK, Answer, Page
from drillsheet.marking.record import Box, SheetRecord
from drillsheet.marking.state import State

EMPTY, CROSS, SOLID = ".", "x", "#"
# Handwriting, or a mark that is neither a cross nor solid.
DOUBTFUL = "?"
# The box was not found. Another scan of the page may show it.
UNSEEN = "_"

_VALUES = {None: "", True: "=true", False: "=false"}


def changed_answers(sheet: SheetRecord, pages: Sequence[Page], state: State) -> Iterator[Answer]:
    """The entries that bring the log up to date, if these are all the pages of the sheet."""
    scanned = {page.page for page in pages}
    for label in dict.fromkeys(area.label for area in sheet.areas):
        answer = Answer(sheet.number, label, "scan", _scanned_text(sheet, label, pages))
        earlier = state.get(Answer, sheet.number, label, "scan")
        if answer != earlier and (earlier or any(area.page in scanned for area in sheet.areas if area.label == label)):
            yield answer


def _scanned_text(sheet: SheetRecord, label: str, pages: Sequence[Page]) -> str | None:
    """The answer to one part, or None if a marker must look at it."""
    areas = [area for area in sheet.areas if area.label == label]
    boxes = [box for box in sheet.boxes if box.label == label]
    reading = ""
    for area in areas:
        # A page that a marker placed has no readings, and may show another answer than the scan beside it.
        copies = {page.readings.get(label, DOUBTFUL) for page in pages if page.page == area.page}
        seen = {copy for copy in copies if UNSEEN not in copy}
        if len(seen) != 1:
            return None
        reading += seen.pop()
    if DOUBTFUL in reading or not reading:
        return None
    if CROSS not in reading:
        # Solid boxes alone may be meant as crosses, and the answer may stand on an extra page.
        return None if SOLID in reading or any(page.page is None for page in pages) else BLANK
    crossed = [box for box, mark in zip(boxes, reading, strict=True) if mark == CROSS]
    return _ticked(crossed, any(area.single for area in areas))


def _ticked(crossed: Sequence[Box], single: bool) -> str | None:
    """None if the crosses contradict each other, which is most likely a correction."""
    if len({box.option for box in crossed}) < len(crossed) or (single and len(crossed) > 1):
        return None
    return " ".join(f"{box.option}{_VALUES[box.value]}" for box in crossed)
