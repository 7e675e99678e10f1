"""Worked steps from the one formula: symbol = formula = formula with the numbers put in = result."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from types import MappingProxyType
from typing import cast

from msgspec import Struct
from msgspec.structs import replace

from drillsheet.diagnostics import InputError
from drillsheet.document.maths import math
from drillsheet.document.nodes import Block, Column, Document, Math, Slot, Step, ValueTable, walk
from drillsheet.formula.algebra import uses_algebra
from drillsheet.formula.dependencies import reached
from drillsheet.formula.tree import Call, Name, Node, Number, calls_in, is_call, names
from drillsheet.questions.solution.expansion import INDEX, Expansion, is_numeric
from drillsheet.questions.solution.expressions import expression_math
from drillsheet.questions.solution.intermediates import (
    in_kelvins,
    intermediate_names,
    intermediate_unit,
    key_subformulas,
)
from drillsheet.questions.solution.lengths import Lists
from drillsheet.questions.solution.symbols import first_index, symbols_of
from drillsheet.questions.solution.textbook import Textbook, textbook
from drillsheet.questions.solution.typeset import Line
from drillsheet.questions.solution.working_units import Conversion, finer_digits, working_units
from drillsheet.values.units import ONE
from drillsheet.variants.model.model import Model

Sizes = Mapping[str, int]


def worked(model: Model, name: str, sizes: Sizes, already: Collection[str] = ()) -> Document:
    """The step, and for a list the table of its values. `sizes` is as in `Lists`.

    Values that the step introduces, such as a mean, are worked out first, unless a step `already` shown has them.
    """
    return _worked(model, name, frozenset(already if textbook(model).origins else ()), tuple(sizes.items()))


def steps_to(model: Model, part: str, already: Collection[str], sizes: Sizes) -> Document:
    """The steps that lead to a part, except those `already` shown. Each follows the unit conversions it needs."""
    return _steps_to(model, part, frozenset(already), tuple(sizes.items()))


# Steps are the same in every language, so these two are cached.
@lru_cache(maxsize=4096)
def _worked(model: Model, name: str, already: frozenset[str], sizes: tuple[tuple[str, int], ...]) -> Document:
    working = _Working(model, dict(sizes), [name])
    order = working.way_to(name, {*model.formulas, *working.introduced_by(already - {name})})
    return working.steps(order, with_units=False)


@lru_cache(maxsize=4096)
def _steps_to(model: Model, part: str, already: frozenset[str], sizes: tuple[tuple[str, int], ...]) -> Document:
    working = _Working(model, dict(sizes))
    return working.steps(working.way_to(part, {*already, *working.introduced_by(already)}), with_units=True)


def formula_math(model: Model, tree: Node, variables: Collection[str], sizes: Sizes = MappingProxyType({})) -> Math:
    """A formula in symbols, with every name that has a formula and is not among the `variables` written out."""
    working = _Working(model, sizes, book=Textbook(model, {}))
    line = working.line.new()
    try:
        latex = line.in_symbols(working.expanded(tree, expansion=replace(working.expansion(), kept=variables)))
    except RecursionError:
        hint = "list more names under 'variables'"
        raise InputError("the formula is too long to be written out", hint=hint) from None
    return replace(line.math(latex), display=False)


class _Sides(Struct, frozen=True):
    """A formula in symbols, then in numbers, then with its key subformulas evaluated."""

    formula: Node
    numbers: tuple[Node, ...]
    line: Line
    convert: Conversion


class _Working:
    def __init__(self, model: Model, sizes: Sizes, shown: Collection[str] = (), book: Textbook | None = None) -> None:
        self.book, self.written = book or textbook(model), model.formulas
        first, symbols = first_index(model, shown), symbols_of(self.book.model) | symbols_of(model)
        layouts, model = model.layouts, self.book.model
        self.model, self.lists = model, Lists(model, sizes)
        booleans = frozenset(name for name, quantity in model.quantities.items() if quantity.type.is_bool)
        self.line = Line(symbols, model.units, first, booleans, finer_digits(model), layouts)

    def expansion(self) -> Expansion:
        return Expansion(self.lists, self.line.symbols, self.line.first_index, unnamed=self.book.unnamed)

    def expanded(self, tree: Node, of: str = "", expansion: Expansion | None = None) -> Node:
        """A list is shown as one general item, with the running index of the name `of`."""
        expansion = expansion or self.expansion()
        if self.lists.is_whole(Name(of) if of else tree):
            whole = expansion.algebra.whole(tree)
            is_plain_list = self.lists.is_list(tree) and of and of not in self.model.layouts
            if is_plain_list and is_call(whole, "grid@1"):
                return Call("listed", whole.arguments)
            return whole
        if not self.lists.is_list(tree):
            return expansion.of(tree)
        expansion, index = expansion.running_over(Call("", (Name(of), self.lists.formulas.get(of, tree))))
        return expansion.of(tree, index)

    def way_to(self, part: str, already: Collection[str]) -> list[str]:
        """The names that still need a step, each after those that it uses. The part comes last."""
        order: dict[str, None] = {}
        waiting, started = [part], set()
        while waiting:
            name = waiting[-1]
            if name in started:
                order[waiting.pop()] = None
                continue
            started.add(name)
            shown: Collection[str] = ()
            if name in self.lists.formulas and name not in self.book.unexplained:
                shown = names(self.expanded(self.lists.formulas[name], name, replace(self.expansion(), unnamed=())))
            waiting += [one for one in reversed(list(shown)) if one in self.lists.formulas and one not in already]
        return list(order)

    def introduced_by(self, shown: Collection[str]) -> set[str]:
        """The added names whose values the steps of these names have shown."""
        origins = self.book.origins
        formulas = {self.written[name] for name in shown if name in self.written}
        used = reached(shown, self.model.formulas)
        return {name for name, tree in origins.items() if name in used or tree in formulas}

    def steps(self, order: Sequence[str], with_units: bool) -> Document:
        blocks: list[Block] = []
        untabled: list[str] = []
        for name, following in zip(order, [*order[1:], None], strict=True):
            formula = self.model.formulas[name]
            if is_call(formula, "root") and name not in self.book.unexplained:
                blocks += self.equation(name, formula)
                continue
            block = self.block(name)
            if with_units:
                blocks += [change for change in self.changes_of_unit(name, block) if change not in blocks]
            # The table says all there is to say of a sorted list.
            if isinstance(block, Step) or not is_call(formula, "sort"):
                blocks.append(block)
            untabled.append(name)
            # Lists of one length that follow each other share a table.
            if not (following and self.lists.equally_long(name, following)):
                blocks += self.table(untabled)
                untabled = []
        return tuple(blocks)

    def block(self, name: str) -> Block:
        quantity, formula = self.model.quantities[name], self.model.formulas[name]
        if name in self.model.functions:
            return self.function(name)
        if name in self.book.unexplained:
            return Step((self.in_symbols(Name(name)), self.value(Slot(name))))
        sides = self.sides(name, formula)
        if quantity.type.is_bool:
            return self.verdict(name, sides)
        rows = [self.in_symbols(self.expanded(Name(name), name))]
        if not isinstance(sides.formula, Number):
            rows.append(self.in_symbols(sides.formula))
        for tree in sides.numbers:
            line = sides.line.new()
            rows.append(line.math(line.in_numbers(tree, sides.convert)))
        if not quantity.type.is_list or self.lists.is_whole(Name(name)):
            if (working_unit := sides.convert(quantity.unit)) != quantity.unit and sides.numbers:
                slot = Slot(in_kelvins(name)) if quantity.unit.offset else Slot(name, unit=working_unit)
                rows.append(self.value(slot))
            rows.append(self.value(Slot(name)))
        if len(rows) > 2 and isinstance(sides.formula, Call) and _is_only_given(sides.formula):
            del rows[2:-1]
        distinct = tuple(dict.fromkeys(rows))
        return Step(distinct) if len(distinct) > 1 else distinct[0]

    def function(self, name: str) -> Step:
        """A formula of free variables: in symbols if it has any others, then with the numbers."""
        formula = self.model.formulas[name]
        general = [self.in_symbols(self.expanded(formula))] if names(formula) - {*self.model.free, "pi"} else []
        return Step((self.in_symbols(Name(name)), *general, expression_math(self.model, name, display=True)))

    def sides(self, name: str, formula: Node) -> _Sides:
        intermediates = intermediate_names(self.lists, name)
        units = {
            **self.line.units,
            **{slot.id: intermediate_unit(self.lists, name, node) for node, slot in intermediates.items()},
        }
        line, unit = replace(self.line, units=units), self.model.quantities[name].unit
        evaluated = {
            node: intermediates[node] for node in key_subformulas(self.lists, formula) if node in intermediates
        }
        in_numbers = replace(self.expansion(), terms=True, fallback=intermediates, unnamed=())
        numbers = [self.expanded(formula, name, replace(in_numbers, instead=known)) for known in ({}, evaluated)]
        if uses_algebra(formula):
            numbers.insert(1, self.expanded(formula, name, replace(in_numbers, by_entry=True)))
        if not self.lists.is_list(formula) or self.lists.is_whole(Name(name)):
            numbers = [tree for tree in numbers if is_numeric(tree)]
        convert = working_units(numbers, units, unit, as_given=not self.book.origins.keys().isdisjoint(names(formula)))
        if numbers and _is_one_value(numbers[0]):
            # Nothing is computed: the value stands as it was given, unless the result would only repeat it.
            own = numbers[0].unit if isinstance(numbers[0], Number) else units.get(next(iter(names(numbers[0]))))
            numbers, convert = [] if own == unit else numbers[:1], lambda unit: unit
        return _Sides(self.expanded(formula, name), tuple(dict.fromkeys(numbers)), line, convert)

    def equation(self, name: str, root: Node) -> Iterator[Math]:
        """The equation in symbols and in numbers, and its solution."""
        expansions = (replace(self.expansion(), terms=terms) for terms in (False, True))
        in_symbols, in_numbers = (cast(Call, expansion.of(root)).arguments[0] for expansion in expansions)
        yield self.in_symbols(in_symbols)
        line = self.line.new()
        if is_numeric(in_numbers) and _puts_in_numbers(in_numbers, line):
            units = {**line.units, INDEX + line.symbols[name]: line.units[name]}
            yield line.math(line.in_numbers(in_numbers, working_units([in_numbers], units, ONE)))
        line = self.line.new()
        yield line.math(rf"\Rightarrow\; {line.in_symbols(Name(name))} = {line.slot(Slot(name))}")

    def verdict(self, name: str, sides: _Sides) -> Math:
        """The step of a condition. Its rows are joined by ⇔, since = would read as part of the comparisons."""
        line, quantity = sides.line.new(), self.model.quantities[name]
        used = quantity.type.is_list or any(name in names(formula) for formula in self.lists.formulas.values())
        is_option = name in self.model.conditions
        rows = [line.in_symbols(self.expanded(Name(name), name))] if used and not is_option else []
        rows.append(line.in_symbols(sides.formula))
        rows += [line.in_numbers(tree, sides.convert) for tree in sides.numbers if _puts_in_numbers(tree, line)]
        # A single choice shows only the condition that holds.
        holds = is_option and self.model.question.ask[name.partition(".")[0]].single
        outcome = "" if quantity.type.is_list or holds else rf"\quad\to\quad {line.slot(Slot(name))}"
        return line.math(r" \;\Leftrightarrow\; ".join(rows) + outcome)

    def in_symbols(self, tree: Node) -> Math:
        line = self.line.new()
        return line.math(line.in_symbols(tree))

    def value(self, slot: Slot) -> Math:
        line = self.line.new()
        is_set = self.lists.is_whole(Name(slot.name)) if slot.name in self.lists.formulas else False
        latex = line.slot(slot)
        return line.math(rf"\{{{latex}\}}" if is_set and slot.name not in self.model.layouts else latex)

    def changes_of_unit(self, name: str, block: Block) -> Iterable[Step]:
        """A line such as t = 5 a = 43 800 h for each operand that is converted before it is put in."""
        slots = (node for node in walk((block,)) if isinstance(node, Slot) and node.name in self.line.units)
        changed = (replace(s, brackets="") for s in slots if s.unit and any(s.unit.dimension) and s.index is None)
        for slot in dict.fromkeys(changed):
            if slot.name != name:
                yield Step((self.in_symbols(Name(slot.name)), self.value(Slot(slot.name)), self.value(slot)))

    def table(self, results: Sequence[str]) -> Document:
        """Computed lists, beside those that they are computed from."""
        results = [name for name in results if name in self.lists.formulas and self.lists.is_list(Name(name))]
        results = [name for name in results if not (self.lists.is_whole(Name(name)) or name in self.book.unexplained)]
        if not results:
            return ()
        used = [one for name in results for one in names(self.lists.formulas[name]) if one in self.model.quantities]
        inputs = [one for one in used if one not in results and self.lists.equally_long(results[0], one)]
        inputs = [one for one in inputs if not self.model.quantities[one].hidden]
        tables = tuple(one.partition(".")[0] + "." for one in inputs)
        titles = [
            one.name for one in self.model.quantities.values() if one.type.is_text and one.name.startswith(tables)
        ]
        columns = [Column((), title) for title in titles[:1]]
        for name in dict.fromkeys([*inputs, *results]):
            columns.append(Column((math(self.line.new().in_symbols(self.expanded(Name(name), results[0]))),), name))
        return (ValueTable(tuple(columns)),)


def _is_only_given(formula: Call) -> bool:
    """Whether it only lists values, so that a row with the numbers put in would repeat the result."""
    match formula:
        case Call("+" | "-", (real, Call("*", (Call("j"), size) | (size, Call("j"))) | (Call("j") as size))):
            return all(_is_one_value(part) or part == Call("j", (Number(1),)) for part in (real, size))
    is_listing = formula.function.startswith(("grid@", "listed"))
    return is_listing and all(map(_is_one_value, formula.arguments))


def _is_one_value(tree: Node) -> bool:
    return not isinstance(tree, Call) or (tree.function == "index" and isinstance(tree.arguments[1], Number))


def _puts_in_numbers(tree: Node, line: Line) -> bool:
    """False for a tree that uses only lists, whose items stay symbols."""
    items = (call for call in calls_in(tree) if call.function == "index")
    symbolic = {item.arguments[0] for item in items if not is_numeric(item)}
    return any(name in line.units and Name(name) not in symbolic for name in names(tree))
