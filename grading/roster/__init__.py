"""A list of students as the dean's office or Moodle gives it. Nothing here touches the database."""

from grading.roster.captions import group_spelling
from grading.roster.reading import NOBODY, read_roster, read_roster_text, roster_in
from grading.roster.records import FIELDS, Column, Problem, Roster, Student

__all__ = [
    "FIELDS",
    "NOBODY",
    "Column",
    "Problem",
    "Roster",
    "Student",
    "group_spelling",
    "read_roster",
    "read_roster_text",
    "roster_in",
]
