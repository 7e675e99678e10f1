"""Finds the files that lie in a published folder but must stay off the site: sheets, their keys, and banks."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from urllib.parse import unquote

from msgspec.structs import replace

from drillsheet.bank.course.course import Course
from drillsheet.bank.course.folders import theme_folder
from drillsheet.bank.course.topics import FOLDER
from drillsheet.decoding import decode
from drillsheet.diagnostics import Report
from drillsheet.output.manifest import SHEETS, Run, added_entries, read_runs
from drillsheet.site.lessons import Lesson, place_of

_KEY_HEADER = re.compile(r"\W*sheet\W+question\W+variant\W+part\W")
_RUN_FILE = re.compile(r"(?:sheet|solution)-\d+\.pdf|all-(?:sheets|solutions)\.pdf|record\.json|answers\.csv")


def private_files(course: Course, lessons: Mapping[str, Mapping[str, Lesson]], report: Report) -> frozenset[Path]:
    """A link is the author's decision to publish a file, unless it is part of an exam."""
    links, private = _links(course, lessons), set[Path]()
    banks = os.path.realpath(course.root / FOLDER)
    for top in filter(None, (course.content, theme_folder(course))):
        for folder, files in _folders(top):
            run = _sheets_in(folder, files)
            held = [file for file in _files_of(folder, run) if run.exam or not _is_linked(file, top, course, links)]
            if held:
                what = "this exam, its key and its solutions" if run.exam else "the keys, solutions and sheets here"
                unless = "" if run.exam else ", unless a lesson links to them"
                cause = f"{what} are left off the site{unless}; move them out of {top.name}/"
                report.warn(place_of(folder, course), cause, "not-published")
            for file in files:
                if file.suffix.lower() in (".yml", ".yaml") and Path(os.path.realpath(file)).is_relative_to(banks):
                    report.warn(place_of(file, course), "this is a bank, so it is left off the site", "not-published")
                    held.append(file)
            private.update(held)
    return frozenset(private)


def _folders(top: Path) -> Iterator[tuple[Path, list[Path]]]:
    for folder, folders, names in os.walk(top):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        yield Path(folder), [Path(folder, name) for name in names]


def _sheets_in(folder: Path, files: list[Path]) -> Run:
    """A copied folder may lack the hidden manifest, so a run is also recognised by its key."""
    run = read_runs(folder).get(SHEETS, Run())
    keys = [file for file in files if file.suffix.lower() == ".csv" and _is_key(file)]
    found = [*keys, *(file for file in files if keys and _RUN_FILE.fullmatch(file.name))]
    return replace(run, files={file.name: "" for file in found} | dict(run.files))


def _is_key(file: Path) -> bool:
    if not file.is_file():
        return False
    with file.open("rb") as stream:
        return bool(_KEY_HEADER.match(decode(stream.read(200))))


def _files_of(folder: Path, run: Run) -> Iterable[Path]:
    names = {*run.files, *added_entries(folder, run)} - set(run.public) if run.files else set()
    found = (file for name in names for file in (folder / name, *(folder / name).rglob("*")))
    return [file for file in found if file.is_file() and file.suffix != ".md"]


def _links(course: Course, lessons: Mapping[str, Mapping[str, Lesson]]) -> str:
    """All text in which a link may stand. Links in raw HTML are only in the Markdown."""
    every = [lesson for own in lessons.values() for lesson in own.values()]
    addresses = [address for lesson in every for address, _ in lesson.links]
    menus = [str(course.mkdocs.get("nav")), *(link.href for link in course.footer_links)]
    return unquote("\n".join([*addresses, *menus, *(lesson.markdown for lesson in every)]))


def _is_linked(file: Path, top: Path, course: Course, links: str) -> bool:
    parts = file.relative_to(top).parts
    name = "/".join(parts[1:] if parts[0] in course.languages else parts)
    return bool(re.search(rf"(?:^|[\s(\"'=<]|\./){re.escape(name)}", links))
