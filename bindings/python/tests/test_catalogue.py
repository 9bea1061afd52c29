import os
import pickle
import runpy
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

import sofi

EXAMPLE = runpy.run_path(str(Path(__file__).parents[1] / "examples" / "events.py"))
SPECIES = ["Cu"] * 9 + ["Ni"] * 3


def cloud(seed):
    return np.random.default_rng(seed).uniform(-3, 3, (12, 3))


def rotation(seed):
    turn = np.linalg.qr(np.random.default_rng(seed).normal(size=(3, 3)))[0]
    return turn * np.linalg.det(turn)


def filled(**settings):
    catalogue = sofi.Catalogue(**settings)
    for seed in range(5):
        hit = catalogue.add(SPECIES, cloud(seed), origin=0, vectors={"move": cloud(seed + 9)})
        assert (hit.index, hit.is_new) == (seed, True)
    return catalogue


def test_a_hit_lays_the_structure_on_its_entry():
    catalogue = filled()
    moved = (cloud(3) @ rotation(1) + 7)[::-1]
    hit = catalogue.lookup(SPECIES[::-1], moved, origin=11)
    assert hit.index == 3 and not hit.is_new
    assert np.allclose(moved[hit.permutation] @ hit.matrix.T + hit.translation, cloud(3))
    assert catalogue.lookup(SPECIES, cloud(7), origin=0) is None
    assert catalogue.lookup(SPECIES, cloud(3), origin=1) is None
    assert catalogue.lookup(SPECIES, -cloud(3), origin=0) is None
    assert not catalogue.add(SPECIES[::-1], moved, origin=11).is_new
    assert len(catalogue) == 5


@pytest.mark.parametrize("names", [["Cu1", "Cu2", "D"], ["X", "1", "a b"]])
def test_a_file_and_a_pickle_lose_nothing(tmp_path, names):
    catalogue = filled(within=0.01, mirror=True)
    catalogue.add(sofi.Structure(tuple(names * 4), cloud(8)))
    catalogue.save(tmp_path / "sites.xyz")
    loaded = sofi.Catalogue.load(tmp_path / "sites.xyz")
    for again in (loaded, pickle.loads(pickle.dumps(loaded))):
        assert len(again) == 6 and again[-1].species == tuple(names * 4)
        assert (again[2].positions == cloud(2)).all()
        assert (again[2].vectors["move"] == cloud(11)).all()
        assert again.lookup(SPECIES, -cloud(2), origin=0).mirrored
        assert again.lookup(SPECIES, 1.01 * cloud(2), origin=0) is None


def test_threads_agree_on_one_entry_for_each_structure():
    catalogue = sofi.Catalogue()
    with ThreadPoolExecutor(4) as pool:
        hits = list(pool.map(lambda k: catalogue.add(SPECIES, cloud(k // 4)), range(200)))
    assert len(catalogue) == sum(hit.is_new for hit in hits) == 50
    for k, hit in enumerate(hits):
        assert (catalogue[hit.index].positions == cloud(k // 4)).all()


def test_bad_input_is_named(tmp_path):
    catalogue, path = filled(), tmp_path / "sites.xyz"
    with pytest.raises(ValueError, match="zero or more"):
        sofi.Catalogue(within=-1)
    with pytest.raises(sofi.StructureError, match="there are 12 atoms"):
        catalogue.lookup(SPECIES, cloud(1), origin=12)
    with pytest.raises(sofi.StructureError, match="finite environments"):
        catalogue.add(sofi.Structure(tuple(SPECIES), cloud(1), 9 * np.eye(3), (True,) * 3))
    with pytest.raises(OSError):
        catalogue.save(os.path.join(tmp_path, "missing", "sites.xyz"))
    catalogue.save(path)
    path.write_text("".join(path.read_text().splitlines(True)[:28]))
    with pytest.raises(sofi.StructureError, match="2 of its 5 entries"):
        sofi.Catalogue.load(path)
    path.write_text("1\n\nHe 0 0 0\n")
    with pytest.raises(sofi.StructureError, match="no saved catalogue"):
        sofi.Catalogue.load(path)


def test_an_event_and_its_images_are_mapped_onto_a_new_site():
    species, positions, hop = EXAMPLE["adatom_site"]()
    catalogue = sofi.Catalogue()
    catalogue.add(species, positions, origin=0, vectors={"move": hop})
    random, turn = np.random.default_rng(1), rotation(2)
    site = positions[[0, *1 + random.permutation(16)]] + random.normal(0, 0.01, (17, 3))
    events = np.array(EXAMPLE["events_at"](catalogue, species, site @ turn + 5))
    hops = sorted((events[:, 0] @ turn.T / 2.55).round(1).tolist())
    assert hops == [[-1, 0, 0], [0, -1, 0], [0, 1, 0], [1, 0, 0]]
    assert np.allclose(events[:, 1:], 0)


@pytest.mark.parametrize("noise", [0.02, 0.04])
def test_a_warm_entry_gives_every_image_once(noise):
    species, positions, hop = EXAMPLE["adatom_site"]()
    jitter = np.random.default_rng(3).normal(0, noise, (2, 17, 3))
    jitter[:, 0] = 0
    catalogue = sofi.Catalogue(within=0.12)
    assert (catalogue.within, catalogue.max_deviation) == (0.12, 0.48)
    catalogue.add(species, positions + jitter[0], origin=0, vectors={"move": hop + jitter[1]})
    events = np.array(EXAMPLE["events_at"](catalogue, species, positions))
    hops = sorted((events[:, 0] / 2.55).round().tolist())
    assert hops == [[-1, 0, 0], [0, -1, 0], [0, 1, 0], [1, 0, 0]]


def test_an_empty_catalogue_keeps_its_settings(tmp_path):
    sofi.Catalogue(within=0.3).save(tmp_path / "none.xyz")
    loaded = sofi.Catalogue.load(tmp_path / "none.xyz")
    assert (len(loaded), loaded.within) == (0, 0.3)
    assert loaded.add(SPECIES, cloud(1)).index == 0
