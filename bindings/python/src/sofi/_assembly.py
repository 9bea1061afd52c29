"""The symmetry of a biomolecule's chains."""

from dataclasses import dataclass
from typing import Any, overload

from ._inputs import Inputs
from ._kinds import Many, Path
from ._options import Options
from ._packing import Floats, Integers
from ._records import Record, column, record
from ._results import Batch, Result
from ._run import Answer, each


@dataclass(frozen=True, eq=False)
class Chain(Record):
    """One chain by its ``name`` in the file. Like chains share a ``letter``."""

    name: str
    letter: str
    residues: int
    centre: Floats


@dataclass(frozen=True, eq=False, repr=False)
class Assembly(Result):
    """The group of rotations that carries chains to like chains, and a stoichiometry like A14B7.

    About ``origin``, ``matrices[k]`` takes chain ``i`` to chain ``permutations[k, i]``.
    ``operations`` holds the same as the command's JSON does, with symbols, axes and angles.
    """

    group: str
    order: int
    stoichiometry: str
    rmsd: float
    origin: Floats
    chains: list[Chain]
    matrices: Floats
    permutations: Integers
    operations: list[dict[str, Any]]

    def __repr__(self) -> str:
        return f"<Assembly {self.group} {self.stoichiometry}>"


@overload
def assembly(path: Path, **options: Any) -> Assembly: ...


@overload
def assembly(path: Many, **options: Any) -> Batch[Assembly]: ...


def assembly(
    path: Any,
    *,
    build: int | str | None = None,
    all_models: bool | None = None,
    within: float | None = None,
    **options: Any,
) -> Any:
    """Finds the group of the chains in a PDB or mmCIF file.

    ``build`` first builds the biological assembly that has this number in the file, and
    ``all_models`` takes the chains of all models together. A rotation may leave an RMSD of up to
    ``within`` between chains: by default 7 Å.
    """
    parsed = Options("assembly", dict(options, build=build, all_models=all_models, within=within))
    return each(parsed, Inputs.files(path, parsed, "a PDB or mmCIF file"), _build)


def _build(answer: Answer) -> Assembly:
    matrices, permutations = (column(answer["operations"], k) for k in ("matrix", "permutation"))
    return record(Assembly, answer, matrices=matrices, permutations=permutations)
