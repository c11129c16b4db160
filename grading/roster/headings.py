"""Which lines of a sheet are headings. A line that holds a person never is."""

import re
from collections.abc import Collection, Mapping

from grading.roster import names, remarks
from grading.roster.columns import NAME_FIELDS, Columns, field_of, lists_of, only_headings
from grading.roster.people import person_in
from grading.roster.tables import Row

_STUDENT = re.compile(r"(?i)студент[аыи]?|обучающ\w+|здобувач.*|students?")


def headings_of(rows: Mapping[int, Row], hidden: Collection[int]) -> dict[int, list[Columns]]:
    """For each line of headings, a set of columns for each list that it heads."""
    headings: dict[int, list[Columns]] = {}
    lists: list[Columns] = []
    lines = list(rows)
    for index, line in enumerate(lines[:-1]):  # the last line heads nothing
        row = rows[line]
        fields = _fields(row, rows.get(line - 1, {}), hidden)
        named = [column for column, field in fields.items() if field in NAME_FIELDS[:4]]
        if not named or _holds_a_person(row, lists, min(named)):
            continue
        # “Студент” heads a column of names, or is the role of the person on this line.
        below = [rows[each] for each in lines[index + 1 : index + 4]]
        if all(_STUDENT.fullmatch(row[c].text) and not _has_names(below, c) for c in named) and not only_headings(row):
            continue
        above = {c: f for columns in headings.get(line - 1, []) for f, c in columns.items() if f not in NAME_FIELDS}
        if found := lists_of(above | fields):
            lists = headings[line] = found
    return headings


def _holds_a_person(row: Row, lists: list[Columns], first_named: int) -> bool:
    """In the columns of the list above, or before what reads as a heading, such as “фамилия изменена”."""
    before = (raw.text for column, raw in row.items() if column < first_named)
    if any(names.from_full(text) and names.holds_a_name(text) and not remarks.ROLE.search(text) for text in before):
        return True
    unheaded = {column: raw for column, raw in row.items() if not field_of(raw.text)}
    return any(person_in(unheaded, columns, is_headed=True) for columns in lists)


def _has_names(rows: list[Row], column: int) -> bool:
    texts = (row[column].text for row in rows if column in row)
    others = (text for text in texts if not (remarks.ROLE.fullmatch(text) or _STUDENT.fullmatch(text)))
    return any(len(names.words(text)) > 1 and not names.reads_as_phrase(" ".join(text.split()[:2])) for text in others)


def _fields(row: Row, above: Row, hidden: Collection[int]) -> dict[int, str]:
    """A hidden column counts only where no visible one has its heading."""
    fields = {column: field for column, raw in row.items() if (field := field_of(raw.text))}
    visible = {field for column, field in fields.items() if column not in hidden}
    tier = ""  # “Куратор” over its own “Фамилия” and “Имя”
    for column in sorted({*fields, *above}) if fields else ():
        tier = above[column].text if column in above and column > min(above) else tier
        if remarks.ROLE.fullmatch(tier) or (column in hidden and fields.get(column) in visible):
            fields.pop(column, None)
    # Lists side by side repeat a heading, or name their groups. Under any other wording is somebody else.
    for field in NAME_FIELDS:
        titles = {c: row[c].text for c, each in fields.items() if each == field and not re.search(r"\d", row[c].text)}
        own = min(titles.values(), key=lambda title: (not _STUDENT.search(title), len(title)), default="")
        for column in (column for column, title in titles.items() if _letters(title) != _letters(own)):
            del fields[column]
    return fields


def _letters(text: str) -> str:
    return re.sub(r"\W", "", text.lower())
