"""Says in a line what an entry of the log does, for undo and for conflicts."""

from typing import assert_never

from drillsheet.assessment.points import points_number
from drillsheet.marking import entries
from drillsheet.marking.desk.session import Session
from drillsheet.marking.entries import Entry


def subject_text(session: Session, entry: Entry) -> str:
    say = session.say
    match entry:
        case entries.Answer() | entries.Decision() | entries.Points() | entries.CommentUse():
            return f"{say('sheets.number', number=entry.sheet)}, {entry.label}"
        case entries.Owner() | entries.Absent():
            return say("sheets.number", number=entry.sheet)
        case entries.Comment():
            return f"{say('desk.comment')}, {entry.label}"
        case entries.Counting():
            return say("sheets.question", number=entry.label)
        case entries.Page() | entries.PagePlace():
            page = session.state.get(entries.Page, entry.image)
            return page.origin if page else entry.image
        case entries.Scale():
            return say("desk.scale")
        case entries.Rekey():
            return say("desk.rekey")
    assert_never(entry)


def value_text(session: Session, entry: Entry) -> str:
    say, locale = session.say, session.exam.locale

    def points(value: float | None) -> str:
        return "" if value is None else say("sheets.short_points", points=points_number(value, locale))

    def joined(*texts: str | None) -> str:
        return ", ".join(filter(None, texts)) or "–"

    match entry:
        case entries.Answer():
            return joined(entry.text, points(entry.points))
        case entries.Decision():
            met = " ".join("✓" if one else "✗" for one in entry.met or ())
            return joined(entry.text, entry.verdict and say(f"desk.{entry.verdict.replace('-', '_')}"), met)
        case entries.Points():
            return joined(points(entry.points))
        case entries.Comment():
            return joined(entry.text, points(-entry.deduction or None))
        case entries.CommentUse():
            comment = session.state.get(entries.Comment, entry.comment)
            return say("desk.with" if entry.used else "desk.without", comment=comment.text if comment else "…")
        case entries.Counting():
            return say(f"desk.{entry.counts}")
        case entries.Scale():
            return "; ".join(f"{one.name}: {points_number(one.percent, locale)} %" for one in entry.grades)
        case entries.Owner():
            return joined(entry.name, entry.student_id)
        case entries.Absent():
            return say("desk.absent" if entry.absent else "desk.present")
        case entries.Page() | entries.PagePlace():
            if entry.sheet is None:
                return say("desk.discarded" if isinstance(entry, entries.PagePlace) else "desk.unplaced")
            page = say("desk.page_number", page=entry.page) if entry.page else say("desk.extra_page")
            return joined(say("sheets.number", number=entry.sheet), page)
        case entries.Rekey():
            return say("desk.rekey")
    assert_never(entry)
