from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db.models import prefetch_related_objects
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext_lazy as _

import translations
from grading.domain.enrolment import enrol
from grading.domain.namesakes import IDENTIFIERS, NAMES
from grading.models import Change, Group, Student
from grading.views import access
from grading.views.access import Request
from grading.views.forms import bound
from grading.views.progress import with_progress


class GroupForm(forms.ModelForm):
    class Meta:
        model = Group
        fields = ["name"]

    def clean_name(self) -> str:
        if self.instance.course.groups.exclude(pk=self.instance.pk).filter(name=self.cleaned_data["name"]).exists():
            raise ValidationError(_("This course already has a group of that name."))
        return self.cleaned_data["name"]


class StudentForm(forms.ModelForm):
    class Meta:
        model = Student
        fields = [*NAMES, *IDENTIFIERS, "place", "active"]


def new_group(request: Request, pk: int) -> HttpResponse:
    course = access.taught_course(request, pk)
    form = bound(GroupForm, request, instance=Group(course=course))
    if form.is_valid():
        return redirect(form.save())
    return render(request, "groups/new.html", {"course": course, "form": form})


def rename_group(request: Request, pk: int) -> HttpResponse:
    taught = access.taught_group(request, pk)
    form = bound(GroupForm, request, instance=taught)
    if form.is_valid():
        return redirect(form.save())
    return render(request, "groups/rename.html", {"group": taught, "form": form})


def group(request: Request, pk: int) -> HttpResponse:
    taught = access.taught_group(request, pk)
    prefetch_related_objects([taught], with_progress())
    return render(request, "groups/group.html", {"group": taught, "students": taught.students.select_related("user")})


def student(request: Request, pk: int) -> HttpResponse:
    listed = access.taught_student(request, pk)
    form = bound(StudentForm, request, instance=listed)
    if form.is_valid():
        enrol(listed.group, [listed])
        if form.has_changed():
            Change.log(
                request.user, listed.course, translations._("The details of {name} were changed.", name=str(listed))
            )
        messages.success(request, _("Saved. Variants that were already given stay as they are."))
        return redirect(listed.group)
    return render(request, "groups/student.html", {"student": listed, "form": form})


urlpatterns = [
    path("courses/<int:pk>/groups/new/", new_group, name="new-group"),
    path("groups/<int:pk>/", group, name="group"),
    path("groups/<int:pk>/rename/", rename_group, name="rename-group"),
    path("students/<int:pk>/", student, name="student"),
]
