"""Moodle XML: a category for each question that has variants, so that a quiz can draw one at random."""

from collections.abc import Callable, Iterator
from typing import TypeAlias

from lxml import etree
from lxml.builder import E

from drillsheet.answers.field import PartVariant
from drillsheet.answers.kinds import ChoiceField, OrderField, SelectField
from drillsheet.answers.select import Option, shares_of
from drillsheet.document.compose import aside, bold
from drillsheet.document.nodes import Document, paragraph
from drillsheet.exports import wording
from drillsheet.exports.autogradable import autogradable_parts, note_common_losses
from drillsheet.exports.batches import Batch, written_variants
from drillsheet.exports.export import Chapter, Entry, Export, Target
from drillsheet.exports.markup import Markup
from drillsheet.exports.media import Media, Picture
from drillsheet.exports.moodle import emoticons
from drillsheet.exports.moodle.cloze import Cloze
from drillsheet.exports.moodle.credits import fits_check_boxes, with_carried_credits
from drillsheet.exports.saving import XML_START, with_checksum
from drillsheet.losses import Loss, Losses
from drillsheet.questions.view import Instance, Part

LONGEST_NAME = 150
LONGEST_TAG = 50

# Moodle strips from a name whatever looks like a tag.
_IN_NAME = str.maketrans("<>", "＜＞")

Element: TypeAlias = etree._Element


def write(export: Export, losses: Losses, advance: Callable[[], None]) -> bytes:
    pieces, current = [XML_START], None
    for batch, question in written_variants(_questions, export, losses, advance):
        path = [export.title, batch.chapter.title]
        if _has_variants(batch.entry):
            path.append(_title(batch.entry))
        if path != current:
            pieces.append(_xml(_category(current := path)))
        pieces.append(question)
    return with_checksum(b"".join([*pieces, b"</quiz>\n"]))


TARGET = Target("Moodle", ".xml", "questions", 10, write)


def _questions(export: Export, batch: Batch, losses: Losses) -> list[bytes]:
    markup = Markup(Media(export), losses, _address, emoticons.in_html, attach=_address)
    instances = (with_carried_credits(batch.entry.instance(number), losses) for number in batch.numbers)
    writers = (_Writer(instance, markup, losses, export.exam) for instance in instances)
    return [_xml(writer.question(batch.chapter, batch.entry)) for writer in writers]


def _text(text: str) -> Element:
    """Outside CDATA, Moodle's importer drops a space before an entity or a non-ASCII letter."""
    return E.text(etree.CDATA(text))


def _xml(element: Element) -> bytes:
    return bytes(etree.tostring(element, encoding="utf-8", pretty_print=True))


class _Writer:
    """Writes one variant."""

    def __init__(self, instance: Instance, markup: Markup, losses: Losses, exam: bool) -> None:
        self._instance, self._markup, self._losses, self._exam = instance, markup, losses, exam

    def question(self, chapter: Chapter, entry: Entry) -> Element:
        instance, say = self._instance, self._instance.locale.say
        if instance.number == entry.numbers[0]:
            note_common_losses(entry, instance, self._losses)
        task = (paragraph(bold(entry.title)) if entry.title else ()) + instance.view.text
        match autogradable_parts(instance):
            case []:
                kind, body = "essay", self._essay(task)
            case [Part(field=SelectField() as field) as part] if _fits_multichoice(field, instance.of(part)):
                kind, body = "multichoice", self._multichoice(task, field, field.shown(instance.of(part)))
            case _:
                kind, body = "cloze", self._cloze(task)
        variant = say("question.variant", number=instance.number)
        name = f"{_title(entry)}, {variant}" if _has_variants(entry) else _title(entry)
        level = say("question.level", level=entry.question.level)
        tags = dict.fromkeys((chapter.id, level, *entry.question.question.tags))
        return E.question(
            E.name(_text(name.translate(_IN_NAME))),
            *body,
            self._rich("generalfeedback", wording.solution(instance)),
            # What a second try costs. Moodle would take a third.
            E.penalty("1" if self._exam else "0"),
            E.idnumber(f"{entry.id}:{instance.locale.lang}:{instance.number}"),
            *self._hints(kind),
            E.tags(*(E.tag(_text(tag.translate(_IN_NAME)[:LONGEST_TAG])) for tag in tags)),
            type=kind,
        )

    def _essay(self, task: Document) -> Iterator[Element]:
        yield self._rich("questiontext", task + wording.free_answer(self._instance))
        yield E.defaultgrade(f"{self._instance.view.points:.7g}")
        yield from (E.responseformat("editor"), E.responsefieldlines("10"))
        yield self._rich("graderinfo", wording.solution(self._instance))

    def _multichoice(self, task: Document, field: SelectField, options: list[Option]) -> Iterator[Element]:
        yield self._rich("questiontext", task + aside(self._instance.locale.say(field.instruction)))
        yield E.defaultgrade(f"{self._instance.view.points:.7g}")
        yield E.single(str(field.mode == "one").lower())
        # Moodle shuffles all options or none.
        yield E.shuffleanswers("false" if any(option.pinned for option in options) else "true")
        yield from (E.answernumbering("none"), E.showstandardinstruction("0"))
        for option, share in zip(options, shares_of(options, field.mode == "one"), strict=True):
            answer = self._rich("answer", option.text, inline=True)
            answer.set("fraction", f"{round(100 * share, 5):.7g}")
            answer.append(self._rich("feedback", option.why, inline=True))
            yield answer

    def _cloze(self, task: Document) -> Iterator[Element]:
        cloze, parts = Cloze(self._instance, self._markup), autogradable_parts(self._instance)
        yield self._field("questiontext", cloze.html(task) + cloze.parts())
        mark = sum(weight * count for weight, count in cloze.weights.values())
        if abs(mark - sum(part.points for part in parts)) > 1e-6:
            self._note(Loss.POINTS)
        for part in parts:
            match part.field:
                case SelectField(mode=mode):
                    self._note(Loss.JUDGED if mode == "judge" else Loss.MANY_OPTIONS)
                case ChoiceField(single=False):
                    self._note(Loss.TICKS_IN_PART)
                case OrderField():
                    self._note(Loss.ORDER)

    def _hints(self, kind: str) -> Iterator[Element]:
        if hints := wording.hints(self._instance):
            if self._exam or kind == "essay":
                self._note(Loss.EXAM_HINTS if self._exam else Loss.ESSAY_HINTS)
            else:
                self._note(Loss.HINTS_ON_RETRY)
                yield self._rich("hint", hints)

    def _note(self, loss: Loss) -> None:
        self._losses.note(loss, self._instance.view.id)

    def _rich(self, tag: str, document: Document, inline: bool = False) -> Element:
        return self._field(tag, self._markup.with_tex(document, self._instance, inline))

    def _field(self, tag: str, html: str) -> Element:
        """An element with this HTML, and with the pictures rendered since the previous one."""
        pictures = self._markup.pictures
        files = [E.file(one.base64, name=one.name, path="/", encoding="base64") for one in pictures.values()]
        pictures.clear()
        return E(tag, _text(html), *files, format="html")


def _fits_multichoice(field: SelectField, variant: PartVariant) -> bool:
    return field.mode == "one" or (field.mode == "many" and fits_check_boxes(field.shown(variant)))


def _has_variants(entry: Entry) -> bool:
    return entry.question.pool is not None or len(entry.numbers) > 1


def _title(entry: Entry) -> str:
    return f"{entry.title[:LONGEST_NAME].strip()} ({entry.id})" if entry.title else entry.id


def _category(path: list[str]) -> Element:
    steps = []
    for name in path:
        step = name[: LONGEST_NAME + 100].translate(_IN_NAME).replace("/", "//")
        # A doubled slash at either end would run into the slash that separates two names.
        steps.append(" " * step.startswith("/") + step + " " * step.endswith("/"))
    return E.question(E.category(_text("/".join(["$course$", "top", *steps]))), type="category")


def _address(file: Picture) -> str:
    return f"@@PLUGINFILE@@/{file.name}"
