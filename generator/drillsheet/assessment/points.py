"""Rounds and prints points. The site, sheets, the desk and the results must agree on them."""

from drillsheet.bank.course.locales import Locale
from drillsheet.values.formatting import quantity_text
from drillsheet.values.units import ONE


def hundredths(points: float) -> float:
    """Rounds half up, whatever the order in which the points were added."""
    return round(points + 1e-9, 2)


def points_number(points: float, locale: Locale) -> str:
    return quantity_text(hundredths(points), ONE, locale.style)


def points_words(points: float, locale: Locale) -> str:
    """Such as "1 point" or "2.5 points"."""
    key = "question.point" if hundredths(points) == 1 else "question.points"
    return locale.say(key, points=points_number(points, locale))
