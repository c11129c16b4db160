from grading.models import BatchFile
from tests.factories import SLIPPED, issue
from tests.grading.routes.cases import OWNER, OWNER_AND_STUDENT, STUDENT, Case
from tests.grading.routes.work_cases import submission, work
from tests.pictures import png


def issued(school):
    return [school.submission.coursework.issued_id]


def old_report(school):
    return [school.work.pk, school.submission.report.pk]


def batch_file(school):
    fields = {"uploaded_by": school.owner, "received_at": school.issued.opens_at, "name": "work.csv", "content": b"1"}
    return [school.issued.pk, BatchFile.objects.create(issued=school.issued, state="unplaced", **fields).pk]


def attachment(school):
    """Stored directly, since the leak search also runs when the work takes no more files."""
    data = png()
    fields = {"file_name": "plan.png", "format": "png", "size": len(data), "content": data}
    return [school.work.pk, school.work.attachments.create(received_at=school.issued.opens_at, **fields).pk]


def with_a_plan(school):
    return [issue(school.group, "land-areas", extras=True).coursework.get(student__place=1).pk]


CASES = [
    Case("marking", OWNER, work),
    Case("marking", OWNER, work, method="post", data=lambda school: {"mark": 100}),
    Case("accept-cell", OWNER, work, method="post", data=lambda school: {"accept": SLIPPED}),
    Case("old-report", OWNER, old_report),
    Case("changes", OWNER, issued),
    Case("regrade", OWNER, issued),
    Case("similarity", OWNER, issued),
    Case("batch", OWNER, issued),
    Case("batch-file", OWNER, batch_file),
    Case("assign-file", OWNER, batch_file, method="post", data=lambda school: {"discard": ""}),
    Case("scheme", OWNER_AND_STUDENT, work),
    Case("field-sketch", OWNER_AND_STUDENT, work),
    Case("plan-to-measure", OWNER_AND_STUDENT, with_a_plan),
    Case("drawings", OWNER_AND_STUDENT, work),
    Case("drawing", OWNER, lambda school: [school.work.pk, "plan", "svg"]),
    Case("mark-drawing", OWNER, work, method="post", data=lambda school: {"mark": 100}),
    Case("sketch-panel", OWNER_AND_STUDENT, submission),
    Case("sketch", OWNER_AND_STUDENT, submission),
    Case("attach", STUDENT, work, method="post"),
    Case("attachment", OWNER_AND_STUDENT, attachment),
    Case("attachment-picture", OWNER_AND_STUDENT, attachment),
    Case("remove-attachment", OWNER_AND_STUDENT, attachment, method="post"),
]
