"""Parses a complex number as people type it: 3+4j, 3 + j4, 5∠53.1° or 5e^(j0.927). Twin: complex_reading.ts."""

import math
import re

from msgspec import Struct

from drillsheet.values.formatting import NumberStyle, quantity_text
from drillsheet.values.layouts import laid_out_text
from drillsheet.values.reading import MAX_LENGTH, Reading, Unreadable, read_quantity
from drillsheet.values.spelling import plain_spelling
from drillsheet.values.units import ONE, UNITS, Unit, UnitTable

# These patterns see the text without spaces. They are slow to compile, and most courses never need them.
_FIGURES = r"(?:[0-9][0-9.,']*|[.,][0-9]+)(?:[eE][+-]?[0-9]+|[*·x]10\^(?:\([+-]?[0-9]+\)|[+-]?[0-9]+))?"
_NUMBER = rf"{_FIGURES}(?:/{_FIGURES})?"
_TERM = rf"([+-]?)(?:([ij])[*·]?(?:({_NUMBER})|\(([+-]?{_NUMBER})\))?|({_NUMBER})(?:[*·]?([ij])(?![nN]))?)"
_ANGLE = rf"[+-]?(?:(?:{_FIGURES})?[*·]?(?:π|pi)(?:/[0-9]+)?|{_NUMBER})(?:°|degrees?|deg|[gG]rad|rad)?"
_POLAR = rf"(.+?)(?:∠|∡|<|cis|angle)(?:\(({_ANGLE})\)|({_ANGLE}))(.*)"
_EXPONENTIAL = r"(.*?)[*·]?(?:e\^|exp(?=\())[({]((?:[^(){}]|\([^()]*\))*)[)}](.*)"
_EXPONENT = rf"([+-]?)(?:[ij][*·]?(?:\(({_ANGLE})\)|({_ANGLE}))|({_ANGLE})[*·]?[ij])"
_BARE_EXPONENT = rf"e\^([+-]?(?:[ij][*·]?{_ANGLE}|{_ANGLE}[*·]?[ij]))"
_NOT_COMPLEX = Unreadable("grading.not_complex")
_DEGREE = UNITS.parse("°")


class ComplexReading(Struct, frozen=True):
    """`parts` are in the unit asked for. `margin` is their possible rounding error. `text` says how it was read."""

    parts: tuple[float, float]
    margin: float
    text: str


def read_complex(text: str, unit: Unit, style: NumberStyle, table: UnitTable = UNITS) -> ComplexReading | Unreadable:
    if len(text) > MAX_LENGTH:
        return _NOT_COMPLEX
    spaced = re.sub("^[^=≈]*[=≈]|[ .,;]+$", "", plain_spelling(text))
    # Only groups of three digits may stand apart: "3 4j" is not 34j.
    if re.search("[0-9] (?![0-9]{3}(?![0-9]))[0-9]", spaced):
        return _NOT_COMPLEX
    rest, outside = re.sub(_BARE_EXPONENT, r"e^(\1)", spaced.replace(" ", "")), ""
    if (enclosed := re.fullmatch(r"\(((?:[^()]|\([^()]*\))*)\)([^∠∡<+-]*(?:\^\(?-.*)?)", rest)) and not (
        re.fullmatch(_EXPONENTIAL, enclosed[2])
    ):
        rest, outside = enclosed[1], enclosed[2]

    def number(figures: str, written_unit: str) -> Reading | Unreadable:
        return read_quantity(f"{figures} {written_unit}", unit, style, table)

    if found := re.fullmatch(_POLAR, rest):
        size, angle, after = found[1], _angle(found[2] or found[3], style, is_exponent=False), found[4]
    elif found := re.fullmatch(_EXPONENTIAL, rest):
        if not (exponent := re.fullmatch(_EXPONENT, found[2])):
            return _NOT_COMPLEX
        size, after = _or_one(found[1]), found[3]
        angle = _angle(exponent[2] or exponent[3] or exponent[4], style, is_exponent=True)
        if exponent[1] == "-" and not isinstance(angle, Unreadable):
            angle = (-angle[0], angle[1])
    else:
        terms = _terms(rest, outside)
        if terms is None:
            return _NOT_COMPLEX
        real, imaginary = number(*terms[0]), number(*terms[1])
        if isinstance(real, Unreadable) or isinstance(imaginary, Unreadable):
            return _unreadable(real, imaginary)
        parts = (real.value, imaginary.value)
        return ComplexReading(parts, math.hypot(_margin(real), _margin(imaginary)), complex_text(parts, unit, style))
    radius = number(size, after + outside)
    if isinstance(radius, Unreadable) or isinstance(angle, Unreadable):
        return _unreadable(radius, angle)
    parts = (radius.value * math.cos(angle[0]), radius.value * math.sin(angle[0]))
    degrees = quantity_text(math.degrees(angle[0]), _DEGREE, style, 6)
    margin = math.hypot(_margin(radius), radius.value * angle[1])
    return ComplexReading(parts, margin, f"{radius.text(style)} ∠ {degrees}")


def complex_text(parts: tuple[float, ...], unit: Unit, style: NumberStyle, digits: int | None = None) -> str:
    return laid_out_text([(part, unit, style, digits) for part in parts], "complex")


def _or_one(figures: str) -> str:
    return f"{figures}1" if figures in ("", "-", "+") else figures


def _terms(text: str, outside: str) -> list[tuple[str, str]] | None:
    """The figures and unit of the real and the imaginary part. A unit at the end counts for both."""
    found: dict[bool, tuple[str, str]] = {}
    while text:
        term = re.match(_TERM, text)
        if not term or (found and not term[1]) or (is_imaginary := bool(term[2] or term[6])) in found:
            return None
        figures = (term[1].strip("+") + (term[3] or term[4] or term[5] or "1").lstrip("+")).replace("--", "")
        written_unit, text = re.split(r"(?<![(^])(?=[+-])|$", text[term.end() :], maxsplit=1)
        found[is_imaginary] = (figures, written_unit + outside)
    if not found:
        return None
    last = list(found.values())[-1][1]
    return [(figures, own or last) for figures, own in (found.get(part, ("0", "")) for part in (False, True))]


def _angle(text: str, style: NumberStyle, is_exponent: bool) -> tuple[float, float] | Unreadable:
    """In radians, with half its last place. After ∠, a bare number could be in degrees or radians."""
    found = re.fullmatch("(.*?)(?:[*·]?(π|pi)(?:/([0-9]+))?)?(°|degrees?|deg|[gG]rad|rad)?", text)
    assert found
    # Nobody means thousands of radians, so 1,047 is read with a decimal mark in every language.
    reading = read_quantity(re.sub("[.,]", style.decimal, _or_one(found[1])), ONE, style)
    if isinstance(reading, Unreadable) or (found[3] and not int(found[3])):
        return _NOT_COMPLEX
    if found[2]:
        return _NOT_COMPLEX if found[4] not in (None, "rad") else (reading.value * math.pi / int(found[3] or 1), 0.0)
    if not found[4] and not is_exponent and reading.value:
        return Unreadable("grading.angle_unit")
    factor = 1.0 if found[4] in (None, "rad") else math.pi / 180
    return reading.value * factor, _margin(reading) * factor


def _margin(reading: Reading) -> float:
    """Half the last place typed, of at least two digits."""
    if not reading.number:
        return 0.0
    place = math.floor(math.log10(abs(reading.number)) + 1e-12) + 1 - max(reading.fewest_digits, 2)
    return 0.5 * 10.0**place * abs(reading.value / reading.number)


def _unreadable(*readings: object) -> Unreadable:
    first = next(one for one in readings if isinstance(one, Unreadable))
    is_arithmetic = first.key == "grading.unknown_unit" and re.search(r"[()∠∡<]|^[ij]$", first.values["unit"])
    return _NOT_COMPLEX if is_arithmetic or first.key == "grading.not_a_number" else first
