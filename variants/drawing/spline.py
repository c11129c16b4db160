"""The thin-plate spline: the least bent surface through scattered values (Duchon, 1977)."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from computations.plane import Point

_CHUNK = 64  # places at a time, to keep their distances to the knots in the cache


def through(knots: Sequence[Point], values: ArrayLike) -> Callable[[ArrayLike], np.ndarray]:
    """A function of rows of (x, y). A value may be a row too."""
    centre, size = np.mean(knots, axis=0), np.ptp(knots, axis=0).max() or 1
    own = (np.array(knots) - centre) / size
    xs, ys = own.T.copy()

    def terms(places: np.ndarray) -> np.ndarray:
        squares = (places[:, :1] - xs) ** 2 + (places[:, 1:] - ys) ** 2 + 1e-30
        return np.hstack([squares * np.log(squares), np.ones((len(places), 1)), places])

    rows, wanted = terms(own), np.asarray(values, float)
    system = np.vstack([rows, np.hstack([rows[:, -3:].T, np.zeros((3, 3))])])
    system += 1e-10 * np.eye(len(system))  # two knots at one place get their mean
    weights = np.linalg.solve(system, np.concatenate([wanted, np.zeros((3, *wanted.shape[1:]))]))

    def at(places: ArrayLike) -> np.ndarray:
        scaled = (np.asarray(places, float) - centre) / size
        return np.concatenate([terms(scaled[i : i + _CHUNK]) @ weights for i in range(0, len(scaled), _CHUNK)])

    return at
