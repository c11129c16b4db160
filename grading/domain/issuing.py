"""Giving each student of a group a variant."""

from collections.abc import Mapping
from typing import Literal

from django.db import transaction
from django.db.models import Q

from grading import background
from grading.domain import drawing_queue, keys
from grading.domain.retakes import Past
from grading.domain.stock import stock_of
from grading.models import Change, Coursework, Group, IssuedAssignment, Student, Submission, User
from translations import UserError, _
from variants.models import Variant
from variants.problems import Problem

# What a student gets in place of the variant that the rule gives: a number of the stock, or a simulated one.
Pick = int | Literal["simulated"]
SIMULATED: Literal["simulated"] = "simulated"


@transaction.atomic
def issue(issued: IssuedAssignment, teacher: User, dealt: Mapping[int, Variant] | None = None) -> IssuedAssignment:
    """Saves a new issued assignment and hands it out. `dealt` holds unsaved variants by the student's id."""
    issued.created_by = teacher
    issued.save()
    Change.log(teacher, issued, _("“{title}” was issued to {group}.", title=issued.title, group=issued.group.name))
    hand_out(issued, dealt)
    return issued


@transaction.atomic
def hand_out(issued: IssuedAssignment, dealt: Mapping[int, Variant] | None = None) -> None:
    """Safe to repeat. A variant that has been given is never changed here."""
    Group.objects.select_for_update().get(pk=issued.group_id)
    students = issued.group.students.filter(active=True)
    waiting = list(issued.coursework.filter(variant=None, student__in=students).select_related("student"))
    new = [Coursework(issued=issued, student=student) for student in students.exclude(coursework__issued=issued)]
    for work in waiting + new:
        work.variant, work.no_variant_reason = (dealt or {}).get(work.student_id), None
    _deal(issued, waiting + new)
    variants = Variant.objects.bulk_create(work.variant for work in waiting + new if work.variant)
    Coursework.objects.bulk_create(new)
    Coursework.objects.bulk_update(waiting, ["variant", "no_variant_reason"], batch_size=100)
    background.send(background.SOLVE_VARIANT, *(variant.pk for variant in variants))


@transaction.atomic
def give_variant(work: Coursework, pick: Pick, teacher: User) -> None:
    """Attempts at the former variant keep their reports, their scores and the cells accepted in them."""
    former = Coursework.objects.select_for_update().get(pk=work.pk).variant_id
    stock, user_id = stock_of(work.issued), work.student.user_id
    variant = _variant(work.issued, stock.problem(int(pick), work.student) if stock and pick != SIMULATED else None)
    if variant.fingerprint in keys.shown(variant.slug, [user_id])[user_id]:
        raise UserError(_("This student has been shown the answers to that variant. Choose another."))
    keys.remember(Coursework.objects.filter(pk=work.pk))
    variant.save()
    work.variant, work.no_variant_reason, work.accepted = variant, None, []
    work.save(update_fields=["variant", "no_variant_reason", "accepted"])
    _discard([former] if former else [])
    drawing_queue.refresh(work)
    Change.log(teacher, work, _("Another variant was given: {variant}.", variant=variant.problem.label))
    background.send(background.SOLVE_VARIANT, variant.pk)


def may_withdraw(issued: IssuedAssignment) -> bool:
    """While there is nothing to lose: no file, and no mark given without one."""
    handed_in = Q(submissions__isnull=False) | Q(attachments__isnull=False)
    marked = Q(score_override__isnull=False) | Q(drawing_mark__isnull=False) | Q(drawing_marks__isnull=False)
    return not issued.coursework.filter(handed_in | marked).exists()


@transaction.atomic
def withdraw(issued: IssuedAssignment, teacher: User) -> None:
    # An upload takes the same lock, so none can arrive between the look and the deletion.
    variants = list(issued.coursework.select_for_update().order_by("pk").values_list("variant", flat=True))
    if not may_withdraw(issued):
        raise UserError(_("Work has been handed in or marked, so the assignment cannot be withdrawn."))
    text = _("“{title}” was withdrawn from {group}.", title=issued.title, group=issued.group.name)
    Change.log(teacher, issued.course, text)
    keys.remember(issued.coursework.all())
    issued.delete()
    _discard(variants)


def _deal(issued: IssuedAssignment, works: list[Coursework]) -> None:
    """Gives those of `works` that lack one an unsaved variant, or the reason why there is none."""
    lacking, stock = [work for work in works if work.variant is None], stock_of(issued)
    problems: dict[Student, Problem | None] = {}
    if stock and lacking:
        by_rule = {}
        for work in lacking:
            try:
                by_rule[work.student] = stock.problem(stock.number_of(work.student), work.student)
            except UserError as error:
                work.no_variant_reason = error.text.to_json()
        held = [*issued.coursework.values_list("variant__number", flat=True)]
        held += [work.variant.number for work in works if work.variant]
        problems = {**by_rule, **Past(issued, list(by_rule)).replacements(stock, by_rule, held)}
    for work in lacking:
        if work.no_variant_reason is None:
            work.variant = _variant(issued, problems.get(work.student))


def _variant(issued: IssuedAssignment, problem: Problem | None) -> Variant:
    """Unsaved, and simulated where there is no problem."""
    return Variant.of(problem) if problem else Variant.simulated(issued.assignment)


def _discard(variant_ids: list[int]) -> None:
    answered = Submission.objects.filter(variant__in=variant_ids).values("variant")
    Variant.objects.filter(pk__in=variant_ids).exclude(pk__in=answered).delete()
