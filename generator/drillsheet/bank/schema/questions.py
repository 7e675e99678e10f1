"""The schema of each type of question. Other layers also import the types of givens and parts from here."""

import datetime
from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from drillsheet.bank.schema.accepted import AcceptedOnQuestion
from drillsheet.bank.schema.base import Schema, repeated_texts, repeats
from drillsheet.bank.schema.givens import Appearance, Cell, Draw, Given, Row
from drillsheet.bank.schema.part_options import CREDIT_OF_OPTION, Share, credit_errors
from drillsheet.bank.schema.parts import Ask, Example, Expected, Let, Mistake, Tolerance, YesNo
from drillsheet.bank.schema.requirements import Requirements
from drillsheet.bank.schema.scalars import (
    Boolean,
    BooleanOrDay,
    Id,
    Line,
    Name,
    OneOrMore,
    Positive,
    Source,
    Text,
    whole,
)
from drillsheet.bank.schema.validators import ReadContext
from drillsheet.bank.yaml.nodes import Fields, SchemaError, given_twice, quote
from drillsheet.diagnostics import did_you_mean

__all__ = [
    "QUESTION_TYPES", "Appearance", "Ask", "Calculator", "Cell", "Choice", "Common", "Draw", "Example", "Expected",
    "Given", "Kprim", "Let", "Match", "Mistake", "Open", "Option", "Order", "Pair", "Problem", "Question",
    "Row", "Source", "Text", "Tolerance", "YesNo",
]  # fmt: skip

KPRIM_SHOWN = 4
MAX_OPTIONS = 1000
# The checks follow each name to all names that use it, so their time is quadratic in this number.
MAX_NAMES = 200


class Common(Schema):
    """What questions of all types have."""

    id: Id = Field(description="Unique in the course. Keep it: links and students' progress depend on it.")
    text: Text = Field(description="The question, in Markdown with $maths$.")
    title: Text | None = Field(None, description="A short heading.")
    level: Annotated[int, whole(1, 3)] = Field(1, description="How hard it is, from 1 to 3.")
    points: Positive | None = Field(None, description="The points for the whole question.")
    tags: OneOrMore[Line] = Field((), description="Words by which a sheet plan can select it.")
    hint: Text | None = Field(None, description="Shown on request, before the solution.")
    explanation: Text | None = Field(None, description="Shown with the solution.")
    source: Line | None = Field(None, description="Where the question comes from.")
    lesson: Source | None = Field(None, description="Where a lesson treats it, such as waves.md#standing-waves.")
    basis: Literal["course", "literature", "inferred"] | None = Field(None, description="What the key rests on.")
    public: BooleanOrDay = Field(
        True, description="false keeps an exam question off the site. A day such as 2031-01-21 keeps it off until then."
    )
    accept_warnings: AcceptedOnQuestion = Field((), description="The warnings about it that are not to be shown.")

    @property
    def opens_on(self) -> datetime.date | None:
        """The day from which the site shows it, if that is still to come."""
        return self.public if isinstance(self.public, datetime.date) and self.public > datetime.date.today() else None

    @property
    def is_on_site(self) -> bool:
        return bool(self.public) and not self.opens_on

    def accepts(self, warning: str, part: str = "") -> bool:
        return warning in self.accept_warnings


class Option(Schema):
    """One option: its text stands under either 'right' or 'wrong'."""

    shape = "'right:' or 'wrong:' followed by its text"

    right: Text | None = Field(None, description="The text of a right option.")
    wrong: Text | None = Field(None, description="The text of a wrong option.")
    why: Text | None = Field(None, description="The reason, shown after the answer.")
    last: Boolean = Field(False, description="Keeps it after the others, as 'None of the above' needs.")
    credit: Share | None = Field(None, description=CREDIT_OF_OPTION)

    @property
    def is_right(self) -> bool:
        return self.right is not None

    @property
    def text(self) -> Text:
        text = self.right or self.wrong
        assert text is not None
        return text

    def errors(self, written: Fields, context: ReadContext) -> Iterator[SchemaError]:
        if self.right and self.wrong:
            yield SchemaError(self.place, "an option is both 'right' and 'wrong'", "start each option with '- '")
        elif not (self.right or self.wrong) and written.keys() <= {"why", "last", "credit"}:
            hint = f"put no '- ' before '{next(iter(written), 'why')}'"
            yield SchemaError(self.place, "an option has neither 'right' nor 'wrong'", hint)


class _WithOptions(Common):
    options: tuple[Option, ...] = Field(min_length=2, max_length=MAX_OPTIONS, description="What to choose from.")
    shuffle: Boolean = Field(True, description="false keeps the options in the written order.")

    def errors(self, written: Fields, context: ReadContext) -> Iterator[SchemaError]:
        texts = [text for option in self.options if (text := option.right or option.wrong)]
        yield from repeated_texts("option", texts, context)


class Choice(_WithOptions):
    """The student ticks the right options."""

    type: Literal["choice"]
    show: Annotated[int, whole(2, MAX_OPTIONS)] | None = Field(None, description="Draw this many of the options.")
    single: Boolean = Field(False, description="Radio buttons, for exactly one right option.")

    def errors(self, written: Fields, context: ReadContext) -> Iterator[SchemaError]:
        yield from super().errors(written, context)
        rights = sum(option.is_right for option in self.options)
        if self.single and rights > 1:
            cause = f"'single' needs exactly one right option, but there are {rights}"
            yield written.error_at("single", cause, "remove 'single', or keep one 'right'")
        if rights == 0 and all(option.wrong for option in self.options):
            yield written.error_at("options", "no option is right", "mark one with 'right:'")
        if self.show and self.show > len(self.options):
            cause = f"'show' is {self.show}, but there are only {len(self.options)} options"
            yield written.error_at("show", cause, "lower it, or add options")
        yield from credit_errors([(one.is_right, one.credit, one.place) for one in self.options], self.single, written)
        if self.show and not self.single and any(one.credit is not None for one in self.options):
            cause = "with check boxes, 'credit' needs all options to be shown"
            yield written.error_at("show", cause, "remove 'show', or each 'credit'")


class Kprim(_WithOptions):
    """Four statements, each judged true or false. Of more than four, four are drawn."""

    type: Literal["kprim"]
    options: tuple[Option, ...] = Field(min_length=KPRIM_SHOWN, max_length=MAX_OPTIONS, description="The statements.")

    def errors(self, written: Fields, context: ReadContext) -> Iterator[SchemaError]:
        yield from super().errors(written, context)
        for option in self.options:
            if option.credit is not None:
                yield SchemaError(option.place, "'credit' has no meaning for a statement of a kprim", "remove it")


class Pair(Schema):
    """An item and what it belongs to."""

    item: Text = Field(description="What is to be matched.")
    to: Text = Field(description="What it belongs to. Several items may share one.")
    why: Text | None = Field(None, description="The reason, shown after the answer.")


class Match(Common):
    """The student gives each item its counterpart."""

    type: Literal["match"]
    pairs: tuple[Pair, ...] = Field(min_length=2, max_length=MAX_OPTIONS, description="The items and counterparts.")
    shuffle: Boolean = Field(True, description="false lists the counterparts in the written order.")

    def errors(self, written: Fields, context: ReadContext) -> Iterator[SchemaError]:
        yield from repeated_texts("item", (pair.item for pair in self.pairs), context)
        languages = context.languages or ("",)
        targets = {tuple(pair.to.of(lang).text for lang in languages): pair.to for pair in self.pairs}
        if len(targets) == 1:
            yield written.error_at("pairs", "all items have the same 'to'", "add a pair with another")
        # If two different targets have the same text in one language, its students could only guess between them.
        for lang in languages:
            for words, place, first in repeats((to.of(lang).text, to.place) for to in targets.values()):
                cause = f"{quote(words)} is translated in two ways, on lines {first.line} and {place.line}"
                yield SchemaError(place, cause, "write a shared 'to' the same each time")


class Order(Common):
    """The student puts steps in order."""

    type: Literal["order"]
    steps: tuple[Text, ...] = Field(min_length=2, max_length=MAX_OPTIONS, description="The steps, in the right order.")

    def errors(self, written: Fields, context: ReadContext) -> Iterator[SchemaError]:
        return repeated_texts("step", self.steps, context)


class Open(Common):
    """The student answers in words and compares with a model answer."""

    type: Literal["open"]
    answer: Text = Field(description="A model answer.")
    criteria: tuple[Text, ...] = Field(min_length=1, description="What a good answer contains; the student ticks them.")

    def errors(self, written: Fields, context: ReadContext) -> Iterator[SchemaError]:
        return repeated_texts("criterion", self.criteria, context)


class _Computed(Common):
    given: dict[Name, Given] = Field(
        {}, max_length=MAX_NAMES, description="The values that the question starts from, by name."
    )
    let: dict[Name, Let] = Field({}, max_length=MAX_NAMES, description="Intermediate values, by name.")
    ask: dict[Name, Ask] = Field({}, max_length=MAX_NAMES, description="The parts, by name.")
    require: Requirements = Field((), description="Conditions that the values must meet.")
    examples: tuple[Example, ...] = Field((), description="Published cases that must be reproduced.")

    def accepts(self, warning: str, part: str = "") -> bool:
        return super().accepts(warning) or (part in self.ask and warning in self.ask[part].accept_warnings)

    def errors(self, written: Fields, context: ReadContext) -> Iterator[SchemaError]:
        groups = (self.given, self.let, self.ask)
        for name, place, first in repeats((name, named.place) for group in groups for name, named in group.items()):
            yield given_twice(f"name '{name}'", first, place, "rename one")
        for one in self.require:
            if one.part and one.part not in self.ask:
                hint = did_you_mean(one.part, self.ask) or "name an entry of 'ask'"
                yield SchemaError(one.place, f"there is no part '{one.part}'", hint)


class Problem(_Computed):
    """A calculation with drawn numbers."""

    type: Literal["problem"]
    ask: dict[Name, Ask] = Field(min_length=1, max_length=MAX_NAMES, description="The parts, by name.")

    def errors(self, written: Fields, context: ReadContext) -> Iterator[SchemaError]:
        yield from super().errors(written, context)
        for name, given in self.given.items():
            if given.default is not None:
                yield SchemaError(given.place, f"'{name}' has a 'default', as only a calculator may", "write 'value'")


class Calculator(_Computed):
    """A form whose results follow what the student types."""

    type: Literal["calculator"]
    engine: Literal["system", "parts-count", "grouped-life", "life-data"] | None = Field(
        None, description="Built-in code that does the work in place of formulas."
    )

    def errors(self, written: Fields, context: ReadContext) -> Iterator[SchemaError]:
        yield from super().errors(written, context)
        if not self.ask and not self.engine:
            yield SchemaError(self.place, "the calculator has no results", "add 'ask', or name an 'engine'")
        for name, part in self.ask.items():
            if part.options or part.in_words:
                cause = f"'{name}' is a choice, a text or an open part, which only a problem can have"
                yield SchemaError(part.place, cause, "a calculator only shows results")
            if part.score or part.unit_penalty or part.together:
                cause = f"'{name}' has 'score', 'together' or 'unit_penalty', which only a problem can have"
                yield SchemaError(part.place, cause, "a calculator only shows results")
        for name, given in self.given.items():
            if given.from_ is not None or given.one_of or (not self.engine and (given.cases or given.rows)):
                hint = "a calculator draws nothing: write 'default', with 'min' and 'max' if you like"
                yield SchemaError(given.place, f"'{name}' has no 'default'", hint)
            if isinstance(given.default, Source) and not self.engine:
                cause = f"'default' must be a number, but is {quote(given.default.text)}"
                yield SchemaError(given.default.place, cause, "a unit goes under 'unit'")


Question = Choice | Kprim | Match | Order | Open | Problem | Calculator

QUESTION_TYPES: dict[str, type[Question]] = {
    "choice": Choice,
    "kprim": Kprim,
    "match": Match,
    "order": Order,
    "open": Open,
    "problem": Problem,
    "calculator": Calculator,
}
