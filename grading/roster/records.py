"""What a roster yields."""

from dataclasses import dataclass, field

from openpyxl.utils import get_column_letter

from translations import Text, _

# What a column may hold.
FIELDS = {
    "full_name": _("Surname, then given name"),
    "given_first": _("Given name, then surname"),
    "surname": _("Surname"),
    "given_name": _("Given name"),
    "patronymic": _("Patronymic"),
    "record_book": _("Record book"),
    "email": _("Email"),
    "group": _("Group"),
    "username": _("Moodle username"),
    "id_number": _("Moodle ID number"),
    "skip": _("Not read"),
}


@dataclass(frozen=True)
class Student:
    surname: str
    given_name: str
    patronymic: str = ""
    record_book: str = ""
    email: str = ""
    group: str = ""
    username: str = ""  # Moodle's
    id_number: str = ""  # Moodle's
    line: int = 0
    sheet: str = ""  # named only where the file has several

    @property
    def full_name(self) -> str:
        return f"{self.surname} {self.given_name} {self.patronymic}".strip()


@dataclass(frozen=True)
class Problem:
    what: Text
    line: int
    sheet: str = ""

    @property
    def text(self) -> Text:
        if self.sheet:
            return _("Sheet “{sheet}”, line {line}: {what}", sheet=self.sheet, line=self.line, what=self.what)
        return _("Line {line}: {what}", line=self.line, what=self.what)


@dataclass(frozen=True)
class Column:
    number: int  # counted from 1
    heading: str
    samples: list[str]
    field: str  # a key of FIELDS

    @property
    def letter(self) -> str:
        return get_column_letter(self.number)


@dataclass(frozen=True)
class Roster:
    """No two students share a record book, an email, a username or an id number."""

    students: list[Student]
    problems: list[Problem]
    skipped: list[Problem] = field(default_factory=list)  # titles, totals and the like, which hold nobody
    columns: list[Column] = field(default_factory=list)
