"""Kinetic Monte Carlo's step of reuse: an event that was found at one site, at another.

The site is an adatom on a square lattice, and the event is its hop to the next hollow.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

import sofi

Floats = NDArray[np.float64]


def events_at(catalogue: sofi.Catalogue, species: Sequence[str], positions: Floats) -> list[Floats]:
    """Returns each atom's move in every stored event of a site whose centre is atom 0."""
    hit = catalogue.lookup(species, positions, origin=0)
    if hit is None:
        return []
    entry = catalogue[hit.index]
    end = entry.species, entry.positions + entry.vectors["move"]
    # An entry is as noisy as the sites that it stands for, and so is its event.
    limit = catalogue.max_deviation
    events = []
    for image in sofi.images(entry, end, origin=0, tolerance=limit, same_within=limit).positions:
        move = np.empty_like(image)
        move[hit.permutation] = (image - entry.positions) @ hit.matrix
        events.append(move)
    return events


def adatom_site() -> tuple[list[str], Floats, Floats]:
    """Returns copper about an adatom in a hollow of (100), and the adatom's hop."""
    steps = (-1.5, -0.5, 0.5, 1.5)
    surface = [[2.55 * x, 2.55 * y, -1.7] for x in steps for y in steps]
    positions = np.array([[0, 0, 0], *surface])
    hop = np.zeros_like(positions)
    hop[0, 0] = 2.55
    return ["Cu"] * len(positions), positions, hop


if __name__ == "__main__":
    species, positions, hop = adatom_site()
    known = sofi.Catalogue()
    known.add(species, positions, origin=0, vectors={"move": hop})
    on_another_face = positions[:, [2, 0, 1]] + [10, 20, 30]
    for event in events_at(known, species, on_another_face):
        print(event[0].round(2) + 0)
