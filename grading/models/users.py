from django.contrib.auth.models import AbstractUser
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class User(AbstractUser):
    """One person's sign-in. Their place in each course is a `Student`, or a row of `Course.teachers`."""

    is_teacher = models.BooleanField(_("Teacher"), default=False, help_text=_("May create courses."))
    is_demo = models.BooleanField(_("Demo data"), default=False)
    # The one sign-in slip that is out; see `domain.slips`.
    slip_digest = models.CharField(max_length=64, blank=True, editable=False)
    slip_expires_at = models.DateTimeField(null=True, editable=False)

    def __str__(self) -> str:
        return f"{self.last_name} {self.first_name}".strip() or self.username

    @property
    def teaches(self) -> bool:
        return self.is_teacher or self.is_superuser or self.courses.exists()

    @property
    def holds_slip(self) -> bool:
        return self.slip_expires_at is not None and self.slip_expires_at > timezone.now()
