"""`calc` for the engines that work on a table."""

import math
import re
from collections.abc import Iterator

from drillsheet.bank.schema.questions import Calculator
from drillsheet.cli.calculating.request import Request, Result
from drillsheet.cli.calculating.table_files import run_files
from drillsheet.cli.columns import in_columns
from drillsheet.diagnostics import InputError, Report, did_you_mean
from drillsheet.reliability.outcome import Outcome
from drillsheet.reliability.table_engines import TABLE_ENGINES, Given, TableEngine
from drillsheet.reliability.table_givens import EMPTY, TableGiven, table_givens, table_lists
from drillsheet.values.formatting import unit_text
from drillsheet.values.rounding import clean
from drillsheet.values.units import UNITS

# These always start a new table, even if they happen to be as long as the list before them.
_FIRST_COLUMNS = ("hours_by_year", "assembly", "phase_lambda", "failure_time", "level_units")
_REPORT_TEXTS = ("name", "criteria", "assessment", "recommendation")


def calculate(question: Calculator, request: Request, report: Report) -> Result:
    engine = TABLE_ENGINES[question.engine or ""]
    own = {name: TableGiven(UNITS.parse(one.unit), one.default, {}) for name, one in engine.givens.items()}
    offered = own | table_givens(question, request.course.units, Report())
    given = {name: float(one.default) for name, one in offered.items() if one.default is not None}
    options, lists, texts = request.table_options, table_lists(question), {}
    if not engine.library_layout and (options.rates or options.report):
        raise InputError(f"{question.id} takes no parts list", hint="leave out --rates and --report")
    if options.rates_sheet and not options.rates:
        raise InputError("--rates-sheet needs --rates")
    for name, text in request.typed.items():
        if name in engine.lists:
            lists[name] = _numbers(name, text, engine.lists[name], request)
        elif name in _REPORT_TEXTS and engine.library_layout:
            if not options.report:
                raise InputError(f"'{name}' is a text for the report", hint="add --report FILE")
            texts[name] = text
        elif name not in offered:
            names = [*offered, *engine.lists]
            hint = did_you_mean(name, names) or f"the givens are {', '.join(names)}, and --table names the table"
            raise InputError(f"'{name}' is not a given", hint=hint)
        elif engine.givens[name].choices:
            given[name] = engine.givens[name].index_of(name, text)
        elif engine.givens[name].default is None and text in ("", EMPTY):
            given.pop(name, None)
        else:
            given[name] = _number(name, text, offered[name], engine, request)

    values = {name: engine.in_own_unit(name, value, offered[name].unit) for name, value in given.items()}
    path = request.table or engine.sample(request.lang)
    outcome, library_notes = run_files(engine, path, values, report, options, lists)
    chosen = {name: spec.choices[int(given[name])] for name, spec in engine.givens.items() if spec.choices}
    conditions = []
    for name, value in given.items():
        unit = offered[name].unit
        if replaced := outcome.units.get(engine.givens[name].unit):
            value, unit = values[name], UNITS.parse(replaced)
        conditions.append([name, f"= {request.shown(chosen.get(name, value), unit, exact=True)}"])
    for name, numbers in lists.items():
        unit = UNITS.parse(engine.lists[name].unit)
        conditions.append([name, "= " + "; ".join(request.shown(number, unit, exact=True) for number in numbers)])
    text = "\n\n".join((request.heading, in_columns(conditions), *_answers(engine, outcome, request)))
    notes = [] if request.table else ["There is no --table, so the sample is used."]
    if options.report:
        from drillsheet.cli.calculating.parts_report import write_report

        write_report(options.report, request, outcome, values, library_notes, {"name": path.stem, **texts})
        notes.append(f"Wrote {options.report}")
    return Result({**given, **chosen, **lists}, outcome.answers, text, notes)


def _number(name: str, text: str, offered: TableGiven, engine: TableEngine, request: Request) -> float:
    """It must be within the author's range and the engine's."""
    unit, bounds = offered.unit, offered.bounds
    value = request.number(name, text, unit)
    authors_range = Given(unit.text, 0, bounds.get("min", -math.inf), bounds.get("max", math.inf))
    in_own_unit = engine.in_own_unit(name, value, unit)
    if error := authors_range.check(name, clean(value)) or engine.givens[name].check(name, in_own_unit):
        raise InputError(str(error))
    return value


def _numbers(name: str, text: str, spec: Given, request: Request) -> list[float]:
    items = filter(None, (item.strip() for item in re.split(";" if ";" in text else ",", text.strip("[]"))))
    numbers = [request.number(name, item, UNITS.parse(spec.unit)) for item in items]
    for number in numbers:
        if error := spec.check(name, number):
            raise InputError(str(error))
    return numbers


def _answers(engine: TableEngine, outcome: Outcome, request: Request) -> Iterator[str]:
    """The single values, then a table for each run of lists of equal length."""
    singles: list[list[str]] = []
    tables: list[list[list[str]]] = []
    for name, written in engine.answer_units.items():
        answer, unit = outcome.answers.get(name), UNITS.parse(outcome.units.get(written, written))
        if isinstance(answer, list):
            heading = f"{name} [{unit_text(unit, request.locale.style)}]" if written else name
            if not tables or len(tables[-1][0]) != len(answer) + 1 or name in _FIRST_COLUMNS:
                tables.append([["#", *(str(row + 1) for row in range(len(answer)))]])
            tables[-1].append([heading, *map(request.shown, answer)])
        elif answer is not None:
            singles.append([name, f"= {request.shown(answer, unit)}"])
    yield in_columns(singles)
    yield from (in_columns(list(zip(*columns, strict=True))) for columns in tables if len(columns[0]) > 1)
