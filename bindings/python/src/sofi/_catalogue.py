"""Local environments that are stored once and looked up many times."""

import itertools
import math
import operator
import os
import struct
import threading
import weakref
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _protocol
from ._errors import StructureError
from ._kinds import Atoms, Kind, Path, Species, kind_of, with_positions
from ._options import Options
from ._packing import Floats, Integers, floats, integer, text
from ._records import Record, record
from ._run import raise_first_error
from ._structure import Structure, structure_of

# The verbs of ``Catalogues``.
_CREATE, _LOAD, _ADD, _LOOKUP, _ENTRY, _SAVE, _FORGET = map(integer, range(7))
_DEVIATION_PER_RMSD = 4
_PLAIN = Options("catalogue", {})
_numbers = itertools.count(1)
# A finaliser may run in the middle of a call to Java, so it only leaves word.
_unused: list[int] = []


@dataclass(frozen=True, eq=False, repr=False)
class Hit(Record):
    """The ``index`` of an entry, and how the structure is laid on it.

    ``positions[permutation] @ matrix.T + translation`` is near the entry. So a vector ``v`` on the
    entry's atom ``k`` is ``v @ matrix`` on the structure's atom ``permutation[k]``.
    """

    index: int
    is_new: bool
    rmsd: float
    max_deviation: float
    mirrored: bool
    matrix: Floats
    translation: Floats
    permutation: Integers

    def __repr__(self) -> str:
        return f"<Hit: entry {self.index}, RMSD {self.rmsd:.4g}>"


class Catalogue:
    """Distinct finite structures, which are the same as they are for ``unique``.

    Bonds are kept only if ``keep_bonds`` says so. Threads may share a catalogue, and a pickle or a
    forked process has a copy. ``catalogue[index]`` is an entry as a ``Structure``.

    >>> catalogue = sofi.Catalogue(within=0.1)
    >>> catalogue.add(site, origin=0, vectors={"move": move})
    >>> hit = catalogue.lookup(other, origin=0)
    """

    def __init__(
        self,
        within: float = 0.125,
        *,
        max_deviation: float | None = None,
        mirror: bool = False,
        keep_bonds: bool = False,
    ) -> None:
        most = _DEVIATION_PER_RMSD * float(within) if max_deviation is None else max_deviation
        self._settings = struct.pack("<4d", float(within), float(most), mirror, keep_bonds)
        # The request that added each entry, from which another Java can be given the catalogue.
        self._added: list[bytes] = []
        self._lock = threading.RLock()
        self._number = 0
        self._restore(0)

    @property
    def within(self) -> float:
        """The largest RMSD of a structure from its entry."""
        return float(struct.unpack("<4d", self._settings)[0])

    @property
    def max_deviation(self) -> float:
        """The largest distance of an atom from its partner in the entry."""
        return float(struct.unpack("<4d", self._settings)[1])

    @classmethod
    def load(cls, path: Path) -> "Catalogue":
        """Reads what ``save`` wrote, with its settings."""
        os.stat(path)
        made = cls()
        found = made._call(_LOAD + _path(path))
        keys = ("within", "max_deviation", "mirror", "keep_bonds")
        made._settings = struct.pack("<4d", *(found[key] for key in keys))
        for index in range(found["size"]):
            entry = made._call(_ENTRY + integer(index))
            atoms = structure_of(entry["structure"], {})
            made._added.append(_ADD + _packed(atoms, entry.get("origin"), _PLAIN))
        return made

    def save(self, path: Path) -> None:
        """Writes the entries and the settings as extended XYZ, with every digit."""
        self._call(_SAVE + _path(path))

    def add(
        self,
        atoms: Atoms | Species,
        positions: ArrayLike | None = None,
        *,
        origin: int | ArrayLike | None = None,
        vectors: Mapping[str, ArrayLike] | None = None,
    ) -> Hit:
        """As ``lookup``, but a structure that is not found becomes an entry.

        A new entry keeps the per-atom ``vectors``, such as the moves of an event. Entries never
        change: if the hit's ``is_new`` is false, the vectors are not stored. Keep further events
        in a dictionary by ``hit.index``, as ``move[hit.permutation] @ hit.matrix.T``.
        """
        options = _PLAIN if vectors is None else Options("catalogue", {"vectors": vectors})
        request = _ADD + _packed(with_positions(atoms, positions), origin, options)
        with self._lock:
            try:
                fields = self._call(request)
                self._added += [request] * fields["isNew"]
            except KeyboardInterrupt:
                # Java may have an entry that is not noted here.
                self._number = 0
                raise
        return record(Hit, fields)

    def lookup(
        self,
        atoms: Atoms | Species,
        positions: ArrayLike | None = None,
        *,
        origin: int | ArrayLike | None = None,
    ) -> Hit | None:
        """Returns the first entry that a structure matches, or None.

        With an ``origin``, an atom's index or a point, it is sought among the entries that have
        one, and the two coincide. Otherwise the centroids do.
        """
        fields = self._call(_LOOKUP + _packed(with_positions(atoms, positions), origin, _PLAIN))
        return record(Hit, fields) if fields else None

    def __len__(self) -> int:
        return len(self._added)

    def __getitem__(self, index: int) -> Structure:
        with self._lock:
            chosen = range(len(self))[operator.index(index)]
        return structure_of(self._call(_ENTRY + integer(chosen))["structure"], {})

    def __repr__(self) -> str:
        return f"<Catalogue of {len(self)}>"

    def __getstate__(self) -> tuple[bytes, list[bytes]]:
        return self._settings, list(self._added)

    def __setstate__(self, state: tuple[bytes, list[bytes]]) -> None:
        self._settings, self._added = state
        self._lock, self._number = threading.RLock(), 0

    def _call(self, request: bytes) -> dict[str, Any]:
        number = self._number
        reply = _protocol.catalogue(number, request)
        if reply[0] == "LOST":
            reply = _protocol.catalogue(self._restore(number), request)
        return _fields(reply)

    def _restore(self, lost: int) -> int:
        """Gives Java all entries under a new number, unless another thread has done so."""
        with self._lock:
            if self._number == lost:
                while _unused:
                    _protocol.catalogue(_unused.pop(), _FORGET)
                number = next(_numbers)
                weakref.finalize(self, _unused.append, number)
                for request in (_CREATE + self._settings, *self._added):
                    _fields(_protocol.catalogue(number, request))
                self._number = number
            return self._number


def _fields(reply: _protocol.Reply) -> dict[str, Any]:
    if reply[0] == "RESULT":
        fields: dict[str, Any] = reply[2]
        return fields
    raise_first_error([reply])
    raise OSError(reply[1])


def _path(path: Path) -> bytes:
    return text(os.fsdecode(os.path.abspath(path)))


def _packed(given: Any, origin: Any, options: Options) -> bytes:
    kind = kind_of(given)
    if kind is None:
        raise TypeError(
            f"expected one structure in memory, found {type(given).__name__}; see sofi.read"
        )
    packed = options.pack(given, kind)
    return integer(0) + packed if origin is None else _origin(given, kind, origin) + packed


def _origin(given: Any, kind: Kind, origin: Any) -> bytes:
    if isinstance(origin, (int, np.integer)):
        positions: Any = kind.atoms(given)[1]
        if not 0 <= origin < len(positions):
            raise StructureError(f"origin is atom {origin}, but there are {len(positions)} atoms")
        origin = positions[origin]
    point = floats("origin", origin, (3,))
    if not all(map(math.isfinite, point.tolist())):
        raise StructureError(f"origin: expected a finite point, found {point.tolist()}")
    return integer(3) + point.tobytes()
