"""Averages over exactly closed operations, in NumPy alone, so that a loop never waits for Java."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._packing import Floats, Integers, floats


class ExactGroup:
    """The operations that the tasks ``average`` and ``displace`` give."""

    def __init__(self, fields: Mapping[str, Any]) -> None:
        self.matrices: Floats = fields["exactMatrices"]
        self.permutations: Integers = fields["permutations"]
        self.atoms: int = self.permutations.shape[1]

    def vectors(self, vectors: ArrayLike, axial: bool = False) -> Floats:
        signs = np.sign(np.linalg.det(self.matrices))[:, None, None] if axial else 1
        turns = self.matrices * signs
        mean: Floats
        if np.ndim(vectors) == 1:
            mean = floats("vectors", vectors, (3,)) @ turns.mean(axis=0)
        else:
            each = floats("vectors", vectors, (self.atoms, 3))
            mean = (each[self.permutations] @ turns).mean(axis=0)
        return mean

    def tensor(self, tensor: ArrayLike) -> Floats:
        turns = self.matrices
        if np.ndim(tensor) == 3:
            given = floats("tensor", tensor, (self.atoms, 3, 3))[self.permutations]
            turns = turns[:, None]
        else:
            given = floats("tensor", tensor, (3, 3))
        mean: Floats = (turns.swapaxes(-1, -2) @ given @ turns).mean(axis=0)
        return mean

    def nearest(self, matrix: Floats, permutation: Integers) -> Floats:
        """Returns the exact matrix of an operation that was fitted."""
        alike = self.matrices[(self.permutations == permutation).all(axis=1)]
        found: Floats = alike[np.einsum("gij,ij->g", alike, matrix).argmax()]
        return found
