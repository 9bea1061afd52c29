"""This package's own structure, and structures as the blocks of ``PackedStructure``."""

import struct
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._errors import StructureError
from ._packing import Floats, block, floats, integer, text, words

# The forms of the species. Names differ in how labels such as H1 are taken, by ``keep_labels``.
_NUMBERS = integer(0)
_NAMES = {None: integer(1), True: integer(2), False: integer(3)}
_CELL, _VECTORS, _SCALARS, _TEXTS, _TITLE, _ENERGY = range(6)


@dataclass(frozen=True, eq=False, repr=False)
class Structure:
    """Atoms as a file gives them, in ångström.

    The rows of ``cell`` are its edges, and ``pbc`` says which repeat. ``vectors``, ``numbers`` and
    ``texts`` hold per-atom columns by name. ``source``, ``frame`` and ``molecule`` say where it
    was read. ``energy`` is in kcal/mol, if the file states one apart from the title.
    """

    species: tuple[str, ...]
    positions: Floats
    cell: Floats | None = None
    pbc: tuple[bool, ...] = (False, False, False)
    vectors: Mapping[str, Floats] = field(default_factory=dict)
    numbers: Mapping[str, Floats] = field(default_factory=dict)
    texts: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    title: str = ""
    source: str = ""
    frame: int = 0
    molecule: int | None = None
    energy: float | None = None

    def __len__(self) -> int:
        return len(self.species)

    def __repr__(self) -> str:
        return f"<Structure of {len(self)} atoms{self.title and ': '}{self.title[:60]}>"

    def _row(self) -> dict[str, Any]:
        return {"atoms": len(self)}

    def _rebuilt(self, atoms: Sequence[int], positions: Floats) -> "Structure":
        return replace(
            self,
            species=tuple(self.species[atom] for atom in atoms),
            positions=positions,
            vectors={name: np.asarray(rows)[atoms] for name, rows in self.vectors.items()},
            numbers={name: np.asarray(rows)[atoms] for name, rows in self.numbers.items()},
            texts={name: tuple(rows[atom] for atom in atoms) for name, rows in self.texts.items()},
        )

    def _extras(self) -> bytes:
        """Packs all but the species, the positions and the cell."""
        parts = [pack_vectors(self.vectors, len(self)), integer(_TITLE) + text(self.title)]
        parts += [pack_numbers(name, rows, len(self)) for name, rows in self.numbers.items()]
        parts += [pack_texts(name, texts) for name, texts in self.texts.items()]
        return b"".join(parts)


def pack_atoms(species: Any, positions: ArrayLike, keep_labels: bool | None) -> bytes:
    """Packs what every structure has. Its extras follow that."""
    count = len(species)
    if count == 0:
        raise StructureError("a structure needs at least one atom")
    places = floats("positions", positions, (count, 3)).tobytes()
    return integer(count) + _pack_species(species, keep_labels) + places


def _pack_species(species: Any, keep_labels: bool | None) -> bytes:
    try:
        if not isinstance(species[0], str):
            return _NUMBERS + struct.pack(f"<{len(species)}i", *species)
        joined = "\0".join(species)
        if joined.count("\0") == len(species) - 1:
            return _NAMES[keep_labels] + text(joined)
    except (TypeError, struct.error):
        pass
    raise TypeError("the species must all be names, or all be 32-bit integers")


def pack_run(first: bytes, positions: Floats) -> bytes:
    """Repeats the block of a first frame with the positions of each frame."""
    _, count, form, length = struct.unpack_from("<4i", first)
    start = 12 + 4 * count if integer(form) == _NUMBERS else 16 + length
    rows = np.ascontiguousarray(positions).reshape(len(positions), -1).view(np.uint8)
    blocks = np.tile(np.frombuffer(first, np.uint8), (len(positions), 1))
    blocks[:, start:start + rows.shape[1]] = rows
    return blocks.tobytes()


def pack_failure(error: str) -> bytes:
    """Packs a frame that fails again, so that it keeps its place in a batch."""
    return block(integer(0) + text(error))


def pack_cell(cell: ArrayLike, pbc: Sequence[bool]) -> bytes:
    periodic = "".join("T" if repeats else "F" for repeats in pbc)
    return integer(_CELL) + text(periodic) + floats("cell", cell, (3, 3)).tobytes()


def pack_numbers(name: str, numbers: ArrayLike, atoms: int) -> bytes:
    return integer(_SCALARS) + text(name) + floats(name, numbers, (atoms,)).tobytes()


def pack_texts(name: str, texts: Sequence[str]) -> bytes:
    return integer(_TEXTS) + text(name) + words(texts)


def pack_energies(named: Mapping[str, Any]) -> bytes:
    """Packs values whose names tell Java whether they are energies, and in which unit."""
    return b"".join(integer(_ENERGY) + text(name) + text(str(it)) for name, it in named.items())


def pack_vectors(vectors: Mapping[str, ArrayLike], atoms: int) -> bytes:
    return b"".join(
        integer(_VECTORS) + text(name) + floats(name, rows, (atoms, 3)).tobytes()
        for name, rows in vectors.items()
    )


def structure_of(sent: Mapping[str, Any], place: Mapping[str, Any]) -> Structure:
    """Takes a structure as Java sends it, and where it comes from."""
    made = dict(sent, **{key: tuple(sent[key]) for key in ("species", "pbc") if key in sent})
    made["texts"] = {name: tuple(rows) for name, rows in sent.get("texts", {}).items()}
    return Structure(**made | dict(place))
