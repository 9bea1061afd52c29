"""The symmetry-equivalent copies of a displacement."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ._inputs import Inputs
from ._kinds import Atoms
from ._options import Options
from ._packing import Floats, Texts
from ._records import column, record
from ._results import Result
from ._run import Answer, each


@dataclass(frozen=True, eq=False, repr=False)
class Images(Result):
    """The distinct copies, the displacement itself first, with the operation that gives each.

    ``structures`` holds them in the type of the reference, and ``positions`` as one array.
    """

    group: str
    structures: list[Any]
    positions: Floats
    matrices: Floats
    labels: Texts
    symbols: Texts

    def __repr__(self) -> str:
        return f"<Images in {self.group}: {' '.join(self.symbols)}>"


def images(
    reference: Atoms, displaced: Atoms, *, same_within: float | None = None, **options: Any
) -> Images:
    """Applies the symmetry of ``reference`` to ``displaced``, the same atoms at other positions.

    Copies are one if no atom differs by more than ``same_within``: by default 2% of the largest
    move. See ``help(sofi)`` for the other arguments.
    """
    parsed = Options("images", dict(options, same_within=same_within))
    moved = Inputs.one(displaced, parsed, "displaced", "displaced")
    found: Images = each(parsed, Inputs.one(reference, parsed, "reference"), _build, moved)
    return found


def _build(answer: Answer) -> Images:
    copies = answer["images"]
    positions = np.array(column(copies, "positions"))
    return record(
        Images,
        answer,
        structures=[answer.structure(copy) for copy in positions],
        positions=positions,
        matrices=column(copies, "matrix"),
        labels=np.array(column(copies, "label")),
        symbols=np.array(column(copies, "symbol")),
    )
