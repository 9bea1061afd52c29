"""How nearly a structure has a point group."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, overload

from numpy.typing import ArrayLike

from ._kinds import Atoms, Many, Species, with_positions
from ._options import GroupLike, Options
from ._packing import Floats
from ._records import Record, record, rows
from ._results import Batch, Result
from ._run import Answer, each
from ._tables import Tabular


@dataclass(frozen=True, eq=False, repr=False)
class Measure(Record):
    """The measure for one group, with the nearest structure that has it.

    ``proved`` says that no structure is nearer, and none is below ``lower_bound``. ``most_moved``
    holds the atoms that are farthest from their places, each with its distance. ``structure`` has
    the type that was given, and the rows of ``axes`` are the group's x, y and z.
    """

    group: str
    value: float
    proved: bool
    lower_bound: float
    rms_move: float
    max_move: float
    most_moved: dict[int, float]
    axes: Floats
    positions: Floats
    structure: Any

    def __repr__(self) -> str:
        return f"<Measure {self.group}: {self.value:.4g}{'' if self.proved else ', not proved'}>"


@dataclass(frozen=True, eq=False, repr=False)
class Measures(Result, Tabular):
    """The ``measures`` from 0 to 100, and their ``details``, by the name of the group.

    ``result["D3h"]`` is one measure. If no group was named, ``likely`` is the one that the
    structure seems meant to have, or None.
    """

    measures: dict[str, float]
    details: dict[str, Measure]
    likely: str | None

    def __getitem__(self, group: str) -> float:
        return self.measures[group]

    def __repr__(self) -> str:
        return f"<Measures: {', '.join(f'{k} {v:.4g}' for k, v in self.measures.items())}>"

    def _rows(self) -> list[dict[str, Any]]:
        columns = ("proved", "lower_bound", "rms_move", "max_move")
        return [
            {"group": name, "measure": one.value, **{key: getattr(one, key) for key in columns}}
            for name, one in self.details.items()
        ]


@overload
def measure(atoms: Many, positions: None = None, **options: Any) -> Batch[Measures]: ...


@overload
def measure(atoms: Atoms, **options: Any) -> Measures: ...


@overload
def measure(atoms: Species, positions: ArrayLike, **options: Any) -> Measures: ...


def measure(
    atoms: Any,
    positions: ArrayLike | None = None,
    *,
    group: GroupLike | Iterable[GroupLike] | None = None,
    keep_bonds: bool | None = None,
    effort: int | None = None,
    assigner: str | None = None,
    **options: Any,
) -> Any:
    """Gives the continuous symmetry measure for groups or ``"chirality"``, or the nearest groups.

    With ``keep_bonds``, operations must carry bonds to bonds. ``effort`` multiplies the length of
    the search. There is no tolerance. See ``help(sofi)`` for the other arguments.

    >>> sofi.measure("complex.xyz", group=["D3h", "Oh"])["D3h"]
    """
    own = {"group": group, "keep_bonds": keep_bonds, "effort": effort, "assigner": assigner}
    return each(Options("measure", options | own), with_positions(atoms, positions), _build)


def _build(answer: Answer) -> Measures:
    details = {
        name: record(
            Measure,
            fields,
            value=answer["measures"][name],
            most_moved={moved["atom"]: moved["move"] for moved in rows(fields["mostMoved"])},
            structure=answer.structure(fields["positions"]),
        )
        for name, fields in answer["details"].items()
    }
    return record(Measures, answer, details=details)
