from random import Random

import pytest

from computations.angles import dms
from grading.files import Holds, Raw
from grading.files.display import as_date, as_time
from grading.values import read_value, split_bearing, split_correction
from tests.samples import every_assignment
from translations import LANGUAGES, speaking
from variants import catalogue, problems
from variants.sheet import quantities as q
from variants.sheet.notation import show, show_unit

NAMED = [value for value in vars(q).values() if isinstance(value, q.Quantity)]
ANGLES = [each for each in NAMED if each.is_angle] + [q.SECONDS.to(1 / 36000), q.MINUTES.to(1 / 120)]
NUMERIC = [each for each in NAMED if each.is_numeric] + [each.small for each in ANGLES] + [q.SECONDS.azimuth]


@pytest.mark.parametrize("language", LANGUAGES)
def test_whatever_is_printed_reads_back_the_same(language):
    random = Random(language)
    with speaking(language):
        for quantity in NUMERIC + [each.signed for each in NUMERIC]:
            for _ in range(60):
                value = quantity.round(
                    random.choice([-1, 1]) * 10 ** random.uniform(-4, 2.5 if quantity.is_angle else 7)
                )
                text = show(value, quantity)
                if quantity.notation is q.Notation.NUMBER and random.random() < 0.5:
                    text += f" {show_unit(quantity)}"
                first = read_value(text, quantity).readings[0]
                assert (first.value, first.note) == (pytest.approx(value, abs=1e-9), None), text
        for name in ("NE", "SE", "SW", "NW"):
            assert read_value(show(name, q.QUADRANT), q.QUADRANT).readings[0].value == name


@pytest.mark.parametrize(
    "form",
    [
        "{}°{}′{}″",
        "{}º {:02}’ {:02}”",
        "{} {} {}",
        "{}-{:02}-{:02}",
        "{}:{:02}:{:02}",
        "{}.{:02}.{:02}",
        "{},{:02}{:02}",
        "{} гр. {} мин. {} сек.",
    ],
)
def test_an_angle_in_any_notation_is_among_the_readings(form):
    random = Random(form)
    for _ in range(400):
        sign, parts = random.choice([-1, 1]), [random.choice([0, random.randrange(top)]) for top in (360, 60, 60)]
        minus = random.choice("-−–") if sign < 0 else ""
        for typed in (minus + form.format(*parts), [minus, *parts], as_time(sign * dms(*parts) / 24)):
            found = [reading.value for reading in read_value(typed, q.SECONDS).readings]
            assert pytest.approx(sign * dms(*parts), abs=1e-9) in found, typed


def test_arbitrary_cells_never_raise():
    random = Random(0)
    pieces = [
        *"0123456789" * 2,
        *" .,-+−:/°'\"′″=e\n%‰<²٣\x00\ud800İ",
        "ПК",
        "СВ",
        "м",
        "∞",
        "мин",
        "9" * 30,
        "1e999",
        "60",
    ]
    numbers = [0.0, -0.5, 1.0, 46143.0, 2958465.0, 1e-320, 1e308, -1e18, float("inf"), float("nan")]

    def cell():
        if random.random() < 0.2:
            return random.choice([Raw.of, as_date, as_time])(random.choice(numbers))
        return Raw(
            "".join(random.choices(pieces, k=random.randrange(7))), random.choice([Holds.TEXT] * 30 + [Holds.ERROR])
        )

    for _ in range(20_000):
        cells = [cell() for _ in range(random.choice([0, 1, 1, 1, 2, 3, 4]))]
        flags = {"correction": random.random() < 0.5, "bare_degrees": random.random() < 0.2}
        entry = read_value(cells, random.choice([*NAMED, *ANGLES, q.SECONDS.small]), **flags)
        assert not (entry.readings and entry.problem)
        for each in cells:
            split_bearing(each), split_correction(each)


@every_assignment
def test_every_cell_of_an_assignment_reads_back_as_printed(slug):
    sheet = problems.simulated(catalogue.get(slug), 0).sheet
    with speaking("uk"):
        for cell in sheet.cells.values():
            first = read_value(show(cell.value, cell.quantity), cell.quantity).readings[0]
            assert first.value == pytest.approx(cell.quantity.round(cell.value), abs=1e-9), cell.id
