"""What a plan on a grid of squares is checked for."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import groupby

from translations import Words, _
from variants.drafts import teacher
from variants.drafts.targets import Draft, Number, Relief, Run, Spot, written
from variants.drawing.squares import Site
from variants.drawing.zero_line import figures, zero_segments, zero_shares

CHART = _("Earthworks chart")
HEIGHT_PLAN = _("Height plan of the site")


def node_plan(site: Site, title: Words, asked: Mapping[str, str], others: Mapping[str, str] | None = None) -> Draft:
    """`asked` has the columns that are written at the nodes, by the kind of their checks. `others` may be written."""
    sheet, nodes = site.sheet, site.grid.nodes
    numbers = [
        written(kind, sheet.row_words(node), sheet[f"{column}.{node}"], site.at(node), optional=kind not in asked)
        for kind, column in {**asked, **(others or {})}.items()
        for node in nodes
    ]
    return Draft(
        title=title,
        scale=site.side * 1000 / site.on_paper,
        free="" if site.scale else "both",
        spots=[Spot("node", sheet.row_words(node), site.at(node), named=False) for node in nodes],
        runs=[Run("line", _("Sides of the squares"), [(site.at(a), site.at(b)) for a, b in site.grid.sides])],
        numbers=numbers,
    )


def with_contours(draft: Draft, site: Site, column: str, interval: float) -> Draft:
    heights = {site.at(node): height for node, height in site.numbers(column).items()}
    slopes = [(site.at(start), site.at(end)) for start, end in site.grid.sides]
    lines = [piece for run in draft.runs for piece in run.pieces]
    return replace(draft, relief=Relief(interval, heights, slopes, other_lines=lines))


def with_zero_line(draft: Draft, site: Site) -> Draft:
    """How the line runs through a saddle is a matter of choice, so there only its points are checked."""
    marks = site.numbers("earth.working")
    shares = zero_shares(site, marks)
    # A distance that was computed wrongly is plotted as computed.
    entered = {side: site.sheet["earth.zero.{}-{}".format(*side)].number / site.side for side in shares}
    shares |= {side: share for side, share in entered.items() if abs(share - shares[side]) > 0.01 and 0 < share < 1}
    zeros = [
        Spot("zero", site.sheet.row_words("-".join(side)), site.along(side, share), named=False)
        for side, share in shares.items()
    ]
    squares = [list(parts) for _square, parts in groupby(figures(site, marks, shares, True), lambda f: f.square)]
    pieces = [segments[0] for parts in squares if len(parts) == 2 and len(segments := zero_segments(parts)) == 1]
    line = [Run("zero line", _("Line of zero work"), pieces, curved=True)] if pieces else []
    return replace(draft, spots=[*draft.spots, *zeros], runs=[*draft.runs, *line])


def cartogram(site: Site, others: Mapping[str, str]) -> Draft:
    chart = with_zero_line(node_plan(site, CHART, {"working mark": "earth.working"}, others), site)
    return replace(chart, numbers=[*chart.numbers, *_volumes(site)], left=[teacher.SHADING])


def _volumes(site: Site) -> Iterator[Number]:
    """One that rounds to nothing need not be written."""
    for square, nodes in site.grid.squares.items():
        for kind in ("fill", "cut"):
            cell, name = site.sheet[f"earth.{kind}.{square}"], site.sheet.row_words(square)
            volume = written(kind, name, cell, *map(site.at, nodes), step=1, reach=10, also=[-cell.number])
            if cell.number:
                yield replace(volume, optional=abs(cell.number) < 0.5)
