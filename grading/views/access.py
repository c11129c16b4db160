"""The only way a view gets an object from its URL. What is not yours does not exist: 404.

Each lookup also makes the course's time zone the active one, for forms and for pages,
and refuses any request but a reading one once the course is archived.
"""

from typing import TypeVar

from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _
from django_htmx.middleware import HtmxDetails

from grading.domain import keys
from grading.models import Course, Coursework, Group, IssuedAssignment, Student, Submission, User
from variants.models import Variant

Found = TypeVar("Found", Course, Group, Student, IssuedAssignment, Coursework, Submission)


class Request(HttpRequest):
    """As a view gets it: anonymous visitors were sent to the sign-in page before."""

    user: User
    htmx: HtmxDetails
    archived: bool  # set by a lookup, for the notice on the page


def taught_course(request: Request, pk: int, *, even_archived: bool = False) -> Course:
    return _one(request, request.user.courses.all(), pk, even_archived)


def taught_group(request: Request, pk: int) -> Group:
    return _one(request, Group.objects.filter(course__teachers=request.user).select_related("course"), pk)


def taught_student(request: Request, pk: int) -> Student:
    return _one(
        request, Student.objects.filter(group__course__teachers=request.user).select_related("group__course"), pk
    )


def taught_issued(request: Request, pk: int) -> IssuedAssignment:
    taught = IssuedAssignment.objects.filter(group__course__teachers=request.user)
    return _one(request, taught.select_related("group__course"), pk)


def taught_work(request: Request, pk: int) -> Coursework:
    return _one(request, _works(_taught(request.user)), pk)


def own_work(request: Request, pk: int) -> Coursework:
    return _one(request, own_works(request.user), pk)


def visible_work(request: Request, pk: int) -> Coursework:
    """To its student, and to the course's teachers."""
    return _one(request, _works(_own(request.user) | _taught(request.user)), pk)


def visible_submission(request: Request, pk: int) -> Submission:
    submission = get_object_or_404(Submission, pk=pk)
    submission.coursework = visible_work(request, submission.coursework_id)
    return submission


def own_works(user: User) -> QuerySet[Coursework]:
    return _works(_own(user))


def teaches(request: Request, course: Course) -> bool:
    return request.user.courses.filter(pk=course.pk).exists()


def sees_answers(request: Request, work: Coursework, variant: Variant | None = None) -> bool:
    """Those of the work's present variant, unless another is named."""
    return (work.revealed and not keys.open_elsewhere(work, variant or work.variant)) or teaches(request, work.course)


def _own(user: User) -> Q:
    return Q(student__user=user, issued__opens_at__lte=timezone.now())


def _taught(user: User) -> Q:
    return Q(issued__group__course__in=user.courses.all())


def _works(condition: Q) -> QuerySet[Coursework]:
    return Coursework.objects.filter(condition).select_related("student__group", "issued__group__course")


def _one(request: Request, permitted: QuerySet[Found], pk: int, even_archived: bool = False) -> Found:
    found = get_object_or_404(permitted, pk=pk)
    course = found if isinstance(found, Course) else found.course
    timezone.activate(course.zone)
    request.archived = course.archived
    if course.archived and request.method not in ("GET", "HEAD") and not even_archived:
        raise PermissionDenied(_("This course is archived, so nothing in it can be changed."))
    return found
