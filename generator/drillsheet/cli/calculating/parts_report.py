"""The report on a parts list, as one HTML file that needs no other."""

import math
import os
from collections.abc import Callable, Mapping, Sequence
from datetime import date
from itertools import accumulate
from pathlib import Path
from typing import Any

from markupsafe import Markup
from msgspec import Struct

from drillsheet.cli.calculating.request import Request
from drillsheet.diagnostics import InputError
from drillsheet.document.figures.axes import Axis
from drillsheet.document.figures.chart import Chart, Series, chart_svg
from drillsheet.document.figures.labels import text_label
from drillsheet.output.files import write_file
from drillsheet.reliability.outcome import Outcome
from drillsheet.reliability.parts import Contribution, Details
from drillsheet.reliability.table_engines import TABLE_ENGINES
from drillsheet.site.templates import templates
from drillsheet.tables.remarks import Remark
from drillsheet.values.units import UNITS

_SIGNATURE = b"<!doctype html>\n<!-- drillsheet report, version "
_WEAK_POINTS = 10
_RESULTS = ("lambda", "MTTF", "B10", "R", "F", "B10_years", "unit_hours", "failures", "parts", "cost")


class Listing(Struct, frozen=True):
    """The columns whose indices are in `texts` are aligned left."""

    headers: Sequence[str]
    rows: Sequence[Sequence[str]]
    texts: Sequence[int] = (0,)


def write_report(
    path: Path,
    request: Request,
    outcome: Outcome,
    given: Mapping[str, float],
    library_notes: Sequence[Remark],
    texts: Mapping[str, str],
) -> None:
    if os.path.lexists(path) and not _is_report(path):
        raise InputError(
            f"--report: {path} is not an earlier report, and will not be replaced", hint="choose another name"
        )
    if path.suffix.lower() not in (".html", ".htm"):
        raise InputError(
            "--report: the report is an HTML file", hint="end its name in .html; a browser prints it as PDF"
        )
    report, engine = _Report(request, outcome), TABLE_ENGINES["parts-count"]
    template = templates().get_template("parts-report.html")
    html = template.render(
        report=report,
        word=report.word,
        lang=request.lang,
        title=request.prepared.views[request.lang].title or request.prepared.id,
        date=date.today().isoformat(),
        files=[file.name for file in (request.table, request.table_options.rates) if file],
        texts=texts,
        conditions={
            name: request.shown(value, UNITS.parse(engine.givens[name].unit), exact=True)
            for name, value in given.items()
            if not (name == "T_common" and report.details.profile)
        },
        results={
            name: request.shown(value, UNITS.parse(engine.answer_units[name]), exact=name == "parts")
            for name in _RESULTS
            if isinstance(value := outcome.answers.get(name), float | int)
        },
        notes=[
            *map(report.sentence, outcome.notes),
            *(f"{report.word('library')}: {report.sentence(note)}" for note in library_notes),
        ],
    )
    write_file(path, html.encode())


def _is_report(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(len(_SIGNATURE)) == _SIGNATURE


class _Report:
    """The tables and the chart, in the request's language."""

    def __init__(self, request: Request, outcome: Outcome) -> None:
        self._request, self._answers = request, outcome.answers
        self.details: Details = outcome.details
        self._total = sum(one.rate for one in self.details.contributions)

    def word(self, key: str, /, **values: object) -> str:
        return self._request.locale.say(f"table_calculator.{key}", **values)

    def sentence(self, note: Remark) -> str:
        say = self._request.locale.say
        text = say(f"tables.{note.key}", **note.values)
        if note.row:
            key = "tables.at_cell" if note.column else "tables.at_row"
            text = say(key, row=note.row, column=note.column, cause=text)
        return f"{text[0].upper()}{text[1:]}."

    def weak_points(self) -> tuple[Markup, Listing]:
        order = sorted((one for one in self.details.contributions if one.rate), key=lambda one: -one.rate)
        rates = [
            (f"{at}. {one.part.name or self.word('row_name', row=one.row)}", one.rate)
            for at, one in enumerate(order, 1)
        ]
        if len(rest := rates[_WEAK_POINTS:]) > 1:
            rates[_WEAK_POINTS:] = [(self.word("other_rows", count=len(rest)), sum(rate for _, rate in rest))]
        x, y = range(len(rates)), [100 * rate / self._total for _, rate in rates]
        chart = Chart(
            Axis(names=tuple(name for name, _ in rates)),
            Axis(text_label(self.word("share")), range=(0, 100)),
            (Series(x, y, "bars"), Series(x, list(accumulate(y)), label=text_label(self.word("so_far")))),
            self.word("pareto"),
        )
        return Markup(chart_svg(chart, self._request.locale.style)), self._shares("column_part", rates)

    def assemblies(self) -> Listing:
        pairs = zip(self._list("assembly"), self._list("assembly_lambda"), strict=True)
        return self._shares("column_assembly", [(name or self.word("no_assembly"), rate) for name, rate in pairs])

    def phases(self) -> Listing:
        phases = zip(self.details.profile, self._list("phase_lambda"), self._list("phase_share"), strict=True)
        rows = [
            [self._number(temperature), self._percent(time), self._number(rate), self._percent(share)]
            for (temperature, time), rate, share in phases
        ]
        return Listing([*map(self.word, ("phase_temperature", "phase_time", "in_fit", "phase_failures"))], rows, ())

    def by_year(self) -> Listing:
        failures = self._list("failures_by_year")
        years = zip(self._list("hours_by_year"), failures, accumulate(failures), strict=True)
        rows = [[str(year), *map(self._number, values)] for year, values in enumerate(years, 1)]
        return Listing([*map(self.word, ("year", "hours", "expected", "so_far"))], rows, ())

    def parts(self) -> Listing:
        """Leaves out the columns that are empty, and the factors that are all 1."""

        def number(name: str, scale: float = 1) -> Callable[[Contribution], str]:
            return lambda one: self._number(scale * one.part.numbers[name])

        columns: dict[str, Callable[[Contribution], str]] = {
            "row": lambda one: str(one.row),
            "column_part": lambda one: one.part.name,
            "column_quantity": lambda one: self._request.shown(one.part.quantity, exact=True),
            "fit_each": number("fit"),
            "column_pi": number("pi"),
            **{f"column_{name}": number(name) for name in ("T_ref", "Ea", "dT")},
            "column_confidence": number("confidence", 100),
            "conversion": lambda one: self._number(one.conversion),
            "in_fit": lambda one: self._number(one.rate),
            "share": lambda one: self._percent(one.rate / self._total),
            "column_assembly": lambda one: one.part.assembly,
            "column_source": lambda one: one.part.source,
        }
        cells = {key: [text(one) for one in self.details.contributions] for key, text in columns.items()}
        keys = [key for key in cells if set(cells[key]) != ({"1"} if key in ("column_pi", "conversion") else {""})]
        texts = [at for at, key in enumerate(keys) if key in ("column_part", "column_assembly", "column_source")]
        return Listing([*map(self.word, keys)], list(zip(*(cells[key] for key in keys), strict=True)), texts)

    def _shares(self, header: str, rates: Sequence[tuple[str, float]]) -> Listing:
        rows = [
            [name, self._number(rate), self._percent(rate / self._total), self._percent(so_far / self._total)]
            for (name, rate), so_far in zip(rates, accumulate(rate for _, rate in rates), strict=True)
        ]
        return Listing([*map(self.word, (header, "in_fit", "share", "cumulative"))], rows)

    def _list(self, name: str) -> list[Any]:
        answer = self._answers[name]
        return answer if isinstance(answer, list) else [answer]

    def _number(self, value: float) -> str:
        return "" if math.isnan(value) else self._request.shown(float(f"{value:.4g}"), exact=True)

    def _percent(self, share: float) -> str:
        return f"{100 * share:.1f}".replace(".", self._request.locale.style.decimal)
