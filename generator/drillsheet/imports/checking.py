"""Runs the checks of `drillsheet check` on a question before it is written."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from msgspec.structs import replace

from drillsheet.bank.course.bank import read_bank
from drillsheet.bank.course.course import Course
from drillsheet.bank.course.topics import Topic
from drillsheet.diagnostics import Report
from drillsheet.imports.bank_text import head_text, question_text
from drillsheet.imports.draft import Draft, Keys
from drillsheet.parallel import parallel_map
from drillsheet.questions.grading_checks import check_grading
from drillsheet.questions.prepared import prepare

SECONDS_PER_QUESTION = 0.005
# Moodle takes an answer of 0 with a relative tolerance. A bank needs an absolute one.
NEAR_ZERO = "1e-12"

_HEAD = head_text("imported", "Imported")


def checked(drafts: Sequence[Draft], course: Course) -> list[Draft]:
    """A draft that fails comes back with an error. One that passes with a change comes back changed."""
    with TemporaryDirectory() as folder:
        content = Path(folder)
        for name, data in {name: data for draft in drafts for name, data in draft.images.items()}.items():
            (content / name).parent.mkdir(exist_ok=True)
            (content / name).write_bytes(data)
        check = partial(_checked, replace(course, content=content, topics=()))
        with parallel_map(check, drafts, SECONDS_PER_QUESTION) as results:
            return list(results)


def _checked(course: Course, draft: Draft) -> Draft:
    errors, size = _run(course, draft)
    parts = draft.keys.get("ask", {})
    if at_zero := [name for name in parts if any(f"the answer '{name}' can be 0" in error for error in errors)]:
        for name in at_zero:
            tolerance = parts[name]["tolerance"]
            parts[name]["tolerance"] = [tolerance, NEAR_ZERO] if tolerance.endswith("%") else NEAR_ZERO
        errors, size = _run(course, draft)
    # A mistake that is graded right fails the checks or loses data sets. So remove all, and put back the harmless ones.
    if (errors or size < draft.data_sets) and any(part.get("mistakes") for part in parts.values()):
        listed = [(name, one) for name, part in parts.items() for one in part.pop("mistakes", ())]
        errors, size = _run(course, draft)
        if not errors:
            _put_back(course, draft, listed, size)
    if errors:
        draft.error = f"it would not pass the checks: {errors[0]}"
    elif size < draft.data_sets:
        lost = draft.data_sets - size
        draft.lose(f"{lost} of its {draft.data_sets} data sets are not drawn, as they look like others")
    return draft


def _put_back(course: Course, draft: Draft, mistakes: Sequence[tuple[str, Keys]], size: int) -> None:
    """Adds each mistake to its part, if the question then still passes with `size` variants."""
    for name, mistake in mistakes:
        kept = draft.keys["ask"][name].setdefault("mistakes", [])
        kept.append(mistake)
        if _run(course, draft) != ([], size):
            kept.pop()
            draft.lose(f"the wrong answer {mistake['formula'][:40]} is left out, as it can be taken for the right one")


def _run(course: Course, draft: Draft) -> tuple[list[str], int]:
    """The errors, and the number of variants."""
    report, lang = Report(), course.languages[0]
    bank = read_bank(_HEAD + question_text(draft), "", course.languages, report)
    size = 0
    if bank.questions and not report.failed:
        alone = replace(course, topics=(Topic("imported", course.title, bank.questions),))
        count = max(course.variants, draft.data_sets)
        for question in prepare(alone, report, count=count, languages=[lang]).values():
            check_grading(question, lang, report)
            size = question.size
    draft.warnings = sum(one.warning for one in set(report.diagnostics))
    return [one.cause for one in report.diagnostics if not one.warning or one.name == "key-not-graded-right"], size
