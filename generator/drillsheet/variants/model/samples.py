"""A given that is drawn from a distribution: its quantile function, applied to hidden numbers between 0 and 1.

Those come from the same rng as every other draw. They and the formulas below fix the variants, and may never change.
"""

from msgspec.structs import replace

from drillsheet.bank.schema.questions import Given, Source
from drillsheet.bank.schema.scalars import NUMBER
from drillsheet.bank.schema.shapes import matrix_shape
from drillsheet.formula.parse import parse
from drillsheet.formula.tree import Name, Node, Number, substituted
from drillsheet.formula.types import Temperature
from drillsheet.values.units import ONE, Unit, describe
from drillsheet.variants.model.draws import Drawn, Grid
from drillsheet.variants.model.namespace import Namespace

# The middles of 10⁹ equal intervals, which reach six standard deviations from the mean.
_UNIFORM = Grid(first=5, step=10, exponent=-10, count=10**9)
# `0 * ln(a)` makes the result undefined unless a is positive.
_QUANTILES = {
    "normal": "mean + sd * normal_inv(u) + 0 * ln(sd)",
    "lognormal": "median * exp(sigma * normal_inv(u)) + 0 * ln(median) * ln(sigma)",
    "weibull": "eta * (-ln(1 - u))^(1 / beta) + 0 * ln(eta) * ln(beta)",
    "exponential": "-mean * ln(1 - u) + 0 * ln(mean)",
    "poisson": "poisson_inv(u, mean)",
}
_WITHOUT_UNIT = ("sigma", "beta")


def uniform_name(name: str) -> str:
    """The name of the hidden numbers, which no formula of an author can spell."""
    return f"{name}.#"


def uniform_draw(name: str, given: Given) -> Drawn:
    if not isinstance(given.size, int):
        return Drawn(((name, _UNIFORM),))
    return Drawn(tuple((f"{name}[{item}]", _UNIFORM) for item in range(given.size)), (given.size,))


def quantile_formula(name: str, given: Given, unit: Unit, space: Namespace) -> Node | None:
    """None after an error."""
    assert given.distribution is not None
    distribution = given.distribution[0]
    if (unit.offset and not given.normal) or (given.poisson and (any(unit.dimension) or unit.factor != 1)):
        space.error(given.place, f"the {distribution} draw '{name}' cannot have the unit {unit.text}")
        return None
    if matrix_shape(given.size):
        hint = "draw each row, and join them under 'let', as in [x, y]"
        space.error(given.place, f"the {distribution} draw '{name}' can be a number or a list, but no matrix", hint)
        return None
    trees: dict[str, Node] = {"u": Name(uniform_name(name))}
    for key, source, own_unit in _parameters(given, unit):
        if NUMBER.fullmatch(source.text):
            value = float(source.text)
            if value <= 0 and (distribution, key) != ("normal", "mean"):
                space.error(source.place, f"the '{key}' of '{name}' must be more than 0")
            trees[key] = Number(value, own_unit)
        elif (tree := space.parse(source, name)) is not None:
            trees[key] = tree
        else:
            return None
    return substituted(parse(_QUANTILES[distribution]), trees)


def check_parameters(name: str, given: Given, unit: Unit, space: Namespace) -> None:
    """For those that are formulas, once the names in them have their types."""
    for key, source, own_unit in _parameters(given, unit):
        tree = None if NUMBER.fullmatch(source.text) else space.parse(source, name)
        if tree is None or (found := space.type_of(tree, source.place)) is None:
            continue
        subject = f"the '{key}' of '{name}'"
        if found.element != "real" or space.to_run(tree) != tree:
            space.error(source.place, f"{subject} must be a formula of real numbers", "work it out under 'let'")
        elif found.dimension != own_unit.dimension:
            cause = f"the units disagree: {subject} must be {describe(own_unit.dimension)}"
            space.error(source.place, cause, "in a formula a number needs its unit, as in 3 [g]")
        elif found.shape and (given.size is None or found.shape not in ((None,), (given.size,))):
            hint = f"write 'size: {found.length}'" if found.length else "give it the list's length as its 'size'"
            space.error(source.place, f"{subject} is a list, so '{name}' must be one of the same size", hint)
        elif key == "sd" and found.temperature is Temperature.POINT:
            space.error(source.place, f"{subject} is a temperature in °C", "give a spread the unit K")


def _parameters(given: Given, unit: Unit) -> list[tuple[str, Source, Unit]]:
    assert given.distribution is not None
    units = {"sd": replace(unit, offset=0.0)} | dict.fromkeys(_WITHOUT_UNIT, ONE)
    return [(key, one, units.get(key, unit)) for key, one in given.distribution[1] if isinstance(one, Source)]
