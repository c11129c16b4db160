"""Bringing a roster into a course: first a plan that saves nothing, then the same plan carried out."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from django.db import transaction

from grading import roster
from grading.domain import namesakes
from grading.domain.enrolment import enrol, listed_student
from grading.models import Change, Course, Group, Student, User
from translations import Text, _


class Action(StrEnum):
    ADD = "add"
    CHANGE = "change"
    KEEP = "keep"


@dataclass(frozen=True)
class Step:
    number: int  # of the line among the roster's students
    line: Student  # unsaved
    listed: Student | None  # the same person, already in the group
    origin: Student | None  # the same person in another group, which they leave

    @property
    def changes(self) -> dict[str, tuple[str, str]]:
        """Old and new values. A blank, an initial or a lost zero never replaces what is known."""
        known, found = self.listed or self.origin, {}
        for name in (*namesakes.NAMES, *namesakes.IDENTIFIERS) if known else ():
            old, new = getattr(known, name), getattr(self.line, name)
            if name in namesakes.NAMES:
                poorer = namesakes.is_initial_of(new, old)
            else:
                poorer = not new or (namesakes.same_identifier(name, old, new) and len(new) <= len(old))
            if new != old and not poorer:
                found[name] = old, new
        return found

    @property
    def action(self) -> Action:
        if self.listed is None:
            return Action.ADD
        return Action.CHANGE if self.changes or not self.listed.active else Action.KEEP

    @property
    def doubtful(self) -> bool:
        return self.listed is not None and namesakes.doubtful(self.line, self.listed)


@dataclass(frozen=True)
class GroupPlan:
    group: Group  # unsaved if it is new
    steps: list[Step] = field(default_factory=list)
    absent: list[Student] = field(default_factory=list)  # in the group, and not in the roster


@dataclass(frozen=True)
class Plan:
    groups: list[GroupPlan]
    left_out: list[Text]


@dataclass(frozen=True)
class Choices:
    """What the teacher ticked in the preview."""

    skipped: Collection[int] = ()  # numbers of steps
    different: Collection[int] = ()  # numbers of steps whose line is another person than the one matched
    leaving: Collection[int] = ()  # ids of absent students


def plan(course: Course, lines: Sequence[roster.Student], default_group: str = "") -> Plan:
    """`default_group` takes the lines that name no group, and those of a list that names a single, unknown one."""
    everyone = list(Student.objects.filter(group__course=course).select_related("group"))
    people = dict(enumerate(map(listed_student, lines)))
    groups = _groups(course, lines, default_group)
    # A list with no groups, such as Moodle's, can still add details to those who are known.
    homeless = {number: line for number, line in people.items() if number not in groups}
    active = [student for student in everyone if student.active]
    for number, student in namesakes.pair_up(homeless, active, *namesakes.LIKENESSES).items():
        groups[number] = student.group

    members: dict[str, dict[int, Student]] = {}
    pairs: dict[int, Student] = {}
    left_out = []
    for number, line in people.items():
        if number in groups:
            members.setdefault(groups[number].name, {})[number] = line
        else:
            left_out.append(_("{name} is left out: the list names no group for them.", name=str(line)))
    for name, own in members.items():
        pairs |= namesakes.pair_up(own, [s for s in everyone if s.group.name == name], *namesakes.LIKENESSES)
    matched = set(pairs.values())
    unmatched = [student for student in everyone if student not in matched]
    arriving = {n: people[n] for n in groups if n not in pairs or not pairs[n].active}
    origins = namesakes.pair_up(arriving, [student for student in unmatched if student.active], namesakes.certain)

    plans = []
    for name, own in members.items():
        others = [s for s in unmatched if s.group.name == name and s not in origins.values()]
        plans.append(GroupPlan(groups[min(own)], absent=[student for student in others if student.active]))
        for number, line in own.items():
            if number not in pairs and any(namesakes.same_name(line, other) for other in others):
                message = _("{name} is left out: there are namesakes, and no record book tells which.", name=str(line))
                left_out.append(message)
            else:
                plans[-1].steps.append(Step(number, line, pairs.get(number), origins.get(number)))
    return Plan(plans, left_out)


@transaction.atomic
def carry_out(
    course: Course, lines: Sequence[roster.Student], default_group: str, choices: Choices, teacher: User
) -> tuple[list[Group], Text]:
    """Plans again under a lock, so a form sent twice adds nobody twice. Returns the groups and a summary."""
    Course.objects.select_for_update().get(pk=course.pk)
    groups, added, changed = [], 0, 0
    for part in plan(course, lines, default_group).groups:
        steps = [step for step in part.steps if step.number not in choices.skipped]
        students = [_updated(step, choices) for step in steps if step.action is not Action.KEEP]
        leaving = [student.pk for student in part.absent if student.pk in choices.leaving]
        new = sum(student.pk is None for student in students)
        added, changed = added + new, changed + len(students) - new + len(leaving)
        Student.objects.filter(pk__in=[*leaving, *(s.origin.pk for s in steps if s.origin)]).update(active=False)
        if steps:
            part.group.save()
            enrol(part.group, students)
            groups.append(part.group)
    summary = _("The list was imported. Added: {added}. Changed: {changed}.", added=added, changed=changed)
    if added or changed:
        Change.log(teacher, course, summary)
    return groups, summary


def _updated(step: Step, choices: Choices) -> Student:
    known = step.listed or step.origin
    if known is None or (step.doubtful and step.number in choices.different):
        return step.line
    changes = step.changes
    student = step.listed or Student(user=known.user)
    for name in (*namesakes.NAMES, *namesakes.IDENTIFIERS):
        setattr(student, name, changes[name][1] if name in changes else getattr(known, name))
    student.active = True
    return student


def _groups(course: Course, lines: Sequence[roster.Student], default: str) -> dict[int, Group]:
    """By the line's number. “ПГС 21” is the group “ПГС-21”."""
    saved = list(course.groups.all())
    exact = {group.name: group for group in saved}
    known = {roster.group_spelling(group.name): group for group in saved}
    named = [_one_of(line.group, known) for line in lines]
    several = len({roster.group_spelling(name) for name in named if name}) > 1
    if not default and len(saved) == 1 and not any(named):
        default = saved[0].name
    names = [name if name and (several or roster.group_spelling(name) in known) else default or name for name in named]
    return {
        number: exact.get(name) or known.setdefault(roster.group_spelling(name), Group(course=course, name=name))
        for number, name in enumerate(names)
        if name
    }


def _one_of(names: str, known: Collection[str]) -> str:
    """Moodle lists all of a person's groups in one cell."""
    parts = [part.strip() for part in names.split(",")]
    return next((name for name in (names, *parts) if roster.group_spelling(name) in known), parts[0])
