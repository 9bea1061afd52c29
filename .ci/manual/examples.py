"""Runs the manual's worked examples, and compares their output with the page.

usage: examples.py SOFI [PAGE...]      (from the project's root)

An example is a block fenced as `console`. Each line that starts with "$ " is a command, and the
lines up to the next are its standard output. A line "..." stands for any number of lines.
The page on Spark needs `spark-submit`, so it runs only when it is named.
"""

import os
import re
import subprocess
import sys
import tempfile
import textwrap
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple


class Outcome(NamedTuple):
    page: str
    first_line: str
    fault: str  # empty if the example is right


def examples(page: Path) -> Iterator[tuple[str, list[str]]]:
    for block in re.findall(r"^ *```console\n(.*?)^ *```", page.read_text(), re.S | re.M):
        for example in re.split(r"^\$ ", textwrap.dedent(block), flags=re.M)[1:]:
            command, *output = example.replace("\\\n", " ").rstrip().split("\n")
            yield command, output


def matches(expected: list[str], printed: str) -> bool:
    pattern = "".join(
        r"(?:.*\n)*?" if line.strip() == "..." else re.escape(line.rstrip()) + r" *\n"
        for line in expected
    )
    return re.fullmatch(pattern + r"\n*", printed) is not None


def run_page(sofi: Path, manual: Path, page: str) -> list[Outcome]:
    outcomes = []
    with tempfile.TemporaryDirectory() as scratch:
        for folder in (manual / "examples", Path("sofi-nd4j"), Path("sofi-spark")):
            Path(scratch, folder.name).symlink_to(folder.resolve())
        Path(scratch, "sofi").symlink_to(sofi)
        environment = {**os.environ, "PATH": scratch + os.pathsep + os.environ["PATH"]}
        for command, expected in examples(manual / page):
            done = subprocess.run(
                ["bash", "-c", command], cwd=scratch, env=environment, capture_output=True,
                encoding="utf-8", stdin=subprocess.DEVNULL, check=False,
            )
            printed = f"printed:\n{done.stdout}{done.stderr}"
            fault = "" if matches(expected, done.stdout) else printed
            outcomes.append(Outcome(page, " ".join(command.split()), fault))
    return outcomes


def usual_pages(manual: Path) -> list[str]:
    names = sorted(page.name for page in manual.glob("docs/*.md"))
    return ["README.md", *(f"docs/{name}" for name in names if name != "spark.md")]


def run_pages(sofi: Path, manual: Path, pages: list[str]) -> list[Outcome]:
    """Runs pages of the manual in a folder, with the example files that are there."""
    with ThreadPoolExecutor(2) as pool:
        by_page = pool.map(lambda page: run_page(sofi.resolve(), manual, page), pages)
        return [outcome for found in by_page for outcome in found]


def report(outcomes: list[Outcome]) -> int:
    wrong = [outcome for outcome in outcomes if outcome.fault]
    for page, first_line, fault in wrong:
        print(f"{page}\t{first_line}\n{fault}\n")
    print(f"examples: {len(outcomes) - len(wrong)} of {len(outcomes)} right")
    return 1 if wrong or not outcomes else 0


def main(sofi: str, *pages: str) -> int:
    return report(run_pages(Path(sofi), Path(), [*pages] or usual_pages(Path())))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
