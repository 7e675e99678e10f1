"""The `page` object that every template gets."""

import json
import posixpath
from collections.abc import Callable, Hashable, Sequence, Sized
from functools import cached_property
from typing import Any

from markupsafe import Markup
from msgspec import Struct, field
from msgspec.structs import replace

from drillsheet.answers.field import PartVariant
from drillsheet.answers.kinds import Field
from drillsheet.assessment.points import points_words
from drillsheet.bank.course.locales import Locale
from drillsheet.cache import Cache
from drillsheet.document.html import Addresses, to_html
from drillsheet.document.nodes import Document, Filling, Inlines, Math, Slot, paragraph, walk
from drillsheet.document.plain import to_plain
from drillsheet.document.slots import slot_text
from drillsheet.questions.prepared import Prepared
from drillsheet.questions.text.links import Content
from drillsheet.questions.view import letter
from drillsheet.site.fields import on_site
from drillsheet.site.templates import templates
from drillsheet.values.formatting import unit_text
from drillsheet.values.units import Unit

Json = dict[str, Any]

ASSETS = "assets/drillsheet/"
ICON = f"{ASSETS}icon.svg"
# Placeholders for a page's name and root in cached markup. Unicode reserves U+FDD0 for a program's internal use.
_ANYWHERE = "\ufdd0"
_ANY_ROOT = "\ufdd0root\ufdd0/"
_NOTHING = Markup()
_JSON = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), allow_nan=False, check_circular=False)


def script_json(value: object) -> str:
    """JSON that is safe inside a script element, whatever its texts hold."""
    text = _JSON.encode(value)
    return text.replace("<!", "\\u003c!").replace("</", "<\\/").replace("<s", "\\u003cs").replace("<S", "\\u003cS")


class Page(Struct, frozen=True, dict=True):
    """`name` is the page's path from the language's folder. Its questions get headings of the level `heading`."""

    content: Content
    locale: Locale
    name: str
    heading: int = 2
    filling: Filling | None = None
    cache: Cache = field(default_factory=Cache)
    elsewhere: Addresses | None = None  # for a page that is not part of the site

    letter = staticmethod(letter)

    @property
    def lang(self) -> str:
        return self.locale.lang

    @cached_property
    def root(self) -> str:
        """The relative path from this page up to the language's folder."""
        return _ANY_ROOT if self.name == _ANYWHERE else "../" * self.name.count("/")

    def once(self, question: Prepared, write: Callable[[Prepared, "Page"], str], *depends_on: Hashable) -> str:
        """The result of `write` for a question. It is cached for all pages of this language."""
        cache = self.cache.part(question.id, (id(question), question))
        text = cache.get((write, depends_on), None, lambda: str(write(question, self._anywhere)))
        return text.replace(_ANY_ROOT, self.root)

    def showing(self, filling: Filling) -> "Page":
        return self if filling is self._filling else replace(self, filling=filling)

    def render(self, template: str, **values: Any) -> str:
        return templates().get_template(template).render(page=self, say=self.say, **values)

    def say(self, key: str, **values: object) -> str:
        return self.locale.say(key, **values)

    def words(self, *areas: str) -> Markup:
        """These areas of the locale, for a `<script type="application/json" data-words>`."""
        return self.json({key: word for key, word in self.locale.words.items() if key.partition(".")[0] in areas})

    def points(self, points: float) -> str:
        return points_words(points, self.locale)

    def html(self, document: Document) -> Markup:
        return Markup(to_html(document, self._filling, addresses=self._addresses) if document else "")

    def inline(self, document: Document) -> Markup:
        return Markup(to_html(document, self._filling, inline=True, addresses=self._addresses) if document else "")

    def answer_field(self, answer: Field, variant: PartVariant) -> Markup:
        return on_site(answer, variant, self)

    def math(self, formula: Math) -> Markup:
        return self.html((formula,)) if formula.display else self.inline(paragraph(formula))

    def line(self, inlines: Inlines) -> Markup:
        return self.inline(paragraph(*inlines))

    def value(self, name: str) -> Markup:
        return self.line((Slot(name),))

    def typed(self, name: str) -> str:
        """A value as it would be typed into a field, without its unit."""
        return slot_text(Slot(name, bare=True), self._filling)

    def plain(self, document: Document) -> str:
        return to_plain(document, self._filling)

    def has_math(self, document: Document) -> bool:
        return Math in map(type, walk(document))

    def spoken(self, document: Document) -> Markup:
        """The attribute that names a control, which does not take its name from MathML in its label."""
        return Markup(' aria-label="{}"').format(self.plain(document)) if self.has_math(document) else _NOTHING

    def unit(self, unit: Unit) -> str:
        return unit_text(unit, self.locale.style)

    def json(self, value: object) -> Markup:
        return Markup(script_json(value))

    def rows(self, arrangement: Sequence[int], options: Sized) -> list[int]:
        """The indexes of the options that this variant shows, followed by those that it leaves out."""
        return [*arrangement, *(index for index in range(len(options)) if index not in arrangement)]

    def needs_listing(self, targets: Sequence[Document]) -> bool:
        """Whether the targets need a list of their own, since a drop-down menu shows only short plain text."""
        plain = all(len(list(walk(target))) == 2 and len(self.plain(target)) <= 30 for target in targets)
        return not plain or any(map(self.has_math, targets))

    @cached_property
    def _anywhere(self) -> "Page":
        return replace(self, name=_ANYWHERE, filling=None)

    @cached_property
    def _filling(self) -> Filling:
        return self.filling or self.locale.without_values

    @cached_property
    def _addresses(self) -> Addresses:
        return self.elsewhere or Addresses(
            image=lambda image: self.root + self.content.name_on_site(image.file),
            link=self._link,
        )

    def _link(self, target: str) -> str:
        address = self.content.link(target)
        is_absolute = ":" in address.partition("/")[0].partition("?")[0] or address.startswith(("#", "/"))
        return address if is_absolute else posixpath.join(self.root, address)
