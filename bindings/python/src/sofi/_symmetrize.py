"""The nearest structure that has a group exactly."""

from dataclasses import dataclass, field
from typing import Any, overload

from numpy.typing import ArrayLike

from ._kinds import Atoms, Many, Species, with_positions
from ._options import GroupLike, Options
from ._packing import Floats
from ._records import record
from ._results import Batch, Result
from ._run import Answer, each


@dataclass(frozen=True, eq=False)
class Symmetrized(Result):
    """Exactly symmetric positions, in the input's order. Atoms past a cutoff are not adjusted.

    ``structure`` holds them in the type that was given. The columns of ``frame`` are Mulliken's x,
    y and z axes in the input's frame. ``measure`` is the continuous symmetry measure, from 0 to
    100. With ``unique``, the atoms kept are ``unique_atoms``, of sets of ``multiplicities`` atoms.
    A box or crystal comes back whole, and ``molecules`` has the group of each molecule.
    """

    group: str
    positions: Floats
    origin: Floats
    frame: Floats = field()  # type: ignore[assignment]
    max_move: float
    rms_move: float
    measure: float
    structure: Any
    unique_atoms: list[int] | None
    multiplicities: list[int] | None


@overload
def symmetrize(atoms: Many, positions: None = None, **options: Any) -> Batch[Symmetrized]: ...


@overload
def symmetrize(atoms: Atoms, **options: Any) -> Symmetrized: ...


@overload
def symmetrize(atoms: Species, positions: ArrayLike, **options: Any) -> Symmetrized: ...


def symmetrize(
    atoms: Any,
    positions: ArrayLike | None = None,
    *,
    group: GroupLike | None = None,
    align: bool | None = None,
    unique: bool | None = None,
    **options: Any,
) -> Any:
    """Gives the positions with exactly the group found, or its subgroup ``group``.

    With ``align`` they are about zero, in the standard orientation, and with ``unique`` only the
    first atom of each equivalent set is kept. See ``help(sofi)`` for the other arguments.
    """

    def build(answer: Answer) -> Symmetrized:
        is_whole = not unique and "molecule" not in answer
        turn = answer["axes"] if align else None
        if answer.given is None and "_structure" in answer:
            structure = answer.own_structure()
        else:
            structure = answer.structure(answer["positions"], turn, is_whole)
        return record(Symmetrized, answer, frame=answer["axes"].T.copy(), structure=structure)

    parsed = Options("symmetrize", dict(options, group=group, align=align, unique=unique))
    return each(parsed, with_positions(atoms, positions), build)
