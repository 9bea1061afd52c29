"""Runs the cases through the command, Java, Python and Spark, and compares what they give.

usage: compare.py EXAMPLES COMMAND SUBMIT...      (in an empty folder)

SUBMIT starts Routes.java of sofi-spark, which runs the Java and Spark routes in one session.
An answer is a list with the fields of each result, or with the one field `refusal`.
"""

import json
import math
import re
import subprocess
import sys
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import sofi
from cases import CASES, Case, write_files

Answer = list[dict[str, Any]]


def parsed(text: str) -> Answer:
    """Reads JSON lines, or else the message before them."""
    lines = [json.loads(line) for line in text.splitlines() if line.startswith("{")]
    return lines or [{"refusal": re.sub("^sofi: (error: )?", "", text.partition("\n")[0])}]


def by_command(case: Case, command: str) -> Answer:
    words = f"{case.task} --json {case.options}".split() + case.paths()
    run = subprocess.run([command, *words], capture_output=True, encoding="utf-8")
    return parsed(run.stderr if run.returncode == 2 else run.stdout)


def by_spark(number: int) -> Answer:
    """Spark names files by their URI, adds `line`, and gives its rows in any order."""
    text = Path(f"{number}.spark").read_text("utf-8").replace("file:/", "/")
    files = CASES[number].paths()
    rows = [{name: row[name] for name in row if name != "line"} for row in parsed(text)]
    if "refusal" not in rows[0]:
        rows.sort(key=lambda row: (files.index(row["source"]), row["frame"], row.get("molecule")))
    return rows


def by_python(case: Case) -> Answer:
    files = case.paths()
    function = sofi.find_all if case.task == "find" else getattr(sofi, case.task)
    operands = (files[0], files[1:]) if case.task == "match" else (files,)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", sofi.SofiWarning)
            return [dict(result.json) for result in function(*operands, **case.keywords)]
    except ValueError as error:
        return [{"error" if isinstance(error, sofi.StructureError) else "refusal": str(error)}]


def unspelled(answer: Answer) -> Answer:
    """Keeps the words of each message, whether it has `--cutoff R` or `cutoff=R`."""
    def words(text: str) -> str:
        return " ".join(re.findall(r"[^\W_]+", re.sub("=True|atom:", " ", text)))

    return [
        {
            **row,
            **{name: words(row[name]) for name in ("error", "refusal") if name in row},
            "warnings": [words(warning) for warning in row.get("warnings") or []],
        }
        for row in answer
    ]


def differences(expected: Any, found: Any, path: str) -> Iterator[str]:
    """A field that is missing, null or an empty list counts as none."""
    if isinstance(expected, dict) and isinstance(found, dict):
        for name in {**expected, **found}:
            yield from differences(expected.get(name), found.get(name), f"{path}.{name}")
    elif isinstance(expected, list) and isinstance(found, list) and len(expected) == len(found):
        for index, pair in enumerate(zip(expected, found)):
            yield from differences(*pair, f"{path}[{index}]")
    elif isinstance(expected, float) and isinstance(found, float):
        if not math.isclose(expected, found, abs_tol=1e-12):
            yield f"{path}: {found} and not {expected}"
    elif expected != found and not (expected in (None, []) and found in (None, [])):
        yield f"{path}: {found!r:.300} and not {expected!r:.300}"


def faults(number: int, command: Answer, python: Answer) -> Iterator[str]:
    case = CASES[number]
    yield from (f"command: no {text}" for text in case.shows if text not in json.dumps(command))
    yield from differences(command, parsed(Path(f"{number}.java").read_text("utf-8")), "Java")
    yield from differences(command, by_spark(number), "Spark")
    yield from differences(unspelled(command), unspelled(python), "Python")
    if re.search("--[a-z]", json.dumps(python)):
        yield "Python: a message names a flag, and not its keyword"


def main(examples: str, command: str, *submit: str) -> int:
    write_files(Path(examples))
    calls = ["\t".join(case.task_words()) for case in CASES]
    Path("calls").write_text("\n".join(calls))
    with open("spark.log", "w") as log:
        with subprocess.Popen([*submit, "calls"], stdout=log, stderr=log) as session:
            answers = [(by_command(case, command), by_python(case)) for case in CASES]
    if session.returncode:
        sys.exit(Path("spark.log").read_text()[-5000:])
    failed = 0
    for number, pair in enumerate(answers):
        found = list(faults(number, *pair))
        if found:
            print(calls[number], *found[:8], sep="\n  ")
            failed += 1
    print(f"{len(CASES) - failed} of {len(CASES)} cases agree by all four routes")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
