"""Demo accounts have passwords that were printed and passed around, so production holds none."""

from collections.abc import Sequence
from typing import Any

from django.conf import settings
from django.core import checks
from django.db import connection, transaction

from grading.models import Change, Course, Student, User, VariantSet
from translations import UserError, _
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
    """Returns the number of accounts. What somebody added for real students while trying the demo stays."""
    accounts = User.objects.filter(is_demo=True)
    count = accounts.count()
    variants = list(Variant.objects.filter(coursework__student__user__in=accounts).values_list("pk", flat=True))
    Student.objects.filter(user__in=accounts).delete()
    Variant.objects.filter(pk__in=variants).delete()
    Course.objects.filter(is_demo=True).exclude(pk__in=Student.objects.values("group__course")).delete()
    Course.objects.filter(is_demo=True).update(is_demo=False)
    if sets := VariantSet.objects.filter(owner__in=accounts):
        heir = User.objects.filter(is_superuser=True, is_demo=False).order_by("pk").first()
        if heir is None:
            raise UserError(_("The demo teacher's sets of variants need a new owner. Create an administrator first."))
        sets.update(owner=heir)
    Change.objects.filter(author__in=accounts).delete()
    accounts.delete()
    return count
