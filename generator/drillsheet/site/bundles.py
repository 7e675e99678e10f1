"""The bundles that a question needs besides the page's own. See scripts/extensions.ts."""

from collections.abc import Iterator

from drillsheet.answers.kinds import FormulaField, NumberField
from drillsheet.bank.schema.questions import Calculator
from drillsheet.document import nodes
from drillsheet.formula.algebra import uses_algebra
from drillsheet.formula.functions import FUNCTIONS
from drillsheet.formula.tree import calls_in
from drillsheet.questions.prepared import Prepared
from drillsheet.questions.text.written import maths_in_cells
from drillsheet.questions.view import View
from drillsheet.variants.model.model import Model

# The kinds of answer in scripts/answers/kinds.ts. Each other kind's module is a bundle of its own.
_ON_EVERY_PAGE = ("number", "yes_no", "formula", "select", "match", "order", "essay")


def bundles_of(question: Prepared, lang: str) -> list[str]:
    """In the order in which they must run."""
    source, view = question.question, question.views[lang]
    if isinstance(source, Calculator) and source.engine:
        return ["system"] if source.engine == "system" else ["table-calculators", source.engine]
    needed = set(_for_answers(view))
    if question.model:
        needed |= {*_for_values(question.model), *_for_texts(view)}
    return sorted(needed - {""})


def _for_answers(view: View) -> Iterator[str]:
    for field in (part.field for part in view.parts):
        if field.kind not in _ON_EVERY_PAGE:
            yield field.kind
        if isinstance(field, FormulaField) or (isinstance(field, NumberField) and field.arithmetic):
            yield "formulas"


def _for_values(model: Model) -> Iterator[str]:
    alternatives = (tree for key in model.keys.values() for tree in key.trees)
    trees = (*model.definitions.values(), *alternatives, *(condition.tree for condition in model.require))
    called = {call.function for call in calls_in(*trees)}
    yield from (FUNCTIONS[name].bundle for name in called & FUNCTIONS.keys())
    if model.layouts or any(key.rule.is_whole for key in model.keys.values()) or any(map(uses_algebra, trees)):
        yield "algebra"
    if any(key.score for key in model.keys.values()):
        yield "scores"
    if model.bases or maths_in_cells(model):
        yield "written-cells"


def _for_texts(view: View) -> Iterator[str]:
    if view.has_expressions:
        yield "expressions"
    for document in view.documents():
        for node in nodes.walk(document):
            if isinstance(node, nodes.Figure | nodes.Download):
                yield node.bundle
            elif isinstance(node, nodes.Image) and (node.svg or node.spoken or node.picked_by):
                yield "images"
