"""Spells keywords as the library's options, whose names and values Java checks."""

import glob
import os
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Protocol, TypeAlias

import numpy as np

from ._errors import StructureError, warn
from ._functions import Functions
from ._indices import frames, from_one, indices, is_mask, rising
from ._kinds import OWN, Kind, is_path
from ._packing import block, floats, integer, words
from ._structure import pack_atoms, pack_cell, pack_energies, pack_numbers, pack_texts, pack_vectors

_IN_JAVA = {"True": "true", "False": "false", "inf": "Infinity", "-inf": "-Infinity", "nan": "NaN"}


def _plain(name: str, value: Any) -> list[str]:
    """Spells a text, a number, a truth value or a list of these."""
    if isinstance(value, (np.generic, np.ndarray)):
        value = value.tolist()
    if isinstance(value, (bool, float)):
        return [_IN_JAVA.get(text := repr(value), text)]
    return [",".join(_plain(name, one)[0] for one in value) if _is_list(value) else str(value)]


def _repeated(name: str, value: Any) -> list[str]:
    return [str(each) for each in (value if _is_list(value) else [value])]


def _is_list(value: Any) -> bool:
    return isinstance(value, Iterable) and not is_path(value)


def _vector(name: str, value: Any) -> list[str]:
    # A result names its fields, so whole numbers are spelled as on the command line.
    return [",".join(_plain(name, x)[0].removesuffix(".0") for x in floats(name, value, (3,)))]


class HasGroup(Protocol):
    @property
    def group(self) -> str: ...


GroupLike: TypeAlias = str | HasGroup


def _group(name: str, value: Any) -> list[str]:
    if _is_list(value):
        return [",".join(_group(name, each)[0] for each in value)]
    symbol = getattr(value, "group", value)
    if not isinstance(symbol, str):
        raise TypeError(
            f"{name}: expected a name such as 'C2v', a sofi.Group or a result with a group,"
            f" found {type(value).__name__}"
        )
    return [symbol]


def _centres(name: str, value: Any) -> list[str]:
    given = value if _is_list(value) else [value]
    return [",".join(one if isinstance(one, str) else from_one(name, one) for one in given)]


def _paths(name: str, value: Any) -> list[str]:
    return [os.fsdecode(os.path.abspath(path)) for path in ([value] if is_path(value) else value)]


def _sets(name: str, value: Any) -> list[str]:
    sets = list(value) if _is_list(value) else [value]
    return [_plain(name, one)[0] for one in (sets if all(map(_is_list, sets)) else [sets])]


def _origin(name: str, value: Any) -> list[str]:
    if isinstance(value, (int, np.integer)):
        return ["atom:" + from_one(name, value)]
    if not isinstance(value, str):
        return _vector(name, value)
    if value not in ("centroid", "mass"):
        raise ValueError(f"origin: expected 'centroid', 'mass', an index or a point: {value!r}")
    return [value]


# The keywords whose values are not plain.
_SPELLINGS: dict[str, Callable[[str, Any], list[str]]] = {
    **dict.fromkeys(("group", "name", "correlate"), _group),
    **dict.fromkeys(("magnetic_field", "electric_field"), _vector),
    **dict.fromkeys(("centre", "center"), _centres),
    "origin": _origin,
    "frames": frames,
    "alike": _sets,
    "selected_atoms": indices,
    "molecule": rising,
    "generators": _repeated,
    "plugins": _paths,
}
_CHANGE_STRUCTURES = frozenset(("vectors", "cell", "pbc"))
_NAME_A_PLUGIN = frozenset(("constraint", "metric", "bases", "refiner", "classifier", "assigner"))
# The switches of ``Call``.
_ASKS, _BRIEF, _MEASURES = 1, 2, 4


def _numeric_columns(columns: Mapping[str, Any], atoms: int) -> bytes:
    """Packs what a plug-in may read. Masses, which tell isotopes apart, go with every call."""
    return b"".join(
        pack_numbers(name, rows, atoms)
        for name, rows in columns.items()
        if name not in ("masses", "mass")
        and all(isinstance(row, (int, float, np.integer, np.floating)) for row in rows)
        and np.isfinite(rows).all()
    )


class Options:
    """A task with the keywords of one call, as the ``head`` of a request. None is not given.

    A search that ``is_repeat`` of an earlier one gives all of its result, and no warnings.
    """

    def __init__(self, task: str, keywords: Mapping[str, Any], is_repeat: bool = False) -> None:
        self.task, self.is_repeat = task, is_repeat
        self.given = {name: value for name, value in keywords.items() if value is not None}
        self.functions = Functions(self.given.get("metric"), self.given.get("reach"))
        spelled = [task]
        for name in self.given:
            for text in self._texts(name):
                if "\0" in text:
                    raise ValueError(f"{name} holds a NUL character")
                spelled += name, text
        if task == "plugins" or not _NAME_A_PLUGIN.isdisjoint(spelled[1::2]):
            for path in _plugins_on_class_path():
                spelled += "plugins", path
        asks = _ASKS * bool(self.functions.constraints) + _MEASURES * bool(self.functions.metric)
        switches = asks + _BRIEF * (task == "find" and not is_repeat)
        self.head = integer(switches) + words(spelled)
        # With this head, a match gives only its RMSD and warnings, and ``local`` no deviations.
        self.brief_head = integer(switches | _BRIEF) + self.head[4:]
        # A task that outlasts its attempt is interrupted, which a plug-in may not expect.
        self.may_be_tried = not (asks or "plugins" in spelled[1::2] or self.given.get("progress"))
        keep = self.given.get("keep_labels")
        self._keep_labels = None if keep is None else bool(keep)
        chosen = self.given.get("selected_atoms")
        self._mask_length = len(chosen) if chosen is not None and is_mask(chosen) else None
        self._reads_columns = not {"metric", "constraint"}.isdisjoint(spelled[1::2])
        self.reads_energies = bool(self.given.get("by_energy")) or "window" in self.given
        self.changes_structures = not _CHANGE_STRUCTURES.isdisjoint(self.given)

    def _texts(self, name: str) -> list[str]:
        value = self.given[name]
        if name in ("progress", "reach") or name in _CHANGE_STRUCTURES:
            return []
        if name == "weights" and not isinstance(value, str):
            return [name]
        if name == "metric" and callable(value):
            return []
        if name != "constraint":
            return _SPELLINGS.get(name, _plain)(name, value)
        constraints = value if isinstance(value, (list, tuple)) else [value]
        for each in constraints:
            if callable(each):
                self.functions.constraints.append(each)
            elif not isinstance(each, str):
                raise TypeError(f"a constraint is a function or a name, not {each!r}")
        return [each for each in constraints if isinstance(each, str)]

    def pack(self, given: Any, kind: Kind, energy: float | None = None) -> bytes:
        """Packs one structure in memory, with what the keywords add to it."""
        species, positions = kind.atoms(given)
        keep = True if kind is OWN and self._keep_labels is None else self._keep_labels
        packed = pack_atoms(species, positions, keep)
        if self._mask_length not in (None, len(species)):
            raise StructureError(
                f"selected_atoms: the mask has {self._mask_length} values for {len(species)} atoms"
            )
        if kind is OWN:
            packed += given._extras()
        elif (masses := kind.masses(given)) is not None:
            packed += pack_numbers("masses", masses, len(species))
        for name, reason in kind.marks(given).items():
            packed += pack_texts(name, [reason] * len(species))
        if self.task in ("match", "all-pairs"):
            packed += self._for_match(given, kind, len(species))
        if self._reads_columns:
            packed += _numeric_columns(kind.columns(given), len(species))
        if self.reads_energies:
            packed += pack_energies(kind.energies(given) if energy is None else {"energy": energy})
        periodic = kind.periodic(given)
        # A match hands on the cell of its reference, even one that does not repeat.
        if True in periodic or self.changes_structures or self.task == "match":
            packed += self._cell(kind.cell(given), periodic)
            packed += pack_vectors(self.given.get("vectors", {}), len(species))
        return block(packed)

    def _for_match(self, given: Any, kind: Kind, atoms: int) -> bytes:
        packed = b"".join(pack_texts(name, rows) for name, rows in kind.labels(given).items())
        name, column = "weights", self.given.get("weights")
        if isinstance(column, str):
            name, column = column, kind.columns(given).get(column)
        # Only the reference is weighed, and the other may have more atoms.
        if column is not None and np.shape(column) == (atoms,):
            packed += pack_numbers(name, column, atoms)
        return packed

    def _cell(self, cell: Any, periodic: Any) -> bytes:
        if "cell" in self.given or "pbc" in self.given:
            cell = self.given.get("cell", cell)
            periodic = np.broadcast_to(np.asarray(self.given.get("pbc", True), bool), 3).tolist()
            if cell is None and True in periodic:
                raise TypeError("pbc needs a cell")
        elif True in periodic and not np.any(cell):
            warn("the atoms are marked as periodic but have no cell, so they are taken as finite")
            return b""
        has_cell = True in periodic or (cell is not None and np.any(cell))
        return pack_cell(cell, periodic) if has_cell else b""


def _plugins_on_class_path() -> list[str]:
    """Only a call that names a plug-in looks there, so no jar there can break any other."""
    found = []
    for entry in filter(None, os.environ.get("CLASSPATH", "").split(os.pathsep)):
        if os.path.basename(entry) == "*":
            found += sorted(glob.glob(glob.escape(entry[:-1]) + "*.jar"))
        elif os.path.isfile(entry) or os.path.isdir(os.path.join(entry, "META-INF", "services")):
            found.append(entry)
    return [os.path.abspath(path) for path in found]
