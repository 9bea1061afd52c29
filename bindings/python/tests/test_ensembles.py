import numpy as np
import pytest

import sofi

SPECIES = ["O", "H", "H"]
BENT = [[0, 0, 0], [0.76, 0.59, 0], [-0.76, 0.59, 0]]
SKEW = [[0, 0, 0], [0.95, 0.7, 0], [-0.6, 0.5, 0]]
LINE = [[0, 0, 0], [0.96, 0, 0], [-0.96, 0, 0]]
FRAMES = np.array([BENT, SKEW, LINE, BENT])
GROUPS = ["C2v", "Cs", "Dinfh", "C2v"]


def in_one_buffer():
    buffer = np.empty((3, 3), np.float32)
    for frame in FRAMES:
        buffer[:] = frame
        yield buffer


def groups(*arguments):
    return [result.group for result in sofi.find_all(*arguments)]


def test_species_go_with_any_iterable_of_frames():
    for frames in (FRAMES, FRAMES.tolist(), np.asfortranarray(FRAMES), in_one_buffer()):
        assert groups(SPECIES, frames) == GROUPS
    assert groups([8, 1, 1], FRAMES) == GROUPS
    assert groups((SPECIES, frame) for frame in in_one_buffer()) == GROUPS
    assert groups([(SPECIES, LINE), (SPECIES, FRAMES), (SPECIES, SKEW)]) == ["Dinfh", *GROUPS, "Cs"]
    assert groups(SPECIES, FRAMES[:0]) == []


def test_every_batch_call_takes_a_trajectory():
    assert sofi.unique(SPECIES, FRAMES, within=0.01).classes.tolist() == [0, 1, 2, 0]
    fits = sofi.match((SPECIES, BENT), (SPECIES, FRAMES))
    assert [fit.rmsd < 1e-6 for fit in fits] == [1, 0, 0, 1]
    assert [one.group for one in sofi.symmetrize(SPECIES, in_one_buffer())] == GROUPS
    for call in (sofi.scan, sofi.measure, sofi.vibrations, sofi.local):
        assert [one.frame for one in call(SPECIES, FRAMES)] == [0, 1, 2, 3]


def test_a_faulty_frame_is_named():
    frames = FRAMES.copy()
    frames[1, 0, 0] = np.nan
    with pytest.warns(sofi.SofiWarning, match="1 of 4"):
        assert [bool(one) for one in sofi.find_all(SPECIES, frames)] == [1, 0, 1, 1]
    with pytest.raises(sofi.StructureError, match="frame 2"):
        sofi.find_all(SPECIES, iter([BENT, BENT[:2]]))
    with pytest.raises(TypeError, match="find_all"):
        sofi.find(SPECIES, FRAMES)


def test_given_energies_choose_the_representatives():
    found = sofi.unique(SPECIES, FRAMES, within=0.01, energies=[9, 3, 6, 4], window=2)
    assert found.classes.tolist() == [1, 0, -1, 1]
    assert found.representatives.tolist() == [1, 3]
    assert found.relative_energy.tolist() == [6, 0, 3, 1]
    with pytest.raises(sofi.StructureError, match="no energy"):
        sofi.unique(SPECIES, FRAMES, by_energy=True)


def test_ase_atoms_that_move_give_each_step_with_its_energy():
    ase = pytest.importorskip("ase")
    from ase.calculators.singlepoint import SinglePointCalculator

    def steps():
        atoms = ase.Atoms("OH2")
        for frame, energy in zip(FRAMES, [-1, -3, -2, -4]):
            atoms.positions = frame
            atoms.calc = SinglePointCalculator(atoms, energy=energy)
            yield atoms

    assert groups(steps()) == GROUPS
    found = sofi.unique(steps(), within=0.01, window=30)
    assert found.representatives.tolist() == [3, 1]
    assert found.relative_energy[1] == pytest.approx(23.0605, abs=1e-3)


def test_an_rdkit_molecule_gives_all_its_conformers():
    chem = pytest.importorskip("rdkit.Chem")
    molecule = chem.AddHs(chem.MolFromSmiles("O"))
    for frame, energy in zip(FRAMES, [4.0, 3.0, 2.0, 1.0]):
        conformer = chem.Conformer(3)
        for atom, position in enumerate(frame.tolist()):
            conformer.SetAtomPosition(atom, position)
        conformer.SetDoubleProp("energy", energy)
        molecule.AddConformer(conformer, assignId=True)
    assert groups(molecule) == GROUPS
    assert groups([molecule, molecule]) == 2 * GROUPS
    found = sofi.unique(molecule, within=0.01, by_energy=True)
    assert [conformer.GetId() for conformer in found.structures] == [3, 2, 1]
    for call in (sofi.find, sofi.symmetrize):
        with pytest.raises(sofi.StructureError, match="several structures.*4 conformers"):
            call(molecule)
