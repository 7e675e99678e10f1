"""Shares the preparing of questions among the cores."""

import re
from collections.abc import Callable, Mapping
from typing import TypeVar

from drillsheet.bank.schema.questions import Calculator, Problem, Question
from drillsheet.parallel import parallel_map

T = TypeVar("T")

SECONDS_PER_PROBLEM = 0.025
SECONDS_PER_OTHER = 0.0002
_USES_SCIPY = re.compile(r"(_cdf|_inv|gamma)\(")


def map_questions(make: Callable[[str], T], questions: Mapping[str, Question]) -> list[T]:
    """SciPy's functions are slow to load. So the questions that need them come second, and they load only once."""
    first: list[str] = []
    second: list[str] = []
    for id, question in questions.items():
        (second if _needs_scipy(question) else first).append(id)
    made: dict[str, T] = {}
    for ids in (first, second):
        seconds = sum(SECONDS_PER_PROBLEM if questions[id].type == "problem" else SECONDS_PER_OTHER for id in ids)
        with parallel_map(make, ids, seconds / max(1, len(ids))) as results:
            if second:
                import scipy.special  # noqa: F401
            made.update(zip(ids, results, strict=True))
    return [made[id] for id in questions]


def _needs_scipy(question: Question) -> bool:
    """A guess is enough, since the functions also load on first use."""
    if not isinstance(question, Problem | Calculator):
        return False
    formulas = [one.formula for one in question.let.values()]
    formulas += [one for part in question.ask.values() for one in (part.formula, part.verify) if one]
    return any(_USES_SCIPY.search(formula.text) for formula in formulas)
