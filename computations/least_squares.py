"""Normal equations, given as the upper triangle of their symmetric matrix, row by row."""

import math
from collections.abc import Sequence

import numpy as np


def solve(triangle: Sequence[float], right: Sequence[float]) -> list[float]:
    return np.linalg.solve(_matrix(triangle), right).tolist()


def cofactors(triangle: Sequence[float]) -> list[float]:
    """The diagonal of the inverse matrix."""
    return np.linalg.inv(_matrix(triangle)).diagonal().tolist()


def _matrix(triangle: Sequence[float]) -> np.ndarray:
    size = math.isqrt(2 * len(triangle))
    values = iter(triangle)
    rows = [[0.0] * size for _row in range(size)]
    for i in range(size):
        for j in range(i, size):
            rows[i][j] = rows[j][i] = next(values)
    return np.array(rows)
