"""Values that override the drawn givens: those of an example, and a student's own numbers."""

from collections.abc import Collection, Iterator, Sequence
from decimal import Decimal

import numpy as np

from drillsheet.bank.schema.questions import Row, Source, Text
from drillsheet.bank.schema.shapes import matrix_shape
from drillsheet.diagnostics import InputError, did_you_mean
from drillsheet.formula.algebra_shapes import described
from drillsheet.formula.dependencies import reached
from drillsheet.values.arrays import Values
from drillsheet.values.value import Cell, Value, cells, shape_of
from drillsheet.variants.model.model import Model
from drillsheet.variants.model.samples import uniform_name
from drillsheet.variants.sampling.batch import Batch

Item = float | Decimal | str | Source | Text
Override = Item | Row | Sequence[Item] | Sequence[Row]
# One value or a list for each given, or for each column by its dotted name.
Overrides = dict[str, Value]


def read_override(model: Model, name: str, override: Override) -> Overrides:
    if name in model.tables:
        is_cases = bool(model.question.given[name].cases)
        columns = _of_case(model, name, override) if is_cases else _of_rows(model, name, override)
        return {column: _checked(model, column, cell) for column, cell in columns}
    return {name: _checked(model, name, override)}


def in_use(model: Model, overrides: Collection[str]) -> set[str]:
    """The names that still matter. A hidden given drops out once everything derived from it is overridden."""
    shown = [name for name, quantity in model.quantities.items() if quantity.role == "given" and not quantity.hidden]
    still_derived = {name: tree for name, tree in model.definitions.items() if name not in overrides}
    needed = reached([*shown, *model.keys, *overrides], still_derived).intersection(model.quantities)
    unset = {name for name, drawn in model.drawn.items() if name not in needed and not drawn.is_fixed}
    return {name for name in model.quantities if unset.isdisjoint(reached([name], still_derived))}


def batch_of(model: Model, overrides: Overrides) -> Batch:
    """A batch of one variant. A given without an override takes its fixed value."""
    wanted = in_use(model, overrides)
    missing = [
        name for name, one in model.drawn.items() if name in wanted and name not in overrides and not one.is_fixed
    ]
    if missing:
        listed = ", ".join(f"'{name.removesuffix(uniform_name(''))}'" for name in missing)
        raise InputError(f"there is no value for {listed}", hint="only a fixed or derived given may be left out")
    first = Batch.drawn(model, np.zeros(1, np.int64))
    givens, texts = {name: first.givens[name] for name in model.drawn}, dict(first.texts)
    for name, override in overrides.items():
        if name in texts:
            texts[name] = tuple(cell for cell in cells(override) if isinstance(cell, str))
            override = tuple(range(len(texts[name]))) if shape_of(override) else 0
        givens[name] = Values.of(override)
    for table, columns in model.tables.items():
        lengths = {name: givens[name].data.size for name in columns if name in wanted}
        if len(set(lengths.values())) > 1:
            listed = ", ".join(f"{name} has {length}" for name, length in lengths.items())
            raise InputError(f"the columns of '{table}' differ in length ({listed})", hint="give all of its columns")
    return Batch(model, givens, 1, texts)


def _of_case(model: Model, name: str, override: Override) -> Iterator[tuple[str, Override]]:
    cases = model.question.given[name].cases or ()
    if isinstance(override, Row):
        # Missing columns come from the case that has this name, or else these numbers.
        own = {"name": override.cells["name"]} if "name" in override.cells else override.cells
        alike = [case for case in cases if all(_is_same(case.cells.get(key), cell) for key, cell in own.items())]
        cells = {**(alike[0].cells if len(alike) == 1 else {}), **override.cells}
    else:
        columns = ["name"] if "name" in cases[0].cells else cases[0].cells
        titles = [(cell, case) for case in cases for column in columns if isinstance(cell := case.cells[column], Text)]
        named = [case for title, case in titles if _is_same(title, override)]
        if not named:
            known = [word for title, _ in titles for word in _words(title)]
            written = next(iter(_words(override)), "")
            numeric = next((column for column, cell in cases[0].cells.items() if isinstance(cell, Decimal)), "name")
            hint = did_you_mean(written, known) or f"name one of its cases, or write {{{numeric}: …}}"
            raise InputError(f"'{name}' has no case '{written}'", hint=hint)
        cells = dict(named[0].cells)
    return ((f"{name}.{column}", cell) for column, cell in cells.items() if isinstance(cell, Decimal | Text))


def _of_rows(model: Model, name: str, override: Override) -> Iterator[tuple[str, Override]]:
    rows = [row for row in override if isinstance(row, Row)] if isinstance(override, Sequence) else []
    if not rows:
        raise InputError(f"'{name}' is a table", hint=f"list its rows, or set a column such as {model.tables[name][0]}")
    for column in rows[0].cells:
        yield f"{name}.{column}", [cell for row in rows if isinstance(cell := row.cells[column], Decimal | Text)]


def _is_same(cell: object, written: object) -> bool:
    if isinstance(cell, Text):
        return not set(_words(cell)).isdisjoint(_words(written))
    return cell == written


def _words(item: object) -> list[str]:
    if isinstance(item, Text):
        return [version.text for version in item.versions.values()]
    if isinstance(item, float):
        return [f"{item:.15g}"]
    return [item.text] if isinstance(item, Source) else [str(item)] if isinstance(item, str | Decimal | int) else []


def _checked(model: Model, name: str, override: Override) -> Value:
    quantity = model.quantities.get(name)
    if quantity is None or quantity.role != "given":
        givens = [one for one in (*model.drawn, *model.derived, *model.tables) if one not in model.uniforms]
        hint = "it follows from the givens" if quantity else did_you_mean(name, givens)
        raise InputError(f"'{name}' is not a given", hint=hint or f"the givens are {', '.join(givens) or 'none'}")

    def checked_cell(item: object) -> Cell:
        if quantity.type.is_text and (words := _words(item)):
            return item.as_cell() if isinstance(item, Text) else words[0]
        if not isinstance(item, Decimal | float | int):
            found = f", but is '{words[0]}'" if (words := _words(item)) else ""
            raise InputError(f"'{name}' must be a number{found}", hint="it is read in the unit of the given")
        return float(item)

    items = override if isinstance(override, Sequence) and not isinstance(override, str) else None
    if quantity.type.is_matrix:
        rows, columns = (side or 0 for side in quantity.type.shape)
        if items is None or len(items) != rows * columns or matrix_shape(items) not in (None, (rows, columns)):
            raise InputError(f"'{name}' must be {described(quantity.type)}", hint="write it as a list of rows")
        return tuple(map(checked_cell, items))
    if items and quantity.type.length not in (None, len(items)) and model.has_matrices:
        raise InputError(f"'{name}' must be {described(quantity.type)}, since the shapes of matrices are fixed")
    if matrix_shape(items) or (items is not None) != quantity.type.is_list or (items is not None and not items):
        raise InputError(f"'{name}' must be {'a list' if quantity.type.is_list else 'a single value'}")
    return checked_cell(override) if items is None else tuple(map(checked_cell, items))
