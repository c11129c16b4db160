"""What is wrong with the students that were read, and which of them repeat."""

import re
from collections.abc import Iterator
from dataclasses import replace

from grading.roster import names
from grading.roster.captions import group_spelling
from grading.roster.records import Problem, Roster, Student
from translations import Text, _

_EMAIL = re.compile(r"[^@\s,;<>]+@[\w-]+(\.[\w-]+)+")
_MOST_NAMESAKES = 20
_IDENTIFIERS = ("record_book", "email", "username", "id_number")


def checked(found: list[Student | Problem]) -> Roster:
    roster = Roster([], [])
    owners: dict[tuple[str, str], Student] = {}
    namesakes: dict[str, list[Student]] = {}
    groups: dict[str, str] = {}
    padded = [
        each.record_book for each in found if isinstance(each, Student) and re.fullmatch(r"0\d+", each.record_book)
    ]
    width = min(map(len, padded), default=0)
    for each in found:
        if isinstance(each, Problem):
            roster.problems.append(each)
            continue
        student, faults = _mended(each)
        if student.record_book.isdecimal() and len(student.record_book) < width:
            faults.append(_("“{value}” may have lost its leading zeros. Check it.", value=student.record_book))
        elif re.fullmatch(r"[1-9]\d{0,2}([ .,]\d{3})+", student.record_book):
            faults.append(_("“{value}” may have been parted into thousands. Check it.", value=student.record_book))
        first = groups.setdefault(group_spelling(student.group), student.group)
        if _latin(first) != _latin(student.group):
            message = _(
                "“{value}” differs from “{group}” only in Latin and Cyrillic letters, and was taken for that group.",
                value=student.group,
                group=first,
            )
            faults.append(message)
        student = replace(student, group=first)
        same_name = namesakes.setdefault(student.full_name.casefold(), [])
        if twin := next((other for other in same_name[-_MOST_NAMESAKES:] if _same_person(student, other)), None):
            faults = [_("{name} is already on line {line}, and is taken once.", name=twin.full_name, line=twin.line)]
        else:
            for field in _IDENTIFIERS:
                value = getattr(student, field)
                if value and (owner := owners.setdefault((field, value.casefold()), each)) is not each:
                    faults.append(
                        _(
                            "“{value}” already belongs to {name} on line {line}, and was left blank here.",
                            value=value,
                            name=owner.full_name,
                            line=owner.line,
                        )
                    )
                    student = _without(student, field)
            same_name.append(replace(each, group=first))
            roster.students.append(student)
        roster.problems.extend(Problem(fault, each.line, each.sheet) for fault in faults)
    return roster


def _mended(student: Student) -> tuple[Student, list[Text]]:
    faults = list(_doubts_of_name(student))
    student = replace(student, email=student.email.lower().removeprefix("mailto:"))
    for field in (*_IDENTIFIERS, "group"):
        value = getattr(student, field)
        if len(value) > names.LONGEST:
            faults.append(_("“{value}…” is too long, and was left blank.", value=value[:40]))
            student = _without(student, field)
    if student.email and not _EMAIL.fullmatch(student.email):
        faults.append(_("“{value}” is not an email address, and was left blank.", value=student.email))
        student = _without(student, "email")
    return student, faults


def _doubts_of_name(student: Student) -> Iterator[Text]:
    """Some manuals derive the variant from the letters of the name."""
    if names.is_initial(student.given_name):
        yield _("{name} has only initials. Some variants depend on the full given name.", name=student.full_name)
    if names.mixes_alphabets(student.full_name):
        yield _("{name} mixes Latin and Cyrillic letters. Check the spelling.", name=student.full_name)


def _latin(text: str) -> list[str]:
    return re.findall("[a-z]", text.lower())


def _same_person(student: Student, namesake: Student) -> bool:
    pairs = [(getattr(student, field).casefold(), getattr(namesake, field).casefold()) for field in _IDENTIFIERS]
    matches = [mine == theirs for mine, theirs in pairs if mine and theirs]
    return matches[0] if matches else student.group == namesake.group


def _without(student: Student, field: str) -> Student:
    return Student(**{**vars(student), field: ""})
