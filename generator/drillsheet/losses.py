"""What an export cannot carry, gathered by kind."""

from enum import Enum

NAMED = 3


class Loss(Enum):
    CALCULATOR = "calculators are left out"
    PRIVATE = "questions with 'public: false' are left out; --exam adds them for Moodle and QTI"
    UPCOMING = "questions whose 'public' day is still to come are left out; --question adds one, with its solution"
    UNITS = "a number counts only in the unit shown, and a slip by a power of ten gets no message"
    FOLLOW_THROUGH = "a part that carries on from a wrong answer earns no follow-through credit"
    FORMULA = "parts that ask for a formula are shown and solved, but earn no points"
    UP_TO = "parts with 'up_to: factor' or 'up_to: order' are shown and solved, but earn no points"
    SCORE = "parts with a 'score' are shown and solved, but earn no points"
    TOGETHER = "each item of a list with 'together' earns its share of the points, and has the whole tolerance"
    UNIT_PENALTY = "a unit that students must type is shown beside the field, and costs nothing"
    TURNS = "an angle with 'up_to: turn' may differ from the key by one turn, but not by more"
    COMPLEX = "a complex number is typed as its two parts, each with half the points and the whole tolerance"
    OPEN_PART = "open parts of a problem are shown and solved, but earn no points"
    SPELLING = "a text counts only as the key spells it, with or without its spaces or leading zeros"
    TICKS_IN_PART = "a part with several ticks is asked as statements, each of which earns its share of the points"
    ARITHMETIC = "a field takes only a number, not arithmetic such as sqrt(26)"
    BY_HAND = "free answers must be marked by a teacher, not by the student"
    SELF_MARKED = "learners mark their own free answers, by the criteria"
    DRAWN = "options are drawn once for each variant, not anew for each attempt"
    JUDGED = "each statement earns its share of the points, in place of Kprim's 1, ½ or 0"
    ORDER = "each step in its right place earns its share of the points, in place of all or nothing"
    MANY_OPTIONS = "with over ten right or wrong options, each option is judged on its own"
    CREDITS = "Moodle takes only certain percentages for an option, so others give way to the usual score"
    POINTS = "gaps take whole weights, so the default mark differs from the points; set it in the quiz"
    HINTS_ON_RETRY = "hints show only in a quiz that is 'Interactive with multiple tries'"
    ESSAY_HINTS = "hints of free answers are left out"
    EXAM_HINTS = "hints are left out of an exam"
    EXAM_FEEDBACK = "solutions are left out of an exam, since the LMS would show them after each answer"
    UNGRADED = "cards are not graded: points, tolerances and partial credit are left out"
    FIXED_NUMBERS = "a card keeps its numbers; --variants makes more cards"
    DATA_FILES = "a card cannot offer a file, so a data file is shown as a table"
    LINKS = "links to lessons become plain text, because mkdocs.yml has no site_url"


class Losses:
    def __init__(self) -> None:
        self._ids: dict[Loss, dict[str, None]] = {}

    def note(self, loss: Loss, question_id: str) -> None:
        self._ids.setdefault(loss, {})[question_id] = None

    def add(self, other: "Losses") -> None:
        for loss, ids in other._ids.items():
            self._ids.setdefault(loss, {}).update(ids)

    def __bool__(self) -> bool:
        return bool(self._ids)

    def __str__(self) -> str:
        lines = (f"- {loss.value} ({_listed(list(self._ids[loss]))})" for loss in Loss if loss in self._ids)
        return "\n".join(("Not carried over:", *lines))


def _listed(ids: list[str]) -> str:
    return ", ".join(ids) if len(ids) <= NAMED + 1 else f"{', '.join(ids[:NAMED])} and {len(ids) - NAMED} more"
