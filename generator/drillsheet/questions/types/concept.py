"""The types without formulas: `choice`, `kprim`, `match`, `order` and `open`. Each has a single part."""

import re
from fractions import Fraction
from typing import assert_never

from drillsheet.answers.arrangement import Deck
from drillsheet.answers.kinds import EssayField, Field, MatchField, OrderField, SelectField
from drillsheet.answers.match import Item
from drillsheet.answers.select import Option, with_credit
from drillsheet.bank.schema import questions as schema
from drillsheet.bank.schema.part_options import PartOption
from drillsheet.bank.yaml.nodes import quote
from drillsheet.document.nodes import Document
from drillsheet.questions.text.texts import Texts
from drillsheet.questions.view import Part

ONLY_PART = "answer"
_REFERS_TO_OTHERS = re.compile(
    r"""(?=[abkn\W]) (?:  # most letters start none of these
        \b(none|all|both|neither|any)\ (of\ )?(the\ )?(\w+\ )?(above|preceding)\W*($|is|are|appl|answer|option|state)
      | ^\W*(none|all|both|neither)\ of\ (these|them|the\ others?)(\ answers|\ options|\ statements)?
        (\ (is|are)\ \w+)?\W*$
      | \b(keine[rs]?|alle|beide|nichts)\ (der\ |von\ den\ |vom\ )?(oben\ |zuvor\ )?
        (genannten?|obigen|obenstehenden|vorherigen)\b
      | ^\W*(keine[rs]?|nichts|alles?)\ (davon|(dieser|der|der\ anderen)\ (Antworten|Aussagen))
        (\ (ist|sind|trifft|treffen)\ \w+)?\W*$)""",
    re.IGNORECASE | re.VERBOSE,
)
Concept = schema.Choice | schema.Kprim | schema.Match | schema.Order | schema.Open


def only_part(question: Concept, texts: Texts) -> Part:
    def part(field: Field, deck: Deck | None = None) -> Part:
        return Part(ONLY_PART, field, float(question.points or 1), deck)

    match question:
        case schema.Choice(options=options):
            right = tuple(index for index, option in enumerate(options) if option.is_right)
            field = SelectField(_options(question, texts), "one" if question.single else "many")
            show = question.show or len(options)
            return part(field, Deck(question.id, len(options), show, needed=right, last=_pinned(question)))
        case schema.Kprim(options=options):
            deck = Deck(question.id, len(options), schema.KPRIM_SHOWN, last=_pinned(question))
            return part(SelectField(_options(question, texts), "judge"), deck)
        case schema.Match(pairs=pairs):
            return part(_match(question, texts), Deck(question.id, len(pairs), len(pairs)))
        case schema.Order(steps=steps):
            deck = Deck(question.id, len(steps), len(steps), unsorted=True)
            return part(OrderField(tuple(map(texts.document, steps))), deck)
        case schema.Open():
            return part(EssayField(texts.document(question.answer), tuple(map(texts.document, question.criteria))))
    assert_never(question)


def render_option(
    option: schema.Option | PartOption, pinned: bool, single: bool, texts: Texts
) -> tuple[Document, Document, Fraction | None]:
    """Its text, its reason and its credit. Warns of a "none of the above" that is shuffled."""
    words = option.words if isinstance(option, PartOption) else option.text
    if not pinned and any(_REFERS_TO_OTHERS.search(version.text) for version in words.versions.values()):
        cause = f"the option {quote(words.of('').text)} of {texts.id} refers to the others, but is shuffled"
        texts.report.warn(option.place, f"{cause}; give it 'last: true'", "option-not-last")
    # In a single choice, 0 % is what a wrong option earns anyway.
    credit = (option.credit or None) if single else option.credit
    return texts.document(words), with_credit(texts.document(option.why), credit, texts.locale), credit


def _pinned(question: schema.Choice | schema.Kprim) -> tuple[int, ...]:
    return tuple(index for index, option in enumerate(question.options) if option.last or not question.shuffle)


def _options(question: schema.Choice | schema.Kprim, texts: Texts) -> tuple[Option, ...]:
    options, pinned = [], set(_pinned(question))
    single = isinstance(question, schema.Choice) and question.single
    for index, one in enumerate(question.options):
        text, why, credit = render_option(one, index in pinned, single, texts)
        options.append(Option(text, one.is_right, why, index in pinned, credit))
    return tuple(options)


def _match(question: schema.Match, texts: Texts) -> MatchField:
    words = [pair.to.of(texts.lang).text for pair in question.pairs]
    distinct = list(dict.fromkeys(words))
    (order,) = Deck(f"{question.id} targets", len(distinct), len(distinct)).first(1)
    targets = [distinct[index] for index in order] if question.shuffle else distinct
    items = (
        Item(texts.document(pair.item), targets.index(target), texts.document(pair.why))
        for pair, target in zip(question.pairs, words, strict=True)
    )
    return MatchField(tuple(items), tuple(texts.document(question.pairs[words.index(one)].to) for one in targets))
