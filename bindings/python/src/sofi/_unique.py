"""The distinct structures among many."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._frames import listed
from ._inputs import Inputs
from ._kinds import Atoms, with_positions
from ._options import Options
from ._packing import Floats, Integers
from ._records import record
from ._results import Batch, Result
from ._run import Answer, each
from ._tables import Tabular


@dataclass(frozen=True, eq=False)
class _Member(Result):
    def _row(self) -> dict[str, Any]:
        return {name: self._fields[name] for name in ("class", "rmsd", "representative")}


@dataclass(frozen=True, eq=False, repr=False)
class Unique(Tabular):
    """The class of each structure, counted from 0, and its RMSD to that class's representative.

    ``representatives`` are the indices of those, and ``structures`` are they, as given. A structure
    that failed, or whose class is past the window, has the class -1. ``relative_energy`` is in
    kcal/mol above the lowest, if they were sorted by energy.
    """

    classes: Integers
    rmsd: Floats
    relative_energy: Floats
    representatives: Integers
    structures: list[Any]
    _members: Batch[_Member]

    def __repr__(self) -> str:
        return f"<Unique: {len(self.structures)} distinct of {len(self.classes)}>"

    def _rows(self) -> Iterator[Any]:
        return self._members._rows()


def unique(
    structures: Iterable[Any] | Atoms,
    positions: Iterable[Any] | None = None,
    *,
    within: float | None = None,
    max_deviation: float | None = None,
    by_energy: bool | None = None,
    window: float | None = None,
    energies: ArrayLike | None = None,
    mirror: bool | None = None,
    keep_bonds: bool | None = None,
    assigner: str | None = None,
    **options: Any,
) -> Unique:
    """Sorts structures into classes, whatever their poses and atom orders, on all cores.

    Each joins the first earlier class whose representative is ``within`` an RMSD (default 0.125),
    with no atom past ``max_deviation`` (default four times that), or starts a class. With
    ``by_energy`` they are taken from the lowest up, and a ``window`` in kcal/mol also drops the
    classes past it. The energies are those of the files, ASE's results or RDKit's properties, or
    else the ``energies`` given here in kcal/mol. The other arguments are those of ``match``.

    >>> sofi.unique(molecule, energies=mmff_energies, window=3).structures
    """
    own = {"within": within, "mirror": mirror, "keep_bonds": keep_bonds, "assigner": assigner}
    by_energy = by_energy or energies is not None or None
    ranking = {"max_deviation": max_deviation, "by_energy": by_energy, "window": window}
    parsed = Options("unique", options | own | ranking)
    inputs = Inputs(listed(with_positions(structures, positions)), parsed, energies=energies)
    kept: dict[int, Any] = {}

    def build(answer: Answer) -> _Member:
        if answer["representative"]:
            is_given = answer.given is not None and not answer.is_part
            kept[answer["class"]] = answer.given if is_given else answer.own_structure()
        return record(_Member, answer)

    members = each(parsed, inputs, build)
    lines = [member._fields for member in members]
    firsts = {line["class"]: k for k, line in enumerate(lines) if line.get("representative")}
    classes = np.array([line.get("class", -1) for line in lines], np.int32)
    return Unique(
        classes=classes,
        rmsd=np.where(classes < 0, np.nan, [line.get("rmsd", np.nan) for line in lines]),
        relative_energy=np.array([line.get("relativeEnergy", np.nan) for line in lines], float),
        representatives=np.array([firsts[number] for number in sorted(firsts)], np.int32),
        structures=[kept[number] for number in sorted(kept)],
        _members=Batch(one for one in members if one._fields.get("class") != -1),
    )
