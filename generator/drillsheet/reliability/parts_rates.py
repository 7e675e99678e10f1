"""Gives each fitted part its rate: the one in its row, or else that of the first matching row of the rate library."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache

from msgspec import Struct

from drillsheet.reliability.parts_bom import designators, fitted_rows, prefix_of
from drillsheet.tables.columns import Columns
from drillsheet.tables.layout import spelled_out
from drillsheet.tables.remarks import Remark, TableError

# With a rate from the library, the first group comes from there too. In the second, the part's own values win.
_WITH_RATE = ("fit", "T_ref", "confidence", "failures")
_OF_PART = ("Ea", "dT")
_NUMBERED = re.compile("[A-Z]+[0-9]{1,4}")
_NAMES_LISTED = 12


class Component(Struct, frozen=True):
    """Equal parts from the row with the index `at`. A row such as "D4, U7" may give several. `library_row` may be 0."""

    at: int
    name: str
    quantity: float
    numbers: Mapping[str, float]
    assembly: str
    source: str
    library_row: int


class Library:
    def __init__(self, columns: Columns) -> None:
        self.columns = columns
        self._contains = [spelled_out(text) for text in columns.texts["contains"]]
        self._prefixes = [
            {item if item == "*" else item.removesuffix("*") for item in re.split("[,;/| ]+", cell.upper()) if item}
            for cell in columns.texts["match"]
        ]
        if errors := [
            Remark("not_a_prefix", {"text": cell}, row, columns.headers["match"])
            for row, cell, prefixes in zip(columns.rows, columns.texts["match"], self._prefixes, strict=True)
            if not prefixes or not all(re.fullmatch(r"[A-Z]+|\*", prefix) for prefix in prefixes)
        ]:
            raise TableError(errors)
        self._candidates = cache(self._rows_for)

    def find(self, prefix: str, text: str) -> int | None:
        """The index of the first matching row. `text` is spelled out."""
        return next((at for at in self._candidates(prefix) if self._contains[at] in text), None)

    def _rows_for(self, prefix: str) -> list[int]:
        return [at for at, prefixes in enumerate(self._prefixes) if prefix in prefixes or "*" in prefixes]


def listed(names: Iterable[str], limit: int = _NAMES_LISTED) -> str:
    distinct = list(dict.fromkeys(names))
    return ", ".join(distinct[:limit]) + (", …" if len(distinct) > limit else "")


def rated_parts(columns: Columns, library: Library | None) -> tuple[list[Component], list[Remark]]:
    """The fitted parts, and notes. A part without a rate is an error, and never counts as 0."""
    texts, numbers, header = columns.texts, columns.numbers, columns.headers.get("designators", "")
    parts, notes, errors, unmatched, left_out = [], [], [], [], []
    rows_by_designator: dict[tuple[str, str], int] = {}
    for at, (row, is_fitted) in enumerate(zip(columns.rows, fitted_rows(columns), strict=True)):
        cell, quantity, has_rate = texts["designators"][at], numbers["quantity"][at], not math.isnan(numbers["fit"][at])
        if isinstance(is_fitted, Remark):
            errors.append(is_fitted)
            continue
        if not is_fitted:
            left_out.append(cell or _label(columns, at) or f"#{row}")
            continue
        if quantity == 0 and not has_rate:
            continue
        found, is_certain = designators(cell)
        if not found and (math.isnan(quantity) or not has_rate):
            errors.append(
                Remark("cell_empty", {"text": ""}, row, columns.headers.get("quantity" if has_rate else "fit", header))
            )
            continue
        groups: Mapping[int | str | None, list[str]]
        groups = {None: found} if has_rate else _by_library_row(columns, at, found, library)
        is_counted = math.isnan(quantity) or len(groups) > 1
        if is_counted and not (is_certain and (math.isnan(quantity) or quantity == len(found))):
            errors.append(Remark("designators_unclear", {"text": listed(found)}, row, header))
            continue
        if is_certain and not is_counted and quantity != len(found) and _NUMBERED.fullmatch(found[0]):
            notes.append(Remark("quantity_differs", {"count": str(len(found))}, row, columns.headers["quantity"]))
        for name in filter(_NUMBERED.fullmatch, found if quantity != 0 else ()):
            key = (texts["assembly"][at], name)
            if key in rows_by_designator:
                twice = Remark("designator_twice", {"text": name, "first": str(rows_by_designator[key])}, row, header)
                (notes if has_rate and not is_counted else errors).append(twice)
                break
            rows_by_designator[key] = row
        for match, names in groups.items():
            if isinstance(match, str):
                values = {"text": listed(names), "prefix": match, "value": _label(columns, at)}
                unmatched.append(Remark("no_match", values, row, header))
            else:
                parts.append(_part(columns, at, names, len(names) if is_counted else quantity, library, match))
    if unmatched:
        prefixes = listed((remark.values["prefix"] or "*" for remark in unmatched), 100)
        errors += [Remark("no_matches" if library else "no_library", {"names": prefixes}), *unmatched]
    if errors:
        raise TableError(errors)
    if left_out:
        notes.insert(0, Remark("not_fitted", {"names": listed(left_out, 100)}))
    return parts, notes[:_NAMES_LISTED]


def _by_library_row(
    columns: Columns, at: int, names: list[str], library: Library | None
) -> Mapping[int | str | None, list[str]]:
    """The designators by the index of their row in the library, or by their prefix if they have none."""
    text = spelled_out("\n".join(columns.texts[name][at] for name in ("value", "footprint", "description", "part")))
    groups: dict[int | str | None, list[str]] = defaultdict(list)
    for name in names:
        match = library.find(prefix_of(name), text) if library else None
        groups[prefix_of(name) if match is None else match].append(name)
    return groups


def _label(columns: Columns, at: int) -> str:
    order = ("value", "part", "description") if columns.texts["designators"][at] else ("part", "description", "value")
    return next(filter(None, (columns.texts[name][at] for name in order)), "")


def _part(
    columns: Columns, at: int, names: list[str], count: float, library: Library | None, match: int | None
) -> Component:
    numbers = {name: columns.numbers[name][at] for name in (*_WITH_RATE, *_OF_PART, "pi")}
    label, assembly, source, row = _label(columns, at), columns.texts["assembly"][at], columns.texts["source"][at], 0
    if library and match is not None:
        entry = library.columns
        for name in (*_WITH_RATE, *_OF_PART):
            if not math.isnan(value := entry.numbers[name][match]) and (
                name in _WITH_RATE or math.isnan(numbers[name])
            ):
                numbers[name] = value
        numbers["pi"] *= entry.numbers["pi"][match]
        label, assembly = label or entry.texts["part"][match], assembly or entry.texts["assembly"][match]
        source, row = entry.texts["source"][match], entry.rows[match]
    return Component(at, ": ".join(filter(None, (listed(names, 4), label))), count, numbers, assembly, source, row)
