"""Options within a problem, where the variant decides which are right. Responses are those of select.py."""

import math
from abc import abstractmethod
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from drillsheet.answers.cells import lettered
from drillsheet.answers.field import BaseField, Html, PartVariant, Samples
from drillsheet.answers.select import Option, SelectField, Ticks, choice_score, credited_score, shares_of
from drillsheet.document.nodes import Document, Inlines, When
from drillsheet.grading.follow_through import FollowThrough, PartKey
from drillsheet.grading.marks import Mark, Note, mark, scored
from drillsheet.values.value import numbers


class VaryingSelect(BaseField[Ticks], frozen=True):
    """Within one variant it is a plain `SelectField`, and that is what paper and the exports show."""

    key: PartKey

    @property
    def followed_key(self) -> PartKey:
        return self.key

    @abstractmethod
    def select(self, variant: PartVariant) -> SelectField: ...

    def key_columns(self, variant: PartVariant) -> dict[str, str]:
        return self.select(variant).key_columns(variant)

    def key_document(self, variant: PartVariant, label: Inlines, steps: Document) -> Document:
        return self.select(variant).key_document(variant, label, steps)

    def key_json(self, variant: PartVariant) -> list[bool]:
        return self.select(variant).key_json(variant)

    def typical_mistakes(self, variant: PartVariant) -> Iterable[tuple[str, Document]]:
        return self.select(variant).typical_mistakes(variant)

    def cell_hint(self, variant: PartVariant) -> str:
        return self.select(variant).cell_hint(variant)

    def read_cell(self, text: str, variant: PartVariant) -> Ticks:
        ticked = lettered(text, dict(variant.rows()))
        return [index in ticked for index in range(len(self.rows()))]

    def samples(self, variant: PartVariant) -> Samples[Ticks]:
        select = self.select(variant)
        right = [option.right for option in select.options]
        wrong = None if all(right) else [at == right.index(False) for at in range(len(right))]
        return Samples(right, wrong)


class Alternative(Struct, frozen=True):
    """It is right where the boolean named `condition` holds. Without one, it is `always` right or never."""

    text: Document
    why: Document
    condition: str
    always: bool
    pinned: bool
    credit: Fraction | None = None

    def where_right(self, document: Document) -> Document:
        if self.condition:
            return (When(self.condition, document, ()),)
        return document if self.always else ()


class ChoiceField(VaryingSelect, frozen=True):
    """Bit i of the part's value tells whether option i is right."""

    kind = "choice"
    options: tuple[Alternative, ...]
    single: bool

    def select(self, variant: PartVariant) -> SelectField:
        return self._select(numbers(variant.value)[0])

    def rows(self) -> Sequence[Document]:
        return [option.text for option in self.options]

    def documents(self) -> Iterable[Document]:
        return (option.text + option.why for option in self.options)

    def to_json(self, page: Html) -> dict[str, Any]:
        why, varies = [page.inline(one.why) for one in self.options], [bool(one.condition) for one in self.options]
        data = {"key": self.key.to_json(), "single": self.single, "why": why, "varies": varies}
        # With check boxes, credits need a key that is the same in every variant. A single choice's is added later.
        fixed = self._select(sum(one.always << at for at, one in enumerate(self.options)))
        return data | {"shares": shares_of(fixed.options, self.single)} if fixed.has_credits else data

    def grade(self, response: Ticks, variant: PartVariant, earlier: FollowThrough) -> Mark | None:
        if not any(response):
            return None

        def score(bits: float) -> float:
            if any(one.credit is not None for one in self.options):
                return credited_score(self._select(bits).options, self.single, response)
            if self.single:
                return float(
                    [right for right, tick in zip(self._right(bits), response, strict=False) if tick] == [True]
                )
            return choice_score(self._right(bits), response)

        credit, leads = score(numbers(variant.value)[0]), earlier.leads_to(self.key)[0]
        best = max([credit, *(score(lead.value) for lead in leads if not lead.error)])
        if best == 1 and credit < 1:
            return mark("follow-through", Note("grading.follow_through"))
        error = next((lead.error for lead in leads if score(lead.value) == 1), None)
        return replace(scored(best), note=Note(error)) if error and best < 1 else scored(best)

    def _select(self, bits: float) -> SelectField:
        options = (
            Option(one.text, right, one.why if right or not one.condition else (), one.pinned, one.credit)
            for one, right in zip(self.options, self._right(bits), strict=True)
        )
        return SelectField(tuple(options), "one" if self.single else "many")

    def _right(self, bits: float) -> list[bool]:
        return [math.isfinite(bits) and bool(round(bits) >> at & 1) for at in range(len(self.options))]
