"""The point group of one structure or of many."""

import functools
from collections.abc import Iterable
from typing import Any

from numpy.typing import ArrayLike

from ._frames import listed
from ._inputs import SINGLE, Inputs
from ._kinds import OWN, Atoms, Species, kind_of, with_positions
from ._options import Options
from ._protocol import Reply
from ._results import Batch
from ._run import gather, one
from ._symmetry import Symmetry, symmetry_of


def find(
    atoms: Atoms | Species,
    positions: ArrayLike | None = None,
    *,
    tolerance: float | None = None,
    **options: Any,
) -> Symmetry:
    """Finds the point group of one structure. See ``help(sofi)`` for the arguments.

    >>> sofi.find(["C", "O"], [[0, 0, 0], [0, 0, 1.13]]).group
    'Cinfv'
    """
    given = with_positions(atoms, positions)
    kind = kind_of(given)
    if options or kind is None or kind is OWN:
        parsed = Options("find", dict(options, tolerance=tolerance))
        found: Symmetry = _search(parsed, Inputs.one(given, parsed))
        return found
    # The commonest call is spared all that does not concern bare atoms in memory.
    parsed = _plain(None if tolerance is None else float(tolerance))
    return symmetry_of(one(parsed, SINGLE + parsed.pack(given, kind)), parsed)


@functools.lru_cache(maxsize=64)
def _plain(tolerance: float | None) -> Options:
    return Options("find", {"tolerance": tolerance})


def find_all(
    structures: Iterable[Any] | Atoms, positions: Iterable[Any] | None = None, **options: Any
) -> Batch[Symmetry]:
    """Finds the point groups of many structures, on all cores and without the GIL.

    Takes a list of structures and paths, or one path: each frame of a file, and each file of a
    folder, gives a result, and so does each conformer of an RDKit molecule. Or it takes species,
    and ``positions`` as an M × N × 3 array or any iterable of frames. See ``help(sofi)`` for the
    other arguments.

    >>> sofi.find_all("run.xyz", tolerance=0.3).to_dataframe()
    """
    parsed = Options("find", options)
    inputs = Inputs(listed(with_positions(structures, positions)), parsed)
    found: Batch[Symmetry] = _search(parsed, inputs)
    return found


def _search(options: Options, inputs: Inputs) -> Any:
    def build(outcome: Reply) -> Symmetry:
        symmetry = symmetry_of(outcome, options)
        vars(symmetry).update(inputs.place(outcome))
        return symmetry

    return gather(options, inputs, build)
