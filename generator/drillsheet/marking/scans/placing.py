"""Finds out from its corner codes which page an image shows, and straightens it."""

from collections.abc import Iterator

import numpy as np
import zxingcpp
from msgspec import Struct
from numpy.typing import NDArray
from PIL import Image, ImageFilter

from drillsheet.marking.record import Record
from drillsheet.marking.scans import pages
from drillsheet.marking.scans.ink import SCALE
from drillsheet.sheets.corner_codes import CORNERS, PAGE_CORNERS, PAPER_SIZES, SHEET_CORNERS, CornerCode, read_code

Points = NDArray[np.float64]
Codes = dict[CornerCode, Points]

# The share of an image's short side within which a copier puts a code.
CORNER_REACH = 0.2
# In mm: how far the codes' corners may lie from a fit. On paper that is not flat they lie further.
FLAT, BENT = 0.45, 2.0
# The least darkness of a code that is printed on this side of the paper.
CONTRAST = 0.25


class Placed(Struct, frozen=True):
    """`image` shows exactly the page, at `SCALE` pixels for each mm."""

    sheet: int
    page: int
    image: Image.Image


def codes_in_corners(image: Image.Image) -> Codes:
    """Much quicker than a search of the whole image, and enough for most scans."""
    reach = max(1, round(CORNER_REACH * min(image.size)))
    codes: Codes = {}
    for left in (0, image.width - reach):
        for top in (0, image.height - reach):
            found = _read(image.crop((left, top, left + reach, top + reach)))
            codes |= {code: points + np.array([left, top]) for code, points in found.items()}
    return codes


def place(image: Image.Image, codes: Codes, record: Record) -> Placed | str:
    """The page, or the locale key of why it has no place. `codes` are those that were found so far."""
    attempts = _attempts(image)
    while len(codes) < len(CORNERS) and (attempt := next(attempts, None)):
        codes = {code: points * image.width / attempt.width for code, points in _read(attempt).items()} | codes
        if len(codes) == len(CORNERS) - 1 and _is_flat(codes, record.paper):
            break
    if not codes:
        return pages.NO_CODES
    if all(code.run != record.run for code in codes):
        return pages.OTHER_EXAM
    sheets, numbers = ({code.number for code in codes if code.corner in one} for one in (SHEET_CORNERS, PAGE_CORNERS))
    if len(sheets) > 1 or len(numbers) > 1 or any(code.run != record.run for code in codes):
        return pages.MIXED_CODES
    if len(codes) < len(CORNERS) - 1:
        return pages.FEW_CODES
    sheet, page = sheets.pop(), numbers.pop()
    if not (1 <= sheet <= len(record.sheets) and 1 <= page <= record.sheets[sheet - 1].pages):
        return pages.UNKNOWN_PAGE
    # Three codes say little about perspective, so it is fitted only if the page is not flat.
    matrix, error = _fit(codes, record.paper, perspective=not _is_flat(codes, record.paper))
    return Placed(sheet, page, _straightened(image, matrix, record.paper)) if error < BENT else pages.MIXED_CODES


def _attempts(image: Image.Image) -> Iterator[Image.Image]:
    """Enlarging and sharpening recover a coarse or blurred code."""
    yield image
    larger = image.resize((image.width * 3 // 2, image.height * 3 // 2), Image.Resampling.BICUBIC)
    yield larger.filter(ImageFilter.UnsharpMask(3, 150, 0))


def _read(image: Image.Image) -> Codes:
    codes = {}
    formats = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)
    for found in zxingcpp.read_barcodes(image, formats, try_invert=False):
        at = found.position
        corners = (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
        points = np.array([(corner.x, corner.y) for corner in corners], float)
        if (code := read_code(found.text)) and not _shows_through(image, points):
            codes[code] = points
    return codes


def _shows_through(image: Image.Image, corners: Points) -> bool:
    """The back of a page shows the front's codes, and however faint they are, they can be read."""
    (left, top), (right, bottom) = corners.min(axis=0), corners.max(axis=0)
    dark, light = np.percentile(np.asarray(image.crop((left, top, right + 1, bottom + 1))), [15, 85])
    return bool(dark > (1 - CONTRAST) * light)


def _is_flat(codes: Codes, paper: str) -> bool:
    return _fit(codes, paper, perspective=False)[1] < FLAT


def _fit(codes: Codes, paper: str, perspective: bool) -> tuple[Points, float]:
    """The matrix that takes mm on the page to pixels, and its worst error in mm."""
    printed = np.array([(x, y, 1) for code in codes for x, y in code.outline(paper)])
    seen = np.concatenate(list(codes.values()))
    zeros = np.zeros_like(printed)
    equations = np.block(
        [[printed, zeros, -seen[:, :1] * printed[:, :2]], [zeros, printed, -seen[:, 1:] * printed[:, :2]]]
    )
    unknowns = 8 if perspective else 6
    factors = np.linalg.lstsq(equations[:, :unknowns], seen.T.ravel())[0]
    matrix = np.concatenate([factors, np.zeros(8 - unknowns), [1]]).reshape(3, 3)
    back = np.column_stack([seen, printed[:, 2]]) @ np.linalg.pinv(matrix).T
    return matrix, float(np.abs(back[:, :2] / back[:, 2:] - printed[:, :2]).max())


def _straightened(image: Image.Image, matrix: Points, paper: str) -> Image.Image:
    width, height = (round(side * SCALE) for side in PAPER_SIZES[paper])
    matrix = matrix / [SCALE, SCALE, 1]
    zoom = np.sqrt(abs(np.linalg.det(matrix)))
    if matrix[2, :2].any() or zoom < 1.1:
        method, resampling, factors = Image.Transform.PERSPECTIVE, Image.Resampling.BILINEAR, matrix.ravel()[:8]
    else:
        # Shrinking a flat scan first, and then only moving its pixels, takes less than half the time.
        small = image.resize((round(image.width / zoom), round(image.height / zoom)), Image.Resampling.BOX)
        factors = (matrix[:2] * [[small.width / image.width], [small.height / image.height]]).ravel()
        image, method, resampling = small, Image.Transform.AFFINE, Image.Resampling.NEAREST
    return image.transform((width, height), method, factors.tolist(), resampling, fillcolor=255)
