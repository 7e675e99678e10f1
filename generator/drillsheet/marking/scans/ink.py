"""Tells ink from paper, whatever the light."""

from typing import TypeVar

import numpy as np
from numpy.typing import NDArray
from PIL import Image
from scipy import ndimage

Shades = NDArray[np.float32]
Mask = NDArray[np.bool_]
Cell = TypeVar("Cell", np.uint8, np.bool_)

# Pixels for each mm of a straightened page, which is about 150 dpi.
SCALE = 6
# A cell is a square of this many pixels, or half a mm.
CELL = 3
# In cells. A dark patch that reaches further than this to all sides is too wide for a solid box, so it is a shadow.
SHADOW = 7
# The least darkness that counts as ink. The print on the back of a page shows through more faintly.
FAINT = 0.12
# Dust covers fewer cells than this.
DUST = 5
# In mm. The edges of a page show punched holes, staples and the scanner's lid.
EDGE = 16


class Ink:
    def __init__(self, image: Image.Image) -> None:
        self._image = image
        self._paper = Image.fromarray(~widened(~widened(np.asarray(image.reduce(CELL)), SHADOW), SHADOW))

    def darkness(self, left: int, top: int, right: int, bottom: int) -> Shades:
        """The darkness of each pixel in this rectangle, from 0 for paper to 1 for black."""
        edges = (left / CELL, top / CELL, right / CELL, bottom / CELL)
        paper = self._paper.resize((right - left, bottom - top), Image.Resampling.BILINEAR, edges)
        seen = np.asarray(self._image.crop((left, top, right, bottom)), np.float32)
        darkness: Shades = np.maximum(0, 1 - seen / np.maximum(np.asarray(paper, np.float32), 1))
        return darkness

    def cells(self, left: int, top: int, right: int, bottom: int) -> Mask:
        """Which cells hold ink, in a rectangle that is given in cells. It takes two dark pixels; one may be noise."""
        limit = np.asarray(self._paper.crop((left, top, right, bottom)).point(lambda grey: grey * (1 - FAINT)))
        seen = np.asarray(self._image.crop((left * CELL, top * CELL, right * CELL, bottom * CELL)))
        counts = np.zeros_like(limit)
        for row, column in np.ndindex(CELL, CELL):
            counts += seen[row::CELL, column::CELL] < limit
        return counts >= 2


def widened(cells: NDArray[Cell], reach: int) -> NDArray[Cell]:
    """The greatest value within `reach` of each cell. SciPy's `maximum_filter` is much slower on bytes."""
    cells, covered = np.pad(cells, reach), 1
    while step := min(covered, 2 * reach + 1 - covered):
        cells = np.maximum(cells[step:], cells[:-step])
        cells, covered = np.maximum(cells[:, step:], cells[:, :-step]), covered + step
    return cells


def has_writing(cells: Mask) -> bool:
    """Whether these cells are more than dust. A thin stroke may have gaps."""
    groups, _ = ndimage.label(widened(cells, 1), np.ones((3, 3)))
    return bool(np.bincount(groups[cells], minlength=1).max() >= DUST)


def is_blank_page(image: Image.Image) -> bool:
    """A dark image is not blank: it may be a photo that failed."""
    width = 210 * SCALE
    size = (width, round(width * max(image.size) / min(image.size)))
    if size[1] > 2 * width:
        return False
    image = image.resize(size if image.width < image.height else (size[1], size[0]), Image.Resampling.BOX)
    edge = EDGE * SCALE // CELL
    inner = (edge, edge, image.width // CELL - edge, image.height // CELL - edge)
    return bool(np.median(np.asarray(image.reduce(20))) > 170) and not has_writing(Ink(image).cells(*inner))
