"""A question as the browser gets it: its markup, and the data that questions/data.ts describes."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from markupsafe import Markup
from msgspec import to_builtins
from msgspec.structs import asdict

from drillsheet.answers.number_choice import options_name
from drillsheet.assessment.checksums import checksums
from drillsheet.bank.schema.questions import Calculator
from drillsheet.bank.schema.settings import MAX_VARIANTS
from drillsheet.formula.tree import to_json
from drillsheet.questions.prepared import Prepared
from drillsheet.questions.solution.intermediates import INTERMEDIATE_DIGITS, intermediate_values
from drillsheet.questions.text.written import maths_in_cells
from drillsheet.questions.types.number_options import number_choices, number_options
from drillsheet.questions.view import Instance, Part
from drillsheet.site.bundles import bundles_of
from drillsheet.site.calculator_form import CalculatorForm, SystemForm
from drillsheet.site.table_form import TableForm
from drillsheet.site.template_context import ASSETS, Json, Page
from drillsheet.site.templates import templates
from drillsheet.values.formatting import default_decimals
from drillsheet.values.value import Value, value_json
from drillsheet.variants.checks.validity import typed_givens
from drillsheet.variants.model.model import Model
from drillsheet.variants.variant import Variant


def question_html(question: Prepared, instance: Instance, page: Page) -> Markup:
    page, source = page.showing(instance.filling), question.question
    if not isinstance(source, Calculator):
        return _render("question.html", question, instance, page)
    if source.engine is None:
        return _render("calculator.html", question, instance, page, CalculatorForm(question, page))
    form = SystemForm(source, page) if source.engine == "system" else TableForm(source, page)
    return _render("calculator.html", question, instance, page, form)


def _render(template: str, *arguments: object) -> Markup:
    macros: Any = templates().get_template(template).module
    return Markup(macros.question(*arguments))


def live_question(question: Prepared, page: Page) -> Markup:
    """Variant 1 with its data beside it, for a lesson or a practice page."""
    html, data = page.once(question, _first_html, page.heading), page.once(question, _first_data)
    scripts = _script_tags(question, page)
    return Markup(f'<div class="ds-live">{html}<script type="application/json">{data}</script>{scripts}</div>')


def _script_tags(question: Prepared, page: Page) -> str:
    """Deferred, so that they run after the page's own bundle, whose modules they use."""
    bundles = page.once(question, _bundles).split()
    return "".join(f'<script defer src="{page.root}{ASSETS}{bundle}.js"></script>' for bundle in bundles)


def _bundles(question: Prepared, page: Page) -> str:
    return " ".join(bundles_of(question, page.lang))


def entry(question: Prepared, page: Page) -> str:
    """JSON for a page that loads the question on demand. Unlike `live_question`, it has the published examples."""
    html, data = page.once(question, _first_html, page.heading), page.once(question, _first_data)
    if question.examples:
        data = f'{data.removesuffix("}")},"examples":{page.once(question, _examples)}}}'
    return f'{{"html":{page.json(html)},"data":{data}}}'


def _first_html(question: Prepared, page: Page) -> str:
    return question_html(question, question.instance(page.lang, 1), page)


def _first_data(question: Prepared, page: Page) -> str:
    return page.json(question_data(question, question.instance(page.lang, 1), page))


def _examples(question: Prepared, page: Page) -> str:
    return page.json([_example(question, number, page) for number in range(1, len(question.examples) + 1)])


def question_data(question: Prepared, instance: Instance, page: Page) -> Json:
    page = page.showing(instance.filling)
    data = {
        "id": question.id,
        "type": question.question.type,
        "topic": question.topic,
        "variants": question.size,
        "wraps": question.exhausted,
        **_texts(instance, page),
    }
    if question.question.type != "calculator":
        data["checksums"] = checksums(question)
    if bundles := page.once(question, _bundles).split():
        data["bundles"] = bundles
    if question.pool:
        solved = question.pool.solved
        digits = {name: column.tolist() for name, column in solved.digits.items()}
        data["problem"] = _problem(question.pool.model)
        data["pool"] = _pool(solved.model, solved.column, digits, page.lang, question.pool)
    return data


def _texts(instance: Instance, page: Page) -> Json:
    return {
        "hint": page.html(instance.view.hint),
        "explanation": page.html(instance.view.explanation),
        "parts": [_part(part, page) for part in instance.view.parts],
    }


def _example(question: Prepared, number: int, page: Page) -> Json:
    assert question.model is not None
    instance, variant = question.example(page.lang, number), question.examples[number - 1]
    digits = {name: [count] for name, count in variant.digits.items()}
    example: Json = {
        "source": question.model.question.examples[number - 1].source or "",
        "pool": _pool(question.model, lambda name: [variant.values[name]], digits, page.lang, [variant]),
    }
    if instance.view is not question.views[page.lang]:
        example["html"] = question_html(question, instance, page)
        example["texts"] = _texts(instance, page.showing(instance.filling))
    return example


def _part(part: Part, page: Page) -> Json:
    return {
        "name": part.name,
        "field": part.field.kind,
        "points": part.points,
        "hint": page.html(part.hint),
        "solution": page.html(part.solution),
        **({"deck": asdict(part.deck) | {"total": min(part.deck.total, MAX_VARIANTS)}} if part.deck else {}),
        **({"credits": part.credits} if part.credits else {}),
        **part.field.to_json(page),
    }


def _problem(model: Model) -> Json:
    quantities: Json = {
        name: {"role": one.role, "unit": one.unit.to_json(), "kind": one.kind, "digits": one.digits}
        | {"element": one.type.element, "shape": one.type.shape}
        | ({"layout": model.layouts[name]} if name in model.layouts else {})
        | ({} if one.decimals is None else {"decimals": one.decimals})
        for name, one in model.quantities.items()
    }
    formulas = {name: to_json(tree) for name, tree in model.formulas.items()}
    for name, (tree, unit) in intermediate_values(model).items():
        quantities[name] = {"role": "let", "unit": unit.to_json(), "kind": "number", "digits": INTERMEDIATE_DIGITS}
        quantities[name] |= {"element": "real", "shape": ()}
        if (decimals := default_decimals(unit)) is not None:
            quantities[name]["decimals"] = decimals
        formulas[name] = to_json(tree)
    for name in number_choices(model):
        quantities[options_name(name)] = quantities[name] | {"role": "let", "shape": (None,)}
    for name, base in model.bases.items():
        quantities[name]["base"] = asdict(base)
    for name, written in maths_in_cells(model).items():
        quantities[name]["written"] = to_builtins(written)
    for name, given in model.question.given.items():
        bounds = {"min": given.min, "max": given.max}
        if name in quantities:
            quantities[name] |= {key: float(bound) for key, bound in bounds.items() if bound is not None}
    return {"quantities": quantities, "formulas": formulas}


def _pool(
    model: Model,
    column: Callable[[str], list[Value]],
    digits: Mapping[str, list[int]],
    lang: str,
    variants: Iterable[Variant],
) -> Json:
    """Givens and answers by name, each as a column with one item a variant, or a single item if all agree."""
    sent = [name for name, quantity in model.quantities.items() if quantity.role != "let"]
    # The random numbers behind a visible sample are of no use to the browser, and would double its size.
    sent = [name for name in sent if name not in model.uniforms or name in typed_givens(model)]
    values = {name: [value_json(value, lang) for value in column(name)] for name in sent}
    for name in number_choices(model):
        values[options_name(name)] = [value_json(number_options(model, name, one), lang) for one in variants]
        digits = {**digits, options_name(name): digits[name]}
    return {"values": _columns(values), "digits": _columns(digits)}


def _columns(columns: Mapping[str, list[Any]]) -> Json:
    return {
        name: column[:1] if all(item == column[0] for item in column) else column for name, column in columns.items()
    }
