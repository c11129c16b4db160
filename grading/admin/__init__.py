"""The admin goes through the same domain functions as the pages, so results stay settled."""

from grading.admin import courses, records, users, variant_sets, work

__all__ = ["courses", "records", "users", "variant_sets", "work"]
