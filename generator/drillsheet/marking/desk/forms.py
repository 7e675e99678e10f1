"""Reads what the desk's pages send, and names the pages."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import TypeVar
from urllib.parse import urlencode

from drillsheet.assessment.points import hundredths, points_number
from drillsheet.marking.desk.session import Session, Spot

Text = TypeVar("Text", bound=str)
_AMOUNT = re.compile(r"[0-9]{1,6}(?:[.,][0-9]{0,6})?|[.,][0-9]{1,6}")


class FormError(Exception):
    """Nothing was written. The text says why, in the course's language."""


class Form:
    """The fields of an address and of a form together."""

    def __init__(self, session: Session, fields: Mapping[str, Sequence[str]]) -> None:
        self.session, self.fields = session, fields

    def error(self, key: str, /, **values: object) -> FormError:
        return FormError(self.session.say(f"desk.{key}", **values))

    def text(self, name: str) -> str:
        return self.texts(name)[-1] if name in self.fields else ""

    def texts(self, name: str) -> list[str]:
        return [" ".join(text.split()) for text in self.fields.get(name, ())]

    def one_of(self, name: str, allowed: Iterable[Text]) -> Text:
        """For a field that the page itself fills in."""
        text = self.text(name)
        for one in allowed:
            if one == text:
                return one
        raise self.error("out_of_date")

    def whole(self, name: str, most: int, error_key: str) -> int:
        if not re.fullmatch("[0-9]{1,6}", text := self.text(name)) or not 1 <= int(text) <= most:
            raise self.error(error_key, most=most)
        return int(text)

    def amount(self, text: str, most: float) -> float:
        """Points or per cent, with either decimal mark. A `most` of 2/3 is shown as 0.67, so that is allowed too."""
        if not _AMOUNT.fullmatch(text) or (value := float(text.replace(",", "."))) > max(most + 1e-9, hundredths(most)):
            raise self.error("not_an_amount", text=text, most=points_number(most, self.session.exam.locale))
        return value

    @property
    def sheet(self) -> int:
        return self.whole("sheet", len(self.session.record.sheets), "no_such_sheet")

    @property
    def label(self) -> str:
        return self.one_of("label", self.session.exam.items)


def address(view: str, **fields: object) -> str:
    return f"{view}?{urlencode(fields)}" if fields else view


def address_of(spot: Spot | None) -> str:
    """The page of this answer. With none left to mark, the overview."""
    return address("mark", sheet=spot[0], label=spot[1]) if spot else "overview"
