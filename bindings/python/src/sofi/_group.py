"""A point group apart from any atoms: its character table, and what follows from that."""

import html
import pickle
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ._options import GroupLike, Options
from ._packing import Floats, Texts
from ._records import Record, column, plain, record, rows
from ._run import one
from ._tables import Markup, Tabular, html_table

_LETTERS = {"sigma": "σ", "Sigma": "Σ", "Pi": "Π", "Delta": "Δ", "Phi": "Φ", "inf": "∞"}


@dataclass(frozen=True, eq=False, repr=False)
class Group(Record, Tabular):
    """A group with its character table, which ``to_dataframe()`` gives and a notebook shows.

    ``characters`` has a row for each of the ``irreps`` and a column for each of the ``classes``.
    ``matrices``, ``symbols`` and ``labels`` have a row for each operation. An infinite group has
    the ``order`` None and lists a finite subgroup. Its textbook table has ``columns`` such as
    ``2C(phi)``, and for each row ``formulas`` such as ``2cos(phi)``; a finite group has None there.
    ``json`` holds every field of the command.
    """

    name: str
    order: int | None
    symmetry_number: int
    chiral: bool
    polar: bool
    classes: list[str]
    irreps: list[str]
    characters: Floats
    columns: list[str] | None
    formulas: list[list[str]] | None
    matrices: Floats
    symbols: Texts
    labels: Texts
    subgroups: list[str]
    _keywords: Mapping[str, Any]

    @property
    def group(self) -> str:
        """The ``name``, as every result calls it."""
        return self.name

    def reduce(self, characters: Iterable[float | str]) -> dict[str, int]:
        """Reduces a representation, given by its character for each class or column."""
        typed = [each if isinstance(each, str) else f"{float(each):.9f}" for each in characters]
        return dict(_ask(self._keywords, reduce=typed)["reduction"])

    def product(self, *labels: str) -> dict[str, int]:
        """Reduces the direct product of two or more irreducible representations."""
        return dict(_ask(self._keywords, product=labels)["product"])

    def correlate(self, subgroup: GroupLike) -> list[dict[str, dict[str, int]]]:
        """Tells what each label becomes in a subgroup, for each way in which that lies in this."""
        ways = _ask(self._keywords, correlate=subgroup)["correlations"]
        return list(plain(column(ways, "rows")))

    def __repr__(self) -> str:
        return f"<Group {self.name}: {' '.join(self.columns or self.classes)}>"

    def to_dataframe(self) -> Any:
        """Returns the characters as a ``pandas.DataFrame``, by label and class."""
        import pandas

        cells = self.formulas or self.characters
        return pandas.DataFrame(cells, self.irreps, self.columns or self.classes)

    def _repr_html_(self) -> str:
        columns = self.columns or self.classes
        heading = [_typeset(self.name), *map(_typeset, columns), "Linear", "Quadratic"]
        cells = [
            [
                _typeset(irrep["label"]),
                *(
                    [formula.replace("phi", "φ") for formula in irrep.get("formulas", ())]
                    or [round(character, 3) + 0.0 for character in irrep.get("characters", ())]
                ),
                ", ".join(irrep["linear"]),
                re.sub(r"(?<=[xyz])\^?2", "²", ", ".join(irrep["quadratic"])),
            ]
            for irrep in self.json["irreps"]
        ]
        caption = "" if self.order else "The endless rows are shown up to angular momentum 2."
        return html_table(caption, heading, cells)


def _typeset(symbol: str) -> Markup:
    """Sets a symbol such as ``2S5^3``, ``3sigma_v`` or ``A1g`` as a textbook does."""
    symbol = symbol.replace("phi", "φ")
    for name, letter in _LETTERS.items():
        symbol = symbol.replace(name, letter)
    text = re.sub(r"^([\d∞]*\D)_?([\w∞]+)", r"\1<sub>\2</sub>", html.escape(symbol, quote=False))
    return Markup(re.sub(r"\^(\d+)|([+-])$", r"<sup>\1\2</sup>", text))


def _ask(keywords: Mapping[str, Any], **question: Any) -> Any:
    return pickle.loads(one(Options("group", {**keywords, **question}))[-1])


def group(name: GroupLike | None = None, *, generators: Iterable[str] = ()) -> Group:
    """Returns a group by its Schoenflies name, that of a result, or what operations generate.

    >>> sofi.group("C3v").reduce([4, 1, 0])
    {'A1': 1, 'A2': 1, 'E': 1}
    >>> sofi.group(generators=["S4:1,0,0", "S4:0,1,0"]).name
    'Td'
    """
    given = [generators] if isinstance(generators, str) else list(generators)
    keywords = {"name": getattr(name, "group", name), "generators": given}
    fields = _ask(keywords)
    operations, irreps = fields["operations"], rows(fields["irreps"])
    return record(
        Group,
        fields,
        name=fields["group"],
        classes=[_heading(each) for each in rows(fields["classes"])],
        irreps=[irrep["label"] for irrep in irreps],
        characters=np.array([irrep.get("characters", ()) for irrep in irreps], np.float64),
        formulas=[irrep["formulas"] for irrep in irreps] if "columns" in fields else None,
        matrices=column(operations, "matrix"),
        symbols=np.array(column(operations, "symbol")),
        labels=np.array(column(operations, "label")),
        _keywords=keywords,
    )


def _heading(conjugacy_class: Mapping[str, Any]) -> str:
    size = conjugacy_class["size"]
    return f"{size if size > 1 else ''}{conjugacy_class['symbol']}"
