"""The desk's pages. Each view gathers what its template in site_templates/desk/ shows."""

import math
import mimetypes
from base64 import b64encode
from collections import Counter
from collections.abc import Callable, Mapping
from functools import cache, partial
from pathlib import Path
from typing import Any

from jinja2 import Environment
from markupsafe import Markup

from drillsheet.assessment.points import hundredths, points_number
from drillsheet.document.direction import direction
from drillsheet.document.html import Addresses, to_html
from drillsheet.document.nodes import Document, Filling
from drillsheet.marking import entries
from drillsheet.marking.desk import scans
from drillsheet.marking.desk.actions import COUNTINGS, Done, input_hint
from drillsheet.marking.desk.expected import expected
from drillsheet.marking.desk.forms import Form, address, address_of
from drillsheet.marking.desk.session import NOT_RIGHT, Session
from drillsheet.marking.desk.wording import subject_text, value_text
from drillsheet.marking.marks import scale_of
from drillsheet.marking.results.wording import answer_text
from drillsheet.marking.scans.pages import missing_pages, repeated_pages, sheet_pages, unplaced_pages
from drillsheet.site.templates import templates

Context = dict[str, Any]
MAX_BARS = 40


def first_address(session: Session, name: str, query: str) -> str:
    """The start page, and `mark` without a sheet and a label, lead to the first open answer."""
    if not name or (name == "mark" and not query):
        return address_of(session.next_open())
    return f"{name}?{query}" if query else name


def render(session: Session, name: str, form: Form, done: Done) -> str:
    return (
        _templates()
        .get_template(f"{name}.html")
        .render(
            VIEWS[name](session, form),
            view=name,
            here=address(name, **{key: form.text(key) for key in form.fields}),
            session=session,
            done=done,
            last_step=session.last_step(),
            say=session.say,
            direction=direction(session.record.language),
            number=partial(points_number, locale=session.exam.locale),
            subject_text=partial(subject_text, session),
            value_text=partial(value_text, session),
            unplaced=unplaced_pages(session.state),
        )
    )


def _mark(session: Session, form: Form) -> Context:
    sheet, label, exam = form.sheet, form.label, session.exam
    question = exam.items[label].question
    instance, marks = exam.instance(sheet, question), session.marks(sheet, question)
    keys = expected(instance, session.marker.responses(sheet, question)[0])
    labels = list(exam.items)
    firsts = [exam.items_of(at)[0].label for at in range(len(exam.views))]
    open_spots = list(session.open_spots(question))
    following = session.next_open((sheet, label))
    later = next((spot for spot in open_spots if spot[0] > sheet), following)
    coming = [(later[0], item.label) for item in exam.items_of(exam.items[later[1]].question)] if later else []
    uses = [use for use in session.state.all(entries.CommentUse) if use.used and use.label == label]
    return {
        "sheet": sheet,
        "label": label,
        "question": question,
        "instance": instance,
        "parts": list(zip(instance.view.parts, marks, keys, strict=True)),
        "open_count": len(open_spots),
        "total": len(session.sheets) * len(marks),
        "after_wrong": any(one.verdict in NOT_RIGHT and session.builds_on(sheet, label, one.label) for one in marks),
        "hint": input_hint(session, sheet, label),
        "decision": session.state.get(entries.Decision, sheet, label),
        "comments": [one for one in session.state.all(entries.Comment) if one.label == label],
        "uses": Counter(use.comment for use in uses),
        "overrides": {one.label: one.points for one in session.state.all(entries.Points) if one.sheet == sheet},
        "pages": sheet_pages(session.state, sheet),
        "pictures": {mark.label: scans.answer_address(session, sheet, mark.label) for mark in marks},
        "coming": [scans.answer_address(session, *spot) for spot in coming],
        "moves": {
            "ArrowLeft": next(((one, label) for one in reversed(session.sheets) if one < sheet), None),
            "ArrowRight": next(((one, label) for one in session.sheets if one > sheet), None),
            "ArrowUp": (sheet, labels[labels.index(label) - 1]) if label != labels[0] else None,
            "ArrowDown": (sheet, labels[labels.index(label) + 1]) if label != labels[-1] else None,
            "<": (session.sheets[0], firsts[question - 1]) if question and session.sheets else None,
            ">": (session.sheets[0], firsts[question + 1]) if firsts[question + 1 :] and session.sheets else None,
            " ": following,
        },
    }


def _overview(session: Session, _: Form) -> Context:
    rows = []
    for label, item in session.exam.items.items():
        marks = {sheet: session.mark(sheet, label) for sheet in session.sheets}
        waiting = [sheet for sheet, mark in marks.items() if session.is_open(sheet, mark)]
        points = [mark.points for mark in marks.values() if mark.verdict != "pending"]
        counting = session.state.get(entries.Counting, label)
        rows.append(
            {
                "label": label,
                "question": item.question,
                "possible": item.part.points,
                "open": len(waiting),
                "mean": sum(points) / len(points) if points else None,
                "counts": counting.counts if counting else "normal",
                "spot": ((waiting or session.sheets or [1])[0], label),
            }
        )
    students = session.students()
    return {
        "rows": rows,
        "countings": COUNTINGS,
        "unseen": [one.sheet for one in students if one.status == "unseen" and one.sheet not in session.sheets],
        "nameless": [one for one in students if one.sheet in session.sheets and not one.name and not one.student_id],
    }


def _scans(session: Session, form: Form) -> Context:
    """`page` is the one to place: the one that was asked for, or else the first that waits."""
    page = session.state.get(entries.Page, form.text("image")) or next(iter(unplaced_pages(session.state)), None)
    missing, scanned = missing_pages(session.record, session.state), {one.sheet for one in session.pages}
    shown = {one.image for one in session.pages}
    return {
        "page": page,
        "missing": {sheet: pages for sheet, pages in missing.items() if sheet in scanned and sheet in session.sheets},
        "repeated": repeated_pages(session.state),
        "put_aside": [one for one in session.state.all(entries.Page) if one.image not in shown],
    }


def _sheet(session: Session, form: Form) -> Context:
    return {"student": session.marker.student(form.sheet), "pages": sheet_pages(session.state, form.sheet)}


def _grades(session: Session, _: Form) -> Context:
    students = session.students()
    marked = [one for one in students if one.status == "present" and not one.pending]
    most, scale = students[0].max_points, scale_of(session.record, session.state)
    reach = hundredths(max([most, *(one.points for one in marked)]))
    width = next(step for step in (0.5, 1, 2, 5, 10, 20, 50, max(reach, 1)) if reach / step <= MAX_BARS)
    bars = Counter(math.floor(hundredths(one.points) / width) for one in marked)
    return {
        "scale": scale,
        "most": most,
        "marked": len(marked),
        "pending": len(set(session.sheets) - {one.sheet for one in marked}),
        "counts": Counter(one.grade for one in marked),
        "bar_width": width,
        "bars": [bars[index] for index in range(math.floor(reach / width) + 1)],
    }


def _conflicts(session: Session, _: Form) -> Context:
    def key_of(sheet: int, label: str) -> tuple[Document, Filling]:
        item = session.exam.items[label]
        variant = session.exam.part_variant(sheet, item)
        return item.part.field.key_line(variant), variant.filling

    return {
        "conflicts": {repr(subject): claims for subject, claims in session.state.conflicts.items()},
        "picture_of": partial(scans.answer_address, session),
        "key_of": key_of,
    }


VIEWS: Mapping[str, Callable[[Session, Form], Context]] = {
    "mark": _mark,
    "overview": _overview,
    "scans": _scans,
    "names": lambda session, _: {"students": session.students()},
    "sheet": _sheet,
    "grades": _grades,
    "conflicts": _conflicts,
    "closed": lambda *_: {},
}


@cache
def _templates() -> Environment:
    environment = templates("desk")
    environment.globals |= {"address": address, "address_of": address_of, "page_address": scans.page_address}
    environment.filters |= {"html": _html, "answer_text": answer_text}
    return environment


def _html(document: Document, filling: Filling, inline: bool = False) -> Markup:
    """The record has no lessons, so a link leads nowhere."""
    addresses = Addresses(image=lambda image: _embedded(image.file), link=lambda _: "#")
    return Markup(to_html(document, filling, inline, addresses))


@cache
def _embedded(file: Path) -> str:
    return f"data:{mimetypes.guess_type(file)[0]};base64,{b64encode(file.read_bytes()).decode()}"
