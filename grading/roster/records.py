"""What a roster yields."""

from dataclasses import dataclass

from translations import Text, _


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
class Roster:
    """No two students share a record book, an email, a username or an id number."""

    students: list[Student]
    problems: list[Problem]
