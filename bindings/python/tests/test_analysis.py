import pickle

import numpy as np
import pytest
from ase.build import bulk, fcc111, molecule

import sofi


def shaken(name):
    atoms = molecule(name)
    atoms.rotate(50, (3, 1, 2))
    atoms.translate((1, 2, 3))
    atoms.rattle(0.004, seed=7)
    return atoms


@pytest.mark.parametrize("name, group", [("CH4", "Td"), ("C6H6", "D6h"), ("CO2", "Dinfh")])
def test_symmetrizing_gives_the_exact_group_and_leaves_the_input(name, group):
    atoms = shaken(name)
    exact = sofi.symmetrize(atoms)
    assert np.array_equal(atoms.positions, shaken(name).positions)
    assert exact.group == sofi.find(atoms.numbers, exact.positions, tolerance=1e-7).group == group
    moves = np.linalg.norm(exact.positions - atoms.positions, axis=1)
    assert (exact.max_move, exact.rms_move) == pytest.approx((moves.max(), np.mean(moves**2)**0.5))
    assert 0 < exact.max_move < 0.02


def test_a_subgroup_may_be_named_and_a_missing_group_is_refused():
    methane = shaken("CH4")
    lowered = sofi.symmetrize(methane, group="C3v").positions
    assert sofi.find(methane.numbers, lowered, tolerance=1e-7).group == "C3v"
    with pytest.raises(sofi.StructureError, match="C3"):
        sofi.symmetrize(molecule("H2O"), group="C3")
    with pytest.raises(ValueError, match="no point group"):
        sofi.symmetrize(methane, group="Q7")


def test_aligned_water_lies_in_the_yz_plane():
    kept, aligned = (sofi.symmetrize(shaken("H2O"), align=align) for align in (False, True))
    assert aligned.positions[:, 0] == pytest.approx(0, abs=1e-12)
    assert (kept.positions - kept.origin) @ kept.frame == pytest.approx(aligned.positions)


@pytest.mark.parametrize("element, group, order, neighbours", [
    ("Cu", "Oh", 48, 12), ("Mg", "D3h", 12, 12), ("Si", "Td", 24, 4)])
def test_the_sites_of_crystals_have_their_groups(element, group, order, neighbours):
    crystal = bulk(element)
    found = sofi.local(crystal)
    assert found.counts == {group: len(crystal)}
    assert (found.orders[0], found.neighbours[0]) == (order, neighbours)


def test_the_neighbours_of_a_vacancy_stand_out():
    copper = bulk("Cu", cubic=True).repeat(3)
    distances = copper.get_distances(0, range(1, len(copper)), mic=True)
    del copper[0]
    found = sofi.local(copper.numbers, copper.positions, cell=copper.cell, cutoff=3, threads=2)
    assert found.groups.tolist() == np.where(distances < 3, "C2v", "Oh").tolist()


def test_a_warm_crystal_needs_no_options():
    iron = bulk("Fe", cubic=True).repeat(4)
    iron.rattle(0.08, seed=1)
    found = sofi.local(iron)
    assert found.type_counts == {"bcc": 128} and found.types.tolist() == ["bcc"] * 128
    assert found.counts["Oh"] > 120 and found.nearest == 14 and found.tolerance > 0.2
    literal = sofi.local(iron, tolerance=0.05)
    assert (literal.counts, literal.nearest, literal.tolerance) == ({"C1": 128}, None, 0.05)


def test_a_slab_repeats_along_two_edges_only():
    assert sofi.local(fcc111("Pt", (1, 1, 3)), cutoff=3).groups.tolist() == ["C3v", "Oh", "C3v"]
    assert sofi.local(bulk("Cu"), pbc=False, cutoff=3).groups.tolist() == ["Kh"]


def test_a_python_constraint_works_and_fails_on_javas_threads():
    copper = bulk("Cu", cubic=True).repeat(5)
    upright = sofi.local(copper, threads=2, constraint=lambda candidate: candidate.keeps([0, 0, 1]))
    assert upright.counts == {"C4v": 500}
    with pytest.raises(ZeroDivisionError):
        sofi.local(copper, threads=2, constraint=lambda candidate: 1 / 0)


def test_local_deviations_are_those_of_the_atoms_at_the_call(tmp_path):
    frames = [bulk("Cu", cubic=True) * 3 for _ in range(2)]
    for seed, frame in enumerate(frames):
        frame.rattle(0.07, seed)
        frame.positions = frame.positions.round(8)
    frames[1].write(tmp_path / "warm.xyz")
    expected = sofi.local(tmp_path / "warm.xyz").deviations
    single, batch = sofi.local(frames[1]), sofi.local(frames)
    frames[1].positions = frames[0].positions
    assert expected.min() > 0.1
    for found in (pickle.loads(pickle.dumps(single)), single, batch[1]):
        np.testing.assert_allclose(found.deviations, expected)
        np.testing.assert_allclose(found.json["deviations"], expected)
