"""Moodle's embedded answers: a question's parts as HTML with gaps such as {2:NUMERICAL:=0.3:0.003}."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import assert_never

from msgspec import Struct

from drillsheet.answers import kinds
from drillsheet.answers.choice import VaryingSelect
from drillsheet.answers.field import PartVariant
from drillsheet.answers.select import Option
from drillsheet.document.compose import aside
from drillsheet.document.nodes import Document, Items, Paragraph, Slot, paragraph, walk
from drillsheet.document.plain import to_plain
from drillsheet.exports import wording
from drillsheet.exports.autogradable import autogradable_parts
from drillsheet.exports.gaps import Gap, Span, gaps_of, whole_weights, written
from drillsheet.exports.markup import Markup
from drillsheet.exports.moodle import emoticons
from drillsheet.questions.view import Instance, Part
from drillsheet.values.value import numbers

LONGEST_IN_MENU = 45

# Moodle splits a gap at # ~ }, decodes its entities, and only then turns \# into #. So &\#60; arrives as &#60;.
_IN_GAP = {ord(sign): rf"&\#{ord(sign)};" for sign in '<>&"#~{}'} | {
    # The word joiner keeps MathJax from reading \( or $$.
    ord(sign): rf"&\#{ord(sign)};" + "\u2060"
    for sign in "\\$"
}
# A menu shows text alone, and some versions of Moodle escape it a second time.
_FITS_MENU = re.compile(rf"[^<>&\"#~{{}}\\$]{{1,{LONGEST_IN_MENU}}}")


class Cloze(Struct, frozen=True, dict=True):
    instance: Instance
    markup: Markup

    def html(self, document: Document, inline: bool = False) -> str:
        return self.markup.with_tex(document, self.instance, inline)

    @cached_property
    def weights(self) -> dict[str, tuple[int, int]]:
        """By part, the weight of each of its gaps and their number."""
        parts = autogradable_parts(self.instance)
        counts = {part.name: self._count(part) for part in parts}
        shares = [part.points / counts[part.name] for part in parts]
        return {name: (weight, counts[name]) for name, weight in zip(counts, whole_weights(shares), strict=True)}

    def parts(self) -> str:
        texts = (
            self.html(wording.prompt(label, part)) + self._field(part, self.weights.get(part.name, (0, 0))[0])
            for label, part in wording.labelled(self.instance)
        )
        return "".join(texts) + self.html(wording.how_to_type(self.instance, "exports.type_moodle"))

    def _count(self, part: Part) -> int:
        field, variant = part.field, self.instance.of(part)
        if isinstance(field, VaryingSelect) and field.select(variant).mode == "one":
            return 1
        return len(variant.arrangement or numbers(variant.value)) or 1

    def _field(self, part: Part, weight: int) -> str:
        field, variant, say = part.field, self.instance.of(part), self.instance.locale.say
        if isinstance(field, VaryingSelect):
            field = field.select(variant)
        match field:
            case kinds.TextField():
                symbol = f"{self.html(paragraph(field.symbol), inline=True)} = " if field.symbol else ""
                kind = "SHORTANSWER_C" if field.case and not field.base else "SHORTANSWER"
                return f"<p>{symbol}{_gap(weight, kind, self._texts(field, variant))}</p>"
            case kinds.SelectField(mode="one"):
                return self._single(weight, field.shown(variant))
            case kinds.NumberField() if not field.is_autogradable:
                return self.html(wording.on_paper(field, self.instance.locale))
            case kinds.NumberField():
                gaps = (self._ranges(gap, field, variant) for gap in gaps_of(field.key.rule, variant))
                inputs = [*(_gap(weight, "NUMERICAL", answers) for answers in gaps), ""]
                around = (text.replace("\n", "<br>") for text in wording.around_gaps(field, len(inputs) - 1))
                boxes = "".join(text + box for text, box in zip(around, inputs, strict=True))
                unit = self.html(paragraph(wording.unit_after(field.key.rule, self.instance.locale)), inline=True)
                return f"<p>{self.html(paragraph(field.symbol), inline=True)} = {boxes}{unit}</p>"
            case kinds.YesNoField():
                (gap,) = gaps_of(field.key.rule, variant)
                return f"<div>{_gap(weight, 'MCH', self._yes_or_no(gap, field, variant))}</div>"
            case kinds.SelectField():
                choices = [say("question.is_true"), say("question.is_false")]
                options = field.shown(variant)
                rows = [(one.text, self._choice(weight, "MCH", choices, not one.right, one.why)) for one in options]
                return self._rows("question.judge", rows)
            case kinds.MatchField(targets=targets):
                names = [self._plain(target) for target in targets]
                in_menu = all(map(_is_plain, targets)) and all(map(_FITS_MENU.fullmatch, names))
                choices = names if in_menu else _numbers_to(len(targets))
                items = field.shown(variant)
                rows = [(one.text, self._choice(weight, "MULTICHOICE", choices, one.target, one.why)) for one in items]
                if in_menu:
                    return self._rows("question.match", rows)
                return self.html((Items(targets, 1),)) + self._rows("exports.match_numbers", rows)
            case kinds.OrderField(steps):
                places = _numbers_to(len(steps))
                rows = [(steps[at], self._choice(weight, "MULTICHOICE", places, at)) for at in variant.arrangement]
                return self._rows("sheets.order", rows)
            case kinds.FormulaField() | kinds.EssayField():
                return self.html(wording.on_paper(field, self.instance.locale))
        assert_never(field)

    def _ranges(self, gap: Gap, field: kinds.NumberField, variant: PartVariant) -> Iterator[str]:
        yield from (_answer(100, _range(span)) for span in gap.right)
        yield from (_answer(50, _range(span), self.instance.locale.say("grading.imprecise")) for span in gap.coarse)
        says = {index: self._plain(field.mistakes[index]) for index in dict(gap.mistakes)}
        yield from (_answer(variant.credit(index), _range(span), says[index]) for index, span in gap.mistakes)

    def _yes_or_no(self, gap: Gap, field: kinds.YesNoField, variant: PartVariant) -> Iterator[str]:
        for value, word in ((1, "document.yes"), (0, "document.no")):
            say = next((self._plain(field.mistakes[index]) for index, span in gap.mistakes if value in span), "")
            credit = next((variant.credit(index) for index, span in gap.mistakes if value in span), 0)
            yield _answer(100 * any(value in span for span in gap.right) or credit, self.instance.locale.say(word), say)

    def _texts(self, field: kinds.TextField, variant: PartVariant) -> Iterator[str]:
        answers = [(100, text, "") for text in field.right_texts(variant)]
        answers += [
            (variant.credit(at), text, self._plain(field.mistakes[at])) for at, text in field.wrong_texts(variant)
        ]
        for percent, text, feedback in answers:
            # In a short answer, a bare * stands for any text.
            yield from (
                _answer(percent, one, feedback).replace("*", r"\*", one.count("*"))
                for one in field.usual_spellings(text)
            )

    def _single(self, weight: int, options: Sequence[Option]) -> str:
        """A gap holds only plain text, so options with maths or pictures are listed before it and chosen by number."""
        names = [self._plain(option.text) for option in options]
        is_plain = all(isinstance(node, Paragraph | str | Slot) for option in options for node in walk(option.text))
        listed = "" if is_plain else self.html((Items(tuple(option.text for option in options), 1),))
        answers = (
            _answer(100 if option.right else float(100 * (option.credit or 0)), name, self._plain(option.why))
            for option, name in zip(options, names if is_plain else _numbers_to(len(options)), strict=True)
        )
        return f"{listed}<div>{_gap(weight, 'MCV' if is_plain else 'MCH', answers)}</div>"

    def _choice(self, weight: int, kind: str, choices: Sequence[str], right: int, why: Document = ()) -> str:
        reason = self._plain(why)
        return _gap(weight, kind, (_answer(100 * (at == right), one, reason) for at, one in enumerate(choices)))

    def _rows(self, instruction: str, rows: Sequence[tuple[Document, str]]) -> str:
        style = "padding:0.5em 0;border-top:1px solid #ccc"
        cells = (f"<div>{self.html(text, inline=True)}</div><div>{gap}</div>" for text, gap in rows)
        lines = (f'<div style="{style}">{one}</div>' for one in cells)
        return self.html(aside(self.instance.locale.say(instruction))) + "".join(lines)

    def _plain(self, document: Document) -> str:
        """Feedback in a gap cannot hold images, and MathJax may miss its pop-up. The solution shows it in full."""

        def write() -> str:
            return emoticons.in_text(" ".join(to_plain(document, self.instance.filling).split()))

        return self.markup.once(document, "plain", write)


def _is_plain(document: Document) -> bool:
    match document:
        case (Paragraph(children),):
            return all(isinstance(child, str) for child in children)
    return False


def _numbers_to(last: int) -> list[str]:
    return [str(number) for number in range(1, last + 1)]


def _range(span: Span) -> str:
    return f"{written(span.middle)}:{written(span.reach)}"


def _answer(percent: float, text: str, feedback: str = "") -> str:
    mark = "=" if percent == 100 else f"%{percent:.7g}%"
    return mark + text.translate(_IN_GAP) + (f"#{feedback.translate(_IN_GAP)}" if feedback else "")


def _gap(weight: int, kind: str, answers: Iterator[str]) -> str:
    return f"{{{weight}:{kind}:{'~'.join(answers)}}}"
