"""A roster line by line: headings, captions that name a group, and students."""

import re
from collections import Counter
from collections.abc import Iterator

from grading.files import Holds, Page, open_book, open_text
from grading.roster import names
from grading.roster.checks import checked
from grading.roster.columns import NAME_FIELDS, Columns, Row, by_contents, by_headings, only_headings
from grading.roster.records import Problem, Roster, Student
from translations import UserError, _

_NOBODY = _("No students were found. The list needs a surname and a given name on each line.")
_LONGEST_CELL = 300
_NUMBERING = re.compile(r"^\d{1,3}(?:[.)]\s*|\s+|$)")
_CAPTION = re.compile(r"(?i)\b(?:групп[аы]|груп[аи]|group|гр)\b[\s.:№«\"]*((?:[^\W\d]{1,6} )?[\w/-]*\d[\w/-]*)")
_GROUP = re.compile(r"[^\W\d]{1,6}[- ]?\d{1,4}[^\W\d]{0,2}(?:[-/]\d)?")
_NOT_A_CODE = re.compile(
    r"\d\d?\.\d\d?\.\d{4}|\d{4}-\d\d-\d\d|\+\d[\d ()-]+|\d{1,3}\.?"
)  # a date, a telephone, a count
_AROUND_THE_LIST = re.compile(
    r"(?i)\b(спис(ок|ки)|ведомость|відомість|всего|итого|всього|усього|разом|декан\w*|староста|куратор|преподаватель"
    r"|викладач|методист|факультет\w*|кафедр[аыи]|университет\w*|університет\w*|институт|інститут|курса?|семестр"
    r"|подпись|підпис|list|roster|total|faculty|university|students|dean)\b"
)


def read_roster(data: bytes) -> Roster:
    """Raises `UserError` for a file that cannot be read, or that names nobody."""
    return _roster(open_book(data).pages)


def read_roster_text(text: str) -> Roster:
    """The same for a list pasted from a spreadsheet, a document or a letter."""
    return _roster(open_text(text).pages)


def _roster(pages: list[Page]) -> Roster:
    pages = [page for page in pages if page.cells and not page.hidden]
    roster = checked([found for page in pages for found in _page(page, page.name if len(pages) > 1 else "")])
    if not roster.students:
        raise UserError(_NOBODY)
    return roster


def _page(page: Page, sheet: str) -> Iterator[Student | Problem]:
    rows: dict[int, Row] = {}
    for (line, column), raw in sorted(page.cells.items()):
        rows.setdefault(line, {})[column] = raw._replace(text=raw.text[:_LONGEST_CELL])
    last = max(rows)
    headings: dict[int, list[Columns]] = {}
    for line, row in rows.items():
        # The last line heads nothing: it is the “(ФИО)” under a signature.
        if line != last and (found := by_headings(row, headings.get(line - 1, []))):
            headings[line] = found
    lists = [] if headings else [by_contents(rows.values())]
    groups = _repeated_codes(rows)
    group = sheet if _GROUP.fullmatch(sheet) else ""
    for line, row in rows.items():
        text = " ".join(raw.text for raw in row.values())
        if line in headings:
            lists = headings[line]
        elif not lists or _is_aside(row, text):
            caption = _CAPTION.search(text)
            group = caption[1] if caption else text if _GROUP.fullmatch(text) else group
        else:
            blank = Student("", "", group=group, line=line, sheet=sheet)
            for columns in lists:
                yield from _student(row, columns, blank, groups, headed=bool(headings), alone=len(lists) == 1)


def _is_aside(row: Row, text: str) -> bool:
    """A title, a caption, a total, a signature, or a line of column numbers."""
    if not re.search(r"[^\W\d]|\d{4}|[?=]", names.REMARK.sub("", text)) or _GROUP.fullmatch(text) or only_headings(row):
        return True
    if _NUMBERING.match(text) and not re.match(r"(?i)\d (курс|семестр)", text):
        return False
    opening = names.REMARK.sub("", next(iter(row.values())).text)
    is_name = any(map(names.is_patronymic, opening.split()[:3])) or "@" in text
    # Староста and Декан are surnames too: a name with a record book beside it is a student's.
    if len(row) > 1 and re.search(r"\d{4}|\d-\d", text) and names.from_full(opening):
        is_name = is_name or not names.reads_as_phrase(opening)
    return not is_name and bool(_CAPTION.search(text if len(row) <= 2 else opening) or _AROUND_THE_LIST.search(opening))


def _student(
    row: Row, columns: Columns, blank: Student, groups: set[str], *, headed: bool, alone: bool
) -> Iterator[Student | Problem]:
    cells = {field: row[column] for field, column in columns.items() if column in row}
    texts = {field: " ".join(raw.text.split()) for field, raw in cells.items()}
    if not cells and not alone:  # the shorter of two lists side by side
        return
    loose = [] if headed else [raw.text for column, raw in row.items() if column not in columns.values()]
    whole = texts.get("full_name") or texts.get("given_first")
    if whole and not ("surname" in texts and "given_name" in texts):
        tokens = _NUMBERING.sub("", whole).split()
        extra = [token for token in tokens if re.search(r"[\d@]", token)]
        loose += [token.strip("<>(),;№") for token in extra]
        whole = " ".join(token for token in tokens if token not in extra and token not in "-–—№")
        is_title = (
            not headed and len(row) == 1 and not _NUMBERING.match(texts["full_name"]) and names.reads_as_phrase(whole)
        )
        name = None if is_title else names.from_full(whole, "given_first" in texts)
    else:
        surname = _NUMBERING.sub("", texts.get("surname", ""))
        name = names.from_parts(surname, texts.get("given_name", ""), texts.get("patronymic", ""))
    if name is None:
        typed = " ".join(raw.text for raw in row.values())[:80]
        yield Problem(
            _("“{text}” was left out: it has no surname and given name.", text=typed), blank.line, blank.sheet
        )
        return
    details = {field: text for field, text in texts.items() if field not in NAME_FIELDS and text.strip("-–—")}
    for field in list(details):
        if cells[field].holds not in (Holds.TEXT, Holds.NUMBER):
            what = _(
                "the spreadsheet turned a value into “{text}”. Format the cell as text and type it again.",
                text=details.pop(field),
            )
            yield Problem(what, blank.line, blank.sheet)
    yield Student(
        *name, **{"group": blank.group, **_told_apart(loose, groups), **details}, line=blank.line, sheet=blank.sheet
    )


def _told_apart(texts: list[str], groups: set[str]) -> dict[str, str]:
    """The email, the group and the record book among values that have no heading."""
    emails = [text for text in texts if "@" in text]
    codes = [text for text in texts if "@" not in text and re.search(r"\d", text) and not _NOT_A_CODE.fullmatch(text)]
    group = [code for code in codes if code in groups] or [
        code for code in codes if _GROUP.fullmatch(code) and len(codes) > 1
    ]
    found = {"email": emails, "group": group, "record_book": [code for code in codes if code not in group[:1]]}
    return {field: values[0] for field, values in found.items() if values}


def _repeated_codes(rows: dict[int, Row]) -> set[str]:
    """Groups: codes of a shape that mostly repeats. A record book typed twice is not one."""
    shapes: dict[str, Counter[str]] = {}
    for row in rows.values():
        for raw in row.values():
            for code in {raw.text, *re.findall(r"[\w/-]+", raw.text)} if re.search(r"\d", raw.text) else ():
                shapes.setdefault(re.sub(r"[^\W\d]+", "a", re.sub(r"\d", "9", code)), Counter())[code] += 1
    return {
        code
        for seen in shapes.values()
        if len(seen) <= seen.total() / 2
        for code in seen
        if not code.isdecimal() or len(code) < 5
    }
