"""Demo accounts have passwords that were printed and passed around, so production holds none."""

from collections.abc import Sequence
from typing import Any

from django.conf import settings
from django.core import checks
from django.db import connection, transaction

from grading.models import Change, Course, Student, User
from variants.models import Variant


def check_no_demo(databases: Sequence[str] | None = None, **options: Any) -> list[checks.CheckMessage]:
    """Run by `migrate`, `serve` and `check --database default`."""
    if not (settings.PRODUCTION and databases and User._meta.db_table in connection.introspection.table_names()):
        return []
    if not User.objects.filter(is_demo=True).exists():
        return []
    return [checks.Error("The database holds demo accounts.", hint="Run `misclosure removedemo`.", id="grading.E001")]


@transaction.atomic
def remove_demo() -> int:
    """The demo courses and the demo accounts, with all they did. Returns the number of accounts."""
    accounts = User.objects.filter(is_demo=True)
    count = accounts.count()
    variants = list(
        Variant.objects.filter(coursework__issued__group__course__is_demo=True).values_list("pk", flat=True)
    )
    Course.objects.filter(is_demo=True).delete()
    Variant.objects.filter(pk__in=variants).delete()
    Student.objects.filter(user__in=accounts).delete()
    Change.objects.filter(author__in=accounts).delete()
    accounts.delete()
    return count
