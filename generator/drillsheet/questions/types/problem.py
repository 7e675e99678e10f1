"""`problem` and `calculator`: parts whose answers follow from formulas."""

from collections.abc import Iterator, Mapping
from typing import assert_never

from msgspec.structs import replace

from drillsheet.answers import kinds
from drillsheet.answers.complex import ComplexField
from drillsheet.answers.quantity import QuantityField
from drillsheet.bank.schema import questions as schema
from drillsheet.document.nodes import Document, Element, Inlines, Math, When, paragraph
from drillsheet.grading.formula_key import ANY_CONSTANT, CONSTANT_LETTERS, FormulaKey
from drillsheet.questions.solution.expressions import expression_math
from drillsheet.questions.solution.steps import formula_math, steps_to
from drillsheet.questions.solution.symbols import first_index, symbols_of
from drillsheet.questions.text.texts import Texts
from drillsheet.questions.types import word_parts
from drillsheet.questions.view import Input, Part
from drillsheet.values.formatting import unit_text
from drillsheet.variants.model.model import Model


def parts(
    question: schema.Problem | schema.Calculator, model: Model, formula_keys: Mapping[str, FormulaKey], texts: Texts
) -> Iterator[Part]:
    """A part counts 1 point unless it says otherwise. Points for the whole question are shared in that proportion."""
    weights = {name: float(part.points or 1) for name, part in question.ask.items()}
    one_of_many = paragraph(texts.locale.say("question.one_of_many"))
    for name, part in question.ask.items():
        field, credits = _field(model, name, part, formula_keys, texts), [one.credit for one in part.mistakes]
        yield Part(
            name,
            field,
            weights[name] * float(question.points) / sum(weights.values()) if question.points else weights[name],
            deck=word_parts.deck(model, name, part),
            lead=texts.document(part.text),
            prompt=texts.document(part.prompt),
            hint=texts.document(part.hint),
            solution=_solution(model, name, part, field, texts) + (one_of_many if part.score else ()),
            credits=tuple(credits) if any(credits) else (),
        )


def inputs(model: Model, texts: Texts) -> Iterator[Input]:
    # Only forms show these words, so their errors would otherwise go unreported.
    for condition in model.require:
        texts.line(condition.say)
    for quantity in model.quantities.values():
        # Symbols and labels of all names are checked here, whether a text uses them or not.
        symbol, label = texts.symbol(quantity), texts.label(quantity)
        if quantity.role == "given" and not (quantity.hidden or quantity.type.is_text or quantity.name in model.free):
            yield Input(quantity.name, symbol, label)


def _field(model: Model, name: str, part: schema.Ask, keys: Mapping[str, FormulaKey], texts: Texts) -> kinds.Field:
    mistakes = tuple(texts.document(mistake.say) for mistake in part.mistakes)
    match part.kind:
        case "formula" if name in keys:
            return _formula_field(model, keys[name], mistakes, texts)
        # A formula part lacks its key only after an error.
        case "number" | "probability" | "count" | "complex" | "formula":
            return _number_field(model, name, part, mistakes, texts)
        case "yes-no":
            return kinds.YesNoField(mistakes, model.keys[name])
        case "choice":
            return word_parts.choice_field(model, name, part, texts)
        case "text":
            return word_parts.text_field(model, name, part, mistakes, texts)
        case "open":
            return kinds.EssayField(texts.document(part.answer), tuple(map(texts.document, part.criteria)))
    assert_never(part.kind)


def _number_field(
    model: Model, name: str, part: schema.Ask, mistakes: tuple[Document, ...], texts: Texts
) -> kinds.Field:
    quantity, key = model.quantities[name], model.keys[name]
    symbol, is_list = texts.symbol(quantity), bool(quantity.type.shape)
    if isinstance(part.options, int):
        return kinds.NumberChoiceField(key, symbol, part.options, mistakes)
    number = ComplexField if quantity.type.is_complex else kinds.NumberField
    units, layout = texts.content.course.units, model.layouts.get(name, 0)
    arguments = (mistakes, key, symbol, is_list, units, layout, part.arithmetic)
    return QuantityField(*arguments, part.unit_penalty) if part.unit_penalty else number(*arguments)


def _formula_field(model: Model, key: FormulaKey, mistakes: tuple[Document, ...], texts: Texts) -> kinds.FormulaField:
    quantity = model.quantities[key.name]
    assert quantity.formula is not None
    key = replace(key, symbols=symbols_of(model), first_index=first_index(model))
    variables = tuple((variable, texts.symbol(model.quantities[variable])) for variable in key.variables)
    if key.free:
        return _free_field(model, key, variables, mistakes, texts)
    answer = formula_math(model, quantity.formula, key.variables, texts.sizes)
    return kinds.FormulaField(mistakes, key, texts.symbol(quantity), variables, answer)


def _free_field(
    model: Model, key: FormulaKey, variables: tuple[tuple[str, Math], ...], mistakes: tuple[Document, ...], texts: Texts
) -> kinds.FormulaField:
    symbol, answer = texts.symbol(model.quantities[key.name]), expression_math(model, key.name)
    units: Inlines = ()
    for name, shown in ((key.name, symbol), *variables):
        if unit := unit_text(model.units[name], texts.locale.style):
            units += (", ", shown, " " + texts.locale.say("document.in_unit", unit=unit))
    if key.up_to == "constant":
        letter = next((one for one in CONSTANT_LETTERS if key.vocabulary().spellings[one] == ANY_CONSTANT), "C")
        answer = Math((*answer.children, Element("mo", text="+"), Element("mi", text=letter)))
    return kinds.FormulaField(mistakes, key, symbol, variables, answer, units[1:])


def _solution(model: Model, name: str, part: schema.Ask, field: kinds.Field, texts: Texts) -> Document:
    if isinstance(part.solution, schema.YesNo):
        return (When(name, texts.document(part.solution.yes), texts.document(part.solution.no)),)
    if part.solution or name not in model.keys:
        return texts.document(part.solution)
    with texts.report.catching(part.place, model.id):
        if isinstance(field, kinds.ChoiceField):
            return word_parts.choice_steps(model, field, texts)
        steps = steps_to(model, name, texts.stepped, texts.sizes)
        texts.stepped.update(model.needs(name), [name])
        return steps
    return ()
