"""Which column holds what: by its heading, by its contents, or by the teacher's word."""

import re
from collections.abc import Collection, Mapping
from functools import lru_cache

from grading.roster import names, order, remarks
from grading.roster.tables import Row
from translations import UserError, _

Columns = dict[str, int]

# Matched from the start of a heading that has lost its case, points, apostrophes and hyphens. The first wins.
_HEADINGS = {
    "username": r"логин|логін|імя входу|імя користувача|имя пользователя|user ?name|login",
    "given_first": r"(имя|імя|(first|given) ?name) (и |та |and )?(отчество )?(фамилия|прізвище|last ?name|surname)",
    "full_name": r"(пп |зп )?(ф ?и ?о|п ?і ?[бп]|full ?name|полное имя|повне імя|student name"
    r"|(фамили[яю]|прізвище|surname|last ?name) (и|та|і|имя|імя|ініціали|инициалы|and|first|given|name)"
    r"|(студент|студенты|студенти|обучающийся|здобувач|здобувач( вищої)? освіти|students?)$)",
    "surname": r"фамили[яю]|прізвище|surname|last ?name|family ?name",
    "given_name": r"имя|імя|first ?name|given ?names?|forename|name$",
    "patronymic": r"отчество|по ?батькові|patronymic|middle ?name",
    "email": r".*(e ?mail|почт[аы]|пошт[аи])|mail|[еи]мейл|електронна адреса|электронный адрес",
    "group": r"(\w+ )?(групп[аыу]|груп[аиу]|groups?)|sections?$|(in |from )?(which|what) (group|section)"
    r"|(вы |ви )?([вуз]|[иі]з) (какой|як(ій|ої)) (\w+ )?групп?[еыіи]",
    "record_book": r".*(зач[её]т(к\w*|н\w* кн\w*)|зач ?кн\w*"
    r"|заліков(к\w*|\w* кн\w*)|зал ?кн\w*|record ?book|grade ?book"
    r"|студ\w* (билет|квит)\w*|інп|навчального плану)|(номер )?(з ?к|книжк[аи])$|шифр|student (id|number|no)",
    "id_number": r"индивидуальный номер|індивідуальний номер|id ?number|id$|идентификатор|ідентифікатор",
}
_PATTERNS = {field: re.compile(rf"(?:{pattern})\b") for field, pattern in _HEADINGS.items()}
_ASKING = re.compile(
    r"^(?:(?:введите|укажите|напишите|введіть|вкажіть|напишіть|ваш[аеиі]?|сво[еёюийєїя]|свій|enter|what is|your) )+"
)
_DENIAL = re.compile(r"(?:нет|не|без|немає|нема|no|not)\b")
_MOST_LISTS = 10
_WHOLE_NAME = ("full_name", "given_first")
NAME_FIELDS = (*_WHOLE_NAME, "surname", "given_name", "patronymic")


def as_chosen(lists: list[Columns], chosen: Mapping[int, str]) -> list[Columns]:
    """The teacher's word on a column replaces ours, on it and on any other that we took for the same."""
    if not chosen:
        return lists
    replaced = set(chosen.values())
    if replaced & {*_WHOLE_NAME, "surname", "given_name"}:
        replaced |= {*_WHOLE_NAME, *(NAME_FIELDS if replaced & {*_WHOLE_NAME} else ())}
    kept = {column: field for columns in lists for field, column in columns.items() if field not in replaced}
    return lists_of({column: field for column, field in (kept | dict(chosen)).items() if field != "skip"})


def by_contents(rows: Collection[Row], hidden: Collection[int]) -> Columns:
    """The name's columns only: the first that hold words. Codes and addresses are told apart line by line."""
    texts: dict[int, list[str]] = {}
    for row in rows:
        for column, raw in row.items():
            is_words = "@" not in raw.text.partition(" ")[0] and re.match(
                r"[\d.) *]*[^\W\d]{2}[^\s\d]*(\s|$)", raw.text
            )
            is_remark = remarks.REMARK.fullmatch(raw.text) or remarks.ROLE.fullmatch(raw.text)
            if is_words and not is_remark and not remarks.CAPTION.match(raw.text) and column not in hidden:
                texts.setdefault(column, []).append(raw.text)
    most = max(map(len, texts.values()), default=0)
    full = [column for column in sorted(texts) if len(texts[column]) > most / 2]
    # A faculty or a curator, the same on most lines, may stand before the names.
    start = next((index for index, c in enumerate(full) if len(set(texts[c])) > len(texts[c]) / 2), 0)
    first, *others = full[start:] or [1]
    if not others or sum(len(text.split()) > 1 for text in texts[first]) > len(texts[first]) / 2:
        return {"full_name": first}
    columns = {"surname": first, "given_name": others[0]}
    if any(names.is_patronymic(text) for text in texts.get(others[0] + 1, ())):
        columns["patronymic"] = others[0] + 1
    elif sum(order.lean(row[first].text, row[others[0]].text) for row in rows if {first, others[0]} <= row.keys()) > 0:
        columns = {"surname": others[0], "given_name": first}
    return columns


def only_headings(row: Row) -> bool:
    """Even where the heading of the names is missing or unknown."""
    known = [raw for raw in row.values() if field_of(raw.text) and not re.search(r"\d", raw.text)]
    return len(known) >= 2 and not any("@" in raw.text or names.holds_a_name(raw.text) for raw in row.values())


def lists_of(fields: Mapping[int, str]) -> list[Columns]:
    """A second column of names begins a second list, side by side with the first."""
    lists: list[Columns] = [{}]
    for column, field in sorted(fields.items()):
        if field in lists[-1] and field in NAME_FIELDS:
            lists.append({})
        lists[-1].setdefault(field, column)
    if len(lists) > _MOST_LISTS:
        raise UserError(_("More than {most} lists stand side by side. Put them one below another.", most=_MOST_LISTS))
    for columns in lists:
        if "surname" not in columns and "given_name" in columns:  # a lone “Name”
            columns.setdefault("full_name", columns.pop("given_name"))
    return [columns for columns in lists if {"surname", *_WHOLE_NAME} & columns.keys()]


@lru_cache(maxsize=1024)
def field_of(heading: str) -> str | None:
    if (
        "@" in heading or len(heading) > names.LONGEST or names.IN_BRACKETS.fullmatch(heading)
    ):  # “(ФИО)” under a signature
        return None
    text = " ".join(re.findall(r"[^\W\d_]+", re.sub(r"['’‘`ʼ]|-\s*", "", heading.lower())))
    text = _ASKING.sub("", text)
    field = next((field for field, pattern in _PATTERNS.items() if pattern.match(text)), None)
    if not field or remarks.OF_ANOTHER.search(text) or _DENIAL.match(text):
        return None
    # Логин and Піп are surnames too, but a form's question may give a name as an example.
    return None if len(heading.split()) <= 3 and names.holds_a_name(heading) else field
