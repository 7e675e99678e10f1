"""Parses a quantity as people type it. Ambiguous input is rejected, never guessed."""

import math
import re
from collections.abc import Mapping

from msgspec import Struct, field
from msgspec.structs import replace

from drillsheet.values.formatting import NumberStyle, quantity_text, unit_text
from drillsheet.values.rounding import CLEAN_DIGITS
from drillsheet.values.shorthand import readings, revolutions
from drillsheet.values.spelling import plain_spelling, split_unit
from drillsheet.values.units import ONE, UNITS, Unit, UnitTable, rotation, shown_terms

MAX_LENGTH = 200
# Conversion factors by (typed unit, expected unit): a revolution is 2π rad.
_TURNS = {("rpm", "angle"): math.tau, ("angle", "rpm"): 1 / math.tau}

# "R =", "λ_S ≈", "R(10 a) =", "[H+] =", "ca."
_LEAD_IN = re.compile(
    r"^(?:(?:\[[^\]=]*\] ?|[^ 0-9=≈~<>≤≥!+.,(-][^ =≈~<>≤≥!*/+(-]* ?(?:\([^()=]*\) ?)?)(?=[=≈]))?[=≈~ ]*"
    r"(?:(?:circa|ca|etwa|rund|ungefähr|about|approximately|approx)\.?(?: |(?=[0-9])))?",
    re.IGNORECASE,
)
# A last group of decimals is not the start of "1/h" or "10^3".
_FIGURES = re.compile(
    r"(?:[1-9][0-9]{0,2}(?:[ '][0-9]{3})+(?![0-9])|[0-9]+|(?=[.,][0-9]))"
    r"(?:[.,](?:[0-9]{3} (?!1 ?/|10 ?[-^])(?=[0-9]))*[0-9]+)*"
)
_EXPONENT = r" ?(?:\^|hoch) ?(?:[({] ?([+-]? ?[0-9]+) ?[)}]|([+-]? ?[0-9]+))"
_BARE_POWER = re.compile(f"10{_EXPONENT}")
_POWERS = (
    re.compile(r" ?[eE] ?(?:\(([+-]?[0-9]+)\)|([+-]? ?[0-9]+))"),
    re.compile(rf"(?: ?[*·xX] ?| )10{_EXPONENT}"),
    # Copying typeset maths loses the superscript: 2·10⁻⁹ arrives as "2·10−9", and 4·10⁶ as "4·106".
    re.compile(r"(?: ?[*·xX] ?| )10 ?(- ?[1-9][0-9]*)| ?· ?10 ?([1-9][0-9]*)"),
)
_MORE_ARITHMETIC = re.compile(r"[ (*·]*(?!1 ?/ ?[^ 0-9])[0-9.,^+)=-]")
_WORDS = (
    (re.compile(r" ?(?:tausend|thousand|tsd)(?![a-z])\.?", re.IGNORECASE), 3),
    (re.compile(r" ?(?:million(?:en|s)?|mio)(?![a-z])\.?", re.IGNORECASE), 6),
    (re.compile(r" ?(?:milliarden?|mrd)(?![a-z])\.?", re.IGNORECASE), 9),
)


class Reading(Struct, frozen=True):
    """`value` is in the unit asked for; `number` and `unit` are as typed.

    The zeros that end 1200 may or may not count, so it has 4 `digits` and 2 `fewest_digits`.
    """

    value: float
    number: float
    unit: Unit
    digits: int
    fewest_digits: int
    has_unit: bool
    rotation: str  # what the unit counts, as `units.rotation` tells it

    def text(self, style: NumberStyle) -> str:
        """How the input was read."""
        return quantity_text(self.number, self.unit, style)


class Unreadable(Struct, frozen=True):
    """A locale key and the values for its placeholders."""

    key: str
    values: Mapping[str, str] = field(default_factory=dict)


class _Number(Struct, frozen=True):
    value: float
    digits: int
    fewest_digits: int
    has_power: bool
    rest: str


_NOT_A_NUMBER = Unreadable("grading.not_a_number")
# The sign, the currency, the amount, and what it is divided by, as in -$0.30/kWh.
_CURRENCY_FIRST = re.compile(r"^([+-]?) ?([$€£]) ?(.+?)( ?/ ?\(?[^ 0-9.,(].*| (?:per|pro|je) .*|)$")


def read_quantity(text: str, unit: Unit, style: NumberStyle, table: UnitTable = UNITS) -> Reading | Unreadable:
    if len(text) > MAX_LENGTH:
        return _NOT_A_NUMBER
    rest = re.sub(r"[ .,;]+$", "", _LEAD_IN.sub("", plain_spelling(text)))
    rest = re.sub(r"^\((.*)\)$", r"\1", rest).strip(" ")
    rest = _CURRENCY_FIRST.sub(r"\1\3 \2\4", rest)
    sign = -1 if rest.startswith("-") else 1
    number = _number(re.sub("^[+-] ?", "", rest), style)
    if isinstance(number, Unreadable):
        return number
    number = replace(number, value=sign * number.value)
    if below := re.fullmatch(" ?/ ?([0-9.,].*)", number.rest):
        return _fraction(number, below[1], unit, style, table, bracketed=False)
    reading = _with_unit(number, unit, style, table)
    if isinstance(reading, Unreadable) and (below := re.fullmatch(r" ?/ ?\( ?([0-9.,].*?) ?\)", number.rest)):
        return _fraction(number, below[1], unit, style, table, bracketed=True)
    return reading


def _fraction(
    above: _Number, below: str, asked: Unit, style: NumberStyle, table: UnitTable, bracketed: bool
) -> Reading | Unreadable:
    divisor = _number(below, style)
    if isinstance(divisor, Unreadable):
        return divisor
    if divisor.value == 0 or _MORE_ARITHMETIC.match(divisor.rest):
        return _NOT_A_NUMBER
    fraction = _Number(above.value / divisor.value, CLEAN_DIGITS, CLEAN_DIGITS, False, divisor.rest)
    reading = _with_unit(fraction, asked, style, table)
    if not divisor.rest:
        return reading
    # "1/640 h" is a time or a rate; the unit asked for tells which.
    inverse = _with_unit(replace(fraction, rest=f"/({divisor.rest})"), asked, style, table)
    return inverse if bracketed or (isinstance(reading, Unreadable) and isinstance(inverse, Reading)) else reading


def _number(text: str, style: NumberStyle) -> _Number | Unreadable:
    if _BARE_POWER.match(text):
        text = f"1*{text}"
    if not (found := _FIGURES.match(text)):
        return _NOT_A_NUMBER
    written, rest = found[0], text[found.end() :]
    exponent, has_power = 0, False
    if power := next(filter(None, (pattern.match(rest) for pattern in _POWERS)), None):
        exponent, has_power, rest = int((power[1] or power[2]).replace(" ", "")), True, rest[power.end() :]
    for pattern, zeros in _WORDS:
        if word := pattern.match(rest):
            exponent, rest = exponent + zeros, rest[word.end() :]
            break

    group = "." if style.decimal == "," else ","
    if not has_power and re.fullmatch(f"[1-9][0-9]{{0,2}}[{group}][0-9]{{3}}", written):
        small = quantity_text(float(written.replace(group, ".")), ONE, style)
        return Unreadable("grading.ambiguous", {"typed": written, "small": small, "large": written.replace(group, "")})
    if (parts := _whole_and_fraction(re.sub("[ ']", "", written))) is None:
        return _NOT_A_NUMBER
    whole, fraction = parts
    figures = (whole + fraction).lstrip("0")
    value = float(f"0{whole}.{fraction}0e{exponent}")
    if not math.isfinite(value) or (value == 0 and figures):
        return Unreadable("grading.out_of_range")
    return _Number(value, len(figures), len(figures if fraction else figures.rstrip("0")), has_power, rest)


def _whole_and_fraction(written: str) -> tuple[str, str] | None:
    if found := re.fullmatch(r"([0-9]*)(?:[.,]([0-9]+))?", written):
        return found[1], found[2] or ""
    for group, decimal in (".,", ",."):
        if found := re.fullmatch(f"([1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+)(?:[{decimal}]([0-9]+))?", written):
            return found[1].replace(group, ""), found[2] or ""
    return None


def _with_unit(number: _Number, asked: Unit, style: NumberStyle, table: UnitTable) -> Reading | Unreadable:
    written = re.sub(r"^\[(.*)\]$", r"\1", re.sub("^ ?[*·]? ?(?=.)", "", number.rest))
    if not written:
        # Where the unit is only a factor, 5·10⁻⁶ is the whole value, as the page prints it.
        whole = number.has_power and not shown_terms(split_unit(asked.text))
        unit = ONE if whole else asked
        kind = rotation(unit)
    elif _MORE_ARITHMETIC.match(written):
        return _NOT_A_NUMBER
    elif re.search("[0-9][.,][0-9]{3}", written):
        return Unreadable("grading.unknown_unit", {"unit": written})  # "%/1.000 h" could mean two things
    else:
        typed = table.find(written)
        if typed is None and (typed := revolutions(written, table)):
            kind = "rpm"
        else:
            fitting = [] if typed and typed.dimension == asked.dimension else readings(written, asked, table)
            if len(fitting) > 1:
                first, second = (one.text for one in fitting[:2])
                return Unreadable("grading.ambiguous_unit", {"unit": written, "first": first, "second": second})
            if (typed := fitting[0] if fitting else typed) is None:
                return Unreadable("grading.unknown_unit", {"unit": written})
            kind = rotation(typed)
        unit, kinds = typed, (kind, rotation(asked))
        # Hz for rad/s may be meant with the 2π or without.
        if unit.dimension != asked.dimension or set(kinds) == {"Hz", "angle"}:
            if not (expected := unit_text(asked, style)):
                return Unreadable("grading.no_unit", {"unit": written})
            return Unreadable("grading.unit_does_not_fit", {"unit": written, "expected": expected})
        if turns := _TURNS.get(kinds):
            unit = replace(unit, factor=unit.factor * turns)
    value = unit.convert(number.value, asked)
    if not math.isfinite(value) or (value == 0 and number.value != 0 and unit.offset == asked.offset):
        return Unreadable("grading.out_of_range")
    return Reading(value, number.value, unit, number.digits, number.fewest_digits, bool(written), kind)
