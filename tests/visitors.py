"""People who reach a running server over HTTP, and the group that they are enrolled in."""

import json
import re
from dataclasses import dataclass
from http.client import HTTPConnection
from http.cookies import SimpleCookie
from pathlib import Path
from urllib.parse import urlencode, urlsplit

from tests.services import ROOT, wait_until

_CSRF = "x" * 32  # any will do, as long as the cookie and the header agree


@dataclass
class Answer:
    status: int
    headers: dict
    body: bytes

    @property
    def text(self):
        return self.body.decode()


class Visitor:
    def __init__(self, url=None, session=None, work=None, file=None, headers=()):
        self.url, self.work, self.file = url, work, file
        self.headers = {"X-CSRFToken": _CSRF, "Accept-Language": "en", **dict(headers)}
        self.cookies = {"csrftoken": _CSRF} | ({"sessionid": session} if session else {})

    def ask(self, path, body=None, content_type="application/x-www-form-urlencoded"):
        """No redirect is followed."""
        headers = self.headers | {"Cookie": "; ".join(f"{name}={value}" for name, value in self.cookies.items())}
        connection = HTTPConnection(urlsplit(self.url).netloc, timeout=60)
        try:
            connection.request("GET" if body is None else "POST", path, body, headers | {"Content-Type": content_type})
            response = connection.getresponse()
            for line in response.headers.get_all("Set-Cookie", ()):
                self.cookies |= {name: m.coded_value for name, m in SimpleCookie(line).items() if name != "csrftoken"}
            return Answer(response.status, response.headers, response.read())
        finally:
            connection.close()

    def sign_in(self, username, password):
        return self.ask("/sign-in/", urlencode({"username": username, "password": password}))

    def upload(self, name="work.xlsx", data=None):
        """Their own workbook, unless `data` is given."""
        head = f'--part\r\nContent-Disposition: form-data; name="file"; filename="{name}"\r\n\r\n'
        body = head.encode() + (data or Path(self.file).read_bytes()) + b"\r\n--part--\r\n"
        return self.ask(f"/work/{self.work}/upload/", body, "multipart/form-data; boundary=part")

    def page(self):
        return self.ask(f"/work/{self.work}/").text

    def outcome(self):
        """The heading of the latest upload's report, once it is no longer being checked."""
        heading = re.compile(r'id="outcome"(?:(?!<h2).)*<h2>(.*?)</h2>', re.DOTALL)
        return wait_until(lambda: heading.search(self.page()), "the outcome", pause=0.3)[1]


def in_database(deployment, function, *arguments, module="cohort"):
    """Calls a function of a module of `tests` in the deployment's database."""
    loading = f"import json, sys; sys.path.append({str(ROOT)!r}); from tests.{module} import {function}"
    code = f"{loading}; print(json.dumps({function}(*{arguments!r})))"
    return json.loads(deployment.manage("shell", "--verbosity=0", "--command", code))


def cohort(deployment, size, slug="site-survey", slips=False, headers=()):
    """Signed-in students of a new group. Give each the `url` of a server."""
    found = in_database(deployment, "enrolled", size, slug, slips, str(deployment.folder))
    return [Visitor(**student, headers=headers) for student in found]
