"""The groups that a list names, in its captions and however they are spelt."""

import re

from grading.roster import names, remarks
from grading.roster.tables import Row, text_of

_LOOK_ALIKE = str.maketrans("abcehikmoptxyё", "авсенікмортхуе")


def groups_in(row: Row) -> list[str]:
    """From left to right, on a line that holds nobody."""
    found = remarks.CAPTION.findall(text_of(row))
    if not found and len(row) > 1 and all(_bare_group(raw.text) for raw in row.values()):
        found = [_bare_group(raw.text) for raw in row.values()]
    return list(filter(None, found or [_bare_group(text_of(row))]))


def groups_in_headings(headings: list[str]) -> list[str]:
    """“ФИО, СТ-1” beside “ФИО, СТ-2”."""
    found = [next(filter(remarks.GROUP.fullmatch, re.findall(r"[\w/-]+", text)), "") for text in headings]
    return found if all(found) else []


def group_spelling(name: str) -> str:
    """Equal for “СТ-21”, “ст 21” and “CT-21” in Latin letters. “1-11” and “11-1” stay two groups."""
    return " ".join(re.findall(r"\d+|[^\W\d_ʼ]+", name.casefold().translate(_LOOK_ALIKE)))


def _bare_group(text: str) -> str:
    """“СТ-2”, alone or before a remark such as its curator's name. “Итого 8” is none."""
    found = remarks.GROUP.match(text)
    if not found or remarks.AROUND_THE_LIST.search(found[0]):
        return ""
    rest = text[found.end() :]
    is_remark = not names.IN_BRACKETS.sub("", rest).strip(" :.") or remarks.AROUND_THE_LIST.search(rest)
    return found[0] if not rest or (is_remark and rest[0] in " ,:;.(" and text[:2].isupper()) else ""
