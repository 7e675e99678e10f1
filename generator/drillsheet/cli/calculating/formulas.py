"""`calc` for a problem, or for a calculator made of formulas."""

import csv
import re
from collections.abc import Iterator, Mapping
from typing import Any

from drillsheet.answers.kinds import ChoiceField
from drillsheet.cli.calculating.request import Request, Result
from drillsheet.cli.columns import in_columns
from drillsheet.cli.printing import instance_text
from drillsheet.diagnostics import InputError, Report
from drillsheet.document.nodes import Document, Slot, is_varying_figure, paragraph
from drillsheet.document.plain import to_plain
from drillsheet.formula.algebra_shapes import described
from drillsheet.questions.input_parsing import fraction_below, is_difference
from drillsheet.questions.text.links import Content
from drillsheet.questions.text.texts import Texts
from drillsheet.questions.view import Instance, Part, View
from drillsheet.values.value import cells, structured
from drillsheet.variants.checks.validity import conditions_of, typed_givens
from drillsheet.variants.model.model import Condition, Model
from drillsheet.variants.overrides import Override
from drillsheet.variants.own_numbers import BrokenCondition, parts_left_out, solve
from drillsheet.variants.pool import Pool
from drillsheet.variants.variant import Variant


def calculate(pool: Pool, request: Request) -> Result:
    model, base = pool.model, pool.variant(1)
    overrides = {name: _override(pool, name, text, request) for name, text in request.typed.items()}
    overrides |= _row_titles(model, overrides)
    conditions = () if request.anyway and model.is_graded else conditions_of(pool.solved, pool.examples)
    try:
        variant = solve(model, overrides, base, conditions)
    except BrokenCondition as broken:
        hint = "the problem was not written for them, but --anyway solves it regardless" if model.is_graded else ""
        words = _words(broken.condition, request)
        raise InputError(f"{broken.cause}: {words.rstrip('.')}" if words else broken.cause, hint=hint) from None
    left_out = {part: _words(condition, request) for part, condition in parts_left_out(model, variant).items()}
    instance = request.prepared.instance_of(_view(model, variant, request), 0, variant)
    values = {name: structured(instance.filling.shown[name].value, one.type) for name, one in model.quantities.items()}
    given = {
        name: values[name] for name, one in model.quantities.items() if one.role == "given" and name not in model.free
    }
    answers: dict[str, Any] = {name: None if name in left_out else values[name] for name in model.keys}
    asked_in_free = (part for part in instance.view.parts if part.name in model.functions)
    answers |= {part.name: part.field.key_json(instance.of(part)) for part in asked_in_free}
    in_words = (part for part in instance.view.parts if _is_in_words(part, model))
    answers |= {part.name: part.field.key_json(instance.of(part)) for part in in_words if part.name not in left_out}
    if not model.is_graded:
        return Result(given, answers, "\n\n".join(filter(None, _calculator_text(instance, request, left_out))))
    untouched = [
        name
        for name in typed_givens(model)
        if overrides.keys().isdisjoint((name, name.partition(".")[0]))
        and not model.quantities[name].type.is_text
        and not (name in model.drawn and model.drawn[name].is_fixed)
        and variant.values[name] == base.values[name]
    ]
    notes = [f"Taken from variant 1: {', '.join(untouched)}."] if untouched else []
    return Result(given, answers, instance_text(instance, "own", with_solution=True, left_out=left_out), notes)


def _is_in_words(part: Part, model: Model) -> bool:
    """Whether its answer is a text or ticks, and not the value that the model has for it."""
    is_text = part.name in model.bases or part.name not in model.keys
    return isinstance(part.field, ChoiceField) or (is_text and not part.field.needs_marker)


def _words(condition: Condition, request: Request) -> str:
    prepared, lang = request.prepared, request.lang
    texts = Texts(prepared.id, Content(request.course, lang), request.locale, Report(), None, {})
    return to_plain(paragraph(*texts.line(condition.say)), prepared.instance(lang, 1).filling)


def _override(pool: Pool, name: str, text: str, request: Request) -> Override:
    """A name that is not a given passes through as text, and `solve` reports it."""
    quantity = pool.model.quantities.get(name)
    if quantity is None or quantity.role != "given":
        return text

    if name in pool.model.free:
        raise InputError(f"'{name}' is a free variable, which takes no value")
    below = fraction_below(pool, name)

    def item(text: str) -> float | str:
        if quantity.type.is_text:
            return text
        value = request.number(name, text, quantity.unit, is_difference(quantity))
        if text[-1].isdigit() and 0 < value < below:
            raise InputError(
                f"{name}={text} could be {100 * value:.12g} % or {value:.12g} %", hint="write it with the % sign"
            )
        return value

    if not quantity.type.shape:
        return item(text)
    if quantity.type.is_matrix:
        rows = re.split(r"\]\s*[,;]\s*\[", text.strip("[] "))
        if len(rows) != quantity.type.length:
            raise InputError(
                f"'{name}' must be {described(quantity.type)}", hint=f"write it as in {name}=[[1,2],[3,4]]"
            )
        return [item(piece.strip()) for row in rows for piece in row.split(";" if ";" in row else ",")]
    listed = text[1:-1] if text.startswith("[") and text.endswith("]") else text
    listed = " ".join(listed.splitlines())
    pieces = next(csv.reader([listed], delimiter=";" if ";" in listed else ",", skipinitialspace=True), [])
    return [item(piece.strip()) for piece in pieces]


def _row_titles(model: Model, overrides: dict[str, Override]) -> dict[str, Override]:
    """If the user changes a table's number of rows, its text columns no longer fit and get row numbers instead."""
    titles: dict[str, Override] = {}
    for columns in model.tables.values():
        length = next((len(value) for name in columns if isinstance(value := overrides.get(name), list)), None)
        for name in columns:
            quantity = model.quantities[name]
            if quantity.type.is_text and name not in overrides and length and length != quantity.type.length:
                titles[name] = [str(row + 1) for row in range(length)]
    return titles


def _view(model: Model, variant: Variant, request: Request) -> View:
    usual = model.fixed_sizes
    sizes = {name: len(cells(variant.values[name])) for name in usual}
    if sizes == usual:
        return request.prepared.views[request.lang]
    own = Report()
    view = request.prepared.view_for(Content(request.course, request.lang), sizes, own)
    if own.failed:
        raise InputError(f"the text of {model.id} does not work with lists of these lengths ({own.diagnostics[0]})")
    return view


def _calculator_text(instance: Instance, request: Request, left_out: Mapping[str, str]) -> Iterator[str]:
    def text(document: Document) -> str:
        return to_plain(tuple(block for block in document if not is_varying_figure(block)), instance.filling)

    def row(name: str, label: Document) -> list[str]:
        return [name, "–" if name in left_out else f"= {text(paragraph(Slot(name)))}", text(label)]

    view = instance.view
    givens = [row(one.name, paragraph(*one.label)) for one in view.inputs]
    yield request.heading
    yield in_columns([*givens, ["", "", ""], *(row(part.name, part.prompt) for part in view.parts)])
    yield from (left_out.get(part.name) or text(part.solution) for part in view.parts)
    yield text(view.explanation)
