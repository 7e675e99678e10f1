"""The input that all export formats share, and the interface of a format."""

from collections.abc import Callable

from msgspec import Struct

from drillsheet.bank.course.course import Course
from drillsheet.bank.course.locales import Locale
from drillsheet.losses import Losses
from drillsheet.questions.prepared import Prepared
from drillsheet.questions.view import Instance


class Entry(Struct, frozen=True):
    """A question with the variants to export. Their instances are made one by one, as they are written."""

    question: Prepared
    title: str
    numbers: tuple[int, ...]
    instance: Callable[[int], Instance]

    @property
    def id(self) -> str:
        return self.question.id


class Chapter(Struct, frozen=True):
    """A topic. `number` is its place in the whole course, from 1."""

    id: str
    number: int
    title: str
    entries: tuple[Entry, ...]


class Export(Struct, frozen=True):
    """All titles are plain text on one line."""

    course: Course
    title: str
    locale: Locale
    exam: bool
    chapters: tuple[Chapter, ...]

    @property
    def size(self) -> int:
        return sum(len(entry.numbers) for chapter in self.chapters for entry in chapter.entries)


class Target(Struct, frozen=True):
    """A format. `write` gives the file's bytes, and calls its last argument after each variant."""

    name: str
    suffix: str
    things: str
    variants: int
    write: Callable[[Export, Losses, Callable[[], None]], bytes]
