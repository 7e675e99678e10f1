"""What the steps of a marking log amount to: the entry that holds for each subject, and the conflicts."""

from collections.abc import Hashable, Mapping, Sequence
from typing import TypeVar, cast

from msgspec import Struct
from msgspec.structs import replace

from drillsheet.marking.entries import Entry, Page, PagePlace, Subject
from drillsheet.marking.log import Step

E = TypeVar("E", bound=Entry)


class Claim(Struct, frozen=True):
    """One side of a conflict. Appending its entry again, or any other on that subject, settles the conflict."""

    by: str
    time: str
    entry: Entry


class State(Struct, frozen=True):
    """For a subject in conflict, `entries` has the latest claim, but the marks that depend on it are pending.

    `active` has the steps with entries that are not undone, in the log's order.
    """

    entries: dict[Subject, Entry]
    conflicts: Mapping[Subject, tuple[Claim, ...]]
    active: tuple[Step, ...]

    def get(self, kind: type[E], *about: Hashable) -> E | None:
        """Such as `get(Decision, 12, "3b")`. Each kind's `about` names the arguments."""
        return cast(E | None, self.entries.get((kind, *about)))

    def all(self, kind: type[E]) -> list[E]:
        return [cast(E, entry) for entry in self.entries.values() if type(entry) is kind]

    def pages(self) -> list[Page]:
        """The scanned pages, each where a marker put it, or else where the scan did. Discarded ones are left out."""
        pages = []
        for page in self.all(Page):
            place = self.get(PagePlace, page.image)
            if place is None:
                pages.append(page)
            elif place.sheet is not None:
                pages.append(placed(page, place))
        return pages

    def after(self, step: Step) -> "State":
        """The state after appending this step. It replaces all earlier entries on its subjects, and so any conflict."""
        added = {entry.subject: entry for entry in step.entries}
        conflicts = {subject: claims for subject, claims in self.conflicts.items() if subject not in added}
        return State(self.entries | added, conflicts, (*self.active, step))


def placed(page: Page, place: PagePlace) -> Page:
    """The page where a marker put it. If that moves it, its readings are dropped: they were of other boxes."""
    if (page.sheet, page.page) == (place.sheet, place.page):
        return page
    return replace(page, sheet=place.sheet, page=place.page, problem="", readings={})


def state_of(steps: Sequence[Step]) -> State:
    undone: set[str] = set()
    for step in reversed(steps):
        if step.undoes and step.id not in undone:
            undone.add(step.undoes)
    active = tuple(step for step in steps if step.entries and step.id not in undone)
    standing: dict[Subject, list[tuple[Step, Entry]]] = {}
    for step in active:
        for entry in step.entries:
            others = standing.get(subject := entry.subject, ())
            standing[subject] = [*(one for one in others if one[0].id not in step.replaces), (step, entry)]
    conflicts = {
        subject: tuple(Claim(step.by, step.time, entry) for step, entry in claims)
        for subject, claims in standing.items()
        if len(claims) > 1 and any(entry != claims[0][1] for _, entry in claims)
    }
    return State({subject: claims[-1][1] for subject, claims in standing.items()}, conflicts, active)
