"""Python functions as constraints and as a metric, and the answers to Java's questions."""

import math
import pickle
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._packing import FLOAT, Floats, Integers, floats


class Candidate:
    """An operation that fits the atoms, as a constraint sees it.

    ``matrix`` acts on ``positions`` relative to ``origin``, and moves each atom onto the place of
    the one that ``permutation`` gives. The atoms are those searched: all, or those within a cutoff.
    ``radius`` is the structure's, or 1 if that is more.
    """

    matrix: Floats
    origin: Floats
    tolerance: float
    permutation: Integers
    positions: Floats
    radius: float

    def __init__(self, fields: dict[str, Any]) -> None:
        vars(self).update(fields)
        self._compared: list[float] = []

    def keeps(self, direction: ArrayLike) -> bool:
        """Tells whether the matrix leaves a polar direction, such as a field, as it is."""
        vector = _unit(floats("direction", direction, (3,)))
        return self.same_direction(self.matrix @ vector, vector)

    def same_direction(self, a: ArrayLike, b: ArrayLike) -> bool:
        """Tells whether two directions differ by at most about tolerance / radius, in radians.

        A zero vector matches only another zero.
        """
        first, second = _unit(floats("a", a, (3,))), _unit(floats("b", b, (3,)))
        if np.isfinite(first + second).all():
            self._compared += first.tolist() + second.tolist()
        if first.any() != second.any():
            return False
        return bool(np.linalg.norm(first - second) * self.radius <= self.tolerance)


def _unit(vector: Floats) -> Floats:
    # The squares of the entries as given could overflow.
    scaled: Floats = vector / (np.abs(vector).max() or 1)
    return scaled / (float(np.linalg.norm(scaled)) or 1)


class Functions:
    """The functions of one call.

    ``reach`` bounds the longest gap: a length, or a function of the distance and the atom count.
    """

    def __init__(self, metric: Any, reach: Any) -> None:
        self.constraints: list[Callable[[Candidate], object]] = []
        self.metric = metric if callable(metric) else None
        self._reach = math.inf if reach is None else reach
        if reach is not None and self.metric is None:
            raise TypeError("reach goes with a metric that is a function")
        if not callable(self._reach) and not _number("reach", self._reach) > 0:
            raise ValueError(f"reach: expected a positive length, found {reach!r}")

    def answer(self, question: bytes) -> bytes:
        fields = pickle.loads(question)
        topic = fields["_topic"]
        if topic == "constraint":
            numbers = self._verdict(question)
        elif topic == "metric" and self.metric is not None:
            numbers = [_number("metric", self.metric(fields["gaps"]))]
        elif callable(self._reach):
            numbers = [_number("reach", self._reach(fields["distance"], fields["atoms"]))]
        else:
            # A trial matrix is not fitted yet, and its error is part of the distance asked about.
            numbers = [self._reach + fields["distance"]]
        return np.array(numbers, FLOAT).tobytes()

    def _verdict(self, question: bytes) -> list[float]:
        """Returns 1 or 0, and then the directions that the constraints compared."""
        compared: list[float] = []
        for function in self.constraints:
            # Each gets arrays of its own, which it may change.
            candidate = Candidate(pickle.loads(question))
            verdict = function(candidate)
            if verdict is None:
                raise TypeError("the constraint returned None, not True or False")
            compared += candidate._compared
            if not verdict:
                return [0, *compared]
        return [1, *compared]


def _number(name: str, value: Any) -> float:
    if np.ndim(value) != 0 or np.asarray(value).dtype.kind not in "iuf":
        raise TypeError(f"{name}: expected one number, found {type(value).__name__}")
    return float(value)
