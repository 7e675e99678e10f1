"""Rounds and prints points. Sheets, the desk and the results must agree on them."""

from drillsheet.bank.course.locales import Locale
from drillsheet.values.formatting import quantity_text
from drillsheet.values.units import ONE


def hundredths(points: float) -> float:
    """Rounds half up, whatever the order in which the points were added."""
    return round(points + 1e-9, 2)


def points_number(points: float, locale: Locale) -> str:
    return quantity_text(hundredths(points), ONE, locale.style)
