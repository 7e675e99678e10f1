"""Reads a Moodle XML file, and the elements that all question types share."""

import html
import re
from collections.abc import Callable, Iterator

from lxml import etree

from drillsheet.decoding import decode
from drillsheet.diagnostics import InputError
from drillsheet.imports.draft import Draft, Keys, Setting, fingerprint, number, paragraphs, written
from drillsheet.imports.images import defines_entities, safe_parser
from drillsheet.imports.moodle import basic, calculated, cloze, formulas
from drillsheet.imports.moodle.categories import category_path
from drillsheet.imports.moodle.question import Element, Question, plain
from drillsheet.imports.texts import check_length

TYPES: dict[str, Callable[[Question], Keys]] = {
    "multichoice": basic.multichoice,
    "truefalse": basic.truefalse,
    "matching": basic.matching,
    "match": basic.matching,
    "ordering": basic.ordering,
    "kprime": basic.kprime,
    "shortanswer": basic.shortanswer,
    "numerical": basic.numerical,
    "essay": basic.essay,
    "cloze": cloze.cloze,
    "multianswer": cloze.cloze,
    "calculated": calculated.calculated,
    "calculatedsimple": calculated.calculated,
    "calculatedmulti": calculated.calculatedmulti,
    "formulas": formulas.formulas,
}


def read_moodle(data: bytes, setting: Setting) -> Iterator[Draft]:
    category: tuple[str, ...] = ()
    for element in _parse(data).iterfind("question"):
        if element.get("type") == "category":
            category = category_path(plain(element, "category"))
            continue
        original = element.get("type", "") + " ".join(element.itertext()) + " ".join(element.xpath(".//@fraction"))
        name = " ".join(html.unescape(plain(element, "name")).split())
        draft = Draft(setting, element.sourceline, fingerprint(original), name, category, plain(element, "idnumber"))
        draft.is_named = bool(name)
        with draft.catching():
            draft.keys = _question(Question(element, draft))
        yield draft


def _parse(data: bytes) -> Element:
    try:
        root = etree.fromstring(data, safe_parser())
    except etree.XMLSyntaxError:
        # An editor may have saved it in another encoding than it declares, or with an empty line first.
        text = re.sub(r"<\?xml[^>]*\?>", "", decode(data), count=1)
        try:
            root = etree.fromstring(text.encode(errors="replace"), safe_parser())
        except etree.XMLSyntaxError as error:
            raise InputError(f"this is not valid XML: {error.msg}", max(error.lineno - 1, 0)) from None
    if defines_entities(root):
        raise InputError("the file defines XML entities, which Moodle never writes")
    # With the address of a DTD, which is never fetched, the parser lets unknown entities pass.
    if (entity := next(root.iter(etree.Entity), None)) is not None:
        line = entity.getparent().sourceline - 1
        raise InputError(f"XML does not know the entity {entity.text[:30]}", line, hint="write the sign itself")
    if root.tag != "quiz":
        raise InputError("this is not Moodle XML, which starts with <quiz>", hint="export it as 'Moodle XML format'")
    return root


def _question(question: Question) -> Keys:
    element, kind = question.element, question.element.get("type", "")
    if kind not in TYPES:
        raise InputError(f"the type '{kind[:40]}' has no counterpart here")
    for text in element.iter("text"):
        check_length(text.text or "")
    # This comes first, because a type with variables tells `question.texts` how to fill them in.
    keys = TYPES[kind](question)
    if "text" not in keys:
        keys["text"] = question.text("questiontext")
    if image := plain(element, "image_base64"):
        encoded = "".join(image.split())
        keys["text"] = paragraphs(keys["text"], question.texts.markdown(f'<img src="data:;base64,{encoded}">'))
    if "points" not in keys:
        points = number(plain(element, "defaultgrade") or "1", "the default mark")
        if points <= 0:
            question.draft.lose("it has 1 point in place of none")
        keys["points"] = written(points) if points > 0 and (points != 1 or len(keys.get("ask", ())) > 1) else None
    if by_result := question.feedback_by_result(element):
        question.draft.lose("its feedback for a right or a wrong answer is in the explanation, which everybody sees")
    general = keys["explanation"] if "explanation" in keys else question.text("generalfeedback")
    keys["explanation"] = paragraphs(general, by_result)
    keys["hint"] = paragraphs(*(question.text(".", hint) for hint in element.iterfind("hint")))
    keys["tags"] = [" ".join(tag.split()) for one in element.iterfind("tags/tag") if (tag := plain(one))]
    if plain(element, "hidden") == "1":
        keys["public"] = False
    return keys
