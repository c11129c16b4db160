"""What a line says beside the name: the record book, the email, the group and Moodle's identifiers."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping

from grading.files import Holds, Raw
from grading.roster import remarks
from grading.roster.tables import Row
from translations import Text, _

_MONTH = (
    "янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру"
    "|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec"
)
_DATE = r"\d\d?[./]\d\d?[./](?:19|20)\d\d|(?:19|20)\d\d[-/]\d\d[-/]\d\d"
_TELEPHONE = r"\+\d[\d ()-]+|(?:[78] ?\(?9|(?:38)? ?\(?0[5-9])\d(?:[ ()-]{0,2}\d){7,8}"
_NOT_A_CODE = re.compile(rf"(?:{_DATE})(?:,? .*)?|\d\d?:\d\d(?::\d\d)?|{_TELEPHONE}|\d{{1,3}}(?:[.,]\d*)?")
# As a spreadsheet shows them, and so writes them to a CSV.
_TURNED = re.compile(rf"{_DATE}|\d\d?[.-](?:{_MONTH})|(?:{_MONTH})[.-]\d\d|#+|=.*")
# Shown with an exponent, and the same once it is shown in full again.
_DIGITS_LOST = re.compile(r"\d(?:[.,]\d+)?[EЕeе]\+\d\d+|[1-9]\d{4,5}0{6,}|[1-9]\d{14}0+")
_SUBMISSION = re.compile(r"(?:Участник|Учасник|Participant) ?\d+")  # in Moodle's sheet of marks; no ID number


def read_details(cells: Mapping[str, Raw]) -> tuple[dict[str, str], list[Text]]:
    """The values by field, and why any was left blank."""
    details, faults = {}, []
    for field, raw in cells.items():
        text = " ".join(raw.text.split()).lstrip("'")
        if not text.strip("-–— ") or _SUBMISSION.fullmatch(text):
            continue
        if fault := _fault(field, text, raw.holds):
            faults.append(fault)
        else:
            details[field] = re.sub(r"^№ ?|(?<=\d{4})[.,]00?$", "", text) if field == "record_book" else text
    return details, faults


def _fault(field: str, text: str, holds: Holds) -> Text | None:
    if holds not in (Holds.TEXT, Holds.NUMBER) or _TURNED.fullmatch(text):
        return _("the spreadsheet turned a value into “{text}”. Format the cell as text and type it again.", text=text)
    if _DIGITS_LOST.fullmatch(text):
        return _(
            "the spreadsheet rounded a long number to “{text}”, so it was left blank. Format the column as text and "
            "enter the numbers again.",
            text=text,
        )
    has_digits = any(map(str.isdecimal, text))
    is_remark = remarks.LEFT.match(text) or (not has_digits and remarks.REMARK.fullmatch(text.split()[0]))
    if field != "email" and (is_remark or (field == "record_book" and not has_digits)):
        return _("“{text}” is a remark, not a value, and was left blank.", text=text)
    return None


def told_apart(loose: Iterable[Raw], groups: set[str]) -> dict[str, Raw]:
    """The email, the group and the record book among values that have no heading."""
    loose = [raw for raw in loose if not remarks.LEFT.search(raw.text)]
    emails = [raw for raw in loose if "@" in raw.text]
    codes = [raw for raw in loose if "@" not in raw.text and re.search(r"\d", raw.text)]
    codes = [raw for raw in codes if not _NOT_A_CODE.fullmatch(raw.text)]
    group = [raw for raw in codes if raw.text in groups and not _DIGITS_LOST.fullmatch(raw.text)] or [
        raw for raw in codes if remarks.GROUP.fullmatch(raw.text) and len(codes) > 1
    ]
    found = {"email": emails, "group": group, "record_book": [raw for raw in codes if raw not in group[:1]]}
    return {field: values[0] for field, values in found.items() if values}


def repeated_codes(rows: Iterable[Row]) -> set[str]:
    """Groups: codes of a shape that mostly repeats. A record book typed twice is not one."""
    shapes: dict[str, Counter[str]] = {}
    for row in rows:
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
