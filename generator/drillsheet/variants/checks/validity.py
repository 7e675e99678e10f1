"""The conditions that typed givens must meet. Twin: validity.ts."""

from collections.abc import Collection, Sequence

from msgspec.structs import replace

from drillsheet.formula.dependencies import in_order, reached
from drillsheet.formula.tree import Call, Name, Node, Number, names, operands
from drillsheet.variants.model.model import Model
from drillsheet.variants.model.quantity import Condition
from drillsheet.variants.overrides import in_use
from drillsheet.variants.sampling.batch import Batch
from drillsheet.variants.solved import Solved
from drillsheet.variants.variant import Variant


def typed_givens(model: Model) -> list[str]:
    """The givens that a form offers: the visible ones, and hidden drawn ones that still matter once those are set."""
    givens = [one for one in model.quantities.values() if one.role == "given" and one.name not in model.free]
    if not model.is_graded:
        return [one.name for one in givens if not one.hidden and model.question.given[one.name].default is not None]
    wanted = in_use(model, [one.name for one in givens if not one.hidden])
    hidden = {name for name, drawn in model.drawn.items() if name in wanted and not drawn.is_fixed}
    return [one.name for one in givens if not one.hidden or one.name in hidden]


def must_be_sound(model: Model, wanted: Collection[str]) -> list[str]:
    """The names that need a finite value of their kind, each after those that it uses.

    For a calculator these are only its results and their inputs: a plotted curve may overflow, and then has a gap.
    """
    needed = wanted if model.is_graded else reached(model.keys, model.formulas)
    return [name for name in in_order(model.definitions)[0] if name in wanted and name in needed]


def conditions_of(solved: Solved, examples: Sequence[Variant]) -> list[Condition]:
    """Each clause of a `require`. A problem adds `x >= 0` for each given that is never negative in its variants.

    A clause that one of the problem's own examples breaks only steers the drawing, so it is left out. A `require`
    with a `say` is not split, since that text describes all of it.
    """
    model = solved.model
    # Each side of an `and` stands alone, so that a message can name the one that fails.
    required = [
        replace(one, tree=clause)
        for one in model.require
        if not one.part
        for clause in ([one.tree] if one.say else operands(one.tree, ["and"]))
    ]
    if not model.is_graded:
        return required
    signs = []
    for name in typed_givens(model):
        quantity, values = model.quantities[name], solved.values[name]
        if not quantity.type.is_text and not quantity.unit.offset and values.every(values.data >= 0).all():
            signs.append(Condition(Call(">=", (Name(name), Number(0))), f"{name} >= 0", quantity.place))
    published = [Batch.of(model, example.values) for example in examples]
    return [one for one in (*signs, *required) if all(batch.holds(one).all() for batch in published)]


def only_for(model: Model, part: str) -> set[str]:
    """The part, and the names that no other part needs. They may be undefined if that part is left out."""
    others = [name for name in model.keys if name != part]
    return reached([part], model.formulas) - reached(others, model.formulas)


def uses(model: Model, tree: Node) -> list[str]:
    return [name for name in names(tree) if name in model.quantities]
