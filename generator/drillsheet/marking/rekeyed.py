"""The printed sheets with corrected questions: the givens and rows as printed, and everything else as it is now."""

from collections.abc import Sequence

from msgspec.structs import replace

from drillsheet.answers.kinds import ChoiceField, MatchField, NumberChoiceField, SelectField
from drillsheet.diagnostics import InputError
from drillsheet.document.nodes import Document, Image, walk
from drillsheet.marking.exam import Exam
from drillsheet.marking.givens import batch_with
from drillsheet.marking.record import Printed, Snapshot
from drillsheet.questions.view import Instance, Part
from drillsheet.values.units import Unit
from drillsheet.variants.checks.fairness import fair_digits
from drillsheet.variants.model.model import Model
from drillsheet.variants.solved import Solved
from drillsheet.variants.variant import Variant

_HINT = "undo that change in the bank, or void the question at the desk"


class RekeyedExam(Exam):
    """Raises InputError if a question has changed so much that the printed sheets no longer ask it."""

    def __init__(self, printed: Exam, snapshot: Snapshot) -> None:
        super().__init__(printed.record, snapshot)
        self.printed = printed
        # For each question and part: where each printed row now stands in the bank.
        self._rows: list[dict[str, list[int]]] = []
        for index, question_id in enumerate(self.record.questions):
            try:
                self._fit(index)
            except InputError as error:
                raise InputError(
                    f"{question_id} no longer fits the printed sheets: {error.cause}", hint=_HINT
                ) from None

    def _fit(self, index: int) -> None:
        old, new = self.printed.views[index], self.views[index]
        parts = {part.name: part for part in new.parts}
        if parts.keys() != {part.name for part in old.parts}:
            raise InputError(f"its parts were {', '.join(part.name for part in old.parts)}")
        self.views[index] = replace(new, parts=tuple(_fitted(part, parts[part.name]) for part in old.parts))
        rows = {part.name: _places(part.field.rows(), parts[part.name].field.rows()) for part in old.parts if part.deck}
        self._rows.append(rows)
        if (before := self.printed.models[index]) and (after := self.models[index]):
            _check_givens(before, after)
        for part in self.views[index].parts:
            for sheet in self.record.sheets if isinstance(part.field, NumberChoiceField) else ():
                if not part.field.key_cell(self.instance(sheet.number, index).of(part)):
                    raise InputError(f"sheet {sheet.number} offers no right option for '{part.name}'")

    def _instance(self, index: int, printed: Printed) -> Instance:
        rows = self._rows[index]
        arrangements = {name: tuple(rows[name][at] for at in order) for name, order in printed.arrangements.items()}
        return super()._instance(index, replace(printed, arrangements=arrangements))

    def _variant(self, model: Model, printed: Printed) -> Variant:
        batch = batch_with(model, {name: one for name, one in printed.givens.items() if _stays(model, name)})
        return Solved.of(batch, fair_digits(batch)[0]).variant(0, printed.variant)


def _stays(model: Model, name: str) -> bool:
    """Whether a given keeps its recorded value. A hidden constant was not printed, so it takes the corrected one."""
    quantity, drawn = model.quantities.get(name), model.drawn.get(name)
    return quantity is not None and quantity.role == "given" and not (quantity.hidden and drawn and drawn.is_fixed)


def _check_givens(before: Model, after: Model) -> None:
    for name, new in after.quantities.items():
        old = before.quantities.get(name)
        if new.role == "given" and old and old.role == "given":
            if _meaning(old.unit) != _meaning(new.unit):
                raise InputError(f"the given '{name}' has another unit")
            if (old.type.element, len(old.type.shape)) != (new.type.element, len(new.type.shape)):
                raise InputError(f"the given '{name}' is another kind of value")
        elif name in after.drawn and not after.drawn[name].is_fixed:
            raise InputError(f"the given '{name}' is new")
        elif new.role == "ask" and old and old.unit.factor != new.unit.factor:
            raise InputError(f"'{name}' has another unit than the one beside its box")


def _meaning(unit: Unit) -> object:
    """The same for two spellings of one unit."""
    return unit.factor, unit.dimension, unit.offset


def _fitted(old: Part, new: Part) -> Part:
    before, after = old.field, new.field
    if type(before) is not type(after):
        raise InputError(f"'{old.name}' asks for another kind of answer")
    if isinstance(before, SelectField) and isinstance(after, SelectField):
        if (before.mode == "judge") != (after.mode == "judge"):
            raise InputError("it is of another type")
        if before.mode != after.mode and after.has_credits:
            raise InputError("its credits are for another number of ticks")
        # The sheet said how many to tick, so a student who ticked one of two right options has done all there was.
        return replace(new, field=replace(after, mode=before.mode))
    if len(before.rows()) != len(after.rows()):
        raise InputError(f"it had {len(before.rows())} rows")
    if isinstance(before, ChoiceField) and isinstance(after, ChoiceField):
        if before.single != after.single and any(one.credit is not None for one in after.options):
            raise InputError("its credits are for another number of ticks")
        return replace(new, field=replace(after, single=before.single))
    if isinstance(before, MatchField) and isinstance(after, MatchField):
        # The targets keep their printed labels, even one that no item belongs to any more.
        places = [_place_of(target, before, after) for target in range(len(after.targets))]
        items = tuple(replace(item, target=places[item.target]) for item in after.items)
        return replace(new, field=MatchField(items, before.targets))
    return new


def _place_of(target: int, before: MatchField, after: MatchField) -> int:
    printed, wording = list(map(_wording, before.targets)), _wording(after.targets[target])
    if wording not in printed:
        raise InputError("a target was added or reworded")
    return printed.index(wording)


def _wording(text: Document) -> list[object]:
    """What to compare texts by. An image goes by its written address, since each exam has its own copy of the file."""
    wording: list[object] = []
    for node in walk(text):
        if isinstance(node, Image):
            wording.append((node.source, node.description))
        elif not any(isinstance(inner, Image) for inner in walk((node,))):
            wording.append(node)
    return wording


def _places(old: Sequence[Document], new: Sequence[Document]) -> list[int]:
    """A row is known by its text. One that was reworded is known by its place, if no other row has moved."""
    now = list(map(_wording, new))
    places = [now.index(wording) if wording in now else None for wording in map(_wording, old)]
    if None not in places:
        return [place for place in places if place is not None]
    if len(old) != len(new) or any(place not in (None, at) for at, place in enumerate(places)):
        raise InputError("a printed option or row is missing, or was reworded while others moved")
    return list(range(len(old)))
