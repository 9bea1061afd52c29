"""The page that shows a structure's symmetry in 3D."""

import os
from dataclasses import dataclass
from typing import Any

from numpy.typing import ArrayLike

from ._inputs import Inputs
from ._kinds import Atoms, Species, with_positions
from ._options import Options
from ._records import record
from ._results import Result
from ._run import each
from ._tables import escaped


@dataclass(frozen=True, repr=False)
class Report(Result):
    """A web page that works offline. A notebook shows it in place."""

    html: str

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the page to a file."""
        with open(path, "w", encoding="utf-8") as file:
            file.write(self.html)

    def __repr__(self) -> str:
        return f"<Report of {len(self.html):,} letters; save(path) writes it>"

    def _repr_html_(self) -> str:
        # The sandbox keeps the page's script away from the notebook.
        return (
            f'<iframe sandbox="allow-scripts allow-downloads" srcdoc="{escaped(self.html)}"'
            ' title="Symmetry in 3D" style="width:100%;height:800px;border:0"></iframe>'
        )


def report(
    atoms: Atoms | Species,
    positions: ArrayLike | None = None,
    *,
    max_tolerance: float | None = None,
    ladder: bool = True,
    match: Atoms | None = None,
    mirror: bool | None = None,
    keep_bonds: bool | None = None,
    in_place: bool | None = None,
    keep_order: bool | None = None,
    weights: str | None = None,
    assigner: str | None = None,
    assembly: bool | None = None,
    build: int | str | None = None,
    all_models: bool | None = None,
    within: float | None = None,
    **options: Any,
) -> Report:
    """Makes the page with the structure, its symmetry elements, its table and its vibrations.

    The ``ladder`` of groups by tolerance ends at ``max_tolerance``. ``match`` is a second structure
    to lay over the first. It is fitted as by ``sofi.match``, with the same keywords. With
    ``assembly``, a protein's file is shown as the chains that ``sofi.assembly`` takes with the same
    keywords. The modes in a frequency job's file can be played. See ``help(sofi)`` for the other
    arguments.

    >>> sofi.report("c60.xyz").save("c60.html")
    """
    options.update(max_tolerance=max_tolerance, ladder=ladder)
    options.update(mirror=mirror, keep_bonds=keep_bonds, assigner=assigner)
    options.update(in_place=in_place, keep_order=keep_order, weights=weights)
    options.update(assembly=assembly, build=build, all_models=all_models, within=within)
    parsed = Options("report", options)
    shown = Inputs.one(with_positions(atoms, positions), parsed)
    over = [] if match is None else [Inputs.one(match, parsed, "match", "match")]
    page: Report = each(parsed, shown, lambda answer: record(Report, answer), *over)
    return page
