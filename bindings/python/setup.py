"""Builds the jars with Maven, and lays them out in the package with the command's launch scripts.

SOFI_RUNTIME=1 adds a Java runtime, which makes the wheel one for this platform.
SOFI_SKIP_MAVEN=1 takes the jars of the last ``mvn package`` as they are.
"""

import os
import shutil
import subprocess
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:
    from wheel.bdist_wheel import bdist_wheel

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
# The package brings the command too.
MODULES = ("bindings/bridge", "sofi-cli")
JARS = [ROOT / module / "target" / "jars" for module in MODULES]
HOME = Path("src", "sofi_java")
WITH_RUNTIME = os.environ.get("SOFI_RUNTIME", "0") not in ("", "0")


def build_jars() -> None:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("building sofi needs Maven (mvn) on the PATH, and a JDK 17 or later")
    # Maven would leave the jars of dependencies that are gone.
    for folder in JARS:
        shutil.rmtree(folder, ignore_errors=True)
    goal = ["-pl", ",".join(MODULES), "-am", "-Dsofi.quick", "-Dmaven.test.skip", "package"]
    if subprocess.run([maven, "-B", "-q", *goal], cwd=ROOT, stdin=subprocess.DEVNULL).returncode:
        raise SystemExit("Maven could not build the jars of sofi; it needs a JDK 17 or later")


def lay_out(home: Path) -> None:
    """Fills the package ``sofi_java`` from the checkout, or from a source archive that has it."""
    if (ROOT / "bindings" / "bridge" / "pom.xml").is_file():
        if not os.environ.get("SOFI_SKIP_MAVEN"):
            build_jars()
        folders = {"lib": JARS, "bin": [ROOT / "sofi-cli" / "src" / "archive" / "bin"]}
        licences = ROOT
    else:
        folders = {name: [HERE / HOME / name] for name in ("lib", "bin")}
        licences = HERE / HOME
    for folder in folders["lib"]:
        if not any(folder.glob("*.jar")):
            raise SystemExit(f"there are no jars in {folder}; install from a whole checkout")
    if home.resolve() == licences:
        return
    for name, sources in folders.items():
        shutil.rmtree(home / name, ignore_errors=True)
        for folder in sources:
            shutil.copytree(folder, home / name, dirs_exist_ok=True)
    for name in ("LICENSE", "NOTICE"):
        if (licences / name).is_file():
            shutil.copy(licences / name, home)


def add_runtime(home: Path) -> None:
    script = ROOT / "sofi-cli" / "src" / "assembly" / "runtime.sh"
    if not script.is_file() or subprocess.run(["sh", script, home / "runtime"]).returncode:
        raise SystemExit("a Java runtime is made from a checkout, and needs a JDK with jlink")


class BuildWithJars(build_py):
    def run(self) -> None:
        if getattr(self, "editable_mode", False):
            lay_out(HERE / HOME)
            return
        shutil.rmtree(self.build_lib, ignore_errors=True)
        super().run()
        lay_out(Path(self.build_lib, "sofi_java"))
        if WITH_RUNTIME:
            add_runtime(Path(self.build_lib, "sofi_java"))


class SourceWithJars(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        lay_out(Path(base_dir) / HOME)


class WheelForAnyPython(bdist_wheel):
    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


class NativeWithRuntime(Distribution):
    def has_ext_modules(self) -> bool:
        return WITH_RUNTIME


setup(
    distclass=NativeWithRuntime,
    cmdclass={"build_py": BuildWithJars, "sdist": SourceWithJars, "bdist_wheel": WheelForAnyPython},
)
