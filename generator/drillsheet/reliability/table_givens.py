"""The givens that a calculator with a table engine offers, checked against what the engine takes."""

from decimal import Decimal

from msgspec import Struct

from drillsheet.bank.schema import questions as schema
from drillsheet.bank.schema.scalars import Source
from drillsheet.diagnostics import InputError, Report
from drillsheet.reliability.table_engines import TABLE_ENGINES, Given, TableEngine
from drillsheet.values.units import ONE, Unit, UnitTable

EMPTY = "none"


class TableGiven(Struct, frozen=True):
    """`default` and `bounds` (the author's `min` and `max`) are in `unit`. A default of None is empty."""

    unit: Unit
    default: float | None
    bounds: dict[str, float]


def table_givens(question: schema.Calculator, units: UnitTable, report: Report) -> dict[str, TableGiven]:
    engine = TABLE_ENGINES[question.engine or ""]
    if question.ask or question.let or question.require or question.examples:
        report.error(question.place, f"the engine of {question.id} takes no 'let', 'ask', 'require' or 'examples'")
    givens = {}
    for name, given in question.given.items():
        with report.catching(given.place, question.id):
            if name in engine.lists:
                _check_list(engine.lists[name], name, given)
            else:
                givens[name] = _checked(engine, name, given, units)
    return givens


def table_lists(question: schema.Calculator) -> dict[str, list[float]]:
    """The defaults that the bank has for the givens that take several values."""
    lists = TABLE_ENGINES[question.engine or ""].lists
    return {name: _numbers(given) for name, given in question.given.items() if name in lists}


def _numbers(given: schema.Given) -> list[float]:
    return [float(value) for value in given.default] if isinstance(given.default, tuple) else []


def _check_list(spec: Given, name: str, given: schema.Given) -> None:
    if not _numbers(given) or (given.unit.text if given.unit else "") != spec.unit:
        unit = f"the unit {spec.unit}" if spec.unit else "no unit"
        raise InputError(f"'{name}' needs a list of numbers as its 'default', and {unit}")
    for value in _numbers(given):
        if error := spec.check(name, value):
            raise InputError(f"the default of {error}")


def _checked(engine: TableEngine, name: str, given: schema.Given, units: UnitTable) -> TableGiven:
    unit = units.parse(given.unit.text) if given.unit else ONE
    value = engine.in_own_unit(name, float(given.default) if isinstance(given.default, Decimal) else 0, unit)
    spec, word = engine.givens[name], given.default.text if isinstance(given.default, Source) else ""
    bounds = {key: float(bound) for key, bound in (("min", given.min), ("max", given.max)) if bound is not None}
    if spec.choices:
        return TableGiven(unit, spec.index_of(name, word or str(given.default)), {})
    if spec.default is None and word == EMPTY:
        return TableGiven(unit, None, bounds)
    if not isinstance(given.default, Decimal):
        hint = f"or write '{EMPTY}' for an empty field" if spec.default is None else ""
        raise InputError(f"'{name}' needs one number as its 'default'", hint=hint)
    if error := spec.check(name, value):
        raise InputError(f"the default of {error}")
    return TableGiven(unit, float(given.default), bounds)
