"""Results reached again by mathematics that the definitions do not use."""

import math

import numpy as np
import pytest

from tests.samples import published, sample


def sheets(slug):
    return [problem.sheet for problem in sample(slug, 2)]


def column(sheet, prefix):
    return {key.removeprefix(prefix): value for key, value in sheet.values.items() if key.startswith(prefix)}


def point(sheet, table, row):
    return complex(sheet.values[f"{table}.x.{row}"], sheet.values[f"{table}.y.{row}"])


def laid_off(station, zero, angle, distance):
    """With x real and y imaginary, a clockwise angle on the ground is a positive argument."""
    return station + (zero - station) / abs(zero - station) * distance * np.exp(1j * math.radians(angle))


def integrated(sheet):
    """Fill and cut under the bilinear surface of the working marks, by the midpoint rule."""
    marks = column(sheet, "earth.working.")
    u, v = np.meshgrid(*[(np.arange(100) + 0.5) / 100] * 2)
    fill = cut = 0
    for row, place in column(sheet, "earth.fill."):
        (a, b), (c, d) = ([marks[chr(ord(row) + i) + str(int(place) + j)] for j in (0, 1)] for i in (0, 1))
        surface = a * (1 - u) * (1 - v) + b * u * (1 - v) + c * (1 - u) * v + d * u * v
        fill, cut = fill + 400 * surface.clip(min=0).mean(), cut - 400 * surface.clip(max=0).mean()
    return fill, cut


def volumes(sheet):
    return sheet.values["earth.fill_sum"], abs(sheet.values["earth.cut_sum"])


def test_the_published_sloping_sites_are_within_five_per_cent_of_numerical_integration():
    for number in range(1, 31):
        sheet = published("sloped-grading", number).sheet
        assert volumes(sheet) == pytest.approx(integrated(sheet), rel=0.05)


@pytest.mark.parametrize("slug", ["sloped-grading", "least-squares-grading", "site-grading"])
def test_any_site_is_within_a_tenth_of_numerical_integration(slug):
    """The manuals' formulas take a twisted square for flat faces, and mean marks lose up to 9 % of a fill."""
    for sheet in sheets(slug):
        assert volumes(sheet) == pytest.approx(integrated(sheet), rel=0.1)


@pytest.mark.parametrize("slug", ["site-grading", "sloped-grading"])
def test_the_design_plane_balances_the_integrated_surface(slug):
    for sheet in sheets(slug):
        fill, cut = integrated(sheet)
        assert abs(fill - cut) < 0.0075 * 400 * len(column(sheet, "earth.fill."))  # marks are in centimetres


def test_the_design_plane_is_the_least_squares_one():
    for sheet in sheets("least-squares-grading"):
        x, y, h = (list(column(sheet, f"fit.{key}.").values()) for key in "xyh")
        z0, north, east = np.linalg.lstsq(np.column_stack([np.ones(len(x)), x, y]), h)[0]
        assert sheet.values["plane.z0"] == pytest.approx(z0, abs=0.006)
        assert (sheet.values["plane.ix"], sheet.values["plane.iy"]) == pytest.approx((north, east), abs=0.00006)


def test_the_network_is_the_weighted_least_squares_one():
    for sheet in sheets("levelling-network"):
        known, junctions = column(sheet, "benchmark.height."), ["j1", "j2", "j3"]
        matrix, right = [], []
        for line, h in column(sheet, "lines.h_mean.").items():
            (start, end), root = line.split("-"), sheet.values[f"lines.length.{line}"] ** -0.5
            matrix.append([root * ((end == j) - (start == j)) for j in junctions])
            right.append(root * (h / 1000 + known.get(start, 0)))
        heights, [squares], *_rest = np.linalg.lstsq(matrix, right)
        assert list(column(sheet, "network.height.").values()) == pytest.approx(heights, abs=0.0006)
        assert sheet.values["network.unit_error"] == pytest.approx(1000 * math.sqrt(squares / 3), abs=0.1)


def test_the_rails_move_to_the_least_squares_pair_of_lines():
    for sheet in sheets("crane-rails"):
        left, right = (np.array(list(column(sheet, f"rail.a{i}.").values())) for i in (1, 2))
        beta = np.linspace(0, 1, len(left))
        first, last, gauge = (sheet.values[f"track.{key}"] for key in ("first", "last", "gauge"))
        ends = np.column_stack([1 - beta, beta])
        fitted = np.linalg.lstsq(np.vstack([ends, ends]), [*left, *(right + ends @ [first, last] - gauge)])[0]
        assert list(column(sheet, "rail.v1.").values()) == pytest.approx(ends @ fitted - left, abs=0.15)


def test_polar_pairs_laid_off_again_return_the_corners_of_a_rectangle():
    for sheet in sheets("building-setout"):
        for line, angle in column(sheet, "polar.angle.").items():
            station, corner = line.split("-")
            zero = point(sheet, "control", {"7": "1", "2": "3", "1": "7"}[station])
            staked = laid_off(point(sheet, "control", station), zero, angle, sheet.values[f"inverse.distance.{line}"])
            assert abs(staked - point(sheet, "design", corner)) < 0.01
        a1, a2, b1, b2 = (point(sheet, "design", corner) for corner in ("a1", "a2", "b1", "b2"))
        assert abs(b2 - a1) == pytest.approx(abs(b1 - a2), abs=0.02)


def test_all_three_methods_stake_out_the_block():
    for sheet in sheets("block-layout"):
        p95, p96, p97 = (point(sheet, "control", name) for name in ("95", "96", "97"))
        station = complex(sheet.values["station.x"], sheet.values["station.y"])
        staked = {c: p95 + (p96 - p95) / abs(p96 - p95) * point(sheet, "rect", c) for c in "1234"}
        for table, origin, zero, sense in (("polar", p96, p97, -1), ("reduction", station, p96, 1)):
            for line, angle in column(sheet, f"{table}.beta.").items():
                distance = sheet.values[f"{table}.distance.{line}"]
                staked[f"{line.partition('-')[2]} "] = laid_off(origin, zero, sense * angle, distance)
        assert max(abs(place - point(sheet, "corner", name.strip())) for name, place in staked.items()) < 0.02
        seen = np.degrees(np.angle([(p95 - station) / (p96 - station), (p96 - station) / (p97 - station)]))
        assert seen == pytest.approx([sheet.values["station.beta1"], sheet.values["station.beta2"]], abs=60 / 3600)


def test_both_rays_reach_each_pier():
    for sheet in sheets("bridge-piers"):
        ends = {name: point(sheet, "control", name) for name in ("vednoe", "mary")}
        for ray, angle in column(sheet, "ray.beta.").items():
            station, pier = ray.split("-")
            other, sense = ("mary", -1) if station == "vednoe" else ("vednoe", 1)
            staked = laid_off(ends[station], ends[other], sense * angle, sheet.values[f"ray.distance.{ray}"])
            assert abs(staked - point(sheet, "pier", pier)) < 0.002


def test_offsets_put_the_pickets_on_the_circle():
    for sheet in sheets("route-levelling"):
        radius = sheet.values["curve.radius.1"]
        for picket in ("pk2", "pk3"):
            assert abs(point(sheet, "offsets", picket) - 1j * radius) == pytest.approx(radius, abs=0.01)
