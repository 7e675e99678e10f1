"""Gives the new questions their ids, topics and files, and writes them into the course."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from pathlib import Path

from msgspec import Struct

from drillsheet.bank.course.course import Course
from drillsheet.bank.course.folders import is_inside
from drillsheet.bank.course.topics import FOLDER
from drillsheet.bank.schema.scalars import WINDOWS_DEVICE, read_id
from drillsheet.bank.schema.validators import InvalidValue
from drillsheet.bank.yaml.nodes import scalar
from drillsheet.decoding import decode
from drillsheet.diagnostics import Place
from drillsheet.imports.bank_text import FINGERPRINT, head_text, question_text
from drillsheet.imports.checking import checked
from drillsheet.imports.draft import Draft, slug
from drillsheet.imports.reading import read_drafts
from drillsheet.imports.texts import Texts
from drillsheet.output.drafts import output_error
from drillsheet.output.files import write_file

# Far below what a bank may have, and small enough for an editor.
BANK_CHARACTERS = 2_000_000

Category = tuple[str, ...]


class Imported(Struct, frozen=True):
    """`drafts` are the new questions, failed ones included. `known` counts those that were there already."""

    drafts: Sequence[Draft]
    known: int
    banks: Sequence[Path]
    notes: Sequence[str]


class _Names:
    """Hands out names that differ by more than case."""

    def __init__(self, taken: Iterable[str]) -> None:
        self._taken = {name.lower() for name in taken}
        self._tried = Counter[str]()

    def free(self, wanted: str) -> str:
        name = wanted
        while name.lower() in self._taken or WINDOWS_DEVICE.fullmatch(name):
            self._tried[wanted] += 1
            name = f"{wanted[:70].replace('.', '-')}-{self._tried[wanted] + 1}"
        self._taken.add(name.lower())
        return name


def add_questions(path: Path, course: Course) -> Imported:
    notes: list[str] = []
    read = read_drafts(path, course, notes)
    files = (file for file in (course.root / FOLDER).rglob("*.y*ml") if file.is_file())
    known = {found for file in files for found in FINGERPRINT.findall(decode(file.read_bytes()))}
    new: dict[str, Draft] = {}
    for draft in read:
        if first := new.get(draft.fingerprint):
            notes.append(f"the question in line {draft.line} repeats that in line {first.line}, and is left out")
        elif draft.fingerprint not in known:
            new[draft.fingerprint] = draft
    failed = [draft for draft in new.values() if draft.error]
    readable = [draft for draft in new.values() if not draft.error]
    _give_ids(readable, course)
    results = checked(readable, course)
    passed = [draft for draft in results if not draft.error]
    images = _new_images(passed, course)
    banks = dict(_banks(passed, course, path.stem))
    # Images come first, so that an interrupted import leaves a course that passes, and can be run again.
    for file, content in (images | banks).items():
        write_file(file, content)
    drafts = sorted([*results, *failed], key=lambda one: one.line)
    return Imported(drafts, sum(draft.fingerprint in known for draft in read), list(banks), notes)


def _give_ids(drafts: Sequence[Draft], course: Course) -> None:
    """Ids that the file gives take precedence over those that are made from names."""
    names = _Names([*course.questions, *course.left_out])
    for draft in sorted(drafts, key=lambda draft: not _is_id(draft.id)):
        own = draft.id if _is_id(draft.id) else ""
        draft.id = names.free(own or slug(draft.name) or slug(draft.id) or "question")
        if own and own != draft.id:
            draft.lose(f"the id '{own}' is taken, so it has the id '{draft.id}'")


def _is_id(text: str) -> bool:
    try:
        return bool(read_id(scalar(text, Place(""))))
    except InvalidValue:
        return False


def _new_images(drafts: Sequence[Draft], course: Course) -> dict[Path, bytes]:
    images = {course.content / name: data for draft in drafts for name, data in draft.images.items()}
    for file, data in images.items():
        if not is_inside(file, course.content):
            raise output_error(file, f"this is a link that leads out of {course.content.name}/; move it")
        if os.path.lexists(file) and not (file.is_file() and file.read_bytes() == data):
            raise output_error(file, "this exists and will not be replaced; move it")
    return {file: data for file, data in images.items() if not file.exists()}


def _banks(drafts: Sequence[Draft], course: Course, stem: str) -> Iterator[tuple[Path, bytes]]:
    """A category joins the course's topic of the same id. Several go into a folder, numbered to keep their order."""
    by_category = _by_category(drafts, stem)
    uses = Counter(category[-1].lower() for category in by_category)
    existing, ids = {topic.id.lower(): topic.id for topic in course.topics}, _Names(())
    for at, (category, members) in enumerate(by_category.items(), 1):
        name = category[-1] if uses[category[-1].lower()] == 1 else ": ".join(category[-2:])
        topic = ids.free(slug(name) or f"topic-{members[0].fingerprint[:6]}")
        title = "" if topic in existing else Texts(members[0]).markdown(name, "plain_text") or topic
        base = topic if len(by_category) == 1 else f"{slug(stem) or 'questions'}-import/{at}-{topic}"
        files = (course.root / FOLDER / f"{base}{f'-{number}' * (number > 1)}.yml" for number in count(1))
        free = (file for file in files if not os.path.lexists(file))
        for texts in _portions(map(question_text, members)):
            yield next(free), (head_text(existing.get(topic, topic), title) + "\n".join(texts)).encode()


def _by_category(drafts: Sequence[Draft], stem: str) -> dict[Category, list[Draft]]:
    """Categories that differ only in case are one, with the spelling that comes first."""
    groups: dict[Category, list[Draft]] = {}
    spellings: dict[Category, Category] = {}
    for draft in drafts:
        category = draft.category or (stem,)
        first = spellings.setdefault(tuple(step.lower() for step in category), category)
        groups.setdefault(first, []).append(draft)
    return groups


def _portions(texts: Iterable[str]) -> Iterator[list[str]]:
    portion, size = list[str](), 0
    for text in texts:
        if portion and size + len(text) > BANK_CHARACTERS:
            yield portion
            portion, size = [], 0
        portion.append(text)
        size += len(text)
    yield portion
