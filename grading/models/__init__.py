"""The record of everything. Rules that span several models are in `grading.domain`."""

from grading.models.batches import BatchFile
from grading.models.changes import Change
from grading.models.courses import Course, Group
from grading.models.coursework import Coursework
from grading.models.drawings import Attachment, DrawingCheck, DrawingMark, KeptDrawing
from grading.models.handouts import Handout, HandoutPart
from grading.models.issued import IssuedAssignment
from grading.models.reports import Proposal, Report
from grading.models.shown_keys import ShownKey
from grading.models.students import Student
from grading.models.submissions import Submission, SubmissionFile
from grading.models.upkeep import Reminder, Tally
from grading.models.users import User
from grading.models.variant_sets import VariantSet

__all__ = [
    "Attachment",
    "BatchFile",
    "Change",
    "Course",
    "Coursework",
    "DrawingCheck",
    "DrawingMark",
    "Group",
    "Handout",
    "HandoutPart",
    "IssuedAssignment",
    "KeptDrawing",
    "Proposal",
    "Reminder",
    "Report",
    "ShownKey",
    "Student",
    "Submission",
    "SubmissionFile",
    "Tally",
    "User",
    "VariantSet",
]  # fmt: skip
