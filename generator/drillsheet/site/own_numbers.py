"""The data that calculate.html loads to solve a problem with a student's own numbers. See calculators/own/data.ts."""

from collections.abc import Iterable, Iterator, Mapping

import numpy as np

from drillsheet.diagnostics import Report
from drillsheet.document.nodes import Slot, walk
from drillsheet.formula.tree import to_json
from drillsheet.questions.prepared import Prepared
from drillsheet.questions.text.written import maths_in_cells
from drillsheet.questions.view import View
from drillsheet.site.calculator_form import CalculatorForm
from drillsheet.site.template_context import Json, Page, script_json
from drillsheet.values.value import Value, cells, in_language
from drillsheet.variants.model.draws import Drawn
from drillsheet.variants.model.model import Model


def own_numbers_files(questions: Iterable[Prepared], page: Page) -> Iterator[tuple[str, str]]:
    for question in questions:
        if question.question.type == "problem":
            yield f"data/own/{question.id}.js", f"drillsheet.own = {page.once(question, _script)};\n"


def _script(question: Prepared, page: Page) -> str:
    form, instance = CalculatorForm(question, page), question.instance(page.lang, 1)
    model, page = form.model, page.showing(instance.filling)
    tables = {
        name: offered
        for name, columns in model.tables.items()
        if (offered := [column for column in columns if column in form.givens])
    }
    cases = {name: _cases(model, name, page.lang) for name in tables if model.question.given[name].cases}
    views = [
        {
            "sizes": sizes,
            "reach": _reach(view),
            "task": page.html(view.text),
            "solution": page.render(
                "own_solution.html", view=view, instance=instance, optional_parts=form.optional_parts
            ),
        }
        for sizes, view in _views(question, form, page)
    ]
    data = {
        "form": page.render("own_form.html", form=form, tables=tables, cases=cases, maths=maths_in_cells(model)),
        "cases": cases,
        "helpers": [
            {"name": name, "tree": to_json(one.formula), "step": float(model.question.given[name].step or 1)}
            for name, one in model.derived.items()
            if name not in form.givens
        ],
        "checks": form.checks(),
        "views": views,
    }
    return script_json(data)


def _views(question: Prepared, form: CalculatorForm, page: Page) -> Iterator[tuple[Mapping[str, int], View]]:
    """A view for each known set of list lengths, with sums written out term by term. The last fits any length."""
    usual = form.model.fixed_sizes
    typed = [name for name in usual if name in form.givens]
    yield {name: usual[name] for name in typed}, question.views[page.lang]
    for (lang, number), view in question.example_views.items():
        values = question.examples[number - 1].values
        if lang == page.lang:
            yield {name: len(cells(values[name])) for name in typed}, view
    if typed and not form.model.has_matrices:
        report = Report()
        view = question.view_for(page.content, {}, report)
        if not report.failed:
            yield {}, view


def _reach(view: View) -> dict[str, int]:
    """The least length of each list, given the items that the texts refer to."""
    reach: dict[str, int] = {}
    shown = (view.text, view.explanation, *(part.lead + part.prompt + part.solution for part in view.parts))
    for node in (node for document in shown for node in walk(document)):
        if isinstance(node, Slot) and node.index is not None:
            reach[node.name] = max(reach.get(node.name, 0), node.index + 1)
    return reach


def _cases(model: Model, table: str, lang: str) -> list[Json]:
    columns = {name: _cells(model.drawn[name], lang) for name in model.tables[table]}
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def _cells(column: Drawn, lang: str) -> list[Value]:
    if column.texts:
        return [in_language(text, lang) for text in column.texts]
    ((_, source),) = column.items
    return [float(number) for number in source.at(np.arange(source.count))]
