"""Isotopes and masses in memory count as they do in a file."""

import ase.io
import pytest
from ase.build import molecule
from pymatgen.core import Molecule
from rdkit import Chem
from rdkit.Chem import AllChem

import sofi


@pytest.mark.parametrize("smiles, group", [
    ("[2H]C", "C3v"), ("[2H]C[3H]", "Cs"), ("[13CH]#C", "Cinfv")])
def test_rdkit_isotopes_are_those_of_the_mol_file(tmp_path, smiles, group):
    made = Chem.AddHs(Chem.MolFromSmiles(smiles))
    AllChem.EmbedMolecule(made, randomSeed=7)
    AllChem.MMFFOptimizeMolecule(made)
    Chem.MolToMolFile(made, str(tmp_path / "a.mol"))
    assert sofi.find(made).group == group
    assert sofi.read(made)[0].species == sofi.read(tmp_path / "a.mol")[0].species


def test_pymatgen_deuterium_is_not_hydrogen():
    heavy = Molecule(["O", "H", "D"], molecule("H2O").positions)
    assert sofi.read(heavy)[0].species == ("O", "H", "D")
    assert sofi.find(heavy.species, heavy.cart_coords).group == "Cs"


@pytest.mark.parametrize("mass, name", [(2.014, "D"), (1.5, "H_1.5")])
def test_ase_masses_count_as_those_of_a_file(tmp_path, mass, name):
    water, path = molecule("H2O"), tmp_path / "a.xyz"
    water.set_masses([15.999, 1.008, mass])
    ase.io.write(path, water)
    centre = water.get_center_of_mass()
    for given in (water, path, sofi.read(path, masses=False)[0]):
        assert sofi.find(given).group == sofi.find(given, masses=True).group == "Cs"
        alike = sofi.find(given, masses=False)
        assert (alike.group, len(alike.symbols)) == ("C2v", 4)
        assert sofi.read(given)[0].species == ("O", "H", name)
        assert sofi.find(given, origin="mass").origin == pytest.approx(centre)
        assert sofi.find_all([given], origin="mass")[0].origin == pytest.approx(centre)
        assert sofi.symmetrize(given, origin="mass").origin == pytest.approx(centre)
    moved = sofi.match(water, water[[0, 2, 1]]).structure
    assert moved.get_masses().tolist() == [15.999, 1.008, mass]


def test_masses_keep_the_cell():
    water = molecule("H2O", cell=[9, 9, 9], pbc=True)
    water.set_masses([16, 1, 2])
    water.wrap()
    assert sofi.find(water, molecule=0).group == "Cs"
