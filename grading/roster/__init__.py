"""A list of students as the dean's office or Moodle gives it. Nothing here touches the database."""

from grading.roster.records import Problem, Roster, Student
from grading.roster.rows import read_roster, read_roster_text

__all__ = ["Problem", "Roster", "Student", "read_roster", "read_roster_text"]
