"""Many structures from one argument: trajectories, conformers and iterables."""

import io
import itertools
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from ._errors import StructureError
from ._kinds import EXPECTED, OWN, PAIR, RDKIT, Trajectory, is_path, kind_of, with_positions
from ._packing import FLOAT, Floats, floats


class Frames(list[Any]):
    """Structures and paths. ``runs`` has the positions of frames that differ in nothing else.

    Such a run is known by the index of its first frame, and is packed in one step.
    """

    def __init__(self) -> None:
        super().__init__()
        self.runs: dict[int, Floats] = {}

    def take(self, item: Any) -> None:
        """Appends an item, or each of its frames."""
        kind = kind_of(item)
        if kind is PAIR:
            item = _as_meant(item)
        if type(item) is Trajectory:
            positions = _stacked(item)
            self._run(zip(itertools.repeat(item.species), positions), positions)
        elif kind is RDKIT and item.GetNumConformers() > 1:
            # Those of a copy stay valid whatever becomes of the molecule.
            conformers = list(type(item)(item).GetConformers())
            positions = np.array([conformer.GetPositions() for conformer in conformers], FLOAT)
            # Only a run's first frame is looked at, and a drawing must not go unseen.
            is_run = all(conformer.Is3D() for conformer in conformers)
            self._run(conformers, positions if is_run else positions[:0])
        else:
            self.append(item)

    def _run(self, frames: Iterable[Any], positions: Floats) -> None:
        if len(positions):
            self.runs[len(self)] = positions
        self.extend(frames)


def _as_meant(pair: Any) -> Any:
    """Returns a trajectory if a pair holds one, and else the very pair."""
    joined = with_positions(*pair)
    return joined if type(joined) is Trajectory else pair


def _stacked(given: Trajectory) -> Floats:
    """Copies each frame as it comes, since a reader may fill one buffer again and again."""
    shape = (len(given.species), 3)
    if isinstance(given.frames, np.ndarray):
        return floats("positions", given.frames, (len(given.frames), *shape))
    frames = [
        floats(f"positions of frame {number}", getattr(frame, "positions", frame), shape).copy()
        for number, frame in enumerate(given.frames, 1)
    ]
    if not shape[0]:
        raise StructureError("a structure needs at least one atom")
    return np.array(frames, FLOAT).reshape(-1, *shape)


def is_one(given: Any) -> bool:
    """Tells whether an argument asks for one result, and not for a batch."""
    kind = kind_of(given)
    if kind is PAIR:
        return type(_as_meant(given)) is not Trajectory
    return kind is not None or is_path(given)


def listed(given: Any) -> Frames:
    """Returns every structure in memory that an argument holds, and its paths."""
    if isinstance(given, Frames):
        return given
    if kind_of(given) or is_path(given) or type(given) is Trajectory:
        given = [given]
    elif isinstance(given, Mapping):
        raise TypeError("expected structures, found a mapping; give its .values()")
    elif isinstance(given, io.IOBase):
        raise TypeError("expected a structure, found an open file; give its path")
    elif not isinstance(given, Iterable) or isinstance(given, bytes):
        raise TypeError(f"expected {EXPECTED}, found {type(given).__name__}")
    frames = Frames()
    for item in given if isinstance(given, Sequence) else _as_they_came(given):
        frames.take(item)
    return frames


def _as_they_came(items: Iterable[Any]) -> list[Any]:
    """An iterator may move one object's atoms at each step. If it has not, no copy is used."""
    seen = [(item, kind.snapshot(item) if (kind := kind_of(item)) else item) for item in items]
    are_distinct = len({id(item) for item, _ in seen}) == len(seen)
    return [item if are_distinct and not _wraps_array(item) else copy for item, copy in seen]


def _wraps_array(item: Any) -> bool:
    """Tells whether distinct items may still share their positions."""
    return kind_of(item) in (PAIR, OWN)
