from django import forms
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path

from grading.models import Course
from grading.views import access
from grading.views.access import Request
from grading.views.forms import bound
from grading.views.progress import with_progress


class CourseForm(forms.ModelForm):
    class Meta:
        model = Course
        fields = ["title", "time_zone"]
        widgets = {"time_zone": forms.Select({"data-local-zone": True})}


def new_course(request: Request) -> HttpResponse:
    if not request.user.teaches:
        raise PermissionDenied
    form = bound(CourseForm, request)
    if form.is_valid():
        with transaction.atomic():
            created = form.save()
            created.teachers.add(request.user)
        return redirect(created)
    return render(request, "courses/new.html", {"form": form})


def course(request: Request, pk: int) -> HttpResponse:
    taught = access.taught_course(request, pk)
    groups = taught.groups.prefetch_related(with_progress())
    return render(request, "courses/course.html", {"course": taught, "groups": groups})


urlpatterns = [path("courses/new/", new_course, name="new-course"), path("courses/<int:pk>/", course, name="course")]
