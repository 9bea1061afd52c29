"""A Hessian and its modes, from only the displacements that symmetry leaves."""

import functools
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._average import ExactGroup
from ._errors import StructureError
from ._inputs import Inputs
from ._kinds import Atoms, Species, with_positions
from ._options import GroupLike, Options
from ._packing import Floats, floats
from ._records import column, record, rows
from ._results import Result
from ._run import Answer, each

# The wavenumber in cm⁻¹ of an oscillator of 1 dalton on a spring of 1 eV/Å².
_WAVENUMBER = 521.47090
# A rotation with less than this share of the largest one's norm is about a linear molecule's axis.
_NO_ROTATION = 1e-6


@dataclass(frozen=True, eq=False)
class NormalMode:
    """A vibration. Its ``frequency`` is in cm⁻¹, and negative if it is imaginary.

    ``displacements`` has the Cartesian move of each atom, with a norm of 1 over all atoms.
    """

    frequency: float
    label: str
    infrared: bool
    raman: bool
    displacements: Floats


@dataclass(frozen=True, eq=False, repr=False)
class Displacements(Result):
    """The ``structures`` whose forces a Hessian needs, in the type that was given.

    Each has one atom moved by ``step`` from the exactly symmetric ``positions``.
    """

    group: str
    step: float
    positions: Floats
    structures: list[Any]

    def hessian(self, forces: ArrayLike) -> Floats:
        """Returns the 3N x 3N second derivatives, from the N x 3 forces on each structure."""
        exact, table = self._exact, self._fields["displacements"]
        moved, moves = column(table, "atom"), column(table, "vector")
        gradients = -floats("forces", forces, (len(moved), exact.atoms, 3))
        if not np.isfinite(gradients).all():
            raise StructureError("forces: expected finite numbers")
        blocks = np.zeros((exact.atoms, 3, exact.atoms, 3))
        for atom in np.unique(moved):
            own = moved == atom
            site = np.flatnonzero(exact.permutations[:, atom] == atom)
            # With its images, each step has its opposite, so forces at rest drop out of the fit.
            steps = np.concatenate([moves[own] @ exact.matrices[g].T for g in site])
            changes = np.concatenate([self._image(g, gradients[own]) for g in site])
            row = np.tensordot(np.linalg.pinv(steps), changes, 1)
            for image, g in zip(*np.unique(exact.permutations[:, atom], return_index=True)):
                blocks[image] = np.tensordot(exact.matrices[g], self._image(g, row), 1)
        square = blocks.reshape(3 * exact.atoms, -1)
        mean: Floats = (square + square.T) / 2
        return mean

    def modes(self, forces: ArrayLike) -> list[NormalMode]:
        """Returns the labelled vibrations by rising frequency, from forces in eV/Å."""
        if "masses" not in self._fields:
            raise StructureError("frequencies need masses, and a species is no element")
        roots = np.sqrt(self._fields["masses"]).repeat(3)
        weighted = self.hessian(forces) / np.outer(roots, roots)
        internal = self._without_rigid_motions(roots)
        found = []
        for irrep in rows(self._fields["irreps"]):
            # Solving within each representation keeps levels of one frequency from mixing.
            shares, vectors = np.linalg.eigh(internal @ self._projector(irrep) @ internal)
            basis = vectors[:, shares > 0.5]
            curvatures, mixtures = np.linalg.eigh(basis.T @ weighted @ basis)
            for curvature, move in zip(curvatures, (basis @ mixtures).T / roots):
                frequency = float(_WAVENUMBER * np.sign(curvature) * np.sqrt(abs(curvature)))
                about = irrep["label"], irrep["infrared"], irrep["raman"]
                unit = move.reshape(-1, 3) / np.linalg.norm(move)
                found.append(NormalMode(frequency, *about, unit))
        return sorted(found, key=lambda mode: mode.frequency)

    def __repr__(self) -> str:
        return f"<Displacements in {self.group}: {len(self.structures)}>"

    @functools.cached_property
    def _exact(self) -> ExactGroup:
        return ExactGroup(self._fields)

    def _image(self, operation: int, fields: Floats) -> Floats:
        """Applies an operation to several sets of per-atom vectors."""
        images = np.empty_like(fields)
        images[:, self._exact.permutations[operation]] = fields @ self._exact.matrices[operation].T
        return images

    def _projector(self, irrep: dict[str, Any]) -> Floats:
        exact, characters = self._exact, irrep["characters"]
        # The norm of the characters also gives the right factor for a complex pair.
        weights = characters * characters[0] / (characters @ characters)
        blocks = np.zeros((exact.atoms, 3, exact.atoms, 3))
        for weight, matrix, images in zip(weights, exact.matrices, exact.permutations):
            blocks[images, :, np.arange(exact.atoms), :] += weight * matrix
        return blocks.reshape(3 * exact.atoms, -1)

    def _without_rigid_motions(self, roots: Floats) -> Floats:
        """Returns the projector that takes translations and rotations from weighted moves."""
        centred = self.positions - self.positions.mean(axis=0)
        shifts = [np.tile(axis, len(centred)) for axis in np.eye(3)]
        turns = [np.cross(axis, centred).ravel() for axis in np.eye(3)]
        _, norms, motions = np.linalg.svd(np.array(shifts + turns) * roots, full_matrices=False)
        rigid = motions[norms > _NO_ROTATION * norms[0]]
        projector: Floats = np.eye(len(roots)) - rigid.T @ rigid
        return projector


def displace(
    atoms: Atoms | Species,
    positions: ArrayLike | None = None,
    *,
    step: float | None = None,
    group: GroupLike | None = None,
    **options: Any,
) -> Displacements:
    """Gives the fewest displaced structures from whose forces the whole Hessian follows.

    ``step`` is 0.01 by default. Unless ``tolerance`` or a subgroup ``group`` is given, the group
    must hold within a fifth of the usual tolerance. See ``help(sofi)`` for the other arguments.
    """
    parsed = Options("displace", dict(options, step=step, group=group))
    inputs = Inputs.one(with_positions(atoms, positions), parsed)
    found: Displacements = each(parsed, inputs, _build)
    return found


def _build(answer: Answer) -> Displacements:
    structures = []
    for move in rows(answer["displacements"]):
        positions = answer["positions"].copy()
        positions[move["atom"]] += move["vector"]
        structure = answer.structure(positions)
        if hasattr(structure, "constraints"):
            # ASE would apply them to the forces, and ``KeepSymmetry`` would hide the displacement.
            del structure.constraints
        structures.append(structure)
    return record(Displacements, answer, structures=structures)
