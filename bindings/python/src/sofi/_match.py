"""One structure laid on another."""

import functools
import pickle
from dataclasses import dataclass
from typing import Any, Literal, overload

import numpy as np
from numpy.typing import ArrayLike

from ._errors import warn
from ._frames import listed
from ._inputs import Inputs, rebuilt
from ._kinds import RDKIT, Atoms, Many, Species, is_path, kind_of, with_positions
from ._options import Options
from ._packing import Floats, Integers, floats
from ._protocol import Reply
from ._read import read
from ._records import record
from ._results import Batch, Result
from ._run import Answer, Repeat, each, every, gather


@dataclass(frozen=True, eq=False, repr=False)
class Match(Result):
    """How B is laid on A: ``b[permutation] @ matrix.T + translation`` is near ``a``.

    No match has an RMSD below ``lower_bound``. ``mirror_rmsd`` is that of B's mirror image, if it
    is not allowed and would fit much better. ``structure`` is B moved and in A's order, in the type
    that was given. If keywords choose atoms, ``permutation`` counts those chosen. ``alpha_rmsd``
    is for proteins, and ``bonds_made`` and ``bonds_broken`` for molecules whose bonds are not kept.
    ``shifted_rmsd`` is for a solid that was left on its sites. Elsewhere these are None.
    """

    rmsd: float
    max_deviation: float
    lower_bound: float
    mirrored: bool
    mirror_rmsd: float | None
    shifted_rmsd: float | None
    kept_bonds: bool
    alpha_rmsd: float | None
    residues: int | None
    unpaired_in_a: int | None
    unpaired_in_b: int | None
    bonds_made: int | None
    bonds_broken: int | None
    matrix: Floats
    translation: Floats
    permutation: Integers
    structure: Any

    def __repr__(self) -> str:
        return f"<Match, RMSD {self.rmsd:.4g}{', mirrored' if self.mirrored else ''}>"


@dataclass(frozen=True, eq=False)
class AllPairs:
    """Every structure matched with every other: ``rmsds`` has a row and a column for each."""

    rmsds: Floats


@overload
def match(
    a: Atoms | Many | Species, b: Any = None, *, all_pairs: Literal[True], **options: Any
) -> AllPairs: ...


@overload
def match(
    a: Atoms | Many, b: Many, *, all_pairs: Literal[False] | None = None, **options: Any
) -> Batch[Match]: ...


@overload
def match(
    a: Atoms | Many, b: Atoms, *, all_pairs: Literal[False] | None = None, **options: Any
) -> Match: ...


def match(
    a: Any,
    b: Any = None,
    *,
    mirror: bool | None = None,
    keep_bonds: bool | None = None,
    in_place: bool | None = None,
    keep_order: bool | None = None,
    weights: str | ArrayLike | None = None,
    pairs: bool | None = None,
    all_pairs: bool | None = None,
    assigner: str | None = None,
    **options: Any,
) -> Any:
    """Turns, moves and reorders ``b`` to fit ``a`` with the least RMSD.

    Like molecules keep their bonds unless ``keep_bonds=False``, proteins are paired by sequence,
    and frames of a solid in their cell. If ``a`` has fewer atoms, it is a fragment to be found in
    ``b``. ``mirror`` allows reflection, ``in_place`` only pairs the atoms, and ``keep_order`` only
    moves them. ``weights`` is "mass", the name of a column of ``a``, or a number for each atom.
    A protein needs its residues, as a file, ``sofi.read`` and RDKit give them, and ASE does not.

    A list as ``b``, or a molecule with several conformers, gives a batch, each fitted to the first
    of ``a``, or with ``pairs`` to its own. ``all_pairs`` fits all of ``a`` to each other, or
    species with their frames. ``cutoff`` takes a sphere of each, and two ``origin`` points
    coincide. See ``help(sofi)`` for the other arguments.

    >>> sofi.match(initial, final).structure    # the end point of a nudged elastic band
    >>> sofi.match(molecule, all_pairs=True).rmsds    # of an RDKit molecule's conformers
    """
    options.update(mirror=mirror, keep_bonds=keep_bonds, in_place=in_place, keep_order=keep_order)
    options.update(weights=weights, pairs=pairs, assigner=assigner)
    if all_pairs and kind_of((a, b)) and not any(map(kind_of, a)) and not is_path(b):
        a, b = with_positions(a, b), None
    elif kind_of(b) is RDKIT and b.GetNumConformers() > 1:
        b = [b]
    if bool(all_pairs) != (b is None):
        raise TypeError("match takes either a second structure b, or all_pairs=True")
    references = listed(a)
    if not references:
        raise ValueError("a has no structures")
    if weights is not None and not isinstance(weights, str):
        if (kind := kind_of(references[0])) is None:
            raise TypeError("an array of weights is not for a path; give sofi.read(path)")
        options["weights"] = floats("weights", weights, (len(kind.atoms(references[0])[0]),))
    if all_pairs:
        parsed = Options("all-pairs", options)
        outcome = every(parsed, b"".join(Inputs(references, parsed, "a").parts), total=1)[0]
        return AllPairs(np.array(pickle.loads(outcome[-1])["rmsds"]))
    parsed = Options("match", options)
    if not pairs or (len(references) == 1 and is_path(references[0])):
        if len(references) > 1:
            warn(f"only the first of the {len(references)} structures of a is used")
        a = references[0]
    elif any(map(is_path, references)):
        # The task takes its references from one source.
        reading = {key: options.get(key) for key in ("format", "frames", "keep_labels", "masses")}
        a = [one for it in references for one in (read(it, **reading) if is_path(it) else [it])]
    else:
        a = references
    others = Inputs(listed(b) if pairs else b, parsed, "b")
    reference = Inputs(a, parsed, "a", "reference")
    if not others.are_runs:
        return each(parsed, others, _build, reference)
    repeat = Repeat(parsed, others, reference)
    return gather(parsed, others, functools.partial(_brief, repeat), reference)


def _brief(repeat: Repeat, outcome: Reply) -> Match:
    """All the fields of a conformer take several times as long to send as its match takes."""
    made = object.__new__(_BriefMatch)
    _, rmsd, _, frame, molecule, title = outcome[:6]
    vars(made).update(rmsd=rmsd, frame=frame, molecule=molecule, title=title, _repeat=repeat)
    return made


class _BriefMatch(Match):
    @functools.cached_property
    def _full(self) -> Any:
        return vars(self)["_repeat"].result(self.frame, self.molecule, _build)

    @property
    def _fields(self) -> Any:  # type: ignore[override]
        return self._full._fields

    def _attribute(self, name: str) -> Any:
        return getattr(self._full, name)

    def __reduce__(self) -> Any:
        return object.__new__, (Match,), vars(self._full)


def _build(answer: Answer) -> Match:
    return record(Match, answer, structure=_moved(answer))


def _moved(answer: Answer) -> Any:
    moved, kind = answer.own_structure(), kind_of(answer.given)
    if kind is None or answer.is_part:
        return moved
    made = rebuilt(answer.given, moved.positions, answer["_order"], answer["matrix"], moved.cell)
    return kind.without_cell(made) if moved.cell is None else made
