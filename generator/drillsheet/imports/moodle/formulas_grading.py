"""How the formulas plugin grades a part: its criterion, and its rules for units."""

import math
import re
from collections import ChainMap
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from functools import reduce

from drillsheet.diagnostics import InputError
from drillsheet.formula.source import source_of
from drillsheet.formula.tree import COMPARISONS, Call, Name, Node, Number
from drillsheet.imports.draft import Keys, number, written
from drillsheet.imports.moodle.expressions import PLUGIN, Translator, Value, call, formula, literal
from drillsheet.values.units import Unit, UnitTable

_ASSIGNMENT = re.compile(r"([A-Za-z]\w*)\s*=(?!=)\s*(.+)", re.DOTALL)
_BY_ERROR = re.compile(r"_(rel)?err\s*(?:<=?\s*([0-9.eE+-]+)|==\s*0)")
# A tolerance includes its edges, but with `_err < 1` the next whole number is wrong.
_JUST_UNDER = Decimal("0.999999")
_JOINERS = ("and", "or")
_AMOUNT = re.compile(r"\s*([0-9.]+(?:[eE][-+]?[0-9]+)?)?\s*(.*?)\s*", re.DOTALL)


def assignments(program: str) -> Iterator[tuple[str, str]]:
    for statement in filter(None, map(str.strip, re.sub("#.*", "", program).split(";"))):
        if not (found := _ASSIGNMENT.fullmatch(statement)):
            raise InputError(f"'{' '.join(statement.split())[:40]}' is not a plain assignment")
        yield found[1], found[2]


def by_tolerance(criterion: str, program: str, scope: Mapping[str, Value], keys: Sequence[Node], unit: str) -> Keys:
    """Empty if the criterion is neither a limit on the error, nor a list of right values.

    Moodle runs the `program` before the criterion. The error of several boxes is their distance from the key.
    """
    if own := set(re.findall(r"\b(\w+)\s*=(?!=)", re.sub("#.*", "", program))) & set(re.findall(r"\w+", criterion)):
        if any(name.startswith("_") for name in own):
            raise InputError(f"it is graded by '{criterion[:40]}', with variables of its own")
        return {}
    if found := _BY_ERROR.fullmatch(criterion):
        size = number(found[2] or "0", "the tolerance")
        absolute = written(size if "<=" in criterion else size * _JUST_UNDER)
        tolerance = f"{written(100 * size)} %" if found[1] and size else absolute
        return {"tolerance": tolerance, "together": len(keys) > 1 or None}
    equalities = [re.fullmatch(r"\s*_0\s*==([^&|=<>?]+)", one) for one in criterion.split("||")]
    if len(keys) > 1 or not all(one and not re.search(r"\b_", one[1]) for one in equalities):
        return {}
    right = [Translator(scope, PLUGIN).single(one[1]) for one in equalities if one]
    if keys[0] not in right:
        return {}
    return {"tolerance": "0", "also": [formula(one, unit) for one in right if one != keys[0]]}


def by_score(
    criterion: str, program: str, scope: Mapping[str, Value], keys: Sequence[Node], part: str, unit: Unit | None
) -> Keys:
    """Any other criterion. The program's variables are written out, since a `let` cannot know what was typed."""
    typed: list[Node] = [Name(part)]
    if len(keys) > 1:
        typed = [call("index", Name(part), literal(at)) for at in range(len(keys))]
    typed = [call("/", one, Number(1.0, unit, "1")) for one in typed] if unit else typed
    errors = [call("abs", call("-", one, key)) for one, key in zip(typed, keys, strict=True)]
    error = _length(errors) if len(keys) > 1 else errors[0]
    known: dict[str, Value] = {f"_{at}": one for at, one in enumerate(typed)}
    known |= {"_r": typed, "_a": list(keys), "_d": errors, "_err": error, "_relerr": call("/", error, _length(keys))}
    translator = Translator(ChainMap(known, dict(scope)), PLUGIN)
    for name, source in assignments(program):
        known[name] = translator.value(source)
    score = translator.single(criterion)
    if _is_condition(score):
        return {"score": source_of(_as(score, condition=True))}
    # The plugin lets a criterion exceed 1, which our checks report as an error.
    return {"score": source_of(call("min", _as(score, condition=False), literal(1)))}


def _length(items: Sequence[Node]) -> Node:
    if len(items) == 1:
        return call("abs", items[0])
    return call("sqrt", reduce(lambda a, b: call("+", a, b), (call("^", one, literal(2)) for one in items)))


def _is_condition(node: Node) -> bool:
    return isinstance(node, Call) and node.function in (*COMPARISONS, *_JOINERS)


def _as(node: Node, condition: bool) -> Node:
    """The plugin counts true as 1, and any number but 0 as true. Our formulas keep conditions and numbers apart."""
    if isinstance(node, Call):
        wanted = (node.function in _JOINERS or (node.function, at) == ("if", 0) for at in range(len(node.arguments)))
        node = call(node.function, *map(_as, node.arguments, wanted))
    if _is_condition(node) == condition:
        return node
    return call("!=", node, literal(0)) if condition else call("if", node, literal(1), literal(0))


def unknown_conversions(rules: str, units: UnitTable) -> Iterator[str]:
    """The rules that our own units do not follow. A rule looks like `1 m = 100 cm` or `m: k c`."""
    for rule in filter(None, map(str.strip, rules.split(";"))):
        name, has_prefixes, prefixes = rule.partition(":")
        if has_prefixes:
            found = [units.find(prefix + name.strip()) for prefix in ("", *prefixes.split())]
            holds = all(found) and len({one.dimension for one in found if one}) == 1
        else:
            first, *others = (_amount(side, units) for side in rule.split("="))
            holds = all(
                first and one and first[1] == one[1] and math.isclose(first[0], one[0], rel_tol=1e-4) for one in others
            )
        if not holds:
            yield " ".join(rule.split())


def _amount(text: str, units: UnitTable) -> tuple[float, object] | None:
    """Its size in base units, and its dimension."""
    found = _AMOUNT.fullmatch(text)
    unit = units.find(found[2]) if found and found[2] else None
    if not found or not unit or unit.offset:
        return None
    return float(number(found[1] or "1", "a unit's factor")) * unit.factor, unit.dimension
