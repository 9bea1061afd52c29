"""The functions beyond the search, on cases whose answers are in textbooks."""

import html
import pickle
import re
import subprocess
import sys
from importlib.metadata import version

import ase.io
import numpy as np
import pytest
from ase import Atoms
from ase.build import bulk, molecule

import sofi

OCTAHEDRON = Atoms("MoS6", np.vstack([[0, 0, 0], 2.4 * np.eye(3), -2.4 * np.eye(3)]))
DIHYDROGEN = """[Molden Format]
[Atoms] Angs
H 1 1 0 0 -0.37
H 2 1 0 0 0.37
[GTO]
1 0
s 1 1.0
0.4 1.0

2 0
s 1 1.0
0.4 1.0

[MO]
Ene= -0.58
Spin= Alpha
Occup= 2
1 0.546
2 0.546
Ene= 0.67
Spin= Alpha
Occup= 0
1 1.243
2 -1.243
[FREQ]
4400
[FR-COORD]
H 0 0 -0.7
H 0 0 0.7
[FR-NORM-COORD]
vibration 1
0 0 -0.707
0 0 0.707
"""


def scrambled(atoms, seed=1):
    copy = atoms[np.random.default_rng(seed).permutation(len(atoms))]
    copy.rotate(40 * seed, (1, 2, 3))
    copy.translate((seed, 2, 3))
    return copy


def test_the_version_is_that_of_the_package_and_of_the_command():
    said = subprocess.run([sys.executable, "-m", "sofi", "--version"], capture_output=True).stdout
    assert said.decode().split() == ["sofi", sofi.__version__] == ["sofi", version("sofi")]


def test_a_symmetry_has_the_textbook_words_even_after_pickling():
    ammonia = sofi.find(molecule("NH3"))
    assert (ammonia.formula, ammonia.classes) == ("H3N", ("E", "2C3", "3sigma_v"))
    assert set(ammonia.symbols[ammonia.labels == "sigma"]) == {"sigma_v"}
    turns = sofi.find(molecule("NH3"), constraint=lambda each: np.linalg.det(each.matrix) > 0)
    assert sorted(pickle.loads(pickle.dumps(turns)).symbols) == ["C3", "C3^2", "E"]


def test_a_match_holds_on_the_coordinates_by_each_route(tmp_path):
    a = molecule("CH3CH2OH")
    b = scrambled(a)
    b.rattle(0.02, seed=3)
    ase.io.write(tmp_path / "b.xyz", b)
    routes = sofi.match(a, b), sofi.match(a, [a, b])[1], sofi.match(a, tmp_path / "b.xyz")
    for found in (*routes, sofi.match([b, a], [a, b], pairs=True)[1]):
        moved = b.positions[found.permutation] @ found.matrix.T + found.translation
        gaps = np.linalg.norm(moved - a.positions, axis=1)
        assert found.structure.positions == pytest.approx(moved, abs=1e-6)
        assert found.rmsd == pytest.approx(np.mean(gaps**2) ** 0.5, abs=1e-6)
        assert found.lower_bound <= found.rmsd < 0.05 and not found.mirrored


def test_a_fragment_or_a_selection_moves_the_whole():
    whole = scrambled(molecule("CH3CH2OH"))
    skeleton = molecule("CH3CH2OH")[:3]
    for found in (sofi.match(skeleton, whole), sofi.match(molecule("CH3CH2OH"), whole, ignore="H")):
        assert len(found.structure) == 9
        assert found.structure.positions[:3] == pytest.approx(skeleton.positions, abs=1e-6)
    with pytest.raises(sofi.StructureError, match="N"):
        sofi.match(molecule("NH3"), whole)
    with pytest.raises(TypeError, match="tolerance"):
        sofi.match(whole, whole, tolerance=0.1)


def test_unique_sorts_copies_into_their_classes():
    names = ["trans-butane", "isobutane", "trans-butane", "isobutane", "H2O"]
    given = [scrambled(molecule(name), seed) for seed, name in enumerate(names)]
    distinct = sofi.unique(given)
    assert distinct.classes.tolist() == distinct.to_dataframe()["class"].tolist() == [0, 1, 0, 1, 2]
    assert distinct.representatives.tolist() == [0, 1, 4] and distinct.structures[2] is given[4]


def test_an_octahedron_has_its_measures():
    found = sofi.measure(scrambled(OCTAHEDRON), group=["Oh", "D3h", "chirality"])
    assert (found["Oh"], found["chirality"]) == pytest.approx((0, 0), abs=1e-6)
    assert sofi.find(found.details["D3h"].structure, tolerance=1e-6).group == "D3h"
    assert sofi.measure(OCTAHEDRON).likely == "Oh"


def test_an_octahedron_has_its_shape_measures():
    [centre] = sofi.shape(OCTAHEDRON, reference=OCTAHEDRON).centres
    # Alvarez et al., Coord. Chem. Rev. 249, 1693 (2005).
    assert centre.shapes["TPR-6"] == pytest.approx(16.74, abs=0.01)
    assert centre.shapes["OC-6"] == pytest.approx(0, abs=1e-6) and len(centre.shapes) == 6
    [site] = sofi.shape(bulk("Cu"), centre=0, neighbours=12).centres
    assert (site.atom, site.nearest, site.groups["COC-12"]) == (0, "COC-12", "Oh")


def test_three_copies_of_a_helix_about_an_axis_are_a_trimer(tmp_path):
    steps = np.arange(24)
    angles = np.radians(100 * steps)
    helix = np.stack([10 + 2.3 * np.cos(angles), 2.3 * np.sin(angles), 1.5 * steps], axis=1)
    rows = []
    for turns, chain in enumerate("ABC"):
        copy = Atoms("C24", helix)
        copy.rotate(120 * turns, "z")
        for number, (x, y, z) in enumerate(copy.positions, 1):
            residue = ("ALA", "GLY", "SER", "LEU", "LYS")[number % 5]
            place = f"{residue} {chain}{number:4}    {x:8.3f}{y:8.3f}{z:8.3f}"
            rows.append(f"ATOM  {len(rows) + 1:5}  CA  {place}  1.00  0.00           C\n")
    (tmp_path / "trimer.pdb").write_text("".join(rows) + "END\n")
    found = sofi.assembly(tmp_path / "trimer.pdb", within=1)
    assert (found.group, found.stoichiometry, found.chains[2].name) == ("C3", "A3", "C")
    assert sorted(found.permutations[:, 0]) == [0, 1, 2] and found.rmsd < 0.01
    assert '"group":"C3"' in sofi.report(tmp_path / "trimer.pdb", assembly=True).html


def test_vibrations_are_counted_by_label():
    methane = sofi.vibrations(molecule("CH4"))
    assert (methane.counts, methane.infrared) == ({"A1": 1, "E": 1, "T2": 2}, ["T2"])
    assert sofi.vibrations(molecule("CH4"), group="C3v").counts == {"A1": 3, "E": 3}


def test_modes_orbitals_and_combinations_get_their_labels(tmp_path):
    path = tmp_path / "h2.molden"
    path.write_text(DIHYDROGEN)
    [stretch] = sofi.modes(path, group="D2h").modes
    assert (stretch.frequency, stretch.label, stretch.infrared) == (4400, "Ag", False)
    table = sofi.orbitals(path, group="D2h").to_dataframe()
    assert (table.label.tolist(), table.homo.tolist()) == (["Ag", "B1u"], [True, False])
    combined = sofi.orbitals(molecule("NH3"), salcs="s", ignore="N", group="C3v")
    assert combined.counts == {"A1": 1, "E": 1}
    assert combined.salcs[0].terms == pytest.approx({(k, "s"): 3**-0.5 for k in (1, 2, 3)})
    with pytest.raises(TypeError, match="frequency job"):
        sofi.modes(molecule("H2"))


def test_a_stretched_bond_of_methane_has_four_images():
    stretched = molecule("CH4")
    stretched.positions[1] *= 1.2
    found = sofi.images(molecule("CH4"), stretched)
    longest = [np.argmax(each.get_distances(0, range(5))) for each in found.structures]
    assert longest[0] == 1 and sorted(longest) == [1, 2, 3, 4]


def test_a_group_has_its_table_and_algebra():
    c3v = sofi.group("c3v")
    assert c3v.to_dataframe().loc["E"].to_dict() == pytest.approx(
        {"E": 2, "2C3": -1, "3sigma_v": 0})
    assert c3v.reduce([4, 1, 0]) == c3v.product("E", "E") == {"A1": 1, "A2": 1, "E": 1}
    assert sofi.group("Oh").correlate("D4h")[0]["Eg"] == {"A1g": 1, "B1g": 1}
    assert sofi.group(generators=["S4:1,0,0", "S4:0,1,0"]).name == "Td"
    table = sofi.group("D5h")._repr_html_()
    assert "<th>2S<sub>5</sub><sup>3</sup></th><th>5σ<sub>v</sub>" in table
    with pytest.raises(ValueError, match="no point group"):
        sofi.group("Q7")


def test_advice_names_keywords_and_leaves_the_users_text():
    with pytest.raises(ValueError, match="^periodic=True needs cutoff=R"):
        sofi.find(bulk("Cu"), periodic=True)
    with pytest.raises(sofi.StructureError, match=r'sofi.measure\(group="D3h"\)'):
        sofi.symmetrize(molecule("H2O"), group="D3h")
    with pytest.raises(ValueError, match='"--help" is no point group'):
        sofi.group("--help")


def test_a_result_shows_the_page_of_its_own_search(tmp_path):
    found = sofi.find(molecule("C6H6"), electric_field=[0, 0, 1])
    page = html.unescape(re.search(r'srcdoc="([^"]*)"', found._repr_html_())[1])
    assert '"group":"C6v"' in page
    assert '"rmsd"' in sofi.report(molecule("NH3"), match=scrambled(molecule("NH3"))).html
    sofi.report(molecule("C6H6")).save(tmp_path / "page.html")
    assert '"group":"D6h"' in (tmp_path / "page.html").read_text(encoding="utf-8")


def test_a_site_comes_back_in_its_cell_and_has_images_across_the_faces():
    from ase.build import bulk

    salt = bulk("NaCl", "rocksalt", 5.6, cubic=True) * (2, 2, 2)
    site = {"origin": (0, 0, 0), "cutoff": 3}
    moved = salt.copy()
    moved.positions[1, 0] += 0.012
    exact = sofi.symmetrize(moved, **site).structure
    assert len(exact) == 64 and (exact.cell == salt.cell).all()
    assert exact.positions[1] == pytest.approx([2.802, 0, 0])
    found = sofi.images(salt, moved, **site)
    moves = found.positions - salt.positions
    assert len({int(abs(move).sum(axis=1).argmax()) for move in moves}) == 6
    assert abs(moves).sum(axis=(1, 2)) == pytest.approx([0.012] * 6)
    assert found.structures[3].positions.tolist() == found.json["images"][3]["positions"]


def test_a_linear_group_has_the_textbooks_table():
    linear = sofi.group("Cinfv")
    assert linear.columns == ["E", "2C(phi)", "infsigma_v"]
    assert linear.formulas[linear.irreps.index("Delta")] == ["2", "2cos(2phi)", "0"]
    assert linear.reduce([3, "1+2cos(phi)", 1]) == {"Sigma+": 1, "Pi": 1}
    assert "2cos(2φ)" in linear._repr_html_() and sofi.group("C2v").columns is None
