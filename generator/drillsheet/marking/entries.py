"""What the marking log can say. This is a stored form: a new field needs a default, and a tag never changes.

`sheet` is a sheet's number, and `label` is as in key.csv. Each entry is about one `subject`, and replaces the earlier
entries about it. Answers are stored as text, as in a cell of the answer table (see `BaseField.read_cell`):

    4,8e-3 or 89 h       a number, as the student wrote it; `1; 2; 3` for a list
    yes                  a decision
    A C                  the ticked options, by their letters on this sheet
    A=true B=false       the judged statements of a kprim
    A=2 B=1              a matching
    C A B or 2 3 1       an order: the letters in turn, or the number in each box
    -                    left blank (`BLANK`)
"""

from collections.abc import Hashable
from typing import ClassVar, Literal, TypeAlias

from msgspec import Struct

from drillsheet.grading.marks import Verdict
from drillsheet.marking.record import Grade, Snapshot

BLANK = "-"

Counts = Literal["normal", "void", "bonus"]
# An entry's class, then the values of the fields that it is `about`.
Subject = tuple[Hashable, ...]


class _Entry(Struct, frozen=True, omit_defaults=True, tag_field="kind"):
    about: ClassVar[tuple[str, ...]] = ()

    @property
    def subject(self) -> Subject:
        return (type(self), *(getattr(self, name) for name in self.about))


class Answer(_Entry, frozen=True, tag="answer"):
    """What a table or a scan shows. A table counts before a scan, and a `Decision` before both.

    `text` is None if a person must look: at handwriting, or at a doubtful tick. It is "" for a table's empty cell,
    which counts as blank unless a scan shows more. A table may give `points` instead of a text.
    """

    about = ("sheet", "label", "source")
    sheet: int
    label: str
    source: Literal["table", "scan"]
    text: str | None
    points: float | None = None


class Decision(_Entry, frozen=True, tag="decision"):
    """A marker's word on one answer. Without `text`, `verdict` and `met`, it takes an earlier decision back.

    `text` is what the student wrote: it is graded, and later parts follow from it. A `verdict` counts before any
    grading. `met` says which criteria of an open answer are met.
    """

    about = ("sheet", "label")
    sheet: int
    label: str
    text: str | None = None
    verdict: Verdict | Literal["blank"] | None = None
    met: tuple[bool, ...] | None = None


class Points(_Entry, frozen=True, tag="points"):
    """The final points of one answer, whatever its verdict and comments. None takes that back."""

    about = ("sheet", "label")
    sheet: int
    label: str
    points: float | None


class Comment(_Entry, frozen=True, tag="comment"):
    """A reusable comment. Writing its `id` again changes all its uses. `label` is the part that it was made for."""

    about = ("id",)
    id: str
    text: str
    deduction: float = 0.0
    label: str = ""


class CommentUse(_Entry, frozen=True, tag="comment-use"):
    """Puts a comment on an answer, or takes it off. Deductions never take an answer below 0."""

    about = ("sheet", "label", "comment")
    sheet: int
    label: str
    comment: str
    used: bool = True


class Counting(_Entry, frozen=True, tag="counting"):
    """A `void` part counts for nobody. The points of a `bonus` count, but do not raise the maximum."""

    about = ("label",)
    label: str
    counts: Counts


class Scale(_Entry, frozen=True, tag="scale"):
    """Replaces the plan's grades."""

    grades: tuple[Grade, ...]


class Owner(_Entry, frozen=True, tag="owner"):
    """Who wrote this sheet, in place of the printed name, if any. A table may correct only what a table said."""

    about = ("sheet",)
    sheet: int
    name: str
    student_id: str = ""
    source: Literal["marker", "table"] = "marker"


class Absent(_Entry, frozen=True, tag="absent"):
    about = ("sheet",)
    sheet: int
    absent: bool = True


class Page(_Entry, frozen=True, tag="page"):
    """A scanned page. `image` is its file, from the run's folder and with forward slashes, and identifies it.

    `origin` says where it came from, for a person. If it could not be placed, `sheet` and `page` are None, and
    `problem` may be the locale key of the reason. `readings` has what each part's boxes show: see `scans/answers.py`.
    """

    about = ("image",)
    image: str
    origin: str
    sheet: int | None = None
    page: int | None = None
    problem: str = ""
    readings: dict[str, str] = {}


class PagePlace(_Entry, frozen=True, tag="page-place"):
    """Where a marker put a scanned page. Without a `sheet`, it is discarded. Without a `page`, it is an extra one."""

    about = ("image",)
    image: str
    sheet: int | None
    page: int | None = None


class Rekey(_Entry, frozen=True, tag="rekey"):
    """The corrected questions, which take the place of the record's."""

    course: Snapshot


Entry: TypeAlias = (
    Answer | Decision | Points | Comment | CommentUse | Counting | Scale | Owner | Absent | Page | PagePlace | Rekey
)
