"""From a file to rows of text, whether it is delimited text or a workbook."""

import csv
import io
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from grader.rosters import workbooks
from grader.rosters.decoding import decode
from grader.rosters.errors import Unclear, Unreadable
from grader.rosters.headings import meaning

MAX_BYTES = 5 * 1024 * 1024
MAX_ROWS = 20_000
MAX_COLUMNS = 1_000
TITLE_ROWS = 50  # how far down the headings may be

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u202a\u202b\u202c\u2060\xad\x1a"))


class Row(NamedTuple):
    line: int
    cells: list[str]

    def at(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    @property
    def known_headings(self) -> int:
        if any(re.fullmatch(r"\S+@\S+", cell[:254]) for cell in self.cells):
            return 0
        return len({found[0] for cell in self.cells if (found := meaning(cell))})


@dataclass
class Table:
    rows: list[Row]  # none is blank
    notes: list[str] = field(default_factory=list)
    sheets: list[str] = field(default_factory=list)  # of a workbook


def read_table(content: bytes, encoding: str = "", sheet: str = "") -> Table:
    if len(content) > MAX_BYTES:
        raise Unreadable(f"The file is larger than {MAX_BYTES // 2**20} MB.")
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise Unreadable(
            "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV."
        )
    if content.startswith(b"PK\x03\x04"):
        table = _from_workbook(content, sheet)
    else:
        table = _from_text(content, encoding)
    if not table.rows:
        raise Unreadable("The file is empty.")
    return table


def _from_workbook(content: bytes, chosen: str) -> Table:
    sheets = {name: _tidy(rows) for name, rows in workbooks.read_sheets(content).items()}
    names = [name for name, rows in sheets.items() if rows]
    lists = [name for name in names if _fit(sheets[name])[0] > 1] or names
    if chosen not in sheets and (chosen or len(lists) > 1):
        cause = f"has no sheet “{chosen}”" if chosen else "has several sheets"
        choices = [(name, f"{name} ({len(sheets[name])} rows)") for name in names]
        raise Unclear(f"The workbook {cause}. Choose the one to read.", "sheet", choices)
    if not names:
        return Table([])
    chosen = chosen or lists[0]
    return Table(sheets[chosen], [f"Only the sheet “{chosen}” is read."] * (len(names) > 1), names)


def _from_text(content: bytes, encoding: str) -> Table:
    if content.startswith((b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")):
        raise Unreadable("This is not a CSV, tab-separated or .xlsx file.")
    text, note = decode(content, encoding)
    text = text.translate(_INVISIBLE).rstrip("\0")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise Unreadable(f"Line {line} has a NUL byte, so the file is damaged or is not text.")
    if re.match(r"\s*<(!doctype|html|table|\?xml)", text, re.IGNORECASE):
        raise Unreadable("This is not a CSV, tab-separated or .xlsx file. Save it as one.")
    separator = max(",;\t|", key=lambda separator: _fit(_opening(text, separator)))
    return Table(_tidy(_split(text, separator)), [note] if note else [])


def _split(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            # An open quote swallows the rows after it, which would otherwise just be missing.
            if any(_holds_rows(cell, separator, len(cells)) for cell in cells):
                raise csv.Error
            yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise Unreadable(f"Line {line} has a quotation mark that is never closed.") from None


def _holds_rows(cell: str, separator: str, width: int) -> bool:
    return "\n" in cell and any(
        later.count(separator) >= max(1, width - 1) for later in cell.split("\n")[1:]
    )


def _opening(text: str, separator: str) -> list[Row]:
    lines = islice(filter(str.strip, text[:200_000].splitlines()), TITLE_ROWS)
    split = (next(csv.reader([line[:5000]], delimiter=separator)) for line in lines)
    return [Row(0, [cell.strip() for cell in cells]) for cells in split]


def _fit(rows: list[Row]) -> tuple[int, int]:
    """How much these look like a class list: by known headings, then by rows of one width."""
    opening = rows[:TITLE_ROWS]
    widths = Counter(len(row.cells) for row in opening if len(row.cells) > 1)
    headings = max((row.known_headings for row in opening), default=0)
    return headings if headings > 1 else 0, max(widths.values(), default=0)


def _tidy(raw_rows: Iterable[tuple[int, list[str]]]) -> list[Row]:
    rows: list[Row] = []
    for line, raw in raw_rows:
        if len(raw) > MAX_COLUMNS:
            raise Unreadable(f"Line {line} has more than {MAX_COLUMNS:,} columns.")
        cells = [
            " ".join(unicodedata.normalize("NFC", c).translate(_INVISIBLE).split()) for c in raw
        ]
        if any(cells):
            rows.append(Row(line, cells))
        if len(rows) > MAX_ROWS:
            raise Unreadable(f"The file has more than {MAX_ROWS:,} rows.")
    return rows
