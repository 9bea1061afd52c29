"""Times every analysis from the shell, Java and Python, and prints a Markdown table.

usage: every_analysis.py [ANALYSIS...]    (from the project's root; needs ASE, GNU time and sofi)

Each analysis runs on one thread, on a small input, a usual one, and one ten times as large. Java
and Python are warm, and have their atoms in memory. The shell's time and memory are those of a
whole process that writes JSON.
"""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import ase.io
import numpy as np
from ase import Atoms
from ase.build import bulk, molecule
from ase.cluster import Icosahedron

import sofi

JAVA_HALF = Path(__file__).parents[1] / "java/org/sofi/bench/TaskTimes.java"
WARM_SECONDS = 2
RANDOM = np.random.default_rng(1)


class Case(NamedTuple):
    """``other`` is a second structure, with the name of the option that takes it."""

    task: str
    size: str
    given: Atoms | list[Atoms] | Path
    options: dict[str, Any] = {}
    other: tuple[str, Atoms] | None = None


def warmed(atoms: Atoms, noise: float) -> Atoms:
    copy = atoms.copy()
    copy.positions += RANDOM.normal(0, noise, copy.positions.shape)
    return copy


def shuffled(atoms: Atoms) -> Atoms:
    copy = warmed(atoms, 0.02)[RANDOM.permutation(len(atoms))]
    copy.rotate(70, (1, 2, 3))
    return copy


def filament(chains: int, file: Path) -> Path:
    """Writes a helix of like chains of 30 residues as mmCIF."""
    items = "group_PDB label_atom_id label_comp_id label_asym_id label_seq_id type_symbol"
    names = [*items.split(), "Cartn_x", "Cartn_y", "Cartn_z"]
    rows = ["data_filament", "loop_", *(f"_atom_site.{name}" for name in names)]
    steps = RANDOM.normal(size=(30, 3))
    trace = np.cumsum(3.8 * steps / np.linalg.norm(steps, axis=1)[:, None], 0) + (30, 0, 0)
    for chain in range(chains):
        turned = (trace[:, 0] + 1j * trace[:, 1]) * np.exp(2.9j * chain)
        for k, (xy, z) in enumerate(zip(turned, trace[:, 2] + 27 * chain), 1):
            rows.append(f"ATOM CA ALA C{chain} {k} C {xy.real:.3f} {xy.imag:.3f} {z:.3f}")
    file.write_text("\n".join(rows) + "\n")
    return file


def cases(folder: Path) -> Iterator[Case]:
    ethane = molecule("C2H6")
    clusters = {shells: Icosahedron("Cu", shells) for shells in (3, 6, 12)}
    usual = [ethane, clusters[6], clusters[12]]
    for task in ("find", "scan", "symmetrize", "vibrations", "displace", "report"):
        yield from (Case(task, f"{len(atoms)} atoms", atoms) for atoms in usual)
    for atoms in usual:
        moved = atoms.copy()
        moved.positions[-1] += (0.1, 0.2, 0.05)
        yield Case("images", f"{len(atoms)} atoms", atoms, other=("displaced", moved))
    for atoms in usual:
        yield Case("match", f"{len(atoms)} atoms", shuffled(atoms), other=("reference", atoms))
    for atoms in usual:
        options = {"replace": atoms[-1].symbol, "with": "Au:3", "count": True}
        yield Case("substitute", f"{len(atoms)} atoms", atoms, options)
    for atoms, group in ((ethane, "D3d"), (clusters[3], "Ih"), (clusters[6], "Ih")):
        yield Case("measure", f"{len(atoms)} atoms", warmed(atoms, 0.05), {"group": group})
    for atoms in (ethane, clusters[3], clusters[6]):
        yield Case("salcs", f"{len(atoms)} atoms", atoms, {"salcs": "s"})
    for cells in (1, 4, 9):
        salt = warmed(bulk("MgO", "rocksalt", 4.21, cubic=True) * cells, 0.05)
        yield Case("shape", f"{len(salt)} atoms", salt)
    for cells in (3, 10, 22):
        copper = warmed(bulk("Cu", cubic=True) * cells, 0.08)
        yield Case("local", f"{len(copper)} atoms", copper)
    for count in (10, 100, 1000):
        yield Case("unique", f"{count} frames", [warmed(clusters[3], 0.15) for _ in range(count)])
    for count in (10, 1000, 10_000):
        yield Case("assembly", f"{count} chains", filament(count, folder / f"{count}.cif"))
    yield Case("modes", "4 atoms", Path("examples/structures/more/ammonia.g98.out"))
    yield Case("orbitals", "4 atoms", Path("examples/structures/more/ammonia.molden"))


def file_of(given: Atoms | list[Atoms] | Path, file: Path) -> str:
    if isinstance(given, Path):
        return str(given)
    # Python gets the same numbers as the file holds.
    for atoms in given if isinstance(given, list) else [given]:
        atoms.positions = atoms.positions.round(8)
    ase.io.write(file, given)
    return str(file)


def flags(case: Case) -> list[str]:
    spelled = (f"--{name}={value}" for name, value in case.options.items())
    return ["--threads=1", *(flag.removesuffix("=True") for flag in spelled)]


def in_shell(case: Case, file: str, other: str) -> tuple[float, float]:
    """Returns the median seconds of three runs, and the last one's peak memory in MB."""
    files = {"match": [other, file], "images": [file, other]}.get(case.task, [file])
    command = "orbitals" if case.task == "salcs" else case.task
    call = ["./sofi", command, *flags(case), *files] + ["--json"] * (command != "report")
    times = []
    for _ in range(3):
        start = time.perf_counter()
        # A child of this process would start with its peak memory, so GNU time is between them.
        ended = subprocess.run(
            ["time", "-f", "%M", *call], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
        )
        times.append(time.perf_counter() - start)
        if ended.returncode:
            sys.exit(f"failed: {' '.join(call)}")
    return statistics.median(times), int(ended.stderr.split()[-1]) / 1000


def in_python(case: Case) -> float:
    options = {name + "_" * (name == "with"): value for name, value in case.options.items()}
    function = getattr(sofi, "orbitals" if case.task == "salcs" else case.task)
    given: list[Any] = [case.given]
    if case.other:
        given.insert(0 if case.task == "match" else 1, case.other[1])
    return warm(lambda: function(*given, threads=1, **options))


def warm(call: Callable[[], object]) -> float:
    """Returns the median seconds of the later half of the calls."""
    times: list[float] = []
    end = time.perf_counter() + WARM_SECONDS
    while len(times) < 2 or time.perf_counter() < end:
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return statistics.median(times[len(times) // 2:])


def shown(seconds: float) -> str:
    unit, factor = ("s", 1) if seconds >= 1 else ("ms", 1e3) if seconds >= 1e-3 else ("µs", 1e6)
    return f"{float(f'{seconds * factor:.2g}'):g} {unit}"


def main(wanted: list[str]) -> None:
    classes = subprocess.check_output(["./sofi", "classpath"], text=True).strip()
    call = ["java", "-cp", classes, str(JAVA_HALF), str(WARM_SECONDS)]
    print("| Analysis | Input | Java | Python | Shell | Shell's memory |\n" + "|---" * 6 + "|")
    with (
        tempfile.TemporaryDirectory() as scratch,
        subprocess.Popen(call, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as java,
    ):
        assert java.stdin and java.stdout
        for case in cases(Path(scratch)):
            if wanted and case.task not in wanted:
                continue
            file = file_of(case.given, Path(scratch, "given.xyz"))
            other = file_of(case.other[1], Path(scratch, "other.xyz")) if case.other else ""
            second = [f"--{case.other[0]}={other}"] if case.other else []
            print(case.task, *flags(case), *second, file, sep="\t", file=java.stdin, flush=True)
            times = [float(java.stdout.readline()), in_python(case)]
            seconds, memory = in_shell(case, file, other)
            figures = [*map(shown, [*times, seconds]), f"{memory:.0f} MB"]
            print(f"| `{case.task}` | {case.size} | {' | '.join(figures)} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
