"""From a table's rows to students. Every row is read, passed over with a note, or a fault."""

import re
import unicodedata
from dataclasses import dataclass, field, replace

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from grader.courses.models import Enrolment
from grader.rosters import workbooks
from grader.rosters.errors import Unclear, Unreadable
from grader.rosters.headings import plain
from grader.rosters.layout import FIELDS, IDENTIFIERS, Layout
from grader.rosters.tables import Row

DETAILS = {
    "name": "name",
    "student_id": "student number",
    "username": "username",
    "email": "e-mail",
    "section": "section",
    "lms_id": "Canvas ID",
}
_LONGEST = {name: getattr(Enrolment, name).field.max_length for name in DETAILS}
_NOTHING = re.compile(r"[-–—]*|[nN]/[aA]|NULL")  # a database writes NULL; Null is a surname
_GROUPED = re.compile(r"[1-9]\d{0,2}([ ,.'’]\d{3})+")
_SUFFIX = re.compile(r"(Jr|Sr|Jnr|Snr|II|III|IV)\.?")
_TOTAL = re.compile(r"(grand )?(totals?|average|summe|gesamt|итого)\b.*", re.IGNORECASE)
_STAFF = re.compile(
    r"teach|instructor|lecturer|tutor|assistant|\bta\b|designer|observer|grader|dozent|trainer"
    r"|enseignant|prof",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Student:
    line: int
    name: str
    student_id: str
    username: str
    email: str
    section: str
    lms_id: str


@dataclass
class Roster:
    students: list[Student] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def read_students(layout: Layout, *, family_first: bool = False) -> Roster:
    if layout.doubts:
        raise Unclear(" ".join(layout.doubts), "column")
    roster = Roster(notes=_notes_on_columns(layout))
    students: dict[int, Student] = {}
    lines: dict[tuple[str, str], int] = {}
    for row in layout.body:
        if _is_heading(layout, row, is_first=not students):
            continue
        if reason := _reason_to_pass_over(layout, row):
            roster.notes.append(f"Line {row.line} is left out: {reason}.")
            continue
        try:
            student = _student(layout, row, family_first)
            keys = [(k, value.casefold()) for k in IDENTIFIERS if (value := getattr(student, k))]
            if repeated := next((key for key in keys if key in lines), None):
                first = students[lines[repeated]]
                students[first.line] = _merged(first, student, repeated[0])
                roster.notes.append(f"Line {row.line} repeats line {first.line}.")
            else:
                students[row.line] = student
                lines |= dict.fromkeys(keys, row.line)
        except Unreadable as fault:
            roster.faults.append(f"Line {row.line}: {fault}")
    roster.students = list(students.values())
    if not roster.students and not roster.faults:
        raise Unreadable("The file has headings but no students.")
    return roster


def _notes_on_columns(layout: Layout) -> list[str]:
    notes = []
    numbers = (row.at(layout.columns.get("student_id")) for row in layout.body)
    if grouped := next(filter(_GROUPED.fullmatch, numbers), None):
        notes.append(f"Student numbers such as {grouped} are read as {_digits(grouped)}.")
    filled = {name for name, column in layout.columns.items() if layout.values(column)}
    if "name" not in filled and (missing := sorted({"given", "family"} - filled)):
        notes.append(f"No {' or '.join(missing)} names were found.")
    return notes


def _is_heading(layout: Layout, row: Row, is_first: bool) -> bool:
    """Headings that come again, a rule under them, or Canvas's rows about its columns."""
    cells = [row.at(column) for column in layout.columns.values()]
    headings = [layout.header.at(column) for column in layout.columns.values()]
    if cells == headings or not re.search(r"[^-=_:]", "".join(row.cells)):
        return True
    if layout.lms != "canvas" or any(row.at(layout.columns.get(k)) for k in IDENTIFIERS):
        return False
    words = {plain(cell) for cell in row.cells}
    is_named = bool(words & {"pointspossible", "manualposting", "readonly", "muted"})
    return is_named or (is_first and not any(cells))


def _reason_to_pass_over(layout: Layout, row: Row) -> str:
    def value(name: str) -> str:
        return row.at(layout.columns.get(name))

    if layout.lms == "canvas" and not value("student_id"):
        name = plain(value("name") or value("family") + value("given"))
        # Its name is translated, but its login is always a long hash.
        if name in ("studenttest", "teststudent") or re.fullmatch(
            "[0-9a-f]{32,}", value("username")
        ):
            return "it is Canvas's test student"
    if value("username").endswith("_previewuser"):
        return "it is Blackboard's preview user"
    if _STAFF.search(value("role")):
        return f"the role is “{value('role')[:40]}”"
    first = next(filter(None, row.cells))
    if _TOTAL.fullmatch(first) and not (value("email") or value("username")):
        return f"“{first[:40]}” is not a student"
    return ""


def _student(layout: Layout, row: Row, family_first: bool) -> Student:
    if any(row.cells[len(layout.header.cells) :]):
        raise Unreadable(
            "there are more values than headings. A value with the separator in it needs "
            "quotation marks, and every column needs a heading."
        )
    values = dict.fromkeys([*FIELDS, "prefix"], "")
    for name, column in layout.columns.items():
        values[name] = _cleaned(row.at(column), name, layout.lms)
    values["name"] = _whole_name(values, family_first)
    values["section"] = values["section"][: _LONGEST["section"]]  # Canvas lists them all
    for name in DETAILS:
        _check(name, values[name])

    identifiers = [values[name] for name in IDENTIFIERS if values[name]]
    if not identifiers:
        who = values["name"] or next(filter(None, row.cells))[:60]
        raise Unreadable(f"“{who}” has no student number, username or e-mail.")
    if not values["name"] and layout.columns.keys() & {"name", "given", "family"}:
        if len(identifiers) == 1 and not values["email"]:
            raise Unreadable(f"“{identifiers[0]}” has no name.")
    return Student(row.line, **{name: values[name] for name in DETAILS})


def _cleaned(value: str, name: str, lms: str) -> str:
    if as_formula := re.fullmatch(r'="(.*)"', value):
        value = as_formula[1]
    if name in IDENTIFIERS:
        value = unicodedata.normalize("NFKC", value).removeprefix("'")
        if lms == "brightspace" and value != "#N/A":
            value = value.removeprefix("#")
    if name in ("student_id", "lms_id"):
        value = _digits(value)
    if name == "email":
        value = re.sub(r"^[^<>@]*<(.*)>$", r"\1", value).removeprefix("mailto:")
    return "" if _NOTHING.fullmatch(value) else value


def _digits(value: str) -> str:
    """Undoes a spreadsheet's formatting of a number, where that has lost no digit."""
    value = re.sub(r"^(\d[\d ,.'’]*)[.,]00?$", r"\1", value)
    if _GROUPED.fullmatch(value):
        return re.sub(r"\D", "", value)
    scientific = re.fullmatch(r"(\d)[.,](\d+)E\+(\d\d?)", value, re.IGNORECASE)
    if scientific and len(scientific[2]) == int(scientific[3]):
        return scientific[1] + scientific[2]
    return value


def _whole_name(values: dict[str, str], family_first: bool) -> str:
    if not values["name"] or (values["given"] and values["family"]):
        return " ".join(filter(None, (values["given"], values["prefix"], values["family"])))
    parts = [part.strip() for part in re.split("[,，]", values["name"]) if part.strip()]
    suffixes = [part for part in parts[1:] if _SUFFIX.fullmatch(part)]
    parts = [part for part in parts if part not in suffixes]
    if family_first and len(parts) == 1:
        # Lists in this order often mark a family name of several words with capitals.
        words = parts[0].split()
        split = max(1, next((n for n, word in enumerate(words) if not word.isupper()), 1))
        parts = [" ".join(words[:split]), *words[split:]]
    return " ".join([*parts[1:], *parts[:1], *suffixes])


def _check(name: str, value: str) -> None:
    if value and (flaw := _flaw(name, value)):
        shown = "".join(filter(str.isprintable, value[:60]))
        raise Unreadable(f"the {DETAILS[name]} “{shown}” {flaw}.")


def _flaw(name: str, value: str) -> str:
    if len(value) > _LONGEST[name]:
        return f"is longer than {_LONGEST[name]} characters"
    if workbooks.DATE in value:
        return "was turned into a date by the spreadsheet. Format the column as text and retype it"
    if workbooks.UNCALCULATED in value:
        return "is a formula with no result. Open the workbook and save it again"
    if re.search(r"#(N/A|NAME\?|[A-Z/0]+!)|^#+$", value):
        return "is a spreadsheet's error"
    if re.search(r"[\x00-\x1f\x7f-\x9f\ufffd]", value) or _is_garbled(value):
        return "has garbled letters. Export the list again, as CSV UTF-8 or .xlsx"
    if name == "name" and "?" in value:
        return "has lost letters. Export the list again, as CSV UTF-8 or .xlsx"
    if name == "name" and not any(letter.isalpha() for letter in value):
        return "has no letters"
    if name in ("student_id", "lms_id", "username"):
        if re.fullmatch(r"\d([.,]\d+E\+?|E\+)\d+", value, re.IGNORECASE):
            return "was rewritten as a number by a spreadsheet. Format the column as text"
    if name == "email":
        try:
            validate_email(value)
        except ValidationError:
            return "is not an address"
    return ""


def _is_garbled(value: str) -> bool:
    """UTF-8 that some program has read as Western European, such as MÃ¼ller."""
    try:
        return bool(re.search("[ÂÃÄÅÎÐÑä-é]", value)) and value.encode("cp1252").decode() != value
    except UnicodeError:
        return False


def _merged(first: Student, again: Student, shared: str) -> Student:
    """A student in two sections may be listed twice."""
    if replace(again, line=first.line, section=first.section) != first:
        raise Unreadable(
            f"the {DETAILS[shared]} “{getattr(again, shared)}” is also on line {first.line}, "
            "with other details."
        )
    sections = dict.fromkeys(filter(None, [*first.section.split(", "), again.section]))
    return replace(first, section=", ".join(sections)[: _LONGEST["section"]])
