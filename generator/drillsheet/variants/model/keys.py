"""Builds the key of each part, and checks that its formula fits the way it is graded."""

from collections.abc import Collection, Iterable, Mapping

from msgspec.structs import replace

from drillsheet.bank.schema.parts import ONLY_FOR
from drillsheet.bank.schema.questions import Ask, Source, Tolerance
from drillsheet.diagnostics import Place
from drillsheet.formula.algebra import uses_algebra
from drillsheet.formula.algebra_shapes import described
from drillsheet.formula.dependencies import reached
from drillsheet.formula.tree import Call, Name, Node, Number, names
from drillsheet.grading.follow_through import PartKey
from drillsheet.grading.rule import LAST_DIGIT, Rule
from drillsheet.values.spelling import split_unit
from drillsheet.values.units import Unit, describe, leading_power, rotation
from drillsheet.variants.model.namespace import Namespace
from drillsheet.variants.model.quantity import Condition, Quantity

MAX_GRID = 6
MAX_UNORDERED = 8


def key_of(quantity: Quantity, part: Ask, graded: bool, space: Namespace) -> PartKey:
    def trees(sources: Iterable[Source]) -> tuple[Node, ...]:
        return tuple(filter(None, (space.alternative(source, quantity.name, quantity.unit) for source in sources)))

    for variable in part.variables or ():
        space.type_of(Name(variable), part.place)
    also, mistakes = trees(part.also), trees(mistake.formula for mistake in part.mistakes)
    rule = _rule(quantity, part, graded, space)
    if part.up_to and part.kind != "formula":
        rule = replace(rule, up_to=part.up_to)
        _check_up_to(quantity, part, space)
    if part.together:
        rule = replace(rule, together=True, relative=max(rule.share, LAST_DIGIT))
        if quantity.formula and not quantity.type.shape:
            cause = f"'together' needs a list or a matrix, but '{quantity.name}' is {described(quantity.type)}"
            space.error(part.place, cause)
        elif quantity.unit.offset:
            cause = f"'together' cannot grade '{quantity.name}', since a list in {quantity.unit.text} has no length"
            space.error(part.place, cause, "remove it, or ask in K")
    for mistake in part.mistakes:
        if quantity.unit.offset and mistake.tolerance and mistake.tolerance.relative:
            cause = f"a mistake in '{quantity.name}' is in {quantity.unit.text}, where a share of it means nothing"
            space.error(mistake.tolerance.place, cause, "give it an absolute tolerance, as in 'tolerance: 2'")
    if any(one.tolerance for one in part.mistakes):
        own = (one.tolerance and Rule("number", quantity.unit, *_limits(one.tolerance)) for one in part.mistakes)
        rule = replace(rule, mistakes=tuple(own))
    if part.unit_penalty and not can_be_asked_for(quantity.unit):
        cause = f"'unit_penalty' needs a unit to type, but '{quantity.name}' has {quantity.unit.text or 'none'}"
        space.error(part.place, cause, "a share such as % will not do, nor will a unit with a factor")
    score = _score(part.score, quantity.name, space) if part.score else None
    return PartKey(quantity.name, rule, also, mistakes, score)


def can_be_asked_for(unit: Unit) -> bool:
    """Whether students can be required to type this unit. A share such as % cannot, but an angle can."""
    return bool(any(unit.dimension) or rotation(unit)) and not leading_power(split_unit(unit.text))


def check_scores(
    keys: Mapping[str, PartKey], formulas: Mapping[str, Node], parts: Mapping[str, Ask], space: Namespace
) -> None:
    """Follow-through needs one right value for each part, so a part with a `score` must not be linked to others."""
    for name, key in keys.items():
        if key.score and (source := parts[name].score):
            if name not in reached(names(key.score), formulas):
                cause = f"the score of '{name}' does not depend on the answer"
                space.error(source.place, cause, f"'{name}' stands for what the student typed")
            for other in sorted(reached([name, *names(key.score)], formulas) & keys.keys() - {name}):
                cause = f"'{name}' has a 'score', so it cannot use the part '{other}'"
                space.error(source.place, cause, "use the givens, or a 'let'")
        trees = (*key.also, *key.mistakes)
        for other in sorted(reached([name, *(one for tree in trees for one in names(tree))], formulas) - {name}):
            if other in keys and keys[other].score:
                cause = f"'{name}' uses the part '{other}', which has a 'score' and so many right answers"
                space.error(parts[name].place, cause, "use the givens, or a 'let'")


def check_shape(quantity: Quantity, place: Place, space: Namespace) -> None:
    """Checks that the result of the formula fits the quantity's kind."""
    name, kind, result = quantity.name, quantity.kind, quantity.type
    if result.is_complex and quantity.role == "given":
        space.error(place, f"the given '{name}' is a complex number", "draw its two parts, and join them under 'let'")
    elif result.is_complex and kind != "complex" and (quantity.role == "ask" or kind != "number"):
        hint = "take its re, im, abs or arg" + ", or set 'kind: complex'" * (quantity.role == "ask")
        space.error(place, f"'{name}' must be real, but its formula gives a complex number", hint)
    elif kind == "complex" and result.shape:
        space.error(place, f"'{name}' must be one complex number, but its formula gives {described(result)}")
    elif result.is_complex and quantity.unit.offset:
        space.error(place, f"the complex number '{name}' cannot have the unit {quantity.unit.text}", "write 'unit: K'")
    elif result.is_matrix and quantity.role == "ask" and max(side or 0 for side in result.shape) > MAX_GRID:
        cause = f"'{name}' is {described(result)}, but a grid has at most {MAX_GRID} rows and columns"
        space.error(place, cause, "ask for a row or an entry")


def check_formula_parts(
    parts: Mapping[str, Ask], quantities: Mapping[str, Quantity], free: Collection[str], space: Namespace
) -> None:
    all_formulas = {name: one.formula for name, one in quantities.items() if one.formula}
    for name, part in parts.items():
        # In a formula of free variables, every other name is typed as its number.
        if part.kind != "formula" or not reached([name], all_formulas).isdisjoint(free):
            continue
        formulas = {one: tree for one, tree in all_formulas.items() if one not in (part.variables or ())}
        used = reached([name], formulas).intersection(quantities)
        if any(quantities[one].type.layout or (one in formulas and uses_algebra(formulas[one])) for one in used):
            cause = f"the formula part '{name}' uses a vector, a matrix or a complex number, which cannot be typed"
            space.error(part.formula.place, cause, "ask for its value, or write it with real numbers")


def _check_up_to(quantity: Quantity, part: Ask, space: Namespace) -> None:
    result, needs = quantity.type, ""
    if quantity.formula is None:
        return
    if part.up_to == "turn" and (any(quantity.unit.dimension) or result.is_matrix):
        needs = "an angle, or a list of angles"
    elif part.up_to == "factor" and (not result.shape or result.shape == (1,) or quantity.unit.offset):
        needs = "a list or a matrix"
    elif part.up_to == "order" and not (result.is_list and 0 < (result.length or 0) <= MAX_UNORDERED):
        needs = f"a list of a fixed length up to {MAX_UNORDERED}"
    if needs:
        found = describe(result.dimension) if part.up_to == "turn" and not result.is_matrix else described(result)
        space.error(part.place, f"'up_to: {part.up_to}' needs {needs}, but '{quantity.name}' is {found}")


def _score(source: Source, part: str, space: Namespace) -> Node | None:
    tree = space.parse(source, part)
    if tree is None or (result := space.type_of(tree, source.place)) is None:
        return None
    if result.shape or result.is_complex or result.is_text or any(result.dimension):
        hint = "write one condition such as all(x > 0), or a share such as if(x > 0, 1, 0.5)"
        space.error(source.place, "'score' must be one condition, or one number without a unit", hint)
    return space.to_run(tree)


def verify_of(source: Source, part: str, space: Namespace) -> Condition | None:
    condition = space.condition(source, "verify", part)
    return condition and replace(condition, tree=_with_sides(condition.tree))


def _rule(quantity: Quantity, part: Ask, graded: bool, space: Namespace) -> Rule:
    # A kind that takes no `tolerance` is graded exactly. For yes-no, `EXACT_KINDS` sees to that.
    if part.score or part.kind not in (*ONLY_FOR["tolerance"], "yes-no"):
        return Rule(part.kind, quantity.unit, 0.0)
    has_absolute = part.tolerance is not None and bool(part.tolerance.absolute)
    if graded and quantity.unit.offset and part.kind == "number" and not has_absolute:
        cause = f"the answer '{quantity.name}' is in {quantity.unit.text}, where a share of the value means nothing"
        space.error(part.place, cause, "add an absolute tolerance, as in 'tolerance: 0.5'")
    if part.tolerance is None:
        return Rule(part.kind, quantity.unit)
    if part.kind == "count":
        cause = f"the count '{quantity.name}' is graded exactly, so its tolerance has no effect"
        space.warn(part.tolerance.place, cause, "remove it, or set 'kind: number'", "count-tolerance", quantity.name)
    return Rule(part.kind, quantity.unit, *_limits(part.tolerance))


def _limits(tolerance: Tolerance) -> tuple[float | None, float | None]:
    limits = (tolerance.relative, tolerance.absolute)
    relative, absolute = (None if limit is None else float(limit) for limit in limits)
    return relative, absolute


def _with_sides(tree: Node) -> Node:
    """a − b == 0 becomes a == b: equality has a relative tolerance, which leaves no room around 0."""
    match tree:
        case Call("==", (Call("-", (a, b)), Number(0) as zero)) if zero.in_base_units == 0:
            return Call("==", (a, b))
        case Call("==", (Call("+", (a, b)), Number(0) as zero)) if zero.in_base_units == 0:
            return Call("==", (a, Call("neg", (b,))))
        case Call("and" | "or" | "all" as function, arguments):
            return Call(function, tuple(map(_with_sides, arguments)))
    return tree
