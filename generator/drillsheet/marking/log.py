"""The marking log: a file that only grows, with a line of JSON for each step.

A step is on disk when `append` returns, and counts whole or not at all: a line that a kill cut short is skipped.
Several processes may append to one log. `state.py` works out what the steps amount to.
"""

import os
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import BinaryIO

import msgspec
from filelock import FileLock
from msgspec import Struct

from drillsheet.diagnostics import Diagnostic, FatalError, Place
from drillsheet.marking.entries import Entry, Subject
from drillsheet.output.manifest import MARKING_LOG

VERSION = 1
# Closes a line that was cut short, so that it can be told from a damaged one.
_CUT_SHORT = b" (cut short)"


class Step(Struct, frozen=True, omit_defaults=True):
    """One action, such as a key at the desk, a scanned page or a table. `by` names the marker, and may be empty.

    `replaces` has the earlier steps on the same subjects that this log held. Two steps on one subject that do not
    know of each other come from merged logs, and may conflict. A step that `undoes` another has no entries.
    """

    id: str
    time: str
    by: str = ""
    entries: tuple[Entry, ...] = ()
    replaces: tuple[str, ...] = ()
    undoes: str | None = None


class _Head(Struct, frozen=True):
    version: int
    run: str


class Log:
    """The log of the run in `folder`. `run` is the record's. The file is made by the first step."""

    def __init__(self, folder: Path, run: str, name: str = MARKING_LOG) -> None:
        self.file, self.run = folder / name, run
        self.steps: list[Step] = []
        self._by_subject: dict[Subject, list[str]] = {}
        self._ids: set[str] = set()
        self._bytes = self._lines = 0
        self.refresh()

    def append(self, entries: Iterable[Entry], by: str = "") -> Step:
        """Writes the entries as one step. Of several on one subject, the last counts."""
        kept = tuple({entry.subject: entry for entry in entries}.values())
        with self._locked():
            earlier = dict.fromkeys(one for entry in kept for one in self._by_subject.get(entry.subject, ()))
            step = Step(secrets.token_hex(6), _now(), by, kept, tuple(earlier))
            self._write([step])
        return step

    def undo(self, step_id: str, by: str = "") -> Step:
        """Takes a step back. Undoing an undo does the step again."""
        with self._locked():
            step = Step(secrets.token_hex(6), _now(), by, undoes=step_id)
            self._write([step])
        return step

    def merge(self, other: Path) -> int:
        """Adds the steps of another marker's log that this one lacks, and returns their number."""
        if not other.is_file():
            raise FatalError([Diagnostic(Place(str(other)), f"there is no such file; name a {MARKING_LOG}")])
        theirs = Log(other.parent, self.run, other.name).steps
        with self._locked():
            if new := [step for step in theirs if step.id not in self._ids]:
                self._write(new)
        return len(new)

    def refresh(self) -> None:
        """Reads what other processes have added."""
        for line in self._new_lines():
            if line.strip() and not line.rstrip().endswith(_CUT_SHORT):
                self._read(line.removeprefix(b"\xef\xbb\xbf"))

    def _new_lines(self) -> Iterator[bytes]:
        if self.file.exists():
            with self.file.open("rb") as stream:
                stream.seek(self._bytes)
                for line in stream:
                    # An editor may drop the last line end, and a kill may leave half a line.
                    if not line.endswith(b"\n") and not _is_json(line):
                        return
                    self._bytes, self._lines = self._bytes + len(line), self._lines + line.endswith(b"\n")
                    yield line

    def _read(self, line: bytes) -> None:
        place = Place(str(self.file), self._lines + (not line.endswith(b"\n")))
        try:
            if not line.startswith(b'{"version"'):
                self._add(msgspec.json.decode(line, type=Step))
            elif (head := msgspec.json.decode(line, type=_Head)).version > VERSION:
                raise FatalError([Diagnostic(place, "a newer drillsheet wrote this log; update drillsheet")])
            elif head.run != self.run:
                raise FatalError([Diagnostic(place, "this log belongs to another exam")])
        except (msgspec.DecodeError, UnicodeError) as error:
            cause = f"this line is not a step of a marking log ({error}); restore the file, or remove the line"
            raise FatalError([Diagnostic(place, cause)]) from None

    def _add(self, step: Step) -> None:
        if step.id not in self._ids:
            self._ids.add(step.id)
            self.steps.append(step)
            for entry in step.entries:
                self._by_subject.setdefault(entry.subject, []).append(step.id)

    @contextmanager
    def _locked(self) -> Iterator[None]:
        """Within the block, all earlier steps are known, and no other process adds one."""
        with FileLock(self.file.with_name(f".{self.file.name}.lock")):
            self.refresh()
            yield

    def _write(self, steps: list[Step]) -> None:
        with self.file.open("a+b") as stream:
            stream.write(self._start(stream) + b"".join(msgspec.json.encode(one) + b"\n" for one in steps))
            stream.flush()
            os.fsync(stream.fileno())
        self.refresh()

    def _start(self, stream: BinaryIO) -> bytes:
        """Ends an unfinished last line, and puts the head before the first step."""
        size, start = stream.seek(0, os.SEEK_END), b""
        if size > self._bytes:
            start = _CUT_SHORT + b"\n"
        elif size:
            stream.seek(size - 1)
            start = b"" if stream.read(1) == b"\n" else b"\n"
        return start if self.steps else start + msgspec.json.encode(_Head(VERSION, self.run)) + b"\n"


def _is_json(line: bytes) -> bool:
    try:
        msgspec.json.decode(line)
    except (msgspec.DecodeError, UnicodeError):
        return False
    return True


def _now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")
