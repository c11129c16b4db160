"""Chromium, driven by Playwright."""

import shutil

import pytest

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-gpu"]


@pytest.fixture(scope="session")
def browser():
    executable = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if not executable:
        pytest.skip("Chromium is not installed")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, args=_QUIET)


@pytest.fixture
def sign_in(browser):
    """`sign_in(url, name, password)` is a page in a browser of that person's own; with no name, not signed in.

    The test fails if any page raises an error or breaks the content security policy.
    """
    contexts, complaints = [], []

    def signed_in(url, username=None, password=None, **options):
        contexts.append(browser.new_context(**{"base_url": url, "locale": "en", **options}))
        page = contexts[-1].new_page()
        page.set_default_timeout(30_000)
        page.on("pageerror", lambda error: complaints.append(str(error)))
        page.on("console", lambda line: "Content Security Policy" in line.text and complaints.append(line.text))
        page.goto("/sign-in/")
        if username is None:
            return page
        page.fill("[name=username]", username)
        page.fill("[name=password]", password)
        with page.expect_navigation():
            page.keyboard.press("Enter")
        return page

    yield signed_in
    for context in contexts:
        context.close()
    assert complaints == []


@pytest.fixture
def browse(live_server, transactional_db, sign_in):
    """`browse(user)` is a page on a server that shares the test's database, so factories work."""

    def page_of(user, **options):
        user.set_password("tests")
        user.save()
        return sign_in(live_server.url, user.username, "tests", **options)

    return page_of


def press(page, name):
    page.get_by_role("link", name=name, exact=True).or_(page.get_by_role("button", name=name, exact=True)).click()
