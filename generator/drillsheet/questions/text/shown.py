"""The values that a problem's texts show."""

import numpy as np
from msgspec.structs import replace

from drillsheet.answers.kinds import ChoiceField, FormulaField
from drillsheet.answers.number_choice import options_name
from drillsheet.bank.schema.questions import Problem
from drillsheet.diagnostics import Report
from drillsheet.document.nodes import Shown, names_in
from drillsheet.formula.dependencies import reached
from drillsheet.formula.tree import LITERAL, Call, Node, names, untagged
from drillsheet.questions.solution.intermediates import INTERMEDIATE_DIGITS, intermediate_values
from drillsheet.questions.text.written import maths_in_cells, written
from drillsheet.questions.types.number_options import number_choices, number_options
from drillsheet.questions.view import View
from drillsheet.values.formatting import default_decimals, default_digits, digits_for_decimals
from drillsheet.values.value import in_language, numbers
from drillsheet.variants.model.model import Model
from drillsheet.variants.variant import Variant


def shown_values(model: Model, variant: Variant, lang: str) -> dict[str, Shown]:
    digits = {name: kept for name, kept in variant.digits.items() if model.quantities[name].kind != "count"}
    shown = {
        name: Shown(
            in_language(variant.values[name], lang),
            quantity.unit,
            digits.get(name),
            model.layouts.get(name, 0),
            decimals=quantity.decimals,
        )
        for name, quantity in model.quantities.items()
    }
    for name in (*model.bases, *maths_in_cells(model)):
        shown[name] = replace(shown[name], written=written(model, name, shown[name].value))
    for name in number_choices(model):
        shown[options_name(name)] = replace(shown[name], value=number_options(model, name, variant))
    if intermediates := intermediate_values(model):
        scope = model.scope_of(variant.values)
        for name, (tree, unit) in intermediates.items():
            value = scope.evaluate(tree, unit).at(0)
            kept = [default_digits(number, unit, INTERMEDIATE_DIGITS) for number in numbers(value)]
            if (decimals := default_decimals(unit)) is not None:
                kept = [int(digits_for_decimals(np.nan_to_num(np.abs(numbers(value)).max(initial=0)), decimals))]
            shown[name] = Shown(value, unit, max(kept, default=INTERMEDIATE_DIGITS), decimals=decimals)
    return shown


def warn_of_unshown_givens(model: Model, view: View, report: Report) -> None:
    """A student cannot find an answer that depends on a drawn number which the text never shows."""
    if not isinstance(model.question, Problem):
        return
    seen = set(names_in(view.task))
    choices = (part.field for part in view.parts if isinstance(part.field, ChoiceField))
    seen.update(name for field in choices for option in field.options for name in names_in(option.text))
    parts = [part.name for part in view.parts if part.name in model.keys and not isinstance(part.field, FormulaField)]
    parts += [part.name for part in view.parts if part.name in model.functions]
    seen.update(model.free, *(_read_off(model, name) for name in seen & model.formulas.keys()))
    unshown = reached(parts, {name: tree for name, tree in model.formulas.items() if name not in seen}) - seen
    for quantity in (one for name, one in model.quantities.items() if name in unshown and one.formula is None):
        if _is_unknowable(model.question, quantity.name, seen):
            cause = f"an answer of {model.id} depends on '{quantity.name}', but its text does not show it"
            report.warn(quantity.place, f"{cause}; write << {quantity.name} >>", "given-not-shown")


def _read_off(model: Model, name: str) -> set[str]:
    """The names that a shown value reveals: the entries of [[a, b], [b, 1 - c]], or a complex number's parts."""

    def entries(tree: Node) -> set[str]:
        if isinstance(tree, Call) and untagged(tree.function) == LITERAL:
            return {one for entry in tree.arguments for one in entries(entry)}
        return set(names(tree)) if len(names(tree)) == 1 else set()

    tree = model.formulas[name]
    if model.quantities[name].type.is_complex:
        used = model.quantities.keys() & names(tree)
        return used if len(used) <= 2 else set()
    return entries(tree) if isinstance(tree, Call) and untagged(tree.function) == LITERAL else set()


def _is_unknowable(question: Problem, name: str, seen: set[str]) -> bool:
    """A constant may be common knowledge, and a case's values may follow from its name."""
    table = name.partition(".")[0]
    given = question.given[table]
    return given.value is None and not (given.cases and f"{table}.name" in seen)
