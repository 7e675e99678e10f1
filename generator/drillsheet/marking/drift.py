"""Finds keys that this release works out differently from the one that printed the sheets."""

import math
import re
from collections.abc import Iterator

from drillsheet.marking.exam import Exam

_NUMBER = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?(?:e[-+]?[0-9]+)?)")


def differing_keys(exam: Exam) -> Iterator[str]:
    """A sentence for each part with such a key. `exam` has the questions as they were printed."""
    for label, item in exam.items.items():
        for sheet in exam.record.sheets:
            printed = sheet.questions[item.question].keys.get(item.part.name)
            variant = exam.part_variant(sheet.number, item)
            if printed is not None and not _agree(printed, now := item.part.field.key_cell(variant)):
                yield f"the key to {label} on sheet {sheet.number} was {printed} when it was printed, but is {now} now"
                break


def _agree(first: str, second: str) -> bool:
    """The last digits of a number may differ between machines."""
    pieces = [_NUMBER.split(text) for text in (first, second)]
    if pieces[0][::2] != pieces[1][::2]:
        return False
    pairs = zip(pieces[0][1::2], pieces[1][1::2], strict=True)
    return all(math.isclose(float(one), float(other), rel_tol=1e-9) for one, other in pairs)
