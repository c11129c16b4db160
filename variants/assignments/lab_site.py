"""The site that both engineering labs on grading use: its grid, and its ground as published or drawn."""

from collections.abc import Iterable
from random import Random

from computations.earthworks import Grid, grid_of
from variants.fieldwork import journal

SIDE = 20
_ROWS = "abcd"  # south to north; the columns run west to east
# Two patterns of relief in cm, chosen so that weighting by nodes and by area balance the site alike.
_U = ((12, 1, -9, -12, -1), (3, -5, -4, 3, -1), (-15, 2, 4, 4, -2), (-20, -7, 9, 16, 13))
_V = ((-1, -3, -6, -12, -5), (7, -1, -1, -4, -5), (3, 0, -5, 2, -4), (-6, 2, 0, 8, 3))


def grid(nodes: Iterable[str]) -> Grid:
    return grid_of({node: (_ROWS.index(node[0]), int(node[1]) - 1) for node in nodes})


def published_ground(number: int) -> list[dict[str, str]]:
    """For each node, the readings off the plan and the height that they give."""
    return [row for row in journal(__package__, "lab_site.csv") if int(row["variant"]) == number]


def simulated_ground(random: Random) -> dict[str, int]:
    """Heights in centimetres."""
    top_nodes, level = random.randint(3, 5), random.randint(18700, 19100)
    north, east = random.randint(-30, 30), random.randint(-36, 36)
    u, v = random.uniform(4, 7), random.uniform(-2, 2)
    return {
        f"{row}{j + 1}": round(random.gauss(level + north * i + east * j + u * _U[i][j] + v * _V[i][j], 2))
        for i, row in enumerate(_ROWS)
        for j in range(top_nodes if row == "d" else 5)
    }
