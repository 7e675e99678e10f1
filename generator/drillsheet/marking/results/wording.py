"""Answers, keys, points and reasons as the desk, the feedback and the report print them."""

import re

from drillsheet.answers.kinds import Field, SelectField
from drillsheet.assessment.points import hundredths
from drillsheet.bank.course.locales import Locale
from drillsheet.document.nodes import Document, paragraph
from drillsheet.grading.marks import Mark


def points_text(points: float, locale: Locale) -> str:
    return f"{hundredths(points):.12g}".replace(".", locale.style.decimal)


def answer_text(answer: str, field: Field, locale: Locale) -> str:
    """The log has scanned judgements in English."""
    if isinstance(field, SelectField) and field.mode == "judge":
        return re.sub(r"(?<==)(true|false)\b", lambda word: locale.say(f"question.is_{word[0]}"), answer)
    return answer


def reason(mark: Mark | None, field: Field, locale: Locale) -> Document:
    """What grading says beyond its verdict: the feedback on a typical mistake, and a note."""
    note = paragraph(locale.say(mark.note.key, **mark.note.values)) if mark and mark.note else ()
    return field.feedback(mark.mistake) + note if mark and mark.mistake is not None else note
