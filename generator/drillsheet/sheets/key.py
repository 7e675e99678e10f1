"""The tables for whoever marks: key.csv has every answer of every sheet, and answers.csv is there to be filled in."""

from collections.abc import Iterator, Sequence

from drillsheet.assessment.sheet import Sheet, part_label
from drillsheet.tables.delimited import write_csv
from drillsheet.tables.roster import Student

COLUMNS = (
    "sheet", "question", "variant", "part", "answer", "unit", "low", "high", "also", "mistakes", "points", "label",
    "name", "student_id",
)  # fmt: skip


def key_csv(sheets: Sequence[Sheet]) -> bytes:
    rows = ([row.get(column, "") for column in COLUMNS] for sheet in sheets for row in _rows(sheet))
    return write_csv([COLUMNS, *rows]).encode()


def answers_csv(sheets: Sequence[Sheet]) -> bytes:
    """A row for each sheet, and an empty column for each part."""
    counts = [len(instance.view.parts) for instance in sheets[0].instances]
    labels = [part_label(number, place, count) for number, count in enumerate(counts, 1) for place in range(count)]
    rows = [["sheet", "name", "student_id", *labels]]
    for sheet in sheets:
        student = sheet.student or Student("")
        rows.append([str(sheet.number), student.name, student.id, *[""] * len(labels)])
    return write_csv(rows).encode()


def _rows(sheet: Sheet) -> Iterator[dict[str, str]]:
    student = {"name": sheet.student.name, "student_id": sheet.student.id} if sheet.student else {}
    for number, instance in enumerate(sheet.instances, 1):
        parts = instance.view.parts
        for place, part in enumerate(parts):
            yield {
                "sheet": str(sheet.number),
                "question": instance.view.id,
                "variant": str(instance.number),
                "part": part.name,
                "points": f"{part.points:.6g}",
                "label": part_label(number, place, len(parts)),
                **part.field.key_columns(instance.of(part)),
                **student,
            }
