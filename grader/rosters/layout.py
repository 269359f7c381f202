"""Where a table's headings are, which LMS wrote it, and what each column holds."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

from grader.rosters.errors import Unreadable
from grader.rosters.headings import meaning, plain
from grader.rosters.tables import TITLE_ROWS, Row, Table

FIELDS = {
    "student_id": "Student number",
    "username": "Username",
    "email": "E-mail",
    "given": "Given name",
    "family": "Family name",
    "name": "Whole name",
    "section": "Section",
    "lms_id": "Canvas ID",
}
IDENTIFIERS = ("student_id", "username", "email", "lms_id")
_NAMES = ("given", "family", "name")


@dataclass
class Layout:
    header: Row  # line 0, with blank cells, if the file has no headings
    body: list[Row]
    lms: str = ""
    columns: dict[str, int] = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)  # what a person must settle

    def label(self, column: int) -> str:
        heading = self.header.at(column)[:40]
        return f"column {column + 1}" + (f" “{heading}”" if heading else "")

    def values(self, column: int) -> list[str]:
        return [value for row in self.body[:200] if (value := row.at(column))]

    def unread(self) -> list[int]:
        others = (c for c in range(len(self.header.cells)) if c not in self.columns.values())
        return [column for column in others if self.values(column)]


def find_layout(table: Table, header_line: int | None, chosen: Mapping[str, str]) -> Layout:
    """`chosen` gives fields a heading or a column's number; an empty one leaves the field out."""
    header = _header(table.rows, header_line)
    layout = Layout(header, [row for row in table.rows if row.line > header.line])
    layout.lms = _lms(layout)
    for name, column in chosen.items():
        if column:
            layout.columns[name] = _column(layout, column)
    uses = Counter(layout.columns.values())
    if any(uses[column] > 1 for name, column in layout.columns.items() if name in _NAMES):
        layout.doubts.append("A column of names is chosen twice.")
    _recognise(layout, chosen)
    layout.doubts += _gaps(layout, chosen)
    return layout


def _header(rows: list[Row], line: int | None) -> Row:
    opening = rows[:TITLE_ROWS]
    filled = Counter(sum(map(bool, row.cells)) for row in opening)
    if line is None:
        # Of rows that are equally likely, a title is the narrower.
        best = max(opening, key=lambda row: (row.known_headings, sum(map(bool, row.cells))))
        if best.known_headings:
            return best
        usual = max(filled, key=lambda width: (filled[width], width))
        first = next(row for row in opening if sum(map(bool, row.cells)) >= usual)
        line = 0 if re.search(r"@|\d{3}", " ".join(first.cells)) else first.line
    if line == 0:
        return Row(0, [""] * max(len(row.cells) for row in opening))
    if header := next((row for row in rows if row.line == line), None):
        return header
    raise Unreadable(f"Line {line} is blank, so it cannot hold the headings.")


def _lms(layout: Layout) -> str:
    headings = {plain(cell) for cell in layout.header.cells}
    has_maxima = any("pointspossible" in map(plain, row.cells) for row in layout.body[:3])
    if headings & {"sisuserid", "sisloginid"} or (has_maxima and {"id", "section"} <= headings):
        return "canvas"
    if headings & {"orgdefinedid", "endoflineindicator"}:
        return "brightspace"
    if any(re.search(r"\| ?\d+$", cell) for cell in layout.header.cells):
        return "blackboard"
    return "moodle" if "lastdownloadedfromthiscourse" in headings else ""


def _column(layout: Layout, wanted: str) -> int:
    cells = layout.header.cells
    if wanted.isdecimal() and len(wanted) < 5 and 1 <= int(wanted) <= len(cells):
        return int(wanted) - 1
    found = [c for c, cell in enumerate(cells) if cell.casefold() == wanted.strip().casefold()]
    if len(found) != 1:
        labels = ", ".join(map(layout.label, range(min(len(cells), 20))))
        raise Unreadable(f"“{wanted}” does not name one column. The file has {labels}.")
    return found[0]


def _recognise(layout: Layout, chosen: Mapping[str, str]) -> None:
    ranked: dict[str, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
    for column, heading in enumerate(layout.header.cells):
        is_canvas_id = layout.lms == "canvas" and plain(heading) == "id"
        found = ("lms_id", 0) if is_canvas_id else meaning(heading)
        if found and found[0] not in chosen and column not in layout.columns.values():
            ranked[found[0]][found[1]].append(column)
    for name, ranks in ranked.items():
        # Of columns that are empty or say the same, one is enough.
        columns = ranks[min(ranks)]
        distinct = {tuple(row.at(c) for row in layout.body): c for c in columns if layout.values(c)}
        first, *rivals = distinct.values() or columns[:1]
        layout.columns[name] = first
        if rivals and name in FIELDS and name != "section":
            labels = " or ".join(map(layout.label, [first, *rivals]))
            layout.doubts.append(f"{FIELDS[name]} could be {labels}.")

    missing = [half for half in ("given", "family") if half not in layout.columns]
    if len(missing) == 1 and "name" in ranked and missing[0] not in chosen:
        if not _holds_whole_names(layout):
            layout.columns[missing[0]] = layout.columns.pop("name")
    if "email" not in layout.columns and "email" not in chosen and not layout.lms:
        addresses = [c for c in layout.unread() if _mostly(layout.values(c), r"\S+@\S+")]
        if len(addresses) == 1 and _are_distinct(layout.values(addresses[0])):
            layout.columns["email"] = addresses[0]
        elif addresses:
            layout.doubts.append(f"Is {layout.label(addresses[0])} the student's e-mail?")


def _holds_whole_names(layout: Layout) -> bool:
    """Tells "Name, First name" with whole names from "Name, Vorname" with family names."""
    half = layout.columns.get("given", layout.columns.get("family"))
    pairs = [(row.at(half), row.at(layout.columns["name"])) for row in layout.body]
    repeats = [part in whole and part != whole for part, whole in pairs if part and whole]
    return sum(repeats) > len(repeats) / 2


def _gaps(layout: Layout, chosen: Mapping[str, str]) -> list[str]:
    """What is missing, where an unrecognised column might hold it."""
    columns, gaps = layout.columns, []
    unread = [] if layout.lms else [c for c in layout.unread() if not meaning(layout.header.at(c))]
    if not columns.keys() & IDENTIFIERS:
        gaps.append("No column is known to hold student numbers, usernames or e-mail addresses.")
    elif "student_id" not in columns and "student_id" not in chosen:
        for column in unread:
            values = layout.values(column)
            if _are_distinct(values) and _mostly(values, r"\D{0,4}\d{3}[\w/-]*"):
                gaps.append(f"Is {layout.label(column)} the student number?")
    has_name = "name" in columns or {"given", "family"} <= columns.keys()
    if not has_name and not any(chosen.get(name) == "" for name in _NAMES):
        if words := [c for c in unread if _mostly(layout.values(c), r"[^\d@]+")]:
            gaps.append(f"Does {layout.label(words[0])} hold names?")
    return gaps


def _mostly(values: list[str], pattern: str) -> bool:
    return sum(bool(re.fullmatch(pattern, value[:254])) for value in values) > len(values) / 2


def _are_distinct(values: list[str]) -> bool:
    return len(set(values)) > 0.7 * len(values)
