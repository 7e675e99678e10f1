"""A formula of free variables, as a slot that shows it with one variant's numbers."""

from typing import Literal

from drillsheet.diagnostics import InputError
from drillsheet.document.maths import math
from drillsheet.document.nodes import Element, Expression, Math, Slot, is_fixed
from drillsheet.document.polynomials import mathml_of, with_tidy_polynomials
from drillsheet.formula.tree import Name, calls_in, names
from drillsheet.questions.solution.symbols import symbols_of
from drillsheet.variants.model.free import written_out
from drillsheet.variants.model.model import Model


def expression_slot(model: Model, name: str) -> Slot:
    quantity = model.quantities[name]
    if quantity.type.shape or quantity.type.is_bool:
        raise InputError(f"'{name}' depends on a free variable, so it can be shown only if it is a single number")
    tree = written_out(Name(name), model.functions, model.formulas)
    symbols = tuple(
        (free, model.units[free].factor, _mathml(model, free)) for free in model.free if free in names(tree)
    )
    numbers: Literal["plain", "fractions", "decimals"] = "plain"
    if any(any(model.units[one].dimension) for one in (name, *names(tree)) if one in model.units):
        numbers = "decimals"
    elif any(call.function == "/" for call in calls_in(tree)):
        numbers = "fractions"
    return Slot(name, expression=Expression(tree, symbols, quantity.unit.factor, numbers))


def expression_math(model: Model, name: str, display: bool = False) -> Math:
    return with_tidy_polynomials(Math((expression_slot(model, name),), display))


def _mathml(model: Model, name: str) -> str:
    nodes = tuple(filter(is_fixed, math(symbols_of(model)[name]).children))
    return mathml_of(nodes[0] if len(nodes) == 1 else Element("mrow", nodes))
