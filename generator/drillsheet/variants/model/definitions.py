"""Turns the names under `given`, `let` and `ask` into quantities with units, formulas and types."""

from collections.abc import Mapping
from decimal import Decimal

from msgspec.structs import replace

from drillsheet.bank.schema.questions import Appearance, Ask, Calculator, Given, Let, Problem, Source
from drillsheet.formula.dependencies import in_order, reached
from drillsheet.formula.tree import Call, Name, Node, names, walk
from drillsheet.formula.types import Type
from drillsheet.values.formatting import DEFAULT_DIGITS, default_decimals
from drillsheet.values.units import ONE
from drillsheet.variants.model.draws import Derived, Drawn, Grid
from drillsheet.variants.model.givens import draws_of
from drillsheet.variants.model.keys import check_shape
from drillsheet.variants.model.namespace import Namespace
from drillsheet.variants.model.quantity import Quantity, Role
from drillsheet.variants.model.rewriting import is_one_condition
from drillsheet.variants.model.samples import check_parameters, quantile_formula, uniform_draw, uniform_name

MAX_GIVEN_NUMBERS = 1000
# A sample keeps the decimals of its step, up to this many. With more, it may need powers of ten.
MEASURED_DECIMALS = 3


def declare_quantities(
    question: Problem | Calculator, space: Namespace
) -> tuple[dict[str, Quantity], dict[str, Drawn]]:
    quantities: dict[str, Quantity] = {}
    drawn: dict[str, Drawn] = {}
    groups: dict[Role, Mapping[str, Given | Let | Ask]] = {
        "given": question.given,
        "let": question.let,
        "ask": question.ask,
    }
    for role, group in groups.items():
        for name, written in group.items():
            draws = {}
            if isinstance(written, Given) and written.distribution:
                uniform = uniform_name(name)
                drawn[uniform] = uniform_draw(name, written)
                space.types[uniform] = Type.of(ONE, drawn[uniform].shape)
                quantities[uniform] = Quantity(
                    uniform, role, ONE, space.types[uniform], written.place, symbol="u", hidden=True
                )
            elif isinstance(written, Given) and not written.formula:
                with space.report.catching(written.place, question.id):
                    draws = draws_of(name, written)
            drawn |= draws
            for own in draws or [name]:
                quantities[own] = _quantity(own, role, written, draws.get(own), space)
    if isinstance(question, Problem) and sum(len(one.items) for one in drawn.values()) > MAX_GIVEN_NUMBERS:
        space.error(question.place, f"the givens pass the limit of {MAX_GIVEN_NUMBERS:,} values", "shorten the lists")
    return quantities, drawn


def _quantity(name: str, role: Role, written: Given | Let | Ask, drawn: Drawn | None, space: Namespace) -> Quantity:
    appearance: Appearance | None = written
    if isinstance(written, Given) and "." in name:
        appearance = written.columns.get(name.partition(".")[2])
    unit = space.unit(name, appearance)
    if drawn is None:
        space.declare(name, unit)
    else:
        space.types[name] = Type.of(unit, drawn.shape, "text" if drawn.texts else "real")
    kind = written.kind if appearance is written else "number"
    if kind == "probability" and any(unit.dimension):
        space.error(written.place, f"the probability '{name}' cannot have the unit {unit.text}", "use %, ppm or none")
    decimals = appearance.decimals if appearance else None
    if appearance and appearance.digits and decimals is not None:
        space.error(appearance.place, f"'{name}' has both 'digits' and 'decimals'", "keep one")
    if decimals is None and isinstance(written, Given) and written.distribution and written.step:
        # A measured 508.0 g is not written as 508 g.
        places = -int(written.step.normalize().as_tuple().exponent)
        decimals = places if 0 < places <= MEASURED_DECIMALS else None
    if decimals is None and role != "given" and not written.digits and kind == "number":
        decimals = default_decimals(unit)
    return Quantity(
        name=name,
        role=role,
        unit=unit,
        type=space.types[name],
        place=(appearance or written).place,
        symbol=appearance.symbol.text if appearance and appearance.symbol else None,
        label=appearance.label if appearance else None,
        digits=(appearance and appearance.digits) or DEFAULT_DIGITS,
        kind=kind,
        hidden=not isinstance(written, Ask) and written.hidden,
        decimals=decimals,
    )


def define_quantities(
    question: Problem | Calculator, quantities: dict[str, Quantity], conditions: frozenset[str], space: Namespace
) -> dict[str, Derived]:
    """Gives the quantities their formulas and types."""
    written: dict[str, Given | Let | Ask] = {**question.given, **question.let, **question.ask}
    sources = {name: one.formula for name, one in written.items() if one.formula}
    trees = {name: tree for name, source in sources.items() if (tree := space.parse(source, name)) is not None}
    samples = {name: given for name, given in question.given.items() if given.distribution}
    for name, given in samples.items():
        if (tree := quantile_formula(name, given, quantities[name].unit, space)) is not None:
            trees[name], sources[name] = tree, Source("", given.place)
    _check_unknowns(trees, sources, space)
    order, cycles = in_order(trees)
    for cycle in cycles:
        hint = "give one of them a formula without the others" if len(cycle) > 2 else "choose another name for it"
        space.error(sources[cycle[0]].place, f"a name is defined by itself ({' → '.join(cycle)})", hint)
        for name in cycle[1:]:
            space.type_of(trees[name], sources[name].place)
    derived = {}
    for name in order:
        quantity, place = quantities[name], sources[name].place
        for used in names(trees[name]):
            if used in question.ask and question.ask[used].listed_options:
                space.error(place, f"'{used}' is a choice, which a formula cannot use", "repeat its condition")
        if name in conditions and not is_one_condition(trees[name], sources[name], space):
            continue
        if name in samples:
            check_parameters(name, samples[name], quantity.unit, space)
            result: Type | None = space.assume(name, Type.of(quantity.unit, quantities[uniform_name(name)].type.shape))
        else:
            result = space.define(name, trees[name], quantity.unit, place)
        if result is None:
            continue
        if name not in samples:
            trees[name] = space.to_run(trees[name], quantity.kind == "complex")
        if quantity.kind == "complex" and not result.shape and not result.is_bool:
            result = space.types[name] = replace(result, element="complex")
        check_shape(replace(quantity, type=result), place, space)
        quantities[name] = replace(quantity, type=result, formula=None if quantity.role == "given" else trees[name])
        if quantity.kind == "yes-no" and (result.shape or not result.is_bool):
            space.error(place, f"the yes-no part '{name}' needs one condition", "write one such as x > 0 or all(x > 0)")
        elif result.is_bool and quantity.kind != "yes-no" and (quantity.role != "let" or quantity.kind != "number"):
            hint = "set 'kind: yes-no'" if quantity.role == "ask" else "write if(condition, 1, 0)"
            space.error(place, f"'{name}' must be a number, but is a condition", hint)
        if name in question.given:
            if isinstance(question, Calculator):
                what = "distribution" if name in samples else "formula"
                hint = "give it a 'default'" if name in samples else "move it to 'let'"
                space.error(place, f"the given '{name}' has a {what}, as only a problem may", hint)
            with space.report.catching(place, question.id):
                step = question.given[name].step or Decimal(1)
                derived[name] = Derived(trees[name], Grid.of(Decimal(0), Decimal(0), step))
    return derived


def _check_unknowns(trees: Mapping[str, Node], sources: Mapping[str, Source], space: Namespace) -> None:
    """A root varies its unknown only where the expression spells it out, so no other name there may depend on it."""
    for name, tree in trees.items():
        for node in walk(tree):
            match node:
                case Call("root", (equation, Name(unknown), _, _)):
                    for used in sorted((names(equation) - {unknown}) & trees.keys()):
                        if unknown in reached([used], trees):
                            cause = f"'{used}' depends on '{unknown}', the unknown of this root"
                            space.error(sources[name].place, cause, "write its formula out inside root")
