"""Finds the parts that a student left untouched, by comparing the scan with the page as it was printed."""

from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

import numpy as np
import pypdfium2
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray
from scipy import ndimage

from drillsheet.marking.record import Area, Box
from drillsheet.marking.scans.ink import CELL, EDGE, FAINT, SCALE, Ink, Mask, Shades, has_writing, widened

CELLS_PER_MM = SCALE // CELL
# In cells: how far an area may lie from its place, and how far printed ink may spread once that is corrected.
SHIFT, SPREAD = 4, 2
# Grey values. Nothing was printed on a cell as light as WHITE, and one darker than CLEAR must show in a scan.
WHITE, CLEAR = 250, 215
# Unless this share of the print around a box shows, glare or a thumb may hide an answer.
VISIBLE = 0.8
# In pixels: how far a printed line's blur reaches, and the shortest stroke in a box that is not dust.
BLUR, STROKE = 2, 6

Greys = NDArray[np.uint8]


def printed_page(file: Path, page: int) -> Greys | None:
    """The grey value of each cell, or None if the sheet's PDF is gone."""
    try:
        with closing(pypdfium2.PdfDocument(file)) as pdf:
            bitmap = pdf[page - 1].render(2 * CELLS_PER_MM * 25.4 / 72, grayscale=True)
            return np.array(bitmap.to_pil().convert("L").reduce(2))
    except (OSError, pypdfium2.PdfiumError):
        return None


def is_untouched(ink: Ink, printed: Greys, area: Area, boxes: Sequence[Box]) -> bool:
    """Checks the whole area: an answer beside its box, or working without a result, is for a marker to judge."""
    left, top, bottom = (round(edge * CELLS_PER_MM) for edge in (EDGE, area.top, area.bottom))
    right = printed.shape[1] - left
    seen = ink.cells(left, top, right, bottom)
    down, across = _shift(seen, printed[top - SHIFT : bottom + SHIFT, left - SHIFT : right + SHIFT])
    window = np.s_[top + down : bottom + down, left + across : right + across]
    expected = printed[window] < CLEAR
    hidden = expected & ~widened(seen, SPREAD)
    frames = [_around(box, left + across, top + down) for box in boxes]
    is_visible = all(hidden[at].sum() <= (1 - VISIBLE) * expected[at].sum() for at in frames)
    if not is_visible or has_writing(seen & ~widened(printed < WHITE, SPREAD)[window]):
        return False
    return not any(_holds_a_stroke(ink, box) for box in boxes if not box.option)


def _holds_a_stroke(ink: Ink, box: Box) -> bool:
    """A closer look than cells allow, since a whole answer may be a small 1 next to the frame."""
    x, y, width, height = (round(length * SCALE) for length in (box.x, box.y, box.width, box.height))
    room = SHIFT * CELL
    shades = ink.darkness(x - room, y - room, x + width + room, y + height + room)
    shades = shades[_between_sides(shades, height), _between_sides(shades.T, width)]
    is_ruled = ndimage.binary_dilation(np.median(shades, axis=1) > FAINT / 2)
    strokes = (shades > FAINT) & ~is_ruled[:, None]
    if np.count_nonzero(strokes) < STROKE:
        return False
    groups, _ = ndimage.label(widened(strokes, BLUR), np.ones((3, 3)))
    return any(side.stop - side.start >= STROKE for one in ndimage.find_objects(groups * strokes) for side in one)


def _between_sides(shades: Shades, length: int) -> slice:
    """The rows inside a frame whose top and bottom lie `length` apart."""
    lines = np.median(shades, axis=1)
    first = int((lines[:-length] + lines[length:]).argmax())
    return slice(first + BLUR + 1, first + length - BLUR)


def _shift(seen: Mask, printed: Greys) -> tuple[int, int]:
    """The shift that puts the most print under the ink. `printed` is larger by `SHIFT` on each side."""
    rows, columns = np.nonzero(seen)
    step = len(rows) // 1000 + 1
    under = sliding_window_view(printed, (2 * SHIFT + 1, 2 * SHIFT + 1))[rows[::step], columns[::step]].sum(axis=0)
    down, across = divmod(int(under.argmin()), len(under))
    return down - SHIFT, across - SHIFT


def _around(box: Box, left: int, top: int) -> tuple[slice, slice]:
    def span(start: float, length: float, origin: int) -> slice:
        first, last = (round(edge * CELLS_PER_MM) - origin for edge in (start, start + length))
        return slice(max(0, first - 1), last + 2)

    return span(box.y, box.height, top), span(box.x, box.width, left)
