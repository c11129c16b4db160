"""What a topographic plan is checked for."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import groupby, pairwise

import shapely

from computations.plane import Point
from translations import Words, _
from variants.drafts import teacher
from variants.drafts.lookup import Describe
from variants.drafts.targets import Draft, Number, Relief, Run, Side, Spot
from variants.drawing import landscape
from variants.drawing.sites import BUILDINGS, ROADS, Feature, Kind, Site, SitePoint
from variants.sheet import Sheet

_LINES = {
    Kind.BANK: _("River bank"),
    Kind.ROAD: _("Road"),
    Kind.FIELD_ROAD: _("Field road"),
    Kind.FENCE: _("Fence"),
    Kind.HOLDING: _("Boundary of the holding"),
}
_Own = Callable[[SitePoint], SitePoint]


def survey_plan(
    title: Words,
    reference: Sheet,
    site: Callable[[Sheet], Site],
    surveyed: Callable[[Sheet], Site],
    sides: Sequence[str],
) -> Describe:
    """`surveyed` gives the points alone, and `sides` are the columns with the lengths of the traverses.

    The situation and the slope lines are those of the field sketch, whatever a student computes.
    """
    sketched = cache(lambda: site(reference))

    def describe(sheet: Sheet) -> Draft:
        whole, bare = sketched(), surveyed(sheet)

        def own(point: SitePoint) -> SitePoint:
            return (bare.stations if point.station else bare.pickets)[point.name]

        wells = [replace(sight, station=own(sight.station), zero=own(sight.zero)).at for sight in whole.sights]
        return Draft(
            title=title,
            scale=whole.scale,
            paper="A1",
            grid=True,
            spots=[
                *(Spot("station" if point.station else "picket", point.name, point.at) for point in bare.points),
                *(Spot("object", _("Well"), at, named=False) for at in wells),
            ],
            sides=list(_sides(sheet, sides, bare.stations)),
            runs=list(_situation(whole, own)),
            numbers=[_height(point, own(point)) for point in whole.points if point.height is not None],
            relief=_relief(whole, own) if whole.slopes else None,
            left=[teacher.SIGNS],
        )

    return describe


def _sides(sheet: Sheet, columns: Sequence[str], stations: Mapping[str, SitePoint]) -> Iterator[Side]:
    for key, cell in sheet.cells.items():
        if key.rpartition(".")[0] in columns and cell.row:
            start, end = cell.row.split("-")
            yield Side(sheet.row_words(cell.row), (stations[start].at, stations[end].at), cell.number)


def _height(point: SitePoint, own: SitePoint) -> Number:
    step = 0.01 if point.station or "water level" in point.remarks else 0.1
    name = _("st. {name}", name=point.name) if point.station else point.name
    return Number("height", name, own.height or 0, [own.at], step=step, slack=0.01)


def _situation(site: Site, own: _Own) -> Iterator[Run]:
    for feature in site.all(*_LINES):
        stretches = _stretches(site, feature)
        if stretches:
            ends = {"first": stretches[0][0].name, "last": stretches[-1][-1].name}
            is_ring = feature.kind is Kind.HOLDING
            name = _LINES[feature.kind] if is_ring else _("{line} {first}–{last}", line=_LINES[feature.kind], **ends)
            pieces = [[own(point).at for point in stretch] for stretch in stretches]
            yield Run("situation", name, pieces, curved=not is_ring, width=feature.width)
    for frontage in site.frontages:
        yield Run(
            "situation", _("Building"), [replace(frontage, start=own(frontage.start), end=own(frontage.end)).outline]
        )


def _stretches(site: Site, feature: Feature) -> list[list[SitePoint]]:
    """Its surveyed points, less those at a bridge or a junction, where everyone breaks the line in their own way."""
    if feature.kind is Kind.HOLDING:
        corners = [point for at in feature.points for point in site.stations.values() if point.at == tuple(at)]
        return [corners] if len(corners) == len(feature.points) else []
    others = [each for each in site.all(Kind.BRIDGE, *(ROADS if feature.width else ())) if each is not feature]
    busy = landscape.cover(others).buffer(2)
    groups = groupby(feature.through, key=lambda point: bool(shapely.intersects_xy(busy, *point.at)))
    return [stretch for is_busy, points in groups if not is_busy and len(stretch := list(points)) > 1]


def _relief(site: Site, own: _Own) -> Relief:
    slopes = [(own(slope.upper), own(slope.lower)) for slope in site.slopes]
    routes: list[Sequence[Point]] = [[own(site.stations[name]).at for name in route] for route in site.routes]
    edges = [landscape.cover([road]).boundary for road in site.all(*ROADS)]
    return Relief(
        site.interval,
        {point.at: point.height or 0 for ends in slopes for point in ends},
        [(upper.at, lower.at) for upper, lower in slopes],
        barred=[
            list(part.exterior.coords)
            for each in site.all(Kind.WATER, Kind.BRIDGE, *ROADS, *BUILDINGS)
            for part in shapely.get_parts(landscape.cover([each]))
        ],
        other_lines=[
            *(pair for route in routes for pair in pairwise(route)),
            *(each.points for each in site.features if len(each.points) > 1),
            *(line for edge in edges for line in landscape.lines_of(edge)),
        ],
    )
