"""One variant's lists as a CSV file. Twin: download.ts."""

from decimal import Decimal
from itertools import zip_longest

from drillsheet.document.nodes import Download, Filling, Slot
from drillsheet.document.slots import as_printed, slot_text
from drillsheet.tables.delimited import write_csv
from drillsheet.values.formatting import unit_text
from drillsheet.values.value import cells


def headers(download: Download) -> list[str]:
    """Plain names, which a statistics program can use as they are."""
    short = [name.rpartition(".")[2] for name in download.names]
    return short if len(set(short)) == len(short) else list(download.names)


def csv_text(download: Download, filling: Filling) -> str:
    """With a decimal comma the separator is a semicolon, as a spreadsheet in that language expects."""
    columns = [_column(name, filling) for name in download.names]
    rows = [headers(download), *zip_longest(*columns, fillvalue="")]
    text = write_csv(rows, ";" if filling.style.decimal == "," else ",")
    # Without a byte order mark, Excel would not read it as UTF-8.
    return text if text.isascii() else "\ufeff" + text


def caption(download: Download, filling: Filling) -> tuple[str, str]:
    """The words before and after the file's name."""
    units = (unit_text(filling.shown[name].unit, filling.style) for name in download.names)
    in_unit = filling.words["document.in_unit"]
    columns = (
        f"{header} {in_unit.replace('{unit}', unit)}" if unit else header
        for header, unit in zip(headers(download), units, strict=True)
    )
    return f"{filling.words['document.data_file']} ", f" ({', '.join(columns)})"


def _column(name: str, filling: Filling) -> list[str]:
    shown = filling.shown[name]
    return [
        slot_text(Slot(name, row), filling)
        if isinstance(cell, str | bool)
        else f"{Decimal(f'{as_printed(cell, shown) + 0.0:.15g}'):f}".replace(".", filling.style.decimal)
        for row, cell in enumerate(cells(shown.value))
    ]
