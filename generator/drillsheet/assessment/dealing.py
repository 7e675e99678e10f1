"""Deals a variant of each question to each sheet. A sheet never depends on how many sheets follow it."""

from collections.abc import Callable, Iterator, Sequence
from itertools import count, islice, product
from math import ceil, prod

from msgspec import Struct

from drillsheet.assessment.rng import shuffled
from drillsheet.bank.schema.settings import MAX_VARIANTS
from drillsheet.diagnostics import Report
from drillsheet.questions.prepared import Prepared

# An exam shuffles the variants beyond the site's in blocks of this size, so that a larger class only adds blocks.
BLOCK = 500
# The variant numbers of one sheet, one for each question.
Hand = tuple[int, ...]


class Avoided(Struct, frozen=True):
    """Earlier runs. `sheets` counts their sheets, and `used` gives the variants that they have of a question."""

    sheets: int
    used: Callable[[Prepared], set[int]]


NONE_AVOIDED = Avoided(0, lambda _: set())


def unused_variants(question: Prepared, avoided: Avoided, students: int, report: Report) -> Sequence[int]:
    """The variants that the earlier runs did not use, or all of them if none is left."""
    variants, used = range(1, question.size + 1), avoided.used(question)
    unused = [number for number in variants if number not in used] if used else variants
    if used and question.pool and len(unused) < students:
        outcome = f"{len(unused)} are left for {students} students" if unused else "they come again"
        cause = f"the earlier sheets have {len(used)} of the {question.size} variants of {question.id}, so {outcome}"
        report.warn(question.question.place, f"{cause}; {_how_to_get_more(question)}")
    return unused or variants


def _how_to_get_more(question: Prepared) -> str:
    return "widen its ranges" if question.exhausted else "raise 'variants' in mkdocs.yml, or use --exam"


def variants_needed(on_site: int, students: int, exam: bool) -> int:
    return min(on_site + BLOCK * ceil(students / BLOCK), MAX_VARIANTS) if exam else on_site


def deal(
    questions: Sequence[Prepared], on_site: int, students: int, seed: int, allowed: Sequence[Sequence[int]] = ()
) -> list[Hand]:
    """A hand for each student, from each question's `allowed` variants (default: all).

    No hand repeats until all possible ones have been dealt.
    """
    allowed = allowed or [range(1, question.size + 1) for question in questions]
    possible, spare = prod(map(len, allowed)), product(*allowed)
    sequences = (_sequence(one, set(own), on_site, seed) for one, own in zip(questions, allowed, strict=True))
    hands: list[Hand] = []
    dealt: set[Hand] = set()
    for hand in islice(zip(*sequences, strict=True), students):
        if hand in dealt and len(dealt) < possible:
            hand = next(other for other in spare if other not in dealt)
        dealt.add(hand)
        hands.append(hand)
    return hands


def _sequence(question: Prepared, allowed: set[int], on_site: int, seed: int) -> Iterator[int]:
    """Every variant once, those that the site lacks first. Then all of them again, in another order."""
    variants = range(1, question.size + 1)
    blocks = [*(variants[start : start + BLOCK] for start in range(on_site, question.size, BLOCK)), variants[:on_site]]
    for turn in count():
        for block in blocks:
            yield from shuffled(filter(allowed.__contains__, block), seed, f"{question.id} {turn}")


def warn_of_repeats(
    questions: Sequence[Prepared], hands: Sequence[Hand], on_site: int, exam: bool, report: Report
) -> None:
    problems = [(index, question) for index, question in enumerate(questions) if question.pool]
    for index, question in problems:
        known = sum(hand[index] <= on_site for hand in hands)
        if exam and known and question.question.public:
            cause = f"the ranges of {question.id} are too narrow for an exam, so {known} of {len(hands)} sheets"
            report.warn(question.question.place, f"{cause} have numbers that the site shows too; widen its ranges")
        elif question.size < len(hands):
            cause = f"{question.id} has {question.size} variants for {len(hands)} students, so some share its numbers"
            report.warn(question.question.place, f"{cause}; {_how_to_get_more(question)}")
    if (different := len(set(hands))) < len(hands):
        cause = (
            f"some sheets are alike: these questions allow only {different} different ones for {len(hands)} students"
        )
        report.warn(questions[0].question.place, f"{cause}; add a question")
