"""Reads boxes to tick. A box is decided only if it is clean, solid, or holds two strokes that meet in it."""

from collections.abc import Sequence
from functools import cache
from statistics import median_low

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray
from scipy import ndimage

from drillsheet.marking.record import Box
from drillsheet.marking.scans.answers import CROSS, DOUBTFUL, EMPTY, SOLID, UNSEEN
from drillsheet.marking.scans.ink import FAINT, SCALE, Ink, Mask, Shades

# These lengths are in pixels, of which a box's side has 24.
# How far a box may lie from its place, and how far from where its neighbours put it.
SEARCH, PLAY = 18, 1
NEIGHBOURHOOD = 25 * SCALE
# What is looked at around a box, which ends before the next box and the text.
AROUND = 11
# A blurred frame reaches this far into its box.
INSET = 4
# A speck is smaller than the first, and a cross at least as large as the second. A dot of the pen lies between them.
SPECK, SMALLEST = 4, 9
# How far from a frame its blur ends, and how far above or below it there is surely no print.
BLUR, GAP = 3, 8
# How deep the stroke of a neighbour's cross may reach into a box that still counts as empty.
OVERSHOOT = 5
# A stroke's greatest width, and how far a hand strays from a line: inside the box, and as it sweeps out.
WIDEST_STROKE, WOBBLE, SWEEP = 5.5, 0.8, 4
# How much a stroke resists bending, turning and moving when it is fitted to the ink.
STIFFNESS = (5000.0, 30.0, 0.0)

# The least darkness of a frame, of a mark beside a box, and of a cross.
FRAME, BESIDE, CLEAR = 0.1, 0.15, 0.2
# A cross that is this much paler than the others on its page may have been erased.
ERASED = 0.5
# One whose strokes are this many times as wide may have been scribbled over.
SCRIBBLED = 1.2
# Shares of the inside of a box: the most that a cross covers, and the least that a solid box does.
CROSS_COVER, SOLID_COVER = 0.72, 0.97
# Shares of a cross's ink: the most that lies off both strokes, and the least that lies off any one.
STRAY, SECOND_STROKE = 0.07, 0.04
# The greatest share of the paper between a cross's arms that may hold ink.
BETWEEN = 0.03
# A frame with this many times the ink of the others has a ring drawn on it.
RINGED = 1.15
# A mark is round if it strays from two lines by this share of how far it strays from a circle.
ROUND = 0.8
LEAST_ANGLE = np.radians(42)


class _Tick(Struct, frozen=True):
    """`darkness` and `width` are those of the strokes in the box. The rest is about an empty box.

    `beyond` has -1 for ink just above it, and 1 for below. `frame` has the amount of ink on each of its sides.
    """

    mark: str
    darkness: float = 0.0
    width: float = 0.0
    beyond: tuple[int, ...] = ()
    frame: tuple[float, ...] = ()


def read_ticks(ink: Ink, boxes: Sequence[Box]) -> list[str]:
    """The marks of all the boxes to tick on one page."""
    if not boxes:
        return []
    side, room = round(boxes[0].width * SCALE), SEARCH + PLAY + AROUND
    places = np.array([(round(box.x * SCALE), round(box.y * SCALE)) for box in boxes])
    patches = np.array([ink.darkness(x - room, y - room, x + side + room, y + side + room) for x, y in places])
    size = side + 2 * AROUND
    are_neighbours = np.abs(places[:, None] - places).max(axis=2) < NEIGHBOURHOOD
    offsets = np.array(_offsets(patches, are_neighbours, side))
    # Neighbours that seem shifted differently may have been taken for each other.
    are_lost = (are_neighbours & (np.abs(offsets[:, None] - offsets).max(axis=2) > 2 * SCALE)).any(axis=1)
    readings = [
        _Tick(UNSEEN) if is_lost else _read(patch[down : down + size, across : across + size])
        for patch, (down, across), is_lost in zip(patches, offsets, are_lost, strict=True)
    ]
    darkest = max((one.darkness for one in readings if one.mark == CROSS), default=0.0)
    usual_width = median_low([one.width for one in readings if one.mark == CROSS] or [0.0])
    marked = places[[one.mark != EMPTY for one in readings]]
    usual_frame = np.quantile([one.frame for one in readings if one.frame] or [(0,)], 0.5, axis=0, method="lower")

    def is_doubtful(one: _Tick, place: NDArray[np.int_]) -> bool:
        """Ink above or below an empty box is a cross that missed it, unless it can come from the next box."""
        if one.mark == CROSS:
            return one.darkness < ERASED * darkest or one.width > SCRIBBLED * usual_width
        if one.frame and np.count_nonzero(one.frame > RINGED * usual_frame) >= 3:
            return True
        return not all((np.abs(marked - place - (0, 2 * side * way)) < side).all(axis=1).any() for way in one.beyond)

    return [DOUBTFUL if is_doubtful(one, place) else one.mark for one, place in zip(readings, places, strict=True)]


def _offsets(patches: Shades, are_neighbours: Mask, side: int) -> list[tuple[int, int]]:
    """Where each frame lies in its patch. Bent paper shifts neighbours alike, and their frames outweigh any stroke."""
    count = 2 * (SEARCH + PLAY) + 1

    def edges(shades: Shades) -> Shades:
        """How much darker the top and the bottom side are than the paper just outside them, for each offset."""
        lines = ndimage.uniform_filter1d(shades, side, axis=2)[:, :, AROUND + side // 2 :][:, :, :count]
        top, above, bottom, below = (lines[:, AROUND + row :][:, :count] for row in (0, -3, side - 1, side + 2))
        inner, outer = (lines[:, AROUND + row :][:, :count] for row in (-1, side))
        return np.asarray(np.sqrt(np.maximum(0, top + inner - 2 * above) * np.maximum(0, bottom + outer - 2 * below)))

    fits = np.sqrt(edges(patches) * edges(patches.transpose(0, 2, 1)).transpose(0, 2, 1))
    offsets = []
    for neighbours, fit in zip(are_neighbours, fits, strict=True):
        shared = fits[neighbours].mean(axis=0)
        down, across = np.unravel_index(shared[PLAY:-PLAY, PLAY:-PLAY].argmax(), (count - 2 * PLAY,) * 2)
        near = (fit + shared / 2)[down : down + 2 * PLAY + 1, across : across + 2 * PLAY + 1]
        further_down, further_across = np.unravel_index(near.argmax(), near.shape)
        offsets.append((int(down + further_down), int(across + further_across)))
    return offsets


def _read(patch: Shades) -> _Tick:
    # Turned so that each side comes to the top once: top, right, bottom, left.
    sides = [np.rot90(patch, turn)[:, AROUND:-AROUND] for turn in range(4)]
    if min(side[AROUND - 2 : AROUND + 2].max(axis=0).mean() for side in sides) < FRAME:
        return _Tick(UNSEEN)
    inside = patch[AROUND + INSET : -AROUND - INSET, AROUND + INSET : -AROUND - INSET]
    darkness = float(np.sort(inside, axis=None)[-inside.size // 16])
    # A circle around a box can choose it, and can bring back a withdrawn cross.
    lined = [(side[: AROUND - 3].max(axis=0) > CLEAR).mean() > 0.5 for side in sides]
    is_circled = sum(lined) >= 3 or (lined[1] and lined[3])
    # So can a cross beside it. The hatching of a solid box overshoots a little.
    left, right = (sides[turn][1 : AROUND - BLUR] > BESIDE for turn in (3, 1))
    beyond = tuple(
        way for way, turn in ((-1, 0), (1, 2)) if not _is_clean(sides[turn][AROUND - GAP : AROUND - BLUR] > BESIDE)
    )
    frame = tuple(float(side[AROUND - INSET : AROUND + INSET].sum()) for side in sides)
    is_alone = _is_clean(left) and _is_clean(right) and not is_circled
    empty = _Tick(EMPTY, beyond=beyond, frame=frame) if is_alone else _Tick(DOUBTFUL)
    if _is_clean(inside > FAINT):
        return empty
    strokes = inside > max(FAINT, darkness / 2)
    if strokes.mean() >= SOLID_COVER and darkness > CLEAR:
        return _Tick(SOLID if _is_clean(left[:SPECK]) and _is_clean(right[:SPECK]) and not is_circled else DOUBTFUL)
    # A stroke that spans the gap above or below comes from the neighbour, or runs into it.
    above, below = (bool((sides[turn][: AROUND - 2].max(axis=1) > FAINT).all()) for turn in (0, 2))
    if (above and _is_clean(inside[OVERSHOOT:] > FAINT)) or (below and _is_clean(inside[:-OVERSHOOT] > FAINT)):
        return _Tick(DOUBTFUL) if strokes.sum() > 2 * OVERSHOOT**2 else empty
    # A cross leaves its box at the corners. A line through both sides strikes it out.
    if all(strip[-BLUR:, INSET:-INSET].any(axis=1).all() for strip in (left, right)):
        return _Tick(DOUBTFUL)
    shape = _without_frame(patch) > max(FAINT, darkness / 2)
    lines = _two_strokes(shape, above or below) if darkness > CLEAR and strokes.mean() <= CROSS_COVER else None
    is_cross = lines and not _has_more_between(strokes, *lines) and not _has_more_beside(patch, *lines, darkness)
    return _Tick(CROSS if is_cross else DOUBTFUL, darkness, _stroke_width(shape))


def _has_more_between(strokes: Mask, normals: Shades, offsets: Shades) -> bool:
    """A blurred ring or hatching can pass for two wide strokes. A cross inks the middle, and not between its arms."""
    between = strokes[_distances(len(strokes), normals, offsets) > WIDEST_STROKE / 2 + WOBBLE]
    middle = strokes[BLUR:-BLUR, BLUR:-BLUR]
    return bool(between.sum() > BETWEEN * between.size or middle.mean() < strokes.mean() / 3)


def _has_more_beside(patch: Shades, normals: Shades, offsets: Shades, darkness: float) -> bool:
    """A zigzag that cancels a cross can run along it inside the box. It then shows to the left and right."""
    shades = patch[AROUND:-AROUND]
    ink = shades - np.sort(shades, axis=0)[len(shades) // 3] > max(FAINT, darkness / 2)
    ink &= (_distances(len(patch), normals, offsets) > SWEEP)[AROUND:-AROUND]
    return not all(_is_clean(side[:, AROUND - GAP : AROUND - BLUR + 1]) for side in (ink, ink[:, ::-1]))


def _distances(size: int, normals: Shades, offsets: Shades) -> Shades:
    """Each pixel's distance from the nearer of two lines, in a square around the box's middle."""
    pixels = np.indices((size, size)).transpose(1, 2, 0) - (size - 1) / 2
    return np.asarray(np.abs(pixels @ normals.T - offsets).min(axis=2))


def _without_frame(patch: Shades) -> Shades:
    """More of a box than its inside, since the short arm of a tick lies close to the frame."""
    shades = patch[AROUND + 2 : -AROUND - 2, AROUND + 2 : -AROUND - 2].copy()
    for turn in range(4):
        rim = np.rot90(shades, turn)[:2]
        rim -= np.maximum(0, np.sort(rim, axis=1)[:, [len(shades) // 3]])
    return shades


def _is_clean(ink: Mask) -> bool:
    """Allows one speck of dust."""
    rows, columns = np.nonzero(ink)
    return len(rows) < 3 or bool(max(np.ptp(rows), np.ptp(columns)) < SPECK)


def _two_strokes(ink: Mask, must_cross: bool) -> tuple[Shades, Shades] | None:
    """The lines of a cross or a tick, as in `_lines`. None for a dot, a slash or a scribble.

    Strokes that overshoot from a neighbour can look like a tick. So with `must_cross`, they must meet near the middle.
    """
    if min(np.count_nonzero(ink.any(axis=axis)) for axis in (0, 1)) < SMALLEST:
        return None
    normals, offsets, squares = _lines(len(ink))
    squares = squares[:, ink.ravel()]
    reach = (min(WIDEST_STROKE, _stroke_width(ink)) / 2 + WOBBLE) ** 2
    costs = np.minimum(squares, reach)
    firsts = np.argsort(costs.sum(axis=1))[:12]
    row, second = np.unravel_index(np.minimum(costs[firsts, None], costs).sum(axis=2).argmin(), (12, len(costs)))
    pair = [firsts[row], second]
    are_off = _bent(np.argwhere(ink), normals[pair], squares[pair], reach) > reach
    off_both, off_one = are_off.all(axis=0).mean(), are_off.mean(axis=1).min()
    if off_both > STRAY or off_one < SECOND_STROKE or abs(np.linalg.det(normals[pair])) < np.sin(LEAST_ANGLE):
        return None
    if _is_round(ink, normals[pair], offsets[pair]):
        return None
    meeting = np.abs(np.linalg.solve(normals[pair], offsets[pair])).max()
    return (normals[pair], offsets[pair]) if meeting < len(ink) / 2 + (-2 if must_cross else 3) else None


def _stroke_width(ink: Mask) -> float:
    outline = np.count_nonzero(ink[1:] != ink[:-1]) + np.count_nonzero(ink[:, 1:] != ink[:, :-1])
    return float(2.4 * ink.sum() / max(1, outline))


def _is_round(ink: Mask, normals: Shades, offsets: Shades) -> bool:
    """Of a ring that touches the frame, only an arc is left. It is like a tick, but a circle fits it as well."""
    pixels = np.argwhere(ink)
    middle = np.linalg.lstsq(np.column_stack([2 * pixels, np.ones(len(pixels))]), (pixels**2).sum(axis=1))[0][:2]
    off_lines = np.sqrt(np.mean(_distances(len(ink), normals, offsets)[ink] ** 2))
    return bool(off_lines > ROUND * np.linalg.norm(pixels - middle, axis=1).std())


def _bent(pixels: NDArray[np.intp], normals: Shades, squares: Shades, reach: float) -> Shades:
    """Each pixel's squared distance from each of two strokes, once their lines are bent to follow the ink."""
    bent = squares.copy()
    for stroke, (down, across) in enumerate(normals):
        own = (squares[stroke] < 2 * reach) & (squares[stroke] <= np.maximum(squares[1 - stroke], reach))
        if own.any():
            along, aside = pixels @ (-across, down), pixels @ (down, across)
            powers = np.vander(along - along[own].mean(), 3)
            # The ridge keeps a short stroke from turning or curling.
            factors = np.linalg.solve(powers[own].T @ powers[own] + np.diag(STIFFNESS), powers[own].T @ aside[own])
            bent[stroke] = (powers @ factors - aside) ** 2
    return bent


@cache
def _lines(size: int) -> tuple[Shades, Shades, Shades]:
    """All lines through a square: their normals, their offsets from its middle, and each pixel's squared distance."""
    angles, offsets = (one.ravel() for one in np.meshgrid(np.radians(np.arange(0, 180, 7.5)), np.arange(-11, 12)))
    normals = np.column_stack([np.cos(angles), np.sin(angles)])
    pixels = np.indices((size, size)).reshape(2, -1) - (size - 1) / 2
    squares = (normals @ pixels - offsets[:, None]) ** 2
    return normals.astype(np.float32), offsets.astype(np.float32), squares.astype(np.float32)
