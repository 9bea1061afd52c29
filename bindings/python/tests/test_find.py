from collections import Counter

import numpy as np
import pytest
from ase import Atoms
from ase.build import bulk, molecule

import sofi

METHANE = ["C", "H", "H", "H", "H"]
CORNERS = np.array([[0, 0, 0], [1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]])


@pytest.mark.parametrize(
    "name, group, order",
    [("H2O", "C2v", 4), ("C6H6", "D6h", 24), ("C2H6", "D3d", 12), ("C60", "Ih", 120),
     ("CO2", "Dinfh", None), ("HCN", "Cinfv", None), ("N", "Kh", None)],
)
def test_molecules_get_their_textbook_groups_and_operations_that_hold(name, group, order):
    atoms = molecule(name)
    atoms.rotate(37, (1, 2, 3))
    atoms.translate((4, -5, 6))
    found = sofi.find(atoms)
    assert (found.group, found.order) == (group, order)
    x = atoms.positions - found.origin
    gaps = np.linalg.norm(x @ found.matrices.transpose(0, 2, 1) - x[found.permutations], axis=2)
    assert gaps.max(axis=1) == pytest.approx(found.deviations, abs=1e-9)
    assert found.max_deviation <= 0.1


def test_the_columns_describe_each_operation():
    td = sofi.find(METHANE, CORNERS)
    assert Counter(zip(td.kinds, td.n, td.p)) == {
        ("E", 1, 0): 1, ("C", 3, 1): 8, ("C", 2, 1): 3, ("S", 4, 1): 6, ("S", 1, 0): 6}
    assert np.abs(td.angles) == pytest.approx(360 * td.p / td.n)
    assert np.abs(td.axes[td.labels == "C3"]) == pytest.approx(3**-0.5)
    assert td.equivalent_atoms.tolist() == [0, 1, 1, 1, 1]
    assert (td.symmetry_number, td.chiral, td.polar, td.magnetic_group) == (12, False, False, None)
    assert td.time_reversed.matrices.shape == (0, 3, 3)


@pytest.mark.parametrize("species", [
    METHANE, tuple(METHANE), np.array(METHANE), [6, 1, 1, 1, 1], np.array([0, -3, -3, -3, -3]),
    ["α", "😀", "😀", "😀", "😀"]])
@pytest.mark.parametrize("positions", [
    CORNERS.tolist(), CORNERS.astype(np.float32), np.asfortranarray(CORNERS * 1.0),
    CORNERS.astype(">f8"), np.repeat(CORNERS * 1.0, 2, axis=1)[:, ::2]])
def test_any_kind_of_sequence_and_array_is_read_rightly(species, positions):
    assert sofi.find(species, positions).group == "Td"


@pytest.mark.parametrize("keywords, group", [
    ({"electric_field": [1, 1, 1]}, "C3v"),
    ({"magnetic_field": np.array([0, 0, 1e-9])}, "S4"),
    ({"origin": 1}, "C3v"),
    ({"origin": (0, 0, 0.5)}, "C2v"),
    ({"origin": "mass", "refiner": "svd", "strict": True}, "Td"),
    ({"constraint": "polar-vectors:force", "vectors": {"force": [[0, 0, 1]] * 5}}, "C2v"),
])
def test_keywords_change_the_search(keywords, group):
    assert sofi.find(METHANE, CORNERS, **keywords).group == group


def test_a_magnetic_field_adds_the_time_reversed_operations():
    found = sofi.find(METHANE, CORNERS, magnetic_field=(0, 0, 1))
    assert found.magnetic_group == "D2d"
    assert sorted(found.time_reversed.labels) == ["C2", "C2", "sigma", "sigma"]


def test_a_cutoff_says_which_atoms_it_took():
    assert sofi.find(METHANE, CORNERS, origin=4, cutoff=2).selected_atoms.tolist() == [0, 4]


def test_the_centre_of_mass_follows_the_masses_of_the_atoms():
    hd = Atoms("H2", [[0, 0, 0], [0, 0, 0.75]], masses=[1, 2])
    assert sofi.find(hd, origin="mass").origin == pytest.approx([0, 0, 0.5])


def test_a_python_function_vetoes_operations():
    def group(constraint):
        return sofi.find(METHANE, CORNERS, constraint=constraint).group

    def proper(candidate):
        return np.linalg.det(candidate.matrix) > 0

    assert group(proper) == "T"
    assert group(lambda candidate: candidate.permutation[1] == 1) == "C3v"
    assert group([proper, lambda candidate: candidate.keeps([0, 0, 1])]) == "C2"


def test_a_candidate_has_the_conventions_of_a_result():
    def holds(candidate):
        x = candidate.positions - candidate.origin
        return np.allclose(x @ candidate.matrix.T, x[candidate.permutation])

    assert sofi.find(METHANE, CORNERS + 7, constraint=holds).group == "Td"


@pytest.mark.parametrize("fault", [ZeroDivisionError("mine"), KeyboardInterrupt(), SystemExit(3)])
def test_the_exception_of_a_constraint_comes_back_as_itself(fault):
    def failing(candidate):
        raise fault

    with pytest.raises(type(fault)) as caught:
        sofi.find(METHANE, CORNERS, constraint=failing)
    assert caught.value is fault and fault.__context__ is None
    assert caught.traceback[-1].name == "failing"
    assert sofi.find(METHANE, CORNERS).group == "Td"


@pytest.mark.parametrize("arguments, keywords, kind, words", [
    (([], []), {}, sofi.StructureError, "at least one atom"),
    ((METHANE, CORNERS.T), {}, sofi.StructureError, r"\(5, 3\).*\(3, 5\)"),
    ((METHANE, CORNERS * 1j), {}, sofi.StructureError, "real"),
    ((["H", "H"], [[0, 0, 0], [np.nan, 0, 0]]), {}, sofi.StructureError, "atom 2"),
    ((METHANE,), {}, TypeError, "positions"),
    (("CH4", CORNERS[:3]), {}, TypeError, "list of species"),
    (([6, "H", "H", "H", "H"], CORNERS), {}, TypeError, "species"),
    (([2**32, 0, 0, 0, 0], CORNERS), {}, TypeError, "32-bit"),
    ((molecule("CH4"), 0.1), {}, TypeError, "tolerance="),
    ((METHANE, CORNERS), {"tolerance": -1}, ValueError, "tolerance"),
    ((METHANE, CORNERS), {"tol": 1}, TypeError, "tolerance"),
    ((METHANE, CORNERS), {"metric": "none"}, ValueError, "cshda"),
    ((METHANE, CORNERS), {"origin": "middle"}, ValueError, "centroid"),
    ((METHANE, CORNERS), {"origin": 5}, sofi.StructureError, "5 atoms"),
    ((METHANE, CORNERS), {"electric_field": [0, 1]}, ValueError, "electric_field"),
    ((METHANE, CORNERS), {"constraint": lambda candidate: None}, TypeError, "None"),
])
def test_faults_are_python_exceptions_that_name_the_cause(arguments, keywords, kind, words):
    with pytest.raises(kind, match=words):
        sofi.find(*arguments, **keywords)


def test_doubtful_calls_get_warnings_at_the_callers_line():
    with pytest.warns(sofi.SofiWarning, match="tolerance") as caught:
        sofi.find(molecule("H2O"), tolerance=0.9)
    assert caught[0].filename == __file__


def test_a_solid_is_refused_unless_a_site_or_the_listed_atoms_are_asked_for():
    copper = bulk("Cu", cubic=True)
    with pytest.raises(sofi.StructureError, match="sofi.local.*no_cell=True"):
        sofi.find(copper)
    assert sofi.find(copper, origin=0, cutoff=3).group == "Oh"
    assert sofi.find(copper, no_cell=True).group == "Td"


def test_the_exact_group_and_the_tolerance_follow_the_unit():
    rhombus = np.array([[2.02, 0, 0], [0, 2, 0], [-2.02, 0, 0], [0, -2, 0]])
    found = sofi.find(["Au"] * 4, rhombus)
    assert (found.group, found.exact_group) == ("D4h", "D2h")
    assert found.atom_deviations == pytest.approx([0.02] * 4)
    in_metres = sofi.find(["Au"] * 4, rhombus * 1e-10)
    assert (in_metres.group, in_metres.exact_group) == ("D4h", "D2h")
    assert in_metres.tolerance == pytest.approx(0.05e-10, rel=1e-9, abs=0)


def test_a_flag_is_a_truth_value():
    with pytest.raises(TypeError, match="mirror: expected True or False"):
        sofi.match(molecule("H2O"), molecule("H2O"), mirror="no")


def test_the_ladder_of_a_rectangle_ends_at_the_square():
    corners = [[x, y, 0] for x in (-1, 1) for y in (-1.1, 1.1)]
    ladder = sofi.scan([1] * 4, corners, strict=True)
    assert ladder.groups[-2:].tolist() == ["D2h", "D4h"]
    # A quarter turn takes (1, 1.1) to (-1.1, 1), which is beside (-1, 1.1).
    assert ladder.tolerances[-1] == pytest.approx(0.1 * 2**0.5, rel=0.01)


def test_vectors_that_a_constraint_misses_are_a_fault_of_the_structure():
    with pytest.raises(sofi.StructureError, match='no per-atom vectors named "spin"'):
        sofi.find(["H", "H"], [[0, 0, 0], [0, 0, 0.74]], constraint="axial-vectors:spin")
