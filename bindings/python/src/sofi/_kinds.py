"""The kinds of structure that users have. Each is known by its methods, so none is imported."""

import copy
import dataclasses
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, Protocol, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ._errors import StructureError
from ._packing import Floats
from ._results import Batch
from ._structure import Structure


class AseAtoms(Protocol):
    def get_atomic_numbers(self) -> Any: ...


class PymatgenSites(Protocol):
    @property
    def cart_coords(self) -> Any: ...


class PymatgenElement(Protocol):
    @property
    def symbol(self) -> str: ...


class RdkitMolecule(Protocol):
    def GetNumAtoms(self) -> Any: ...


Path: TypeAlias = str | os.PathLike[str]
Species: TypeAlias = Iterable[str] | Iterable[int] | Iterable[PymatgenElement]
# One structure, and several.
Atoms: TypeAlias = (
    Path | Structure | AseAtoms | PymatgenSites | RdkitMolecule | tuple[Species, ArrayLike]
)
Many: TypeAlias = list[Any] | Batch[Any] | Iterator[Any]

EXPECTED = (
    "a path, ASE atoms, a pymatgen molecule or structure, an RDKit molecule,"
    " or species and positions as two arguments or a tuple"
)


class Kind:
    """How to take one kind of structure apart, and how to make another like it."""

    def atoms(self, given: Any) -> tuple[Any, ArrayLike]:
        """Returns the species and the positions."""
        raise NotImplementedError

    def masses(self, given: Any) -> ArrayLike | None:
        """Returns the masses that are stated apart from any per-atom numbers."""
        return None

    def columns(self, given: Any) -> Any:
        """Returns a mapping of the per-atom values by name."""
        return {}

    def labels(self, given: Any) -> dict[str, list[str]]:
        """Returns the per-atom texts that guide a match, as Java's readers name them."""
        return {}

    def marks(self, given: Any) -> dict[str, str]:
        """Returns why the atoms are not the whole molecule's shape, as Java's readers mark it."""
        return {}

    def energies(self, given: Any) -> dict[str, Any]:
        """Returns the values that may be the energy, named as the data items of an SD file are."""
        return {}

    def snapshot(self, given: Any) -> Any:
        """Returns a copy that stays as it is when the atoms of the given one move."""
        return given

    def periodic(self, given: Any) -> Sequence[bool]:
        return ()

    def cell(self, given: Any) -> ArrayLike | None:
        return None

    def rebuilt(self, given: Any, atoms: list[int], positions: Floats) -> Any:
        """Returns a new structure with these of the given atoms, at these positions."""
        raise NotImplementedError

    def with_cell(self, made: Any, cell: Floats) -> Any:
        """Gives a structure from ``rebuilt`` another cell, and leaves its positions."""
        return made

    def without_cell(self, made: Any) -> Any:
        """Makes a structure from ``rebuilt`` finite, if its type can be."""
        return made


class _Pair(Kind):
    def atoms(self, given: Any) -> tuple[Any, ArrayLike]:
        species, positions = given
        if isinstance(species, np.ndarray):
            species = species.tolist()
        if len(species) and hasattr(species[0], "symbol"):
            species = [_pymatgen_name(one) if hasattr(one, "symbol") else one for one in species]
        return species, positions

    def snapshot(self, given: Any) -> Any:
        species, positions = given
        return copy.copy(species), positions if _are_frames(positions) else copy.deepcopy(positions)

    def rebuilt(self, given: Any, atoms: list[int], positions: Floats) -> Any:
        species = given[0]
        chosen = species[atoms] if isinstance(species, np.ndarray) else [species[k] for k in atoms]
        return chosen, positions


class _Own(Kind):
    def atoms(self, given: Structure) -> tuple[Any, ArrayLike]:
        return given.species, given.positions

    def energies(self, given: Structure) -> dict[str, Any]:
        return {"energy": given.energy}

    def snapshot(self, given: Structure) -> Any:
        return dataclasses.replace(given, positions=np.array(given.positions))

    def periodic(self, given: Structure) -> Sequence[bool]:
        return given.pbc

    def cell(self, given: Structure) -> ArrayLike | None:
        return given.cell

    def rebuilt(self, given: Structure, atoms: list[int], positions: Floats) -> Any:
        return given._rebuilt(atoms, positions)

    def with_cell(self, made: Structure, cell: Floats) -> Any:
        return dataclasses.replace(made, cell=cell)

    def without_cell(self, made: Structure) -> Any:
        return dataclasses.replace(made, cell=None, pbc=(False,) * 3)


class _Ase(Kind):
    def atoms(self, given: Any) -> tuple[Any, ArrayLike]:
        return np.asarray(given.get_atomic_numbers()).tolist(), given.get_positions()

    def masses(self, given: Any) -> Any:
        return getattr(given, "arrays", {}).get("masses")

    def columns(self, given: Any) -> Any:
        return getattr(given, "arrays", {})

    def labels(self, given: Any) -> dict[str, list[str]]:
        held = [it for it in getattr(given, "constraints", ()) if type(it).__name__ == "FixAtoms"]
        if not held:
            return {}
        mask = np.full(len(given), "T")
        for constraint in held:
            mask[constraint.get_indices()] = "F"
        return {"move_mask": mask.tolist()}

    def energies(self, given: Any) -> dict[str, Any]:
        """Starts no calculation, and takes no result for positions that the atoms have left."""
        calculator = getattr(given, "calc", None)
        known = getattr(calculator, "results", {})
        if calculator is None or "energy" not in known or calculator.check_state(given):
            known = getattr(given, "info", {})
        return {"energy / eV": known.get("energy")}

    def snapshot(self, given: Any) -> Any:
        if not hasattr(given, "info"):
            return copy.deepcopy(given)
        made = given.copy()
        if (energy := self.energies(given)["energy / eV"]) is not None:
            made.info["energy"] = energy
        return made

    def periodic(self, given: Any) -> Any:
        return np.asarray(getattr(given, "pbc", ())).tolist()

    def cell(self, given: Any) -> Any:
        return getattr(given, "cell", None)

    def rebuilt(self, given: Any, atoms: list[int], positions: Floats) -> Any:
        made = given.copy() if atoms == list(range(len(given))) else given[atoms]
        made.positions = positions
        return made

    def with_cell(self, made: Any, cell: Floats) -> Any:
        made.cell = cell
        return made

    def without_cell(self, made: Any) -> Any:
        made.cell, made.pbc = np.zeros((3, 3)), False
        return made


def _pymatgen_name(species: Any) -> Any:
    """pymatgen's D and T have the symbol H."""
    name = getattr(getattr(species, "element", species), "name", None)
    return name if name in ("D", "T") else species.symbol


class _Pymatgen(Kind):
    def atoms(self, given: Any) -> tuple[Any, ArrayLike]:
        for number, site in enumerate(given, 1):
            if not site.is_ordered:
                raise StructureError(f"atom {number} is partly occupied: {site.species_string}")
        return [_pymatgen_name(site.specie) for site in given], given.cart_coords

    def columns(self, given: Any) -> Any:
        return getattr(given, "site_properties", {})

    def labels(self, given: Any) -> dict[str, list[str]]:
        flags = self.columns(given).get("selective_dynamics")
        if flags is None:
            return {}
        return {"move_mask": ["T" if row is None or any(row) else "F" for row in flags]}

    def snapshot(self, given: Any) -> Any:
        return given.copy()

    def periodic(self, given: Any) -> Any:
        return getattr(given.lattice, "pbc", (True,) * 3) if hasattr(given, "lattice") else ()

    def cell(self, given: Any) -> Any:
        return given.lattice.matrix if hasattr(given, "lattice") else None

    def rebuilt(self, given: Any, atoms: list[int], positions: Floats) -> Any:
        species = [given[k].species for k in atoms]
        columns = {name: [all_[k] for k in atoms] for name, all_ in given.site_properties.items()}
        kept: dict[str, Any] = {"site_properties": columns}
        if len(atoms) == len(given):
            kept["charge"] = given.charge
        if hasattr(given, "lattice"):
            return type(given)(given.lattice, species, positions, coords_are_cartesian=True, **kept)
        if len(atoms) == len(given):
            kept["spin_multiplicity"] = given.spin_multiplicity
        return type(given)(species, positions, **kept)

    def with_cell(self, made: Any, cell: Floats) -> Any:
        if not hasattr(made, "lattice"):
            return made
        kept = {"charge": made.charge, "site_properties": made.site_properties}
        return type(made)(cell, made.species, made.cart_coords, coords_are_cartesian=True, **kept)


def _rdkit_name(atom: Any) -> str:
    """Names an atom as the reader of MOL files does."""
    if atom.GetAtomicNum() == 0:
        return "X"
    name = f"{atom.GetIsotope() or ''}{atom.GetSymbol()}"
    return {"2H": "D", "3H": "T"}.get(name, name)


def _rdkit_place(atom: Any) -> str:
    """Places an atom in its residue as the reader of PDB files does."""
    if (known := atom.GetPDBResidueInfo()) is None:
        return "-"
    number = f"{known.GetResidueNumber()}{known.GetInsertionCode()}"
    parts = known.GetChainId(), number, known.GetResidueName(), known.GetName()
    return "/".join(part.strip() for part in parts)


class _Conformer(Kind):
    """One conformer of an RDKit molecule."""

    def atoms(self, given: Any) -> tuple[Any, ArrayLike]:
        return [_rdkit_name(atom) for atom in given.GetOwningMol().GetAtoms()], given.GetPositions()

    def labels(self, given: Any) -> dict[str, list[str]]:
        molecule = given if hasattr(given, "GetConformer") else given.GetOwningMol()
        if molecule.GetAtomWithIdx(0).GetPDBResidueInfo() is None:
            return {}
        return {"residue_atom": [_rdkit_place(atom) for atom in molecule.GetAtoms()]}

    def marks(self, given: Any) -> dict[str, str]:
        conformer = given.GetConformer() if hasattr(given, "GetConformer") else given
        marks = {}
        if not conformer.Is3D() and not conformer.GetPositions()[:, 2].any():
            marks["no_geometry"] = "the conformer is 2D: a drawing, not a geometry"
        if implied := sum(atom.GetTotalNumHs() for atom in conformer.GetOwningMol().GetAtoms()):
            marks["unlisted_hydrogens"] = (
                f"the molecule has implicit hydrogens ({implied}) with no positions, see Chem.AddHs"
            )
        return marks

    def energies(self, given: Any) -> dict[str, Any]:
        """A molecule's own properties say nothing of one conformer among several."""
        molecule = given.GetOwningMol()
        shared = molecule.GetPropsAsDict() if molecule.GetNumConformers() == 1 else {}
        own: dict[str, Any] = given.GetPropsAsDict()
        return own | {name: value for name, value in shared.items() if name not in own}

    def rebuilt(self, given: Any, atoms: list[int], positions: Floats) -> Any:
        # The copy belongs to a new molecule, since the order of the atoms may have changed.
        return _rebuilt_molecule(given, atoms, positions).GetConformer()


class _Rdkit(_Conformer):
    """An RDKit molecule, with one conformer."""

    def atoms(self, given: Any) -> tuple[Any, ArrayLike]:
        if given.GetNumConformers() == 0:
            raise StructureError("the RDKit molecule has no conformer; see AllChem.EmbedMolecule")
        if given.GetNumConformers() > 1:
            raise StructureError(
                f"there are several structures: the molecule has {given.GetNumConformers()}"
                " conformers; choose one with GetConformer(), or take all with sofi.find_all, or"
                " by putting the molecule in a list"
            )
        return super().atoms(given.GetConformer())

    def energies(self, given: Any) -> dict[str, Any]:
        return super().energies(given.GetConformer())

    def snapshot(self, given: Any) -> Any:
        return type(given)(given)

    def rebuilt(self, given: Any, atoms: list[int], positions: Floats) -> Any:
        return _rebuilt_molecule(given.GetConformer(), atoms, positions)


def _rebuilt_molecule(conformer: Any, atoms: list[int], positions: Floats) -> Any:
    from rdkit import Chem

    molecule = Chem.Mol(conformer.GetOwningMol(), False, conformer.GetId())
    rest = sorted(set(range(molecule.GetNumAtoms())) - set(atoms))
    made = Chem.RWMol(Chem.RenumberAtoms(molecule, atoms + rest))
    for atom in reversed(range(len(atoms), made.GetNumAtoms())):
        made.RemoveAtom(atom)
    for atom, position in enumerate(positions.tolist()):
        made.GetConformer().SetAtomPosition(atom, position)
    for name in molecule.GetPropNames(includePrivate=True):
        made.SetProp(name, molecule.GetProp(name))
    return made.GetMol()


PAIR, OWN, ASE, RDKIT = _Pair(), _Own(), _Ase(), _Rdkit()
_MARKS = {
    "get_atomic_numbers": ASE,
    "cart_coords": _Pymatgen(),
    "GetConformer": RDKIT,
    "GetOwningMol": _Conformer(),
}
_by_type: dict[type, Kind | None] = {Structure: OWN}


def kind_of(given: object) -> Kind | None:
    """Returns None for a path, and for all else that is not one structure in memory."""
    if type(given) is tuple:
        return PAIR if len(given) == 2 and _is_species(given[0]) else None
    try:
        return _by_type[type(given)]
    except KeyError:
        marked = (kind for mark, kind in _MARKS.items() if hasattr(given, mark))
        return _by_type.setdefault(type(given), next(marked, None))


def _is_species(first: Any) -> bool:
    if isinstance(first, tuple):
        is_plain = not first or isinstance(first[0], (str, int, np.integer))
        return is_plain or hasattr(first[0], "symbol")
    return isinstance(first, (list, np.ndarray))


def is_path(given: object) -> bool:
    return isinstance(given, (str, os.PathLike))


@dataclasses.dataclass(frozen=True)
class Trajectory:
    """Species with an M × N × 3 array, or with any iterable of N × 3 arrays."""

    species: Any
    frames: Any


def _are_frames(positions: Any) -> bool:
    if isinstance(positions, (list, tuple)):
        first = positions[0] if positions else None
        if isinstance(first, (list, tuple)):
            return bool(first) and isinstance(first[0], (list, tuple, np.ndarray))
        return hasattr(first, "positions") or getattr(first, "ndim", 0) == 2
    if hasattr(positions, "__array__"):
        return getattr(positions, "ndim", 0) == 3
    return isinstance(positions, Iterable) and not isinstance(positions, (str, bytes, Mapping))


def with_positions(atoms: Any, positions: Any) -> Any:
    """Joins the two first arguments of a function into one."""
    if positions is None:
        return atoms
    if not isinstance(atoms, (list, np.ndarray)):
        if is_path(atoms) or isinstance(atoms, bytes):
            raise TypeError("expected a list of species before the positions, found one text")
        if kind_of(atoms) not in (None, PAIR):
            raise TypeError("the atoms hold their positions; name other arguments, as tolerance=")
        atoms = list(atoms)
    return Trajectory(atoms, positions) if _are_frames(positions) else (atoms, positions)
