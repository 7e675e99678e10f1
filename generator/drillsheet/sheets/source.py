"""Typst calls from Python values. The layout itself is in site_templates/print."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeAlias

from drillsheet.document.nodes import Block, Document, Filling, Image, Inline, Paragraph, Slot, ValueTable, When, walk
from drillsheet.document.plot import Plot
from drillsheet.document.typst import to_typst
from drillsheet.document.typst_maths import string


@dataclass(frozen=True, slots=True)
class Code:
    """Typst code that we wrote. Any `str` is a user's text, and becomes a string."""

    source: str


Argument: TypeAlias = "Code | str | bool | float | list[Argument] | dict[str, Argument] | None"
"""A dictionary's keys are names in a template."""


def call(function: str, *arguments: Argument, **named: Argument) -> Code:
    listed = [*map(_source, arguments), *(f"{name}:{_source(value)}" for name, value in named.items())]
    return Code(f"{function}({','.join(listed)})")


def _source(value: Argument) -> str:
    if isinstance(value, Code):
        return value.source
    if isinstance(value, str):
        return string(value)
    if isinstance(value, list):
        return f"({''.join([f'{_source(item)},' for item in value])})"
    if isinstance(value, dict):
        return f"({','.join([f'{name}:{_source(item)}' for name, item in value.items()])})"
    return repr(value).lower()


@dataclass(frozen=True, slots=True)
class Setter:
    """Sets documents with one variant's values. An empty one gives `none`.

    Most of a class's text holds no value. The setters of one run share `fixed`, which has the code for each such
    block by its identity, or None for one that varies. It keeps the block, so that the identity stays unique.
    """

    filling: Filling
    image: Callable[[Image], str]
    fixed: dict[tuple[int, bool], tuple[Block, Code | None]] = field(default_factory=dict)

    def showing(self, filling: Filling) -> "Setter":
        return Setter(filling, self.image, self.fixed)

    def __call__(self, document: Document) -> Code | None:
        if not document:
            return None
        if len(document) == 1:
            return self._block(document[0], inline=True)
        return Code("+".join(self._block(block, inline=False).source for block in document))

    def line(self, *inlines: Inline) -> Code | None:
        return self._set(Paragraph(inlines), inline=True) if inlines else None

    def _block(self, block: Block, inline: bool) -> Code:
        if (key := (id(block), inline)) not in self.fixed:
            varies = any(isinstance(node, Slot | ValueTable | When | Plot) for node in walk((block,)))
            self.fixed[key] = (block, None if varies else self._set(block, inline))
        return self.fixed[key][1] or self._set(block, inline)

    def _set(self, block: Block, inline: bool) -> Code:
        return Code(f"markup({string(to_typst((block,), self.filling, inline, self.image))})")
