"""Moodle's question types that have neither gaps nor variables."""

import math
import re
from decimal import Decimal

from drillsheet.diagnostics import InputError
from drillsheet.imports import answers
from drillsheet.imports.draft import Keys, number, paragraphs
from drillsheet.imports.moodle.question import Question, plain
from drillsheet.imports.numerical import number_part
from drillsheet.values.units import Unit
from drillsheet.variants.model.keys import can_be_asked_for

_TRUE = re.compile("true|wahr|richtig|vrai|verdadero|verdadeiro|vero|waar|correct|right|yes|ja", re.IGNORECASE)
_CHOSEN_FROM_A_LIST = ("1", "2")
_OF_ALL_POINTS = "2"


def multichoice(question: Question) -> Keys:
    single, shuffle = question.flag("single", True), question.flag("shuffleanswers", True)
    return {"type": "choice"} | answers.choice(question.draft, question.answers(are_shown=True), single, shuffle)


def truefalse(question: Question) -> Keys:
    listed = question.answers(are_shown=False)
    if len(listed) != 2 or listed[0].is_right == listed[1].is_right:
        raise InputError("it needs one right and one wrong answer")
    # Files from old versions have translated words, and "true" first.
    true, false = listed[::-1] if listed[0].text.lower() == "false" or _TRUE.fullmatch(listed[1].text) else listed
    return answers.true_or_false(question.draft, true.is_right, true.feedback, false.feedback)


def matching(question: Question) -> Keys:
    pairs = question.element.iterfind("subquestion")
    return answers.matching([(question.text(".", pair), question.text("answer", pair)) for pair in pairs])


def ordering(question: Question) -> Keys:
    steps, element = question.answers(are_shown=True), question.element
    if plain(element, "gradingtype").upper() not in ("ALL_OR_NOTHING", "-1"):
        question.draft.lose("an order that is partly right earns nothing")
    shown = number(plain(element, "selectcount") or "0", "'selectcount'")
    if plain(element, "selecttype").upper() not in ("", "ALL", "0") and 0 < shown < len(steps):
        question.draft.lose(f"all {len(steps)} steps are shown in place of {shown}")
    explanation = paragraphs(question.text("generalfeedback"), *(step.feedback for step in steps))
    return {"type": "order", "steps": [step.text for step in steps], "explanation": explanation}


def kprime(question: Question) -> Keys:
    element, options = question.element, []
    weights = [one for one in element.iterfind("weight") if number(plain(one, "value") or "0", "a weight") > 0]
    for row in element.iterfind("row"):
        columns = [one.get("columnnumber") for one in weights if one.get("rownumber") == row.get("number")]
        if columns not in (["1"], ["2"]):
            raise InputError(f"statement {row.get('number')} is neither true nor false")
        key = "right" if columns == ["1"] else "wrong"
        options.append({key: question.text("optiontext", row), "why": question.text("feedbacktext", row)})
    if plain(element, "scoringmethod") not in ("", "kprime"):
        question.draft.lose("it is scored as Kprim: all points for no error, half for one")
    text, words = question.text("questiontext"), question.draft.setting.words
    labels = [question.text(f"column[@number='{at}']/responsetext") for at in (1, 2)]
    if all(labels) and not _TRUE.fullmatch(labels[0]):
        text = paragraphs(text, f"{words['true']}: {labels[0]}. {words['false']}: {labels[1]}.")
    shuffle = None if question.flag("shuffleanswers", True) else False
    return {"type": "kprim", "text": text, "shuffle": shuffle, "options": options}


def essay(question: Question) -> Keys:
    if plain(question.element, "attachments") not in ("", "0"):
        question.draft.lose("students cannot attach files")
    if any(plain(question.element, f"{end}wordlimit") not in ("", "0") for end in ("min", "max")):
        question.draft.lose("the number of words is not limited")
    text = paragraphs(question.text("questiontext"), question.text("responsetemplate"))
    return {"text": text} | answers.essay(question.draft, question.text("graderinfo"), question.text("generalfeedback"))


def shortanswer(question: Question) -> Keys:
    part = answers.text_part(question.draft, question.answers(are_shown=False), question.flag("usecase", False))
    return answers.one_part(question.draft, part)


def numerical(question: Question) -> Keys:
    unit, about_unit = unit_of(question)
    part = number_part(question.draft, question.answers(are_shown=False), unit)
    return answers.one_part(question.draft, part | about_unit)


def unit_of(question: Question) -> tuple[str, Keys]:
    """The answer's unit, and the penalty if it must be typed. For an unusable unit, "" and a prompt that names it."""
    draft, listed = question.draft, question.element.findall("units/unit")
    factors = {plain(one, "unit_name"): number(plain(one, "multiplier") or "1", "a multiplier") for one in listed}
    name = next((name for name, factor in factors.items() if factor == 1), "")
    is_graded = plain(question.element, "unitgradingtype") not in ("", "0") and factors
    penalty = _penalty_of_numerical(question, name, len(factors)) if is_graded else {}
    unit = usable_unit(question, name)
    for other, factor in factors.items():
        if other not in (name, "") and not _converts(unit, draft.setting.units.find(other), factor):
            draft.lose(f"an answer in '{other[:20]}' is not converted as in Moodle")
    if unit or not name:
        return name, penalty
    return "", {"prompt": f"{draft.setting.words['answer']} ({question.texts.markdown(name, 'plain_text')})"}


def _converts(unit: Unit | None, other: Unit | None, factor: Decimal) -> bool:
    if unit is None or other is None or unit.dimension != other.dimension:
        return False
    return math.isclose(unit.convert(1.0, other), factor, rel_tol=1e-3)


def _penalty_of_numerical(question: Question, name: str, units: int) -> Keys:
    element, draft = question.element, question.draft
    share = number(plain(element, "unitpenalty") or "0.1", "the unit's penalty")
    if penalty := unit_penalty(question, name, share):
        if plain(element, "showunits") in _CHOSEN_FROM_A_LIST:
            draft.lose("its unit is typed, and no longer chosen from a list")
        if share < 1 and units > 1:
            draft.lose("the right digits with another of its units earn nothing, where Moodle takes off the penalty")
        is_partly_right = (0 < question.percent(one) < 100 for one in element.iterfind("answer"))
        if share < 1 and plain(element, "unitgradingtype") == _OF_ALL_POINTS and any(is_partly_right):
            draft.lose("the unit's penalty is a share of what the answer earns, and no longer of all points")
    return penalty


def unit_penalty(question: Question, name: str, share: Decimal) -> Keys:
    """The key that makes students type this unit, if a part can ask for it."""
    unit = usable_unit(question, name)
    if unit and (percent := min(round(100 * share), 100)) > 0 and can_be_asked_for(unit):
        return {"unit_penalty": f"{percent} %"}
    question.draft.lose("its unit is shown, and no longer asked for")
    return {}


def usable_unit(question: Question, name: str) -> Unit | None:
    """None if the unit is unknown or has an offset: 20 times 1 °C is not 20 °C."""
    unit = question.draft.setting.units.find(name) if name else None
    return unit if unit and not unit.offset else None
