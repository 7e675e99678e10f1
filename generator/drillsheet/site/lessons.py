"""Reads and checks lessons. Their Markdown is left to MkDocs; maths, inserts and links are resolved here."""

import os
import posixpath
import re
from bisect import bisect
from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path
from urllib.parse import urlsplit

from markdown.extensions.toc import slugify
from msgspec import Struct

from drillsheet.bank.course.course import Course
from drillsheet.bank.schema.reader import read_characters
from drillsheet.cache import Cache
from drillsheet.diagnostics import MAX_ERRORS, InputError, Place, Report, did_you_mean, with_report
from drillsheet.document.inserts import Insert, lift
from drillsheet.document.nodes import Math
from drillsheet.document.text import WIDTH
from drillsheet.document.unknown_markup import unknown_markup
from drillsheet.questions.text.calls import InsertCall, read_insert
from drillsheet.questions.text.links import GENERATED_PAGES, Content, split_address

FORMS = ("question", "exercises")

_CODE = (
    r"^[ \t>]*(?P<fence>`{3,}|~{3,})(?s:.*?)(?:^[ \t>]*(?P=fence)|\Z)|(?P<ticks>`+)[^\n]*?(?P=ticks)"
    # The search for a comment's end stops at the next start, or many starts would take quadratic time.
    r"|<!--(?s:(?!<!--).)*?-->"
)
_LINK = re.compile(
    rf"{_CODE}|(?:(?P<image>!\[(?P<alt>[^\[\]]*)\])|\])\((?P<address>[^\s()<>]+)(?P<title>(?: +\"[^\"\n]*\")?)\)"
    r"|^\[(?!\^)[^\]\n]+\]:[ \t]+(?P<defined>[^\s<]+)",
    re.MULTILINE,
)
_SIZED_IMAGE = re.compile(rf"{_CODE}|(?P<image>!\[[^\[\]]*\]\([^()\n]*\)){WIDTH.pattern}", re.MULTILINE)
_HEADING = re.compile(r"^#{1,6}[ \t]++(.*)", re.MULTILINE)
_OWN_ID = re.compile(r"\{:?(?=[^{}\n]*+\})[^{}\n]*#([\w.:-]+)[^{}\n]*\}|\bid=\"([^\"]+)\"")


class Form(Struct, frozen=True):
    """`<< question("id") >>` or `<< exercises("source") >>`."""

    name: str
    argument: str


class Lesson(Struct, frozen=True):
    """In `markdown`, `mark(i)` stands for `inserts[i]`, and a key of `drawings` for an SVG file and its description."""

    name: str
    place: Place
    markdown: str
    inserts: tuple[Math | Form, ...]
    drawings: Mapping[str, tuple[Path, str]]
    links: tuple[tuple[str, Place], ...]

    @property
    def url(self) -> str:
        return self.name.removesuffix(".md") + ".html"

    @property
    def questions(self) -> list[str]:
        return [one.argument for one in self.inserts if isinstance(one, Form) and one.name == "question"]

    @property
    def anchors(self) -> set[str]:
        own = {name for pair in _OWN_ID.findall(self.markdown) for name in pair if name}
        headings = {slugify(heading, "-") for heading in _HEADING.findall(self.markdown) if not _OWN_ID.search(heading)}
        return own | headings | {f"q-{question}" for question in self.questions}


def content_files(content: Content) -> dict[str, Path]:
    """Every file of one language by its name on the site. The language's own files override the shared ones."""
    course, files = content.course, {}
    for base in dict.fromkeys((course.content, course.lessons_dir(content.lang))):
        for folder, folders, names in os.walk(base):
            skipped = course.languages if Path(folder) == course.content else ()
            folders[:] = sorted(name for name in folders if not name.startswith(".") and name not in skipped)
            for file in (Path(folder, name) for name in sorted(names) if not name.startswith(".")):
                files[file.relative_to(base).as_posix()] = file
    return files


def place_of(path: Path, course: Course) -> Place:
    return Place(Path(os.path.relpath(path, course.root)).as_posix())


def read_lessons(content: Content, report: Report, cache: Cache) -> dict[str, Lesson]:
    lessons = {}
    for name, file in content_files(content).items():
        place = place_of(file, content.course)
        with report.catching(place):
            _check_file(name, file)
            if name.endswith(".md") and (text := read_characters(file, place.file, report)) is not None:
                _check_name_is_free(name, content)
                read = partial(with_report, _read, name, place, text, content)
                [lessons[name]] = report.merge([cache.get((content.lang, name), text, read)])
    _check_anchors(content, lessons, report)
    return lessons


def _check_anchors(content: Content, lessons: Mapping[str, Lesson], report: Report) -> None:
    """Warns of links to an anchor that a lesson lacks. They come from lessons, the footer and `lesson:` keys."""
    links = [link for lesson in lessons.values() for link in lesson.links]
    for question in content.course.questions.values():
        if question.lesson:
            with report.catching(question.lesson.place, question.id):
                links.append((content.link(question.lesson.text), question.lesson.place))
    for link in content.course.footer_links:
        with report.catching(link.place):
            links.append((content.link(link.href), link.place))
    anchors = {lesson.url: lesson.anchors for lesson in lessons.values()}
    for address, place in links:
        url = urlsplit(address)
        if url.fragment and not url.netloc and url.path in anchors and url.fragment not in anchors[url.path]:
            hint = did_you_mean(url.fragment, anchors[url.path]) or f"end a heading with {{#{url.fragment}}}"
            report.warn(place, f"{content.lang}/{url.path} has no anchor '#{url.fragment}'; {hint}", "missing-anchor")


def warn_of_untranslated(lessons: Mapping[str, Mapping[str, Lesson]], report: Report) -> None:
    for lesson in (lesson for own in lessons.values() for lesson in own.values()):
        for lang, others in lessons.items():
            if lesson.name not in others:
                cause = f"there is no lesson {lang}/{lesson.name}; its link leads to the start page"
                report.warn(lesson.place, cause, "untranslated-lesson")


def _check_file(name: str, file: Path) -> None:
    if re.search("[\ud800-\udfff]", name):
        raise InputError("the file's name is not UTF-8, so it cannot have a URL", hint="rename it")
    if not file.is_file():
        raise InputError("this is not a file, or a symbolic link that leads to none", hint="remove it")
    if name in ("assets", "data", "search", "practice"):
        raise InputError(f"the site has a folder '{name}' of its own", hint="rename this file")


def _check_name_is_free(name: str, content: Content) -> None:
    taken = {*GENERATED_PAGES, *(f"practice/{topic.id}" for topic in content.course.topics)} - {"index"}
    if name.removesuffix(".md") in taken:
        raise InputError(f"the site has a page '{name}' of its own", hint="rename this file")


def _read(name: str, place: Place, source: str, content: Content, report: Report) -> Lesson:
    folder = posixpath.dirname(name)
    drawings: dict[str, tuple[Path, str]] = {}
    links: list[tuple[str, Place]] = []
    line_ends = [found.start() for found in re.finditer("\n", source)]

    def relink(found: re.Match[str]) -> str:
        group = "address" if found["address"] else "defined"
        if not (address := found[group]):
            return found[0]
        here = place.below(bisect(line_ends, found.start(group)))
        with report.catching(here):
            if found["image"] and split_address(address).netloc:
                raise InputError("an image from another site would be an outside request", hint="put it in content/")
            if found["image"] and not urlsplit(address).scheme and _is_drawing(file := content.image(address, folder)):
                drawings[key := f"<!--drawing {len(drawings)}-->"] = file, found["alt"]
                return key + "\n" * found[0].count("\n")
            target = content.link(address, folder)
            links.append((name.removesuffix(".md") + ".html" + target if target.startswith("#") else target, here))
            address = _relative_to(target, folder, address)
        return found[0][: found.start(group) - found.start()] + address + found[0][found.end(group) - found.start() :]

    for markup, line, hint in unknown_markup(source, is_lesson=True):
        report.warn(place.below(line), f"'{markup}' is not typeset; {hint}", "unknown-markup")
    markdown, inserts = _lift_all(_LINK.sub(relink, _SIZED_IMAGE.sub(_with_style, source)), place, report)
    return Lesson(name, place, markdown, tuple(_forms(inserts, place, content, report)), drawings, tuple(links))


def _with_style(found: re.Match[str]) -> str:
    """MkDocs would pass {width=5cm} on as an attribute, which a browser reads as 5 pixels."""
    *_, number, unit = found.groups()
    if not found["image"]:
        return found[0]
    return f'{found["image"]}{{style="width:{number.replace(",", ".")}{unit or "px"}"}}'


def _is_drawing(file: Path) -> bool:
    """Whether it is an SVG marked to be inlined, so that it takes the page's colours."""
    return file.suffix == ".svg" and bool(re.search(rb'<svg[^>]*class="[^"]*\bds-drawing\b', file.read_bytes()))


def _relative_to(target: str, folder: str, written: str) -> str:
    url = urlsplit(target)
    if url.scheme or url.netloc or not url.path or url.path.startswith("/"):
        return written
    return "../" * len(Path(folder).parts) + target.replace(" ", "%20")


def _lift_all(source: str, place: Place, report: Report) -> tuple[str, list[Insert]]:
    """After an error, blanks that paragraph and tries again, so that one run finds all errors."""
    lines = source.split("\n")
    for _ in range(MAX_ERRORS):
        try:
            return lift("\n".join(lines), lambda _: ())
        except InputError as error:
            report.diagnostics.append(error.at(place))
            start = end = min(error.line, len(lines) - 1)
            while start > 0 and lines[start - 1].strip():
                start -= 1
            while end < len(lines) and lines[end].strip():
                end += 1
            if start == end:
                break
            lines[start:end] = [""] * (end - start)
    return "", []


def _forms(inserts: list[Insert], place: Place, content: Content, report: Report) -> Iterator[Math | Form]:
    for insert in inserts:
        if isinstance(insert.content, Math):
            yield insert.content
            continue
        with report.catching(place.below(insert.line)):
            yield _form(insert.source, content)


def _form(source: str, content: Content) -> Form:
    match read_insert(source[2:-2].strip()):
        case InsertCall(function, (str(argument),), options) if function in FORMS and not options:
            if function == "question":
                content.public_question(argument)
            return Form(function, argument)
        case InsertCall(function) if function not in FORMS and (hint := did_you_mean(function, FORMS)):
            raise InputError(f"unknown form '{function}'", hint=hint)
    raise InputError(f"{source} cannot be used in a lesson", hint='a lesson takes << question("id") >>')
