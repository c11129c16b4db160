from django.db import models
from django.utils.translation import gettext_lazy as _

from grading.models.users import User


class ShownKey(models.Model):
    """Answers that were open to a student. It outlasts the terms, the variant and the assignment that showed them."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    fingerprint = models.CharField(max_length=16)  # of the variant

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "fingerprint"], name="one_shown_key_a_variant")]
        verbose_name = _("Answers shown")
        verbose_name_plural = _("Answers shown")

    def __str__(self) -> str:
        return self.fingerprint
