from typing import Any

from grading.management.arguments import PlainCommand
from grading.management.printing import aligned
from variants import catalogue


class Command(PlainCommand):
    help = "Lists the assignments, with the numbers of their published variants."

    def handle(self, *args: Any, **options: Any) -> None:
        rows = []
        for assignment in catalogue.everything():
            numbers = assignment.manual.numbers if assignment.manual else None
            published = f"{numbers[0]}–{numbers[-1]}" if numbers else "—"
            rows.append([assignment.slug, published, str(assignment.title)])
        self.stdout.write(aligned(rows, left=3))
