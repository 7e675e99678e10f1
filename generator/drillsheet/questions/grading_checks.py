"""The checks that answer a question as a student would. `check` and `import` run them, but no writer does."""

from msgspec import Struct

from drillsheet.diagnostics import Report
from drillsheet.questions.grade import grade
from drillsheet.questions.guessing import warn_of_free_marks
from drillsheet.questions.prepared import Prepared


class Summary(Struct, frozen=True):
    """What `check` says of a question. `question` is set only if the author's report needs it."""

    is_problem: bool
    draws_numbers: bool
    size: int
    examples: int
    question: Prepared | None


def summarise(lang: str, keep: bool, question: Prepared, report: Report) -> Summary:
    if question.question.type != "calculator":
        check_grading(question, lang, report)
    is_problem, draws = question.question.type == "problem", bool(question.model and question.model.drawn)
    return Summary(is_problem, draws, question.size, len(question.examples), question if keep else None)


def check_grading(question: Prepared, lang: str, report: Report) -> None:
    check_key(question, lang, report)
    warn_of_free_marks(question, lang, report)


def check_key(question: Prepared, lang: str, report: Report) -> None:
    """Grades the key of variant 1 as a student's answer. If it is not graded right, no student's would be."""
    instance = question.instance(lang, 1)
    samples = {part.name: part.field.samples(instance.of(part)).right for part in instance.view.parts}
    key = {name: response for name, response in samples.items() if response is not None}
    marks = grade(instance, key).marks
    for name in key:
        if name not in marks or marks[name].verdict != "right":
            cause = f"the key {key[name]} to '{name}' in {question.id} is not graded right when it is typed in"
            hint = "write its unit or formula in another way"
            report.warn(question.question.place, f"{cause}; {hint}", "key-not-graded-right", name)
