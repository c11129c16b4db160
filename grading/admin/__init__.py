"""The admin goes through the same domain functions as the pages, so results stay settled."""

from grading.admin import courses, records, users, work

__all__ = ["courses", "records", "users", "work"]
