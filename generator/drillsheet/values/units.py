"""Units: the table in units.json, which the browser reads too, and those that a course adds."""

import json
import math
import re
from collections.abc import Mapping
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, TypeVar

from msgspec import Struct

from drillsheet.diagnostics import InputError, respelled
from drillsheet.values.spelling import Term, split_unit

# Reading a bank needs units, but not yet NumPy.
if TYPE_CHECKING:
    from drillsheet.values.rounding import Floats

Dimension = tuple[float, ...]
Amount = TypeVar("Amount", float, "Floats")

TABLE: Mapping[str, Any] = json.loads(Path(__file__).with_name("units.json").read_text(encoding="utf-8"))
BASES: tuple[str, ...] = tuple(TABLE["bases"])
DIMENSIONLESS: Dimension = (0,) * len(BASES)
TEMPERATURE: Dimension = tuple(int(base == "K") for base in BASES)


class Unit(Struct, frozen=True):
    """x of this unit is x * factor + offset in SI base units. `text` is the unit as it was written."""

    text: str
    factor: float
    offset: float
    dimension: Dimension

    def to_base(self, x: Amount) -> Amount:
        return x * self.factor + self.offset

    def from_base(self, x: Amount) -> Amount:
        return (x - self.offset) / self.factor

    def convert(self, x: Amount, to: "Unit") -> Amount:
        return x if (self.factor, self.offset) == (to.factor, to.offset) else to.from_base(self.to_base(x))

    def to_json(self) -> dict[str, Any]:
        return {"text": self.text, "factor": self.factor, "offset": self.offset, "dimension": list(self.dimension)}


ONE = Unit("", 1.0, 0.0, DIMENSIONLESS)


def _index() -> tuple[dict[str, Unit], dict[str, Unit]]:
    """Every built-in unit by its symbols, and by its words in lower case. Its `text` is the proper symbol."""
    symbols: dict[str, Unit] = {}
    words: dict[str, Unit] = {}
    # Units without a prefix come last and take precedence: Pa is pascal, not peta-year.
    for prefix, scale in (TABLE["prefixes"] | {"": {"factor": 1, "words": ""}}).items():
        for symbol, row in TABLE["units"].items():
            allowed = row.get("prefixes", "")
            if allowed != "all" and prefix not in allowed:
                continue
            dimension = tuple(row["dimension"].get(base, 0) for base in BASES)
            unit = Unit(prefix + symbol, float(scale["factor"] * row["factor"]), row.get("offset", 0.0), dimension)
            for start in ("µ", "u") if prefix == "µ" else (prefix,):
                symbols |= {start + name: unit for name in (symbol, *row.get("symbols", "").split())}
            for start in scale["words"].split(" "):
                words |= {start + word: unit for word in row.get("words", "").split()}
    return symbols, words


_SYMBOLS, _WORDS = _index()


def built_in(name: str) -> Unit | None:
    return _SYMBOLS.get(name) or _WORDS.get(name.lower())


def symbol(unit: Unit) -> str:
    """The built-in symbol, such as `%` for "per cent". Empty for a compound or a course's own unit."""
    match split_unit(unit.text):
        case (Term(str(name), 1),) if known := built_in(name):
            return known.text
    return ""


def rotation(unit: Unit) -> str:
    """Whether the numerator is an "angle", "rpm", "Hz" or none (""). Their dimensions do not tell them apart."""
    above = (built_in(base) for base, power in split_unit(unit.text) if isinstance(base, str) and power == 1)
    for known in filter(None, above):
        if found := re.search("(rad|°)$|rpm|Hz", known.text):
            return "angle" if found[1] else found[0]
        # A course's own rev may be 2π rad, which makes it no whole number per second, minute or hour.
        if known.text == "rev" and (1 / unit.factor + 1e-9) % 1 < 1e-6:
            return "rpm"
    return ""


def shown_terms(terms: tuple[Term, ...]) -> tuple[Term, ...]:
    """The terms without a leading factor such as 1e-5. The 100 in `l/(100 km)` stays, as part of the unit."""
    named = tuple(term for term in terms if isinstance(term.base, str))
    if named and len(named) == len(terms) - 1:
        base, power = terms[0]
        if power == -1 and float(base) % 1 == 0 and 10 < float(base) < 1e4:
            return terms
    return named


def leading_power(terms: tuple[Term, ...]) -> int | None:
    """-5 for the unit `1e-5/h`, 0 for one that has no factor in front, None if that is no power of ten."""
    factors = terms[: len(terms) - len(shown_terms(terms))]
    exponent = sum(math.log10(float(base)) * power for base, power in factors)
    return round(exponent) if abs(exponent - round(exponent)) < 1e-12 else None


class UnitTable:
    """The built-in units and a course's own, such as {"mile": "1609.344 m"}. Each may use those before it."""

    def __init__(self, extra: Mapping[str, str] = MappingProxyType({})) -> None:
        self.definitions: Mapping[str, str] = dict(extra)
        self._extra: dict[str, Unit] = {}
        for name, definition in extra.items():
            if split_unit(name) != (Term(name, 1),):
                raise InputError(f"'{name}' cannot be the name of a unit", hint="use letters only")
            # Courses were free to define some names before these were built in.
            known = built_in(name)
            is_reserved = name in TABLE["units"] or (known and known.text != name)
            if known and is_reserved and not TABLE["units"].get(known.text, {}).get("redefinable"):
                raise InputError(f"the unit '{name}' is built in", hint="choose another name")
            self._extra[name] = self._combine(definition)

    def parse(self, text: str) -> Unit:
        unit = self._combine(text.strip())
        terms = split_unit(unit.text)
        if leading_power(terms) is None:
            hint = "give it a name under 'units'"
            raise InputError(f"the factor in the unit '{unit.text}' is not a power of ten", hint=hint)
        return unit if terms else ONE

    def find(self, text: str) -> Unit | None:
        """Like `parse`, but returns None for an invalid unit. It spends no time on a hint."""
        try:
            names = (base for base, _ in split_unit(text.strip()) if isinstance(base, str))
            return self.parse(text) if all(name in self._extra or built_in(name) for name in names) else None
        except InputError:
            return None

    def by_symbol(self, name: str) -> Unit | None:
        return self._extra.get(name) or _SYMBOLS.get(name)

    def to_json(self) -> dict[str, str]:
        return dict(self.definitions)

    def _combine(self, text: str) -> Unit:
        terms = split_unit(text)
        factor, offset, dimension = 1.0, 0.0, DIMENSIONLESS
        for base, power in terms:
            unit = self._named(base) if isinstance(base, str) else Unit("", base, 0.0, DIMENSIONLESS)
            try:
                factor *= unit.factor**power
            except OverflowError:
                factor = math.inf
            dimension = tuple(sum_ + power * own for sum_, own in zip(dimension, unit.dimension, strict=True))
            # In a compound such as °C/W a degree is a difference.
            offset = unit.offset if len(terms) == 1 and power == 1 else 0.0
            if not 1e-200 < factor < 1e200:
                raise InputError(f"the unit '{text}' is too large or too small")
        return Unit(text, factor, offset, tuple(int(power) if power % 1 == 0 else power for power in dimension))

    def _named(self, name: str) -> Unit:
        if unit := self._extra.get(name) or built_in(name):
            return unit
        hint = respelled(name, [*_WORDS, *TABLE["units"], *self._extra])
        hint = f"{hint} Else add it under 'units'" if hint else "a course can add its own under 'units'"
        raise InputError(f"unknown unit '{name}'", hint=hint)


UNITS = UnitTable()

_KINDS = {
    "a time": "s",
    "a rate (1/time)": "1/s",
    "a length": "m",
    "an area": "m^2",
    "a volume": "m^3",
    "a mass": "kg",
    "a temperature": "K",
    "a speed": "m/s",
    "a force": "N",
    "a pressure": "Pa",
    "an energy": "J",
    "a power": "W",
    "a current": "A",
    "a current density": "A/m^2",
    "a charge": "C",
    "a voltage": "V",
    "a resistance": "Ω",
    "a plain number": "",
}


def describe(dimension: Dimension) -> str:
    """For a message: "a time", or "a quantity in m^2*K"."""
    for kind, text in _KINDS.items():
        if UNITS.parse(text).dimension == tuple(dimension):
            return kind
    powers = zip(BASES, dimension, strict=True)
    return "a quantity in " + "*".join(base if power == 1 else f"{base}^{power:g}" for base, power in powers if power)
