"""The symmetry-equivalent copies of a displacement."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ._inputs import Inputs, rebuilt
from ._kinds import Atoms
from ._options import Options
from ._packing import Floats, Texts
from ._records import column, plain, record
from ._results import Result
from ._run import Answer, each


@dataclass(frozen=True, eq=False, repr=False)
class Images(Result):
    """The distinct copies, the displacement itself first, with the operation that gives each.

    ``structures`` holds them in the type of the reference, and ``positions`` as one array. Both are
    made when they are first read.
    """

    group: str
    structures: list[Any]
    positions: Floats
    matrices: Floats
    labels: Texts
    symbols: Texts

    def _attribute(self, name: str) -> Any:
        if name == "structures":
            return [rebuilt(vars(self)["_reference"], copy) for copy in self.positions]
        if name == "images":
            copies = zip(plain(self._fields["_copies"]), self.positions.tolist())
            return [copy | {"positions": positions} for copy, positions in copies]
        if name != "positions":
            return super()._attribute(name)
        count, start = len(self.matrices), self._fields["_start"]
        moves = np.reshape(self._fields["_moves"], (-1, 3))
        targets = self._fields["_targets"].reshape(count, len(moves))
        positions = np.tile(start, (count, 1, 1))
        turned = moves @ self.matrices.transpose(0, 2, 1)
        positions[np.arange(count)[:, None], targets] = start[targets] + turned
        return positions

    @functools.cached_property
    def json(self) -> Mapping[str, Any]:
        """Every field of the command's ``--json``."""
        fields = {key: plain(value) for key, value in self._fields.items() if key[0] != "_"}
        return fields | {"images": self._attribute("images")}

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
    copies = answer["_copies"]
    return record(
        Images,
        answer,
        _reference=answer.structure(answer["_start"], is_whole=True),
        matrices=column(copies, "matrix"),
        labels=np.array(column(copies, "label")),
        symbols=np.array(column(copies, "symbol")),
    )
