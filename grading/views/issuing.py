from django import forms
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext_lazy as _

from grading.domain import issuing
from grading.models import IssuedAssignment
from grading.views import access
from grading.views.access import Request
from grading.views.forms import MomentInput, bound
from variants import catalogue
from variants.assignment import Subject

Source = IssuedAssignment.Source


def assignment_choices() -> list[tuple[str, list[tuple[str, str]]]]:
    everything = catalogue.everything()
    shelves = [(str(s.value), [(a.slug, str(a.title)) for a in everything if a.subject is s]) for s in Subject]
    return [shelf for shelf in shelves if shelf[1]]


class IssueForm(forms.ModelForm):
    slug = forms.ChoiceField(label=_("Assignment"), choices=assignment_choices)
    source = forms.ChoiceField(
        label=_("Variants"),
        choices=[(source.value, source.label) for source in (Source.PUBLISHED, Source.SIMULATED)],
        widget=forms.RadioSelect,
    )

    class Meta:
        model = IssuedAssignment
        fields = ["slug", "source", "deadline", "attempts", "pass_mark"]
        widgets = {"deadline": MomentInput}


def issue(request: Request, pk: int) -> HttpResponse:
    group = access.taught_group(request, pk)
    form = bound(IssueForm, request, instance=IssuedAssignment(group=group))
    if form.is_valid():
        return redirect(issuing.issue(form.instance, request.user))
    return render(request, "issued/new.html", {"group": group, "form": form})


urlpatterns = [path("groups/<int:pk>/issue/", issue, name="issue")]
