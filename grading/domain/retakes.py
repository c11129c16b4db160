"""Other variants for students who are given an assignment again, in the same group or in another."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from grading.domain import keys
from grading.domain.stock import Stock
from grading.models import Coursework, IssuedAssignment, Student, Submission
from variants.problems import Problem


class Past:
    """The variants of an assignment that these students have had in its other issues."""

    def __init__(self, issued: IssuedAssignment, students: Sequence[Student]) -> None:
        users = [student.user_id for student in students]
        works = Coursework.objects.filter(issued__slug=issued.slug, student__user__in=users).exclude(issued=issued.pk)
        columns = ("student__user", "issued__source", "issued__variant_set")
        variant = ("variant__number", "variant__fingerprint")
        attempts = Submission.objects.filter(coursework__in=works)  # at a former variant too
        rows = [
            *works.values_list(*columns, *variant),
            *attempts.values_list(*(f"coursework__{c}" for c in columns), *variant),
        ]
        self._fingerprints = keys.shown(issued.slug, users)
        self._numbers: dict[int, set[int]] = defaultdict(set)
        for user_id, source, variant_set_id, number, fingerprint in rows:
            self._fingerprints[user_id].add(fingerprint)
            if (source, variant_set_id) == (issued.source, issued.variant_set_id):
                self._numbers[user_id].add(number)

    def has(self, student: Student, problem: Problem) -> bool:
        user_id = student.user_id
        return problem.number in self._numbers[user_id] or problem.fingerprint in self._fingerprints[user_id]

    def replacements(
        self, stock: Stock, by_rule: Mapping[Student, Problem], held: Sequence[int | None] = ()
    ) -> dict[Student, Problem | None]:
        """For those whom the rule would give a variant again. None, once they have had all, asks for a simulated one.

        `held` are the numbers that others in the group have already.
        """
        again = [student for student, problem in by_rule.items() if self.has(student, problem)]
        holders = Counter([*held, *(problem.number for student, problem in by_rule.items() if student not in again)])
        used = set().union(*self._numbers.values())
        found: dict[Student, Problem | None] = {}
        for student in again:
            # Best is one that no classmate has or had. From the end, since those who join later get the next numbers.
            numbers = sorted(stock.numbers, key=lambda number: (holders[number], number in used, -number))
            problems = (stock.problem(number, student) for number in numbers)
            found[student] = problem = next((each for each in problems if not self.has(student, each)), None)
            holders[problem.number if problem else None] += 1
        return found
