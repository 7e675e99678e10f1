"""Rewrites choices and number bases as counts, so that drawing, checking and follow-through treat them as any part.

A choice becomes the number whose bit i tells whether option i is right, and each `when` becomes a condition under
`let`. `bin(n)` and `hex(n)` become n. Open parts and parts that ask for a word compute nothing, and are left out.
"""

import re
from collections.abc import Mapping
from typing import TypeVar

from msgspec import Struct

from drillsheet.bank.schema.questions import Ask, Calculator, Let, Problem, Source
from drillsheet.formula.tree import Node
from drillsheet.values.bases import MAX_WIDTH, Base
from drillsheet.variants.model.namespace import Namespace
from drillsheet.variants.model.quantity import Quantity

_IN_A_BASE = re.compile(r"(bin|hex)\s*\((.+?)(?:,\s*([0-9]{1,9}))?\s*\)", re.DOTALL)
_RADIX = {"bin": 2, "hex": 16}

Named = TypeVar("Named", Ask, Let)


class Rewritten(Struct, frozen=True):
    question: Problem | Calculator
    bases: Mapping[str, Base]
    conditions: frozenset[str]


def condition_name(part: str, option: int) -> str:
    return f"{part}.option{option + 1}"


def rewrite(question: Problem | Calculator, space: Namespace) -> Rewritten:
    bases: dict[str, Base] = {}
    lets = {name: _as_count(name, let, bases, space) for name, let in question.let.items()}
    parts = {}
    for name, part in question.ask.items():
        if part.kind == "choice":
            bits = ["0"]
            for at, option in enumerate(part.listed_options):
                if option.when:
                    lets[condition_name(name, at)] = Let.model_construct(formula=option.when, place=option.place)
                    bits.append(f"if({condition_name(name, at)}, {2**at}, 0)")
                elif option.right:
                    bits.append(str(2**at))
            parts[name] = part.model_copy(update={"kind": "count", "formula": Source(" + ".join(bits), part.place)})
        elif _IN_A_BASE.fullmatch(part.formula.text):
            if part.kind != "text":
                space.error(part.formula.place, f"'{name}' must be a number, but is a text", "set 'kind: text'")
            parts[name] = _with_alternatives(name, _as_count(name, part, bases, space), part.formula.text[:3], space)
        elif not part.in_words:
            parts[name] = part
    rewritten = question.model_copy(update={"let": lets, "ask": parts})
    return Rewritten(rewritten, bases, frozenset(lets.keys() - question.let.keys()))


def check_bases(rewritten: Rewritten, quantities: Mapping[str, Quantity], space: Namespace) -> None:
    for name, part in rewritten.question.ask.items():
        if name in rewritten.bases and name in quantities and quantities[name].type.shape:
            cause = f"the text part '{name}' has one field, but its formula gives several numbers"
            space.error(part.formula.place, cause)


def is_one_condition(tree: Node, source: Source, space: Namespace) -> bool:
    result = space.type_of(tree, source.place)
    if result is not None and (result.shape or not result.is_bool):
        space.error(source.place, "'when' must be one condition", "write one such as x > 0 or all(x > 0)")
        return False
    return result is not None


def _as_count(name: str, written: Named, bases: dict[str, Base], space: Namespace) -> Named:
    found, place = _IN_A_BASE.fullmatch(written.formula.text), written.formula.place
    if not found:
        return written
    if written.unit:
        space.error(place, f"{found[1]}() takes a plain whole number, so '{name}' cannot have a unit")
    if (width := int(found[3] or 0)) > MAX_WIDTH:
        space.error(place, f"{width} digits are past the limit of {MAX_WIDTH}")
    bases[name] = Base(_RADIX[found[1]], width)
    return written.model_copy(update={"kind": "count", "formula": Source(found[2], place)})


def _with_alternatives(name: str, part: Ask, function: str, space: Namespace) -> Ask:
    def number(source: Source) -> Source:
        found = _IN_A_BASE.fullmatch(source.text)
        if found and found[1] == function:
            return Source(found[2], source.place)
        space.error(source.place, f"'{name}' is asked as {function}(…), so this formula must be too")
        return part.formula

    mistakes = tuple(one.model_copy(update={"formula": number(one.formula)}) for one in part.mistakes)
    return part.model_copy(update={"also": tuple(map(number, part.also)), "mistakes": mistakes})
