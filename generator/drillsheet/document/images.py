"""Images that follow the variant. Twin: images.ts."""

from collections.abc import Iterable
from html import escape

from drillsheet.document.nodes import Filling, Image, Slot
from drillsheet.document.slots import slot_text


def chosen(image: Image, filling: Filling) -> Image | None:
    """This variant's image. None for an example that names a case of its own."""
    if image.picked_by is None:
        return image
    return dict(image.cases).get(slot_text(image.picked_by, filling))


def filled_svg(image: Image, filling: Filling) -> str:
    return "".join(one if isinstance(one, str) else escape(slot_text(one, filling), quote=False) for one in image.svg)


def description(image: Image, filling: Filling) -> str:
    pieces: Iterable[str | Slot] = image.spoken or (image.description,)
    return "".join(one if isinstance(one, str) else slot_text(one, filling) for one in pieces)
