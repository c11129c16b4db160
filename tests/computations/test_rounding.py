from decimal import ROUND_HALF_UP, Decimal
from random import Random

import pytest

from computations.rounding import ceil_to, floor_to, round_to, spread


def test_decimal_ties_go_away_from_zero():
    for thousandths in range(-20_005, 20_006, 10):
        tie = Decimal(thousandths) / 1000
        assert round_to(float(tie), 0.01) == float(tie.quantize(Decimal("0.01"), ROUND_HALF_UP))


def test_a_tie_reached_by_arithmetic_is_still_a_tie():
    assert round_to((1.16 + 1.17) / 2, 0.01) == 1.17


def test_an_exact_multiple_is_its_own_floor_and_ceiling():
    assert (floor_to(188.6, 0.2), ceil_to(0.3, 0.1), floor_to(-0.01, 10)) == (188.6, 0.3, -10)


@pytest.mark.parametrize(
    ("total", "weights", "step", "shares"),
    [
        (-0.14, [68.74, 190.36, 104.18, 110.05], 0.01, [-0.02, -0.06, -0.03, -0.03]),
        (11, [1, 1, 1, 1], 1, [3, 3, 3, 2]),
        (0, [1, 2], 1, [0, 0]),
    ],
)
def test_leftovers_go_to_the_largest_remainders_and_the_earliest_rows(total, weights, step, shares):
    assert spread(total, weights, step) == shares


def test_a_spread_adds_up_and_stays_within_a_unit_of_each_share():
    random = Random(1)
    for _case in range(200):
        total, weights = random.randint(-99, 99), [random.uniform(1, 300) for _row in range(random.randint(1, 30))]
        shares = spread(total, weights, 1)
        assert sum(shares) == total
        assert shares == pytest.approx([total * weight / sum(weights) for weight in weights], abs=1)
