"""Options to tick, or statements to judge. A response has true, false or null for each option of the bank."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any, Literal

from msgspec import Struct

from drillsheet.answers.cells import by_row, lettered, truth, words_of
from drillsheet.answers.field import BaseField, Html, PartVariant, Samples
from drillsheet.bank.course.locales import Locale
from drillsheet.diagnostics import InputError
from drillsheet.document.compose import bold, led_by
from drillsheet.document.nodes import Document, Emphasis, Inlines, Items, Paragraph, paragraph
from drillsheet.grading.follow_through import FollowThrough
from drillsheet.grading.marks import Mark, scored
from drillsheet.values.formatting import quantity_text
from drillsheet.values.units import ONE

Ticks = Sequence[bool | None]
NONE_TRUE = ("none", "keine")


class Option(Struct, frozen=True):
    text: Document
    right: bool
    why: Document
    pinned: bool = False  # an LMS must not move it
    credit: Fraction | None = None  # the share of the points that a tick earns, if the author gave one


class SelectField(BaseField[Ticks], frozen=True):
    """The student ticks `many` options or exactly `one`, or must `judge` each as true or false."""

    kind = "select"
    options: tuple[Option, ...]
    mode: Literal["many", "one", "judge"]

    def shown(self, variant: PartVariant) -> list[Option]:
        return [self.options[index] for index in variant.arrangement]

    @property
    def instruction(self) -> str:
        """The locale key of the instruction above the options."""
        return "question.judge" if self.mode == "judge" else f"question.tick_{self.mode}"

    @property
    def has_credits(self) -> bool:
        return any(option.credit is not None for option in self.options)

    def documents(self) -> Iterable[Document]:
        return (option.text + option.why for option in self.options)

    def to_json(self, page: Html) -> dict[str, Any]:
        right, why = [one.right for one in self.options], [page.inline(one.why) for one in self.options]
        data = {"mode": self.mode, "right": right, "why": why}
        return data | {"shares": shares_of(self.options, self.mode == "one")} if self.has_credits else data

    def key_columns(self, variant: PartVariant) -> dict[str, str]:
        rows = [(letter, self.options[index]) for letter, index in variant.rows()]
        credits = (f"{letter} ({float(100 * one.credit):.4g} %)" for letter, one in rows if one.credit is not None)
        return {"answer": " ".join(letter for letter, one in rows if one.right), "mistakes": " | ".join(credits)}

    def key_document(self, variant: PartVariant, label: Inlines, steps: Document) -> Document:
        words = ("statement_false", "statement_true") if self.mode == "judge" else ("does_not_apply", "applies")
        lines = (
            led_by((bold("✓" if one.right else "✗"),), one.text)
            + led_by((Emphasis((variant.locale.say(f"question.{words[one.right]}"),)),), one.why)
            for one in self.shown(variant)
        )
        return led_by(label, (Items(tuple(lines)),)) + steps

    def key_line(self, variant: PartVariant) -> Document:
        if self.mode != "judge":
            return super().key_line(variant)
        words = (variant.locale.say("question.is_false"), variant.locale.say("question.is_true"))
        return paragraph(" ".join(f"{letter}={words[self.options[at].right]}" for letter, at in variant.rows()))

    def typical_mistakes(self, variant: PartVariant) -> Iterable[tuple[str, Document]]:
        options = ((letter, self.options[index]) for letter, index in variant.rows())
        return [(f"{letter}:", option.why) for letter, option in options if option.credit is not None]

    def key_json(self, variant: PartVariant) -> list[bool]:
        return [option.right for option in self.shown(variant)]

    def rows(self) -> Sequence[Document]:
        return [option.text for option in self.options]

    def read_cell(self, text: str, variant: PartVariant) -> Ticks:
        """The letters of the ticked options or true statements. Statements may also be judged one by one."""
        rows, indices = dict(variant.rows()), range(len(self.options))
        if self.mode == "judge":
            if text.casefold() in NONE_TRUE:
                return [False for _ in indices]
            is_letters = set("".join(words_of(text.upper()))) <= rows.keys()
            if not is_letters and (written := by_row(text, rows)):
                judged = {
                    index: truth(word, variant.locale) for index, word in written.items() if word not in ("", "_")
                }
                if None in judged.values():
                    raise InputError("these are not judgements such as A=true B=false")
                return [judged.get(index) for index in indices]
        ticked = lettered(text, rows)
        if self.mode == "one" and len(ticked) > 1 and not self.has_credits:
            # Paper allows several ticks where one was asked for. They must not earn a share of the points.
            ticked = [index for index in ticked if not self.options[index].right] or ticked
        return [index in ticked for index in indices]

    def cell_hint(self, variant: PartVariant) -> str:
        return variant.locale.say("desk.type_judge" if self.mode == "judge" else "desk.type_select")

    def grade(self, response: Ticks, variant: PartVariant, earlier: FollowThrough) -> Mark | None:
        right, ticks = self.key_json(variant), [response[index] for index in variant.arrangement]
        if self.mode == "judge":
            return scored(kprim_score(right, ticks)) if any(tick is not None for tick in ticks) else None
        if self.has_credits and any(ticks):
            return scored(credited_score(self.shown(variant), self.mode == "one", ticks))
        if self.mode == "one" and sum(right) > 1 and any(ticks):
            # Only a rekey makes a second option right. The sheet asked for one tick, so either earns the points.
            return scored(float([is_right for is_right, tick in zip(right, ticks, strict=True) if tick] == [True]))
        return scored(choice_score(right, ticks)) if any(ticks) else None

    def samples(self, variant: PartVariant) -> Samples[Ticks]:
        wrong = [not option.right for option in self.options]
        return Samples([option.right for option in self.options], None if all(self.key_json(variant)) else wrong)


def choice_score(right: Sequence[bool], ticked: Ticks) -> float:
    """The share of right options ticked minus the share of wrong ones ticked, so ticking all earns nothing."""
    hits = [bool(tick) for is_right, tick in zip(right, ticked, strict=True) if is_right]
    misses = [bool(tick) for is_right, tick in zip(right, ticked, strict=True) if not is_right]
    earned = sum(hits) / len(hits) if hits else float(not any(ticked))
    return max(earned - sum(misses) / max(len(misses), 1), 0.0)


def shares_of(options: Sequence[Option], single: bool) -> list[float]:
    """What a tick on each option earns: its credit, or else its share of the usual score."""
    rights = sum(option.right for option in options)

    def usual(option: Option) -> float:
        return option.right if single else 1 / rights if option.right else -1 / (len(options) - rights)

    return [float(usual(option) if option.credit is None else option.credit) for option in options]


def credited_score(options: Sequence[Option], single: bool, ticked: Ticks) -> float:
    earned = [share for share, tick in zip(shares_of(options, single), ticked, strict=False) if tick]
    # Rounded, so that thirds and tenths add up to exactly 1.
    return 0.0 if single and len(earned) > 1 else max(round(sum(earned), 12), 0.0)


def with_credit(why: Document, credit: Fraction | None, locale: Locale) -> Document:
    """An option's reason, after what a tick on it earns or costs."""
    if credit is None:
        return why
    key = "sheets.credit" if credit > 0 else "sheets.deduction" if credit else "sheets.no_deduction"
    percent = quantity_text(float(f"{float(100 * abs(credit)):.4g}"), ONE, locale.style)
    return led_by((locale.say(key, percent=percent),), why)


def without_credit(why: Document) -> Document:
    """The reason that `with_credit` was given, for an option that has a credit."""
    first, *rest = why
    assert isinstance(first, Paragraph)
    return (*(paragraph(*first.children[2:]) if first.children[2:] else ()), *rest)


def kprim_score(truths: Sequence[bool], judged: Ticks) -> float:
    errors = sum(truth != judgement for truth, judgement in zip(truths, judged, strict=True))
    return {0: 1.0, 1: 0.5}.get(errors, 0.0)
