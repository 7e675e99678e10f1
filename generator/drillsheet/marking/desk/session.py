"""One marker's session: the run, what its log amounts to, and which answer comes next."""

import getpass
import platform
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from drillsheet.formula.dependencies import reached
from drillsheet.marking.entries import Absent, Answer, CommentUse, Decision, Entry, Page, Points, Rekey, Subject
from drillsheet.marking.exam import Exam
from drillsheet.marking.judgements import grounds, is_judgement
from drillsheet.marking.log import Log, Step
from drillsheet.marking.marks import Marker, PartMark, StudentMarks, exam_of
from drillsheet.marking.record import Record
from drillsheet.marking.state import state_of

Spot = tuple[int, str]  # a sheet and a label
NOT_RIGHT = ("wrong", "mistake", "imprecise")


class Session:
    """All that it holds follows from the log, so the desk may stop at any moment."""

    def __init__(self, folder: Path, record: Record, log: Log) -> None:
        self.folder, self.record, self.log, self.by = folder, record, log, _marker_name()
        self._exams: dict[str, Exam] = {}
        self._known_grounds: dict[tuple[Exam, Subject], object] = {}
        self._steps = -1
        self.refresh()

    def refresh(self) -> None:
        """Takes in what this desk, another one, or a scan has added to the log."""
        self.log.refresh()
        if self._steps == len(self.log.steps):
            return
        self.state = state = state_of(self.log.steps)
        self._rekeys = [at for at, step in enumerate(state.active) if isinstance(step.entries[0], Rekey)]
        self.exam = self._exam_before(len(state.active))
        self.marker = Marker(self.exam, state)
        self.pages = state.pages()
        self.sheets = self._sheets_to_mark()
        self._decided = self._decided_before_rekey()
        self._marks: dict[tuple[int, int], list[PartMark]] = {}
        self._steps = len(self.log.steps)

    def write(self, entries: Iterable[Entry]) -> None:
        step = self.log.append(entries, self.by)
        sheets = {one.sheet if isinstance(one, Decision | Points | CommentUse) else None for one in step.entries}
        if len(self.log.steps) == self._steps + 1 and None not in sheets and sheets <= set(self.sheets):
            self._add_marks(step, sheets)
        self.refresh()

    def _add_marks(self, step: Step, sheets: Collection[int | None]) -> None:
        """Most steps change the marks of one sheet and nothing else, so a key need not go through the whole log."""
        self.state = self.state.after(step)
        self.marker = Marker(self.exam, self.state)
        self._marks = {key: marks for key, marks in self._marks.items() if key[0] not in sheets}
        for entry in step.entries:
            self._decided.pop(entry.subject, None)
        self._steps += 1

    def say(self, key: str, /, **values: object) -> str:
        return self.exam.locale.say(key, **values)

    def students(self) -> list[StudentMarks]:
        return [self.marker.student(sheet.number) for sheet in self.record.sheets]

    def marks(self, sheet: int, question: int) -> list[PartMark]:
        if (sheet, question) not in self._marks:
            self._marks[sheet, question] = self.marker.question(sheet, question)
        return self._marks[sheet, question]

    def mark(self, sheet: int, label: str) -> PartMark:
        return next(one for one in self.marks(sheet, self.exam.items[label].question) if one.label == label)

    def is_open(self, sheet: int, mark: PartMark) -> bool:
        if mark.counts == "void":
            return False
        return mark.verdict == "pending" or self.is_outdated(sheet, mark.label) or self.may_follow(sheet, mark)

    def is_outdated(self, sheet: int, label: str) -> bool:
        """Whether a marker's verdict or points rest on a key that a rekey has changed since."""
        decided = filter(None, (self._decided.get((kind, sheet, label)) for kind in (Decision, Points)))
        return any(self._grounds(self._exam_before(at), one) != self._grounds(self.exam, one) for at, one in decided)

    def may_follow(self, sheet: int, mark: PartMark) -> bool:
        """Whether a scan's or a table's answer lost points, but may follow from a wrong value that nobody has typed."""
        has_lost = mark.mark is not None and mark.mark.credit < 1 and mark.source != "marker"
        return has_lost and bool(self.untyped(sheet, mark.label))

    def untyped(self, sheet: int, label: str) -> list[str]:
        """The wrong parts that this one builds on, and whose values are not known."""
        marks = self.marks(sheet, self.exam.items[label].question)
        unknown = [one.label for one in marks if one.verdict in NOT_RIGHT and (one.problem or not one.answer)]
        return [one for one in unknown if self.builds_on(sheet, label, one)]

    def builds_on(self, sheet: int, label: str, earlier: str) -> bool:
        item, name = self.exam.items[label], self.exam.items[earlier].part.name
        instance = self.exam.instance(sheet, item.question)
        return label != earlier and name in reached([item.part.name], instance.scope().formulas)

    def open_spots(self, question: int) -> Iterator[Spot]:
        marks = ((sheet, mark) for sheet in self.sheets for mark in self.marks(sheet, question))
        return ((sheet, mark.label) for sheet, mark in marks if self.is_open(sheet, mark))

    def next_open(self, after: Spot | None = None) -> Spot | None:
        """The next open answer to the same question, which may be one that was skipped; then the next question's."""
        labels, count = list(self.exam.items), len(self.exam.views)
        first = self.exam.items[after[1]].question if after else 0
        for question in [*range(first, count), *range(first)]:
            if spots := [spot for spot in self.open_spots(question) if spot != after]:
                start = (after[0], labels.index(after[1])) if after and question == first else (0, 0)
                return next((spot for spot in spots if (spot[0], labels.index(spot[1])) >= start), spots[0])
        return None

    def last_step(self) -> Step | None:
        """What undo takes back: this marker's latest step, but never a scan, a table or a rekey."""
        own = (step for step in reversed(self.state.active) if step.by == self.by)
        return next((step for step in own if not isinstance(step.entries[0], Answer | Page | Rekey)), None)

    def _sheets_to_mark(self) -> list[int]:
        """Without scans or a table the marker works from paper, and every sheet may have been written."""
        state = self.state
        given = {one.sheet for one in state.all(Answer)} | {page.sheet for page in self.pages if page.sheet}
        decided = {one.sheet for one in state.all(Decision)} | {one.sheet for one in state.all(Points)}
        numbers = given | decided if given else {sheet.number for sheet in self.record.sheets}
        return sorted(numbers - {one.sheet for one in state.all(Absent) if one.absent})

    def _decided_before_rekey(self) -> dict[Subject, tuple[int, Decision | Points]]:
        """The verdicts and points that are older than the last rekey, with their places among the active steps."""
        steps = enumerate(self.state.active if self._rekeys else ())
        latest = {one.subject: (at, one) for at, step in steps for one in step.entries}
        older = ((at, one) for at, one in latest.values() if at < self._rekeys[-1])
        return {one.subject: (at, one) for at, one in older if is_judgement(one)}

    def _grounds(self, exam: Exam, judgement: Decision | Points) -> object:
        if (key := (exam, judgement.subject)) not in self._known_grounds:
            self._known_grounds[key] = grounds(exam, judgement)
        return self._known_grounds[key]

    def _exam_before(self, place: int) -> Exam:
        """The exam as it was before the active step at this place."""
        rekeys = [self.state.active[at] for at in self._rekeys if at < place]
        if (name := rekeys[-1].id if rekeys else "") not in self._exams:
            self._exams[name] = exam_of(self.record, state_of(rekeys))
        return self._exams[name]


def _marker_name() -> str:
    """Tells markers apart when their logs are merged."""
    try:
        return f"{getpass.getuser()}@{platform.node()}"
    except (KeyError, OSError):
        return platform.node()
