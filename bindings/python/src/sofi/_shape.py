"""The shapes of coordination polyhedra."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, overload

from numpy.typing import ArrayLike

from ._inputs import Inputs
from ._kinds import Atoms, Many, Species, with_positions
from ._options import Options
from ._packing import Floats
from ._records import Record, record
from ._results import Batch, Result
from ._run import each
from ._tables import Tabular


@dataclass(frozen=True, eq=False)
class Centre(Record):
    """One central atom, with the measure of each of its ``shapes`` by label, the nearest first.

    ``groups`` gives the point group of each shape, and ``site`` the atom's label in a crystal.
    ``nearest`` is None if no shape has this many vertices.
    """

    atom: int
    species: str
    site: str | None
    neighbours: list[int]
    distances: Floats
    shapes: dict[str, float]
    groups: dict[str, str]
    proved: bool
    nearest: str | None


@dataclass(frozen=True, eq=False, repr=False)
class Shapes(Result, Tabular):
    """The ``centres`` of one structure."""

    centres: list[Centre]

    def __repr__(self) -> str:
        some = ", ".join(f"{one.species} {one.nearest or 'no shape'}" for one in self.centres[:5])
        return f"<Shapes: {some}{', ...' if len(self.centres) > 5 else ''}>"

    def _rows(self) -> Iterator[dict[str, Any]]:
        for one in self.centres:
            centre = {"atom": one.atom, "species": one.species, "neighbours": len(one.neighbours)}
            if not one.shapes:
                yield centre
            for label, value in one.shapes.items():
                yield {**centre, "shape": label, "group": one.groups[label], "measure": value}


@overload
def shape(atoms: Many, positions: None = None, **options: Any) -> Batch[Shapes]: ...


@overload
def shape(atoms: Atoms, **options: Any) -> Shapes: ...


@overload
def shape(atoms: Species, positions: ArrayLike, **options: Any) -> Shapes: ...


def shape(
    atoms: Any,
    positions: ArrayLike | None = None,
    *,
    centre: int | str | Iterable[int] | Iterable[str] | None = None,
    neighbours: int | None = None,
    shape: str | Iterable[str] | None = None,
    reference: Atoms | Many | None = None,
    **options: Any,
) -> Any:
    """Compares the polyhedron about each metal, or each ``centre``, with the ideal shapes.

    A centre is an index or a species. Its vertices are the bonded atoms, or its ``neighbours``
    nearest, across a cell's faces too. ``shape`` takes only these standard labels. ``reference``
    adds shapes of your own, each with its central atom first. See ``help(sofi)`` for the rest.

    >>> sofi.shape("crystal.cif").centres[0].shapes["OC-6"]
    """
    parsed = Options("shape", dict(options, centre=centre, neighbours=neighbours, shape=shape))
    given = () if reference is None else reference
    own = Inputs(given, Options("shape", {}), "reference", "reference")
    return each(parsed, with_positions(atoms, positions), lambda it: record(Shapes, it), own)
