from django.http import HttpResponse
from django.shortcuts import render
from django.urls import path

from grading.views import access
from grading.views.access import Request


def results(request: Request, pk: int) -> HttpResponse:
    issued = access.taught_issued(request, pk)
    works = (
        issued.coursework.select_related("student", "variant", "best_report__submission")
        .defer("variant__givens", "variant__solution", "best_report__marks")
        .order_by("student__place", "student_id")
    )
    return render(request, "issued/results.html", {"issued": issued, "works": works})


urlpatterns = [path("issued/<int:pk>/", results, name="results")]
