"""The page that `check --report` writes: what an author cannot see in a single variant."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from markupsafe import Markup
from msgspec import Struct

from drillsheet.bank.course.course import Course
from drillsheet.bank.course.folders import check_outside_sources
from drillsheet.diagnostics import Diagnostic, InputError
from drillsheet.document.figures.axes import Axis
from drillsheet.document.figures.chart import Chart, Series, chart_svg
from drillsheet.document.figures.labels import text_label
from drillsheet.output.files import write_file
from drillsheet.questions.prepared import Prepared
from drillsheet.site.templates import templates
from drillsheet.values.formatting import NumberStyle, default_digits, quantity_text, unit_text
from drillsheet.variants.checks.spread import Spread, best_guess, spread_of
from drillsheet.variants.pool import Pool

# The page is English, as the messages of `check` are.
STYLE = NumberStyle("en", ".")
SIGNATURE = '<meta name="generator" content="drillsheet check">'
# A share at or above these is highlighted.
MANY_REJECTED = 0.5
EASY_GUESS = 0.25
LOPSIDED = 0.75


class Answer(Struct, frozen=True):
    """`guess` is the share of variants that the best constant answer gets right. A list or a formula has none."""

    name: str
    summary: str
    plot: Markup | None = None
    guess: float | None = None
    is_easy: bool = False


class Rejection(Struct, frozen=True):
    """A share of draws that were rejected, with the formula that caused it, if any."""

    label: str
    formula: str
    share: float


class Problem(Struct, frozen=True):
    prepared: Prepared
    pool: Pool
    rejected: float
    # By reason, as shares of all draws. A draw with two reasons counts for both.
    rejections: tuple[Rejection, ...]
    # By part, as shares of the draws that meet every `require`, as in the warning of `check`.
    collisions: tuple[Rejection, ...]
    answers: tuple[Answer, ...]

    @property
    def is_wasteful(self) -> bool:
        return self.rejected >= MANY_REJECTED

    @property
    def easy_parts(self) -> list[Answer]:
        """The answers that are easy to guess or, if there are none, the easiest numeric one."""
        numbers = sorted((one for one in self.answers if one.plot and one.guess), key=lambda one: one.guess or 0)
        return [answer for answer in self.answers if answer.is_easy] or numbers[-1:]


def write_report(course: Course, prepared: Sequence[Prepared], warnings: Sequence[Diagnostic], out: Path) -> None:
    check_outside_sources(course, out, "a report")
    if out.exists() and not out.is_dir() and not (out.is_file() and SIGNATURE.encode() in out.read_bytes()):
        raise InputError(f"--report: {out} is not an earlier report and will not be replaced", hint="choose a new name")
    template = templates().get_template("report.html")
    page = template.render(
        signature=Markup(SIGNATURE),
        course=course,
        lang=course.languages[0],
        warnings=warnings,
        problems=[_problem(one, one.pool) for one in prepared if one.pool and one.pool.model.is_graded],
        inferred=[one for one in prepared if one.question.basis == "inferred"],
        percent=percent,
    )
    write_file(out, page.encode(errors="replace"))


def percent(share: float) -> str:
    """Never rounds a share down to 0 % or up to 100 %."""
    figure = "< 1" if 0 < share < 0.01 else "> 99" if 0.99 < share < 1 else f"{100 * share:.0f}"
    return f"{figure} %".replace(" ", "\N{NO-BREAK SPACE}")


def _problem(prepared: Prepared, pool: Pool) -> Problem:
    tally, ask = pool.tally, pool.model.question.ask
    counts = [
        (part, ask[part].mistakes[position].formula.text, count)
        for (part, position), count in tally.collisions.items()
        if count
    ]
    reasons = [
        *(("It breaks the require", one.text, n) for one, n in zip(pool.model.require, tally.unmet, strict=True)),
        ("Honest rounding could tip a ceil, floor or round", "", tally.near_a_boundary),
        *((f"For {part}, this mistake is graded right:", formula, count) for part, formula, count in counts),
        ("It looks like an earlier variant", "", tally.repeated),
    ]
    return Problem(
        prepared,
        pool,
        rejected=1 - (tally.accepted - tally.repeated) / tally.tried,
        rejections=tuple(
            Rejection(reason, formula, count / tally.tried) for reason, formula, count in reasons if count
        ),
        collisions=tuple(Rejection(part, formula, count / tally.met) for part, formula, count in counts),
        answers=tuple(_answers(pool)),
    )


def _answers(pool: Pool) -> Iterator[Answer]:
    for name, key in pool.model.keys.items():
        column, unit = pool.solved.values[name], key.rule.unit
        if key.rule.kind == "formula":
            how = "with each variant's numbers" if name in pool.model.functions else "the same in every variant"
            yield Answer(name, f"A formula, {how}.")
            continue
        guess = None if column.is_list else best_guess(pool, name)[1]
        is_lopsided, is_easy = (guess or 0) >= LOPSIDED, (guess or 0) >= EASY_GUESS
        if pool.model.question.ask[name].listed_options:
            summary = f"The commonest answer is right in {percent(guess or 0)} of the variants."
            yield Answer(name, summary, None, guess, is_lopsided)
            continue
        spread = spread_of(pool, name)
        if key.rule.kind == "yes-no":
            yes = sum(middle * share for middle, share in zip(spread.middles, spread.shares, strict=True))
            yield Answer(name, f"Yes in {percent(yes)} of the variants.", None, guess, is_lopsided)
            continue
        low, median, high = (
            quantity_text(value, unit, STYLE, None if key.rule.kind == "count" else default_digits(value, unit))
            for value in (spread.low, spread.median, spread.high)
        )
        if spread.low == spread.high:
            yield Answer(name, f"Always {low}.", None, guess, is_easy)
            continue
        summary = f"{'The items run from' if column.is_list else 'From'} {low} to {high}, median {median}."
        heading = f"{name} in {unit_text(unit, STYLE)}" if unit_text(unit, STYLE) else name
        yield Answer(name, summary, _plot(spread, heading, column.is_list), guess, is_easy)


def _plot(spread: Spread, heading: str, is_list: bool) -> Markup:
    chart = Chart(
        Axis(text_label(heading), spread.log),
        Axis(text_label(f"% of the {'items' if is_list else 'variants'}")),
        (Series(spread.middles, [100 * share for share in spread.shares], "bars"),),
        f"Histogram of {heading}",
    )
    return Markup(chart_svg(chart, STYLE))
