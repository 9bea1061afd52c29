"""Finds the point group of molecules and atomic clusters, and what follows from it.

    >>> sofi.find(ase.build.molecule("C6H6")).group
    'D6h'
    >>> sofi.find_all("run.xyz", tolerance=0.3).to_dataframe()

A structure is a path, ASE atoms, a pymatgen molecule or structure, an RDKit molecule or conformer,
a ``Structure``, or species (names or integers) and an N x 3 array of positions. The last are two
arguments, or one tuple. Nothing that is given is changed, and a structure that is returned has the
type that was given. A list of structures gives a ``Batch``, as does ``molecules=True``. Atoms and
frames count from 0, except in messages. Species with an M x N x 3 array, or with any iterable of
frames, are a list too.

The keywords of a search are:

tolerance
    How far an atom's image may be from its partner, in the unit of the positions.
strict
    Keep every member of the group within the tolerance, instead of twice that.
origin
    ``"centroid"``, ``"mass"``, the index of an atom, or a point.
cutoff
    Take only the atoms within this distance of the origin.
magnetic_field, electric_field
    A vector. Only the operations that the field allows are kept.
constraint
    A function from a ``Candidate`` to whether it is allowed, a name such as
    ``"axial-vectors:spin"``, or a list of these.
metric, bases, refiner, classifier
    The names of other components than the defaults.

The keywords of every function that takes structures are:

format, frames
    For files: the format's name, and an index, a rising list or slice, or ``"last"``. The only
    negative index is -1.
masses
    With False, atoms of one element are alike even if their stated masses differ.
selected_atoms, ignore
    Take only these atoms (an index, a list, a slice or a mask), and leave out these species.
alike
    Count these species as one: ``["N", "Cl"]``, a list of such lists, or ``"all"``.
keep_labels
    Whether ``H1`` and ``H2`` are unlike atoms. By default they are not in a file, and are in a
    list of species, with a warning.
molecules, molecule
    Give a result for each bonded molecule, or for those with these indices.
periodic
    Take the periodic images within ``cutoff`` of the origin too.
cell, pbc
    The edges as rows, and which of them repeat, in place of the structure's own.
vectors
    N x 3 arrays by name, for the constraints that read them.
plugins
    A jar or folder of plug-ins, or a list of them.
threads, verbose
    The number of threads, and whether to tell on standard error what each search tried.
progress
    Whether long work shows its progress, or a function that is told ``done`` and ``total``. By
    default it does on a terminal and in a notebook.
"""

from typing import TYPE_CHECKING

__version__ = "1.2.0"

if TYPE_CHECKING:
    from . import ase as ase  # noqa: F401
    from ._api import *  # noqa: F401, F403
else:
    from ._find import find, find_all  # noqa: F401

    def __getattr__(name):
        """Loads the other functions on first use, as their classes take long to make."""
        if name == "__all__" or not name.startswith("_"):
            from . import _api

            globals().update({each: getattr(_api, each) for each in ["__all__", *_api.__all__]})
        if name not in globals():
            raise AttributeError(f"module 'sofi' has no attribute {name!r}")
        return globals()[name]

    def __dir__():
        return sorted({*__getattr__("__all__"), *globals()})
