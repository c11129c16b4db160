"""Settings, from the environment. Importing them opens no database and writes no file."""

from datetime import timedelta

import dj_database_url
from django.utils.functional import lazy

import translations
from config import environment, home

PRODUCTION = environment.flag("MISCLOSURE_PRODUCTION")
DEBUG = environment.flag("MISCLOSURE_DEBUG")
SECRET_KEY = environment.text("MISCLOSURE_SECRET_KEY") or lazy(home.secret_key, str)()
ALLOWED_HOSTS = environment.listed("MISCLOSURE_ALLOWED_HOSTS", "127.0.0.1 localhost [::1]")
PROXIES = environment.number("MISCLOSURE_PROXIES", 1 if PRODUCTION else 0, least=0)
if PROXIES:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
if PRODUCTION:
    environment.require_for_production()
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_HSTS_SECONDS = environment.number("MISCLOSURE_HSTS_SECONDS", 365 * 24 * 3600, least=0)
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

INSTALLED_APPS = [
    "variants",
    "grading",
    "django.contrib.admin.apps.SimpleAdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django_htmx",
    "axes",
]
MIDDLEWARE = [
    "grading.health.middleware",
    "config.middleware.behind_proxies",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "config.middleware.private_pages",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "config.middleware.local_conventions",
    "django.middleware.common.CommonMiddleware",
    "config.sizes.SizeLimits",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "config.urls"
WSGI_APPLICATION = "config.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [home.SOURCE / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": ["django.templatetags.i18n", "django.templatetags.static", "grading.templatetags.pages"],
        },
    }
]
STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True  # served from the packages, so there is nothing to collect

if environment.text("DATABASE_URL"):
    DATABASES: dict = {"default": dj_database_url.config(conn_max_age=60, conn_health_checks=True)}
else:
    DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": home.HOME / "misclosure.sqlite3"}}
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A transaction takes the write lock at its start and waits for it, which stands in for row locks.
    DATABASES["default"]["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL",
    }
else:
    DATABASES["default"].setdefault("OPTIONS", {}).setdefault("connect_timeout", 5)
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "grading.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "NumericPassword")
]
AUTHENTICATION_BACKENDS = ["grading.signing_in.Backend", "grading.domain.slips.SlipBackend"]
# By name and address together: a classroom shares its address, and a stranger may know a name.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 10
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_LOCKOUT_TEMPLATE = "accounts/locked_out.html"
AXES_SENSITIVE_PARAMETERS = ["username", "code", "new_password1", "new_password2", "csrfmiddlewaretoken"]
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = AXES_ENABLE_ADMIN = AXES_VERBOSE = False
LOGIN_URL = LOGOUT_REDIRECT_URL = "sign-in"
LOGIN_REDIRECT_URL = "home"
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
        "object-src": ["'none'"],
    }
}

REQUEST_MEGABYTES = 25
TEACHER_REQUEST_MEGABYTES = 200
LARGEST_REQUEST = 256 * 1024 * 1024  # read to its end, so that the page can say what is too large
DATA_UPLOAD_MAX_NUMBER_FILES = 1000
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000

EMAIL_HOST = environment.text("MISCLOSURE_MAIL_HOST")
MAIL_CONFIGURED = bool(EMAIL_HOST)
_mail_security = environment.choice("MISCLOSURE_MAIL_SECURITY", "starttls", "tls", "none")
EMAIL_USE_TLS, EMAIL_USE_SSL = _mail_security == "starttls", _mail_security == "tls"
EMAIL_PORT = environment.number("MISCLOSURE_MAIL_PORT", {"starttls": 587, "tls": 465, "none": 25}[_mail_security])
EMAIL_HOST_USER = environment.text("MISCLOSURE_MAIL_USER")
EMAIL_HOST_PASSWORD = environment.text("MISCLOSURE_MAIL_PASSWORD")
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = environment.text("MISCLOSURE_MAIL_FROM", f"misclosure@{ALLOWED_HOSTS[0].lstrip('.')}")

LANGUAGE_CODE = environment.choice("MISCLOSURE_LANGUAGE", *translations.LANGUAGES)
LANGUAGES = [("ru", "Русский"), ("uk", "Українська"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LOCALE_PATHS = [translations.compiled_folder()]
TIME_ZONE = environment.time_zone("MISCLOSURE_TIME_ZONE")

# Without a broker, tasks run on threads of the web process.
CELERY_BROKER_URL = environment.text("REDIS_URL")
CELERY_BROKER_TRANSPORT_OPTIONS = {"socket_connect_timeout": 1, "socket_timeout": 5, "max_retries": 1}
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_TIME_LIMIT = environment.number("MISCLOSURE_TASK_SECONDS", 50)
CELERY_TASK_SOFT_TIME_LIMIT = 0.9 * CELERY_TASK_TIME_LIMIT
# On Redis 0 goes first: a student waits for a check, and nobody for the rest.
CELERY_TASK_DEFAULT_PRIORITY = 6
CELERY_TASK_ANNOTATIONS = {f"grading.tasks.{name}": {"priority": 0} for name in ("check_submission", "sweep")}
CELERY_WORKER_MAX_MEMORY_PER_CHILD = 400_000  # kilobytes; a process that one huge file has swollen is replaced
CELERY_DB_REUSE_MAX = 1000  # or every task would connect anew
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CHECK_LEASE_SECONDS = 1.2 * CELERY_TASK_TIME_LIMIT
SWEEP_SECONDS = environment.number("MISCLOSURE_SWEEP_SECONDS", 15)
LONGEST_WAIT_SECONDS = 6 * CELERY_TASK_TIME_LIMIT  # healthy until then: every try may have hung
CELERY_BEAT_SCHEDULE = {"sweep": {"task": "grading.tasks.sweep", "schedule": SWEEP_SECONDS}}
CELERY_BEAT_SCHEDULER = "celery.beat:Scheduler"  # keeps no file

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "plain": {"class": "config.logs.NoSecrets", "format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}
    },
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {"grading": {"level": environment.choice("MISCLOSURE_LOG_LEVEL", "INFO", "WARNING", "ERROR")}},
}
