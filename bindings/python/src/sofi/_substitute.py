"""The distinct ways to replace atoms."""

import functools
import pickle
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike

from ._errors import StructureError
from ._inputs import Inputs
from ._kinds import ASE, PAIR, Atoms, Species, kind_of, with_positions
from ._options import Options
from ._protocol import Reply
from ._records import plain
from ._run import Answer, each, every, raise_first_error
from ._structure import Structure
from ._tables import Tabular

_New: TypeAlias = str | Mapping[str, int]
_VACANCY = "vacancy"


@dataclass(frozen=True, eq=False)
class Substitution:
    """One structure, which ``multiplicity`` choices of atoms give.

    ``replaced`` has, for each new species, the indices of the atoms that it replaces.
    """

    group: str
    multiplicity: int
    replaced: dict[str, list[int]]
    _before: Answer = field(repr=False)

    @functools.cached_property
    def structure(self) -> Any:
        """ASE atoms or a tuple if that was given, and otherwise a ``Structure``."""
        before = self._before
        new = {atom: name for name, atoms in self.replaced.items() for atom in atoms}
        if before.is_part:
            in_frame = before["selectedAtoms"].tolist()
            new = {in_frame.index(atom): name for atom, name in new.items()}
        kept = [atom for atom in range(len(before["species"])) if new.get(atom) != _VACANCY]
        species = tuple(new.get(atom, before["species"][atom]) for atom in kept)
        positions = before["_structure"]["positions"][kept]
        kind = None if before.is_part else kind_of(before.given)
        if kind is PAIR:
            return list(species), positions
        if kind is not ASE:
            old = before.own_structure()
            return Structure(species, positions, old.cell, old.pbc, title=old.title)
        made = ASE.rebuilt(before.given, kept, positions)
        for at, atom in enumerate(kept):
            if atom in new:
                number, mass = before["_numbersAndMasses"][new[atom]]
                made.numbers[at] = number
                if made.has("masses") or made[at].symbol != new[atom]:
                    made.set_masses(np.where(np.arange(len(made)) == at, mass, made.get_masses()))
        return made


class Substitutions(Sequence[Substitution], Tabular):
    """The distinct structures, each made when it is read. ``to_dataframe()`` gives a table."""

    def __init__(self, packed: list[bytes], before: Answer) -> None:
        self._packed, self._before = packed, before

    def __len__(self) -> int:
        return len(self._packed)

    @overload
    def __getitem__(self, index: int) -> Substitution: ...

    @overload
    def __getitem__(self, index: slice) -> "Substitutions": ...

    def __getitem__(self, index: int | slice) -> Any:
        if isinstance(index, slice):
            return Substitutions(self._packed[index], self._before)
        one = pickle.loads(self._packed[index])
        return Substitution(one["group"], one["multiplicity"], plain(one["replaced"]), self._before)

    def __repr__(self) -> str:
        return f"<Substitutions: {len(self)}>"

    def _rows(self) -> Iterator[Mapping[str, Any]]:
        for one in self:
            yield {"group": one.group, "multiplicity": one.multiplicity, **one.replaced}


@overload
def substitute(
    atoms: Atoms | Species,
    positions: ArrayLike | None = None,
    *,
    count: Literal[True],
    **options: Any,
) -> int: ...


@overload
def substitute(
    atoms: Atoms | Species,
    positions: ArrayLike | None = None,
    *,
    count: Literal[False] = False,
    **options: Any,
) -> Substitutions: ...


def substitute(
    atoms: Any,
    positions: ArrayLike | None = None,
    *,
    replace: str | None = None,
    with_: _New | None = None,
    chiral: bool | None = None,
    count: bool = False,
    limit: int | None = None,
    **options: Any,
) -> Any:
    """Lists the distinct ways to replace atoms of the species ``replace`` in one structure.

    ``with_`` says how many get each new species, as ``{"Au": 2, "vacancy": 1}`` or ``"D:3"``.
    Mirror images are one unless ``chiral``. With ``count``, only their number is returned, however
    large; without, more than ``limit`` (a million) are refused. See ``help(sofi)`` for the rest.
    """
    new = options.pop("with", with_)
    spelled = [f"{name}:{n}" for name, n in new.items()] if isinstance(new, Mapping) else new
    own = {"replace": replace, "with": spelled, "chiral": chiral, "count": count, "limit": limit}
    parsed = Options("substitute", options | own)
    inputs = Inputs.one(with_positions(atoms, positions), parsed)
    if count:
        return each(parsed, inputs, lambda answer: answer["count"])
    outcomes: list[Reply] = every(parsed, b"".join(inputs.parts))
    raise_first_error(outcomes)
    if outcomes[0][2:5] != outcomes[-1][2:5]:
        raise StructureError("there are several structures; choose one with frames= or molecule=")
    return Substitutions([outcome[-1] for outcome in outcomes], Answer(outcomes[0], inputs))
