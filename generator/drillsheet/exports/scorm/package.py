"""A SCORM 1.2 package: one page with the site's own questions, which reports to the LMS. See scripts/scorm/."""

import re
from collections.abc import Callable, Iterator, Sequence
from hashlib import blake2b
from itertools import count
from pathlib import Path
from urllib.parse import quote

import numpy as np
from lxml import etree
from lxml.builder import ElementMaker

from drillsheet.diagnostics import InputError
from drillsheet.document.direction import direction
from drillsheet.document.html import Addresses
from drillsheet.document.nodes import Image
from drillsheet.exports.archive import zipped
from drillsheet.exports.export import Entry, Export, Target
from drillsheet.exports.media import Media
from drillsheet.losses import Loss, Losses
from drillsheet.questions.text.links import Content
from drillsheet.site.entries import live_question
from drillsheet.site.mkdocs.staging import Staged, assets, theme_stylesheet
from drillsheet.site.pages import course_script
from drillsheet.site.template_context import ASSETS, Page

PACKAGING = "http://www.imsproject.org/xsd/imscp_rootv1p1p2"
ADL = "http://www.adlnet.org/xsd/adlcp_rootv1p2"
START = "index.html"
# Of the 4,096 characters that an LMS keeps for a learner. The rest holds the version.
ROOM_FOR_SCORES = 4000
KEY_LENGTH = 4

_P = ElementMaker(namespace=PACKAGING, nsmap={None: PACKAGING, "adlcp": ADL})
# In markup, and in the JSON that holds hints and solutions.
_LINK_TO_NOWHERE = re.compile(r'<a href=(\\?")\1>')


def write(export: Export, losses: Losses, advance: Callable[[], None]) -> bytes:
    entries = [entry for chapter in export.chapters for entry in chapter.entries]
    keys = _keys(entries)
    if sum(_longest_score(entry, keys[entry.id]) for entry in entries) > ROOM_FOR_SCORES:
        cause = f"an LMS cannot keep the scores of {len(entries)} questions in one package"
        raise InputError(cause, hint="export one --topic at a time")
    media, files = Media(export), dict[str, bytes]()
    page = Page(Content(export.course, export.locale.lang), export.locale, START)

    def image(image: Image) -> str:
        picture = media.image(image)
        files[picture.name] = picture.content
        return picture.name

    def markup(entry: Entry) -> str:
        def link(target: str) -> str:
            if not (address := media.link(target)):
                losses.note(Loss.LINKS, entry.id)
            return address

        advance()
        if entry.question.question.type == "open":
            losses.note(Loss.SELF_MARKED, entry.id)
        return live_question(
            entry.question, Page(page.content, page.locale, START, 3, elsewhere=Addresses(image, link))
        )

    html = page.render("scorm.html", export=export, markup=markup, keys=keys, direction=direction(page.lang))
    files[START] = _LINK_TO_NOWHERE.sub("<a>", html).encode()
    files |= dict(_assets(export, page))
    return zipped([("imsmanifest.xml", _manifest(export, list(files))), *files.items()])


TARGET = Target("SCORM 1.2", ".zip", "questions", 1, write)


def _keys(entries: Sequence[Entry]) -> dict[str, str]:
    """A short name for each question's score. It follows from the id, so a package that is replaced keeps them."""
    taken: dict[str, str] = {}
    for question_id in sorted(entry.id for entry in entries):
        digits = np.base_repr(int.from_bytes(blake2b(question_id.encode()).digest()), 36).lower()
        taken[next(digits[-length:] for length in count(KEY_LENGTH) if digits[-length:] not in taken)] = question_id
    return {question_id: key for key, question_id in taken.items()}


def _longest_score(entry: Entry, key: str) -> int:
    """In characters, as scorm/scores.ts writes it."""
    parts = len(entry.instance(1).view.parts)
    numbers = (entry.question.size, 1000, 1000, 2**parts - 1)
    return len(key) + 1 + sum(1 + len(np.base_repr(number, 36)) for number in numbers)


def _assets(export: Export, page: Page) -> Iterator[tuple[str, bytes]]:
    own: Staged = {"course.js": course_script(page, export.title), "theme.css": theme_stylesheet()}
    for name, source in sorted((assets() | own).items()):
        yield ASSETS + name, source.read_bytes() if isinstance(source, Path) else source.encode()


def _manifest(export: Export, files: Sequence[str]) -> bytes:
    title = export.chapters[0].title if len(export.chapters) == 1 else export.title
    item = _P.item(_P.title(title[:200]), identifier="item", identifierref="page")
    page = {"identifier": "page", "type": "webcontent", f"{{{ADL}}}scormtype": "sco", "href": START}
    manifest = _P.manifest(
        _P.metadata(_P.schema("ADL SCORM"), _P.schemaversion("1.2")),
        _P.organizations(_P.organization(_P.title(export.title[:200]), item, identifier="course"), default="course"),
        _P.resources(_P.resource(*(_P.file(href=quote(name)) for name in files), page)),
        identifier=f"drillsheet-{export.course.id}-{export.locale.lang}",
    )
    return bytes(etree.tostring(manifest, encoding="UTF-8", xml_declaration=True, pretty_print=True))
