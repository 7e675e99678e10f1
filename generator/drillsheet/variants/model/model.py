"""A problem or calculator with its formulas parsed, its names resolved and its units checked."""

from collections.abc import Mapping
from functools import cached_property

from msgspec import Struct
from msgspec.structs import replace

from drillsheet.bank.schema.questions import Calculator, Problem
from drillsheet.diagnostics import Report
from drillsheet.formula.algebra import SHAPED, is_tagged
from drillsheet.formula.dependencies import reached
from drillsheet.formula.evaluate import Scope, Values
from drillsheet.formula.tree import Name, Node, calls_in, names, untagged
from drillsheet.grading.follow_through import PartKey
from drillsheet.values.bases import Base
from drillsheet.values.units import Unit, UnitTable
from drillsheet.values.value import Layout, Value
from drillsheet.variants.model.definitions import declare_quantities, define_quantities
from drillsheet.variants.model.draws import Derived, Drawn
from drillsheet.variants.model.free import MAX_FREE, free_in, sample_points
from drillsheet.variants.model.keys import check_formula_parts, check_scores, key_of, verify_of
from drillsheet.variants.model.layouts import layouts_of
from drillsheet.variants.model.namespace import Namespace
from drillsheet.variants.model.quantity import Condition, Quantity
from drillsheet.variants.model.rewriting import check_bases, rewrite
from drillsheet.variants.model.samples import uniform_name
from drillsheet.variants.model.unit_lints import lint_units

__all__ = ["Condition", "Model", "Quantity", "build_model"]


class Model(Struct, frozen=True, eq=False, dict=True):
    id: str
    question: Problem | Calculator  # as rewriting.py leaves it
    quantities: Mapping[str, Quantity]  # givens, then let, then ask, each in the order of the file
    keys: Mapping[str, PartKey]
    require: tuple[Condition, ...]
    verify: Mapping[str, Condition]
    drawn: Mapping[str, Drawn]
    derived: Mapping[str, Derived]  # each after those that it needs
    bases: Mapping[str, Base] = {}  # of the names that are written in binary or hexadecimal
    conditions: frozenset[str] = frozenset()  # the names that stand for the `when` of an option

    @cached_property
    def units(self) -> Mapping[str, Unit]:
        return {name: quantity.unit for name, quantity in self.quantities.items() if not quantity.type.is_text}

    @cached_property
    def formulas(self) -> Mapping[str, Node]:
        """The formulas of the let and ask names."""
        return {name: quantity.formula for name, quantity in self.quantities.items() if quantity.formula is not None}

    @cached_property
    def definitions(self) -> Mapping[str, Node]:
        """The formulas, and those of the derived givens."""
        return {**self.formulas, **{name: derived.formula for name, derived in self.derived.items()}}

    @cached_property
    def layouts(self) -> Mapping[str, Layout]:
        """For the names of vectors, matrices and complex numbers."""
        return layouts_of(self.quantities, self.keys)

    @cached_property
    def has_matrices(self) -> bool:
        """A matrix has a fixed shape, so an example or a student cannot change the lengths of the lists then."""
        return any(is_tagged(call) and untagged(call.function) in SHAPED for call in calls_in(*self.formulas.values()))

    @cached_property
    def tables(self) -> Mapping[str, tuple[str, ...]]:
        """For each given with cases or rows, the dotted names of its columns."""
        tabled = [name for name, given in self.question.given.items() if given.cases or given.rows]
        return {name: tuple(column for column in self.drawn if column.startswith(f"{name}.")) for name in tabled}

    @cached_property
    def outcomes(self) -> Mapping[str, int]:
        """For the key of each independent draw, the number of its outcomes."""
        return {key: source.count for drawn in self.drawn.values() for key, source in drawn.items}

    @cached_property
    def uniforms(self) -> frozenset[str]:
        """The names of the hidden uniform draws behind the givens that have a distribution."""
        return frozenset(uniform_name(name) for name, given in self.question.given.items() if given.distribution)

    @cached_property
    def hidden(self) -> frozenset[str]:
        """The hidden names that a student cannot know: givens that vary, and what follows from them."""
        hidden = {name for name, quantity in self.quantities.items() if quantity.hidden}
        varying = hidden & {*self.derived, *(name for name, drawn in self.drawn.items() if not drawn.is_fixed)}
        return frozenset(name for name in hidden if not varying.isdisjoint(reached([name], self.formulas)))

    @cached_property
    def seen(self) -> tuple[str, ...]:
        """The names that distinguish variants: visible givens, and each let between a hidden given and a part."""
        needed = reached(self.keys, self.formulas)

        def is_seen(one: Quantity) -> bool:
            if one.formula is None:
                return True
            return one.role == "let" and one.name in needed and not self.hidden.isdisjoint(names(one.formula))

        return tuple(sorted(name for name, one in self.quantities.items() if not one.hidden and is_seen(one)))

    @cached_property
    def free(self) -> Mapping[str, tuple[float, ...]]:
        """The free variables, each with the points at which formulas of it are compared."""
        return sample_points(self.question.given)

    @cached_property
    def functions(self) -> frozenset[str]:
        """The free variables, what depends on one, and the parts that are asked in one. They show as formulas."""
        if not self.free:
            return frozenset()
        asked = (name for name, part in self.question.ask.items() if self.free.keys() & (part.variables or ()))
        return frozenset(asked).union(name for name in self.units if free_in(Name(name), self.free, self.formulas))

    @property
    def is_graded(self) -> bool:
        return isinstance(self.question, Problem)

    @property
    def fixed_sizes(self) -> dict[str, int]:
        """The lengths of the lists that are equally long in all variants."""
        return {
            name: one.type.length
            for name, one in self.quantities.items()
            if one.type.is_list and one.type.length is not None
        }

    def needs(self, name: str) -> set[str]:
        """All names that this one's formula uses, however indirectly. A derived given needs none."""
        return reached([name], self.formulas).intersection(self.quantities) - {name}

    def scope(self, known: Mapping[str, Values], size: int) -> Scope:
        return Scope(self.units, self.formulas, known, size)

    def scope_of(self, values: Mapping[str, Value]) -> Scope:
        """A scope that knows the givens among one variant's values."""
        givens = (name for name in self.units if self.quantities[name].role == "given")
        return self.scope({name: Values.of(values[name]) for name in givens}, 1)


def build_model(question: Problem | Calculator, units: UnitTable, report: Report) -> Model | None:
    """Returns None after an error."""
    space = Namespace(question.id, units)
    rewritten = rewrite(question, space)
    question = rewritten.question
    quantities, drawn = declare_quantities(question, space)
    derived = define_quantities(question, quantities, rewritten.conditions, space)
    lint_units(quantities, space)
    check_bases(rewritten, quantities, space)
    check_formula_parts(question.ask, quantities, [name for name, one in question.given.items() if one.free], space)
    graded = isinstance(question, Problem)
    keys = {name: key_of(quantities[name], part, graded, space) for name, part in question.ask.items()}
    require = [
        replace(condition, say=one.say, part=one.part)
        for one in question.require
        if (condition := space.condition(one.formula, "require"))
    ]
    verify = {name: verify_of(part.verify, name, space) for name, part in question.ask.items() if part.verify}
    model = None
    if not space.report.failed:
        model = Model(
            id=question.id,
            question=question,
            quantities=quantities,
            keys=keys,
            require=tuple(require),
            verify={name: condition for name, condition in verify.items() if condition},
            drawn=drawn,
            derived=derived,
            bases=rewritten.bases,
            conditions=rewritten.conditions,
        )
        if any(key.score for key in keys.values()):
            check_scores(keys, model.formulas, question.ask, space)
        _warn_of_hidden_givens(model, space)
        _check_free_variables(model, space)
    report.diagnostics.extend(space.report.diagnostics)
    return None if space.report.failed else model


def _warn_of_hidden_givens(model: Model, space: Namespace) -> None:
    conditions = [condition.tree for condition in (*model.require, *model.verify.values())]
    others = [tree for key in model.keys.values() for tree in key.trees]
    trees = (*model.definitions.values(), *conditions, *others)
    used = {name.partition(".")[0] for tree in trees for name in names(tree)}
    for name, given in model.question.given.items():
        if given.hidden and name not in used:
            space.warn(given.place, f"nothing uses the hidden given '{name}'", "remove it", "hidden-given-unused")
    for name, part in model.question.ask.items():
        own = [name, *model.conditions.intersection(names(model.formulas[name]))]
        for hidden in sorted(model.hidden.intersection(used for one in own for used in names(model.formulas[one]))):
            cause = f"the part '{name}' needs '{hidden}', which is hidden from the student"
            hint = "show it, or use the givens that are derived from it"
            space.warn(part.formula.place, cause, hint, "hidden-given-needed", name)


def _check_free_variables(model: Model, space: Namespace) -> None:
    question = model.question
    for name, part in question.ask.items():
        if part.up_to == "constant" and name not in model.functions:
            cause = f"'up_to: constant' needs a formula of a free variable, but '{name}' has none"
            space.error(part.place, cause, "mark its variable with 'free: true'")
    if not model.free:
        return
    if not model.is_graded:
        space.error(question.place, "a calculator cannot have a free variable", "give it a 'default'")
    if sum(given.free for given in question.given.values()) > MAX_FREE:
        space.error(question.place, f"there are more free variables than the limit of {MAX_FREE}")
    for name in sorted(model.functions):
        one = model.quantities[name]
        if one.unit.offset or (name in model.free and one.unit.text == "°"):
            cause = f"'{name}' is a free variable or a formula of one, so it cannot be in {one.unit.text}"
            space.error(one.place, cause, "use K" if one.unit.offset else "leave the unit out, for radians")
    valued = [(f"the given '{name}'", one.formula, question.given[name].place) for name, one in model.derived.items()]
    valued += [("a 'require'", one.tree, one.place) for one in model.require]
    for name, part in question.ask.items():
        if name in model.functions and part.kind == "formula":
            for other in sorted(set(part.variables or ()) - model.free.keys()):
                cause = f"'{name}' is asked in free variables, but 'variables' has '{other}', which stands as a number"
                space.error(part.place, cause, "remove it, or mark it with 'free: true'")
        elif key := model.keys.get(name):
            trees = (model.formulas[name], *key.trees)
            valued += [(f"the part '{name}'", tree, part.place) for tree in trees]
    for what, tree, place in valued:
        for variable in free_in(tree, model.free, model.formulas)[:1]:
            hint = "use a given that has a value, or ask for it with 'kind: formula'"
            space.error(place, f"{what} uses the free variable '{variable}', which has no value", hint)
