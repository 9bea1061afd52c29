import pickle

import numpy as np
import pytest
from ase import Atoms
from ase.build import add_adsorbate, fcc100
from ase.constraints import FixAtoms
from rdkit import Chem
from rdkit.Chem import rdDistGeom, rdMolAlign

import sofi


@pytest.fixture(scope="module")
def conformers():
    molecule = Chem.AddHs(Chem.MolFromSmiles("CC(C)Cc1ccc(F)cc1"))
    rdDistGeom.EmbedMultipleConfs(molecule, 5, randomSeed=1)
    return molecule


def test_conformers_get_the_rmsds_of_rdkit(conformers):
    other = Chem.Mol(conformers)
    best = rdMolAlign.GetBestRMS
    expected = [[best(other, conformers, i, j) for i in range(5)] for j in range(5)]
    assert np.allclose(sofi.match(conformers, all_pairs=True).rmsds, expected, atol=1e-5)
    with pytest.warns(Warning, match="only the first of the 5"):
        fits = sofi.match(conformers, [other])
    assert np.allclose([fit.rmsd for fit in fits], expected[0], atol=1e-5)
    assert all(fit.kept_bonds and fit.bonds_made is None for fit in fits)
    other.RemoveAllConformers()
    gaps = fits[3].structure.GetPositions() - conformers.GetConformer().GetPositions()
    assert np.sqrt((gaps**2).sum(axis=1).mean()) == pytest.approx(fits[3].rmsd)


def test_the_frames_of_a_trajectory_keep_their_order_and_can_be_pickled():
    species, start = ["Cu"] * 3, np.array([[0, 0, 0], [2.4, 0, 0], [0, 3.0, 0]])
    frames = np.array([start + 1, start[[1, 0, 2]]])
    fits = sofi.match((species, start), (species, frames), keep_order=True, in_place=True)
    assert [fit.rmsd for fit in fits] == pytest.approx([3**0.5, 2.4 * (2 / 3) ** 0.5])
    assert np.allclose(pickle.loads(pickle.dumps(fits[1])).structure[1], frames[1])


def test_a_slab_gives_the_end_point_of_a_band():
    initial = fcc100("Cu", (3, 3, 2), vacuum=6)
    add_adsorbate(initial, "Cu", 1.8, "hollow")
    final = initial.copy()
    final.positions[-1] -= final.cell[0] / 3
    wrapped = final[np.random.default_rng(1).permutation(len(final))]
    wrapped.wrap()
    end = sofi.match(initial, wrapped).structure
    assert np.allclose(end.positions, final.positions)
    assert np.allclose(end.cell, initial.cell) and list(end.pbc) == list(initial.pbc)


def test_b_and_all_pairs_exclude_each_other(conformers):
    with pytest.raises(TypeError, match="either"):
        sofi.match(conformers)


def test_conformers_and_frames_are_batches(conformers):
    table = sofi.match(conformers, all_pairs=True).rmsds
    fits = sofi.match(conformers.GetConformer(0), conformers)
    assert [fit.rmsd for fit in fits] == pytest.approx(table[0], abs=1e-5)
    assert fits[1].shifted_rmsd is None and fits[1].residues is None
    species = [atom.GetSymbol() for atom in conformers.GetAtoms()]
    frames = np.array([conformer.GetPositions() for conformer in conformers.GetConformers()])
    assert np.allclose(sofi.match(species, frames, all_pairs=True).rmsds, table)


def test_weights_are_an_array_or_its_name():
    a, b = Atoms("HF", [[0, 0, 0], [0.9, 0, 0]]), Atoms("HF", [[0, 0, 0], [0, 1, 0]])
    a.arrays["w"] = np.array([1, 3])
    for weights in ("w", [1, 3]):
        assert sofi.match(a, b, weights=weights).rmsd == pytest.approx(0.1 * 3**0.5 / 4)
    with pytest.raises(sofi.StructureError, match="weights: expected"):
        sofi.match(a, b, weights=[1, 2, 3])


def test_fixed_atoms_stay_on_each_other():
    initial = fcc100("Cu", (3, 3, 2), vacuum=6)
    initial.set_constraint(FixAtoms(range(9)))
    final = initial.copy()
    final.positions[9:, 2] += 0.2
    assert np.allclose(sofi.match(initial, final).structure.positions, final.positions)


def test_the_residues_of_rdkit_are_paired_by_sequence():
    def helix(sequence, start):
        molecule = Chem.MolFromSequence(sequence)
        conformer = Chem.Conformer(molecule.GetNumAtoms())
        seen = []
        for atom in molecule.GetAtoms():
            k = atom.GetPDBResidueInfo().GetResidueNumber() + start
            radius = 0.9 + 1.4 * seen.count(k)
            seen.append(k)
            place = radius * np.cos(1.74 * k), radius * np.sin(1.74 * k), 1.5 * k
            conformer.SetAtomPosition(atom.GetIdx(), place)
        molecule.AddConformer(conformer)
        return molecule

    fit = sofi.match(helix("GASLKVTE", 0), helix("ASLKVTE", 1))
    assert (fit.residues, fit.unpaired_in_a) == (7, 4)
    assert fit.alpha_rmsd < 1e-6
