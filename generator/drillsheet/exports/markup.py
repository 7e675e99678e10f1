"""Documents as HTML for a page that is not ours: with TeX for Moodle and Anki, with MathML for QTI."""

import re
from collections.abc import Callable
from functools import lru_cache
from html import escape
from typing import TypeVar

from drillsheet.document import nodes
from drillsheet.document.breaks import Row, pieces, sides
from drillsheet.document.html import PHONE_WIDTH, Addresses, Writer
from drillsheet.document.maths import FIRST_MARK, MARK
from drillsheet.document.nodes import Constant, Document, Inline, Inlines, Slot
from drillsheet.document.slots import slot_mathml
from drillsheet.exports.media import Media, Picture
from drillsheet.exports.tex import to_tex, value_tex
from drillsheet.losses import Loss, Losses
from drillsheet.questions.view import Instance

# Moodle or Anki would read these as the start of markup: \( and $$, a gap or a filter, [sound:…], a file's address.
_HOST_MARKUP = re.compile(r"[\\$[{]|@(?=@)")
_AS_ENTITIES = str.maketrans({sign: f"&#{ord(sign)};" for sign in "{[@"})
_PICTURE_STYLE = "max-width:100%;height:auto;background:#fff"
_FIXED = (str, nodes.Paragraph, nodes.Emphasis, nodes.Math, nodes.Element, Constant)
_RULE = "1px solid #888"

Slots = list[Slot | Constant]
F = TypeVar("F", nodes.Math, nodes.Step)


class Markup:
    """For one export. `address` says how the page refers to a picture, and `attach` to a data file if it can.

    `finish` adapts HTML with TeX to its host.
    """

    def __init__(
        self,
        media: Media,
        losses: Losses,
        address: Callable[[Picture], str],
        finish: Callable[[str], str] = str,
        attach: Callable[[Picture], str] | None = None,
    ) -> None:
        self._media, self._losses, self._address = media, losses, address
        self._finish, self._attach = finish, attach
        self.pictures: dict[str, Picture] = {}
        self._fixed: dict[tuple[Document, str], str] = {}

    def with_tex(self, document: Document, instance: Instance, inline: bool = False) -> str:
        def write() -> str:
            writer = _TexWriter(instance.filling, True, self._addresses(instance))
            return self._finish(writer.tight(document) if inline else writer.blocks(document))

        return self.once(document, "inline" if inline else "blocks", write)

    def once(self, document: Document, form: str, write: Callable[[], str]) -> str:
        """A text without values, pictures and links is written once for all variants."""
        if (text := self._fixed.get((document, form))) is None:
            text = write()
            if all(isinstance(node, _FIXED) for node in nodes.walk(document)):
                self._fixed[document, form] = text
        return text

    def with_mathml(self, document: Document, instance: Instance, inline: bool = False) -> str:
        writer = _MathmlWriter(instance.filling, True, self._addresses(instance))
        return writer.tight(document) if inline else writer.blocks(document)

    def _addresses(self, instance: Instance) -> Addresses:
        def keep(picture: Picture) -> str:
            self.pictures[picture.name] = picture
            return self._address(picture)

        def link(target: str) -> str:
            if not (address := self._media.link(target)):
                self._losses.note(Loss.LINKS, instance.view.id)
            return address

        def data_file(name: str, text: str) -> str:
            if self._attach is None:
                self._losses.note(Loss.DATA_FILES, instance.view.id)
                return ""
            file = self._media.data_file(name, text)
            self.pictures[file.name] = file
            return self._attach(file)

        return Addresses(
            lambda image: keep(self._media.image(image)), link, lambda svg: keep(self._media.figure(svg)), data_file
        )


class _MathmlWriter(Writer):
    def inline(self, inline: Inline) -> str:
        if isinstance(inline, nodes.Link) and not self.addresses.link(inline.target):
            return self.inlines(inline.children)
        return super().inline(inline)


class _TexWriter(Writer):
    def block(self, block: nodes.Block) -> str:
        html = super().block(block)
        return _shielded(html) if isinstance(block, nodes.CodeBlock) else html

    def inlines(self, inlines: Inlines) -> str:
        return "".join([_words(one) if isinstance(one, str) else self.inline(one) for one in inlines])

    def inline(self, inline: Inline) -> str:
        match inline:
            case nodes.Math():
                return self._formula(inline, _in_line)
            case nodes.Emphasis():
                return super().inline(inline)
            case nodes.Link():
                address, text = escape(self.addresses.link(inline.target)), self.inlines(inline.children)
                return f'<a href="{address.translate(_AS_ENTITIES)}">{text}</a>' if address else text
            case nodes.Image():
                return _picture(super().inline(inline))
        return _shielded(super().inline(inline))

    def figure(self, figure: nodes.Figure) -> str:
        return _picture(super().figure(figure))

    def display(self, formula: nodes.Math) -> str:
        tex = self._formula(formula, _on_its_own)
        return f'<div style="margin:0.6em 0;text-align:center;overflow:auto hidden">{tex}</div>'

    def step(self, step: nodes.Step) -> str:
        tex = self._formula(step, _as_step)
        return f'<div style="margin:0.4em 0 0.4em 1em;overflow:auto hidden">{tex}</div>'

    def table(self, table: nodes.Table, names: list[str] | None = None) -> str:
        content = super().table(table).removeprefix("<table>")
        content = content.replace("<thead>", f'<thead style="border-bottom:{_RULE}">', 1)
        style = f"border-collapse:collapse;border-top:{_RULE};border-bottom:{_RULE}"
        return f'<div style="margin:0.8em 0;overflow-x:auto"><table style="{style}">{content}</div>'

    def _formula(self, node: F, convert: Callable[[F, Slots], str]) -> str:
        tex, slots = _template(node, convert)
        if not slots:
            return tex
        return MARK.sub(lambda mark: value_tex(slot_mathml(slots[ord(mark[0]) - FIRST_MARK], self.filling)), tex)


@lru_cache(maxsize=4096)
def _template(node: F, convert: Callable[[F, Slots], str]) -> tuple[str, Slots]:
    """A formula is converted once for all variants, with a mark in place of each slot."""
    slots: Slots = []
    return convert(node, slots), slots


def _on_its_own(formula: nodes.Math, slots: Slots) -> str:
    return _displayed(formula.children, slots)


def _as_step(step: nodes.Step, slots: Slots) -> str:
    return "".join(_displayed(side, slots) for side in sides(step))


def _in_line(formula: nodes.Math, slots: Slots) -> str:
    """MathJax does not break lines, so a long formula is handed to it in pieces."""
    return "<wbr/>".join(rf"\({to_tex(row, slots)}\)" for row in pieces(formula.children, PHONE_WIDTH * 1.5))


def _displayed(row: Row, slots: Slots) -> str:
    """A line breaks before a box rather than inside it, and the padding keeps fractions in two lines apart."""

    def box(html: str, style: str = "") -> str:
        return f'<span style="display:inline-block{style}">{html}</span>'

    rows = pieces(row, PHONE_WIDTH)
    html = "".join(box(rf"\(\displaystyle {to_tex(piece, slots)}\)", ";padding:0.25em 0") for piece in rows)
    return box(html) if len(rows) > 1 else html


@lru_cache(maxsize=4096)
def _words(text: str) -> str:
    return _shielded(escape(text, quote=False))


def _shielded(html: str) -> str:
    """Wraps each such character in a <span>, so that neither a filter nor MathJax reads it as markup."""
    return _HOST_MARKUP.sub(r"<span>\g<0></span>", html)


def _picture(html: str) -> str:
    if "<img" not in html:
        return _shielded(html)
    start, _, description = html.partition(' alt="')
    description, _, after = description.partition('"/>')
    description, _, own = description.partition('" style="')
    style = ";".join(filter(None, (_PICTURE_STYLE, own)))
    return f'{start} style="{style}" alt="{description.translate(_AS_ENTITIES)}"/>{after}'
