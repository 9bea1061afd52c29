"""Every public name of the package."""

from . import ase  # noqa: F401 (not in __all__, where it would hide ASE itself)
from ._assembly import Assembly, Chain, assembly
from ._catalogue import Catalogue, Hit
from ._displace import Displacements, NormalMode, displace
from ._errors import JavaError, SofiError, SofiWarning, StructureError
from ._find import find, find_all
from ._functions import Candidate
from ._group import Group, group
from ._images import Images, images
from ._labels import (
    Excitation, Followed, Mode, Modes, Orbital, Orbitals, Salc, Salcs, modes, orbitals
)
from ._local import LocalSymmetry, local
from ._match import AllPairs, Match, match
from ._measure import Measure, Measures, measure
from ._plugins import plugins
from ._read import read
from ._report import Report, report
from ._results import Batch, Failure
from ._scan import Ladder, scan
from ._shape import Centre, Shapes, shape
from ._structure import Structure
from ._substitute import Substitution, Substitutions, substitute
from ._symmetrize import Symmetrized, symmetrize
from ._symmetry import Operations, Symmetry
from ._unique import Unique, unique
from ._vibrations import Vibrations, vibrations

__all__ = [
    "AllPairs",
    "Assembly",
    "Batch",
    "Candidate",
    "Catalogue",
    "Centre",
    "Chain",
    "Displacements",
    "Excitation",
    "Failure",
    "Followed",
    "Group",
    "Hit",
    "Images",
    "JavaError",
    "Ladder",
    "LocalSymmetry",
    "Match",
    "Measure",
    "Measures",
    "Mode",
    "Modes",
    "NormalMode",
    "Operations",
    "Orbital",
    "Orbitals",
    "Report",
    "Salc",
    "Salcs",
    "Shapes",
    "SofiError",
    "SofiWarning",
    "Structure",
    "StructureError",
    "Substitution",
    "Substitutions",
    "Symmetrized",
    "Symmetry",
    "Unique",
    "Vibrations",
    "assembly",
    "displace",
    "find",
    "find_all",
    "group",
    "images",
    "local",
    "match",
    "measure",
    "modes",
    "orbitals",
    "plugins",
    "read",
    "report",
    "scan",
    "shape",
    "substitute",
    "symmetrize",
    "unique",
    "vibrations",
]
