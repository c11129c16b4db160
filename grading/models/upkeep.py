"""Short-lived notes that all processes share. Losing them loses nothing."""

from django.db import models


class Reminder(models.Model):
    """A job that a sweep found undone, and when to send it again if it still is."""

    task = models.CharField(max_length=100)
    object_id = models.BigIntegerField()
    due_at = models.DateTimeField()
    times_sent = models.PositiveIntegerField(default=0)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["task", "object_id"], name="one_reminder_for_a_job")]

    def __str__(self) -> str:
        return f"{self.task}({self.object_id})"


class Tally(models.Model):
    """How often something was done in the period that ends at `ends_at`."""

    key = models.CharField(max_length=64, primary_key=True)
    count = models.PositiveIntegerField(default=0)
    ends_at = models.DateTimeField()

    def __str__(self) -> str:
        return self.key
