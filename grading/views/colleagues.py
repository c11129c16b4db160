"""A course's teachers. They are equals: each may add and remove the others."""

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from grading.domain import accounts, courses, slips
from grading.models import User
from grading.views import access
from grading.views.access import Request
from grading.views.slips import slips_page
from translations import UserError


class KnownColleagueForm(forms.Form):
    colleague = forms.CharField(label=_("Their sign-in name"), max_length=150)

    def clean_colleague(self) -> User:
        found = User.objects.filter(username=self.cleaned_data["colleague"], is_active=True).first()
        # A mistyped name must not show the answers to a student.
        if found is None or (found.enrolments.exists() and not found.teaches):
            raise ValidationError(_("No teacher signs in with this name."))
        return found


class NewColleagueForm(forms.Form):
    surname = forms.CharField(label=_("Surname"), max_length=100)
    given_name = forms.CharField(label=_("Given name"), max_length=100)
    email = forms.EmailField(label=_("Email"), max_length=254, required=False)


def teachers(request: Request, pk: int) -> HttpResponse:
    course = access.taught_course(request, pk)
    known = KnownColleagueForm(request.POST if "colleague" in request.POST else None)
    new = NewColleagueForm(request.POST if "surname" in request.POST else None)
    if known.is_valid():
        courses.add_teacher(course, known.cleaned_data["colleague"], request.user)
        return redirect("teachers", course.pk)
    if new.is_valid():
        if course.teachers.filter(last_name=new.cleaned_data["surname"], first_name=new.cleaned_data["given_name"]):
            new.add_error(None, _("This course already has a teacher of that name."))
        else:
            with transaction.atomic():
                colleague = accounts.create_account(**new.cleaned_data)
                courses.add_teacher(course, colleague, request.user)
            return slips_page(request, slips.make([colleague]), {"course": course})
    listed = [(each, courses.may_renew_slip(request.user, each)) for each in course.teachers.order_by("last_name")]
    return render(request, "courses/teachers.html", {"course": course, "teachers": listed, "known": known, "new": new})


@require_POST
def teacher_slip(request: Request, pk: int, user_id: int) -> HttpResponse:
    course = access.taught_course(request, pk)
    colleague = get_object_or_404(course.teachers.all(), pk=user_id)
    if not courses.may_renew_slip(request.user, colleague):
        raise PermissionDenied
    return slips_page(request, slips.make([colleague]), {"course": course})


@require_POST
def remove_teacher(request: Request, pk: int, user_id: int) -> HttpResponse:
    course = access.taught_course(request, pk)
    colleague = get_object_or_404(course.teachers.all(), pk=user_id)
    try:
        courses.remove_teacher(course, colleague, request.user)
    except UserError as error:
        messages.error(request, str(error.text))
    return redirect("teachers", course.pk) if access.teaches(request, course) else redirect("home")


urlpatterns = [
    path("courses/<int:pk>/teachers/", teachers, name="teachers"),
    path("courses/<int:pk>/teachers/<int:user_id>/slip/", teacher_slip, name="teacher-slip"),
    path("courses/<int:pk>/teachers/<int:user_id>/remove/", remove_teacher, name="remove-teacher"),
]
