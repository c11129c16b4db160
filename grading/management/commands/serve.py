import logging
import os
import sys
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import CommandError
from django.core.servers.basehttp import get_internal_wsgi_application
from django.db import transaction
from waitress import create_server

from grading import demo
from grading.domain import overdue
from grading.domain.accounts import reset_password
from grading.management.arguments import PlainCommand
from grading.models import User
from translations import UserError, _


class Command(PlainCommand):
    help = "Brings the database up to date and serves the site. The first start creates an admin."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", type=int, default=os.environ.get("PORT") or 8000)
        parser.add_argument("--demo", action="store_true", help="on the first start, also create a demo course")

    def handle(self, *args: Any, **options: Any) -> None:
        host, port = options["host"], options["port"]
        if options["demo"] and settings.PRODUCTION:
            raise UserError(_("There is no demo in production. Start without --demo."))
        limits = {"max_request_body_size": settings.LARGEST_REQUEST, "threads": 8, "connection_limit": 250}
        try:
            server = create_server(
                get_internal_wsgi_application(),
                host=host,
                port=port,
                clear_untrusted_proxy_headers=not settings.PROXIES,
                **limits,
            )
        except (OSError, ValueError, OverflowError) as error:
            text = _("Port {port} cannot be used ({why}). Choose another with PORT.", port=port, why=str(error))
            raise CommandError(str(text)) from error
        self.check(tags=["database"], databases=["default"])
        call_command("migrate", interactive=False, verbosity=0)
        if not User.objects.exists():
            self._first_start(options["demo"])
        command = f"{sys.executable} {sys.argv[0]} changepassword"
        self.stdout.write(str(_("To reset a password: {command} NAME", command=command)))
        address = f"http://{host}:{port}/"
        self.stdout.write(str(_("Misclosure is running at {address} (Ctrl+C stops it)", address=address)))
        self.stdout.flush()
        overdue.keep_watch()
        server.run()

    def _first_start(self, with_demo: bool) -> None:
        logging.disable(logging.INFO)  # the demo's uploads would bury the passwords
        with transaction.atomic():
            accounts = [(_("administrator"), User.objects.create_superuser("admin"))]
            if with_demo:
                accounts += zip((_("demo teacher"), _("demo student")), demo.create(), strict=True)
            lines = [f"  {user.username:<12}{reset_password(user)}   {role}" for role, user in accounts]
        logging.disable(logging.NOTSET)
        self.stdout.write("\n".join(["", str(_("Sign-ins and passwords. They are shown only once:")), *lines, "", ""]))
