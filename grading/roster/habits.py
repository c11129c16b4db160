"""What one line leaves open and the whole list settles. Each such guess is pointed out."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from grading.roster import names, order
from grading.roster.records import Problem, Student
from translations import _

# Moodle's own heading, and the English ones, are over names that begin with the given name.
_GIVEN_FIRST = re.compile(r"(?i)полное имя|повне ім.я|(your )?(full |student )?name")


class Line(NamedTuple):
    student: Student  # read with the surname first
    lean: int | None  # towards the other order; None where the order is beyond doubt
    lacks_group: bool  # its cell under the heading of groups is empty
    is_bare: bool  # the name is all that it has
    is_numbered: bool
    is_parted: bool  # into surname and given name, by the list itself


def is_given_first(lines: list[Line], headings: Iterable[str]) -> bool:
    leans = [line.lean for line in lines if line.lean is not None]
    votes = sum((lean > 0) - (lean < 0) for lean in leans)
    return votes > 0 or (votes == 0 and bool(leans) and any(map(_GIVEN_FIRST.fullmatch, headings)))


def settled(lines: list[Line], given_first: bool) -> Iterator[Student | Problem]:
    # Merged cells leave each group once, at its first student, when they are saved as CSV or pasted.
    named = [line.student.group for line in lines if line.student.group]
    fills = bool(lines and lines[0].student.group) and len(named) == len(set(named))
    mostly_bare = sum(line.is_bare for line in lines) >= len(lines) / 2
    mostly_numbered = sum(line.is_numbered for line in lines) > len(lines) / 2
    group, told_order, told_group = "", False, False
    for student, lean, lacks_group, is_bare, is_numbered, is_parted in lines:
        doubts = []
        if lean is not None:
            # A name that is plain by itself goes against the habit: in a web form each types their own.
            is_turned = lean > 0 if abs(lean) >= order.CERTAIN else given_first
            if is_turned:
                student = replace(student, **names.given_first(student.full_name)._asdict())
            surname = student.surname
            if is_turned != given_first or (-lean if is_turned else lean) >= order.DOUBTFUL:
                doubts.append(_("“{surname}” was taken for the surname. Check it.", surname=surname))
            elif is_turned and not told_order:
                told_order = True
                doubts.append(
                    _("The names were read with the given name first: “{surname}” is a surname.", surname=surname)
                )
        if not is_parted and names.has_spare_words(student.given_name, student.patronymic):
            doubts.append(
                _(
                    "“{surname}” was taken for the surname and “{given}” for the given name, but the name has "
                    "more parts. Check it.",
                    surname=student.surname,
                    given=student.given_name,
                )
            )
        if fills and lacks_group:
            student = replace(student, group=group)
            doubts += [] if told_group else [_("Where the group is empty, the one above it was taken.")]
            told_group = True
        group = student.group
        is_odd = not mostly_bare and not names.holds_a_name(student.full_name)
        if is_bare and (is_odd or (mostly_numbered and not is_numbered)):
            doubts.append(_("“{text}” stands alone on its line. Check that it is a student.", text=student.full_name))
        yield student
        yield from (Problem(doubt, student.line, student.sheet) for doubt in doubts)
