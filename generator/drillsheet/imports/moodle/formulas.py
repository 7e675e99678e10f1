"""The formulas plugin: sets and ranges, assignments, and a part for each answer."""

import html
import math
import re
from collections import ChainMap
from collections.abc import MutableMapping
from decimal import Decimal

from drillsheet.diagnostics import InputError
from drillsheet.formula.tree import Name, Node, Number
from drillsheet.imports.answers import symbol
from drillsheet.imports.draft import Keys, number, paragraphs, written
from drillsheet.imports.moodle.basic import unit_penalty, usable_unit
from drillsheet.imports.moodle.cloze import marker
from drillsheet.imports.moodle.expressions import (
    PLUGIN,
    SHOWN_DIGITS,
    Translator,
    Value,
    call,
    formula,
    free_name,
    from_algebra,
)
from drillsheet.imports.moodle.formulas_grading import assignments, by_score, by_tolerance, unknown_conversions
from drillsheet.imports.moodle.question import Element, Question, plain

MAX_SET = 1000

_IN_TEXT = re.compile(r"\{=([^{}]+)\}|\{(([A-Za-z]\w*)(?:\[[0-9]+\])?)\}")
_LAST_BOX = re.compile(r"\{_0\}\s*(?:\{_u\})?(?=(?:\s|&nbsp;|</?(?:br|p|div|span)\b[^<>]*>)*$)")
_BOX = re.compile(r"\{_([0-9]+|u)(:[^{}]*)?\}")
_QUOTED = re.compile(r"([\"']).*\1", re.DOTALL)
_ALGEBRAIC = "1000"

Scope = MutableMapping[str, Value]


def formulas(question: Question) -> Keys:
    return _Problem(question).keys()


class _Problem:
    def __init__(self, question: Question) -> None:
        self._question, self._taken = question, set[str]()
        self._given: Keys = {}
        self._let: Keys = {}
        self._ask: Keys = {}

    def keys(self) -> Keys:
        question, scope = self._question, dict[str, Value]()
        for name, source in assignments(plain(question.element, "varsrandom")):
            scope[name] = self._random(name, source)
        self._assign(plain(question.element, "varsglobal"), scope)
        source = plain(question.element, "questiontext")
        for part in question.element.iterfind("answers"):
            placeholder = f"{{{plain(part, 'placeholder')}}}"
            is_placed = placeholder != "{}" and placeholder in source
            gaps = self._part(part, ChainMap({}, scope), is_placed)
            if is_placed:
                source = source.replace(placeholder, question.texts.keep(" ".join(map(marker, gaps))))
        self._show(scope)
        text = question.text("questiontext", source=source)
        if not text and self._ask:
            first = next(iter(self._ask.values()))
            text, first["text"] = first["text"] or first["prompt"], ""
            if text == first["prompt"]:
                first["prompt"] = question.draft.setting.words["answer"]
        return {
            "type": "problem",
            "text": text,
            "points": None,
            "given": self._given,
            "let": self._let,
            "ask": self._ask,
        }

    def _random(self, old: str, source: str) -> Value:
        if not (source.startswith("{") and source.endswith("}")):
            raise InputError(f"the random variable '{old}' is not a set such as {{1:10}}")
        name, inner = free_name(old, self._taken), source[1:-1].strip()
        if inner.startswith("["):
            rows = [list(map(_cell, _items(row))) for row in re.findall(r"\[([^\[\]]*)\]", inner)]
            if len(set(map(len, rows))) != 1:
                raise InputError(f"the lists of '{old}' differ in length")
            columns = [f"{name}_{at}" for at in range(len(rows[0]))]
            self._given[name] = {"cases": [dict(zip(columns, row, strict=True)) for row in rows]}
            return [Name(f"{name}.{column}") for column in columns]
        items = _items(inner)
        if inner.startswith(('"', "'")):
            self._given[name] = {"cases": [{"name": _cell(item)} for item in dict.fromkeys(items)]}
            return Name(f"{name}.name")
        ranges = [_range(item) for item in items]
        if len(ranges) == 1 and ranges[0][2] > 1:
            ((start, step, count),) = ranges
            low, high = sorted((start, start + step * (count - 1)))
            self._given[name] = {
                "from": written(low),
                "to": written(high),
                "step": None if abs(step) == 1 else written(abs(step)),
            }
        elif sum(count for _, _, count in ranges) > MAX_SET:
            raise InputError(f"the set '{old}' has more than the limit of {MAX_SET:,} values")
        else:
            values = (written(start + step * at) for start, step, count in ranges for at in range(count))
            self._given[name] = {"one_of": list(dict.fromkeys(values))}
        return Name(name)

    def _assign(self, program: str, scope: Scope) -> None:
        for name, source in assignments(program):
            if source.startswith("{"):
                scope[name] = self._free(name, source)
                continue
            value = Translator(scope, PLUGIN).value(source)
            if isinstance(value, list):
                scope[name] = [
                    item if isinstance(item, Number | Name) else Name(self._named(f"{name}_{at}", item))
                    for at, item in enumerate(value)
                ]
            else:
                scope[name] = Name(self._named(name, value))

    def _free(self, name: str, source: str) -> Name:
        """A set outside the random variables holds the points at which algebraic answers are compared."""
        ranges = [_range(item) for item in _items(source.strip("{}"))]
        ends = [end for start, step, count in ranges for end in (start, start + step * (count - 1))] or [Decimal(0)]
        keys = {"from": written(min(ends)), "to": written(max(ends)), "free": True}
        if self._given.get(name) != keys and free_name(name, self._taken) != name:
            raise InputError(f"the algebraic variable '{name}' cannot keep its name")
        self._given[name] = keys
        return Name(name)

    def _algebraic(self, source: str, scope: Scope) -> tuple[list[Node], Keys]:
        """The answers, and what makes a part ask for a formula."""
        free = [name for name in scope if self._given.get(name, {}).get("free")]
        texts = _items(source.removeprefix("[").removesuffix("]"))
        if not free or not all(map(_QUOTED.fullmatch, texts)):
            raise InputError(f"its algebraic answer {source[:40]} is not a quoted formula of algebraic variables")
        answers = [Translator(scope, PLUGIN).single(from_algebra(text[1:-1], scope)) for text in texts]
        return answers, {"kind": "formula", "variables": free, "tolerance": None, "together": None}

    def _named(self, wanted: str, node: Node) -> str:
        self._let[name := free_name(wanted, self._taken)] = {"formula": formula(node)}
        return name

    def _show(self, scope: Scope) -> None:
        """From now on, texts show the variables of this scope."""

        def filled(found: re.Match[str]) -> str:
            if found[3] and found[3] not in scope:
                return found[0]
            node = Translator(scope, PLUGIN).single(html.unescape(found[1] or found[2]))
            name = node.id if isinstance(node, Name) and node.id != "pi" else self._named("value", node)
            if name in self._let:
                self._let[name]["digits"] = SHOWN_DIGITS
            return self._question.texts.keep(f"<< {name} >>")

        self._question.texts.fill = lambda text: _IN_TEXT.sub(filled, text)

    def _part(self, part: Element, scope: Scope, is_placed: bool) -> range:
        """Adds one of our parts for it, or one for each box if it asks for formulas. Returns their numbers."""
        question, draft = self._question, self._question.draft
        self._assign(plain(part, "vars1"), scope)
        self._show(scope)
        if plain(part, "answertype") == _ALGEBRAIC:
            keys, as_formula = self._algebraic(plain(part, "answer"), scope)
        else:
            value = Translator(scope, PLUGIN).value(plain(part, "answer"))
            keys, as_formula = value if isinstance(value, list) else [value], {}
        if not keys:
            raise InputError("a part has no answer")
        is_list = len(keys) > 1 and not as_formula
        answers = [call("[]", *keys)] if is_list else keys
        gaps = range(len(self._ask) + 1, len(self._ask) + len(answers) + 1)
        names = [free_name(f"part_{at}", self._taken) for at in gaps]
        unit, after_prompt, penalty = self._unit(part, bool(as_formula))
        criterion, program = plain(part, "correctness"), plain(part, "vars2")
        grading = by_tolerance(criterion, program, scope, keys, unit)
        if as_formula and not grading:
            raise InputError(f"its algebraic answer is graded by '{criterion[:40]}', which is not a tolerance")
        known_unit = draft.setting.units.find(unit) if unit else None
        grading = grading or by_score(criterion, program, scope, keys, names[0], known_unit)
        if len(answers) > 1:
            draft.lose("each formula of a part is graded on its own, and earns its share")
        has_others = len(question.element.findall("answers")) > 1

        def box(found: re.Match[str]) -> str:
            if found[2]:
                raise InputError("a box is a menu or has options of its own")
            if found[1] == "u":
                return ""
            at = int(found[1][:3])
            if not is_list:
                return question.texts.keep(marker(gaps.start + at))
            # The fields of a list are numbered from 1.
            return question.texts.keep(marker(f"{gaps.start}.{at + 1}" if has_others else at + 1))

        source = plain(part, "subqtext")
        text = question.text("subqtext", part, _BOX.sub(box, _LAST_BOX.sub("", source) if len(keys) == 1 else source))
        if feedback := question.feedback_by_result(part):
            draft.lose("a part's feedback for a right or a wrong answer is in its solution, which everybody sees")
        solution = paragraphs(question.text("feedback", part), feedback)
        points = number(plain(part, "answermark") or "1", "a part's mark") / len(answers)
        is_numbered = is_placed or (has_others if is_list else len(answers) > 1 or marker(gaps.start) in text)
        for at, name, key in zip(gaps, names, answers, strict=True):
            word = draft.setting.words["gap" if is_numbered else "answer"]
            self._ask[name] = {
                "text": text if is_numbered and at == gaps.start else "",
                "prompt": (f"{word} ({at})" if is_numbered else text or word) + after_prompt,
                "symbol": f"({at})" if is_numbered else symbol(draft),
                "formula": formula(key, unit),
                "unit": unit,
                **penalty,
                **grading,
                "arithmetic": plain(part, "answertype") in ("10", "100") or None,
                "points": written(round(points, 6)) if points != 1 else None,
                "solution": paragraphs(f"<< step({name}) >>", solution) if solution and at == gaps[-1] else "",
            } | as_formula
        return gaps

    def _unit(self, part: Element, is_formula: bool) -> tuple[str, str, Keys]:
        """The part's unit, an addition to its prompt, and its penalty. An unusable unit is named in the prompt."""
        question, written_unit = self._question, plain(part, "postunit")
        name = written_unit.partition("=")[0].strip()
        share = number(plain(part, "unitpenalty") or "0", "the unit's penalty")
        unit = name if not is_formula and usable_unit(question, name) else ""
        for rule in unknown_conversions(f"{written_unit};{plain(part, 'otherrule')}", question.draft.setting.units):
            question.draft.lose(f"its rule '{rule[:40]}' for converting units is left out")
        penalty = unit_penalty(question, unit, share) if name and share else {}
        return unit, f" ({question.texts.markdown(name, 'plain_text')})" if unit != name else "", penalty


def _items(source: str) -> list[str]:
    return [item.strip() for item in re.findall(r"""(?:"[^"]*"|'[^']*'|[^,])+""", source)]


def _cell(item: str) -> str:
    return item[1:-1] if item.startswith(('"', "'")) else written(number(item, "an item of a set"))


def _range(item: str) -> tuple[Decimal, Decimal, int]:
    """The first value, the step and the number of values. The end of a range is not among them."""
    start, *rest = (number(piece, "an item of a set") for piece in item.split(":"))
    if not rest:
        return start, Decimal(1), 1
    step = rest[1] if len(rest) > 1 else Decimal(1)
    count = math.ceil((rest[0] - start) / step) if step else 0
    if count < 1:
        raise InputError(f"the range {item[:40]} is empty")
    return start, step, count
