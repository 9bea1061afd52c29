"""The point group at each tolerance in turn."""

from dataclasses import dataclass
from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike

from ._kinds import Atoms, Many, Species, with_positions
from ._options import Options
from ._packing import Floats, Texts
from ._records import column, record
from ._results import Batch, Result
from ._run import Answer, each
from ._tables import Tabular


@dataclass(frozen=True, eq=False)
class Ladder(Result, Tabular):
    """Each group in turn, and the least tolerance at which ``find`` gives it."""

    groups: Texts
    tolerances: Floats

    def _rows(self) -> list[dict[str, Any]]:
        steps = zip(self.groups.tolist(), self.tolerances.tolist())
        return [{"group": group, "tolerance": tolerance} for group, tolerance in steps]


@overload
def scan(atoms: Many, positions: None = None, **options: Any) -> Batch[Ladder]: ...


@overload
def scan(atoms: Atoms, **options: Any) -> Ladder: ...


@overload
def scan(atoms: Species, positions: ArrayLike, **options: Any) -> Ladder: ...


def scan(
    atoms: Any,
    positions: ArrayLike | None = None,
    *,
    max_tolerance: float | None = None,
    **options: Any,
) -> Any:
    """Lists the groups as the tolerance grows. See ``help(sofi)`` for the arguments.

    By default the scan ends at 0.3, or at a quarter of the distance between the closest like atoms.
    """
    if "tolerance" in options:
        raise TypeError("scan tries every tolerance; give its end as max_tolerance=...")
    parsed = Options("scan", dict(options, max_tolerance=max_tolerance))
    return each(parsed, with_positions(atoms, positions), _build)


def _build(answer: Answer) -> Ladder:
    groups, tolerances = (column(answer["ladder"], key) for key in ("group", "tolerance"))
    return record(Ladder, answer, groups=np.array(groups), tolerances=tolerances)
