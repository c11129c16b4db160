from typing import Any

from grading.management.arguments import PlainCommand
from grading.production import remove_demo
from translations import _


class Command(PlainCommand):
    help = "Deletes the demo course and the demo accounts. Other courses stay, even those the demo teacher made."

    def handle(self, *args: Any, **options: Any) -> None:
        self.stdout.write(str(_("The demo course is removed. Demo accounts removed: {count}.", count=remove_demo())))
