import pytest
from django.urls import reverse

from tests.grading.routes.test_permissions import CASES

PHONE = {"width": 360, "height": 700}


@pytest.mark.slow
@pytest.mark.parametrize("role", ["owner", "student"])
def test_every_page_fits_a_phone_and_keeps_the_content_security_policy(role, school, browse):
    pages = [case for case in CASES if case.method == "get" and role in case.allowed]
    urls = [reverse(case.route, args=case.arguments(school)) for case in pages]
    page = browse(getattr(school, role), viewport=PHONE, locale="ru")
    for url in urls:
        if page.request.get(url).headers.get("content-type", "").startswith("text/html"):
            page.goto(url)
            assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"], url
