"""What follows from the library's tasks with no code of this package: fields, options, kinds."""

import json
import pickle
import subprocess
import sys

import ase.io
import numpy as np
import pytest
from ase import Atoms
from ase.build import molecule

import sofi
from sofi import _java

WATER = molecule("H2O")
CHIRAL = Atoms("CHFClBr", [[0, 0, 0], *[[1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]]
                           * np.array([[0.6], [0.8], [1.0], [1.1]])])


def assert_same(ours, theirs):
    if isinstance(theirs, dict):
        assert ours.keys() == theirs.keys()
        ours, theirs = [ours[key] for key in theirs], list(theirs.values())
    if isinstance(theirs, list):
        for pair in zip(ours, theirs, strict=True):
            assert_same(*pair)
    else:
        assert ours == pytest.approx(theirs, abs=1e-9) and type(ours) is type(theirs)


@pytest.mark.parametrize("name, keywords", [
    ("find", {"ignore": "C", "magnetic_field": [0, 0, 1]}), ("symmetrize", {"group": "Td"}),
    ("shape", {"centre": "C"}), ("vibrations", {"group": "C2v"}), ("measure", {"group": "Td"})])
def test_json_is_that_of_the_command(tmp_path, name, keywords):
    path = tmp_path / "methane.xyz"
    ase.io.write(path, molecule("CH4"))
    flags = [f"--{key.replace('_', '-')}={','.join(map(str, np.atleast_1d(value)))}"
             for key, value in keywords.items()]
    said = subprocess.check_output([sys.executable, "-m", "sofi", name, "--json", *flags, path])
    result = pickle.loads(pickle.dumps(getattr(sofi, name)(path, **keywords)))
    assert_same(result.json, json.loads(said))


def test_a_field_that_no_class_declares_is_an_attribute():
    ladder, lowered = sofi.scan(WATER, max_tolerance=0.2), sofi.vibrations(WATER, group="C2")
    assert ladder.max_tolerance == 0.2 and "max_tolerance" in dir(ladder)
    assert (lowered.full_group, lowered.order) == ("C2v", 2)
    assert sofi.symmetrize(WATER).axes.shape == (3, 3)
    assert [each["symbol"] for each in sofi.find(WATER).operations][:2] == ["E", "C2"]
    assert not hasattr(ladder, "nothing") and not hasattr(sofi.find(WATER), "nothing")


@pytest.mark.parametrize("call", [
    sofi.find, sofi.scan, sofi.symmetrize, sofi.vibrations, sofi.local,
    lambda atoms: sofi.measure(atoms, group="C2"), lambda atoms: sofi.match(atoms, atoms),
    lambda atoms: sofi.shape(atoms, centre=0), lambda atoms: sofi.group("C2v")])
def test_a_small_call_crosses_once(call, monkeypatch):
    exchange, crossings = _java.exchange, []
    monkeypatch.setattr(_java, "exchange", lambda sent: crossings.append(sent) or exchange(sent))
    # An attempt of a cold Java may run out of time.
    for _ in range(5):
        crossings.clear()
        call(WATER)
        if len(crossings) == 1:
            return
    pytest.fail(f"{len(crossings)} crossings")


def test_a_mirror_image_is_told_by_every_route(tmp_path):
    image = CHIRAL[::-1]
    image.positions *= -1
    ase.io.write(tmp_path / "b.xyz", image)
    routes = [image, tmp_path / "b.xyz", sofi.read(tmp_path / "b.xyz")[0]]
    first = sofi.match(CHIRAL, image)
    for fit in (*(sofi.match(CHIRAL, b) for b in routes), *sofi.match(CHIRAL, routes),
                *sofi.match([CHIRAL] * 3, routes, pairs=True)):
        assert fit.rmsd > 0.5 and fit.mirror_rmsd == pytest.approx(0, abs=1e-6)
        assert fit.structure.positions == pytest.approx(first.structure.positions, abs=1e-6)
    assert sofi.match(CHIRAL, image, mirror=True).mirror_rmsd is None


@pytest.mark.filterwarnings("ignore::sofi.SofiWarning")
def test_a_matched_molecule_is_made_whole_and_a_cell_is_turned_with_its_atoms():
    box = molecule("H2O", cell=[7, 8, 9], pbc=True)
    box.rotate(70, "x")
    fit = sofi.match(WATER, box)
    assert fit.structure.cell.array == pytest.approx(box.cell.array @ fit.matrix.T)
    box.wrap()
    [fit] = sofi.match(WATER, box, molecules=True)
    assert fit.structure.positions == pytest.approx(WATER.positions, abs=1e-6)


def test_the_molecules_to_choose_from_have_pythons_indices():
    methane = molecule("CH4")
    methane.translate((5, 0, 0))
    with pytest.raises(sofi.StructureError, match="molecule=N.*index 0 is H2O.*index 1 is CH4"):
        sofi.report(WATER + methane, molecules=True)


def test_a_users_text_is_neither_respelled_nor_taken_for_a_kind_of_error(tmp_path):
    path = tmp_path / "out of memory in a heap --cutoff R.xyz"
    path.write_text("1\n\nH 0 x 0\n")
    with pytest.raises(sofi.StructureError, match="heap --cutoff R.xyz:3"):
        sofi.find(path)
