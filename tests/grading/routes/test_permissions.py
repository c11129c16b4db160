from importlib import import_module
from pathlib import Path

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import URLResolver, get_resolver, reverse

from tests.grading.routes.cases import ROLES

CASES = [
    case
    for path in sorted(Path(__file__).parent.glob("*_cases.py"))
    for case in import_module(f"tests.grading.routes.{path.stem}").CASES
]


def route_names(resolver):
    for pattern in resolver.url_patterns:
        if not isinstance(pattern, URLResolver):
            yield pattern.name
        elif pattern.app_name != "admin":
            yield from route_names(pattern)


def test_every_route_has_a_case():
    assert set(route_names(get_resolver())) == {case.route for case in CASES}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.route)
def test_a_route_serves_only_those_it_is_for(case, school, visit):
    url = reverse(case.route, args=case.arguments(school))
    users = {"anonymous": None} | {role: getattr(school, role) for role in ROLES}
    # Those who are allowed go last, since they may change or delete what the URL names.
    for role in sorted(users, key=case.allowed.__contains__):
        client = visit(users[role])
        if role in case.allowed:
            response = getattr(client, case.method)(url, case.data(school))
            assert response.status_code < 400, role
            assert "?next=" not in response.get("Location", ""), role
            continue
        for method in ("get", "post"):
            data = case.data(school)
            with CaptureQueriesContext(connection) as queries:
                response = getattr(client, method)(url, data)
            assert not [q for q in queries if q["sql"].startswith(("INSERT", "UPDATE", "DELETE"))], role
            if role == "anonymous":
                assert response["Location"].startswith(reverse("sign-in"))
            else:
                assert response.status_code in ((403, 404) if method == case.method else (403, 404, 405)), role


def test_the_admin_is_closed_to_teachers_and_students(school, visit):
    for user in (school.owner, school.student, None):
        assert "?next=/admin/" in visit(user).get(reverse("admin:grading_course_changelist"))["Location"]
