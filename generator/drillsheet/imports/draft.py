"""A question on its way from another tool's file into a bank."""

import hashlib
import re
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from decimal import Decimal, InvalidOperation
from typing import Any

from msgspec import Struct, field

from drillsheet.diagnostics import InputError
from drillsheet.values.units import UnitTable

MAX_QUESTIONS = 20_000
SLUG_LENGTH = 50

_TWO_READINGS = re.compile("[-+−]?[1-9][0-9]{0,2},[0-9]{3}")

# The keys of a question or a part, as the bank format has them.
Keys = dict[str, Any]


class Setting(Struct, frozen=True):
    """What a reader needs from the course. `words` are for the texts that a bank requires and the file lacks."""

    units: UnitTable
    words: Mapping[str, str]


class Draft(Struct):
    """A draft with an `error` is not imported. One with `losses` is imported in part.

    `is_named` tells whether the file gives it a `name`. Otherwise that is the start of its text.
    """

    setting: Setting
    line: int
    fingerprint: str
    name: str = ""
    category: tuple[str, ...] = ()
    id: str = ""
    keys: Keys = field(default_factory=dict)
    images: dict[str, bytes] = field(default_factory=dict)
    data_sets: int = 0
    losses: list[str] = field(default_factory=list)
    error: str = ""
    warnings: int = 0
    is_named: bool = False

    def lose(self, cause: str) -> None:
        if cause not in self.losses:
            self.losses.append(cause)

    @contextmanager
    def catching(self) -> Iterator[None]:
        """An InputError in the block becomes this question's `error`, so that the others are still imported."""
        try:
            yield
        except InputError as error:
            self.error = str(error)
        except RecursionError:
            self.error = "it is nested too deeply"


def fingerprint(original: str) -> str:
    """Identifies a question as the file has it, whatever its indentation and line ends."""
    return hashlib.sha256(" ".join(original.split()).encode(errors="replace")).hexdigest()[:12]


def number(text: str, what: str) -> Decimal:
    """A comma is a decimal mark, unless it might group thousands."""
    if _TWO_READINGS.fullmatch(text := text.strip()):
        hint = f"write {text.replace(',', '.')} or {text.replace(',', '')}"
        raise InputError(f"{what} is '{text}', which has two readings", hint=hint)
    try:
        value = Decimal(text.replace(",", ".").replace("−", "-"))
    except InvalidOperation:
        value = Decimal("NaN")
    if not value.is_finite() or abs(value.adjusted()) > 300:
        raise InputError(f"{what} is '{text[:40]}', which is not a number")
    return value


def percentage(text: str) -> Decimal:
    return number(text.replace(",", "."), "a percentage")


def written(value: Decimal) -> str:
    value = value.normalize()
    return f"{value:f}" if -5 <= value.adjusted() < 12 else f"{value:e}".replace("e+", "e")


def slug(text: str) -> str:
    """Empty if the text has no Latin letter or digit."""
    spelled = text.lower().translate({ord("ä"): "ae", ord("ö"): "oe", ord("ü"): "ue", ord("ß"): "ss", ord("'"): ""})
    letters = "".join(sign for sign in unicodedata.normalize("NFKD", spelled) if not unicodedata.combining(sign))
    words = "-".join(re.findall("[a-z0-9]+", letters))
    return words if len(words) <= SLUG_LENGTH else words[: SLUG_LENGTH + 1].rsplit("-", 1)[0][:SLUG_LENGTH]


def paragraphs(*texts: str) -> str:
    return "\n\n".join(dict.fromkeys(filter(None, texts)))
