"""report.html: how the class and the questions did. It names no student."""

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np
from markupsafe import Markup

from drillsheet.assessment.points import hundredths
from drillsheet.bank.course.locales import Locale
from drillsheet.document.figures.axes import Axis
from drillsheet.document.figures.chart import Chart, Series, chart_svg
from drillsheet.document.figures.labels import text_label
from drillsheet.document.html import Addresses, to_html
from drillsheet.marking.exam import Exam
from drillsheet.marking.marks import Marker, StudentMarks, scale_of
from drillsheet.marking.record import Grade
from drillsheet.marking.results import findings
from drillsheet.marking.results.statistics import Analysis, analyse
from drillsheet.marking.results.wording import points_text
from drillsheet.marking.state import State
from drillsheet.site.templates import templates

MAX_MISTAKES = 15
MAX_BARS = 16
# The report is one file, so an image in an option shows only its description.
_NO_FILES = Addresses(image=lambda _: "data:,", link=lambda _: "#")


def report_html(exam: Exam, state: State, students: Sequence[StudentMarks]) -> str:
    locale, analysis = exam.locale, analyse(students)

    def decimal(value: float | None, digits: int = 2) -> str:
        text = "–" if value is None else f"{round(value, digits) + 0.0:.{digits}f}"
        return text.replace("-", "−").replace(".", locale.style.decimal)

    template = templates().get_template("results.html")
    return template.render(
        _analysed(exam, state, students, analysis) if analysis else {},
        exam=exam,
        say=lambda key, **values: locale.say(f"results.{key}", **values),
        decimal=decimal,
        points=lambda value: points_text(value, locale),
        percent=lambda share: f"{100 * share:.0f}\N{NO-BREAK SPACE}%",
        counts=Counter("pending" if one.pending else one.status for one in students),
        first=students[0],
        analysis=analysis,
    )


def _analysed(exam: Exam, state: State, students: Sequence[StudentMarks], analysis: Analysis) -> dict[str, object]:
    """What the template shows once there are marks."""
    scale, grades = scale_of(exam.record, state), Counter(one.grade for one in students)
    common = findings.mistakes(Marker(exam, state), analysis)
    return {
        "scale": [(grade, grades[grade.name]) for grade in scale],
        "summary": _summary(analysis),
        "verdicts": {label: Counter(one.parts[label].verdict for one in analysis.students) for label in analysis.items},
        "plots": _plots(analysis, scale, grades, exam.locale),
        "mistakes": [(one, _mistake_html(exam, one)) for one in common[:MAX_MISTAKES]],
        "doubts": list(findings.doubtful_keys(exam, analysis, common)),
        "unequal": findings.unequal_variants(exam, analysis),
    }


def _mistake_html(exam: Exam, mistake: findings.Mistake) -> Markup:
    filling = exam.part_variant(mistake.sheet, exam.items[mistake.label]).filling
    return Markup(to_html(mistake.text, filling, inline=True, addresses=_NO_FILES))


def _summary(analysis: Analysis) -> dict[str, float | None]:
    totals = analysis.totals
    return {
        "mean": float(totals.mean()),
        "median": float(np.median(totals)),
        "deviation": float(totals.std(ddof=1)) if len(totals) > 1 else None,
        "lowest": float(totals.min()),
        "highest": float(totals.max()),
        "alpha": analysis.alpha,
    }


def _plots(analysis: Analysis, scale: Sequence[Grade], grades: Counter[str], locale: Locale) -> dict[str, Markup]:
    def word(key: str) -> str:
        return locale.say(f"results.{key}")

    def counted(names: Sequence[str], counts: Sequence[int], label: str) -> Chart:
        step = math.ceil(max(*counts, 1) / 5)
        ticks = tuple((float(count), str(count)) for count in range(0, max(*counts, 1) + step, step))
        bars = Series(range(len(names)), counts, "bars")
        return Chart(
            Axis(text_label(label), names=tuple(names)), Axis(text_label(word("students")), ticks=ticks), (bars,), label
        )

    top = max(analysis.students[0].max_points, analysis.totals.max())
    width = next(step for power in range(9) for one in (1, 2, 5) if top < (step := one * 10**power) * MAX_BARS)
    bins = np.bincount([int(hundredths(total) // width) for total in analysis.totals], minlength=int(top // width) + 1)
    charts = {"points": counted([str(at * width) for at in range(len(bins))], bins.tolist(), word("points_from"))}
    if scale and not analysis.is_preliminary:
        charts["grades"] = counted([one.name for one in scale], [grades[one.name] for one in scale], word("grade"))
    items = [one for one in analysis.items.values() if one.discrimination is not None]
    dots = Series([100 * one.difficulty for one in items], [one.discrimination or 0 for one in items], "points")
    across, up = (
        Axis(text_label(word("difficulty_axis")), range=(0, 100)),
        Axis(text_label(word("discrimination")), range=(0, 0.5)),
    )
    charts["items"] = Chart(across, up, (dots,), word("items"))
    return {name: Markup(chart_svg(chart, locale.style)) for name, chart in charts.items()}
