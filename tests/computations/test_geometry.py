import pytest

from computations import angles, plane
from computations.angles import dms
from computations.earthworks import grid_of, square_volumes


def test_seconds_carry_at_sixty():
    assert angles.split(dms(29, 59, 59.6)) == (30, 0, 0)


def test_every_whole_minute_unpacks_exactly():
    for minutes in range(21_600):
        degrees, rest = divmod(minutes, 60)
        assert angles.split(angles.unpacked(float(f"{degrees}.{rest:02}"))) == (degrees, rest, 0)


def test_the_inverse_problem_of_a_printed_base_line():
    azimuth = plane.azimuth_between((569.576, 917.879), (445.100, 818.500))
    assert angles.split(azimuth) == (218, 36, 11)
    assert (plane.quadrant(azimuth), angles.split(plane.bearing(azimuth))) == ("SW", (38, 36, 11))


@pytest.mark.parametrize("azimuth", [0, 11.5, 90, 118.2, 180, 258.2, 270, 336.9])
def test_a_bearing_and_its_quadrant_give_the_azimuth_back(azimuth):
    assert plane.azimuth_of_bearing(plane.quadrant(azimuth), plane.bearing(azimuth)) == pytest.approx(azimuth)


def test_a_clockwise_polygon_has_a_positive_area():
    assert plane.polygon_area([(0, 0), (30, 0), (30, 40)]) == 600


@pytest.mark.parametrize(
    ("marks", "volumes"),
    [
        ((0.1, 0.2, 0.3, 0.4), (100, 0)),
        ((0.5, -0.5, -0.5, 0.5), (50, -50)),  # two wedges
        ((0.2, -0.4, 0.2, -0.4), (22.2, -23.7)),
        ((-0.3, 0.3, -0.3, -0.3), (5, -65)),  # a pyramid on legs of 10 m
    ],
)
def test_the_volumes_of_a_square(marks, volumes):
    assert square_volumes(marks, 20) == pytest.approx(volumes, abs=0.05)


def test_the_inner_corner_of_an_l_shaped_grid_belongs_to_three_squares():
    grid = grid_of({f"{i}{j}": (i, j) for i in range(3) for j in range(3) if (i, j) != (2, 2)})
    assert (list(grid.squares), grid.shared_by(3), len(grid.sides)) == (["00", "01", "10"], ["11"], 10)
