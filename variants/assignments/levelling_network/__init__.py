"""Levelling by squares and a class III network."""

from translations import _
from variants.assignment import Assignment, Manual, Numbering, Subject
from variants.assignments.levelling_network import definition, extras, published, simulated

ASSIGNMENT = Assignment(
    slug="levelling-network",
    title=_("Levelling by squares and a class III network"),
    subject=Subject.LEVELLING,
    summary=_(
        "A grid levelled from a loop of four stations, and a network with three junctions adjusted by least squares."
    ),
    task=[
        _(
            "The grid has squares of 20 m, with rows a to e from north to south and columns 1 to 5 from west to "
            "east. On each common side check the cross sums: m is the reading on its first node and n on its "
            "second, 1 from the earlier station and 2 from the next (limit 10 mm)."
        ),
        _(
            "Tie c1 to the benchmark, adjust the loop in equal shares (limit 10√n mm), and find every node from the "
            "mean horizon of the station under which it is listed. Round the heights for the plan."
        ),
        _(
            "In the network, check each line and each of the four routes (limit 10√L mm). The routes between "
            "benchmarks pass through the two junctions next to them, and the loop runs J1–J2–J3."
        ),
        _(
            "Take the approximate height of each junction from its own benchmark, and the weights as 1/L. Form and "
            "solve the normal equations, then find the residuals, the adjusted heights, the error of 1 km and the "
            "errors of the heights."
        ),
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    manual=Manual(range(1, 31), Numbering.LIST, published.givens),
    version=2,
    extras=extras.EXTRAS,
)
