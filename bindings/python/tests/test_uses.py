"""Substitutions, averages, the ASE constraint, and Hessians."""

import math
import subprocess

import numpy as np
import pytest
from ase import Atoms
from ase.build import molecule
from ase.calculators.emt import EMT
from ase.cluster import Icosahedron, Octahedron
from ase.io import read
from ase.optimize import BFGS
from ase.vibrations import Vibrations

import sofi


def posed(atoms, noise=0.0):
    atoms.rotate(37, (1, 2, 3))
    atoms.translate((0.3, -1, 2))
    atoms.rattle(noise, seed=1)
    return atoms


def forces_on(structures):
    return [EMT().get_forces(atoms) for atoms in structures]


@pytest.mark.parametrize(
    ("atoms", "counts"),
    [
        (Icosahedron("Cu", 3), [31, 304, 3220, 30373, 246394]),
        (molecule("C60"), [23, 303, 4190, 45718, 418470]),
    ],
)
def test_counts_are_the_known_ones(atoms, counts):
    assert [sofi.substitute(atoms, with_={"Au": n}, count=True) for n in range(2, 7)] == counts
    listed = sofi.substitute(atoms, with_="Au:4")
    assert len(listed) == counts[2]
    assert sum(one.multiplicity for one in listed) == math.comb(len(atoms), 4)


def test_a_count_past_64_bits_is_exact():
    atoms = Icosahedron("Cu", 4)
    atoms.rattle(0.2, seed=1)
    assert sofi.substitute(atoms, with_="Au:70", count=True) == math.comb(147, 70)


@pytest.mark.parametrize("new", ["F:2", "D:3", "vacancy:2", "D:1,Cl:1,vacancy:1"])
def test_each_structure_has_the_group_that_it_is_given(new):
    for one in sofi.substitute(molecule("C6H6"), replace="H", with_=new):
        assert isinstance(one.structure, Atoms)
        assert sofi.find(one.structure).group == one.group


def test_a_structure_from_a_file_keeps_its_box(tmp_path):
    molecule("CH4", vacuum=6, pbc=True).write(tmp_path / "box.xyz")
    (made,) = sofi.substitute(tmp_path / "box.xyz", replace="H", with_="vacancy")
    assert sorted(made.structure.species) == ["C", "H", "H", "H"]
    assert made.structure.cell == pytest.approx(read(tmp_path / "box.xyz").cell[:])


def test_wrong_substitutions_are_refused():
    with pytest.raises(sofi.StructureError, match="matches no atom; the species are C, H"):
        sofi.substitute(molecule("C6H6"), replace="N", with_="F:1")
    with pytest.raises(sofi.StructureError, match="there are 303 distinct structures"):
        sofi.substitute(molecule("C60"), with_="N:3", limit=100)


@pytest.mark.parametrize("name", ["C6H6", "CH4", "NH3", "CO2", "HCN", "C60"])
def test_exact_matrices_are_closed_and_in_order(name):
    found = sofi.find(posed(molecule(name), 0.002))
    exact = found.exact_matrices
    assert np.abs(exact - found.matrices).max() < 0.05
    for product in exact @ exact[-1]:
        assert np.abs(exact - product).max(axis=(1, 2)).min() < 1e-12


def test_averages_keep_only_what_the_group_allows():
    random = np.random.default_rng(1)
    ammonia = sofi.find(molecule("NH3"))
    assert ammonia.symmetrize_vectors([1, 2, 3]) == pytest.approx([0, 0, 3], abs=1e-5)
    assert ammonia.symmetrize_vectors([1, 2, 3], axial=True) == pytest.approx([0, 0, 0], abs=1e-9)
    tensor = [[1, 5, 6], [7, 3, 8], [9, 4, 7]]
    assert sofi.find(molecule("CO2")).symmetrize_tensor(tensor) == pytest.approx(np.diag([2, 2, 7]))
    forces = ammonia.symmetrize_vectors(random.normal(size=(4, 3)))
    tensors = ammonia.symmetrize_tensor(random.normal(size=(4, 3, 3)))
    assert np.abs(forces).max() > 0.1
    for matrix, images in zip(ammonia.exact_matrices, ammonia.permutations):
        assert forces @ matrix.T == pytest.approx(forces[images])
        assert matrix @ tensors @ matrix.T == pytest.approx(tensors[images])
    with pytest.raises(sofi.StructureError, match=r"shape \(4, 3\), found .* \(5, 3\)"):
        ammonia.symmetrize_vectors(np.zeros((5, 3)))


def test_a_relaxation_keeps_its_group_without_java(monkeypatch, tmp_path):
    square = posed(Atoms("Cu4", [(0, 0, 0), (2.4, 0, 0), (2.4, 2.4, 0), (0, 2.4, 0)]), 0.005)
    free = square.copy()
    square.set_constraint(sofi.ase.KeepSymmetry(square))
    square = square[[2, 0, 1, 3]]
    with monkeypatch.context() as patch:
        patch.delattr(sofi._protocol, "attempt")
        patch.delattr(sofi._protocol, "run")
        for atoms in (free, square):
            atoms.calc = EMT()
            assert BFGS(atoms, logfile=None, trajectory=str(tmp_path / "run.traj")).run(1e-4, 300)
    assert sofi.find(square, tolerance=1e-6).group == "D4h"
    assert sofi.find(free).group != "D4h"
    assert read(tmp_path / "run.traj").positions == pytest.approx(square.positions)
    assert square.constraints[0].get_removed_dof(square) == 11


@pytest.mark.parametrize(
    ("atoms", "count"),
    [
        (Icosahedron("Cu", 2), 3),
        (Octahedron("Cu", 2), 2),
        (Atoms("Cu3", [(0, 0, -2.3), (0, 0, 0), (0, 0, 2.3)]), 3),
        (Atoms("CuAgAuPt", [(0, 0, 0), (2.5, 0, 0), (1, 2.4, 0), (1, 1, 2.2)]), 24),
    ],
)
def test_hessian_and_frequencies_are_those_of_ase(atoms, count, tmp_path):
    atoms = posed(atoms)
    atoms.set_constraint(sofi.ase.KeepSymmetry(atoms))
    atoms.calc = EMT()
    BFGS(atoms, logfile=None).run(1e-6)
    plan = sofi.displace(atoms, step=0.001)
    assert len(plan.structures) == count
    del atoms.constraints
    full = Vibrations(atoms, delta=0.001, name=str(tmp_path / "vib"))
    full.run()
    forces = forces_on(plan.structures)
    assert plan.hessian(forces) == pytest.approx(full.get_vibrations().get_hessian_2d(), abs=1e-3)
    modes = plan.modes(forces)
    expected = sorted(full.get_frequencies(), key=abs)[-len(modes):]
    assert len(modes) == 3 * len(atoms) - (5 if plan.group == "Dinfh" else 6)
    assert [mode.frequency for mode in modes] == pytest.approx(
        sorted(each.real - each.imag for each in expected), abs=0.2
    )


def test_modes_of_an_octahedron_have_the_textbook_labels():
    plan = sofi.displace(Octahedron("Cu", 2))
    modes = plan.modes(forces_on(plan.structures))
    labels = ["A1g"] + ["Eg"] * 2 + ["T1u"] * 3 + ["T2g"] * 3 + ["T2u"] * 3
    assert sorted(mode.label for mode in modes) == labels
    assert {mode.label for mode in modes if mode.infrared} == {"T1u"}
    with pytest.raises(sofi.StructureError, match=r"forces: .* shape \(2, 6, 3\)"):
        plan.hessian(np.zeros((6, 3)))


def test_xtb_takes_planar_ammonia_to_c3v_from_its_imaginary_mode(tmp_path):
    def xtb(atoms, job):
        atoms.write(tmp_path / "start.xyz", format="xyz")
        subprocess.run(
            ["xtb", "start.xyz", job, "-P", "1"], cwd=tmp_path, check=True, capture_output=True
        )
        return sofi.modes(tmp_path / "g98.out")

    corners = [(np.cos(angle), np.sin(angle), 0) for angle in np.radians([0, 120, 240])]
    saddle = xtb(Atoms("NH3", [(0, 0, 0), *corners]), "--ohess")
    assert (saddle.group, saddle.modes[0].frequency < 0, saddle.followed) == ("D3h", True, [])
    (followed,) = sofi.modes(tmp_path / "g98.out", follow=saddle.modes[0].number).followed
    minimum = xtb(Atoms(followed.structure.species, followed.positions), "--ohess")
    assert followed.group == minimum.group == "C3v"
    assert minimum.modes[0].frequency > 0
