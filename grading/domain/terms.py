"""Changing the terms of an issued assignment, for its group or for one student."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import datetime
from functools import reduce

from django.db import transaction
from django.db.models import Field
from django.utils import translation

from grading.domain import keys, results
from grading.domain.stock import sample
from grading.models import Change, Coursework, IssuedAssignment, Report, User
from translations import Text, UserError, Words, _, in_context
from variants.problems import Problem
from variants.sheet import Cell
from variants.sheet.quantities import Kind

EXTRAS_FIXED = _("Work has been handed in, so the extra tables cannot be switched on or off.")
KINDS = {
    Kind.ANGLE: in_context("tolerance", "Angles"),
    Kind.LENGTH: in_context("tolerance", "Lengths and coordinates"),
    Kind.HEIGHT: in_context("tolerance", "Heights"),
    Kind.AREA: in_context("tolerance", "Areas"),
    Kind.VOLUME: in_context("tolerance", "Volumes"),
    Kind.OTHER: in_context("tolerance", "Other values"),
}


def computed_cells(issued: IssuedAssignment) -> Sequence[Cell]:
    """Of a variant that stands for all of the group's."""
    return issued.as_set(_standing_for_all(issued)).sheet.computed


def offered_cells(issued: IssuedAssignment) -> Sequence[Cell]:
    """With those of the extra tables, while they can still be switched on."""
    if issued.assignment.extras is None or issued.extras_are_fixed:
        return computed_cells(issued)
    return _standing_for_all(issued).with_extras.sheet.computed


def _standing_for_all(issued: IssuedAssignment) -> Problem:
    kept = issued.variant_set
    return kept.problem(kept.numbers[0]) if kept else sample(issued.slug)


def table_titles(cells: Iterable[Cell]) -> dict[str, Words]:
    """By key. Tables that share one are chosen together."""
    titles = defaultdict(list)
    for table in dict.fromkeys(cell.table for cell in cells):
        titles[table.key].append(table.title)
    return {key: _listed(same) for key, same in titles.items()}


def moves(issued: IssuedAssignment) -> list[tuple[Coursework, results.Result]]:
    """Whose score or status the unsaved terms of `issued` would move at once, on the reports as they are."""
    reports = Report.objects.filter(submission__coursework__issued=issued, current=True)
    by_work = defaultdict(list)
    for report in reports.select_related("submission").defer("marks", "reader_notes"):
        by_work[report.submission.coursework_id].append(report)
    works = issued.coursework.select_related("student").order_by("student__place", "pk")
    works = works.prefetch_related("drawing_marks") if issued.drawings else works
    found = ((work, results.result(work, by_work[work.pk])) for work in works)
    return [(work, new) for work, new in found if (new.status, new.score) != (work.status, work.score)]


@transaction.atomic
def change(issued: IssuedAssignment, teacher: User) -> None:
    """Saves and logs what differs in `issued`. Reports stay as they were judged until a regrading is confirmed."""
    stored = IssuedAssignment.objects.select_for_update().get(pk=issued.pk)
    if issued.extras != stored.extras:
        # An upload takes the same lock, so none can arrive between the look and the change.
        list(stored.coursework.select_for_update().order_by("pk").values_list("pk"))
        if stored.extras_are_fixed:
            raise UserError(EXTRAS_FIXED)
    issued.pin_results()
    changed = [
        field for field in issued._meta.fields if field.value_from_object(issued) != field.value_from_object(stored)
    ]
    for field in (field for field in changed if field.editable):
        term, old, new = _in_any_language(field.verbose_name), _shown(stored, field), _shown(issued, field)
        if old != new:  # the admin's form drops the fraction of a second
            Change.log(teacher, issued, _("{term}: “{old}” was changed to “{new}”.", term=term, old=old, new=new))
    if changed:
        _note_reopening(keys.reopened_by_terms(issued), teacher)
        keys.remember(stored.coursework.all())
        issued.pass_rule_inherited = stored.pass_rule_inherited and not issued.needs_results
        issued.save(update_fields=["pass_rule_inherited", *(field.name for field in changed)])
        results.settle_all(issued)


@transaction.atomic
def allow(work: Coursework, teacher: User, *, extended_to: datetime | None, extra_attempts: int) -> None:
    """One student's extension and extra attempts. An extension also lifts the penalty on what came within it."""
    stored = Coursework.objects.select_for_update().get(pk=work.pk)
    if extended_to and extended_to != stored.extended_to:
        moment = work.issued.local_time(extended_to)
        Change.log(teacher, work, _("The deadline was extended to {moment}.", moment=moment))
    if stored.extended_to and not extended_to:
        Change.log(teacher, work, _("The extension was taken back."))
    if extra_attempts != stored.extra_attempts:
        Change.log(teacher, work, _("Extra attempts: {number}.", number=extra_attempts))
    _note_reopening(keys.reopened_by_allowance(work, extended_to=extended_to, extra_attempts=extra_attempts), teacher)
    keys.remember(Coursework.objects.filter(pk=work.pk))
    work.extended_to, work.extra_attempts = extended_to, extra_attempts
    work.save(update_fields=["extended_to", "extra_attempts"])
    results.settle(work.pk)


def _note_reopening(works: Iterable[Coursework], teacher: User) -> None:
    for work in works:
        Change.log(teacher, work, keys.REOPENED)


def _shown(issued: IssuedAssignment, field: Field) -> Words:
    value = field.value_from_object(issued)
    if isinstance(value, datetime):
        return issued.local_time(value)
    if field.name == "extras":
        return in_context("extras", "on") if value else in_context("extras", "off")
    if choices := dict(field.flatchoices):
        return _in_any_language(choices[value])
    if value in (None, "", [], {}) or (field.name == "tables" and issued.asked != issued.Asked.TABLES):
        return "—"
    if field.name == "tolerances":
        return _listed(
            _("{kind}: {units}", kind=KINDS[Kind(kind)], units=results.in_words(units)) for kind, units in value.items()
        )
    if field.name == "tables":
        titles = table_titles(offered_cells(issued))
        return _listed(titles.get(str(key), str(key)) for key in value)
    if field.name == "drawings":
        return _listed(brief.title for brief in issued.required_drawings)
    return results.in_words(value) if isinstance(value, float) else str(value)


def _listed(parts: Iterable[Words]) -> Words:
    return reduce(lambda before, part: _("{before}; {after}", before=before, after=part), parts)


def _in_any_language(label: object) -> Words:
    """Django's lazy label as a Text, which the log translates for each reader."""
    with translation.override("en"):
        return Text(str(label))
