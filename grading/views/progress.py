from django.db.models import Count, Prefetch, Q

from grading.models import Coursework, IssuedAssignment


def with_progress() -> Prefetch:
    """A group's issued assignments, counted for `parts/issued_list.html`."""

    def students(**condition: object) -> Count:
        return Count("coursework", filter=Q(coursework__student__active=True, **condition))

    counted = IssuedAssignment.objects.annotate(
        total=students(),
        passed=students(coursework__status=Coursework.Status.PASSED),
        to_fix=students(coursework__status=Coursework.Status.TO_FIX),
        without_variant=students(coursework__variant=None),
    )
    return Prefetch("issued", counted.order_by("opens_at", "pk"))
