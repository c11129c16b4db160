"""The admin goes through the same domain functions as the pages, so results stay settled."""

from django.utils.translation import gettext_noop

from grading.admin import courses, records, users, variant_sets, work

__all__ = ["courses", "records", "users", "variant_sets", "work"]

# Django has no Ukrainian for these, and would show them in the server's language.
gettext_noop("Add link")
gettext_noop("Change or view list link")
gettext_noop("Model name")
gettext_noop("After you’ve created a user, you’ll be able to edit more user options.")
