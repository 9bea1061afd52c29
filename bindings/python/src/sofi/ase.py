"""A constraint for ASE. It needs nothing of ASE itself, so the package does not import that."""

import copy
from typing import Any

import numpy as np

from ._average import ExactGroup
from ._errors import StructureError
from ._inputs import Inputs
from ._options import Options
from ._packing import Floats
from ._run import each


class KeepSymmetry:
    """Keeps a cluster's point group through a relaxation, as ``FixSymmetry`` does for crystals.

    It moves the atoms onto their exactly symmetric positions, and then averages each step and all
    forces over the ``group``. The keywords are those of a search; see ``help(sofi)``.

    >>> atoms.set_constraint(sofi.ase.KeepSymmetry(atoms))
    """

    def __init__(self, atoms: Any, **options: Any) -> None:
        parsed = Options("average", options)
        found = each(parsed, Inputs.one(atoms, parsed), dict)
        self._exact = ExactGroup(found)
        if self._exact.atoms != len(atoms):
            raise StructureError(
                f"the constraint needs the symmetry of all {len(atoms)} atoms,"
                f" and the search took {self._exact.atoms}"
            )
        self.group: str = found["group"]
        atoms.positions = found["positions"]

    def adjust_positions(self, atoms: Any, new: Floats) -> None:
        new[:] = atoms.positions + self._exact.vectors(new - atoms.positions)

    def adjust_forces(self, atoms: Any, forces: Floats) -> None:
        forces[:] = self._exact.vectors(forces)

    def adjust_momenta(self, atoms: Any, momenta: Floats) -> None:
        momenta[:] = self._exact.vectors(momenta)

    def get_removed_dof(self, atoms: Any) -> int:
        """What stays free is the totally symmetric part: the mean character of all moves."""
        unmoved = (self._exact.permutations == np.arange(self._exact.atoms)).sum(axis=1)
        characters = unmoved * np.trace(self._exact.matrices, axis1=1, axis2=2)
        return 3 * self._exact.atoms - round(float(characters.mean()))

    def index_shuffle(self, atoms: Any, indices: Any) -> None:
        """Follows a new order of the atoms. On an IndexError, ASE drops the constraint."""
        order = np.arange(self._exact.atoms)[indices]
        if sorted(order) != list(range(self._exact.atoms)):
            raise IndexError("a part of the atoms need not have the symmetry")
        self._exact.permutations = np.argsort(order)[self._exact.permutations[:, order]]

    def copy(self) -> "KeepSymmetry":
        return copy.deepcopy(self)

    def __repr__(self) -> str:
        return f"KeepSymmetry({self.group})"
