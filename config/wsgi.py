import os

from django.core.signals import request_started
from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

application = get_wsgi_application()

from config.warming import warm_up  # noqa: E402
from grading.domain.overdue import keep_watch  # noqa: E402  # the models are ready only now

warm_up("config.urls")

# At the first request and not here, because a server may fork after this import, and threads stay behind.
request_started.connect(keep_watch)
