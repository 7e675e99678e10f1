"""What every kind of answer provides. `kinds.py` lists the kinds."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, ClassVar, Generic, Protocol, TypeVar, cast

from msgspec import Struct
from msgspec.structs import replace

from drillsheet.answers.arrangement import Arrangement
from drillsheet.answers.cells import split_items
from drillsheet.answers.labels import capital
from drillsheet.bank.course.locales import Locale
from drillsheet.document.nodes import Document, Filling, Inlines, Slot, paragraph
from drillsheet.document.plain import to_plain
from drillsheet.grading.follow_through import FollowThrough, PartKey
from drillsheet.grading.marks import Mark
from drillsheet.losses import Loss
from drillsheet.values.formatting import DEFAULT_DIGITS
from drillsheet.values.value import Value, cells, shape_of

# What a student has entered in one field, in the JSON form that the browser stores. Each kind defines its own.
Response = TypeVar("Response")


class PartVariant(Struct, frozen=True):
    """One part in one variant. Only a part with rows has an `arrangement`, and only one with a formula has values."""

    name: str
    locale: Locale
    filling: Filling
    arrangement: Arrangement = ()
    value: Value = ()
    digits: int = DEFAULT_DIGITS
    also: tuple[Value, ...] = ()
    mistakes: tuple[Value, ...] = ()
    credits: tuple[int, ...] = ()

    def credit(self, mistake: int | None) -> int:
        """The percentage of the points that a listed mistake earns."""
        return self.credits[mistake] if self.credits and mistake is not None else 0

    def with_credit(self, cell: str, mistake: int) -> str:
        """A mistake's value for key.csv."""
        return f"{cell} ({self.credit(mistake)} %)" if cell and self.credit(mistake) else cell

    def rows(self) -> Iterator[tuple[str, int]]:
        """Each row as it is shown: its letter on paper, and its index in the bank."""
        return ((capital(place), index) for place, index in enumerate(self.arrangement))

    def plain(self, document: Document) -> str:
        return to_plain(document, self.filling)

    @property
    def slot(self) -> Slot:
        return Slot(self.name)


class Html(Protocol):
    """Renders a document for the site, as blocks or within a line."""

    def html(self, document: Document) -> str: ...
    def inline(self, document: Document) -> str: ...


class Samples(Struct, Generic[Response], frozen=True):
    """Sample responses, for `check` and the tests. None where the kind has no such response."""

    right: Response | None
    wrong: Response | None
    unreadable: Response | None = None


class BaseField(Struct, Generic[Response], frozen=True):
    """An answer field in one language, for all variants. Only the writers' markup is kept elsewhere."""

    kind: ClassVar[str]  # the name of its module, here and in the browser
    needs_marker: ClassVar[bool] = False  # on paper, only a person can grade it

    @property
    def is_autogradable(self) -> bool:
        """Whether an LMS can grade it. If not, `lms_losses` says so."""
        return True

    @property
    def followed_key(self) -> PartKey | None:
        """The key that is worked out again from a student's earlier answers, if it has one."""
        return None

    @abstractmethod
    def documents(self) -> Iterable[Document]:
        """All its texts, those of the key included."""

    @abstractmethod
    def to_json(self, page: Html) -> dict[str, Any]:
        """Its data for the browser."""

    @abstractmethod
    def key_columns(self, variant: PartVariant) -> dict[str, str]:
        """Its cells in key.csv."""

    @abstractmethod
    def key_document(self, variant: PartVariant, label: Inlines, steps: Document) -> Document:
        """The right answer with its reasons and the worked `steps`, after the part's `label`."""

    def key_cell(self, variant: PartVariant) -> str:
        """The right answer as key.csv has it."""
        return self.key_columns(variant)["answer"]

    def key_line(self, variant: PartVariant) -> Document:
        """The right answer alone, as a marker and the feedback get it."""
        return paragraph(self.key_cell(variant))

    def also_right(self, variant: PartVariant) -> Iterable[str]:
        """A line for each other answer that the bank lists as right."""
        return ()

    def also_accepted(self, variant: PartVariant) -> Iterable[str]:
        """For a marker: a line for each other form of the key that is right too."""
        return ()

    def typical_mistakes(self, variant: PartVariant) -> Iterable[tuple[str, Document]]:
        """Each listed mistake that can be made in this variant: a line that names it, and its feedback."""
        return ()

    def feedback(self, mistake: int) -> Document:
        """For a mark that names one of the listed mistakes."""
        return ()

    def followed_text(self, items: Sequence[float], variant: PartVariant) -> str:
        """The right answer if `followed_key` gave these values. It is empty if that is the same as the key."""
        text = self.key_cell(replace(variant, value=items[0]))
        return "" if text == self.key_cell(variant) else text

    def lms_losses(self) -> Iterable[Loss]:
        """The ways in which Moodle and QTI grade it differently."""
        return ()

    def rows(self) -> Sequence[Document]:
        """The texts that a deck arranges, in the bank's order."""
        return ()

    def read_cell(self, text: str, variant: PartVariant) -> Response:
        """The response that this text from paper stands for. The text is not blank. Raises InputError if there is none.

        This default serves the kinds whose response is the text of each input.
        """
        count = len(cells(variant.value)) if shape_of(variant.value) else 0
        return cast(Response, split_items(text, count, variant.locale.style.decimal) if count else [text])

    def cell_hint(self, variant: PartVariant) -> str:
        """Tells a marker how to type what `read_cell` takes."""
        return variant.locale.say("desk.type_text")

    def key_json(self, variant: PartVariant) -> object:
        """The right answer as `show --json` prints it."""
        return variant.value

    @abstractmethod
    def grade(self, response: Response, variant: PartVariant, earlier: FollowThrough) -> Mark | None:
        """None for a field that was left blank."""

    @abstractmethod
    def samples(self, variant: PartVariant) -> Samples[Response]: ...
