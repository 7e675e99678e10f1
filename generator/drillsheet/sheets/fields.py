"""Each kind of answer field on paper: empty for the sheet, and filled in for the solution."""

from collections.abc import Iterable, Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import assert_never

from drillsheet.answers import kinds
from drillsheet.answers.choice import VaryingSelect
from drillsheet.answers.complex import ComplexField
from drillsheet.answers.field import PartVariant
from drillsheet.answers.number import accepted
from drillsheet.answers.quantity import QuantityField
from drillsheet.document.nodes import Document, Slot
from drillsheet.grading.rule import EXACT_KINDS
from drillsheet.sheets.heights import LINES_PER_CM
from drillsheet.sheets.source import Argument, Code, Renderer, call
from drillsheet.values.formatting import quantity_text
from drillsheet.values.rounding import CLEAN_DIGITS
from drillsheet.values.value import cells, numbers, shape_of


def on_paper(
    field: kinds.Field, variant: PartVariant, render: Renderer, space: float, solved: bool
) -> tuple[Code, float]:
    """The call of this field's function in print/fields.typ, and how many lines it takes at most."""
    say = variant.locale.say

    def secret(value: Argument) -> Argument:
        """Keeps the key out of a sheet's source, so that no template can print it."""
        return value if solved else None

    def row(label: str, text: Document, key: Argument, why: Document = ()) -> Argument:
        return {"label": label, "body": render(text), "key": secret(key), "why": render(why if solved else ())}

    def lines(task: Iterable[Document], key: Iterable[Document] = ()) -> float:
        return sum(map(render.lines, [*task, *(key if solved else ())]))

    def working_height(mistakes: tuple[Document, ...]) -> float:
        boxes = len(cells(variant.value)) if shape_of(variant.value) else 0
        return 4 + space * LINES_PER_CM + boxes + solved * len(mistakes) + lines((), mistakes)

    if isinstance(field, VaryingSelect):
        code, height = on_paper(field.select(variant), variant, render, space, solved)
        return code, height + space * LINES_PER_CM
    match field:
        case kinds.TextField():
            return _text(field, variant, render, solved), working_height(field.mistakes)
        case kinds.NumberField():
            return _number(field, variant, render, solved), working_height(field.mistakes)
        case kinds.YesNoField():
            code = call("yes-no", secret(bool(variant.value)), say("document.yes"), say("document.no"))
            return code, working_height(field.mistakes)
        case kinds.FormulaField():
            note = render.line(*field.listed_variables(say("sheets.variables")))
            code = call("formula", render.line(field.symbol), secret(render.line(field.answer, *field.in_units)), note)
            return code, working_height(field.mistakes)
        case kinds.SelectField(options, mode):
            rows = [row(label, options[at].text, options[at].right, options[at].why) for label, at in variant.rows()]
            height = 2 + lines((one.text for one in field.shown(variant)), (one.why for one in field.shown(variant)))
            if mode == "judge":
                words = map(say, (field.instruction, "question.is_true", "question.is_false"))
                return call("judged", rows, *words), height
            return call("ticks", rows, say(field.instruction), single=mode == "one"), height
        case kinds.MatchField(items, targets):
            labels = field.target_labels(variant)
            listed: list[Argument] = [[label, render(target)] for label, target in zip(labels, targets, strict=True)]
            rows = [row(label, items[at].text, labels[items[at].target], items[at].why) for label, at in variant.rows()]
            height = 2 + lines([*(one.text for one in items), *targets], (one.why for one in items))
            return call("matched", rows, say("sheets.match"), listed), height
        case kinds.OrderField(steps):
            rows = [row(label, steps[at], at + 1) for label, at in variant.rows()]
            return call("numbered", rows, say("sheets.order")), 2 + lines(steps)
        case kinds.EssayField(answer, criteria):
            height = 16 + space * LINES_PER_CM + lines((), field.documents())
            if not solved:
                return call("lines", space), height
            return call(
                "model-answer", render(answer), say("sheets.criteria"), [render(one) for one in criteria]
            ), height
    assert_never(field)


def _text(field: kinds.TextField, variant: PartVariant, render: Renderer, solved: bool) -> Code:
    if not solved:
        return call("word", render.line(field.symbol) if field.symbol else None)
    notes: list[Argument] = [render.line(line) for line in field.also_right(variant)]
    notes += [call("mistake", render.line(line), render(say)) for line, say in field.typical_mistakes(variant)]
    return call("annotated", call("filled", render.line(*field.result(variant))), None, notes)


def _number(field: kinds.NumberField, variant: PartVariant, render: Renderer, solved: bool) -> Code:
    symbol = render.line(field.symbol)
    unit = field.unit(variant) if solved else field.beside(variant)
    beside = render.line(f"·{unit}" if unit.startswith("10") else unit)
    if field.is_list:
        slots = (Slot(variant.name, at, bare=True) for at in range(len(numbers(variant.value))))
        boxes: list[Argument] = [render.line(slot) if solved else None for slot in slots]
        answer = (
            call("entries", symbol, boxes, beside, field.columns)
            if field.columns
            else call("numbers", symbol, boxes, beside)
        )
    elif (field.layout or isinstance(field, QuantityField)) and not solved:
        answer = call("number", symbol, beside, wide=True)
    else:
        answer = call("result", symbol, render.line(variant.slot)) if solved else call("number", symbol, beside)
    if not solved:
        return answer
    if isinstance(field, ComplexField):
        return call("annotated", answer, render.line(field.within(variant)), list(_notes(field, variant, render)))
    limits = printed_limits(field, variant)
    stated = render.line(variant.locale.say("sheets.range", low=limits[0], high=limits[1])) if limits else None
    accepted_too = map(render.line, field.also_accepted(variant))
    return call("annotated", answer, stated, [*accepted_too, *_notes(field, variant, render)])


def _notes(field: kinds.NumberField, variant: PartVariant, render: Renderer) -> Iterator[Argument]:
    """What a marker needs beside the answer: other right values, and the typical mistakes."""
    yield from map(render.line, field.also_right(variant))
    for _, line, say in field.listed_mistakes(variant):
        yield call("mistake", render.line(line), render(say))


def printed_limits(field: kinds.NumberField, variant: PartVariant) -> tuple[str, str] | None:
    """The ends of a single number's tolerance, rounded inwards so that both are right answers."""
    rule = field.key.rule
    if not field.has_range or rule.kind in EXACT_KINDS or field.is_list or field.layout:
        return None
    limits = accepted(variant.value, rule)
    edges = [Decimal(f"{limit:.12g}") for limit in (*limits.low, *limits.high)]
    for kept in range(variant.digits, CLEAN_DIGITS + 1):
        low, high = Context(kept, ROUND_CEILING).plus(edges[0]), Context(kept, ROUND_FLOOR).plus(edges[1])
        if high - low >= (edges[1] - edges[0]) * Decimal("0.8"):
            break
    style = variant.locale.style
    return quantity_text(float(low), rule.unit, style), quantity_text(float(high), rule.unit, style)
