"""When the terms close a student's work to uploads."""

from datetime import datetime

from grading.models import Coursework, IssuedAssignment
from translations import Text, _


def why_closed_by_terms(work: Coursework, moment: datetime) -> Text | None:
    """The reasons that a teacher can lift by changing the terms."""
    if work.revealed:
        return _("The answers are shown, so no more work is taken.")
    if work.is_late(moment) and work.issued.late_policy == IssuedAssignment.Late.REFUSE:
        return _("The deadline has passed. Your teacher can extend it.")
    if work.attempts_allowed is not None and work.attempts_used >= work.attempts_allowed:
        return _("You have used all your attempts. Your teacher can give you more.")
    return None
