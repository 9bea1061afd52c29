"""Each kind of structure goes in, and comes back as its own type."""

import gzip
import os
import pickle
import warnings

import ase.io
import numpy as np
import pytest
from ase.build import bulk, molecule
from pymatgen.core import Lattice, Molecule, Structure
from rdkit import Chem
from rdkit.Chem import AllChem

import sofi


def shaken_methane():
    atoms = molecule("CH4")
    atoms.rattle(0.003, seed=2)
    return atoms


def embedded(smiles, conformers=1):
    made = Chem.AddHs(Chem.MolFromSmiles(smiles))
    AllChem.EmbedMultipleConfs(made, conformers, randomSeed=7)
    AllChem.MMFFOptimizeMoleculeConfs(made, maxIters=2000)
    return made


KINDS = {
    "ase": shaken_methane,
    "pymatgen": lambda: Molecule(shaken_methane().numbers, shaken_methane().positions),
    "rdkit": lambda: embedded("C"),
    "pair": lambda: (shaken_methane().get_chemical_symbols(), shaken_methane().positions),
    "own": lambda: sofi.Structure(tuple("CHHHH"), shaken_methane().positions),
}


@pytest.mark.parametrize("make", KINDS.values(), ids=KINDS)
def test_a_structure_comes_back_as_the_type_given(make):
    given = make()
    assert sofi.find(given).group == "Td"
    exact = sofi.symmetrize(given).structure
    assert type(exact) is type(given) and exact is not given
    assert sofi.find(exact, tolerance=1e-7).group == "Td"
    moved = sofi.match(shaken_methane(), given).structure
    assert type(moved) is type(given)
    assert sofi.find(moved).origin == pytest.approx(shaken_methane().positions.mean(axis=0))
    assert sofi.find(sofi.symmetrize(given, unique=True).structure).formula == "CH"


def test_what_a_structure_carries_follows_its_atoms():
    a, b = molecule("CH3OH"), molecule("CH3OH")[::-1]
    b.set_initial_charges(b.numbers / 10)
    b.rotate(70, "x")
    moved = sofi.match(a, b).structure
    assert moved.get_initial_charges() == pytest.approx(a.numbers / 10)
    assert moved.positions == pytest.approx(a.positions, abs=1e-5)
    ion = Molecule(["O", "H"], [[0, 0, 0], [0, 0, 1]], charge=-1, site_properties={"tag": [7, 8]})
    kept = sofi.symmetrize(ion).structure
    assert (kept.charge, kept.site_properties) == (-1, {"tag": [7, 8]})
    ethanol = embedded("CCO")
    shuffled = Chem.RenumberAtoms(ethanol, list(range(8, -1, -1)))
    back = sofi.match(ethanol, shuffled, keep_bonds=True).structure
    assert Chem.GetAdjacencyMatrix(back).tolist() == Chem.GetAdjacencyMatrix(ethanol).tolist()


@pytest.mark.filterwarnings("ignore:.*finite")
def test_a_match_drops_a_cell_that_the_moved_atoms_no_longer_fit():
    a = molecule("CH3OH", cell=[7, 8, 9], pbc=True)
    b = a.copy()
    b.rotate(70, "x")
    assert sofi.match(a, b).structure.cell.lengths().tolist() == [7, 8, 9]
    b.rattle(0.05, seed=1)
    moved = sofi.match(a, b).structure
    assert not moved.cell.any() and not moved.pbc.any()
    assert sofi.match(a, sofi.read(b)[0]).structure.cell is None
    b.pbc = False
    assert sofi.match(a, b).structure.cell.lengths().tolist() == [7, 8, 9]


def test_a_pymatgen_crystal_brings_its_lattice():
    sites = ["Na", "Cl"], [[0] * 3, [0.5] * 3]
    salt = Structure.from_spacegroup("Fm-3m", Lattice.cubic(5.64), *sites)
    assert sofi.local(salt).counts == {"Oh": 8}
    assert sofi.find(salt, origin=0, cutoff=3, periodic=True).formula == "Cl6Na"
    salt[0] = {"Na": 0.5, "K": 0.5}
    with pytest.raises(sofi.StructureError, match="atom 1 is partly occupied"):
        sofi.local(salt)


def test_an_rdkit_molecule_that_is_not_its_shape_is_refused():
    bare = Chem.MolFromSmiles("c1ccccc1")
    with pytest.raises(sofi.StructureError, match="no conformer"):
        sofi.find(bare)
    AllChem.Compute2DCoords(bare)
    with pytest.raises(sofi.StructureError, match="2D"):
        sofi.find(bare, ignore="H")
    bare.GetConformer().Set3D(True)
    with pytest.raises(sofi.StructureError, match='implicit hydrogens.*ignore="H"'):
        sofi.find(bare)
    assert sofi.find(bare, ignore="H").json["group"] == "D6h"
    assert sofi.match(bare, bare).rmsd == pytest.approx(0, abs=1e-9)


def test_butane_has_three_conformers_of_which_two_are_mirror_images():
    butane = embedded("CCCC", 20)
    distinct = sofi.unique(butane.GetConformers(), keep_bonds=True)
    assert sorted(each.group for each in sofi.find_all(distinct.structures)) == ["C2", "C2", "C2h"]
    assert len(sofi.unique(butane.GetConformers(), keep_bonds=True, mirror=True).structures) == 2


LABELLED = ["O", "H1", "H2"], molecule("H2O").positions


def test_labels_are_unlike_with_a_warning_unless_the_caller_chooses():
    with pytest.warns(sofi.SofiWarning, match='"H1" and "H2".*keep_labels'):
        assert sofi.find(*LABELLED).group == "Cs"
    with pytest.warns(sofi.SofiWarning, match="structure 2: .*H1"):
        sofi.find_all([molecule("H2O"), LABELLED])
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert sofi.find(*LABELLED, keep_labels=True).group == "Cs"
        assert sofi.find(*LABELLED, keep_labels=False).group == "C2v"
        assert sofi.find(["O", "H", "D"], LABELLED[1]).group == "Cs"


@pytest.fixture
def trajectory(tmp_path):
    path = tmp_path / "-résumé (1).xyz"
    ase.io.write(path, [molecule(name) for name in ("H2O", "NH3", "CH4", "C6H6")], format="xyz")
    return path


@pytest.mark.parametrize("frames, groups", [
    (None, "C2v C3v Td D6h"), (1, "C3v"), ([0, 3], "C2v D6h"), (slice(1, None, 2), "C3v D6h"),
    (slice(2), "C2v C3v"), (range(1, 3), "C3v Td"), ("last", "D6h"), (-1, "D6h"),
    (slice(-1, None), "D6h"), ([1, -1], "C3v D6h"), (np.int64(-1), "D6h")])
def test_frames_count_from_zero(trajectory, frames, groups):
    assert [each.group for each in sofi.find_all(trajectory, frames=frames)] == groups.split()


@pytest.mark.parametrize("frames", [
    slice(None, -1), slice(None, None, -1), slice(-2, None), slice(0), slice(0, 2, 0), -2,
    [2, 0], [1, 1], [-1, 0], []])
def test_frames_that_one_pass_cannot_give_are_refused_in_pythons_terms(trajectory, frames):
    with pytest.raises(ValueError, match=r"^frames: .*sofi.read\(path"):
        sofi.find_all(trajectory, frames=frames)


def test_a_relative_path_follows_the_current_folder(trajectory, monkeypatch):
    sofi.find(molecule("H2O"))
    monkeypatch.chdir(trajectory.parent)
    found = sofi.find(trajectory.name, frames=2)
    assert (found.group, found.frame, os.path.basename(found.source)) == ("Td", 2, trajectory.name)


def test_one_structure_is_not_taken_silently_out_of_several(trajectory):
    with pytest.raises(sofi.StructureError, match="several.*find_all"):
        sofi.find(trajectory)
    with pytest.raises(sofi.StructureError, match="several.*list"):
        sofi.vibrations(trajectory)
    assert len(sofi.vibrations([trajectory])) == 4
    with pytest.raises(FileNotFoundError):
        sofi.find(trajectory.with_suffix(".pdb"))


def test_read_gives_what_the_file_has(tmp_path):
    copper = bulk("Cu", cubic=True)
    copper.pbc = True, True, False
    copper.new_array("spin", np.eye(4, 3))
    copper.new_array("weight", np.arange(4.0))
    ase.io.write(tmp_path / "cu.xyz", copper)
    (tmp_path / "cu.gz").write_bytes(gzip.compress((tmp_path / "cu.xyz").read_bytes()))
    [read] = pickle.loads(pickle.dumps(sofi.read(tmp_path / "cu.gz")))
    assert (read.species, read.pbc) == (("Cu",) * 4, (True, True, False))
    assert read.positions == pytest.approx(copper.positions)
    assert read.cell == pytest.approx(copper.cell.array)
    assert read.vectors["spin"].tolist() == np.eye(4, 3).tolist()
    assert read.numbers["weight"].tolist() == [0, 1, 2, 3]
    assert sofi.local(read, cutoff=3).counts == sofi.local(copper, cutoff=3).counts


@pytest.mark.parametrize("keywords, group, atoms", [
    ({"ignore": "H"}, "Cinfv", [0, 1]),
    ({"selected_atoms": slice(2, None)}, "D3h", [2, 3, 4]),
    ({"selected_atoms": np.array([0, 2, 3]), "origin": 0}, "C2v", [0, 2, 3]),
    ({"selected_atoms": molecule("CH3Cl").numbers == 1}, "D3h", [2, 3, 4]),
    ({"selected_atoms": [True, True, False, False, False]}, "Cinfv", [0, 1]),
    ({"alike": ["C", "Cl"], "ignore": ["H"]}, "Dinfh", [0, 1]),
])
def test_keywords_choose_atoms(keywords, group, atoms):
    found = sofi.find(molecule("CH3Cl"), **keywords)
    assert (found.group, found.selected_atoms.tolist()) == (group, atoms)


def test_molecules_are_made_whole_across_the_faces():
    box = molecule("CH4")
    box += molecule("H2O")
    box.positions[5:] += 4
    box.cell, box.pbc = [8, 8, 8], True
    box.wrap()
    found = sofi.find_all(box, molecules=True)
    assert [(each.molecule, each.formula, each.group) for each in found] == [
        (0, "CH4", "Td"), (1, "H2O", "C2v")]
    assert sofi.find(box, molecule=1).selected_atoms.tolist() == [5, 6, 7]
    water = sofi.symmetrize(box, molecules=True)[1].structure
    assert water.get_chemical_formula() == "H2O"


def test_a_box_of_molecules_is_symmetrized_in_its_cell(tmp_path):
    box = molecule("CH4") + molecule("H2O")
    box.positions[5:] += 9
    box.cell, box.pbc = [30, 30, 30], True
    box.rattle(0.003, seed=1)
    box.write(tmp_path / "box.xyz")
    for given in (box, tmp_path / "box.xyz"):
        exact = sofi.symmetrize(given)
        assert [one["group"] for one in exact.molecules] == ["Td", "C2v"]
        assert exact.structure.cell[2][2] == 30
        assert exact.structure.positions == pytest.approx(box.positions, abs=0.02)
        again = sofi.find_all(exact.structure, molecules=True, tolerance=1e-6)
        assert [one.group for one in again] == ["Td", "C2v"]
