"""A CSV or XLSX table with a choice question in each row."""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from string import ascii_lowercase

from drillsheet.diagnostics import InputError
from drillsheet.imports.cell_formats import Formats, as_shown
from drillsheet.imports.draft import Draft, Keys, Setting, fingerprint, number, written
from drillsheet.imports.texts import Texts
from drillsheet.tables.delimited import unguard
from drillsheet.tables.grid import MAX_LINES, Grid
from drillsheet.tables.layout import Column, Header, match_headers
from drillsheet.tables.reading import file_grids
from drillsheet.tables.table import best_header

_LABEL = r"[ _-]*([a-z]|[0-9]{1,2})[).:]?$"
_RIGHT = ("correct", "right", "correctanswer", "correctanswers", "rightanswer", "key", "richtig", "richtigeantwort")
LAYOUT = (
    Column("question", "text", ("question", "questiontext", "text", "frage", "fragetext"), required=True),
    Column("correct", "text", (*_RIGHT, "loesung", "answer", "antwort"), required=True),
    Column("id", "text", ("id",)),
    Column("topic", "text", ("topic", "category", "thema", "kategorie")),
    Column("title", "text", ("title", "titel")),
    Column("points", "text", ("points", "punkte")),
    Column("level", "text", ("level", "stufe")),
    Column("tags", "text", ("tags", "schlagworte")),
    Column("hint", "text", ("hint", "hinweis", "tipp")),
    Column("explanation", "text", ("explanation", "feedback", "erklaerung")),
    Column("why", "text", pattern=f"(?:why|feedback|warum|begründung){_LABEL}"),
    Column("option", "text", pattern=f"(?:option|answer|choice|antwort|){_LABEL}"),
)
_ASCENDING = re.compile("".join(f"{letter}?" for letter in ascii_lowercase))
_DOLLARS = re.compile(r"(?<![\\$])\$([^\s$](?:[^$]*[^\s$])?)\$(?![\d$])")


def read_table(path: Path, setting: Setting, notes: list[str]) -> Iterator[Draft]:
    """Reads each visible sheet that has the columns. What it passes over goes into `notes`."""
    grids = file_grids(path, LAYOUT)
    headers = [best_header(grid.lines, LAYOUT) for grid in grids]
    # A score starts with the number of required columns that the row has.
    if not any(score[0] == 2 for score, _ in headers):
        hint = "'drillsheet import --template FILE.csv' writes an example"
        raise InputError("no row has the headers 'question' and 'correct'", hint=hint)
    for grid, (score, start) in zip(grids, headers, strict=True):
        if score[0] == 2 and not grid.is_hidden:
            shown, unread_formats = as_shown(grid, path)
            yield from _rows(shown, start, setting, notes, unread_formats)
        else:
            notes.append(f"the sheet '{grid.sheet}' is hidden or has no questions, and is not read")


def _rows(grid: Grid, start: int, setting: Setting, notes: list[str], unread_formats: Formats) -> Iterator[Draft]:
    top, *lines = grid.lines[start:]
    lines = [line for line in lines if line.cells != top.cells]
    headers = match_headers(top.cells, LAYOUT)
    names = [_name(header) for header in headers]
    for header, name in zip(headers, names, strict=True):
        if name and names.count(name) > 1:
            raise InputError(f"the column '{header.text}' is there twice", top.number - 1)
        if header.text and not name:
            notes.append(f"the column '{header.text}' is not read")
    _check_labels(headers, names, top.number)
    rows = {
        line.number: {name: unguard(cell) for name, cell in zip(names, line.cells, strict=False) if name and cell}
        for line in lines
    }
    for first, last, at in grid.merged:
        if names[at : at + 1] == ["topic"] and "topic" in rows.get(first, ()):
            for below in rows.keys() & range(first, min(last, MAX_LINES) + 1):
                rows[below]["topic"] = rows[first]["topic"]
    ways = {next(iter(found)) for row in rows.values() if len(found := _readings(row)) == 1}
    for line in lines:
        row = rows[line.number]
        name = row.get("title") or row.get("question", line.cell(0))[:50]
        category = (row["topic"],) if row.get("topic") else ()
        draft = Draft(setting, line.number, fingerprint(repr(sorted(row.items()))), name, category, row.get("id", ""))
        with draft.catching():
            if any(cell and not top.cell(at) for at, cell in enumerate(line.cells) if at and grid.separator):
                raise InputError("the row has a cell without a header", hint="put a text with a separator in quotes")
            typed = {name: unguard(line.with_breaks(at)) for at, name in enumerate(names)}
            draft.keys = _question(draft, row, typed, ways)
            for at, name in enumerate(names):
                if name and (form := unread_formats.get((line.number, at))):
                    draft.lose(f"'{line.cell(at)}' is no longer shown in the format {form}; format the cell as text")
        yield draft


def _name(header: Header) -> str:
    """Such as `question` or `option b`."""
    if header.column is None:
        return ""
    label = re.search(_LABEL, header.text.lower()) if header.column.pattern else None
    return header.column.name + (f" {label[1]}" if label else "")


def _check_labels(headers: Sequence[Header], names: Sequence[str], row: int) -> None:
    """A column Q for the question's number must not become an option beside A to D."""
    labels = {name.removeprefix("option "): one for name, one in zip(names, headers, strict=True) if "option " in name}
    letters, numbers = set(ascii_lowercase[: len(labels)]), set(map(str, range(len(labels) + 1)))
    series = max(letters, numbers, key=lambda series: len(series & labels.keys()))
    for label, header in labels.items():
        if label not in series and len(header.text) <= 2:
            cause = f"the column '{header.text}' looks like an option, but is not in line with the others"
            raise InputError(cause, row - 1, hint="name the options A, B, C, and give any other column a longer header")


def _question(draft: Draft, row: Mapping[str, str], typed: Mapping[str, str], ways: set[str]) -> Keys:
    """`typed` has the cells of the `row` with their line breaks."""
    texts = Texts(draft)

    def text(name: str) -> str:
        cell = (row if name == "title" else typed).get(name, "")
        return texts.markdown(_DOLLARS.sub(r"\\(\1\\)", cell), "plain_text")

    for name in ("question", "correct"):
        if name not in row:
            raise InputError(f"the cell '{name}' is empty")
    options, right = _options(row), _right_options(row, ways)
    return {
        "type": "choice",
        **{name: text(name) for name in ("title", "hint", "explanation")},
        **{name: written(number(row[name], f"'{name}'")) for name in ("level", "points") if name in row},
        "tags": [tag.strip() for tag in re.split("[,;]", row.get("tags", "")) if tag.strip()],
        "text": text("question"),
        "single": len(right) == 1 or None,
        "options": [
            {"right" if label in right else "wrong": text(f"option {label}"), "why": text(f"why {label}")}
            for label in options
        ],
    }


def _options(row: Mapping[str, str]) -> dict[str, str]:
    return {name.removeprefix("option "): cell for name, cell in row.items() if name.startswith("option ")}


def _readings(row: Mapping[str, str]) -> dict[str, set[str]]:
    """The right options, by each way in which the cell `correct` can be read."""
    cell, options, readings = row.get("correct", "").casefold(), _options(row), {}
    words = [word for word in re.split(r"[ ,;.+&/|()]+", cell) if word not in ("", "and", "und")]
    # ACD names three options, but "bad" is a word.
    labels = {label for word in words for label in (word if _ASCENDING.fullmatch(word) else [word])}
    if labels and labels <= options.keys():
        readings["label"] = labels
    elif labels and labels <= {str(at) for at in range(len(options) + 1)}:
        # It may count the options, but from 0 or from 1?
        readings["position"] = set()
    if len(same := {label for label, text in options.items() if text.casefold() == cell}) > 1:
        same = {label for label in same if options[label] == row["correct"]}
    if len(same) == 1:
        readings["text"] = same
    return readings


def _right_options(row: Mapping[str, str], ways: set[str]) -> set[str]:
    """`ways` are the readings of the table's unambiguous rows. If they all agree, they settle an ambiguous cell."""
    readings, cell = _readings(row), row["correct"][:30]
    if len(readings) > 1 and len(ways) == 1 and ways <= readings.keys():
        readings = {way: readings[way] for way in ways}
    hint = f"write the header of an option: {', '.join(_options(row)).upper() or 'there is none'}"
    if len(set(map(frozenset, readings.values()))) > 1:
        raise InputError(f"'correct' is '{cell}', which may name one option and is the text of another", hint=hint)
    if not any(readings.values()):
        raise InputError(f"'correct' is '{cell}', which names no option", hint=hint)
    return next(iter(readings.values()))
