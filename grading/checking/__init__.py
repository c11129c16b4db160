"""The checker: a sheet and a student's entries in, a verdict for every cell out."""

from grading.checking.judge import judge
from grading.checking.marks import Entry, Judgement, Mark, Policy, Reading, Verdict
from grading.checking.naming import mistakes
from grading.checking.optional import undisclosed

__all__ = ["Entry", "Judgement", "Mark", "Policy", "Reading", "Verdict", "judge", "mistakes", "undisclosed"]
