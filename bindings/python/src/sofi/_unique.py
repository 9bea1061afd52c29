"""The distinct structures among many."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ._inputs import listed
from ._kinds import Path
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
    """The class of each structure, counted from 0, and its RMSD to the first of that class.

    ``representatives`` are the indices of those first ones, and ``structures`` are they, as given.
    A structure that failed has the class -1.
    """

    classes: Integers
    rmsd: Floats
    representatives: Integers
    structures: list[Any]
    _members: Batch[_Member]

    def __repr__(self) -> str:
        return f"<Unique: {len(self.structures)} distinct of {len(self.classes)}>"

    def _rows(self) -> Iterator[Any]:
        return self._members._rows()


def unique(
    structures: Iterable[Any] | Path,
    *,
    within: float | None = None,
    mirror: bool | None = None,
    keep_bonds: bool | None = None,
    assigner: str | None = None,
    **options: Any,
) -> Unique:
    """Sorts structures into classes, whatever their poses and atom orders, on all cores.

    Each joins the first earlier class whose first member is ``within`` an RMSD (default 0.125), or
    starts a class. The other arguments are those of ``match``.

    >>> sofi.unique(molecule.GetConformers(), keep_bonds=True).structures
    """
    own = {"within": within, "mirror": mirror, "keep_bonds": keep_bonds, "assigner": assigner}
    given: list[Any] = []

    def build(answer: Answer) -> _Member:
        if answer["representative"]:
            is_given = answer.given is not None and not answer.is_part
            given.append(answer.given if is_given else answer.own_structure())
        return record(_Member, answer)

    members = each(Options("unique", options | own), listed(structures), build)
    lines = [member._fields for member in members]
    firsts = [index for index, line in enumerate(lines) if line.get("representative")]
    return Unique(
        classes=np.array([line.get("class", -1) for line in lines], np.int32),
        rmsd=np.array([line.get("rmsd", np.nan) for line in lines], np.float64),
        representatives=np.array(firsts, np.int32),
        structures=given,
        _members=members,
    )
