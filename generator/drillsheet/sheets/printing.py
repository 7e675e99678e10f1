"""Compiles the sheets with Typst and writes every file of a run."""

import os
import re
import shutil
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from pathlib import Path
from typing import TypeVar

import msgspec
import typst

from drillsheet.assessment.sheet import Cover, Sheet
from drillsheet.diagnostics import InputError
from drillsheet.document.direction import direction
from drillsheet.document.nodes import Image
from drillsheet.parallel import parallel_map, start_method
from drillsheet.resources import TEMPLATES
from drillsheet.sheets.data_files import data_files
from drillsheet.sheets.key import answers_csv, key_csv
from drillsheet.sheets.merging import merge
from drillsheet.sheets.pages import sheet_source
from drillsheet.sheets.scanning import LAYOUT_REPORT, Layout, corner_codes
from drillsheet.sheets.source import Renderer

MERGED = "all-sheets.pdf"
MERGED_SOLUTIONS = "all-solutions.pdf"
SECONDS_PER_SHEET = 0.08
SECONDS_TO_MERGE = 0.004
# A sheet gets corner codes for this many pages at first. A longer one is typeset again.
USUAL_PAGES = 16
# A compiler keeps every file that it has read, and feedback has an image for each scanned page.
IMAGES_PER_COMPILER = 50

A = TypeVar("A")
T = TypeVar("T")
_Source = TypeVar("_Source", bytes, Path)
_FAILURE = "the sheet cannot be typeset"
# Typst draws nothing in a colour such as var(--ds-accent, #1f5fa8), so an SVG gets the fallback.
_CSS_VARIABLE = re.compile(rb"var\(\s*--[\w-]+\s*,\s*((?:[^()]|\([^()]{0,80}\)){1,80})\)")
# Scripts that Typst's own fonts lack: from Armenian to Mongolian, those of East Asia, and emoji.
_NEEDS_SYSTEM_FONTS = re.compile("[\u0530-\u1cff\u2e80-\ud7ff\uf900-\ufaff\ufb50-\uffef\U0001f000-\U0003ffff]")


def print_all(
    cover: Cover, sheets: Sequence[Sheet], folder: Path, merged: bool, advance: Callable[[], None], run: str
) -> list[Layout]:
    """Returns the layouts of scannable sheets. `advance` is called after each student. `run` is the record's."""
    with tempfile.TemporaryDirectory() as scratch:
        project = TypstProject(Path(scratch), direction(cover.locale.lang), cover.scannable)
        with typeset_each(partial(_print_sheet, cover, project, folder, run), sheets) as results:
            (folder / "key.csv").write_bytes(key_csv(sheets))
            (folder / "answers.csv").write_bytes(answers_csv(sheets))
            layouts = []
            for layout in results:
                layouts += [layout] if layout else []
                advance()
    if merged:
        merge_all = partial(_merge_all, folder, [sheet.label for sheet in sheets])
        kinds = [("sheet", MERGED), ("solution", MERGED_SOLUTIONS)]
        with parallel_map(merge_all, kinds, SECONDS_TO_MERGE * len(sheets)) as merges:
            list(merges)
    return layouts


def typeset_each(function: Callable[[A], T], items: Sequence[A]) -> AbstractContextManager[Iterator[T]]:
    """`parallel_map` for work that runs Typst. A fork after Typst has run would wait for ever for Typst's threads."""
    if TypstProject.has_run and start_method() == "fork":
        return nullcontext(map(function, items))
    return parallel_map(function, items, SECONDS_PER_SHEET)


def _merge_all(folder: Path, labels: Sequence[str], kind: tuple[str, str]) -> None:
    stem, name = kind
    merge((folder / f"{stem}-{label}.pdf" for label in labels), folder / name)


def _print_sheet(cover: Cover, project: "TypstProject", folder: Path, run: str, sheet: Sheet) -> Layout | None:
    """Writes the solution and the sheet."""
    for name, data in data_files(sheet):
        (folder / name).write_bytes(data)
    source = partial(sheet_source, cover, sheet, Renderer(cover.locale.without_values, project.image))
    (folder / f"solution-{sheet.label}.pdf").write_bytes(project.pdf(source(True)))
    if cover.scannable:
        pdf, layout = project.pdf_with_layout(source(False, corner_codes(run, sheet.number, USUAL_PAGES)))
        if layout.pages > USUAL_PAGES:
            pdf, layout = project.pdf_with_layout(source(False, corner_codes(run, sheet.number, layout.pages)))
    else:
        pdf, layout = project.pdf(source(False)), None
    (folder / f"sheet-{sheet.label}.pdf").write_bytes(pdf)
    return layout


class TypstProject:
    """Confines Typst to a folder that holds only our templates and copies of the images in use."""

    has_run = False  # in this process, for any project

    def __init__(self, root: Path, direction: str, scannable: bool = False) -> None:
        shutil.copytree(TEMPLATES / "print", root, dirs_exist_ok=True, copy_function=shutil.copyfile)
        self._root = root
        self._inputs = {"direction": direction, "scannable": "yes" if scannable else "no"}
        self._images: dict[Path, str] = {}
        self._compilers: dict[bool, typst.Compiler] = {}

    def image(self, image: Image) -> str:
        """Copies the image into the project, and returns its path there."""
        if image.file not in self._images:
            # The workers share the folder, so each needs names of its own.
            name = f"image-{os.getpid()}-{len(self._images)}{image.file.suffix.lower()}"
            data = image.file.read_bytes()
            (self._root / name).write_bytes(_CSS_VARIABLE.sub(rb"\1", data) if name.endswith(".svg") else data)
            self.pdf(f'#image("/{name}")', f"{image.file}: the image cannot be printed", "save it as SVG, PNG or JPEG")
            self._images[image.file] = f"/{name}"
            if len(self._images) % IMAGES_PER_COMPILER == 0:
                self._compilers.clear()
        return self._images[image.file]

    def pdf(self, source: str, failure: str = _FAILURE, hint: str = "") -> bytes:
        return _compile(self._compiler(source), source.encode(), failure, hint)

    def pdf_with_layout(self, source: str) -> tuple[bytes, Layout]:
        # Typst answers questions only about a document that is a file.
        (file := self._root / f"sheet-{os.getpid()}.typ").write_bytes(source.encode())
        compiler = self._compiler(source)
        pdf = _compile(compiler, file, _FAILURE, "")
        return pdf, msgspec.json.decode(compiler.eval(LAYOUT_REPORT), type=Layout)

    def _compiler(self, source: str) -> typst.Compiler:
        # Without the machine's fonts Typst is twice as fast, and every machine gives the same bytes.
        embedded = not _NEEDS_SYSTEM_FONTS.search(source)
        if embedded not in self._compilers:
            TypstProject.has_run = True
            self._compilers[embedded] = typst.Compiler(
                root=str(self._root), ignore_system_fonts=embedded, sys_inputs=self._inputs
            )
        return self._compilers[embedded]


def _compile(compiler: typst.Compiler, source: _Source, failure: str, hint: str) -> bytes:
    try:
        pdf = compiler.compile(source, format="pdf", timestamp=0, pdf_tags=False)
    except typst.TypstError as error:
        raise InputError(f"{failure}: {error.message}", hint=hint) from None
    assert isinstance(pdf, bytes)
    return pdf
