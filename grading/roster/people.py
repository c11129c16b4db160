"""The student whom one line holds in the columns of one list."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from grading.files import Raw
from grading.roster import names, order, remarks
from grading.roster.columns import NAME_FIELDS, Columns, only_headings
from grading.roster.tables import LONGEST_CELL, Row
from translations import Text, _

NUMBERING = re.compile(r"^\d{1,3}(?:[.)]\s*|\s+|$)")
_TELEPHONE = re.compile(r"(?<!\S)(?:\+\d{1,3}|8)[ (]+\d{2,3}[ )]+\d{3}[ -]?\d\d[ -]?\d\d\b")
_MONITOR = re.compile(r"(?i)^староста(?: групп?[ыи])?(?::| [-–—]) ?")


class Person(NamedTuple):
    name: names.Name
    lean: int | None  # towards the given name being first; None where the order is beyond doubt
    codes: list[Raw]  # what stood in the name's cell with a digit or an @
    doubts: list[Text]
    is_parted: bool  # into surname and given name, by the list itself


def people_in(row: Row, columns: Columns, *, is_headed: bool) -> list[Person]:
    """Several, where one cell lists a team. A cell that was cut short is not taken for a whole team."""
    column = columns.get("full_name") or columns.get("given_first") or 0
    team = names.several(row[column].text) if column in row and len(row[column].text) < LONGEST_CELL else []
    rows = [row | {column: Raw(name)} for name in team] or [row]
    return [person for each in rows if (person := person_in(each, columns, is_headed=is_headed))]


def person_in(row: Row, columns: Columns, *, is_headed: bool) -> Person | None:
    texts = {field: " ".join(row[column].text.split()) for field, column in columns.items() if column in row}
    parts = {field: NUMBERING.sub("", text) for field, text in texts.items() if field in NAME_FIELDS}
    whole = parts.get("full_name") or parts.get("given_first") or ""
    is_numbered = any(NUMBERING.match(raw.text) for raw in list(row.values())[:1])
    if is_numbered:
        whole = _MONITOR.sub("", whole)
    codes: list[Raw] = []
    lean = None
    if "full_name" in parts and (halves := names.around_comma(whole)) and not remarks.AROUND_THE_LIST.search(whole):
        parts |= dict(zip(("surname", "given_name"), halves, strict=True))
    if is_parted := "surname" in parts and "given_name" in parts:
        cut = [names.without_remark(parts.get(field, ""), 1) for field in ("surname", "given_name", "patronymic")]
        name = names.from_parts(*(kept for kept, _remark in cut))
        written = " ".join(kept for kept, _remark in cut)
    else:
        tokens = _TELEPHONE.sub(" ", whole or parts.get("surname", "")).split()
        is_code = [bool(re.search(r"[\d@]", token)) for token in tokens]
        codes = [Raw(token.strip("<>(),;№")) for token, code in zip(tokens, is_code, strict=True) if code]
        written = " ".join(token for token, code in zip(tokens, is_code, strict=True) if not code)
        if _is_title(written, row, texts, is_numbered=is_numbered and not is_headed):
            return None
        cut = [names.without_remark(written, 2)]
        written = cut[0][0]
        name = names.from_full(written, "given_first" in parts)
        lean = None if name is None or "given_first" in parts else names.lean_of(written)
    if name is None or only_headings({columns[field]: row[columns[field]] for field in parts.keys() & columns}):
        return None
    if remarks.AROUND_THE_LIST.search(written) and not _is_vouched_for(written, row):
        return None
    unknown = [remark for _kept, remark in cut if remark and not remarks.REMARK.fullmatch(remark.split()[0])]
    doubts = [_("“{text}” was taken for a remark, not for a part of the name.", text=remark) for remark in unknown]
    if unknown:  # the number in “перевод из СТ-2” is the remark's
        codes = [code for code in codes if "@" in code.text or not re.search(r"[^\W\d]", code.text)]
    # Before a comma, two words may as well be one person's whole name.
    is_long = "," in whole and is_parted and sum(word.istitle() for word in name.surname.split()) > 1
    if is_long or (lean is None and names.may_be_swapped(name)):
        doubts.append(_("“{surname}” was taken for the surname. Check it.", surname=name.surname))
    return Person(name, lean, codes, doubts, is_parted)


def _is_title(written: str, row: Row, texts: Mapping[str, str], *, is_numbered: bool) -> bool:
    """A caption, or a phrase such as “Средний балл” that nothing else on the line shows to be a name."""
    if any(remarks.CAPTION.match(texts.get(field, "")) for field in NAME_FIELDS):
        return True
    opening = " ".join(names.words(written)[:2])
    return names.reads_as_phrase(opening) and not (is_numbered or _has_code(row) or _is_vouched_for(written, row))


def _is_vouched_for(written: str, row: Row) -> bool:
    """Староста and Декан are surnames too, and a name may be typed in small letters."""
    found = names.words(written)
    if not 2 <= len(found) <= 3 or any(map(names.is_initial, found)):
        return False
    if order.is_given_name(found[1]) or names.is_patronymic(found[-1]):
        return True
    return any("@" in raw.text for raw in row.values()) or (_has_code(row) and not names.reads_as_phrase(written))


def _has_code(row: Row) -> bool:
    return len(row) > 1 and any(re.search(r"(?<![.,])\b\d{4,}\b(?![.,/])|\d-\d", raw.text) for raw in row.values())
