"""The calls that every route has to answer alike, and the files that they need."""

import shutil
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Case:
    """A call, with its options as the command and as Python spell them.

    Each text of `shows` must be in the answer, so that the routes cannot agree on nothing.
    """

    task: str
    files: str
    shows: list[str]
    options: str = ""
    keywords: dict[str, Any] = field(default_factory=dict)

    def paths(self) -> list[str]:
        """Python and Spark report a file by its full path, so every route is given that."""
        return [str(Path.cwd() / name) for name in self.files.split()]

    def task_words(self) -> list[str]:
        """Returns the call for Java and Spark, where a reference is an option and salcs a task."""
        task = "salcs" if "--salcs" in self.options else self.task
        reference = "--reference" if task == "match" else ""
        return f"{task} {self.options} {reference}".split() + self.paths()


CASES = [
    Case("find", "water.xyz c60.xyz ammonia.g98.out", ['"C2v"', '"Ih"', '"C3v"']),
    Case("find", "dry-ice.cif", ['"Dinfh"', '"molecule": 0']),
    Case("find", "rutile.cif water.xyz", ['"error"', "--no-cell"]),
    Case("find", "rutile.cif", ['"D2h"'], "--periodic --origin atom:1 --cutoff 2.2",
         dict(periodic=True, origin=0, cutoff=2.2)),
    Case("find", "hdo.xyz", ['"Cs"'], "--origin mass", dict(origin="mass")),
    Case("find", "hdo.xyz", ['"C2v"'], "--no-masses", dict(masses=False)),
    Case("find", "wrapped-box.xyz", ['"Td"', '"molecule": 1']),
    Case("find", "water.xyz", ['"warnings"'], "--tolerance 0.9", dict(tolerance=0.9)),
    Case("find", "wrapped-box.xyz", ['"molecule": 1'], "--molecules", dict(molecules=True)),
    Case("find", "water.xyz", ['"Dinfh"'], "--ignore O", dict(ignore="O")),
    Case("find", "methane.xyz", ['"C3v"'], "--atoms 1-4", dict(selected_atoms=[0, 1, 2, 3])),
    Case("find", "run.xyz", ['"C2v"', '"Cs"', "NaN"]),
    Case("find", "run.xyz", ['"frame": 59'], "--frames last", dict(frames="last")),
    Case("find", "empty.xyz water.xyz", ["the file is empty", '"C2v"']),
    Case("scan", "stretched-benzene.xyz", ['"D2h"', '"D6h"']),
    Case("symmetrize", "stretched-benzene.xyz", ['"D6h"'], "--tolerance 0.3", dict(tolerance=0.3)),
    Case("symmetrize", "water.xyz methane.xyz", ['"error"'], "--group Td", dict(group="Td")),
    Case("measure", "twisted-mos6.xyz", ['"Oh"'], "--group Oh,D3h", dict(group=["Oh", "D3h"])),
    Case("shape", "rutile.cif", ['"nearest": "OC-6"']),
    Case("local", "copper-vacancy.vasp", ['"Oh"', '"C2v"']),
    Case("vibrations", "methane.xyz", ['"T2": 2']),
    Case("orbitals", "water.xyz", ['"A1"'], "--salcs s,p", dict(salcs="s,p")),
    Case("match", "halomethane.xyz halomethane-mirror.xyz", ['"mirrorRmsd"']),
    Case("match", "halomethane.xyz halomethane-mirror.xyz", ['"mirrored": true'], "--mirror",
         dict(mirror=True)),
    Case("find", "water.xyz", ['"refusal"', "--tolerance"], "--tolerance -1", dict(tolerance=-1)),
    Case("find", "water.xyz", ['"refusal"', "--cutoff"], "--periodic", dict(periodic=True)),
]


def write_files(examples: Path) -> None:
    """Fills the working folder. run.xyz is water that stretches, with one bad frame."""
    for example in examples.rglob("*.*"):
        shutil.copy(example, ".")
    Path("empty.xyz").touch()
    with open("run.xyz", "w") as run:
        for frame in range(60):
            y = "NaN" if frame == 41 else f"{0.76 + 0.005 * frame:.3f}"
            run.write(f"3\nstep {frame}\nO 0 0 0.12\nH 0 {y} -0.47\nH 0 -0.76 -0.47\n")
