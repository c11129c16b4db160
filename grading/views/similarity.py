from django.http import HttpResponse
from django.shortcuts import render
from django.urls import path

from grading.domain import resemblance
from grading.views import access
from grading.views.access import Request


def similarity(request: Request, pk: int) -> HttpResponse:
    issued = access.taught_issued(request, pk)
    context = {"issued": issued, "tab": "similarity", "found": resemblance.look_over(issued)}
    return render(request, "marking/similarity.html", context)


urlpatterns = [path("issued/<int:pk>/similarity/", similarity, name="similarity")]
