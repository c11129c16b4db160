from collections import Counter

from django.http import HttpResponse
from django.shortcuts import render
from django.urls import path

from grading.domain.first_slips import survey
from grading.presenting import heat
from grading.views import access
from grading.views.access import Request


def heat_map(request: Request, pk: int) -> HttpResponse:
    issued = access.taught_issued(request, pk)
    found = survey(issued)
    # Slips in one column are one step of the method, whichever rows they fell in.
    steps: dict[tuple[str, str], list[dict[str, object]]] = {}
    for slip in found.first:
        if cell := heat.find_cell(found.sheets, slip.cell_id):
            who = {"student": slip.submission.coursework.student, "submission": slip.submission, "cell": cell.name}
            steps.setdefault((str(cell.table.title), str(cell.label)), []).append(who)
    context = {
        "issued": issued,
        "tab": "heat-map",
        "checked": found.checked,
        "slipped": len(found.first),
        "named": found.named,
        "steps": sorted(steps.items(), key=lambda step: -len(step[1])),
        "map": heat.heat_map(found.sheets, Counter(slip.cell_id for slip in found.first)),
    }
    return render(request, "gradebook/heat_map.html", context)


urlpatterns = [path("issued/<int:pk>/slips/", heat_map, name="heat-map")]
