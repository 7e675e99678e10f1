"""A QTI 2.1 content package: an item for each variant, and a test that draws one variant of each question."""

from collections.abc import Callable, Iterator, Mapping
from hashlib import blake2b

from lxml import etree
from lxml.builder import ElementMaker

from drillsheet.document.download import csv_text
from drillsheet.document.nodes import Download, walk
from drillsheet.exports import wording
from drillsheet.exports.archive import zipped
from drillsheet.exports.autogradable import note_common_losses
from drillsheet.exports.batches import Batch, written_variants
from drillsheet.exports.export import Chapter, Entry, Export, Target
from drillsheet.exports.markup import Markup
from drillsheet.exports.media import Media, Picture
from drillsheet.exports.qti.content import Q, file_of
from drillsheet.exports.qti.item import Item, outcome, points_of
from drillsheet.losses import Loss, Losses

PACKAGING = "http://www.imsglobal.org/xsd/imscp_v1p1"
TEST = "test"
# OpenOlat warns of longer ones.
LONGEST_IDENTIFIER = 32

_P = ElementMaker(namespace=PACKAGING, nsmap={None: PACKAGING})


def write(export: Export, losses: Losses, advance: Callable[[], None]) -> bytes:
    return zipped(_files(export, losses, advance))


TARGET = Target("QTI 2.1", ".zip", "items", 10, write)


def _files(export: Export, losses: Losses, advance: Callable[[], None]) -> Iterator[tuple[str, bytes]]:
    entries = [entry for chapter in export.chapters for entry in chapter.entries]
    media = Media(export)
    attached = {name: files for entry in entries for name, files in _data_files(entry, export, media)}
    yield "imsmanifest.xml", _manifest(export, attached)
    yield from {file.name: file.content for files in attached.values() for file in files}.items()
    yield from (file for _, file in written_variants(_items, export, losses, advance))
    points = sum(points_of(entry.instance(entry.numbers[0])) for entry in entries)
    yield f"{TEST}.xml", _test(export, float(f"{points:.12g}"))


def _items(export: Export, batch: Batch, losses: Losses) -> list[tuple[str, bytes]]:
    markup = Markup(Media(export), losses, lambda picture: picture.data_uri, attach=lambda file: file.name)
    entry, files = batch.entry, []
    for number in batch.numbers:
        instance, name = entry.instance(number), _name(entry, number)
        if number == entry.numbers[0]:
            note_common_losses(entry, instance, losses)
            if export.exam:
                losses.note(Loss.EXAM_FEEDBACK, entry.id)
            if export.exam and wording.hints(instance):
                losses.note(Loss.EXAM_HINTS, entry.id)
        files.append((f"{name}.xml", file_of(Item(instance, markup, export.exam).element(name, _title(entry, export)))))
    return files


def _data_files(entry: Entry, export: Export, media: Media) -> Iterator[tuple[str, list[Picture]]]:
    """Each item's name, and the files that it links to. An exam has no solutions, and so none of their files."""
    view = entry.question.views[export.locale.lang]
    documents = [view.task] if export.exam else view.documents()
    downloads = dict.fromkeys(node for document in documents for node in walk(document) if isinstance(node, Download))
    for number in entry.numbers:
        files = [media.data_file(one.file, csv_text(one, entry.instance(number).filling)) for one in downloads]
        yield _name(entry, number), files


def _name(entry: Entry, number: int | None = None) -> str:
    """An identifier must begin with a letter, and QTI reads a dot in it as a step into an item."""
    name = entry.id.replace("_", "__").replace(".", "_-")
    start, end = (f"question-{name}", "") if number is None else (f"item-{name}", f"-{number}")
    if len(start + end) > LONGEST_IDENTIFIER:
        end = f"_{blake2b(name.encode(), digest_size=4).hexdigest()}{end}"
    return start[: LONGEST_IDENTIFIER - len(end)] + end


def _title(entry: Entry, export: Export) -> str:
    """Students see the title, so the id is no fallback: it might give the answer away."""
    return entry.title or export.locale.say("question.untitled")


def _test(export: Export, points: float) -> bytes:
    attempts, reveal = ("1", "false") if export.exam else ("0", "true")
    control = Q.itemSessionControl(maxAttempts=attempts, showFeedback=reveal, showSolution=reveal)
    sections = (_section(chapter, export) for chapter in export.chapters)
    total = Q.setOutcomeValue(Q.sum(Q.testVariables(variableIdentifier="SCORE")), identifier="SCORE")
    test = Q.assessmentTest(
        outcome("SCORE", 0),
        outcome("MAXSCORE", points),
        outcome("MINSCORE", 0),
        Q.testPart(control, *sections, identifier="part", navigationMode="nonlinear", submissionMode="individual"),
        Q.outcomeProcessing(total),
        identifier=TEST,
        title=export.title,
    )
    return file_of(test)


def _section(chapter: Chapter, export: Export) -> etree._Element:
    section = Q.assessmentSection(identifier=f"topic-{chapter.number}", title=chapter.title, visible="true")
    for entry in chapter.entries:
        names = (_name(entry, number) for number in entry.numbers)
        items = [Q.assessmentItemRef(identifier=name, href=f"{name}.xml") for name in names]
        if len(items) > 1:
            own = {"identifier": _name(entry), "title": _title(entry, export), "visible": "false"}
            items = [Q.assessmentSection(Q.selection(select="1"), *items, own)]
        section.extend(items)
    return section


def _manifest(export: Export, items: Mapping[str, list[Picture]]) -> bytes:
    def resource(name: str, kind: str, *more: etree._Element) -> etree._Element:
        file = f"{name}.xml"
        more = (*(_P.file(href=attached.name) for attached in items.get(name, ())), *more)
        return _P.resource(_P.file(href=file), *more, identifier=name, type=f"imsqti_{kind}_xmlv2p1", href=file)

    test = resource(TEST, "test", *(_P.dependency(identifierref=name) for name in items))
    manifest = _P.manifest(
        _P.metadata(_P.schema("QTIv2.1 Package"), _P.schemaversion("1.0.0")),
        _P.organizations(),
        _P.resources(test, *(resource(name, "item") for name in items)),
        identifier=f"drillsheet-{export.course.id}-{export.locale.lang}",
    )
    return file_of(manifest, "http://www.imsglobal.org/xsd/imscp_v1p1.xsd")
