"""Topographic survey of a building site."""

from translations import _
from variants.assignment import SIBADI, Assignment, Manual, Numbering, Subject
from variants.assignments.site_survey import definition, extras, published, simulated

ASSIGNMENT = Assignment(
    slug="site-survey",
    title=_("Topographic survey of a building site"),
    subject=Subject.CONSTRUCTION,
    summary=_("An open traverse between two control points, its heights, and a tacheometric journal."),
    task=[
        _(
            "Derive the starting azimuths, coordinates and heights from your number N and from the "
            "counts of letters in your surname (S) and given name (G). Hyphens, spaces and "
            "apostrophes are not letters. The azimuth of 85–84 is N° + (15 + S)′ + (30 + G)″. "
            "For point 84, x = x₀ + 10.15 N, y = y₀ + 15.25 N and H = H₀ + 1.001 N; "
            "point 83 is h₀ + 0.001 N higher."
        ),
        _(
            "Adjust the right-hand angles of the traverse 84–1–6–7–83 in equal shares (limit 1′√n). "
            "Compute the azimuths, bearings and increments, spread the misclosures by length "
            "(limit 1:2000), and find the coordinates."
        ),
        _(
            "Average the forward and back height differences (they may differ by 0.04 m in 100 m), "
            "spread the misclosure equally (limit 0.05 P / (100 √n)), and find the stations' heights."
        ),
        _(
            "Reduce the tacheometric journal: slope angles, horizontal distances (below 3° you may "
            "take d = L), height differences and heights. Points without a target height are fixed "
            "in plan only."
        ),
        _(
            "For the plan at 1:1000, find the size of the grid, the place where the next 1 m contour "
            "crosses each listed line (counted from its first, lower end), and both slope scales."
        ),
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    manual=Manual(range(100), Numbering.RECORD_BOOK, published.givens, uses_name=True, credit=SIBADI),
    example=50,
    version=2,
    extras=extras.EXTRAS,
)
