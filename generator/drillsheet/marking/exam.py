"""The printed questions, rebuilt from the record: each sheet's instances, without the course."""

import shutil
import tempfile
import weakref
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from drillsheet.answers.field import PartVariant
from drillsheet.assessment.sheet import Sheet, part_label
from drillsheet.bank.course.locales import load_locale
from drillsheet.bank.schema.questions import Problem
from drillsheet.diagnostics import InputError, Report
from drillsheet.grading.marks import Mark
from drillsheet.marking.givens import batch_with
from drillsheet.marking.record import Printed, Record, Snapshot
from drillsheet.marking.snapshot import open_snapshot
from drillsheet.questions.grade import grade
from drillsheet.questions.prepared import filling_of, make_view
from drillsheet.questions.text.links import Content
from drillsheet.questions.text.texts import Texts
from drillsheet.questions.view import Instance, Part, View
from drillsheet.tables.roster import Student
from drillsheet.variants.formula_parts import formula_keys
from drillsheet.variants.model.model import Model, build_model
from drillsheet.variants.solved import Solved
from drillsheet.variants.variant import Variant


class Item(Struct, frozen=True):
    """A part of the exam, such as 3b. `question` is its question's index, and `part` is the same on every sheet."""

    label: str
    question: int
    part: Part


class Exam:
    """Instances are made when they are first asked for. Their images exist as long as this object does.

    `items` has every part by its label, in the printed order. Use `marks.exam_of` to get the exam as last rekeyed.
    """

    def __init__(self, record: Record, snapshot: Snapshot | None = None) -> None:
        folder = Path(tempfile.mkdtemp(prefix="drillsheet-"))
        weakref.finalize(self, shutil.rmtree, folder, ignore_errors=True)
        self.record, self.snapshot = record, snapshot or record.course
        self.course = open_snapshot(self.snapshot, record.questions, folder)
        self.locale = load_locale(self.course, record.language)
        self.models: list[Model | None] = []
        self.views: list[View] = []
        for question_id in record.questions:
            self._add(question_id)
        self._instances: dict[tuple[int, int], Instance] = {}
        self._marks: dict[tuple[int, int, str], Mapping[str, Mark]] = {}

    @cached_property
    def items(self) -> Mapping[str, Item]:
        labelled = (
            Item(part_label(index + 1, place, len(view.parts)), index, part)
            for index, view in enumerate(self.views)
            for place, part in enumerate(view.parts)
        )
        return {item.label: item for item in labelled}

    def items_of(self, question: int) -> list[Item]:
        return [item for item in self.items.values() if item.question == question]

    def instance(self, sheet: int, question: int) -> Instance:
        """`sheet` is the sheet's number, from 1. `question` is an index, as in `Item`."""
        if (sheet, question) not in self._instances:
            printed = self.record.sheets[sheet - 1].questions[question]
            self._instances[sheet, question] = self._instance(question, printed)
        return self._instances[sheet, question]

    def part_variant(self, sheet: int, item: Item) -> PartVariant:
        return self.instance(sheet, item.question).of(item.part)

    def graded(self, sheet: int, question: int, responses: Mapping[str, Any]) -> Mapping[str, Mark]:
        """What `grade` says, by part. It is remembered, since the desk marks the whole class again and again."""
        if (key := (sheet, question, repr(responses))) not in self._marks:
            self._marks[key] = grade(self.instance(sheet, question), responses).marks
        return self._marks[key]

    def sheet(self, number: int) -> Sheet:
        """With the student as printed. `marks.StudentMarks` has the one that a marker assigned."""
        one = self.record.sheets[number - 1]
        student = Student(one.name, one.student_id, one.row, one.worksheet) if one.name or one.student_id else None
        return Sheet(number, student, tuple(self.instance(number, at) for at in range(len(self.views))), one.code)

    def _add(self, question_id: str) -> None:
        question, report = self.course.questions[question_id], Report()
        model = build_model(question, self.course.units, report) if isinstance(question, Problem) else None
        if not report.failed:
            content = _Unlinked(self.course, self.locale.lang)
            texts = Texts(question_id, content, self.locale, report, model, model.fixed_sizes if model else {})
            self.views.append(make_view(question, texts, model, formula_keys(model, report) if model else {}))
            self.models.append(model)
        if errors := [one.cause for one in report.diagnostics if not one.warning]:
            raise InputError(f"the question {question_id} cannot be read from the record: {errors[0]}")

    def _instance(self, index: int, printed: Printed) -> Instance:
        view, model = self.views[index], self.models[index]
        variant = replace(self._variant(model, printed), printed_options=printed.options) if model else None
        return Instance(
            view,
            printed.variant,
            self.locale,
            filling_of(model, variant, self.locale),
            printed.arrangements,
            model,
            variant,
        )

    def _variant(self, model: Model, printed: Printed) -> Variant:
        digits = {name: np.array([printed.digits.get(name, model.quantities[name].digits)]) for name in model.formulas}
        return Solved.of(batch_with(model, printed.givens), digits).variant(0, printed.variant)


class _Unlinked(Content, frozen=True):
    """The record holds no lessons, so links to them are not checked."""

    def link(self, address: str, folder: str = "") -> str:
        return address
