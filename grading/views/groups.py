from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.db.models import prefetch_related_objects
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from grading.domain import accounts
from grading.domain.enrolment import enrol, listed_student
from grading.models import Group, Student
from grading.roster import read_roster_text
from grading.views import access
from grading.views.access import Request
from grading.views.forms import bound
from grading.views.progress import with_progress
from translations import UserError


class StudentsForm(forms.Form):
    students = forms.CharField(
        label=_("Students"),
        required=False,
        widget=forms.Textarea({"rows": 12}),
        help_text=_("One to a line, in the order of the list: surname, given name, patronymic, record-book number."),
    )

    def clean_students(self) -> list[Student]:
        if not self.cleaned_data["students"]:
            return []
        try:
            roster = read_roster_text(self.cleaned_data["students"])
        except UserError as error:
            raise ValidationError(str(error.text)) from error
        if roster.problems:
            raise ValidationError([str(problem.text) for problem in roster.problems])
        return [listed_student(line) for line in roster.students]


class GroupForm(StudentsForm, forms.ModelForm):
    class Meta:
        model = Group
        fields = ["name"]

    def clean_name(self) -> str:
        if self.instance.course.groups.filter(name=self.cleaned_data["name"]).exists():
            raise ValidationError(_("This course already has a group of that name."))
        return self.cleaned_data["name"]


class StudentForm(forms.ModelForm):
    class Meta:
        model = Student
        fields = ["surname", "given_name", "patronymic", "record_book", "email", "place", "active"]


def new_group(request: Request, pk: int) -> HttpResponse:
    course = access.taught_course(request, pk)
    form = bound(GroupForm, request, instance=Group(course=course))
    if form.is_valid():
        with transaction.atomic():
            enrol(form.save(), form.cleaned_data["students"])
        return redirect(form.instance)
    return render(request, "groups/new.html", {"course": course, "form": form})


def group(request: Request, pk: int) -> HttpResponse:
    taught = access.taught_group(request, pk)
    prefetch_related_objects([taught], with_progress())
    return render(request, "groups/group.html", {"group": taught, "students": taught.students.select_related("user")})


def add_students(request: Request, pk: int) -> HttpResponse:
    taught = access.taught_group(request, pk)
    form = bound(StudentsForm, request)
    if form.is_valid():
        enrol(taught, form.cleaned_data["students"])
        return redirect(taught)
    return render(request, "groups/add_students.html", {"group": taught, "form": form})


def student(request: Request, pk: int) -> HttpResponse:
    listed = access.taught_student(request, pk)
    form = bound(StudentForm, request, instance=listed)
    if form.is_valid():
        enrol(listed.group, [listed])
        messages.success(request, _("Saved. Variants that were already given stay as they are."))
        return redirect(listed.group)
    return render(request, "groups/student.html", {"student": listed, "form": form})


@require_POST
def student_password(request: Request, pk: int) -> HttpResponse:
    listed = access.taught_student(request, pk)
    if not accounts.teacher_may_reset(listed.user):
        raise PermissionDenied
    context = {"student": listed, "password": accounts.reset_password(listed.user)}
    return render(request, "groups/password.html", context)


urlpatterns = [
    path("courses/<int:pk>/groups/new/", new_group, name="new-group"),
    path("groups/<int:pk>/", group, name="group"),
    path("groups/<int:pk>/students/new/", add_students, name="add-students"),
    path("students/<int:pk>/", student, name="student"),
    path("students/<int:pk>/password/", student_password, name="student-password"),
]
