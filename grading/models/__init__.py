"""The record of everything. Rules that span several models are in `grading.domain`."""

from grading.models.changes import Change
from grading.models.courses import Course, Group
from grading.models.coursework import Coursework
from grading.models.issued import IssuedAssignment
from grading.models.reports import Report
from grading.models.students import Student
from grading.models.submissions import Submission, SubmissionFile
from grading.models.users import User

__all__ = [
    "Change",
    "Course",
    "Coursework",
    "Group",
    "IssuedAssignment",
    "Report",
    "Student",
    "Submission",
    "SubmissionFile",
    "User",
]  # fmt: skip
