from typing import Any

from django import template

from grading.domain import checks
from grading.models import IssuedAssignment

register = template.Library()


@register.inclusion_tag("parts/failed_uploads.html", takes_context=True)
def failed_uploads(context: template.Context, issued: IssuedAssignment | None = None) -> dict[str, Any]:
    """Those of one issued assignment, or of all the teacher's current courses."""
    if issued:
        failed = checks.failed().filter(coursework__issued=issued)
    else:
        courses = context["user"].courses.filter(archived=False)
        failed = checks.failed().filter(coursework__issued__group__course__in=courses)
    return {"failed": failed.select_related("coursework__student", "coursework__issued")}
