"""One structure laid on another."""

from dataclasses import dataclass
from typing import Any, overload

from ._frames import listed
from ._inputs import Inputs, rebuilt
from ._kinds import Atoms, Many, is_path, kind_of
from ._options import Options
from ._packing import Floats, Integers
from ._read import read
from ._records import record
from ._results import Batch, Result
from ._run import Answer, each


@dataclass(frozen=True, eq=False, repr=False)
class Match(Result):
    """How B is laid on A: ``b[permutation] @ matrix.T + translation`` is near ``a``.

    No match has an RMSD below ``lower_bound``. ``mirror_rmsd`` is that of B's mirror image, if it
    is not allowed and would fit much better. ``structure`` is B moved and in A's order, in the type
    that was given. If keywords choose atoms, ``permutation`` counts those chosen.
    """

    rmsd: float
    max_deviation: float
    lower_bound: float
    mirrored: bool
    mirror_rmsd: float | None
    matrix: Floats
    translation: Floats
    permutation: Integers
    structure: Any

    def __repr__(self) -> str:
        return f"<Match, RMSD {self.rmsd:.4g}{', mirrored' if self.mirrored else ''}>"


@overload
def match(a: Atoms | Many, b: Many, **options: Any) -> Batch[Match]: ...


@overload
def match(a: Atoms | Many, b: Atoms, **options: Any) -> Match: ...


def match(
    a: Any,
    b: Any,
    *,
    mirror: bool | None = None,
    keep_bonds: bool | None = None,
    pairs: bool | None = None,
    assigner: str | None = None,
    **options: Any,
) -> Any:
    """Turns, moves and reorders ``b`` to fit ``a`` with the least RMSD.

    If ``a`` has fewer atoms, it is a fragment to be found in ``b``. ``mirror`` allows reflection,
    and ``keep_bonds`` pairs atoms only so that bonds go to bonds. A list as ``b`` gives a batch,
    each fitted to the first of ``a``, or with ``pairs`` to its own. ``cutoff`` and ``origin`` take
    a sphere of each. See ``help(sofi)`` for the other arguments.

    >>> sofi.match(initial, final).structure    # an NEB end point, if finite
    """
    own = {"mirror": mirror, "keep_bonds": keep_bonds, "pairs": pairs, "assigner": assigner}
    parsed = Options("match", options | own)
    references = listed(a)
    if not references:
        raise ValueError("a has no structures")
    if not pairs or (len(references) == 1 and is_path(references[0])):
        a = references[0]
    elif any(map(is_path, references)):
        # The task takes its references from one source.
        reading = {key: options.get(key) for key in ("format", "frames", "keep_labels", "masses")}
        a = [one for it in references for one in (read(it, **reading) if is_path(it) else [it])]
    else:
        a = references
    others = Inputs(listed(b) if pairs else b, parsed, "b")
    return each(parsed, others, _build, Inputs(a, parsed, "a", "reference"))


def _build(answer: Answer) -> Match:
    moved, kind = answer.own_structure(), kind_of(answer.given)
    if kind is None or answer.is_part:
        return record(Match, answer, structure=moved)
    made = rebuilt(answer.given, moved.positions, answer["_order"], answer["matrix"], moved.cell)
    return record(Match, answer, structure=kind.without_cell(made) if moved.cell is None else made)
