"""A checked question with its variants: where every writer starts."""

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property, partial
from typing import TypeVar

from msgspec import Struct

from drillsheet.answers.arrangement import Arrangement, Deck
from drillsheet.bank.course.course import Course
from drillsheet.bank.course.locales import Locale, load_locale
from drillsheet.bank.schema import questions as schema
from drillsheet.cache import Cache
from drillsheet.diagnostics import Report, with_report
from drillsheet.document.nodes import Filling, Paragraph
from drillsheet.document.plain import to_plain
from drillsheet.grading.formula_key import FormulaKey
from drillsheet.questions.scheduling import map_questions
from drillsheet.questions.text.links import Content
from drillsheet.questions.text.shown import shown_values, warn_of_unshown_givens
from drillsheet.questions.text.texts import Texts
from drillsheet.questions.text.written import warn_of_invalid_maths
from drillsheet.questions.types import problem
from drillsheet.questions.types.choice_checks import check_listed_options, check_number_options
from drillsheet.questions.types.concept import only_part
from drillsheet.questions.view import Instance, View
from drillsheet.values.value import cells
from drillsheet.variants.checks.counts import warn_of_negative_counts
from drillsheet.variants.model.model import Model, build_model
from drillsheet.variants.pool import Pool, draw_pool
from drillsheet.variants.variant import Variant

T = TypeVar("T")
# Takes a question's id. It gives None if the question has errors.
Make = Callable[[str, Report], T | None]


class Prepared(Struct, frozen=True, dict=True):
    """A question is its parts, and a `pool` of variants if it has formulas. `count` variants were asked for."""

    question: schema.Question
    topic: str
    count: int
    pool: Pool | None
    locales: Mapping[str, Locale]
    views: Mapping[str, View]
    # By language and number, for the examples whose lists are not as long as the variants'.
    example_views: Mapping[tuple[str, int], View]

    @property
    def id(self) -> str:
        return self.question.id

    @property
    def level(self) -> int:
        return self.question.level

    @property
    def model(self) -> Model | None:
        return self.pool.model if self.pool else None

    @cached_property
    def decks(self) -> dict[str, Deck]:
        """By part. They are the same in every language."""
        return {part.name: part.deck for part in next(iter(self.views.values())).parts if part.deck}

    @property
    def draws_options(self) -> bool:
        """Whether variants differ in which options they show, and not only in their order."""
        return any(deck.show < deck.size for deck in self.decks.values())

    @property
    def size(self) -> int:
        """How many different variants there are, up to `count`."""
        return self.pool.size if self.pool else min(self.count, self._arrangement_count)

    @property
    def exhausted(self) -> bool:
        """Whether there are no variants beyond `size`, so that higher numbers wrap round."""
        return self.pool.exhausted if self.pool else self._arrangement_count <= self.count

    @property
    def examples(self) -> tuple[Variant, ...]:
        return self.pool.examples if self.pool else ()

    def instance(self, lang: str, number: int) -> Instance:
        """Variant `number`, from 1 to `count`."""
        row = (number - 1) % self.size
        arrangements = self._all_arrangements[row] if row else self._first_arrangements
        variant = self.pool.variant(number) if self.pool else None
        return self.instance_of(self.views[lang], number, variant, arrangements)

    def arrangements(self, count: int) -> list[dict[str, Arrangement]]:
        """For each of the first variants, by part. A deck that runs out starts again."""
        drawn = {name: deck.first(count) for name, deck in self.decks.items()}
        return [{name: each[row % len(each)] for name, each in drawn.items()} for row in range(count)]

    def example(self, lang: str, number: int) -> Instance:
        view = self.example_views.get((lang, number), self.views[lang])
        return self.instance_of(view, number, self.examples[number - 1])

    def instance_of(
        self, view: View, number: int, variant: Variant | None, arrangements: Mapping[str, Arrangement] | None = None
    ) -> Instance:
        """Fills the view with the values of `variant`. By default it takes the first arrangement."""
        locale, model = self.locales[view.lang], self.model
        filling = filling_of(model, variant, locale)
        return Instance(view, number, locale, filling, arrangements or self._first_arrangements, model, variant)

    def view_for(self, content: Content, sizes: Mapping[str, int], report: Report) -> View:
        """The view for a user's own numbers. Lists have these `sizes`, and any length if they are not named there."""
        assert self.pool is not None
        texts = Texts(self.id, content, self.locales[content.lang], report, self.model, sizes)
        return make_view(self.question, texts, self.model, self.pool.formula_keys)

    @property
    def _arrangement_count(self) -> int:
        return max((deck.total for deck in self.decks.values()), default=1)

    @cached_property
    def _first_arrangements(self) -> dict[str, Arrangement]:
        """The site needs no others."""
        return self.arrangements(1)[0]

    @cached_property
    def _all_arrangements(self) -> list[dict[str, Arrangement]]:
        return self.arrangements(self.size)


def prepare(
    course: Course,
    report: Report,
    ids: Iterable[str] | None = None,
    count: int | None = None,
    languages: Iterable[str] | None = None,
    cache: Cache | None = None,
) -> dict[str, Prepared]:
    """Checks these questions (default: all) on `count` variants (default: the site's). Leaves out those with errors."""
    wanted = {one: course.questions[one] for one in (course.questions if ids is None else ids)}
    return _make_each(_preparer(course, count, languages), wanted, report, cache)


def prepare_and_use(use: Callable[[Prepared, Report], T], course: Course, report: Report, count: int) -> dict[str, T]:
    """Calls `use` on each question in the process that prepared it, so that only the result is sent back and kept."""
    return _make_each(partial(_use, use, _preparer(course, count, None)), course.questions, report, None)


def _preparer(course: Course, count: int | None, languages: Iterable[str] | None) -> Make[Prepared]:
    locales = {lang: load_locale(course, lang) for lang in languages or course.languages}
    contents = {lang: Content(course, lang) for lang in locales}
    return partial(_prepare, course, count or course.variants, locales, contents)


def _use(use: Callable[[Prepared, Report], T], prepare_one: Make[Prepared], id: str, report: Report) -> T | None:
    question = prepare_one(id, report)
    return None if question is None or report.failed else use(question, report)


def _make_each(
    make_one: Make[T], wanted: Mapping[str, schema.Question], report: Report, cache: Cache | None
) -> dict[str, T]:
    make = partial(with_report, make_one)
    if cache:
        # Compared by identity: an example that was edited from 1.0 to 1.00 is equal, but is checked differently.
        outcomes = [cache.get(one, (id(source), source), partial(make, one)) for one, source in wanted.items()]
    else:
        outcomes = map_questions(make, wanted)
    for source, (_, own) in zip(wanted.values(), outcomes, strict=True):
        report.diagnostics += [one for one in own.diagnostics if not source.accepts(one.name, one.part)]
    made = zip(wanted, outcomes, strict=True)
    return {name: one for name, (one, own) in made if one is not None and not own.failed}


def _prepare(
    course: Course, count: int, locales: Mapping[str, Locale], contents: Mapping[str, Content], id: str, report: Report
) -> Prepared | None:
    question, topic = course.questions[id], course.topic_of(id).id

    def view(lang: str, sizes: Mapping[str, int], model: Model | None = None, pool: Pool | None = None) -> View:
        texts = Texts(id, contents[lang], locales[lang], report, model, sizes)
        return make_view(question, texts, model, pool.formula_keys if pool else {})

    if isinstance(question, schema.Calculator) and question.engine:
        _check_engine(question, course, report)
    if not isinstance(question, schema.Problem | schema.Calculator) or getattr(question, "engine", None):
        return Prepared(question, topic, count, None, locales, {lang: view(lang, {}) for lang in locales}, {})
    model = build_model(question, course.units, report)
    if model is None:
        return None
    pool = draw_pool(model, count, report)
    # A calculator's lists are as long as its user makes them.
    typed = {name for name, given in question.given.items() if given.default is not None}
    sizes = {name: size for name, size in model.fixed_sizes.items() if name not in typed}
    # The views are made even if drawing failed, so that errors in the texts are reported in the same run.
    views = {lang: view(lang, sizes, model, pool) for lang in locales}
    if pool and not report.failed:
        check_number_options(pool, report)
    if pool is None or report.failed:
        return None
    warn_of_invalid_maths(model, report)
    warn_of_negative_counts(pool, report)
    for lang, one in views.items():
        check_listed_options(pool, one, locales[lang], report)
        warn_of_unshown_givens(model, one, report)
    example_views: dict[tuple[str, int], View] = {}
    for number, example in enumerate(pool.examples, 1):
        own_sizes = {name: len(cells(example.values[name])) for name in sizes}
        if own_sizes != sizes:
            example_views |= {(lang, number): view(lang, own_sizes, model, pool) for lang in locales}
    return Prepared(question, topic, count, pool, locales, views, example_views)


def _check_engine(calculator: schema.Calculator, course: Course, report: Report) -> None:
    # Sheets and exports have no calculators, and start sooner without the engines.
    from drillsheet.reliability.system_givens import system_givens
    from drillsheet.reliability.table_engines import TABLE_ENGINES
    from drillsheet.reliability.table_givens import table_givens

    (table_givens if calculator.engine in TABLE_ENGINES else system_givens)(calculator, course.units, report)


def filling_of(model: Model | None, variant: Variant | None, locale: Locale) -> Filling:
    if model and variant:
        return Filling(shown_values(model, variant, locale.lang), locale.style, locale.words)
    return locale.without_values


def make_view(question: schema.Question, texts: Texts, model: Model | None, keys: Mapping[str, FormulaKey]) -> View:
    title = to_plain((Paragraph(texts.line(question.title)),), texts.locale.without_values) if question.title else ""
    text = texts.document(question.text)
    if isinstance(question, schema.Problem | schema.Calculator):
        parts = tuple(problem.parts(question, model, keys, texts)) if model else ()
    else:
        parts = (only_part(question, texts),)
    inputs = tuple(problem.inputs(model, texts)) if model else ()
    hint, explanation = texts.document(question.hint), texts.document(question.explanation)
    source, has_expressions = question.source or "", texts.has_expressions
    return View(question.id, texts.lang, title, text, parts, hint, explanation, source, inputs, has_expressions)
