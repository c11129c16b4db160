from django import template

from grading.domain import attachments
from grading.models import BatchFile, IssuedAssignment

register = template.Library()


@register.simple_tag
def left_to_do(issued: IssuedAssignment) -> dict[str, object]:
    """What waits for the teacher in one issued assignment."""
    return {
        "files": issued.batch_files.exclude(state=BatchFile.State.PLACED).count(),
        "drawings": list(attachments.awaiting_a_mark(issued)),
    }
