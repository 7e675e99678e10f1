"""Prints a run's sheets again from its record."""

from collections.abc import Callable
from itertools import islice
from pathlib import Path

from msgspec.structs import replace

from drillsheet.assessment.assembling import make_cover
from drillsheet.assessment.plan import Plan, plan_without_file
from drillsheet.assessment.sheet import Cover
from drillsheet.bank.schema.reader import read_text
from drillsheet.diagnostics import FatalError, Report
from drillsheet.marking.exam import Exam
from drillsheet.marking.record import RECORD, Record
from drillsheet.marking.scans.layout import with_layouts
from drillsheet.output.drafts import draft_in, output_error
from drillsheet.sheets.printing import print_all


def reprint(folder: Path, record: Record, advance: Callable[[], None]) -> list[str]:
    """Writes the files of `sheet` that `folder` lacks, as they were before any rekey, and returns their names."""
    exam = Exam(record)
    sheets = [exam.sheet(one.number) for one in record.sheets]
    is_class = len(sheets) > 1 or record.roster is not None
    with draft_in(folder) as draft:
        layouts = print_all(_cover(exam), sheets, draft, is_class, advance, record.run)
        # Scans are read at the record's places, so a box that has moved would be misread.
        if with_layouts(record, layouts) != record:
            cause = "the boxes would not be where they were printed; use the drillsheet and fonts that wrote this file"
            raise output_error(folder / RECORD, cause)
        missing = sorted(file.name for file in draft.iterdir() if not (folder / file.name).exists())
        for name in missing:
            (draft / name).rename(folder / name)
    return missing


def _cover(exam: Exam) -> Cover:
    record, report, ids = exam.record, Report(), iter(exam.record.questions)
    plan = read_text(record.plan, "the record's plan", Plan, report) if record.plan else plan_without_file(record.exam)
    if plan is None:
        raise FatalError(report.diagnostics)
    chosen = [list(islice(ids, count)) for count in record.sections]
    plan = plan.model_copy(update={"exam": record.exam})
    # The report is not shown: it would name each link to a lesson, and the record holds none.
    cover = make_cover(plan, chosen, exam.course, record.language, None, report)
    return replace(cover, title=cover.title if plan.title else (record.title,), check_url=record.check_url)
