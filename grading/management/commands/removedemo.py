from typing import Any

from grading.management.arguments import PlainCommand
from grading.production import remove_demo
from translations import _


class Command(PlainCommand):
    help = "Deletes the demo accounts, and the demo course unless it has real students. Other courses stay."

    def handle(self, *args: Any, **options: Any) -> None:
        self.stdout.write(str(_("Demo accounts removed: {count}.", count=remove_demo())))
