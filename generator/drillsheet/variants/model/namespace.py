"""Parses and checks the formulas of one question. An error is reported once, not again for each dependent name."""

from collections import Counter

from msgspec.structs import replace

from drillsheet.bank.schema.questions import Appearance, Source
from drillsheet.diagnostics import InputError, Place, Report
from drillsheet.formula.algebra_shapes import described
from drillsheet.formula.checking import as_complex, check_result, infer, needs_tags, tagged
from drillsheet.formula.functions import members_of
from drillsheet.formula.parse import parse
from drillsheet.formula.tree import Name, Node, is_call, names, walk
from drillsheet.formula.types import Type
from drillsheet.values.units import ONE, Unit, UnitTable
from drillsheet.variants.model.quantity import Condition
from drillsheet.warning_names import WarningName


class Namespace:
    def __init__(self, question: str, table: UnitTable) -> None:
        self.question, self.table = question, table
        self.report = Report()
        self.types: dict[str, Type] = {}
        # Names whose formula has not passed its check, so that only their unit is known.
        self._guessed: set[str] = set()
        # Names whose unit is invalid, or does not fit their formula.
        self._unusable: set[str] = set()

    def error(self, place: Place, cause: str, hint: str = "") -> None:
        self.report.diagnostics.append(InputError(cause, hint=hint).at(place, self.question))

    def warn(self, place: Place, cause: str, hint: str, name: WarningName, part: str = "") -> None:
        self.report.warn(place, f"{cause} in {self.question}; {hint}", name, part)

    def unit(self, name: str, appearance: Appearance | None) -> Unit:
        if appearance is None or appearance.unit is None:
            return ONE
        with self.report.catching(appearance.unit.place, self.question):
            return self.table.parse(appearance.unit.text)
        self._unusable.add(name)
        return ONE

    def parse(self, source: Source, part: str) -> Node | None:
        with self.report.catching(source.place, self.question):
            tree = parse(source.text, self.table)
            self._warn_of_repeated_blocks(tree, source.place, part)
            return tree
        return None

    def declare(self, name: str, unit: Unit) -> None:
        """Makes a name known whose formula is yet to be checked."""
        self.types[name] = Type.of(unit)
        self._guessed.add(name)

    def define(self, name: str, tree: Node, unit: Unit, place: Place) -> Type | None:
        result = self.type_of(tree, place)
        if result is None or name in self._unusable:
            return None
        with self.report.catching(place, self.question):
            return self.assume(name, check_result(result, unit))
        self._unusable.add(name)
        return None

    def to_run(self, tree: Node, wants_complex: bool = False) -> Node:
        """A formula that has passed `type_of`, in the form that is evaluated."""
        tree = tagged(tree, self.types) if needs_tags(tree, self.types) else tree
        if wants_complex and not ((result := infer(tree, self.types)).is_complex or result.shape or result.is_bool):
            return as_complex(tree)
        return tree

    def assume(self, name: str, known: Type) -> Type:
        """Settles the type of a declared name, without checking its formula."""
        self.types[name] = known
        self._guessed.remove(name)
        return known

    def type_of(self, tree: Node, place: Place) -> Type | None:
        """None if the formula has an error, or uses a name that has one."""
        used = names(tree)
        misnamed = [error for name in used if isinstance(error := self._infer(Name(name)), InputError)]
        self.report.diagnostics.extend(error.at(place, self.question) for error in misnamed)
        if misnamed or not self._unusable.isdisjoint(used):
            return None
        result = self._infer(tree)
        if isinstance(result, Type):
            return result if self._guessed.isdisjoint(used) else None
        guesses = (self._infer(tree, shape=(None,)), self._infer(tree, element="bool"))
        if all(isinstance(guess, InputError) for guess in guesses):
            self.report.diagnostics.append(result.at(place, self.question))
        return None

    def condition(self, source: Source, key: str, part: str = "") -> Condition | None:
        tree = self.parse(source, part)
        if tree is None or (result := self.type_of(tree, source.place)) is None:
            return None
        if not result.is_bool:
            self.error(source.place, f"'{key}' must be a condition, but is a number", "compare it, as in x > 0")
        return Condition(self.to_run(tree), " ".join(source.text.split()), source.place)

    def alternative(self, source: Source, name: str, unit: Unit) -> Node | None:
        """A formula that stands in for that of the part `name`: a mistake, or another right way."""
        tree = self.parse(source, name)
        if tree is None or (result := self.type_of(tree, source.place)) is None or name in self._unusable:
            return None
        with self.report.catching(source.place, self.question):
            # Temperatures are not checked, since misusing °C is a typical mistake to list.
            check_result(Type(result.dimension, element=result.element, constant=result.constant), unit)
        own = self.types[name]
        tree = self.to_run(tree, own.is_complex)
        result = infer(tree, self.types) if own.is_complex else result
        if name not in self._guessed and (
            _shape(result) != _shape(own) or len({result.length, own.length} - {None}) > 1
        ):
            cause = f"this formula gives {_shape(result, sized=True)}, but '{name}' is {_shape(own, sized=True)}"
            self.error(source.place, cause)
        return tree

    def _infer(self, tree: Node, **guess: object) -> Type | InputError:
        """`guess` sets fields of the types that are not known for sure."""
        types = self.types
        if guess:
            types = types | {name: replace(types[name], **guess) for name in self._guessed}
        try:
            return infer(tree, types)
        except InputError as error:
            return error

    def _warn_of_repeated_blocks(self, tree: Node, place: Place, part: str) -> None:
        for node in walk(tree):
            if is_call(node, "series", "parallel", "k_of_n"):
                for name, uses in Counter(block.id for block in members_of(node) if isinstance(block, Name)).items():
                    if uses > 1:
                        cause = f"'{name}' stands {uses} times in one {node.function}, but is a single block"
                        hint = f"separate parts are a list, such as {name} + 0 * range({uses})"
                        self.warn(place, cause, hint, "repeated-block", part)


def _shape(of: Type, sized: bool = False) -> str:
    return "a list" if of.is_list and not (sized and of.length) else described(of)
