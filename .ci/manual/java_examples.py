"""Compiles and runs the blocks of a manual that are fenced as `java`.

usage: java_examples.py      (from the project's root, with the libraries on CLASSPATH)

A block of statements becomes a program, with the values that it takes as given. A comment that
follows `println`, or that shows a value and no words, is what the line has to give. A class without
`main` is compiled, and serves the other blocks.
"""

import gzip
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import textwrap
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from examples import Outcome, report, usual_pages

METHANE = 'read("methane.xyz")'
GIVEN = {
    "Sofi sofi": "Sofi.builder().build()",
    "double symThr": "0.05",
    "int atom": "0",
    "Structure water": 'read("water.xyz")',
    "Structure ammonia": 'read("more/ammonia.molden")',
    "Structure crystal": 'read("more/copper-vacancy.vasp")',
    "Structure slab": 'read("truncated-octahedron.xyz")',
    "Structure structure": 'read("more/twisted-mos6.xyz")',
    "Structure a": 'read("more/halomethane.xyz")',
    "Structure b": 'read("more/halomethane-mirror.xyz")',
    "Structure cluster": METHANE,
    "Structure minimum": METHANE,
    "Structure saddle": METHANE,
    "List<Structure> structures": f"List.of({METHANE}, {METHANE})",
    "Symmetry symmetry": f"Sofi.builder().build().find({METHANE})",
    "Operation operation": f"Sofi.builder().build().find({METHANE}).operations().get(1)",
    "List<Vector3> forces": "Collections.nCopies(5, Vector3.Z)",
    "List<Vector3> spins": "Collections.nCopies(5, Vector3.Z)",
    "String[] species": '"F F F F F F S".split(" ")',
    "double[][] positions": "{{2,0,0}, {-2,0,0}, {0,2,0}, {0,-2,0}, {0,0,2}, {0,0,-2}, {0,0,0}}",
    "INDArray hessian": "Nd4j.eye(15).castTo(DataType.DOUBLE)",
    "SparkSession spark": "null",
}

# Files that the examples name and the release does not hold. These are in ../shared.
REAL_FILES = {
    "4hhb.cif.gz": "proteins/4hhb.cif.gz",
    "benzene.log": "labels/gaussian_benzene_hpmodes.log.gz",
    "benzene.molden": "labels/psi4_benzene_ccpvdz.molden.gz",
}
BOX = """one water
3
    1SOL     OW    1   0.500   0.500   0.500
    1SOL    HW1    2   0.500   0.576   0.559
    1SOL    HW2    3   0.500   0.424   0.559
   1.00000   1.00000   1.00000
"""

LIBRARY_TYPES = """
com.google.inject.Guice com.google.inject.Injector com.google.inject.Module
com.google.inject.multibindings.Multibinder com.google.inject.name.Names
com.google.inject.util.Modules java.nio.file.Path java.util.stream.IntStream
org.apache.spark.sql.Dataset org.apache.spark.sql.Row org.apache.spark.sql.SparkSession
org.nd4j.linalg.api.buffer.DataType org.nd4j.linalg.api.ndarray.INDArray
org.nd4j.linalg.factory.Nd4j
""".split()

# The blocks use the samples of this package.
PACKAGE = "org.sofi.examples"
HEADING = f"package {PACKAGE};\n"

PROGRAM = """class {name} {{
{fields}
  static Structure read(String name) {{
    return FrameReader.readStructure(Path.of("examples/structures", name));
  }}

  public static void main(String[] arguments) throws Exception {{
{statements}
  }}
}}
"""


class Example(NamedTuple):
    page: str
    first_line: str
    name: str
    source: str


def imports(release: Path, page: str, code: str, stated: str) -> str:
    """Imports each type that the block does not, from the package that it had in the release."""
    modules = ["api", "core", "io", "analysis", "match", Path(page).stem]
    own = [
        str(path.with_suffix("")).rpartition("/java/")[2].replace("/", ".")
        for module in modules
        for path in release.glob(f"sofi-{module}/src/main/java/**/*.java")
        if "internal" not in path.parts
    ]
    types = {name.rpartition(".")[2]: name for name in own + LIBRARY_TYPES}
    types = {simple: name for simple, name in types.items() if f".{simple};" not in stated}
    used = [name for simple, name in types.items() if re.search(rf"\b{simple}\b", code)]
    used += ["static org.apache.spark.sql.functions.col"] if "col(" in code else []
    return "".join(f"import {name};\n" for name in ["java.util.*", *used])


def program(name: str, statements: str) -> str:
    fields = "".join(
        f"  static {declared} = {value};\n"
        for declared, value in GIVEN.items()
        if re.search(rf"(?<![\w.]){declared.split()[-1]}[.,)]", statements)
    )
    shows_value = r"^(?!System)([^=\n]*); +// ([\[{A-Z](?!.* [a-z]{2}).*)$"
    statements = re.sub(shows_value, r"System.out.println(\1); // \2", statements, flags=re.M)
    return PROGRAM.format(name=name, fields=fields, statements=statements)


def examples(release: Path, page: str) -> Iterator[Example]:
    blocks = re.findall(r"^ *```java\n(.*?)^ *```", (release / page).read_text(), re.S | re.M)
    for number, block in enumerate(map(textwrap.dedent, blocks)):
        if declared := re.search(r"^(?:public |final )*(?:class|record) (\w+).*", block, re.M):
            yield Example(page, declared[0], declared[1], HEADING + block.removeprefix(HEADING))
        elif block.startswith("@Override"):
            # A lone method is quoted from a class in examples/, and is compiled there.
            for path in release.glob("examples/src/main/java/**/*.java"):
                if " ".join(block.split()) in " ".join(path.read_text().split()):
                    yield Example(page, block.splitlines()[1], path.stem, path.read_text())
        else:
            name = re.sub(r"\W", "_", f"{page}_{number}")
            stated = "".join(re.findall(r"^import .*\n", block, re.M))
            code = program(name, block.removeprefix(stated))
            source = HEADING + stated + imports(release, page, code, stated) + code
            yield Example(page, block.splitlines()[0], name, source)


def lay_out_files(release: Path) -> None:
    for name, shared in REAL_FILES.items():
        packed = Path("../shared", shared).read_bytes()
        (release / name).write_bytes(packed if name.endswith(".gz") else gzip.decompress(packed))
    (release / "box.gro").write_text(BOX)
    (release / "jobs").mkdir()
    for name in ("water.out", "jobs/water.xyz"):
        shutil.copy(release / "examples/structures/water.xyz", release / name)
    with tarfile.open(release / "set.tar.xz", "w:xz") as archive:
        archive.add(release / "jobs", "jobs")


def compile_all(release: Path, found: list[Example]) -> dict[str, str]:
    """Returns the compiler's complaint about each example that does not compile."""
    for example in found:
        (release / f"{example.name}.java").write_text(example.source)
    faults: dict[str, str] = {}
    while names := [example.name for example in found if example.name not in faults]:
        done = subprocess.run(
            ["javac", "-J-XX:TieredStopAtLevel=1", "-encoding", "UTF-8", "-proc:none", "-d",
             "classes", "-sourcepath", "examples/src/main/java", *(f"{n}.java" for n in names)],
            cwd=release, capture_output=True, text=True, check=False,
        )
        if done.returncode == 0:
            break
        errors = re.findall(r"^(\w+)\.java:\d+: (error.*\n.*\n.*)", done.stderr, re.M)
        faults |= dict(reversed(errors)) or dict.fromkeys(names, done.stderr)
    return faults


def run(release: Path, example: Example) -> str:
    # The example of Spark names a file on a cluster.
    if "void main" not in example.source or example.page == "docs/spark.md":
        return ""
    class_path = os.pathsep.join(["classes", os.environ["CLASSPATH"]])
    done = subprocess.run(
        ["java", "-XX:TieredStopAtLevel=1", "-cp", class_path, f"{PACKAGE}.{example.name}"],
        cwd=release, capture_output=True, text=True, check=False,
    )
    promised = re.findall(r"println\(.*; // (.*)", example.source)
    is_right = done.returncode == 0 and done.stdout.splitlines()[:len(promised)] == promised
    return "" if is_right else f"expected {promised}\n{done.stdout}{done.stderr}"


def run_pages(release: Path, pages: list[str]) -> list[Outcome]:
    found = [example for page in pages for example in examples(release, page)]
    lay_out_files(release)
    services = release / "classes/META-INF/services"
    services.mkdir(parents=True)
    (services / "org.sofi.api.DistanceMetric").write_text(f"{PACKAGE}.RmsdMetric\n")
    faults = compile_all(release, found)
    with ThreadPoolExecutor(2) as pool:
        results = pool.map(lambda example: faults.get(example.name) or run(release, example), found)
        return [Outcome(each.page, each.first_line, fault) for each, fault in zip(found, results)]


def main() -> int:
    """Runs the present manual in a folder of links to the checkout, which so stays clean."""
    with tempfile.TemporaryDirectory() as scratch:
        for path in [Path("README.md"), Path("docs"), Path("examples"), *Path().glob("sofi-*")]:
            Path(scratch, path).symlink_to(path.resolve())
        return report(run_pages(Path(scratch), usual_pages(Path())))


if __name__ == "__main__":
    sys.exit(main())
