"""`mark --rekey`: takes the course's present questions for the printed sheets, and checks them."""

import math

import numpy as np

from drillsheet.bank.course.course import Course
from drillsheet.diagnostics import InputError, Report
from drillsheet.marking.exam import Exam
from drillsheet.marking.givens import stored
from drillsheet.marking.judgements import grounds, is_judgement
from drillsheet.marking.record import Snapshot
from drillsheet.marking.snapshot import take_snapshot
from drillsheet.marking.state import State
from drillsheet.questions.prepared import prepare
from drillsheet.values.value import numbers


def present_questions(course: Course, exam: Exam, report: Report) -> Snapshot:
    """The exam's questions as the course has them now. They must pass the same checks as for printing."""
    record = exam.record
    report.raise_if_failed()
    if course.id != exam.course.id:
        cause = f"the sheets are from the course '{exam.course.id}', but this is '{course.id}'"
        raise InputError(cause, hint="name its folder with --course")
    if missing := [one for one in record.questions if one not in course.questions]:
        raise InputError(f"the course no longer has the question {missing[0]}", hint="put it back under that id")
    if record.language not in course.languages:
        raise InputError(f"the course no longer has the language '{record.language}'")
    prepare(course, report, record.questions, languages=[record.language])
    report.raise_if_failed()
    return take_snapshot(course, record.questions, record.language, record.plan)


def check_printed_givens(course: Course, exam: Exam, report: Report) -> None:
    """The corrected formulas must give a key on each sheet. A given that was corrected too stays as it was printed."""
    for index, model in enumerate(exam.models):
        if model is None:
            continue
        question = course.questions[model.id]
        for sheet in exam.record.sheets:
            variant = exam.instance(sheet.number, index).variant
            assert variant is not None
            graded = (name for name in model.keys if not model.quantities[name].type.is_text)
            if name := next((one for one in graded if not all(map(math.isfinite, numbers(variant.values[one])))), None):
                report.error(
                    question.place, f"'{name}' in {model.id} has no value for the givens of sheet {sheet.number}"
                )
                break
        printed = exam.record.sheets[0].questions[index].givens
        for name, drawn in model.drawn.items():
            if name in printed and drawn.is_fixed and not drawn.texts and not model.quantities[name].hidden:
                now = drawn.values(dict.fromkeys(model.outcomes, np.zeros(1, np.int64))).at(0)
                if stored(now) != printed[name]:
                    report.warn(
                        question.place, f"the given '{name}' of {model.id} stays {printed[name]}, as it was printed"
                    )


def kept_decisions(before: Exam, after: Exam, state: State) -> list[tuple[int, str]]:
    """The sheets and labels where a marker's verdict or points stay, although the key has changed."""
    judgements = filter(is_judgement, state.entries.values())
    return sorted({(one.sheet, one.label) for one in judgements if grounds(before, one) != grounds(after, one)})
