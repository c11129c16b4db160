"""One sheet of a roster, line by line: headings, captions that name a group, and students."""

import re
from collections.abc import Iterator, Mapping

from grading.files import Page
from grading.roster import captions, habits, names, remarks
from grading.roster.columns import NAME_FIELDS, Columns, as_chosen, by_contents, only_headings
from grading.roster.details import read_details, repeated_codes, told_apart
from grading.roster.headings import headings_of
from grading.roster.people import NUMBERING, Person, people_in
from grading.roster.records import Column, Problem, Student
from grading.roster.tables import Row, rows_of, text_of
from translations import Text, _

_SHOWN = 80  # characters of a line, in a message


class Sheet:
    def __init__(self, page: Page, name: str, chosen: Mapping[int, str]) -> None:
        self.page, self.name, self.chosen = page, name, chosen
        self.rows = rows_of(page)
        self.headings = headings_of(self.rows, page.hidden_columns)
        self.groups = repeated_codes(self.rows.values())
        self.captioned = [name] if remarks.GROUP.fullmatch(name) else []  # the groups above, from left to right
        self.section = name if remarks.LEFT.match(name) else ""  # a caption such as “Отчисленные”
        self.staff = name if remarks.ROLE.fullmatch(name) else ""  # one such as “Кураторы”
        self.lines: list[habits.Line] = []
        self.problems: list[Problem] = []
        self.skipped: list[Problem] = []
        self.fields: dict[int, str] = {}  # what each column was read as
        self._read()
        titles = [raw.text for line in self.headings for raw in self.rows[line].values()]
        if is_given_first := habits.is_given_first(self.lines, titles):
            self.fields = {c: "given_first" if field == "full_name" else field for c, field in self.fields.items()}
        self.found = sorted([*habits.settled(self.lines, is_given_first), *self.problems], key=lambda each: each.line)

    def columns(self) -> Iterator[Column]:
        first = min(self.headings, default=0)
        lines = {each.student.line for each in self.lines}
        body = [row for line, row in self.rows.items() if line in lines or (not lines and line > first)]
        for number in sorted({column for row in body for column in row}):
            heading = self.rows.get(first, {}).get(number)
            samples = [row[number].text[:40] for row in body if number in row][:2]
            yield Column(number, heading.text[:40] if heading else "", samples, self.fields.get(number, "skip"))

    def _read(self) -> None:
        lists: list[Columns] = []
        hidden = []
        if not self.headings:
            lists = as_chosen([by_contents(self.rows.values(), self.page.hidden_columns)], self.chosen)
        for line, row in self.rows.items():
            if line in self.headings:
                lists = as_chosen(self.headings[line], self.chosen)
                titles = [row[each["full_name"]].text for each in lists if each.get("full_name") in row]
                self.captioned = captions.groups_in_headings(titles) or self.captioned
                continue
            people = [(columns, people_in(row, columns, is_headed=bool(self.headings))) for columns in lists]
            text, has_people = text_of(row), any(team for _columns, team in people)
            if not has_people and (not lists or _is_aside(row, text)):
                self._pass_over(line, text)
            elif line in self.page.hidden_rows:
                hidden.append(line)
                why = _("“{text}” was left out: the row is hidden or filtered out.", text=text[:_SHOWN])
                self.skipped.append(Problem(why, line, self.name))
            elif role := self._role(row, lists):
                self._report(
                    line, _("“{text}” was left out: “{role}” is not a student.", text=text[:_SHOWN], role=role)
                )
            else:
                for (columns, team), group in zip(people, self._groups_of(line, len(lists)), strict=True):
                    for person in team:
                        self._take(line, columns, person, group, is_shared=len(team) > 1)
                    if len(team) > 1:
                        why = _("One cell holds several names: {count}. Each was taken for a student.", count=len(team))
                        self._report(line, why)
                # Of two lists side by side, the shorter has nothing on this line.
                if not has_people or any(not team and row.keys() & columns.values() for columns, team in people):
                    why = _("“{text}” was left out: it has no surname and given name.", text=text[:_SHOWN])
                    self._report(line, why)
        if not self.headings and not self.chosen:
            self._tell_of_unread_names()
        if hidden:
            why = _("Hidden or filtered-out rows were left out: {count}. Show them to import them.", count=len(hidden))
            self._report(hidden[0], why)

    def _pass_over(self, line: int, text: str) -> None:
        if groups := captions.groups_in(self.rows[line]):
            self.captioned, self.section = groups, ""
            self.staff = self.name if remarks.ROLE.fullmatch(self.name) else ""
        elif self.lines and remarks.ROLE.fullmatch(text) and re.match(r"\w+[ыиіs]\b", text):  # in the plural
            self.staff = text.rstrip(":")
        elif remarks.LEFT.match(text) and not re.search(r"\d", text):
            self.section = text
        if names.holds_a_name(text) or (text.istitle() and len(text.split()) == 2 and names.is_wordy(text)):
            self._report(line, _("“{text}” was left out: it does not read as a student.", text=text[:_SHOWN]))
        else:
            self.skipped.append(Problem(_("“{text}”", text=text[:_SHOWN]), line, self.name))

    def _groups_of(self, line: int, count: int) -> list[str]:
        """For each of the lists that stand side by side."""
        if len(set(self.captioned)) > 1 and len(self.captioned) != count:
            listed = ", ".join(self.captioned)[:_SHOWN]
            self._report(line, _("Several groups are named above: {groups}. The first was taken.", groups=listed))
            del self.captioned[1:]
        return self.captioned if len(self.captioned) == count else (self.captioned[:1] or [""]) * count

    def _tell_of_unread_names(self) -> None:
        """With no headings, a second column of names may be another list, or the students' supervisors."""
        for column in self.columns() if self.lines else ():
            if column.field == "skip" and len({*filter(names.holds_a_name, column.samples)}) > 1:
                why = _("Column {letter} holds names too, and was not read.", letter=column.letter)
                self._report(self.lines[0].student.line, why)

    def _role(self, row: Row, lists: list[Columns]) -> str:
        """That of somebody who is not a student. In the name's own column it is a surname."""
        if stand_in := remarks.STAND_IN.search(text_of(row)):
            return stand_in[0]
        named = {columns.get(field) for columns in lists for field in NAME_FIELDS} | self.chosen.keys()
        roles = (raw.text for c, raw in row.items() if c not in named and remarks.ROLE.fullmatch(raw.text))
        return next(roles, self.staff)

    def _take(self, line: int, columns: Columns, person: Person, group: str, *, is_shared: bool) -> None:
        row = self.rows[line]
        taken = {*columns.values(), *self.chosen, *self.page.hidden_columns}
        loose = {} if self.headings else {column: raw for column, raw in row.items() if column not in taken}
        told = told_apart([*loose.values(), *person.codes], self.groups)
        cells = {field: row[column] for field, column in columns.items() if column in row and field not in NAME_FIELDS}
        details, faults = read_details(told | cells)
        if is_shared:  # nothing tells whose the record book or the email is
            details = {field: value for field, value in details.items() if field == "group"}
        self.fields |= {column: field for field, column in columns.items()}
        self.fields |= {c: field for field in told.keys() - cells for c, raw in loose.items() if raw is told[field]}
        student = Student(*person.name, **{"group": group, **details}, line=line, sheet=self.name)
        lean = None if columns.get("full_name") in self.chosen else person.lean
        lacks_group = "group" in columns and columns["group"] not in row and not group
        is_bare, is_numbered = len(row) + len(person.codes) == 1, bool(NUMBERING.match(text_of(row)))
        self.lines.append(habits.Line(student, lean, lacks_group, is_bare, is_numbered, person.is_parted))
        if left := remarks.LEFT.search(f"{text_of(row).replace(student.surname, '', 1)} {self.section}"):
            name = student.full_name
            faults.append(_("{name} is marked “{remark}”. Skip the line if they have left.", name=name, remark=left[0]))
        for fault in *person.doubts, *faults:
            self._report(line, fault)

    def _report(self, line: int, what: Text) -> None:
        self.problems.append(Problem(what, line, self.name))


def _is_aside(row: Row, text: str) -> bool:
    """A title, a caption, a total, a signature, or a line of column numbers."""
    bare = names.IN_BRACKETS.sub("", text)
    if (
        not re.search(r"[^\W\d]|\d{4}|[?=]", bare)
        or remarks.GROUP.fullmatch(text)
        or only_headings(row)
        or remarks.ROLE.fullmatch(text)
    ):
        return True
    if "@" in text or (NUMBERING.match(text) and not re.match(r"(?i)\d (курс|семестр|підгрупа|подгруппа)", text)):
        return False
    groups = captions.groups_in(row)
    return bool(groups and len(row) <= 2 * len(groups)) or bool(remarks.AROUND_THE_LIST.search(bare))
