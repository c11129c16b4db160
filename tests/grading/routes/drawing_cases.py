from grading.drafts import DrawingMarks
from grading.models import DrawingCheck
from tests.grading.routes.cases import OWNER, OWNER_AND_STUDENT, Case

NO_FINDING = DrawingMarks(100, ()).to_json()


def plan(school):
    school.set_terms(drawings=["plan"])
    return [school.work.pk, "plan"]


def checked_file(school):
    """Stored directly, since the leak search also runs when the work takes no more files."""
    fields = {"file_name": "plan.dxf", "format": "dxf", "size": 1, "content": b"0", "drawing": plan(school)[1]}
    file = school.work.attachments.create(received_at=school.issued.opens_at, **fields)
    DrawingCheck.objects.create(
        attachment=file, basis={}, state="checked", score=100, marks=NO_FINDING, picture=b"<svg/>"
    )
    word = {"accepted": False, "comment": "Label the grid", "marked_at": file.received_at}
    school.work.drawing_marks.get_or_create(drawing="plan", defaults=word)
    return [school.work.pk, file.pk]


CASES = [
    Case("required-drawing", OWNER_AND_STUDENT, plan),
    Case("drawing-template", OWNER_AND_STUDENT, plan),
    Case("drawing-tracing", OWNER, plan),
    Case("decide-drawing", OWNER, plan, method="post", data=lambda school: {"mark": 100}),
    Case("findings-picture", OWNER_AND_STUDENT, checked_file),
    Case("retry-drawing", OWNER, checked_file, method="post"),
]
