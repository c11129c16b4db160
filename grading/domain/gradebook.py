"""Students by assignments. The page and both exports read this, and it reads only the stored results."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import Prefetch, prefetch_related_objects

from grading.models import Coursework, Group, IssuedAssignment, Student


@dataclass(frozen=True)
class Line:
    student: Student
    works: list[Coursework | None]  # one for each of the page's assignments

    @property
    def passed(self) -> int:
        return sum(work is not None and work.status == Coursework.Status.PASSED for work in self.works)


@dataclass(frozen=True)
class Page:
    group: Group
    issued: list[IssuedAssignment]
    lines: list[Line]


def pages(groups: Sequence[Group]) -> list[Page]:
    """In three queries, whatever the size of the groups."""
    works = Coursework.objects.defer("comment", "drawing_comment", "accepted", "no_variant_reason")
    prefetch_related_objects(groups, "students", "issued", Prefetch("issued__coursework", works))
    return [_page(group) for group in groups]


def _page(group: Group) -> Page:
    issued = list(group.issued.all())
    columns = [{work.student_id: work for work in each.coursework.all()} for each in issued]
    lines = [Line(student, [column.get(student.pk) for column in columns]) for student in group.students.all()]
    for line in lines:
        for work in filter(None, line.works):
            work.student = line.student  # or naming it would cost a query
    # Someone who left is shown only if they left marks behind.
    kept = [line for line in lines if line.student.active or any(w and w.score is not None for w in line.works)]
    return Page(group, issued, kept)
