"""The only way a view gets an object from its URL. What is not yours does not exist: 404.

Each lookup also makes the course's time zone the active one, for forms and for pages.
"""

from typing import TypeVar

from django.db.models import Q, QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django_htmx.middleware import HtmxDetails

from grading.models import Course, Coursework, Group, IssuedAssignment, Student, Submission, User

Found = TypeVar("Found", Course, Group, Student, IssuedAssignment, Coursework, Submission)


class Request(HttpRequest):
    """As a view gets it: anonymous visitors were sent to the sign-in page before."""

    user: User
    htmx: HtmxDetails


def taught_course(request: Request, pk: int) -> Course:
    return _one(request.user.courses.all(), pk)


def taught_group(request: Request, pk: int) -> Group:
    return _one(Group.objects.filter(course__teachers=request.user).select_related("course"), pk)


def taught_student(request: Request, pk: int) -> Student:
    return _one(Student.objects.filter(group__course__teachers=request.user).select_related("group__course"), pk)


def taught_issued(request: Request, pk: int) -> IssuedAssignment:
    taught = IssuedAssignment.objects.filter(group__course__teachers=request.user)
    return _one(taught.select_related("group__course"), pk)


def taught_work(request: Request, pk: int) -> Coursework:
    return _one(_works(_taught(request.user)), pk)


def own_work(request: Request, pk: int) -> Coursework:
    return _one(own_works(request.user), pk)


def visible_work(request: Request, pk: int) -> Coursework:
    """To its student, and to the course's teachers."""
    return _one(_works(_own(request.user) | _taught(request.user)), pk)


def visible_submission(request: Request, pk: int) -> Submission:
    submission = get_object_or_404(Submission, pk=pk)
    submission.coursework = visible_work(request, submission.coursework_id)
    return submission


def own_works(user: User) -> QuerySet[Coursework]:
    return _works(_own(user))


def teaches(request: Request, course: Course) -> bool:
    return request.user.courses.filter(pk=course.pk).exists()


def sees_answers(request: Request, work: Coursework) -> bool:
    return work.revealed or teaches(request, work.course)


def _own(user: User) -> Q:
    return Q(student__user=user, issued__opens_at__lte=timezone.now())


def _taught(user: User) -> Q:
    return Q(issued__group__course__in=user.courses.all())


def _works(condition: Q) -> QuerySet[Coursework]:
    return Coursework.objects.filter(condition).select_related("student__group", "issued__group__course")


def _one(permitted: QuerySet[Found], pk: int) -> Found:
    found = get_object_or_404(permitted, pk=pk)
    timezone.activate(found.zone if isinstance(found, Course) else found.course.zone)
    return found
