"""Times the package, and beside it the Fortran SOFI's Python module if ``ira_mod`` is found."""

import importlib.util
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np
from ase.cluster import Icosahedron
from ase.collections import g2

import sofi

WATER = ([8, 1, 1], [[0, 0, 0.117], [0, 0.757, -0.469], [0, -0.757, -0.469]])
Search = Callable[[Any, Any], object]


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def show(name: str, ours: float, peer: float | None, unit: str) -> None:
    beside = f"{peer:9.3g} {unit:2}  {peer / ours:5.1f} times" if peer else ""
    print(f"{name:42} {ours:9.3g} {unit:2}  {beside}", flush=True)


def first_call(program: str) -> float:
    """The median time of a whole new process."""
    runs = (seconds(lambda: subprocess.run([sys.executable, "-c", program])) for _ in range(5))
    return statistics.median(runs)


def on_water(search: Search, calls: int) -> float:
    """The microseconds of one call, in the median of five rounds."""
    species, positions = np.array(WATER[0]), np.array(WATER[1])
    rounds = (seconds(lambda: [search(species, positions) for _ in range(calls)]) for _ in range(5))
    return 1e6 * statistics.median(rounds) / calls


def warm(call: Callable[[], object]) -> float:
    """The microseconds of one call, in the median of the last of many."""
    return 1e6 * statistics.median([seconds(call) for _ in range(3000)][-500:])


def small_molecules() -> list[tuple[Any, Any]]:
    """The G2 molecules of 3 to 12 atoms in turn, in random orientations."""
    kinds = [atoms for atoms in g2 if 3 <= len(atoms) <= 12]
    turns = np.linalg.qr(np.random.default_rng(1).normal(size=(10_000, 3, 3)))[0]
    chosen = (kinds[k % len(kinds)] for k in range(len(turns)))
    return [(atoms.numbers, atoms.positions @ turn) for atoms, turn in zip(chosen, turns)]


def main() -> None:
    opening = (
        "import numpy, ira_mod; fortran = ira_mod.SOFI()\n"
        "def search(z, x):\n"
        "    return fortran.compute(len(z), numpy.asarray(z), numpy.asarray(x), 0.05)\n"
    )
    names: dict[str, Any] = {}
    if importlib.util.find_spec("ira_mod"):
        exec(opening, names)
    peer: Search | None = names.get("search")

    theirs = first_call(f"{opening}search{WATER}") if peer else None
    show("Import and first call", first_call(f"import sofi; sofi.find{WATER}"), theirs, "s")

    molecules = small_molecules()
    theirs = seconds(lambda: [peer(*each) for each in molecules if peer]) if peer else None
    sofi.find(*molecules[0])
    rounds = [seconds(lambda: [s.group for s in sofi.find_all(molecules)]) for _ in range(15)]
    show("find_all on 10,000 molecules, first call", rounds[0], theirs, "s")
    show("The same, second call", rounds[1], theirs, "s")
    show("The same, median of calls 6 to 15", statistics.median(rounds[5:]), theirs, "s")

    theirs = on_water(peer, 1000) if peer else None
    show("find on water", on_water(lambda z, x: sofi.find(z, x).group, 10_000), theirs, "µs")
    show("The same, with arrays", on_water(lambda z, x: sofi.find(z, x).axes, 5000), theirs, "µs")
    show("symmetrize on water", on_water(sofi.symmetrize, 100), None, "µs")

    cluster, moved = Icosahedron("Cu", 6), Icosahedron("Cu", 6)
    moved.positions[-10] += (0.1, 0.2, 0.05)
    show("find on 561 atoms", warm(lambda: sofi.find(cluster)), None, "µs")
    show("images on 561 atoms", warm(lambda: sofi.images(cluster, moved).positions), None, "µs")


if __name__ == "__main__":
    main()
