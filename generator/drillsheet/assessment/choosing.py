"""Chooses the questions for a sheet. They are the same for every student."""

from collections.abc import Collection, Iterator, Sequence
from decimal import Decimal
from itertools import zip_longest

from drillsheet.assessment.plan import MAX_QUESTIONS, Plan, Section
from drillsheet.assessment.rng import shuffled
from drillsheet.bank.course.course import Course
from drillsheet.bank.schema.questions import Calculator, Problem, Question, Source
from drillsheet.diagnostics import InputError, Place, Report, did_you_mean

DEFAULT_COUNT = 6
MAX_TRIED_SUMS = 200_000


def choose(plan: Plan, course: Course, seed: int, report: Report) -> list[list[str]]:
    """The ids for each section. No question comes twice."""
    taken: dict[str, Place] = {}
    for name in (name for section in plan.sections for name in section.questions):
        with report.catching(name.place):
            _check_usable(name.text, course, plan.exam)
            if name.text in taken:
                raise InputError(
                    f"'{name.text}' is named twice, on lines {taken[name.text].line} and {name.place.line}"
                )
            taken[name.text] = name.place
    chosen = []
    for section in plan.sections:
        ids = [name.text for name in section.questions]
        with report.catching(section.place):
            if not ids and _names_are_known(section, course, report):
                ids = _draw(section, course, plan.exam, taken, seed)
                taken |= dict.fromkeys(ids, section.place)
        chosen.append(ids)
    with report.catching(plan.place):
        _check_length(len(taken))
    return chosen


def choose_by_options(
    course: Course, named: Sequence[str], topics: Sequence[str], count: int | None, exam: bool, seed: int
) -> list[str]:
    """The named questions, then drawn ones up to `count`. Without a count, a topic gives all that it has."""
    ids = list(dict.fromkeys(named))
    for question_id in ids:
        _check_usable(question_id, course, exam)
    for topic in topics:
        _check_known("topic", topic, [topic.id for topic in course.topics])
    if topics or count or not ids:
        fitting = [
            question.id
            for question in _usable(course, exam)
            if question.id not in ids and (not topics or course.topic_of(question.id).id in topics)
        ]
        default = len(fitting) if topics else DEFAULT_COUNT
        wanted = count - len(ids) if count else default
        drawn = set(_spread(fitting, course, seed)[:wanted])
        ids += [question_id for question_id in fitting if question_id in drawn]
    if not ids:
        raise InputError(
            "there is no question to print", hint="calculators never are, and 'public: false' needs --exam"
        )
    _check_length(len(ids))
    return ids


def _check_usable(question_id: str, course: Course, exam: bool) -> None:
    if question_id in course.left_out:
        raise InputError(f"the question '{question_id}' has errors")
    _check_known("question", question_id, course.questions)
    if isinstance(course.questions[question_id], Calculator):
        raise InputError(f"'{question_id}' is a calculator, which cannot be printed")
    if not exam and not course.questions[question_id].public:
        raise InputError(f"'{question_id}' has 'public: false', so it is kept for exams", hint="use --exam")


def points_of(question: Question) -> Decimal:
    parts = question.ask.values() if isinstance(question, Problem) else ()
    return question.points or sum((part.points or Decimal(1) for part in parts), Decimal(0)) or Decimal(1)


def _check_known(what: str, word: str, known: Collection[str]) -> None:
    if word not in known:
        hint = did_you_mean(word, known) or (f"it has {', '.join(known)}" if 0 < len(known) <= 12 else "")
        raise InputError(f"the course has no {what} '{word}'", hint=hint)


def _check_length(length: int) -> None:
    if length > MAX_QUESTIONS:
        raise InputError(f"{length:,} questions are past the limit of {MAX_QUESTIONS} on a sheet", hint="give a count")


def _names_are_known(section: Section, course: Course, report: Report) -> bool:
    before = len(report.diagnostics)
    tags = sorted({tag for question in course.questions.values() for tag in question.tags})
    for what, names, known in (("topic", section.topic, [one.id for one in course.topics]), ("tag", section.tag, tags)):
        for name in names:
            with report.catching(name.place):
                _check_known(what, name.text, known)
    return len(report.diagnostics) == before


def _usable(course: Course, exam: bool) -> Iterator[Question]:
    return (one for one in course.questions.values() if not isinstance(one, Calculator) and (exam or one.public))


def _draw(section: Section, course: Course, exam: bool, taken: Collection[str], seed: int) -> list[str]:
    def fits(wanted: Sequence[Source], own: Collection[str]) -> bool:
        return not wanted or any(name.text in own for name in wanted)

    fitting = [
        question.id
        for question in _usable(course, exam)
        if question.id not in taken
        and fits(section.topic, [course.topic_of(question.id).id])
        and fits(section.tag, question.tags)
        and question.type in (section.type or [question.type])
        and question.level in (section.level or [question.level])
    ]
    if len(fitting) < (section.count or 1):
        cause = f"the section needs {section.count or 1} questions, but only {len(fitting)} fit and are still free"
        raise InputError(cause if fitting else "no question fits the section, or all are taken", hint="widen it")
    order = _spread(fitting, course, seed)
    drawn = set(_with_points(order, section, course) if section.points else order[: section.count])
    return [question_id for question_id in fitting if question_id in drawn]


def _spread(ids: Sequence[str], course: Course, seed: int) -> list[str]:
    """Shuffled, but with the topics taking turns, so that the first few questions cover as many topics as possible."""
    by_topic: dict[str, list[str]] = {}
    for question_id in shuffled(ids, seed, "questions"):
        by_topic.setdefault(course.topic_of(question_id).id, []).append(question_id)
    return [question_id for turn in zip_longest(*by_topic.values()) for question_id in turn if question_id]


def _with_points(order: Sequence[str], section: Section, course: Course) -> tuple[str, ...]:
    """Finds questions that add up to the section's points, and to its count if set. Earlier ones are preferred."""
    assert section.points is not None
    goal = (section.points, section.count or 0)
    reached: dict[tuple[Decimal, int], tuple[str, ...]] = {(Decimal(0), 0): ()}
    tried = 0
    for question_id in order:
        worth = points_of(course.questions[question_id])
        for (points, count), ids in list(reached.items()):
            more = (points + worth, count + bool(section.count))
            if more[0] <= goal[0] and more[1] <= goal[1] and more not in reached:
                reached[more] = (*ids, question_id)
        if goal in reached:
            return reached[goal]
        if (tried := tried + len(reached)) > MAX_TRIED_SUMS:
            break
    nearest = max((points for points, count in reached if count == goal[1]), default=0)
    raise InputError(
        f"found no {section.count or 'set of'} fitting questions that add up to {section.points} points",
        hint=f"{nearest} would do" if nearest else "change 'count' or 'points'",
    )
