"""The point group about every atom."""

import functools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike

from ._inputs import Inputs
from ._kinds import Atoms, Many, Species, with_positions
from ._options import Options
from ._packing import Floats, Integers, Texts
from ._protocol import Reply
from ._records import record
from ._results import Batch, Result
from ._run import Answer, Repeat, each, gather, result_of
from ._tables import Tabular


@dataclass(frozen=True, eq=False)
class LocalSymmetry(Result, Tabular):
    """Columns with one row for each atom. The order of an infinite group is 0.

    ``cutoff``, ``tolerance`` and ``nearest`` (the number of neighbours, or ``None`` for a cutoff)
    are the settings given or picked. ``counts`` and ``type_counts`` list the commonest first.
    """

    groups: Texts
    orders: Integers
    deviations: Floats
    neighbours: Integers
    cutoff: float
    counts: dict[str, int]
    tolerance: float
    nearest: int | None
    types: Texts
    type_counts: dict[str, int]

    def _rows(self) -> Iterator[dict[str, Any]]:
        atoms = self._fields.get("selectedAtoms", np.arange(len(self.groups))).tolist()
        columns = (self.groups, self.orders, self.deviations, self.neighbours, self.types)
        names = ("atom", "group", "order", "deviation", "neighbours", "type")
        return (dict(zip(names, row)) for row in zip(atoms, *(each.tolist() for each in columns)))


@overload
def local(atoms: Many, positions: None = None, **options: Any) -> Batch[LocalSymmetry]: ...


@overload
def local(atoms: Atoms, **options: Any) -> LocalSymmetry: ...


@overload
def local(atoms: Species, positions: ArrayLike, **options: Any) -> LocalSymmetry: ...


def local(
    atoms: Any, positions: ArrayLike | None = None, *, neighbours: int | None = None, **options: Any
) -> Any:
    """Finds each atom's structure type, and the group of its neighbours within ``cutoff``.

    With ``neighbours`` it takes that many nearest atoms instead, about their own centroid. Settings
    that are not given are picked to suit each frame. Periodic boundaries are followed. See
    ``help(sofi)`` for the other arguments.
    """
    parsed = Options("local", dict(options, neighbours=neighbours))
    inputs = Inputs(with_positions(atoms, positions), parsed)
    if inputs.count is None or not parsed.may_be_tried:
        return each(parsed, inputs, _build)
    repeat = Repeat(parsed, inputs)

    def brief(outcome: Reply) -> Any:
        made = result_of(outcome, inputs, functools.partial(_build, kind=_BriefLocal))
        vars(made)["_complete"] = functools.partial(repeat.result, *outcome[3:5], _build)
        return made

    return gather(parsed, inputs, brief)


class _BriefLocal(LocalSymmetry):
    """Lacks the deviations until they are read, as they take longer than groups and types."""

    def _holder(self, key: str) -> Any:
        return self._full._fields if key == "deviations" else self._fields

    @functools.cached_property
    def _full(self) -> Any:
        return vars(self)["_complete"]()

    @functools.cached_property
    def json(self) -> Any:
        return self._full.json

    def __repr__(self) -> str:
        return repr(self._full)

    def __reduce__(self) -> Any:
        return object.__new__, (LocalSymmetry,), vars(self._full)


def _build(answer: Answer, kind: type[LocalSymmetry] = LocalSymmetry) -> LocalSymmetry:
    orders = np.array([answer["orders"][group] for group in answer["groups"]], np.int32)
    return record(kind, answer, orders=orders)
