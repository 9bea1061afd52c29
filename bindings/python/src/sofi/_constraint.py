"""What a Python function sees of an operation that it may veto."""

import pickle
from collections.abc import Callable, Iterable

import numpy as np
from numpy.typing import ArrayLike

from ._packing import Floats, Integers, floats


class Candidate:
    """An operation that fits the atoms, as a constraint sees it.

    ``matrix`` acts on ``positions`` relative to ``origin``, and moves each atom onto the place of
    the one that ``permutation`` gives. The atoms are those searched: all, or those within a cutoff.
    """

    matrix: Floats
    origin: Floats
    tolerance: float
    permutation: Integers
    positions: Floats
    _radius: float

    def __init__(self, question: bytes) -> None:
        vars(self).update(pickle.loads(question))

    def keeps(self, direction: ArrayLike) -> bool:
        """Tells whether the matrix turns a direction by at most about tolerance / radius."""
        vector = floats("direction", direction, (3,))
        vector = vector / (np.abs(vector).max() or 1)
        moved = np.linalg.norm(self.matrix @ vector - vector)
        return bool(moved * self._radius <= self.tolerance * np.linalg.norm(vector))


def is_allowed(question: bytes, functions: Iterable[Callable[[Candidate], object]]) -> bool:
    for function in functions:
        verdict = function(Candidate(question))
        if verdict is None:
            raise TypeError("the constraint returned None, not True or False")
        if not verdict:
            return False
    return True
