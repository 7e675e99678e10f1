"""The parts of a problem that are answered in words: choices and texts."""

import re

from msgspec.structs import replace

from drillsheet.answers.arrangement import Deck
from drillsheet.answers.choice import Alternative
from drillsheet.answers.kinds import ChoiceField, TextField
from drillsheet.answers.text import Wording
from drillsheet.bank.schema import questions as schema
from drillsheet.diagnostics import InputError, did_you_mean
from drillsheet.document.nodes import Document, Inline, Math, Slot, Step, When
from drillsheet.questions.solution.steps import steps_to
from drillsheet.questions.text.texts import Texts
from drillsheet.questions.text.written import maths_in_cells
from drillsheet.questions.types.concept import render_option
from drillsheet.variants.model.model import Model
from drillsheet.variants.model.rewriting import condition_name

_QUOTED = re.compile(r"""(["'])(.*\S.*)\1""")


def deck(model: Model, name: str, part: schema.Ask) -> Deck | None:
    if not part.options:
        return None
    if isinstance(part.options, int):
        return Deck(f"{model.id} {name}", part.options, part.options, last=tuple(range(part.options)))
    pinned = tuple(at for at, option in enumerate(part.options) if option.last or not part.shuffle)
    return Deck(f"{model.id} {name}", len(part.options), len(part.options), last=pinned)


def choice_field(model: Model, name: str, part: schema.Ask, texts: Texts) -> ChoiceField:
    options = []
    for at, one in enumerate(part.listed_options):
        pinned, condition = one.last or not part.shuffle, condition_name(name, at) if one.when else ""
        text, why, credit = render_option(one, pinned, part.single, texts)
        options.append(Alternative(text, why, condition, bool(one.right), pinned, credit))
    return ChoiceField(model.keys[name], tuple(options), part.single)


def choice_steps(model: Model, field: ChoiceField, texts: Texts) -> Document:
    """Works out the values that the conditions compare. Then shows the true condition, or with check boxes all."""
    steps: Document = ()
    conditions: Document = ()
    for option in field.options:
        if option.condition:
            *before, condition = steps_to(model, option.condition, texts.stepped, texts.sizes)
            texts.stepped.update(model.needs(option.condition))
            steps += tuple(block for block in before if not isinstance(block, Step) or block not in steps)
            conditions += (When(option.condition, (condition,), ()),) if field.single else (*option.text, condition)
    return steps + conditions


def text_field(model: Model, name: str, part: schema.Ask, mistakes: tuple[Document, ...], texts: Texts) -> TextField:
    if name in model.bases:
        symbol = texts.symbol(model.quantities[name])
        return TextField(mistakes, (Slot(name),), symbol, base=model.bases[name], key=model.keys[name])

    def wording(source: schema.Source) -> Wording:
        with texts.report.catching(source.place, model.id):
            return _wording(model, source.text)
        return Wording()

    right = tuple(map(wording, (part.formula, *part.also)))
    answer: Inline = Slot(right[0].column, is_text=True) if right[0].column else right[0].text
    if isinstance(answer, Slot) and answer.name in maths_in_cells(model):
        answer = Math((replace(answer, is_maths=True),))
    wrong = tuple(wording(mistake.formula) for mistake in part.mistakes)
    return TextField(mistakes, (answer,), None, part.case, right, wrong)


def _wording(model: Model, source: str) -> Wording:
    if quoted := _QUOTED.fullmatch(source):
        return Wording(text=quoted[2].strip())
    columns = [name for name, one in model.quantities.items() if one.type.is_text and not one.type.shape]
    if source in columns:
        return Wording(column=source)
    hint = did_you_mean(source, columns) or f"""for a fixed text write '"{source[:30]}"', with both pairs of quotes"""
    raise InputError("a text part needs a text column of cases, a text in quotes, bin(n) or hex(n)", hint=hint)
