"""What the lecturer should look at: common mistakes, keys that look wrong, and variants that were unequally hard."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence

import numpy as np
from msgspec import Struct

from drillsheet.answers.kinds import ChoiceField, NumberField, SelectField
from drillsheet.bank.course.locales import Locale
from drillsheet.document.nodes import Document, paragraph
from drillsheet.marking.exam import Exam, Item
from drillsheet.marking.marks import Marker
from drillsheet.marking.results.statistics import Analysis, kruskal_p_value
from drillsheet.marking.results.wording import reason
from drillsheet.values.formatting import quantity_text
from drillsheet.values.reading import Reading, read_quantity
from drillsheet.values.units import ONE, Unit
from drillsheet.values.value import Value, in_language

# No conclusion is drawn from fewer students than this.
FEWEST = 5
HARDLY_SOLVED = 0.1
# A correlation is clearly negative at this many standard errors below 0.
CLEARLY = 1.65
SAME_FACTOR = 0.01
FEW_VALUES = 6
SIGNIFICANCE = 0.05
LEAST_GAP = 0.2


class Mistake(Struct, frozen=True):
    """`among` students could make it, and `count` did. The report shows results.mistake_`kind`, then `text`."""

    label: str
    kind: str
    text: Document
    sheet: int  # one on which it was made, for the values in `text`
    count: int
    among: int


class Doubt(Struct, frozen=True):
    label: str
    reason: str


class Inequality(Struct, frozen=True):
    """`groups` has each group's name, size and mean share of the points. `p_value` has Bonferroni's correction."""

    label: str
    feature: str
    groups: tuple[tuple[str, int, float], ...]
    p_value: float


def mistakes(marker: Marker, analysis: Analysis) -> list[Mistake]:
    """The most common first."""
    found = [one for label in analysis.items for one in _mistakes(marker, analysis, marker.exam.items[label])]
    return sorted(found, key=lambda one: -one.count)


def _mistakes(marker: Marker, analysis: Analysis, item: Item) -> Iterator[Mistake]:
    exam, field = marker.exam, item.part.field
    sheets: dict[tuple[str, Hashable], list[int]] = {}
    texts: dict[tuple[str, Hashable], Document] = {}
    shown: Counter[Hashable] = Counter()

    def count(kind: str, which: Hashable, text: Document, sheet: int) -> None:
        sheets.setdefault((kind, which), []).append(sheet)
        texts.setdefault((kind, which), text)

    for student in analysis.students:
        part = student.parts[item.label]
        if part.mark and part.verdict in ("mistake", "imprecise") and (text := reason(part.mark, field, exam.locale)):
            count("typical", (part.mark.mistake, part.mark.note and part.mark.note.key), text, student.sheet)
        for comment in part.comments:
            if comment.deduction > 0:
                count("comment", comment.id, paragraph(comment.text), student.sheet)
        variant = exam.part_variant(student.sheet, item)
        select = field.select(variant) if isinstance(field, ChoiceField) else field
        if isinstance(select, SelectField) and part.mark and part.verdict != "follow-through":
            ticks = marker.responses(student.sheet, item.question)[0][item.part.name]
            for index in variant.arrangement:
                option = select.options[index]
                shown[index] += 1
                if ticks[index] == (not option.right) and (ticks[index] or select.mode != "one"):
                    count("missed" if option.right else "chosen", index, option.text, student.sheet)
    for (kind, which), numbers in sheets.items():
        among = shown[which] or len(analysis.students)
        yield Mistake(item.label, kind, texts[kind, which], numbers[0], len(numbers), among)


def doubtful_keys(exam: Exam, analysis: Analysis, common: Sequence[Mistake]) -> Iterator[Doubt]:
    size, say = len(analysis.students), exam.locale.say
    if size < FEWEST:
        return
    for label, statistics in analysis.items.items():
        if statistics.difficulty < HARDLY_SOLVED:
            yield Doubt(label, say("results.hardly_solved"))
        if (statistics.discrimination or 0) < -CLEARLY / (size - 1) ** 0.5:
            yield Doubt(label, say("results.better_did_worse"))
        own = [one for one in common if one.label == label and one.kind != "comment"]
        if most := next((one for one in own if one.count >= FEWEST and 3 * one.count > 2 * one.among), None):
            yield Doubt(label, say("results.same_mistake", count=most.count, among=most.among))
        count, factor = _common_factor(exam, analysis, exam.items[label])
        if count >= FEWEST and count > (analysis.shares[label] >= 1).sum():
            text = quantity_text(factor, ONE, exam.locale.style, 3)
            yield Doubt(label, say("results.same_factor", count=count, factor=text))


def _common_factor(exam: Exam, analysis: Analysis, item: Item) -> tuple[int, float]:
    """Students have different numbers, so a wrong key shows as one factor between it and many answers."""
    field, factors = item.part.field, []
    if not isinstance(field, NumberField):
        return 0, 0.0
    for student in analysis.students:
        part, key = student.parts[item.label], exam.part_variant(student.sheet, item).value
        if part.verdict in ("wrong", "mistake") and isinstance(key, float) and key:
            reading = read_quantity(part.answer, field.key.rule.unit, exam.locale.style, field.units)
            factors += [reading.value / key] if isinstance(reading, Reading) and reading.value else []
    values = np.array(factors)
    near = [values[abs(values - one) <= SAME_FACTOR * abs(one)] for one in factors]
    most = max(near, key=len, default=values)
    return len(most), float(np.median(most)) if len(most) else 0.0


def unequal_variants(exam: Exam, analysis: Analysis) -> list[Inequality]:
    """Few students share a whole variant, so this compares those who share a given, a key or an option.

    Among so many comparisons some would stand out by chance, which Bonferroni's correction allows for.
    """
    compared = []
    for label, shares in analysis.shares.items():
        for feature, values in _features(exam, exam.items[label], [one.sheet for one in analysis.students]):
            names = np.array(values)
            groups = {name: shares[names == name] for name, size in sorted(Counter(values).items()) if size >= FEWEST}
            compared += [(label, feature, groups)] if len(groups) > 1 else []
    found = []
    for label, feature, groups in compared:
        means = {name: float(group.mean()) for name, group in groups.items()}
        if max(means.values()) - min(means.values()) >= LEAST_GAP:
            p_value = kruskal_p_value(list(groups.values())) * len(compared)
            listed = tuple((name, len(groups[name]), mean) for name, mean in means.items())
            found += [Inequality(label, feature, listed, p_value)] if p_value < SIGNIFICANCE else []
    return found


def _features(exam: Exam, item: Item, sheets: Sequence[int]) -> Iterator[tuple[str, list[str]]]:
    """What differs between the sheets, each with the name of every student's group."""
    instances, locale = [exam.instance(sheet, item.question) for sheet in sheets], exam.locale
    variants = [instance.of(item.part) for instance in instances]
    if isinstance(variants[0].value, bool):
        yield locale.say("results.right_answer"), [_yes_no(bool(one.value), locale) for one in variants]
    if item.part.deck and item.part.deck.show < item.part.deck.size:
        for index, text in enumerate(item.part.field.rows()):
            shown = [_yes_no(index in one.arrangement, locale) for one in variants]
            yield locale.say("results.option_shown", text=variants[0].plain(text)), shown
    model, seen = instances[0].model, set[tuple[int, ...]]()
    if model is None:
        return
    for name in model.drawn:
        values = [in_language(one.variant.values[name], locale.lang) for one in instances if one.variant]
        groups = _grouped(values, model.quantities[name].unit, locale)
        # The columns of one table of cases divide the class alike.
        if groups and (division := tuple(map(groups.index, groups))) not in seen:
            seen.add(division)
            yield name, groups


def _grouped(values: Sequence[Value], unit: Unit, locale: Locale) -> list[str]:
    """Each value is a group if there are few, and else numbers are split at their median. Lists have no groups."""
    if all(isinstance(value, str) for value in values):
        return list(map(str, values))
    numbers = [value for value in values if isinstance(value, float)]
    if len(set(numbers)) <= FEW_VALUES:
        return [quantity_text(number, unit, locale.style) for number in numbers]
    median = sorted(numbers)[(len(numbers) - 1) // 2]
    return [f"{'≤' if number <= median else '>'} {quantity_text(median, unit, locale.style)}" for number in numbers]


def _yes_no(answer: bool, locale: Locale) -> str:
    return locale.say("document.yes" if answer else "document.no")
