"""Which questions an export takes, and which of their variants."""

from collections.abc import Sequence
from functools import partial

from msgspec.structs import replace

from drillsheet.answers.arrangement import Arrangement
from drillsheet.bank.course.course import Course
from drillsheet.bank.course.locales import load_locale
from drillsheet.bank.schema.questions import Calculator, Text
from drillsheet.bank.schema.settings import MAX_VARIANTS
from drillsheet.diagnostics import InputError, Report, did_you_mean
from drillsheet.document.nodes import paragraph
from drillsheet.document.plain import to_plain
from drillsheet.exports.export import Chapter, Entry, Export
from drillsheet.losses import Loss, Losses
from drillsheet.questions.prepared import Prepared, prepare
from drillsheet.questions.text.links import Content
from drillsheet.questions.text.texts import Texts
from drillsheet.questions.view import Instance

MAX_QUESTIONS = 20_000
VARIANTS_AT_ONCE = 100_000
# Many arrangements differ only in their order, which the LMS shuffles itself.
ARRANGEMENTS_PER_VARIANT = 20


def choose(course: Course, named: Sequence[str], topics: Sequence[str], exam: bool, losses: Losses) -> list[str]:
    """The ids to export, in the course's order. Without `named` and `topics`, that is the whole course."""
    known = [topic.id for topic in course.topics]
    for topic in topics:
        if topic not in known:
            hint = did_you_mean(topic, known) or "`drillsheet list` names them all"
            raise InputError(f"the course has no topic '{topic}'", hint=hint)
    ids = []
    for question in course.questions.values():
        if (named or topics) and question.id not in named and course.topic_of(question.id).id not in topics:
            continue
        if isinstance(question, Calculator):
            if question.id in named:
                raise InputError(f"'{question.id}' is a calculator, which works only on the site")
            losses.note(Loss.CALCULATOR, question.id)
        elif not (question.public or exam):
            if question.id in named:
                hint = "export it to Moodle or QTI with --exam"
                raise InputError(f"'{question.id}' has 'public: false', so it is kept for exams", hint=hint)
            losses.note(Loss.PRIVATE, question.id)
        elif question.opens_on and not exam and question.id not in named:
            losses.note(Loss.UPCOMING, question.id)
        else:
            ids.append(question.id)
    if not ids:
        hint = "calculators never are, and 'public: false' needs --exam"
        raise InputError("there is no question to export", hint=hint)
    return ids


def make_export(course: Course, ids: Sequence[str], count: int, lang: str, exam: bool, report: Report) -> Export:
    locale = load_locale(course, lang)
    texts = Texts("", Content(course, lang), locale, report, None, {})

    def plain(title: Text) -> str:
        return _one_line(to_plain(paragraph(*texts.line(title)), locale.without_values))

    # Check at least as many variants as the site has, because the checks judge shares of the draws.
    checked = min(course.variants + count, MAX_VARIANTS) if exam else max(course.variants, count)
    entries: dict[str, list[Entry]] = {}
    size = 0
    # A few at a time, so that an export past the limit fails before it fills the memory.
    at_once = max(1, VARIANTS_AT_ONCE // checked)
    for start in range(0, len(ids), at_once):
        for question in prepare(course, report, ids[start : start + at_once], checked, [lang]).values():
            entry = _entry(question, lang, count, course.variants if exam else 0, report)
            entries.setdefault(question.topic, []).append(entry)
            if (size := size + len(entry.numbers)) > MAX_QUESTIONS:
                cause = f"the export is past the limit of {MAX_QUESTIONS:,} questions, variants included"
                raise InputError(cause, hint="lower --variants, or export one --topic at a time")
    chapters = tuple(
        Chapter(topic.id, number, plain(topic.title), tuple(entries[topic.id]))
        for number, topic in enumerate(course.topics, 1)
        if topic.id in entries
    )
    title = plain(course.title)
    return Export(course, locale.say("exports.exam", title=title) if exam else title, locale, exam, chapters)


def _entry(question: Prepared, lang: str, count: int, avoided: int, report: Report) -> Entry:
    """An exam skips the first `avoided` variants, because the site shows their solutions."""
    title = _one_line(question.views[lang].title)
    if not question.pool:
        first, drawn = question.instance(lang, 1), _different_draws(question, count)
        return Entry(question, title, tuple(drawn), partial(_arranged, first, drawn))
    place, on_site = question.question.place, avoided if question.question.public else 0
    if question.size <= on_site:
        cause = f"the ranges of {question.id} are too narrow for an exam, so it has numbers that the site shows too"
        report.warn(place, f"{cause}; widen its ranges")
        on_site = 0
    numbers = tuple(range(on_site + 1, min(on_site + count, question.size) + 1))
    if 1 < question.size < on_site + count:
        report.warn(place, f"{question.id} has only {len(numbers)} of the {count} variants asked for; widen its ranges")
    return Entry(question, title, numbers, partial(question.instance, lang))


def _arranged(first: Instance, drawn: dict[int, dict[str, Arrangement]], number: int) -> Instance:
    return replace(first, number=number, arrangements=drawn[number])


def _different_draws(question: Prepared, count: int) -> dict[int, dict[str, Arrangement]]:
    """By variant number, the first arrangements that differ in what they show."""
    tried = min(count * ARRANGEMENTS_PER_VARIANT, MAX_VARIANTS) if question.draws_options else 1
    first: dict[tuple[frozenset[int], ...], tuple[int, dict[str, Arrangement]]] = {}
    for number, arrangements in enumerate(question.arrangements(tried), 1):
        if len(first) < count:
            first.setdefault(tuple(map(frozenset, arrangements.values())), (number, arrangements))
    return dict(first.values())


def _one_line(text: str) -> str:
    return " ".join(text.split())
