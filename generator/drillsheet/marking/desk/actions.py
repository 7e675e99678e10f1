"""What a marker can do at the desk. Each action checks its form, and then writes one step to the log."""

import secrets
import tempfile
from collections.abc import Callable, Mapping
from itertools import pairwise
from pathlib import Path
from typing import Literal, get_args

from msgspec import Struct

from drillsheet.answers.kinds import EssayField
from drillsheet.diagnostics import FatalError
from drillsheet.grading.marks import Verdict
from drillsheet.marking import entries
from drillsheet.marking.desk.forms import Form, address, address_of
from drillsheet.marking.desk.session import Session, Spot
from drillsheet.marking.entries import Comment, CommentUse, Decision, Owner, Points
from drillsheet.marking.log import Step
from drillsheet.marking.marks import Marker, scale_of
from drillsheet.marking.record import Grade
from drillsheet.marking.scans import pages
from drillsheet.marking.state import state_of
from drillsheet.marking.student_ids import id_key_for

VERDICTS: tuple[Verdict | Literal["blank"], ...] = ("right", "follow-through", "imprecise", "wrong", "blank")
COUNTINGS: tuple[entries.Counts, ...] = get_args(entries.Counts)


class Done(Struct, frozen=True):
    """`address` is the page to show next; without one, the marker stays. The rest is for the status line."""

    address: str = ""
    marked: Spot | None = None
    undone: Step | None = None
    message: str = ""


def give_verdict(session: Session, form: Form) -> Done:
    sheet, label = form.sheet, form.label
    verdict = form.one_of("verdict", VERDICTS)
    earlier = session.state.get(Decision, sheet, label)
    text = earlier.text if earlier and verdict != "blank" else None
    _decide(session, Decision(sheet, label, text, verdict))
    return _move_on(session, sheet, label)


def type_answer(session: Session, form: Form) -> Done:
    sheet, label = form.sheet, form.label
    if not (text := form.text("answer")):
        raise form.error("type_first")
    decision = Decision(sheet, label, text)
    trial = Marker(session.exam, state_of([Step("", "", entries=(decision,))]))
    mark = next(one for one in trial.question(sheet, session.exam.items[label].question) if one.label == label)
    if mark.verdict == "pending":
        note = mark.mark.note if mark.mark else None
        how = session.say("desk.type_like", hint=input_hint(session, sheet, label))
        raise form.error("unreadable", text=text, reason=session.say(note.key, **note.values) if note else how)
    session.write([decision])
    return _move_on(session, sheet, label)


def tick_criteria(session: Session, form: Form) -> Done:
    sheet, label = form.sheet, form.label
    if not isinstance(field := session.exam.items[label].part.field, EssayField):
        raise form.error("out_of_date")
    met = tuple(str(index) in form.texts("met") for index in range(len(field.criteria)))
    _decide(session, Decision(sheet, label, met=met))
    return _move_on(session, sheet, label)


def set_points(session: Session, form: Form) -> Done:
    sheet, label, text = form.sheet, form.label, form.text("points")
    points = form.amount(text, session.exam.items[label].part.points) if text else None
    session.write([Points(sheet, label, points)])
    return _move_on(session, sheet, label) if text else Done(marked=(sheet, label))


def take_back(session: Session, form: Form) -> Done:
    """Drops the marker's decision and points, so that the scan or the table counts again."""
    sheet, label = form.sheet, form.label
    _decide(session, Decision(sheet, label))
    return Done(marked=(sheet, label))


def write_comment(session: Session, form: Form) -> Done:
    """A new comment is put on this answer. An edited one changes wherever it is used."""
    sheet, label, earlier = form.sheet, form.label, session.state.get(Comment, form.text("comment"))
    if not form.text("text"):
        raise form.error("type_first")
    # A deduction is often written with its minus sign.
    deduction = form.amount(form.text("deduction").lstrip("-−") or "0", session.exam.items[label].part.points)
    comment = Comment(earlier.id if earlier else secrets.token_hex(4), form.text("text"), deduction, label)
    session.write([comment] if earlier else [comment, CommentUse(sheet, label, comment.id)])
    return Done(marked=(sheet, label))


def use_comment(session: Session, form: Form) -> Done:
    if not (comment := session.state.get(Comment, form.text("comment"))):
        raise form.error("out_of_date")
    session.write([CommentUse(form.sheet, form.label, comment.id, form.text("used") == "yes")])
    return Done(marked=(form.sheet, form.label))


def set_counting(session: Session, form: Form) -> Done:
    """For one part, or for all parts of a question."""
    counts, labels = form.one_of("counts", COUNTINGS), form.texts("labels")
    if not labels or not session.exam.items.keys() >= set(labels):
        raise form.error("out_of_date")
    session.write(entries.Counting(label, counts) for label in labels)
    return Done()


def set_scale(session: Session, form: Form) -> Done:
    """A row without a name is dropped. `shift` moves all thresholds but the lowest."""
    shift = {"up": 1, "down": -1}.get(form.text("shift"), 0)
    rows = [(name, text) for name, text in zip(form.texts("grade"), form.texts("percent"), strict=False) if name]
    grades = [Grade(name, form.amount(text, 100)) for name, text in rows]
    grades = [Grade(one.name, round(one.percent + shift, 6)) if one.percent else one for one in grades]
    ordered = sorted(grades, key=lambda one: -one.percent)
    if len({one.name for one in grades}) < len(grades):
        raise form.error("grade_twice")
    if not any(one.percent == 0 for one in grades):
        raise form.error("scale_from_zero")
    before = [one.name for one in scale_of(session.record, session.state)]
    places = [before.index(one.name) for one in ordered if one.name in before]
    is_falling = all(better.percent > worse.percent for better, worse in pairwise(ordered))
    if not is_falling or places != sorted(places) or ordered[0].percent > 100 or ordered[-1].percent < 0:
        raise form.error("scale_order")
    if tuple(ordered) != scale_of(session.record, session.state):
        session.write([entries.Scale(tuple(ordered))])
    return Done()


def set_owner(session: Session, form: Form) -> Done:
    owner = Owner(form.sheet, form.text("name"), form.text("student_id"))
    if not owner.name and not owner.student_id:
        raise form.error("type_first")
    written = [one for one in session.students() if one.sheet in session.sheets and one.sheet != owner.sheet]
    key = id_key_for(session.record)
    twin = next((one for one in written if key(one.student_id) == key(owner.student_id)), None)
    if twin and owner.student_id:
        raise form.error("id_taken", id=owner.student_id, sheet=twin.sheet)
    session.write([owner])
    nameless = [one.sheet for one in written if not one.name and not one.student_id]
    following = min(nameless, key=lambda sheet: (sheet < owner.sheet, sheet), default=None)
    return Done(address("sheet", sheet=following) if following else "names")


def set_absent(session: Session, form: Form) -> Done:
    absent = form.text("absent") == "yes"
    session.write([entries.Absent(form.sheet, absent)])
    message = session.say("desk.now_absent" if absent else "desk.now_present", sheet=form.sheet)
    if absent and form.text("label"):
        return Done(address_of(session.next_open((form.sheet, form.label))), message=message)
    return Done(message=message)


def place_page(session: Session, form: Form) -> Done:
    """Without a page number, it is an extra page of the sheet."""
    image = _image(session, form)
    last = session.record.sheets[form.sheet - 1].pages
    page = form.whole("page", last, "no_such_page") if form.text("page") else None
    session.write(pages.place_page(session.record, session.state, entries.PagePlace(image, form.sheet, page)))
    return Done("scans")


def discard_page(session: Session, form: Form) -> Done:
    session.write(pages.place_page(session.record, session.state, entries.PagePlace(_image(session, form), None)))
    return Done("scans")


def settle(session: Session, form: Form) -> Done:
    conflicts = {repr(subject): claims for subject, claims in session.state.conflicts.items()}
    claims = conflicts[form.one_of("on", conflicts)]
    entry = claims[form.whole("claim", len(claims), "out_of_date") - 1].entry
    record, state = session.record, session.state
    session.write(pages.place_page(record, state, entry) if isinstance(entry, entries.PagePlace) else [entry])
    return Done()


def merge(session: Session, form: Form) -> Done:
    if not (text := "".join(form.fields.get("log", ()))):
        raise form.error("choose_file")
    with tempfile.TemporaryDirectory() as folder:
        (file := Path(folder, "log")).write_bytes(text.encode())
        try:
            count = session.log.merge(file)
        except FatalError as error:
            first = error.diagnostics[0]
            raise form.error("not_merged", line=first.place.line, reason=first.cause) from None
    session.refresh()
    return Done(message=session.say("desk.merged", count=count))


def undo(session: Session, form: Form) -> Done:
    """The page names the step, so that a form that is sent twice takes back only one."""
    step = session.last_step()
    if step is None or step.id != form.text("step"):
        raise form.error("out_of_date")
    session.log.undo(step.id, session.by)
    session.refresh()
    return Done(page_about(step), undone=step)


def redo(session: Session, form: Form) -> Done:
    step = next((one for one in session.log.steps if one.id == form.text("step")), None)
    if step is None or step.by != session.by or step in session.state.active:
        raise form.error("out_of_date")
    session.log.undo(next(one.id for one in reversed(session.log.steps) if one.undoes == step.id), session.by)
    session.refresh()
    return Done(page_about(step))


def page_about(step: Step) -> str:
    """Where the step can be seen, or "" if that is no one page."""
    match entry := step.entries[-1 if isinstance(step.entries[0], Comment) else 0]:
        case Decision() | Points() | CommentUse():
            return address_of((entry.sheet, entry.label))
        case Owner() | entries.Absent():
            return address("sheet", sheet=entry.sheet)
        case entries.Scale():
            return "grades"
        case entries.PagePlace():
            return "scans"
        case entries.Counting():
            return "overview"
    return ""


def input_hint(session: Session, sheet: int, label: str) -> str:
    """How an answer of this kind is typed."""
    item = session.exam.items[label]
    return item.part.field.cell_hint(session.exam.part_variant(sheet, item))


def _image(session: Session, form: Form) -> str:
    if not (page := session.state.get(entries.Page, form.text("image"))):
        raise form.error("out_of_date")
    return page.image


def _decide(session: Session, decision: Decision) -> None:
    """Also takes back points that were set by hand, since they would hide the decision."""
    override = session.state.get(Points, decision.sheet, decision.label)
    is_overridden = override and override.points is not None
    session.write([decision, Points(decision.sheet, decision.label, None)] if is_overridden else [decision])


def _move_on(session: Session, sheet: int, label: str) -> Done:
    return Done(address_of(session.next_open((sheet, label))), (sheet, label))


ACTIONS: Mapping[str, Callable[[Session, Form], Done]] = {
    action.__name__: action
    for action in (
        *(give_verdict, type_answer, tick_criteria, set_points, take_back, write_comment, use_comment),
        *(set_counting, set_scale, set_owner, set_absent, place_page, discard_page, settle, merge, undo, redo),
    )
}


def act(session: Session, form: Form) -> Done:
    return ACTIONS[form.one_of("do", ACTIONS)](session, form)
