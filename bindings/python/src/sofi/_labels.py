"""The symmetry labels of computed vibrations and orbitals, and symmetry-adapted combinations."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, TypeAlias, overload

from numpy.typing import ArrayLike

from ._inputs import Inputs
from ._kinds import Atoms, Many, Path, Species, with_positions
from ._options import GroupLike, Options
from ._packing import Floats
from ._records import Record, record, rows
from ._results import Batch, Result, scalars
from ._run import Answer, each
from ._structure import Structure
from ._tables import Tabular

_Shells: TypeAlias = str | Iterable[str]


@dataclass(frozen=True)
class Mode(Record):
    """One vibration, with its ``number`` in the file and its frequency in cm⁻¹.

    ``purity`` is the share of its label. If it is ``mixed``, see all of its ``shares``.
    """

    number: int
    frequency: float
    label: str
    purity: float
    mixed: bool
    shares: dict[str, float]
    infrared: bool
    raman: bool


@dataclass(frozen=True)
class Orbital(Record):
    """One orbital, with its energy in hartree, and its ``level`` such as ``3a1``.

    ``spin`` is ``"alpha"``, ``"beta"`` or None. The fields about its label are those of a ``Mode``.
    """

    energy: float
    occupation: float
    spin: str | None
    label: str
    level: str
    purity: float
    mixed: bool
    shares: dict[str, float]
    homo: bool
    lumo: bool


@dataclass(frozen=True)
class Excitation(Record):
    """The move of an electron from the level ``occupied`` to ``empty``, ``gap`` hartree above.

    It gives states of these ``labels``, and is ``allowed`` by the dipole's ``polarizations``.
    """

    occupied: str
    empty: str
    spin: str | None
    gap: float
    labels: list[str]
    allowed: bool
    polarizations: list[str]


@dataclass(frozen=True, eq=False)
class Followed(Record):
    """The atoms displaced along a mode, and the subgroup that is left."""

    group: str
    positions: Floats

    @property
    def structure(self) -> Structure:
        return Structure(tuple(self._fields["species"]), self.positions)


@dataclass(frozen=True)
class Salc(Record):
    """One combination, with its coefficients by atom and orbital. Partners share a ``set``."""

    label: str
    shell: str
    set: int
    partner: int
    terms: dict[tuple[int, str], float]


@dataclass(frozen=True, eq=False, repr=False)
class _Labelled(Result, Tabular):
    group: str
    axes: Floats

    def __repr__(self) -> str:
        return f"<{type(self).__name__} in {self.group}>"


@dataclass(frozen=True, eq=False, repr=False)
class Modes(_Labelled):
    """The ``modes`` in the file's order. The rows of ``axes`` are the labels' x, y and z."""

    modes: list[Mode]
    followed: list[Followed]

    def _rows(self) -> list[dict[str, Any]]:
        return [scalars(mode) for mode in self.modes]


@dataclass(frozen=True, eq=False, repr=False)
class Orbitals(_Labelled):
    """The ``orbitals`` in the file's order, and the ``configuration`` of the occupied ones.

    ``state`` has the label of the electronic state, or each that a partly filled level allows.
    ``excitations`` are those of one electron near the gap.
    """

    configuration: str
    state: list[str]
    excitations: list[Excitation]
    orbitals: list[Orbital]

    def _rows(self) -> list[dict[str, Any]]:
        return [scalars(orbital) for orbital in self.orbitals]


@dataclass(frozen=True, eq=False, repr=False)
class Salcs(_Labelled):
    """The symmetry-adapted combinations, and how often each label occurs."""

    counts: dict[str, int]
    salcs: list[Salc]

    def _rows(self) -> list[dict[str, Any]]:
        return [
            {**scalars(salc), "atom": atom, "orbital": orbital, "coefficient": coefficient}
            for salc in self.salcs
            for (atom, orbital), coefficient in salc.terms.items()
        ]


@overload
def modes(path: Path, **options: Any) -> Modes: ...


@overload
def modes(path: Many, **options: Any) -> Batch[Modes]: ...


def modes(path: Any, *, group: GroupLike | None = None, **options: Any) -> Any:
    """Labels each vibration of a frequency job, in the group found or its subgroup ``group``.

    ``follow``, the ``number`` of a mode, fills ``followed`` with the atoms displaced along it, at
    most by ``step``. ``axes="input"`` labels on the file's own axes. The other keywords are those
    of a search; see ``help(sofi)``.
    """
    parsed = Options("modes", dict(options, group=group))
    files = Inputs.files(path, parsed, "the file of a frequency job")
    return each(parsed, files, lambda answer: record(Modes, answer))


@overload
def orbitals(atoms: Path, *, salcs: None = None, **options: Any) -> Orbitals: ...


@overload
def orbitals(atoms: Many, *, salcs: None = None, **options: Any) -> Batch[Orbitals]: ...


@overload
def orbitals(atoms: Atoms, *, salcs: _Shells, **options: Any) -> Salcs: ...


@overload
def orbitals(
    atoms: Many, positions: None = None, *, salcs: _Shells, **options: Any
) -> Batch[Salcs]: ...


@overload
def orbitals(atoms: Species, positions: ArrayLike, *, salcs: _Shells, **options: Any) -> Salcs: ...


def orbitals(
    atoms: Any,
    positions: ArrayLike | None = None,
    *,
    group: GroupLike | None = None,
    salcs: _Shells | None = None,
    **options: Any,
) -> Any:
    """Labels each orbital of a Molden or fchk file, in the group found or its subgroup ``group``.

    With ``salcs``, such as ``"s,p"``, it takes any structure instead, and combines these shells of
    its atoms by symmetry. Without, ``axes="input"`` labels on the file's own axes. See
    ``help(sofi)`` for the other arguments.
    """
    given = with_positions(atoms, positions)
    if salcs is not None:
        return each(Options("salcs", dict(options, group=group, salcs=salcs)), given, _salcs)
    parsed = Options("orbitals", dict(options, group=group))
    files = Inputs.files(given, parsed, "a Molden or fchk file, or salcs=")
    return each(parsed, files, lambda answer: record(Orbitals, answer))


def _salcs(answer: Answer) -> Salcs:
    def terms(salc: Any) -> dict[tuple[int, str], float]:
        return {(one["atom"], one["orbital"]): one["coefficient"] for one in rows(salc["terms"])}

    salcs = [record(Salc, one, terms=terms(one)) for one in rows(answer["salcs"])]
    return record(Salcs, answer, salcs=salcs)
