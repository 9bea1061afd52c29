"""The result of a search, which unpacks its arrays when they are first asked for."""

import functools
import pickle
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._average import ExactGroup
from ._errors import SofiWarning
from ._inputs import SINGLE
from ._kinds import OWN
from ._options import Options
from ._packing import Floats, Integers, Texts
from ._protocol import Reply
from ._records import Record, column, record
from ._report import Report, report
from ._results import Result
from ._run import one
from ._structure import Structure, structure_of

# A page for more would swell a notebook unasked. ``report`` makes it on request.
_MAX_ATOMS_SHOWN = 5000
_IN_A_ROW = (
    "formula atoms group order symmetry_number chiral polar magnetic_group tolerance max_deviation"
).split()
_OF_A_SEARCH = (
    "tolerance strict magnetic_field electric_field constraint metric bases refiner classifier"
    " plugins"
).split()


@dataclass(frozen=True, eq=False, repr=False)
class Operations:
    """Operations as columns, with one row for each.

    ``(x - origin) @ matrices[k].T`` is within ``deviations[k]`` of ``x[permutations[k]] - origin``.
    Angles are in degrees, right-handed about the axes. A mirror has kind ``S`` and ``p`` 0.
    """

    matrices: Floats
    permutations: Integers
    deviations: Floats
    labels: Texts
    kinds: Texts
    n: Integers
    p: Integers
    axes: Floats
    angles: Floats

    def __repr__(self) -> str:
        return f"<Operations: {' '.join(self.labels) or 'none'}>"


class _Described(Result):
    """What a ``Symmetry`` has beside its fields."""

    formula: str
    atoms: int
    _packed: bytes
    _options: Options | None


@dataclass(frozen=True, eq=False, repr=False)
class Symmetry(Operations, _Described):
    """A point group and its operations, the identity first.

    An infinite group has the ``order`` None and lists a finite subgroup. ``equivalent_atoms`` gives
    for each atom the first that is equivalent to it. It and the permutations count the ``atoms``
    searched, whose indices in the input are ``selected_atoms`` and whose Hill formula is
    ``formula``. ``source``, ``frame``, ``molecule`` and ``title`` say where they came from.
    """

    group: str
    order: int | None
    symmetry_number: int
    chiral: bool
    polar: bool
    tolerance: float
    max_deviation: float
    origin: Floats
    principal_axes: Floats
    equivalent_atoms: Integers
    selected_atoms: Integers
    magnetic_group: str | None
    time_reversed: Operations

    @property
    def symbols(self) -> Texts:
        """The textbook symbol of each operation, such as ``sigma_h`` or ``C2'``."""
        return np.array(column(self._complete["operations"], "symbol"))

    @property
    def classes(self) -> tuple[str, ...]:
        """The classes as a character table heads them: ``("E", "2C3", "3sigma_v")``."""
        return tuple(self._complete["classes"])

    @property
    def exact_group(self) -> str:
        """The group at the coordinates' own precision: their rounding, and at least 0.001 Å."""
        if self.order == 1 or self.max_deviation == 0:
            return self.group
        return str(self._complete["exactGroup"])

    @functools.cached_property
    def json(self) -> Mapping[str, Any]:
        """Every field of the command's ``--json``."""
        head = {"source": self.source, "frame": self.frame, "molecule": self.molecule}
        fields = {key: value for key, value in head.items() if value is not None}
        fields.update(self._complete, title=self.title, **fields)
        return record(Record, {**fields, **self._fields}).json

    @functools.cached_property
    def exact_matrices(self) -> Floats:
        """The ``matrices`` made to multiply exactly as the group does, in the same order."""
        if self.order is None:
            # The operations of a line or an atom are built on its axes, and not fitted.
            return self.matrices
        return np.array(list(map(self._exact.nearest, self.matrices, self.permutations)))

    def symmetrize_vectors(self, vectors: ArrayLike, axial: bool = False) -> Floats:
        """Averages N x 3 vectors on the atoms searched, or one such as a dipole, over the group.

        Vectors that are ``axial``, such as magnetic moments, keep their sign under inversion.
        """
        return self._exact.vectors(vectors, axial)

    def symmetrize_tensor(self, tensor: ArrayLike) -> Floats:
        """Averages a 3 x 3 tensor, or N x 3 x 3 tensors on the atoms searched, over the group."""
        return self._exact.tensor(tensor)

    def report(self, **options: Any) -> Report:
        """Makes the page that shows this symmetry in 3D. The keywords are those of ``report``."""
        return report(self._searched(), **self._keywords(), **options)

    def __repr__(self) -> str:
        return f"<Symmetry {self.group}, largest deviation {self.max_deviation:.2g}>"

    def _repr_html_(self) -> str | None:
        if self._options is None or self.atoms > _MAX_ATOMS_SHOWN:
            return None
        with warnings.catch_warnings():
            # The search has given them once.
            warnings.simplefilter("ignore", SofiWarning)
            return self.report(ladder=False)._repr_html_()

    def _row(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in _IN_A_ROW}

    def _keywords(self) -> dict[str, Any]:
        """Returns the keywords that repeat the search on just the atoms that it took."""
        if self._options is None:
            raise ValueError("the search cannot be repeated, as its constraints were not pickled")
        kept = {name: self._options.given.get(name) for name in _OF_A_SEARCH}
        # The species tell isotopes apart already, if the search did.
        return dict(kept, tolerance=self.tolerance, origin=self.origin, masses=False)

    def _searched(self) -> Structure:
        finite = {"cell": None, "pbc": (False,) * 3, "title": self.title or self.formula}
        return structure_of(self._fields["_structure"], finite)

    @functools.cached_property
    def _fields(self) -> Mapping[str, Any]:  # type: ignore[override]
        fields: Mapping[str, Any] = pickle.loads(self._packed)
        return fields

    @functools.cached_property
    def _complete(self) -> Mapping[str, Any]:
        return self._repeated("find")

    @functools.cached_property
    def _exact(self) -> ExactGroup:
        return ExactGroup(self._repeated("average"))

    def _repeated(self, task: str) -> Mapping[str, Any]:
        options = Options(task, self._keywords(), is_repeat=True)
        outcome = one(options, SINGLE + options.pack(self._searched(), OWN))
        fields: Mapping[str, Any] = pickle.loads(outcome[-1])
        return fields

    def _attribute(self, name: str) -> Any:
        if name in Operations.__dataclass_fields__:
            vars(self).update(_columns(self._fields["_operations"]) | vars(self))
            return vars(self)[name]
        if name in _DERIVED:
            return _DERIVED[name](self)
        return super()._attribute(name)

    def _holder(self, key: str) -> Mapping[str, Any]:
        return self._complete if key in self._fields["_omitted"].split() else self._fields

    def __getstate__(self) -> dict[str, Any]:
        if self._options is None or not self._options.functions:
            return vars(self)
        # Functions seldom pickle, so what needs them is worked out now.
        return dict(vars(self), _complete=self._complete, _exact=self._exact, _options=None)


def symmetry_of(outcome: Reply, options: Options) -> Symmetry:
    """Leaves all but the group packed."""
    symmetry = object.__new__(Symmetry)
    state = symmetry.__dict__
    state["group"], state["_packed"], state["_options"] = outcome[1], outcome[-1], options
    return symmetry


def _columns(sent: Mapping[str, Any]) -> dict[str, Any]:
    """Takes the columns of ``FlatOperations``."""
    columns = dict(sent)
    columns["n"], columns["p"] = columns.pop("fractions").T.copy()
    columns["labels"] = np.array(sent["labels"].split(), np.str_)
    columns["kinds"] = np.array(list(sent["kinds"]), np.str_)
    return columns


def _time_reversed(found: Symmetry) -> Operations:
    if sent := found._fields.get("_reversed"):
        return Operations(**_columns(sent))
    return Operations(**{key: getattr(found, key)[:0] for key in Operations.__dataclass_fields__})


def _selected_atoms(found: Symmetry) -> Any:
    return found._fields.get("selectedAtoms", np.arange(found.atoms, dtype=np.int32))


_DERIVED: dict[str, Callable[[Symmetry], Any]] = {
    "atoms": lambda found: len(found._fields["_structure"]["positions"]),
    "principal_axes": lambda found: np.reshape(found._fields["principalAxes"], (-1, 3)),
    "equivalent_atoms": lambda found: found.permutations.min(axis=0),
    "selected_atoms": _selected_atoms,
    "time_reversed": _time_reversed,
}
