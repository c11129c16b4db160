"""Telling whether two lines of a list, or of two lists, are the same person."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import TypeVar

from grading.models import Student

NAMES = ("surname", "given_name", "patronymic")
IDENTIFIERS = ("record_book", "email", "moodle_username", "moodle_id")

Key = TypeVar("Key")


@lru_cache(maxsize=8192)
def folded(text: str) -> str:
    """Without what typists vary: case, ё, apostrophes, dashes, dots and spaces."""
    return re.sub(r"[\W_ʼ]", "", text.casefold().replace("ё", "е"))


def is_initial_of(short: str, full: str) -> bool:
    return len(folded(short)) <= 1 and folded(full).startswith(folded(short))


def same_name(one: Student, other: Student) -> bool:
    """An initial, or a missing patronymic, is no difference."""
    return folded(one.surname) == folded(other.surname) and all(
        folded(a) == folded(b) or is_initial_of(a, b) or is_initial_of(b, a)
        for a, b in ((one.given_name, other.given_name), (one.patronymic, other.patronymic))
    )


def same_identifier(field: str, one: str, other: str) -> bool:
    """A spreadsheet drops the leading zeros of a record book."""
    if field == "record_book":
        one, other = one.lstrip("0"), other.lstrip("0")
    return one.casefold() == other.casefold()


def certain(one: Student, other: Student) -> bool:
    return any(_agreements(one, other)) and same_name(one, other)


def doubtful(one: Student, other: Student) -> bool:
    """Of a pair that was matched: the name differs, or the identifiers do."""
    agreements = _agreements(one, other)
    return not same_name(one, other) or (bool(agreements) and not any(agreements))


def pair_up(
    lines: Mapping[Key, Student], listed: Iterable[Student], *likenesses: Callable[[Student, Student], bool]
) -> dict[Key, Student]:
    """By each likeness in turn, and only where it points one way from both sides."""
    pairs: dict[Key, Student] = {}
    free = list(listed)
    for alike in likenesses:
        found = {key: [s for s in free if alike(line, s)] for key, line in lines.items() if key not in pairs}
        claimed = [student.pk for students in found.values() for student in students]
        for key, students in found.items():
            if len(students) == 1 and claimed.count(students[0].pk) == 1:
                pairs[key] = students[0]
                free.remove(students[0])
    return pairs


def _agreements(one: Student, other: Student) -> list[bool]:
    values = ((field, getattr(one, field), getattr(other, field)) for field in IDENTIFIERS)
    return [same_identifier(field, a, b) for field, a, b in values if a and b]


def _spelled_alike(one: Student, other: Student) -> bool:
    return folded(str(one)) == folded(str(other))


def _share_identifier(one: Student, other: Student) -> bool:
    return any(_agreements(one, other))


LIKENESSES = (certain, _spelled_alike, same_name, _share_identifier)  # the surest first
