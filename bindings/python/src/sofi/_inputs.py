"""The structures of one argument, as the sources of a task: paths, and runs in memory."""

import errno
import itertools
import math
import os
import stat
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._errors import StructureError
from ._frames import is_one, listed
from ._kinds import EXPECTED, OWN, is_path, kind_of
from ._options import Options
from ._packing import Floats, floats, integer, text
from ._protocol import Reply
from ._results import Failure
from ._structure import Structure, pack_failure, pack_run

# What goes before the only structure of a call, if that is in memory.
SINGLE = text("") + integer(1) + text("structure") + integer(-1)


class Inputs:
    """One structure or path, or several, as the ``parts`` of a request.

    Messages call them by ``name``. They are the task's operands, or the value of its ``keyword``.
    """

    # Whether even its molecules must be only one.
    is_only = False

    def __init__(
        self,
        given: Any,
        options: Options,
        name: str = "structure",
        keyword: str = "",
        energies: ArrayLike | None = None,
    ) -> None:
        self.is_single = is_one(given)
        self.items = [given] if self.is_single else listed(given)
        # Energies differ from frame to frame, so such frames are packed one by one.
        self._runs = {} if options.reads_energies else getattr(self.items, "runs", {})
        self._energies = None
        if energies is not None:
            if any(map(is_path, self.items)):
                raise TypeError("energies= is not for a path; give sofi.read(path)")
            self._energies = floats("energies", energies, (len(self.items),))
        self.parts: list[bytes] = []
        self.bytes_on_disk = 0.0
        self._options, self._name, self._paths = options, name, 0
        taker = text(keyword)
        for are_paths, run in itertools.groupby(self._heads(), _is_meant_as_path):
            if are_paths:
                self.parts += [taker + integer(-1) + self._path(item) for _, item in run]
                continue
            if "frames" in options.given and not keyword and options.task != "report":
                raise TypeError("frames= is for files; slice a list of structures yourself")
            placed = list(run)
            first = integer(-1 if self.is_single else placed[0][0])
            count = sum(self._length(index) for index, _ in placed)
            self.parts.append(taker + integer(count) + text(name) + first)
            self.parts += itertools.starmap(self._packed, placed)

    def _heads(self) -> Iterator[tuple[int, Any]]:
        """Gives each item with its index, but of a run only the first."""
        index = 0
        while index < len(self.items):
            yield index, self.items[index]
            index += self._length(index)

    def _length(self, index: int) -> int:
        return len(self._runs[index]) if index in self._runs else 1

    @classmethod
    def one(
        cls, given: Any, options: Options, name: str = "structure", keyword: str = ""
    ) -> "Inputs":
        """Takes a structure, or a list of one such as ``read`` gives."""
        items = [given] if is_one(given) else listed(given)
        if len(items) != 1:
            raise TypeError(
                f"expected one structure, or species and their positions, but found {len(items)}"
                " items; sofi.find_all takes many structures"
            )
        inputs = cls(items[0], options, name, keyword)
        inputs.is_only = True
        return inputs

    @classmethod
    def files(cls, given: Any, options: Options, wanted: str) -> "Inputs":
        """For a task that needs more of a file than its atoms."""
        inputs = cls(given, options)
        if inputs._paths < len(inputs.items):
            raise TypeError(f"expected {wanted}; the atoms alone do not tell")
        return inputs

    def _packed(self, index: int, item: Any) -> bytes:
        try:
            if item is None:
                # RDKit's readers give this for a record that they cannot parse.
                raise StructureError("expected a structure, found None")
            kind = kind_of(item)
            energy = None if self._energies is None else self._energies[index]
            packed = self._options.pack(item, kind, energy) if kind else pack_failure(item.error)
            return pack_run(packed, self._runs[index]) if index in self._runs else packed
        except (TypeError, StructureError) as fault:
            if self.is_single:
                raise
            if isinstance(fault, TypeError):
                raise TypeError(f"{self._name} {index + 1}: {fault}") from None
            return pack_failure(str(fault)) * self._length(index)

    def _path(self, item: Any) -> bytes:
        if not is_path(item):
            raise TypeError(f"expected {EXPECTED}, found {type(item).__name__} in a list")
        if not os.path.exists(item):
            if not self.is_single and all(isinstance(x, str) and x.isalpha() for x in self.items):
                raise TypeError("found a list of species without their positions")
            raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), os.fspath(item))
        if self._options.changes_structures:
            raise TypeError("vectors=, cell= and pbc= are not for a path; give sofi.read(path)")
        status = os.stat(item)
        # The size of a folder is unknown, and a pipe cannot be read again after an attempt.
        self.bytes_on_disk += status.st_size if stat.S_ISREG(status.st_mode) else math.inf
        self._paths += 1
        # Java's own folder stays where it was when Java started.
        return text(os.fsdecode(os.path.abspath(item)))

    @property
    def are_runs(self) -> bool:
        """Whether all structures are frames of trajectories, or conformers of molecules."""
        return sum(map(len, self._runs.values())) == len(self.items)

    @property
    def count(self) -> int | None:
        """The number of frames, if no file has to be read for it."""
        return None if self._paths else len(self.items)

    def place(self, outcome: Reply) -> dict[str, Any]:
        """Returns where a result comes from. A structure that ``read`` gave knows its file."""
        source, frame, molecule, title = outcome[2:6]
        item = None if source else self.items[frame]
        if isinstance(item, (Structure, Failure)) and (item.source or item.molecule is not None):
            source, frame = item.source, item.frame
            molecule = item.molecule if molecule is None else molecule
        return {"source": source, "frame": frame, "molecule": molecule, "title": title}


def _is_meant_as_path(placed: tuple[int, Any]) -> bool:
    item = placed[1]
    return kind_of(item) is None and type(item) is not Failure and item is not None


def rebuilt(
    given: Any,
    positions: Floats,
    atoms: Iterable[int] | None = None,
    turn: Floats | None = None,
    cell: Any = None,
) -> Any:
    """Returns a structure of the given one's type, with these of its atoms at these positions.

    ``turn`` is the matrix by which the atoms were turned, and so is the cell, unless
    ``cell`` gives another.
    """
    kind = kind_of(given)
    assert kind is not None
    chosen = range(len(positions)) if atoms is None else atoms
    made = kind.rebuilt(given, [int(atom) for atom in chosen], positions.copy())
    if turn is None:
        return made
    if kind is OWN:
        made = replace(made, vectors={name: rows @ turn.T for name, rows in made.vectors.items()})
    if cell is not None and np.asarray(cell).any():
        return kind.with_cell(made, np.array(cell))
    own = kind.cell(given)
    return made if own is None else kind.with_cell(made, np.asarray(own) @ turn.T)
