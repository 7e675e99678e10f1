"""One variant as a QTI item: its interactions, and the rules that score them as our grader does."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import compress
from typing import TypeAlias, assert_never

from lxml import etree

from drillsheet.answers import kinds
from drillsheet.answers.choice import VaryingSelect
from drillsheet.answers.field import PartVariant
from drillsheet.answers.select import Option
from drillsheet.document.compose import aside
from drillsheet.document.nodes import Document, paragraph
from drillsheet.exports import wording
from drillsheet.exports.autogradable import autogradable_parts
from drillsheet.exports.gaps import Gap, Span, gaps_of, whole_weights, written
from drillsheet.exports.markup import Markup
from drillsheet.exports.qti.content import Q, content
from drillsheet.questions.view import Instance, Part

# OPAL and OpenOlat both know the outcome that selects feedback by this name.
FEEDBACK = "FEEDBACKMODAL"

Element: TypeAlias = etree._Element
Branch = tuple[Element, Sequence[Element]]


def outcome(name: str, default: float) -> Element:
    value = Q.defaultValue(Q.value(written(default)))
    return Q.outcomeDeclaration(value, identifier=name, cardinality="single", baseType="float")


def points_of(instance: Instance) -> float:
    return float(f"{sum(part.points for part in autogradable_parts(instance) or instance.view.parts):.12g}")


class Item:
    """Each response earns a share from 0 to 1. The weights are whole, so that their mean can be exactly 1."""

    def __init__(self, instance: Instance, markup: Markup, exam: bool) -> None:
        self._instance, self._locale, self._markup, self._exam = instance, instance.locale, markup, exam
        self._responses: list[Element] = []
        self._shares: dict[str, float] = {}
        self._rules: list[Element] = []
        self._feedback: dict[str, Element] = {}

    def element(self, identifier: str, title: str) -> Element:
        instance, points = self._instance, points_of(self._instance)
        body = Q.itemBody(*self._blocks(instance.view.text))
        if autogradable_parts(instance):
            for label, part in wording.labelled(instance):
                body.extend([*self._blocks(wording.prompt(label, part)), *self._field(part)])
            body.extend(self._blocks(wording.how_to_type(instance, "exports.type_qti")))
            self._rules.append(_set("SCORE", Q.product(self._mean_share(), _number(points))))
        else:
            body.extend(self._free_answer())
        if (hints := wording.hints(instance)) and not self._exam:
            body.append(Q.infoControl(*self._blocks(hints), title=self._locale.say("question.hint")))
        self._rules += self._show_feedback("solution", wording.solution(instance), "question.solution")
        return Q.assessmentItem(
            *self._responses,
            outcome("SCORE", 0),
            outcome("MAXSCORE", points),
            outcome("MINSCORE", 0),
            Q.outcomeDeclaration(identifier=FEEDBACK, cardinality="multiple", baseType="identifier"),
            *(outcome(_share_of(response), 0) for response in self._shares),
            body,
            *([Q.responseProcessing(*self._rules)] if self._rules else []),
            *self._feedback.values(),
            {"identifier": identifier, "title": title, "adaptive": "false", "timeDependent": "false"},
            {"{http://www.w3.org/XML/1998/namespace}lang": self._locale.lang.replace("_", "-")},
        )

    def _field(self, part: Part) -> list[Element]:
        field, variant = part.field, self._instance.of(part)
        if isinstance(field, VaryingSelect):
            field = field.select(variant)
        match field:
            case kinds.TextField():
                symbol = [*self._line(paragraph(field.symbol)), " = "] if field.symbol else []
                return [Q.p(*symbol, self._text(field, variant, part.points))]
            case kinds.NumberField() if not field.is_autogradable:
                return self._blocks(wording.on_paper(field, self._locale))
            case kinds.NumberField():
                gaps, unit = gaps_of(field.key.rule, variant), wording.unit_after(field.key.rule, self._locale)
                around = [Q.br() if text == "\n" else text for text in wording.around_gaps(field, len(gaps))]
                inputs = (self._number(gap, field, variant, part.points / len(gaps)) for gap in gaps)
                boxes = [one for pair in zip(around, inputs, strict=False) for one in pair]
                return [Q.p(*self._line(paragraph(field.symbol)), " = ", *boxes, around[-1], unit)]
            case kinds.YesNoField():
                return [self._yes_or_no(gaps_of(field.key.rule, variant)[0], field, variant, part.points)]
            case kinds.SelectField(mode="judge"):
                rows = [(option.text, int(not option.right)) for option in field.shown(variant)]
                columns = [paragraph(self._locale.say(word)) for word in ("question.is_true", "question.is_false")]
                pinned = [option.pinned for option in field.shown(variant)]
                grid = self._match(rows, columns, part.points, kprim=True, pinned=pinned)
                return [*self._instruction(field.instruction), grid]
            case kinds.SelectField():
                ticks = self._ticks(field.shown(variant), field.mode == "one", part.points)
                return [*self._instruction(field.instruction), ticks]
            case kinds.MatchField(targets=targets):
                rows = [(item.text, item.target) for item in field.shown(variant)]
                return [*self._instruction("question.match"), self._match(rows, targets, part.points, kprim=False)]
            case kinds.OrderField(steps):
                return [*self._instruction("exports.order"), self._order(steps, variant.arrangement, part.points)]
            case kinds.FormulaField() | kinds.EssayField():
                return self._blocks(wording.on_paper(field, self._locale))
        assert_never(field)

    def _number(self, gap: Gap, field: kinds.NumberField, variant: PartVariant, points: float) -> Element:
        name = self._declare(points, "single", "float", [written(gap.right[0].middle)])
        branches: list[Branch] = [(_within(name, gap.right), [_earn(name, _number(1))])]
        if gap.coarse:
            note = paragraph(self._locale.say("grading.imprecise"))
            coarse = self._show_feedback(f"{name}_coarse", note, "verdict.imprecise")
            branches.append((_within(name, gap.coarse), [_earn(name, _number(0.5)), *coarse]))
        for index, span in gap.mistakes:
            feedback = self._show_feedback(f"{name}_{index}", field.mistakes[index], "exports.mistake")
            branches.append((_within(name, [span]), _credit(name, variant.credit(index)) + feedback))
        self._rules.append(_first_of(branches))
        return Q.textEntryInteraction(responseIdentifier=name, expectedLength="12")

    def _yes_or_no(self, gap: Gap, field: kinds.YesNoField, variant: PartVariant, points: float) -> Element:
        # No two choices of an item may have the same name.
        no, yes = (f"{word}{len(self._responses) + 1}" for word in ("no", "yes"))
        right = [yes if span.middle else no for span in gap.right]
        name = self._declare(points, "single", "identifier", right[:1])
        branches: list[Branch] = [(_is(name, choice), [_earn(name, _number(1))]) for choice in right]
        for index, span in gap.mistakes:
            feedback = self._show_feedback(f"{name}_{index}", field.mistakes[index], "exports.mistake")
            branches.append((_is(name, yes if span.middle else no), _credit(name, variant.credit(index)) + feedback))
        self._rules.append(_first_of(branches))
        words = {yes: self._locale.say("document.yes"), no: self._locale.say("document.no")}
        choices = (Q.simpleChoice(word, identifier=one) for one, word in words.items())
        return Q.choiceInteraction(*choices, responseIdentifier=name, shuffle="false", maxChoices="1")

    def _text(self, field: kinds.TextField, variant: PartVariant, points: float) -> Element:
        right = field.right_texts(variant)
        name = self._declare(points, "single", "string", right[:1])
        case = str(field.case and not field.base).lower()

        def is_one_of(texts: Iterable[str]) -> Element:
            values = (Q.baseValue(one, baseType="string") for text in texts for one in field.usual_spellings(text))
            return Q("or", *(Q.stringMatch(Q.variable(identifier=name), one, caseSensitive=case) for one in values))

        branches: list[Branch] = [(is_one_of(right), [_earn(name, _number(1))])]
        for index, text in field.wrong_texts(variant):
            feedback = self._show_feedback(f"{name}_{index}", field.mistakes[index], "exports.mistake")
            branches.append((is_one_of([text]), _credit(name, variant.credit(index)) + feedback))
        self._rules.append(_first_of(branches))
        return Q.textEntryInteraction(responseIdentifier=name, expectedLength="20")

    def _ticks(self, options: Sequence[Option], single: bool, points: float) -> Element:
        # No two choices of an item may have the same name.
        prefix = f"part{len(self._responses) + 1}option" if self._responses else "option"
        ids = [f"{prefix}{place}" for place in range(1, len(options) + 1)]
        right = [one for one, option in zip(ids, options, strict=True) if option.right]
        wrongs = max(len(ids) - len(right), 1)
        values: dict[str, float] = {one: wrongs if one in right else -len(right) for one in ids}
        credits = ((one, option.credit) for one, option in zip(ids, options, strict=True))
        values |= {one: float(len(right) * wrongs * credit) for one, credit in credits if credit is not None}
        name = self._declare(points, "single" if single else "multiple", "identifier", right, values)
        self._if_answered(name, Q.divide(Q.mapResponse(identifier=name), _number(len(right) * wrongs)))
        choices = self._choices("simpleChoice", prefix, [option.text for option in options])
        choices = _pin(choices, [option.pinned for option in options])
        return Q.choiceInteraction(*choices, responseIdentifier=name, shuffle="true", maxChoices=str(int(single)))

    def _match(
        self,
        rows: Sequence[tuple[Document, int]],
        columns: Sequence[Document],
        points: float,
        kprim: bool,
        pinned: Sequence[bool] = (),
    ) -> Element:
        pairs = [f"row{place} column{column + 1}" for place, (_, column) in enumerate(rows, 1)]
        name = self._declare(points, "multiple", "directedPair", pairs, dict.fromkeys(pairs, 1))
        if kprim:
            levels = (
                (Q.gte(Q.mapResponse(identifier=name), _number(len(rows) - errors)), [_earn(name, _number(share))])
                for errors, share in ((0, 1), (1, 0.5))
            )
            self._rules.append(_first_of([(Q.isNull(Q.variable(identifier=name)), []), *levels]))
        else:
            self._if_answered(name, Q.divide(Q.mapResponse(identifier=name), _number(len(rows))))
        most = str(len(rows))
        sources = self._choices("simpleAssociableChoice", "row", [text for text, _ in rows], matchMax="1")
        targets = self._choices("simpleAssociableChoice", "column", columns, matchMax=most, fixed="true")
        sets = Q.simpleMatchSet(*_pin(sources, pinned)), Q.simpleMatchSet(*targets)
        return Q.matchInteraction(*sets, responseIdentifier=name, shuffle="true", maxAssociations=most)

    def _order(self, steps: Sequence[Document], shown: Sequence[int], points: float) -> Element:
        # The ids follow the shown order, since a student can read them in the page's source.
        ids = {at: f"step{place}" for place, at in enumerate(shown, 1)}
        name = self._declare(points, "ordered", "identifier", [ids[at] for at in sorted(ids)])
        in_order = Q.match(Q.variable(identifier=name), Q.correct(identifier=name))
        self._rules.append(_first_of([(in_order, [_earn(name, _number(1))])]))
        choices = self._choices("simpleChoice", "step", [steps[at] for at in shown])
        return Q.orderInteraction(*choices, responseIdentifier=name, shuffle="false")

    def _choices(self, tag: str, prefix: str, texts: Iterable[Document], **attributes: str) -> list[Element]:
        return [Q(tag, *self._line(one), identifier=f"{prefix}{at}", **attributes) for at, one in enumerate(texts, 1)]

    def _free_answer(self) -> list[Element]:
        self._responses.append(Q.responseDeclaration(identifier="RESPONSE_1", cardinality="single", baseType="string"))
        return [
            Q.rubricBlock(*self._blocks(wording.solution(self._instance)), view="scorer"),
            *self._blocks(wording.free_answer(self._instance)),
            Q.extendedTextInteraction(responseIdentifier="RESPONSE_1", expectedLines="10"),
        ]

    def _declare(
        self,
        points: float,
        cardinality: str,
        kind: str,
        right: Iterable[str],
        values: Mapping[str, float] | None = None,
    ) -> str:
        name = f"RESPONSE_{len(self._responses) + 1}"
        correct = Q.correctResponse(*map(Q.value, right))
        response = Q.responseDeclaration(correct, identifier=name, cardinality=cardinality, baseType=kind)
        if values:
            entries = (Q.mapEntry(mapKey=key, mappedValue=str(value)) for key, value in values.items())
            response.append(Q.mapping(*entries, defaultValue="0", lowerBound="0"))
        self._responses.append(response)
        self._shares[name] = points
        return name

    def _if_answered(self, name: str, share: Element) -> None:
        self._rules.append(_first_of([(Q("not", Q.isNull(Q.variable(identifier=name))), [_earn(name, share)])]))

    def _mean_share(self) -> Element:
        weights = whole_weights(list(self._shares.values()))
        terms = (
            Q.product(Q.variable(identifier=_share_of(name)), _number(weight))
            for name, weight in zip(self._shares, weights, strict=True)
        )
        return Q.divide(Q.sum(*terms), _number(sum(weights)))

    def _show_feedback(self, identifier: str, text: Document, title: str) -> list[Element]:
        """Adds the feedback, and returns the rule that shows it. An exam gets neither."""
        if self._exam:
            return []
        heading = self._locale.say(title).rstrip(".:")
        attributes = {"outcomeIdentifier": FEEDBACK, "identifier": identifier, "showHide": "show", "title": heading}
        if identifier not in self._feedback:
            self._feedback[identifier] = Q.modalFeedback(*self._blocks(text), attributes)
        more = Q.baseValue(identifier, baseType="identifier")
        return [_set(FEEDBACK, Q.multiple(Q.variable(identifier=FEEDBACK), more))]

    def _instruction(self, key: str) -> list[Element]:
        return self._blocks(aside(self._locale.say(key)))

    def _blocks(self, document: Document) -> list[Element]:
        return content(self._markup, document, self._instance)[1:]

    def _line(self, document: Document) -> list[Element | str]:
        return content(self._markup, document, self._instance, inline=True)


def _share_of(response: str) -> str:
    return f"SHARE_{response}"


def _pin(choices: Iterable[Element], pinned: Sequence[bool]) -> list[Element]:
    """The LMS shuffles only the choices that are not fixed."""
    listed = list(choices)
    for choice in compress(listed, pinned):
        choice.set("fixed", "true")
    return listed


def _number(value: float) -> Element:
    return Q.baseValue(written(value), baseType="float")


def _set(name: str, value: Element) -> Element:
    return Q.setOutcomeValue(value, identifier=name)


def _earn(response: str, share: Element) -> Element:
    return _set(_share_of(response), share)


def _credit(response: str, percent: int) -> list[Element]:
    return [_earn(response, _number(percent / 100))] if percent else []


def _is(response: str, choice: str) -> Element:
    return Q.match(Q.variable(identifier=response), Q.baseValue(choice, baseType="identifier"))


def _within(response: str, spans: Sequence[Span]) -> Element:
    """QTI applies the tolerance to the first operand."""
    tests = []
    for span in spans:
        absolute = {"toleranceMode": "absolute", "tolerance": f"{written(span.reach)} {written(span.reach)}"}
        mode = absolute if span.reach else {"toleranceMode": "exact"}
        tests.append(Q.equal(_number(span.middle), Q.variable(identifier=response), mode))
    return tests[0] if len(tests) == 1 else Q("or", *tests)


def _first_of(branches: Sequence[Branch]) -> Element:
    # OpenOlat warns of a branch without a rule. This one is harmless, since the score is set last.
    branches = [(test, rules or [_set("SCORE", _number(0))]) for test, rules in branches]
    return Q.responseCondition(
        *(Q("responseElseIf" if at else "responseIf", test, *rules) for at, (test, rules) in enumerate(branches))
    )
