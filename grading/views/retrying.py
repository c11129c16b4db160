from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import path
from django.views.decorators.http import require_POST

from grading.domain import checks
from grading.views import access
from grading.views.access import Request


@require_POST
def retry(request: Request, pk: int) -> HttpResponse:
    submission = access.visible_submission(request, pk)
    access.taught_work(request, submission.coursework_id)
    checks.retry(submission, request.user)
    return redirect(submission)


urlpatterns = [path("attempts/<int:pk>/retry/", retry, name="retry")]
