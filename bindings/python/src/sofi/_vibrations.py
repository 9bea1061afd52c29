"""The vibrations that a structure's symmetry predicts."""

from dataclasses import dataclass
from typing import Any, overload

from numpy.typing import ArrayLike

from ._kinds import Atoms, Many, Species, with_positions
from ._options import GroupLike, Options
from ._packing import Floats
from ._records import record
from ._results import Batch, Result
from ._run import Answer, each
from ._tables import Tabular


@dataclass(frozen=True, eq=False, repr=False)
class Vibrations(Result, Tabular):
    """How often each irreducible representation occurs, and which of them are active.

    The rows of ``axes`` are the x, y and z that the labels refer to.
    """

    group: str
    counts: dict[str, int]
    infrared: list[str]
    raman: list[str]
    axes: Floats

    def __repr__(self) -> str:
        terms = (f"{count if count > 1 else ''}{label}" for label, count in self.counts.items())
        return f"<Vibrations in {self.group}: {' + '.join(terms) or 'none'}>"

    def _rows(self) -> list[dict[str, Any]]:
        return [
            {
                "group": self.group,
                "label": label,
                "count": count,
                "infrared": label in self.infrared,
                "raman": label in self.raman,
            }
            for label, count in self.counts.items()
        ]


@overload
def vibrations(atoms: Many, positions: None = None, **options: Any) -> Batch[Vibrations]: ...


@overload
def vibrations(atoms: Atoms, **options: Any) -> Vibrations: ...


@overload
def vibrations(atoms: Species, positions: ArrayLike, **options: Any) -> Vibrations: ...


def vibrations(
    atoms: Any,
    positions: ArrayLike | None = None,
    *,
    group: GroupLike | None = None,
    **options: Any,
) -> Any:
    """Counts the vibrations by label, in the group found or in its subgroup ``group``.

    See ``help(sofi)`` for the other arguments.
    """
    parsed = Options("vibrations", dict(options, group=group))
    return each(parsed, with_positions(atoms, positions), _build)


def _build(answer: Answer) -> Vibrations:
    return record(Vibrations, answer, counts=answer["vibrations"])
