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


def run_page(sofi: Path, page: Path) -> list[str]:
    """Returns a text for each example of a page, which is empty if it is right."""
    results = []
    with tempfile.TemporaryDirectory() as scratch:
        for folder in ("examples", "sofi-nd4j", "sofi-spark"):
            Path(scratch, folder).symlink_to(Path(folder).resolve())
        Path(scratch, "sofi").symlink_to(sofi)
        environment = {**os.environ, "PATH": scratch + os.pathsep + os.environ["PATH"]}
        for command, expected in examples(page):
            done = subprocess.run(
                ["bash", "-c", command], cwd=scratch, env=environment, capture_output=True,
                encoding="utf-8", stdin=subprocess.DEVNULL, check=False,
            )
            fault = f"{page}: $ {command}\n{done.stdout}{done.stderr}\n"
            results.append("" if matches(expected, done.stdout) else fault)
    return results


def main(sofi: str, *names: str) -> int:
    usual = sorted(page for page in Path("docs").glob("*.md") if page.name != "spark.md")
    pages = [*map(Path, names)] or [Path("README.md"), *usual]
    with ThreadPoolExecutor(2) as pool:
        by_page = pool.map(lambda page: run_page(Path(sofi).resolve(), page), pages)
        results = [result for found in by_page for result in found]
    print(f"{''.join(results)}examples: {results.count('')} of {len(results)} right")
    return 1 if any(results) or not results else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
