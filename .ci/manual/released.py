"""Runs the examples of the released manual, taken from git, against the present product.

usage: released.py console|java|python|spark      (from the project's root)

`java` and `spark` take the libraries from CLASSPATH, `spark` needs `spark-submit`, and `python`
needs the package installed. An example that a deliberate break outdates is listed in outdated.tsv,
with words from CHANGELOG.md. A listed example has to fail, so that the list stays true.
"""

import contextlib
import doctest
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import examples
import java_examples
from examples import Outcome

RELEASE = "df48dc1"
RELEASE_VERSION = "1.1.0"
OUTDATED = Path(__file__).with_name("outdated.tsv")


def unpack(folder: Path) -> None:
    """Lays out the release's sources, with the present version in the names of jars."""
    archive = subprocess.check_output(["git", "archive", RELEASE])
    subprocess.run(["tar", "-xf", "-", "-C", folder], input=archive, check=True)
    version = re.findall(r"<version>(.*)</version>", Path("pom.xml").read_text())[0]
    for page in (folder / "docs").glob("*.md"):
        page.write_text(page.read_text().replace(RELEASE_VERSION, version))


def python_outcomes(release: Path) -> list[Outcome]:
    page = "docs/python.md"
    text = re.sub(r"^```.*", "", (release / page).read_text(), flags=re.M)
    names: dict[str, object] = {}
    outcomes = []
    with contextlib.chdir(release):
        for example in doctest.DocTestParser().get_examples(text):
            test = doctest.DocTest([example], names, page, page, 0, None)
            report: list[str] = []
            doctest.DocTestRunner(verbose=False).run(test, out=report.append, clear_globs=False)
            names = test.globs
            outcomes.append(Outcome(page, example.source.splitlines()[0], "".join(report)))
    return outcomes


def outcomes_of(kind: str, release: Path) -> list[Outcome]:
    if kind == "python":
        return python_outcomes(release)
    pages = ["docs/spark.md"] if kind == "spark" else examples.usual_pages(release)
    outcomes = []
    if kind != "java":
        outcomes += examples.run_pages(Path(os.environ.get("SOFI", "sofi")), release, pages)
    if kind != "console":
        outcomes += java_examples.run_pages(release, pages)
    return outcomes


def words_of(path: Path) -> str:
    return " ".join(path.read_text().split())


def judged(outcomes: list[Outcome], release: Path) -> list[Outcome]:
    """Excuses the faults of listed examples, and adds those of the list."""
    rows = [line.split("\t") for line in OUTDATED.read_text().splitlines()[1:]]
    listed = {(page, first_line) for page, first_line, _ in rows}
    verdicts = [outcome for outcome in outcomes if outcome[:2] not in listed]
    for page, first_line, reason in rows:
        faults = [outcome.fault for outcome in outcomes if outcome[:2] == (page, first_line)]
        if not reason.strip() or reason not in words_of(Path("CHANGELOG.md")):
            verdicts.append(Outcome(page, first_line, "CHANGELOG.md does not give its reason"))
        elif " ".join(first_line.split()) not in words_of(release / page).replace(" \\ ", " "):
            verdicts.append(Outcome(page, first_line, "it is listed, but is not on that page"))
        elif faults and not any(faults):
            verdicts.append(Outcome(page, first_line, f"it passes; take it off {OUTDATED.name}"))
    return verdicts


def main(kind: str) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        release = Path(scratch)
        unpack(release)
        return examples.report(judged(outcomes_of(kind, release), release))


if __name__ == "__main__":
    is_known = sys.argv[1:] in (["console"], ["java"], ["python"], ["spark"])
    sys.exit(main(sys.argv[1]) if is_known else __doc__)
