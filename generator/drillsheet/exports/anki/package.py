"""An Anki package: a deck for each topic, and a card for each variant with its solution on the back."""

import hashlib
import json
import os
import sqlite3
from collections.abc import Callable, Iterable
from contextlib import closing
from itertools import count
from pathlib import Path
from typing import assert_never

import genanki
from msgspec import Struct

from drillsheet.answers import kinds
from drillsheet.answers.choice import VaryingSelect
from drillsheet.answers.field import PartVariant
from drillsheet.diagnostics import InputError
from drillsheet.document.compose import aside, bold
from drillsheet.document.nodes import Document, Items, paragraph
from drillsheet.exports import wording
from drillsheet.exports.archive import zipped
from drillsheet.exports.batches import Batch, written_variants
from drillsheet.exports.export import Chapter, Export, Target
from drillsheet.exports.markup import Markup
from drillsheet.exports.media import Media, Picture
from drillsheet.losses import Loss, Losses
from drillsheet.questions.view import Instance
from drillsheet.resources import TEMPLATES

# Anki updates a note only if its type has the same fields, so rename the type when the fields change.
NOTE_TYPE = "drillsheet 1"
FIELDS = ("Id", "Question", "Hint", "Solution")


class _Card(Struct, frozen=True):
    """`place` counts the cards of its question from 1. The `pictures` were made from the `files`."""

    place: int
    sides: list[str]
    pictures: list[Picture]
    files: list[Path]


def write(export: Export, losses: Losses, advance: Callable[[], None]) -> bytes:
    course, lang, note_type = export.course, export.locale.lang, _note_type()
    decks = {chapter.id: _deck(export, chapter) for chapter in export.chapters}
    pictures: dict[str, bytes] = {}
    sources: set[Path] = set()
    for position, (batch, card) in enumerate(written_variants(_cards, export, losses, advance), 1):
        chapter, entry = batch.chapter, batch.entry
        tags = ["_".join(tag.split()) for tag in (chapter.id, *entry.question.question.tags)]
        fields = [f"{entry.id} {card.place}", *card.sides]
        guid = genanki.guid_for(f"drillsheet {course.id} {entry.id} {lang} {card.place}")
        decks[chapter.id].add_note(genanki.Note(note_type, fields, tags=tags, guid=guid, due=position))
        pictures |= {picture.name: picture.content for picture in card.pictures}
        sources.update(card.files)
    collection = _collection(list(decks.values()), _last_change(export, sources))
    files = [("collection.anki2", collection), ("media", json.dumps(dict(enumerate(pictures))).encode())]
    return zipped([*files, *((str(at), content) for at, content in enumerate(pictures.values()))])


TARGET = Target("Anki", ".apkg", "cards", 1, write)


def _deck(export: Export, chapter: Chapter) -> genanki.Deck:
    # Anki sorts decks by name.
    number = str(chapter.number).zfill(len(str(len(export.course.topics))))
    name = f"{_deck_name(export.title)}::{number} {_deck_name(chapter.title)}"
    return genanki.Deck(_number_for(export.course.id, export.locale.lang, chapter.id), name)


def _cards(export: Export, batch: Batch, losses: Losses) -> list[_Card]:
    entry, media = batch.entry, Media(export)
    losses.note(Loss.UNGRADED, entry.id)
    if entry.question.pool and entry.question.size > 1:
        losses.note(Loss.FIXED_NUMBERS, entry.id)
    if entry.question.draws_options:
        losses.note(Loss.DRAWN, entry.id)
    cards, markup = [], Markup(media, losses, lambda picture: picture.name)
    for place, number in enumerate(batch.numbers, entry.numbers.index(batch.numbers[0]) + 1):
        markup.pictures.clear()
        sides = _sides(entry.title, entry.instance(number), markup)
        cards.append(_Card(place, sides, list(markup.pictures.values()), media.files))
    return cards


def _sides(title: str, instance: Instance, markup: Markup) -> list[str]:
    """The question, the hint and the solution."""
    task = (paragraph(bold(title)) if title else ()) + instance.view.text
    for label, part in wording.labelled(instance):
        task += wording.prompt(label, part) + _field(part.field, instance.of(part))
    hint = markup.with_tex(wording.hints(instance), instance)
    summary = markup.with_tex(paragraph(instance.locale.say("question.hint")), instance, inline=True)
    solution = markup.with_tex(wording.solution(instance), instance)
    return [markup.with_tex(task, instance), hint and f"<summary>{summary}</summary>{hint}", solution]


def _field(field: kinds.Field, variant: PartVariant) -> Document:
    locale = variant.locale

    def listed(instruction: str, texts: Iterable[Document]) -> Document:
        return (*aside(locale.say(instruction)), Items(tuple(texts)))

    if isinstance(field, VaryingSelect):
        field = field.select(variant)
    match field:
        case kinds.TextField():
            return paragraph(field.symbol, " = …") if field.symbol else ()
        case kinds.NumberField():
            return paragraph(field.symbol, " = …", wording.after_blank(field, variant))
        case kinds.FormulaField():
            return aside(*wording.variables(field, locale))
        case kinds.SelectField(mode=mode):
            instruction = field.instruction if mode == "judge" else f"exports.card_{mode}"
            return listed(instruction, (option.text for option in field.shown(variant)))
        case kinds.MatchField():
            items = listed("question.match", (item.text for item in field.shown(variant)))
            return items + listed("exports.card_targets", field.targets)
        case kinds.OrderField():
            return listed("exports.order", field.shown(variant))
        case kinds.YesNoField() | kinds.EssayField():
            return ()
    assert_never(field)


def _note_type() -> genanki.Model:
    front, back, style = (
        (TEMPLATES / "cards" / name).read_text(encoding="utf-8") for name in ("front.html", "back.html", "card.css")
    )
    fields, card = [{"name": name} for name in FIELDS], {"name": "Card", "qfmt": front, "afmt": back}
    return genanki.Model(_number_for(NOTE_TYPE), NOTE_TYPE, fields, [card], style)


def _collection(decks: list[genanki.Deck], changed: int) -> bytes:
    """The database, dated `changed`. genanki's `write_to_file` would date it with the current time."""
    with closing(sqlite3.connect(":memory:")) as database:
        genanki.Package(decks).write_to_db(database.cursor(), changed, count(changed * 1000))
        database.commit()
        return database.serialize()


def _last_change(export: Export, images: Iterable[Path]) -> int:
    """Anki updates a note only from a newer one. The current time would make every export a different file."""
    if given := os.environ.get("SOURCE_DATE_EPOCH"):
        if not (given.isascii() and given.isdigit() and len(given) <= 11):
            raise InputError(f"SOURCE_DATE_EPOCH must be a number of seconds, not '{given[:40]}'")
        return int(given)
    root = export.course.root
    banks = {root / question.place.file for question in export.course.questions.values()}
    files = [*banks, *root.glob("mkdocs.y*ml"), *root.glob("locales/*"), *images]
    return int(max(file.stat().st_mtime for file in files if file.exists()))


def _deck_name(title: str) -> str:
    """Two colons would begin a subdeck."""
    return title.replace("::", "∷").strip(": ")


def _number_for(*names: str) -> int:
    return int.from_bytes(hashlib.sha256("\0".join(names).encode()).digest()[:5]) + 2**40
