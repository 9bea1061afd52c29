"""The records of Java's results as objects, from the values that ``Values`` writes.

A record is a dictionary by the names in the command's JSON, and numbers come as arrays. A list of
records is a table: a tuple that holds a dictionary of columns. In those, ``()`` is left out.
"""

import dataclasses
import functools
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, TypeVar, get_args

import numpy as np

from ._packing import Floats, Integers, Texts

_ARRAYS: dict[Any, type] = {Floats: np.float64, Integers: np.int32, Texts: np.str_}


class Record:
    """Has each field of a record under its name in snake case, made when it is first read.

    A dataclass declares those that it documents, and gets them in their declared types.
    """

    _fields: Mapping[str, Any]

    @functools.cached_property
    def json(self) -> Mapping[str, Any]:
        """Every field of the command's ``--json``."""
        return {key: plain(value) for key, value in self._fields.items() if key[0] != "_"}

    def _holder(self, key: str) -> Mapping[str, Any]:
        """Returns the fields in which to look for a key."""
        return self._fields

    def _attribute(self, name: str) -> Any:
        key, convert = _reading(type(self), name)
        fields = self._holder(key)
        if convert:
            return convert(fields.get(key))
        if key not in fields:
            raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")
        value = fields[key]
        return value if isinstance(value, np.ndarray) else plain(value)

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            if name[:1] in "_":
                raise AttributeError(name)
            # Results are frozen, hence ``vars``.
            return vars(self).setdefault(name, self._attribute(name))

    def __dir__(self) -> list[str]:
        snaked = ("".join("_" * c.isupper() + c.lower() for c in key) for key in self._fields)
        declared = getattr(self, "__dataclass_fields__", ())
        return sorted({*super().__dir__(), *declared, *(n for n in snaked if n[0] != "_")})


R = TypeVar("R", bound=Record)


def record(kind: type[R], fields: Mapping[str, Any], **values: Any) -> R:
    """Makes an object of a record's fields, and of values that add to them or replace them."""
    made = object.__new__(kind)
    vars(made).update(values, _fields=fields)
    return made


def _field_reading(kind: Any, name: str) -> tuple[str, Callable[[Any], Any] | None]:
    """Returns the key of an attribute's field, and what makes its declared type, if it has one."""
    first, *rest = name.split("_")
    key = first + "".join(word.capitalize() for word in rest)
    declared = {field.name: field.type for field in dataclasses.fields(kind)}.get(name)
    if declared in _ARRAYS:
        return key, lambda value: np.asarray(value, _ARRAYS[declared])
    for element in get_args(declared):
        if Record in getattr(element, "__mro__", ()):
            return key, lambda table: [record(element, row) for row in rows(table)]
    return key, None if declared is None else plain


_reading: Callable[[type, str], tuple[str, Callable[[Any], Any] | None]]
_reading = functools.lru_cache(maxsize=1024)(_field_reading)


def column(table: Any, key: str) -> Any:
    """Returns one field of each record in a table."""
    return table[0][key] if table else []


def rows(table: Any) -> list[dict[str, Any]]:
    """Returns the records of a table."""
    columns = table[0] if table else {}
    return [
        {key: cell for key, cell in zip(columns, cells) if type(cell) is not tuple or cell}
        for cells in zip(*map(_cells, columns.values()))
    ]


def _cells(values: Any) -> Any:
    if isinstance(values, np.ndarray) and values.ndim == 1:
        return values.tolist()
    return rows(values) if type(values) is tuple else values


def plain(value: Any) -> Any:
    """Returns a value as JSON has it."""
    if isinstance(value, np.ndarray):
        return value.tolist()
    if isinstance(value, dict):
        return {key: plain(each) for key, each in value.items()}
    if isinstance(value, (list, tuple)):
        return [plain(each) for each in _cells(value)]
    return value
