from dataclasses import replace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from grading.domain.enrolment import enrol
from grading.givens import build_givens_workbook, read_givens
from grading.models import Student, VariantSet
from tests import factories, samples
from tests.issuing import a_degree_more, numbers, retyped, terms_page
from tests.pages import fields, submit
from variants import catalogue

TRAVERSE = catalogue.get("traverse")


@pytest.fixture
def client(school, visit):
    return visit(school.owner)


@pytest.fixture
def pattern(school, client):
    return lambda slug="traverse": client.get(reverse("givens-pattern", args=[school.group.pk, slug])).getvalue()


@pytest.fixture
def upload(school, client):
    def send(data, slug="traverse"):
        url = reverse("own-data", args=[school.group.pk, slug])
        return client.post(url, {"file": SimpleUploadedFile("Практика.xlsx", data)}, follow=True)

    return send


def test_own_variants_go_round_the_list_also_to_a_latecomer_and_download_as_they_were(school, client, upload):
    own = [replace(samples.published("crane-rails", n), number=100 + n) for n in (3, 5)]
    table = build_givens_workbook(own)
    upload(table, "crane-rails")
    submit(upload(table, "crane-rails"), issue="")
    kept, issued = VariantSet.objects.get(), school.group.issued.get()
    assert (kept.title, kept.owner, issued.variant_set) == ("Практика", school.owner, kept)
    enrol(school.group, [Student(surname="Ли", given_name="Ян")])
    assert numbers(issued) == [103, 105, 103]

    work = issued.coursework.get(student__place=2)
    factories.hand_in(work, factories.as_csv(factories.solution(own[1].sheet)))
    assert work.score == 100
    again = read_givens(client.get(reverse("variant-set-workbook", args=[kept.pk])).getvalue(), kept.assignment)
    assert [variant.problem.fingerprint for variant in again.variants] == [problem.fingerprint for problem in own]


@pytest.mark.slow
@pytest.mark.parametrize("slug", catalogue.slugs())
def test_the_pattern_of_every_assignment_can_be_uploaded_and_issued(school, client, pattern, upload, slug):
    page = upload(pattern(slug), slug)
    if "draft" in page.context:  # the manual's own variant breaks a limit
        page = client.post(reverse("keep-variant-set", args=[school.group.pk, slug]), fields(page), follow=True)
    submit(page, issue="")
    assert numbers(school.group.issued.get()) == ([1, 2] if catalogue.get(slug).shift else [1, 1])


def test_one_set_of_measurements_gives_each_student_a_variant_of_their_own(school, pattern, upload):
    submit(upload(pattern()), issue="")
    first, second = (work.variant.problem.sheet.values for work in school.group.issued.get().coursework.all())
    assert first["traverse.angle.2"] == second["traverse.angle.2"]
    assert first["traverse.x.2"] != second["traverse.x.2"]


@pytest.mark.parametrize(
    ("key", "typed"), [("traverse.angle.2", "<b>ninety"), ("traverse.distance.1-2", 0), ("traverse.distance.2-3", None)]
)
def test_bad_givens_are_pointed_at_and_nothing_is_saved(pattern, upload, key, typed):
    table, address = retyped(pattern(), TRAVERSE, key, lambda value: typed)
    page = upload(table)
    assert "sheet “{}”, cell {}<".format(*address.split("!")) in page.text
    assert "<b>" not in page.text
    assert "draft" not in fields(page)
    assert not VariantSet.objects.exists()


def test_a_file_of_something_else_is_explained(pattern, upload):
    assert "These are givens for “height-line”" in upload(pattern("height-line")).text
    assert "No variant was found" in upload(b"a,b\n1,2").text
    assert not VariantSet.objects.exists()


def test_a_blunder_saves_nothing_until_the_teacher_insists_and_is_then_shown_before_issuing(
    school, client, pattern, upload
):
    table, address = retyped(pattern(), TRAVERSE, "traverse.angle.2", a_degree_more)
    page, keep = upload(table), reverse("keep-variant-set", args=[school.group.pk, "traverse"])
    assert "likely blunder is the angle at point 2" in page.text
    assert "sheet “{}”, cell {}<".format(*address.split("!")) in page.text
    assert "Upload the table again" in client.post(keep, {"draft": fields(page)["draft"][1:]}, follow=True).text
    assert not VariantSet.objects.exists()
    assert "against a limit" in client.post(keep, fields(page), follow=True).text
    assert VariantSet.objects.count() == 1


def test_a_colleague_can_use_a_set_once_they_share_a_course_but_not_delete_it(school, visit):
    kept, colleague = school.variant_set, visit(school.colleague)
    theirs, source = school.colleague.courses.get().groups.get(), f"own:{kept.pk}"
    submit(terms_page(colleague, theirs), source=source, issue="")
    assert not theirs.issued.exists()

    school.course.teachers.add(school.colleague)
    assert colleague.post(reverse("delete-variant-set", args=[theirs.pk, kept.slug, kept.pk])).status_code == 404
    submit(terms_page(colleague, theirs, source=source), issue="")
    assert theirs.issued.get().variant_set == kept


def test_a_set_can_be_deleted_unless_it_is_issued(school, client):
    kept = school.variant_set
    url = reverse("delete-variant-set", args=[school.group.pk, kept.slug, kept.pk])
    issued = factories.issue(school.group, source="own", variant_set=kept)
    assert "It stays" in client.post(url, follow=True).text
    client.post(reverse("withdraw", args=[issued.pk]))
    client.post(url)
    assert not VariantSet.objects.exists()
