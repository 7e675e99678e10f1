"""A question for the terminal: as text, or as JSON."""

import json
from collections.abc import Iterable, Iterator, Mapping
from textwrap import indent
from typing import assert_never

from msgspec.structs import replace

from drillsheet.answers import kinds
from drillsheet.answers.choice import VaryingSelect
from drillsheet.document.nodes import Document, Inline, paragraph
from drillsheet.document.plain import to_plain
from drillsheet.questions.prepared import Prepared
from drillsheet.questions.view import Instance, Part, letter
from drillsheet.values.value import structured


def instance_json(question: Prepared, instance: Instance) -> str:
    """For a question without formulas, the answers say of each line shown whether it is right, or where it belongs."""
    values = {name: shown.value for name, shown in instance.filling.shown.items()}
    quantities = question.model.quantities if question.model else {}
    free = question.model.free if question.model else {}
    given = {
        name: structured(values[name], quantity.type)
        for name, quantity in quantities.items()
        if quantity.role == "given" and name not in free
    }
    answers = {part.name: part.field.key_json(instance.of(part)) for part in instance.view.parts}
    answers |= {
        name: structured(values[name], quantities[name].type)
        for name in answers.keys() & quantities.keys()
        if quantities[name].type.layout
    }
    return json.dumps({"id": question.id, "given": given, "answers": answers}, ensure_ascii=False, indent=2)


def instance_text(
    instance: Instance, numbered_as: str, with_solution: bool, left_out: Mapping[str, str] | None = None
) -> str:
    """`left_out` has the words that stand in for the solution of a part without an answer."""
    printer, locale = _Printer(instance), instance.locale
    heading = " · ".join(filter(None, (instance.view.title, instance.view.id)))
    blocks = [f"{heading} · {locale.say(f'question.{numbered_as}', number=instance.number)}", *printer.task()]
    if with_solution:
        blocks += [f"--- {locale.say('question.solution')} ---", *printer.solution(left_out or {})]
    return "\n\n".join(filter(None, blocks))


class _Printer:
    def __init__(self, instance: Instance) -> None:
        self.instance, self.view, self.say = instance, instance.view, instance.locale.say

    def task(self) -> Iterator[str]:
        yield self._text(self.view.text)
        for place, part in enumerate(self.view.parts):
            yield self._text(part.lead)
            yield "\n".join(filter(None, (self._letter(place) + self._text(part.prompt), *self._field(part)[0])))

    def solution(self, left_out: Mapping[str, str]) -> Iterator[str]:
        for place, part in enumerate(self.view.parts):
            if part.name in left_out:
                yield self._letter(place) + left_out[part.name]
                continue
            yield self._letter(place) + self._text(part.solution)
            yield "\n".join(self._field(part)[1])
        yield self._text(self.view.explanation)

    def _field(self, part: Part) -> tuple[Iterable[str], Iterable[str]]:
        """Its lines in the task, and in the solution."""
        field, variant, text, say = part.field, self.instance.of(part), self._text, self.say
        if isinstance(field, VaryingSelect):
            asked, solved = self._field(replace(part, field=field.select(variant)))
            # Indented, so that the letters of the options are not taken for those of the parts.
            return [indent(line, "   ") for line in asked], [indent(line, "   ") for line in solved]
        match field:
            case kinds.TextField():
                task = [f"{self._line(field.symbol)} = ____" if field.symbol else "____"]
                return task, [self._line("→ ", *field.result(variant))]
            case kinds.NumberField():
                task = [f"{self._line(field.symbol)} = ____ {field.beside(variant)}".rstrip()]
                return task, [self._line("→ ", *field.result(variant))]
            case kinds.YesNoField():
                task = [f"( ) {say('document.yes')}  ( ) {say('document.no')}"]
                return task, [self._line("→ ", *field.result(variant))]
            case kinds.FormulaField():
                names = ", ".join(name for name, _ in field.variables)
                task = [f"{self._line(field.symbol)} = ____", f"{say('question.variables')} {names}"]
                task += [self._line(*field.units)] if field.units else []
                return task, [self._line("→ ", *field.result(variant))]
            case kinds.SelectField():
                options = field.shown(variant)
                key = (f"[{'x' if one.right else ' '}] {text(one.text)}{self._reason(one.why)}" for one in options)
                return [say(field.instruction), *_lettered(text(one.text) for one in options)], _lettered(key)
            case kinds.MatchField(targets=targets):
                items = field.shown(variant)
                listed = (f"  {number}: {text(target)}" for number, target in enumerate(targets, 1))
                key = (f"{text(one.text)} → {text(targets[one.target])}{self._reason(one.why)}" for one in items)
                return [*_lettered(text(one.text) for one in items), *listed], _lettered(key)
            case kinds.OrderField():
                key = (f"{number}. {text(step)}" for number, step in enumerate(field.steps, 1))
                return _lettered(map(text, field.shown(variant))), key
            case kinds.EssayField():
                return [], [text(field.answer), *(f"- {text(criterion)}" for criterion in field.criteria)]
        assert_never(field)

    def _reason(self, why: Document) -> str:
        return "\n" + indent(self._text(why), " " * 7) if why else ""

    def _letter(self, place: int) -> str:
        return f"{letter(place)} " if len(self.view.parts) > 1 else ""

    def _line(self, *inlines: Inline) -> str:
        return self._text(paragraph(*inlines))

    def _text(self, document: Document) -> str:
        return to_plain(document, self.instance.filling)


def _lettered(lines: Iterable[str]) -> list[str]:
    return [f"{letter(place)} {line}" for place, line in enumerate(lines)]
