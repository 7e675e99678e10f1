"""The Typst source of one sheet, or of its solution."""

from collections.abc import Iterator
from itertools import islice, zip_longest

import segno
from msgspec import Struct
from msgspec.structs import replace

from drillsheet.answers.kinds import EssayField
from drillsheet.assessment.points import points_number, points_words
from drillsheet.assessment.sheet import Cover, Sheet, part_label
from drillsheet.assessment.sheet_code import compact
from drillsheet.bank.course.locales import Locale
from drillsheet.document.nodes import Document, Paragraph, When, paragraph
from drillsheet.document.plain import to_plain
from drillsheet.questions.view import Instance, letter
from drillsheet.sheets.corner_codes import qr_svg
from drillsheet.sheets.data_files import file_prefix
from drillsheet.sheets.fields import on_paper
from drillsheet.sheets.source import Argument, Code, Renderer, call
from drillsheet.values.formatting import base_language

MAX_QR_LENGTH = 600  # a longer link makes a code too fine to scan
SHORT_BLOCK = 25  # in lines


class Front(Struct, frozen=True):
    """The title block, and what the running head calls the document. A sheet to write on has no `kind`."""

    kind: str
    block: Code


def sheet_source(
    cover: Cover, sheet: Sheet, render: Renderer, solved: bool, codes: Argument = None, front: Front | None = None
) -> str:
    front = front or Front(
        cover.locale.say("question.solution") if solved else "", _front(cover, sheet, render, solved)
    )
    calls = [front.block]
    numbered = enumerate(sheet.instances, 1)
    for section in cover.sections:
        if section.title or section.text:
            calls.append(call("section", render.line(*section.title), render(section.text)))
        for number, instance in islice(numbered, section.questions):
            task, solution = (
                replace(render, filling=instance.filling, file_prefix=file_prefix(sheet, number, in_solution))
                for in_solution in (False, True)
            )
            calls.append(_question(number, instance, task, section.space, solution if solved else None))
    body = Code("{" + "\n".join(one.source for one in calls) + "}")
    return f'#import "/sheet.typ": *\n#{_pages(cover, sheet, render, front.kind, body, codes).source}'


def link(cover: Cover, sheet: Sheet) -> str:
    """What the QR code holds, or "" if there is none."""
    address = f"{cover.check_url}#{compact(sheet.code)}"
    return address if cover.check_url and sheet.code and len(address) <= MAX_QR_LENGTH else ""


def _pages(cover: Cover, sheet: Sheet, render: Renderer, kind: str, body: Code, codes: Argument) -> Code:
    say = cover.locale.say
    title = to_plain(paragraph(*cover.title), render.filling)
    student = ", ".join(filter(None, (sheet.student.name, sheet.student.id))) if sheet.student else ""
    return call(
        "pages",
        body,
        paper=cover.paper,
        lang=base_language(cover.locale.lang),
        title=f"{title} – {kind}" if kind else title,
        student=student or None,
        ask_name=say("sheets.name") if cover.exam and not kind and not student else None,
        number=say("sheets.number", number=sheet.label),
        page_of=say("sheets.page"),
        codes=codes,
    )


def _front(cover: Cover, sheet: Sheet, render: Renderer, solved: bool) -> Code:
    say, locale = cover.locale.say, cover.locale
    points = [instance.view.points for instance in sheet.instances]
    facts: list[Argument] = [say("sheets.minutes", minutes=cover.minutes)] if cover.minutes else []
    name, number = (sheet.student.name, sheet.student.id) if sheet.student else ("", "")
    blanks: list[Argument] = [[say("sheets.name"), name], [say("sheets.student_id"), number]]
    how: list[Argument] = [say(f"sheets.{key}") for key in ("scanned", "how_to_cross", "how_to_withdraw")]
    return call(
        "front",
        header=render(cover.header),
        date=render.line(*cover.date),
        title=render.line(*cover.title),
        solution=say("question.solution") if solved else None,
        facts=[*facts, points_words(sum(points), locale)],
        blanks=blanks if sheet.student or not solved else [],
        check=_self_check(cover, sheet) if sheet.code and not solved else None,
        instructions=render(() if solved else cover.instructions),
        how=how if cover.scannable and not solved else None,
        marks=_marks(points, locale) if cover.exam and not solved else None,
    )


def _self_check(cover: Cover, sheet: Sheet) -> Argument:
    address, say = link(cover, sheet), cover.locale.say
    how = "sheets.scan" if address else "sheets.type" if cover.check_url else "sheets.type_no_url"
    return {
        "lead": say("sheets.check"),
        "how": say(how, url=cover.check_url.removeprefix("https://"), page=say("paper.title")),
        "code": sheet.code,
        "link": address,
        "qr": _qr(address) if address else None,
    }


def _qr(address: str) -> Argument:
    # Trying all eight masks takes longer than rendering the page, and a code's characters are as good as random.
    code = segno.make_qr(address, error="m", mask=2, encoding="utf-8")
    return {"svg": qr_svg(code), "modules": code.symbol_size(border=0)[0]}


def _marks(points: list[float], locale: Locale) -> Code:
    columns: list[Argument] = [[str(number), points_number(one, locale)] for number, one in enumerate(points, 1)]
    rows: list[Argument] = [locale.say(f"sheets.{word}") for word in ("question_column", "possible", "reached")]
    return call("marks", rows, [*columns, [locale.say("sheets.total"), points_number(sum(points), locale)]])


def _question(number: int, instance: Instance, render: Renderer, space: float, solved: Renderer | None) -> Code:
    """`solved` renders the solution, and is None for a sheet to write on."""
    view, locale = instance.view, instance.locale
    return call(
        "question",
        label=locale.say("sheets.question", number=number),
        title=view.title,
        points=points_words(view.points, locale),
        body=render(view.text),
        lines=round(render.lines(view.text), 1),
        parts=list(_parts(number, instance, render, space, solved)),
        explanation=solved(view.explanation) if solved else None,
        origin=f"{view.id}, {locale.say('question.variant', number=instance.number)}" if solved else None,
    )


def _parts(
    number: int, instance: Instance, render: Renderer, space: float, solved: Renderer | None
) -> Iterator[Argument]:
    parts, locale = instance.view.parts, instance.locale
    for index, part in enumerate(parts):
        field, lines = on_paper(part.field, instance.of(part), render, space, solved is not None)
        points = locale.say("sheets.short_points", points=points_number(part.points, locale))
        yield {
            "lead": render(part.lead),
            "label": letter(index) if len(parts) > 1 else None,
            "prompt": render(part.prompt),
            "points": points if len(parts) > 1 else None,
            "space": space if instance.variant and not solved and not isinstance(part.field, EssayField) else 0,
            "solution": list(_solution(part.solution, solved)) if solved else [],
            "lines": round(lines + render.lines(part.lead) + render.lines(part.prompt), 1),
            "field": field,
            "key-label": None if solved else part_label(number, index, len(parts)),
        }


def _solution(solution: Document, render: Renderer) -> Iterator[Argument]:
    """Each block, whether it stays with what follows, and whether it may break.

    A paragraph stays on the page of its step or figure, and the last block on that of the result.
    """
    shown = render.filling.shown
    solution = tuple(one for one in solution if not isinstance(one, When) or one.no or shown[one.name].value)
    for block, following in zip_longest(solution, solution[1:]):
        keep_with_next = following is None or (isinstance(block, Paragraph) and not isinstance(following, Paragraph))
        yield [render((block,)), keep_with_next, render.lines((block,)) > SHORT_BLOCK]
