"""Gives Material's search only a page's text. Its parser is slow on forms and maths, and misreads nested tags."""

import re
from typing import Any

from jinja2 import Environment
from lxml import etree
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority
from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page

from drillsheet.parallel import parallel_map
from drillsheet.site.mkdocs.search_maths import linearise
from drillsheet.site.mkdocs.search_ranking import Exercise, Term, landmarks

SECONDS_PER_CHARACTER = 2e-8
# A question's data and buttons are more than half of its markup, so they are removed before parsing.
_BULK = re.compile(r"<(script\b|footer(?= data-search-exclude>))[^<]*+(?:<(?!/\1>)[^<]*+)*+</\1>")
_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
# Search shows these in its results. A section ends with its heading's parent.
_KEPT = {*_HEADINGS, "section", "p", "code", "pre", "li", "ol", "ul", "sub", "sup"}
# An excerpt is made of whole paragraphs, so each of these becomes one unless it holds others.
_LINES = ("div", "tr", "dt", "dd", "figcaption", "summary")
_UNSEARCHED = etree.XPath("//@data-search-exclude/.. | //a[@class='headerlink'] | //div[@class='linenodiv']")
# Asked of each form in turn, because "//form//" takes quadratic time.
_FIELDS = etree.XPath(
    "descendant::*/@hidden/.. | descendant::div[@class='ds-answer' or @class='ds-givens' or @class='ds-results']"
)


def parsed(content: str) -> etree._Element:
    return etree.HTML(f"<body>{_BULK.sub('', content)}</body>", etree.HTMLParser(huge_tree=True)).find("body")


def searchable(root: etree._Element) -> str:
    """Reduces a parsed page to its text."""
    for element in (*_UNSEARCHED(root), *(field for form in root.iter("form") for field in _FIELDS(form))):
        # An excluded heading stays, because Material then excludes its whole section.
        if element.tag not in _HEADINGS:
            element.tag = "object"
    etree.strip_elements(root, "object", "style", "svg", with_tail=False)
    linearise(root)
    _make_paragraphs(root)
    for heading in root.iter(*_HEADINGS):
        if (parent := heading.getparent()) is not root and parent.tag not in _KEPT:
            parent.tag = "section"
            parent.attrib.clear()
    etree.strip_tags(root, *({element.tag for element in root.iterdescendants()} - _KEPT))
    text: str = etree.tostring(root, method="html", encoding="unicode")
    return text.removeprefix("<body>").removesuffix("</body>")


def _make_paragraphs(root: etree._Element) -> None:
    for cell in root.iter("td", "th"):
        cell.tail = "" if cell.getnext() is None else " · "
    holds_a_block = {root}
    for block in root.iter(*_LINES, *_HEADINGS, "p", "pre", "ol", "ul"):
        outer = block.getparent()
        while outer is not None and outer not in holds_a_block:
            holds_a_block.add(outer)
            outer = outer.getparent()
    for line in [line for line in root.iter(*_LINES) if line not in holds_a_block]:
        if "".join(map(str, line.itertext())).strip():
            line.tag = "p"
            line.attrib.clear()


def _is_excluded(page: Page) -> bool:
    return bool((page.meta.get("search") or {}).get("exclude"))


def _read(page: tuple[str, str]) -> tuple[list[Term | Exercise], str]:
    url, content = page
    root = parsed(content)
    return list(landmarks(root, url)), searchable(root)


class PlainTextSearch(BasePlugin):  # type: ignore[type-arg]
    """Swaps a page's content for its text just before the search plugin reads it, and back just after."""

    def __init__(self) -> None:
        # By the page's address. When a later build skips a page, its landmarks are kept.
        self.landmarks: dict[str, list[Term | Exercise]] = {}
        self.texts: dict[str, str] = {}

    # By now MkDocs has rendered the Markdown of all pages.
    @event_priority(-100)
    def on_env(self, env: Environment, /, *, files: Files, **_: Any) -> None:
        pages = [file.page for file in files.documentation_pages() if file.page and file.page.content is not None]
        self.landmarks |= {page.url: [] for page in pages}
        searched = [(page.url, page.content) for page in pages if page.content and not _is_excluded(page)]
        mean_length = sum(len(content) for _, content in searched) / max(1, len(searched))
        with parallel_map(_read, searched, SECONDS_PER_CHARACTER * mean_length) as results:
            for (url, _content), (found, text) in zip(searched, results, strict=True):
                self.landmarks[url], self.texts[url] = found, text

    @event_priority(50)
    def _swap(self, context: Any, /, *, page: Page, **_: Any) -> None:
        self.content, page.content = page.content, self.texts.pop(page.url, page.content)

    @event_priority(-50)
    def _restore(self, context: Any, /, *, page: Page, **_: Any) -> None:
        page.content = self.content

    on_page_context = CombinedEvent(_swap, _restore)
