"""Items that each belong to a target. A response has the chosen target, or null, for each item of the bank."""

from collections.abc import Iterable, Sequence
from typing import Any

from msgspec import Struct

from drillsheet.answers.cells import by_row
from drillsheet.answers.field import BaseField, Html, PartVariant, Samples
from drillsheet.answers.labels import target_labels
from drillsheet.diagnostics import InputError
from drillsheet.document.compose import bold, led_by
from drillsheet.document.nodes import Document, Inlines, Items
from drillsheet.grading.follow_through import FollowThrough
from drillsheet.grading.marks import Mark, scored

Chosen = Sequence[int | None]


class Item(Struct, frozen=True):
    text: Document
    target: int
    why: Document


class MatchField(BaseField[Chosen], frozen=True):
    """The `targets` are already in the order in which they are shown."""

    kind = "match"
    items: tuple[Item, ...]
    targets: tuple[Document, ...]

    def shown(self, variant: PartVariant) -> list[Item]:
        return [self.items[index] for index in variant.arrangement]

    def target_labels(self, variant: PartVariant) -> list[str]:
        return target_labels([variant.plain(target) for target in self.targets])

    def documents(self) -> Iterable[Document]:
        return (*(item.text + item.why for item in self.items), *self.targets)

    def to_json(self, page: Html) -> dict[str, Any]:
        return {"targets": [one.target for one in self.items], "why": [page.inline(one.why) for one in self.items]}

    def key_columns(self, variant: PartVariant) -> dict[str, str]:
        labels = self.target_labels(variant)
        return {"answer": " ".join(f"{letter}={labels[self.items[index].target]}" for letter, index in variant.rows())}

    def key_document(self, variant: PartVariant, label: Inlines, steps: Document) -> Document:
        lines = (one.text + led_by((bold("→"),), self.targets[one.target]) + one.why for one in self.shown(variant))
        return led_by(label, (Items(tuple(lines)),)) + steps

    def key_json(self, variant: PartVariant) -> list[int]:
        return [item.target + 1 for item in self.shown(variant)]

    def rows(self) -> Sequence[Document]:
        return [item.text for item in self.items]

    def read_cell(self, text: str, variant: PartVariant) -> Chosen:
        """`A=2 B=1`, or the target of each item in turn. Digits also stand for targets with Roman labels."""
        labels = self.target_labels(variant)
        known: dict[str, int | None] = {name: at for at, label in enumerate(labels) for name in (label, str(at + 1))}
        known |= dict.fromkeys(("", "-", "_"))
        written = by_row(text, dict(variant.rows()))
        if not written or not all(word.upper() in known for word in written.values()):
            raise InputError(f"these are not pairs such as A={labels[0]} B={labels[-1]}")
        return [known[written.get(index, "").upper()] for index in range(len(self.items))]

    def cell_hint(self, variant: PartVariant) -> str:
        return variant.locale.say("desk.type_match")

    def grade(self, response: Chosen, variant: PartVariant, earlier: FollowThrough) -> Mark | None:
        if all(target is None for target in response):
            return None
        return scored(sum(item.target == one for item, one in zip(self.items, response, strict=True)) / len(self.items))

    def samples(self, variant: PartVariant) -> Samples[Chosen]:
        right = [item.target for item in self.items]
        return Samples(right, [(target + 1) % len(self.targets) for target in right])
