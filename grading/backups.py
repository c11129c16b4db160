"""The whole database as one file that either engine can load: gzipped JSON, a header line and then a line a row."""

import gzip
import json
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import Any

from django.apps import apps
from django.conf import settings
from django.contrib.contenttypes.models import ContentType
from django.core import serializers
from django.core.management import call_command
from django.core.management.color import no_style
from django.core.serializers.base import DeserializationError
from django.core.serializers.json import DjangoJSONEncoder
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.models import Model

from grading.models import User
from grading.production import remove_demo
from translations import UserError, _

_PASSING = ("sessions.", "axes.", "grading.Reminder", "grading.Tally")  # worth nothing by the time of a restore
_NOT_A_BACKUP = _("This file is not a Misclosure backup, or it is damaged. Nothing was restored.")


class _Exact(DjangoJSONEncoder):
    def default(self, o: Any) -> Any:
        """Django's own drops the microseconds."""
        return o.isoformat() if isinstance(o, datetime | time) else super().default(o)


def write(path: Path) -> None:
    """The site may be running. Only its owner can read the file, and half of one never replaces a whole one."""
    executor = MigrationExecutor(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        raise UserError(_("The database is empty or from an earlier release. Run “misclosure migrate” first."))
    with NamedTemporaryFile(dir=path.parent, prefix=path.name, delete=False) as draft:
        try:
            with _snapshot(), gzip.open(draft, "wt", compresslevel=3, encoding="utf-8", newline="\n") as file:
                file.write(json.dumps({"misclosure": _schema()}) + "\n")
                for model in _models():
                    rows = model._base_manager.order_by("pk").iterator(chunk_size=20)  # a row may hold a file
                    serializers.serialize("jsonl", rows, stream=file, cls=_Exact)
            draft.close()
            Path(draft.name).replace(path)
        finally:
            draft.close()
            Path(draft.name).unlink(missing_ok=True)


def restore(path: Path) -> int:
    """All or nothing, into a database with no accounts. Returns how many demo accounts production left out."""
    try:
        with gzip.open(path, "rt", encoding="utf-8", newline="\n") as file:
            _check_header(json.loads(file.readline()))
            if User._meta.db_table in connection.introspection.table_names() and User.objects.exists():
                raise UserError(_("This database is in use. Restore into a new, empty one."))
            call_command("migrate", interactive=False, verbosity=0)
            with transaction.atomic():
                _load(file)
                return remove_demo() if settings.PRODUCTION else 0
    except (gzip.BadGzipFile, zlib.error, EOFError, ValueError, DeserializationError) as error:
        raise UserError(_NOT_A_BACKUP) from error


def _check_header(header: Any) -> None:
    if not isinstance(header, dict) or "misclosure" not in header:
        raise UserError(_NOT_A_BACKUP)
    if header["misclosure"] != _schema():
        raise UserError(_("Another release made this backup. Restore it with that release, and then upgrade."))


def _load(file: Any) -> None:
    ContentType.objects.all().delete()  # with the permissions: `migrate` numbered them in its own order
    for row in serializers.deserialize("jsonl", file):
        row.save()
    ContentType.objects.clear_cache()
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), _models()):
            cursor.execute(statement)


def _models() -> list[type[Model]]:
    return [
        model for model in apps.get_models() if not model._meta.proxy and not model._meta.label.startswith(_PASSING)
    ]


def _schema() -> dict[str, str]:
    """The last migration of each of our apps."""
    graph = MigrationLoader(None).graph
    return {app: name for app, name in graph.leaf_nodes() if app in ("grading", "variants")}


@contextmanager
def _snapshot() -> Iterator[None]:
    """Every table as it was at one moment, without holding up those who write."""
    sqlite = connection.vendor == "sqlite"
    with connection.cursor() as cursor:
        cursor.execute("BEGIN DEFERRED" if sqlite else "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")
