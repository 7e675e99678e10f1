"""The pictures of scanned pages that the desk shows."""

from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path
from zlib import crc32

from drillsheet.marking.desk.forms import Form, address
from drillsheet.marking.desk.session import Session
from drillsheet.marking.entries import Page
from drillsheet.marking.scans.pages import SCANS


def answer_address(session: Session, sheet: int, label: str) -> str:
    """Empty if there is no picture. The address changes with the pages, since a browser reuses what it has shown."""
    printed = {area.page for area in session.record.sheets[sheet - 1].areas if area.label == label}
    pages = [page for page in session.pages if page.sheet == sheet and page.page in printed]
    if not _can_crop() or not any(_file(session, page.image) for page in pages):
        return ""
    return address("picture", sheet=sheet, label=label, pages=crc32(repr(pages).encode()))


def page_address(page: Page) -> str:
    return address("picture", image=page.image)


def picture(session: Session, form: Form) -> bytes | None:
    """A JPEG of a whole page, or of one answer with its working."""
    if image := form.text("image"):
        file = _file(session, image) if session.state.get(Page, image) else None
        return file.read_bytes() if file else None
    if not answer_address(session, form.sheet, form.label):
        return None
    from drillsheet.marking.scans.crops import answer_image

    return answer_image(session.folder, session.record, session.state, form.sheet, form.label)


def _file(session: Session, image: str) -> Path | None:
    """A merged log may name pages whose files were not copied, or any other path."""
    file = (session.folder / image).resolve()
    return file if file.is_relative_to((session.folder / SCANS).resolve()) and file.is_file() else None


@lru_cache
def _can_crop() -> bool:
    """A second marker may have the scans without the extra `scan`, and then sees whole pages."""
    return find_spec("PIL") is not None
