"""What all results share, and the results of many structures."""

import dataclasses
import functools
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NoReturn, TypeVar, overload

from ._errors import StructureError
from ._records import Record
from ._tables import Tabular

T = TypeVar("T")


class Result(Record):
    """The result for one structure, which tells where that came from.

    ``source`` is empty for a structure that no file gave, and ``frame`` is then its place in the
    list. ``molecule`` is set for one molecule of a frame.
    """

    source: str = ""
    frame: int = 0
    molecule: int | None = None
    title: str = ""

    @functools.cached_property
    def warnings(self) -> tuple[str, ...]:
        return tuple(self._fields.get("warnings", ()))

    @functools.cached_property
    def notes(self) -> tuple[str, ...]:
        return tuple(self._fields.get("notes", ()))

    def _row(self) -> dict[str, Any]:
        return scalars(self)


def scalars(record: Any) -> dict[str, Any]:
    """Returns the fields of a dataclass that fit in a cell."""
    values = ((field.name, getattr(record, field.name)) for field in dataclasses.fields(record))
    return {name: value for name, value in values if isinstance(value, (str, int, float))}


@dataclasses.dataclass(frozen=True, eq=False)
class Failure(Result):
    """Stands in a batch for a structure that gave no result. It is false, and has no answers."""

    error: str

    def __bool__(self) -> bool:
        return False

    def __getattr__(self, name: str) -> NoReturn:
        if name.startswith("_") or name == "error":
            raise AttributeError(name)
        raise _NoResult(f"there is no {name}: {self.error}")


class _NoResult(StructureError, AttributeError):
    """Is also an AttributeError, so that ``getattr(result, "group", None)`` works."""


class Batch(Sequence[T], Tabular):
    """The results of many structures, in the order of the input.

    A structure that failed has a ``Failure`` in its place. ``to_dataframe()`` gives a table with
    a row for each result.
    """

    def __init__(self, results: Iterable[Any]) -> None:
        self._results = list(results)

    def __len__(self) -> int:
        return len(self._results)

    def __iter__(self) -> Iterator[T]:
        return iter(self._results)

    @overload
    def __getitem__(self, index: int) -> T: ...

    @overload
    def __getitem__(self, index: slice) -> "Batch[T]": ...

    def __getitem__(self, index: int | slice) -> Any:
        return Batch(self._results[index]) if isinstance(index, slice) else self._results[index]

    @property
    def failures(self) -> list[Failure]:
        return [result for result in self._results if isinstance(result, Failure)]

    def __repr__(self) -> str:
        failed = len(self.failures)
        return f"<Batch of {len(self)}{f', of which {failed} failed' if failed else ''}>"

    def _rows(self) -> Iterator[Mapping[str, Any]]:
        for result in self._results:
            place = {"source": result.source} if result.source else {}
            # The ``frame`` of ``Symmetrized`` is its axes.
            place["frame"] = result.frame if type(result.frame) is int else result._fields["frame"]
            if getattr(result, "molecule", None) is not None:
                place["molecule"] = result.molecule
            if result.title:
                place["title"] = result.title
            for row in result._rows() if isinstance(result, Tabular) else [result._row()]:
                yield {**place, **row}
