"""Moodle's three calculated types. The data sets become cases, so students get exactly those."""

import html
import re
from decimal import Decimal
from itertools import pairwise

from drillsheet.diagnostics import InputError
from drillsheet.formula.tree import Call, Name, Node
from drillsheet.imports import answers
from drillsheet.imports.answers import ANYTHING, Answer
from drillsheet.imports.draft import Keys, number, paragraphs, written
from drillsheet.imports.moodle.basic import unit_of
from drillsheet.imports.moodle.expressions import SHOWN_DIGITS, Translator, call, formula, free_name
from drillsheet.imports.moodle.question import Element, Question, plain
from drillsheet.variants.sampling.rounding_boundaries import BOUNDARIES

_IN_TEXT = re.compile(r"\{=((?:[^{}]|\{[^{}]*\})*)\}|\{([^{}]+)\}")
_ABSOLUTE, _GEOMETRIC = "2", "3"
_MAX_DECIMALS = 9


class _Variables:
    """Fills `{x}` and `{=…}` into the question's texts. A `{=…}` is rounded as the answer `shown_as` says."""

    def __init__(self, question: Question) -> None:
        self._question, self._taken = question, {"data"}
        self.let: Keys = {}
        self.shown_as: Element | None = None
        columns = self._columns()
        names = [free_name(name, self._taken) for name in columns]
        numbers = [at for at in next(iter(columns.values()), {}) if all(at in one for one in columns.values())]
        rows = list(dict.fromkeys(tuple(written(one[at]) for one in columns.values()) for at in numbers))
        if columns and not rows:
            raise InputError("its data sets have no items", hint="add some in Moodle")
        question.draft.data_sets = len(rows)
        if len(names) > 1:
            self.given: Keys = {"data": {"cases": [dict(zip(names, row, strict=True)) for row in rows]}}
            names = [f"data.{name}" for name in names]
        else:
            self.given = {name: {"one_of": [value for (value,) in rows]} for name in names}
        self._names = dict(zip(columns, names, strict=True))
        self.translator = Translator({old: Name(new) for old, new in self._names.items()})
        question.texts.fill = lambda text: _IN_TEXT.sub(self._filled, text)
        if plain(question.element, "synchronize") not in ("", "0"):
            question.draft.lose("its numbers are drawn apart from those of other questions")

    def answer(self, source: str) -> Node:
        return self._without_roundings(self.translator.single(source))

    def _without_roundings(self, node: Node) -> Node:
        """Turns each rounding into a hidden given. Otherwise a data set close to its boundary would not be drawn."""
        if not isinstance(node, Call):
            return node
        if node.function in BOUNDARIES and not isinstance(node.arguments[0], Name):
            return Name(self._named(self.given, "rounded", {"formula": formula(node), "step": 1, "hidden": True}))
        return call(node.function, *map(self._without_roundings, node.arguments))

    def _named(self, section: Keys, wanted: str, keys: Keys) -> str:
        name = next((name for name, known in section.items() if known == keys), None)
        section[name := name or free_name(wanted, self._taken)] = keys
        return name

    def _columns(self) -> dict[str, dict[str, Decimal]]:
        """The variables in use, each with its items by number."""
        element, columns = self._question.element, {}
        everything = " ".join(element.itertext())
        for one in element.iterfind("dataset_definitions/dataset_definition"):
            if f"{{{(name := plain(one, 'name'))}}}" in everything:
                items = one.iterfind("dataset_items/dataset_item")
                columns[name] = {plain(item, "number"): number(plain(item, "value"), "an item") for item in items}
        return columns

    def _filled(self, found: re.Match[str]) -> str:
        if found[1] is None:
            name = self._names.get(found[2])
        else:
            node = self.translator.single(html.unescape(found[1]))
            name = node.id if isinstance(node, Name) and node.id != "pi" else self._computed(node)
        return self._question.texts.keep(f"<< {name} >>") if name else found[0]

    def _computed(self, node: Node) -> str:
        places = {"digits": SHOWN_DIGITS}
        if self.shown_as is not None and (length := plain(self.shown_as, "correctanswerlength")).isdecimal():
            if plain(self.shown_as, "correctanswerformat") == "2":
                places = {"digits": min(max(int(length[:9]), 1), SHOWN_DIGITS)}
            else:
                places = {"decimals": min(int(length[:9]), _MAX_DECIMALS)}
        return self._named(self.let, "value", {"formula": formula(node)} | places)


def calculated(question: Question) -> Keys:
    variables, draft = _Variables(question), question.draft
    unit, about_unit = unit_of(question)
    listed = question.answers(are_shown=False)
    types = [plain(one, "tolerancetype") for one in question.element.iterfind("answer") if plain(one)]
    rules = [(_tolerance(one, kind), one) for one, kind in zip(listed, types, strict=True) if one.text != ANYTHING]
    tolerance = next((rule for rule, one in rules if one.is_right), None)
    if tolerance is None:
        raise InputError("no answer earns the full points")
    if any(later.is_right and not one.is_right for one, later in pairwise(listed)):
        draft.lose("an answer is listed before the right one, and no longer takes precedence where they overlap")
    if _GEOMETRIC in types:
        draft.lose("its geometric tolerance became a relative one, which reaches a little lower")
    rights, wrongs = [], []
    for rule, one in rules:
        source = formula(variables.answer(one.text), unit)
        if one.is_right:
            rights.append(source)
        else:
            wrongs.append((source, rule, one))
    has_ranges = any(source in rights or (one.percent > 0 and rule != tolerance) for source, rule, one in wrongs)
    # Where two formulas overlap depends on the data set, so any answer may cut into a later one that earns points.
    has_ranges = has_ranges or any(one.percent > 0 for _, _, one in wrongs[1:])
    mistakes = [
        answers.mistake(draft, source, one, rule if has_ranges else "")
        for source, rule, one in wrongs
        if has_ranges or one.percent or one.feedback
    ]
    for rule, one in rules:
        if one.is_right and rule != tolerance:
            draft.lose(f"the answer {one.text[:30]} has the tolerance {tolerance} in place of {rule}")
    if any(one.text == ANYTHING and one.percent > 0 for one in listed):
        draft.lose("the points for any other answer (*) are left out")
    part = answers.keyed(draft, rights, mistakes, listed) | {"unit": unit, "tolerance": tolerance} | about_unit
    part["solution"] = part["solution"] and paragraphs("<< step(answer) >>", part["solution"])
    if any("hidden" in given for given in variables.given.values()):
        part["accept_warnings"] = ["hidden-given-needed"]
    return answers.one_part(draft, part) | {"given": variables.given, "let": variables.let}


def calculatedmulti(question: Question) -> Keys:
    variables, options = _Variables(question), []
    for one in filter(plain, question.element.iterfind("answer")):
        variables.shown_as = one
        text = question.text(".", one)
        variables.shown_as = None
        options.append(Answer(question.percent(one), text, question.text("feedback", one)))
    part = answers.choice(question.draft, options, question.flag("single", True), question.flag("shuffleanswers", True))
    problem = answers.one_part(question.draft, {"kind": "choice"} | part)
    return problem | {"given": variables.given, "let": variables.let}


def _tolerance(answer: Answer, kind: str) -> str:
    size = abs(answer.tolerance)
    return written(size) if kind == _ABSOLUTE or not size else f"{written(100 * size)} %"
