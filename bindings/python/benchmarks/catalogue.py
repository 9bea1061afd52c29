"""Times look-ups in a catalogue of fcc sites of 55 atoms, and ``unique`` on warm snapshots.

usage: catalogue.py [ENTRIES]
"""

import itertools
import sys
import time
from typing import Any

import numpy as np

import sofi

GRID = np.array([at for at in itertools.product(range(-2, 3), repeat=3) if sum(at) % 2 == 0])
SITE = 1.8 * np.array(sorted(GRID[(GRID**2).sum(1) <= 8], key=np.linalg.norm))
RANDOM = np.random.default_rng(1)
QUERIES = 1000
Site = tuple[list[str], Any]


def strained() -> Site:
    strain = RANDOM.normal(0, 0.03, (3, 3))
    return ["Cu"] * 55, SITE + SITE @ (strain + strain.T) / 2 + RANDOM.normal(0, 0.01, SITE.shape)


def alloy() -> Site:
    species = RANDOM.permutation(["Ni"] * 27 + ["Fe"] * 27).tolist()
    return ["Ni", *species], SITE + RANDOM.normal(0, 0.03, SITE.shape)


def vacancies() -> Site:
    kept = [0, *1 + RANDOM.permutation(54)[:50]]
    return ["Cu"] * 51, SITE[kept] + RANDOM.normal(0, 0.03, (51, 3))


def warm() -> Site:
    return ["Cu"] * 55, SITE + RANDOM.normal(0, 0.09, SITE.shape)


def posed(site: Site, noise: float = 0) -> Site:
    """Turns and shuffles a site, whose centre stays first."""
    species, positions = site
    order = [0, *1 + RANDOM.permutation(len(species) - 1)]
    turn = np.linalg.qr(RANDOM.normal(size=(3, 3)))[0]
    moved = positions[order] @ (turn * np.linalg.det(turn))
    return [species[k] for k in order], moved + RANDOM.normal(0, noise, moved.shape)


def microseconds(catalogue: sofi.Catalogue, queries: list[Site]) -> str:
    """Returns this thread's time for a look-up in the last of three rounds, and the share found."""
    for _ in range(3):
        start = time.thread_time()
        found = sum(catalogue.lookup(query, origin=0) is not None for query in queries)
    return f"{(time.thread_time() - start) / len(queries) * 1e6:.0f} µs, {found} found"


def main(size: int) -> None:
    for make, within in ((strained, 0.03), (alloy, 0.125), (vacancies, 0.125)):
        catalogue = sofi.Catalogue(within)
        sites = [posed(make()) for _ in range(size)]
        for site in sites:
            catalogue.add(site, origin=0)
        known = [posed(sites[k], within / 8) for k in RANDOM.integers(size, size=QUERIES)]
        new = [posed(make()) for _ in range(QUERIES)]
        print(f"{make.__name__}: {len(catalogue)} entries;", end=" ")
        print(f"known {microseconds(catalogue, known)}; new {microseconds(catalogue, new)}")
    for count in (size // 10, size // 10, size):
        frames = np.array([posed(warm())[1] for _ in range(count)])
        start = time.perf_counter()
        classes = len(sofi.unique(["Cu"] * 55, frames, threads=1).structures)
        print(f"unique: {classes} of {count} in {time.perf_counter() - start:.2f} s")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 10_000)
