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
from django.apps.registry import Apps
from django.conf import settings
from django.contrib.contenttypes.models import ContentType
from django.core import serializers
from django.core.management import call_command
from django.core.management.color import no_style
from django.core.serializers import jsonl
from django.core.serializers.base import DeserializationError
from django.core.serializers.json import DjangoJSONEncoder
from django.db import IntegrityError, connection, transaction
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


class _Rows(jsonl.Deserializer):
    """Reads rows into the models as they were when the backup was made."""

    def __init__(self, file: Any, then: Apps) -> None:
        super().__init__(file)
        self.then = then

    def _get_model_from_node(self, label: str) -> type[Model]:
        return self.then.get_model(label)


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
    """All or nothing, into a database with no accounts. Returns how many demo accounts production left out.

    The rows go into the schema that they came from, and are then migrated as they would have been in place.
    """
    try:
        with gzip.open(path, "rt", encoding="utf-8", newline="\n") as file:
            schema = _schema_in(json.loads(file.readline()))
            if User._meta.db_table in connection.introspection.table_names() and User.objects.exists():
                raise UserError(_("This database is in use. Restore into a new, empty one."))
            call_command("migrate", interactive=False, verbosity=0)
            # SQLite can change a table inside a transaction only if its foreign keys were switched off before.
            with connection.constraint_checks_disabled(), transaction.atomic():
                _load(file, _go_back_to(schema))
                call_command("migrate", interactive=False, verbosity=0, skip_checks=True)
                return remove_demo() if settings.PRODUCTION else 0
    except (gzip.BadGzipFile, zlib.error, EOFError, ValueError, DeserializationError, IntegrityError) as error:
        raise UserError(_NOT_A_BACKUP) from error


def _schema_in(header: Any) -> dict[str, str]:
    schema = header.get("misclosure") if isinstance(header, dict) else None
    if not (schema and isinstance(schema, dict) and all(isinstance(name, str) for name in schema.values())):
        raise UserError(_NOT_A_BACKUP)
    if not schema.items() <= MigrationLoader(None).graph.nodes.keys():
        raise UserError(_("Another release, later than this one, made this backup. Upgrade, and then restore it."))
    return schema


def _go_back_to(schema: dict[str, str]) -> Apps:
    """Takes the empty tables back to that schema, and returns its models."""
    for app in _schema():
        MigrationExecutor(connection).migrate([(app, schema.get(app))])
    loader = MigrationLoader(connection)
    return loader.project_state([key for key in loader.applied_migrations if key in loader.graph.nodes]).apps


def _load(file: Any, then: Apps) -> None:
    # With the permissions: `migrate` numbered them in its own order.
    then.get_model("contenttypes", "ContentType").objects.all().delete()
    for row in _Rows(file, then):
        row.save()
    ContentType.objects.clear_cache()
    connection.check_constraints()  # now, as PostgreSQL alters no table that has checks pending
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), _models(then)):
            cursor.execute(statement)


def _models(known: Apps = apps) -> list[type[Model]]:
    return [
        model for model in known.get_models() if not model._meta.proxy and not model._meta.label.startswith(_PASSING)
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
