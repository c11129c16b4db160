from datetime import timedelta
from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

import translations
from grading.domain import courses
from grading.models import Change, Course, Group
from grading.views import access
from grading.views.access import Request
from grading.views.forms import bound
from grading.views.progress import with_progress

_LOG_LINES = 100


class CourseForm(forms.ModelForm):
    class Meta:
        model = Course
        fields = ["title", "time_zone"]


class NewCourseForm(CourseForm):
    class Meta(CourseForm.Meta):
        widgets = {"time_zone": forms.Select({"data-local-zone": True})}


class CopyForm(forms.Form):
    title = forms.CharField(label=_("Course title"), max_length=200)
    weeks = forms.IntegerField(
        label=_("Move the dates on by, weeks"),
        initial=52,
        min_value=0,
        max_value=520,
        help_text=_("Openings and deadlines keep their day of the week and their hour."),
    )

    def __init__(self, *args: Any, course: Course, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial["title"] = course.title
        self.groups = {f"group{group.pk}": group for group in course.groups.all()}
        for key, group in self.groups.items():
            label = _("New name of the group %(group)s") % {"group": group}
            self.fields[key] = forms.CharField(label=label, initial=group.name, max_length=100, required=False)

    def new_names(self) -> dict[Group, str]:
        return {group: name for key, group in self.groups.items() if (name := self.cleaned_data.get(key))}

    def clean(self) -> None:
        if len(set(self.new_names().values())) < len(self.new_names()):
            raise ValidationError(_("Two groups have the same name."))


def new_course(request: Request) -> HttpResponse:
    if not request.user.teaches:
        raise PermissionDenied
    form = bound(NewCourseForm, request)
    if form.is_valid():
        with transaction.atomic():
            created = form.save()
            created.teachers.add(request.user)
        return redirect(created)
    return render(request, "courses/new.html", {"form": form})


def course(request: Request, pk: int) -> HttpResponse:
    taught = access.taught_course(request, pk)
    groups = taught.groups.prefetch_related(with_progress())
    changes = taught.changes.filter(issued=None).select_related("author")[:_LOG_LINES]
    return render(request, "courses/course.html", {"course": taught, "groups": groups, "changes": changes})


def edit_course(request: Request, pk: int) -> HttpResponse:
    taught = access.taught_course(request, pk)
    form = bound(CourseForm, request, instance=Course.objects.get(pk=taught.pk))
    if form.is_valid():
        if form.has_changed():
            new = form.instance
            new.save(update_fields=form.changed_data)
            message = translations._(
                "The course is now “{title}”, in the time zone {zone}.", title=new.title, zone=new.time_zone
            )
            Change.log(request.user, taught, message)
            messages.success(request, str(message))
        return redirect(taught)
    return render(request, "courses/edit.html", {"course": taught, "form": form})


@require_POST
def archive_course(request: Request, pk: int) -> HttpResponse:
    taught = access.taught_course(request, pk, even_archived=True)
    courses.set_archived(taught, "reopen" not in request.POST, request.user)
    return redirect(taught)


def copy_course(request: Request, pk: int) -> HttpResponse:
    taught = access.taught_course(request, pk, even_archived=True)
    form = bound(CopyForm, request, course=taught)
    if form.is_valid():
        later = timedelta(weeks=form.cleaned_data["weeks"])
        new = courses.copy_course(taught, form.cleaned_data["title"], form.new_names(), later, request.user)
        messages.success(request, _("This is the copy. Check the deadlines, and import the new list of students."))
        return redirect(new)
    return render(request, "courses/copy.html", {"course": taught, "form": form})


urlpatterns = [
    path("courses/new/", new_course, name="new-course"),
    path("courses/<int:pk>/", course, name="course"),
    path("courses/<int:pk>/edit/", edit_course, name="edit-course"),
    path("courses/<int:pk>/archive/", archive_course, name="archive-course"),
    path("courses/<int:pk>/copy/", copy_course, name="copy-course"),
]
