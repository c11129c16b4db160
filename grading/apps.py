from django.apps import AppConfig
from django.core import checks
from django.db.models.signals import post_save
from django.utils.translation import gettext_lazy as _


class GradingConfig(AppConfig):
    name = "grading"
    verbose_name = _("Courses and marking")

    def ready(self) -> None:
        from grading import production, signing_in

        checks.register(production.check_no_demo, checks.Tags.database)
        post_save.connect(signing_in.lift_lockout, sender=self.get_model("User"))
