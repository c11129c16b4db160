"""Which column holds what: by the headings, or by the contents where there are none."""

import re
from collections.abc import Collection

from grading.files import Raw
from grading.roster import names

Row = dict[int, Raw]
Columns = dict[str, int]

# Matched from the start of a heading that has lost its case, points, apostrophes and hyphens. The first wins.
_HEADINGS = {
    "username": r"логин|логін|імя входу|імя користувача|имя пользователя|user ?name|login",
    "given_first": r"(имя|імя|(first|given) ?name) (и |та |and )?(отчество )?(фамилия|прізвище|last ?name|surname)",
    "full_name": r"(пп |зп )?(ф ?и ?о|п ?і ?[бп]|full ?name|полное имя|повне імя|student name"
    r"|(фамилия|прізвище|surname|last ?name) (и|та|і|имя|імя|ініціали|инициалы|and|first|given|name)"
    r"|(студент|студенты|студенти|обучающийся|здобувач|здобувач( вищої)? освіти|students?)$)",
    "surname": r"фамилия|прізвище|surname|last ?name|family ?name",
    "given_name": r"имя|імя|first ?name|given ?names?|forename|name$",
    "patronymic": r"отчество|по ?батькові|patronymic|middle ?name",
    "email": r".*(e ?mail|почт[аы]|пошт[аи])|mail|[еи]мейл|електронна адреса|электронный адрес",
    "group": r"(\w+ )?(групп[аы]|груп[аи]|groups?)",
    "record_book": r".*(зач[её]т(к\w*|н\w* кн\w*)|зач ?кн\w*"
    r"|заліков(к\w*|\w* кн\w*)|зал ?кн\w*|record ?book|grade ?book"
    r"|студ\w* (билет|квит)\w*|інп|навчального плану)|(номер )?(з ?к|книжк[аи])$|шифр|student (id|number|no)",
    "id_number": r"индивидуальный номер|індивідуальний номер|id ?number|id$|идентификатор|ідентифікатор",
}
_PATTERNS = {field: re.compile(rf"(?:{pattern})\b") for field, pattern in _HEADINGS.items()}
_WHOLE_NAME = ("full_name", "given_first")
NAME_FIELDS = (*_WHOLE_NAME, "surname", "given_name", "patronymic")


def by_headings(row: Row, above: list[Columns]) -> list[Columns]:
    """One set of columns for each list on the line; none if it is not a line of headings.

    `above` is what the line before it gave, for headings in two tiers.
    """
    fields = {column: field for column, raw in row.items() if (field := _field(raw.text))}
    if not any(field in NAME_FIELDS[:4] for field in fields.values()):
        return []
    inherited = {column: field for columns in above for field, column in columns.items() if field not in NAME_FIELDS}
    lists: list[Columns] = [{}]
    for column, field in sorted((inherited | fields).items()):
        if field in lists[-1] and field in NAME_FIELDS:
            lists.append({})
        lists[-1].setdefault(field, column)
    for columns in lists:
        if "surname" not in columns and "given_name" in columns:  # a lone “Name”
            columns.setdefault("full_name", columns.pop("given_name"))
    return [columns for columns in lists if {"surname", *_WHOLE_NAME} & columns.keys()]


def by_contents(rows: Collection[Row]) -> Columns:
    """The name's columns only: the first that hold words. Codes and addresses are told apart line by line."""
    texts: dict[int, list[str]] = {}
    for row in rows:
        for column, raw in row.items():
            if "@" not in raw.text.partition(" ")[0] and re.match(r"[\d.) ]*[^\W\d]{2}[^\s\d]*(\s|$)", raw.text):
                texts.setdefault(column, []).append(raw.text)
    most = max(map(len, texts.values()), default=0)
    first, *others = [column for column in sorted(texts) if len(texts[column]) > most / 2] or [1]
    if not others or sum(len(text.split()) > 1 for text in texts[first]) > len(texts[first]) / 2:
        return {"full_name": first}
    columns = {"surname": first, "given_name": others[0]}
    if any(names.is_patronymic(text) for text in texts.get(others[0] + 1, ())):
        columns["patronymic"] = others[0] + 1
    return columns


def only_headings(row: Row) -> bool:
    """Even where the heading of the names is missing or unknown."""
    known = [raw for raw in row.values() if _field(raw.text) and not re.search(r"\d", raw.text)]
    return len(known) >= 2


def _field(heading: str) -> str | None:
    if "@" in heading or len(heading) > names.LONGEST:
        return None
    text = " ".join(re.findall(r"[^\W\d_]+", re.sub(r"['’‘`ʼ]|-\s*", "", heading.lower())))
    return next((field for field, pattern in _PATTERNS.items() if pattern.match(text)), None)
