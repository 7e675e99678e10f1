"""Loads SciPy's special functions before worker processes start, so that they share its time and memory."""

import re
from collections.abc import Iterable, Iterator

from drillsheet.bank.schema.questions import Calculator, Problem, Question

_USES_SCIPY = re.compile(r"(_cdf|_inv|gamma)\(")


def load_functions_for(questions: Iterable[Question]) -> None:
    """A rough search is enough, since SciPy also loads on first use. If one question needs it, nothing is shared."""
    if sum(any(map(_USES_SCIPY.search, _formulas(question))) for question in questions) > 1:
        import scipy.special  # noqa: F401


def _formulas(question: Question) -> Iterator[str]:
    if isinstance(question, Problem | Calculator):
        yield from (one.formula.text for one in question.let.values())
        yield from (one.text for part in question.ask.values() for one in (part.formula, part.verify) if one)
