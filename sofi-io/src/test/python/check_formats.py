"""Holds each file of a folder to its row of expected.tsv: SOFI FOLDER."""

import csv
import json
import re
import subprocess
import sys
from pathlib import Path

# What a row's note promises, and what the command must then say.
PROMISES = {
    "count line says": "count line says",
    "coincide": "same point",
    "2D": "2D",
    "dummy atoms": "2 dummy or ghost atoms",
    "one species": "one species",
}

# The table lists these kinds as refused. They must now give a result.
NOW_READ = ("crystal CIF", "Z-matrix")


def faults(sofi: str, folder: Path, row: dict[str, str]) -> list[str]:
    # The table counts the atoms as listed, but for a crystal those of its molecule.
    literal = [] if row["file"].endswith(".cif") else ["--no-cell"]
    command = [sofi, "find", "--json", *literal, str(folder / row["file"])]
    run = subprocess.run(command, capture_output=True, text=True)
    frames = [json.loads(line) for line in run.stdout.splitlines()]
    first = frames[0] if frames else {}
    note = row["note"]
    if row["frames"] == "-" and any(kind in note for kind in NOW_READ):
        return [] if run.returncode == 0 and "group" in first else ["a result"]
    checks = {
        f"says {words!r}": words in run.stderr
        for promise, words in PROMISES.items()
        if promise in note
    }
    if row["frames"] != "-":
        checks["number of frames"] = len(frames) == int(row["frames"])
    if row["frames"] == "-" or "errors" in note or "2D" in note:
        checks["exit status 1"] = run.returncode == 1
        checks["no result"] = all("error" in frame for frame in frames)
    else:
        atoms = int(row["atoms in the first"])
        checks["number of atoms"] = first.get("atoms") == atoms
        checks["a result"] = "group" in first
    if group := re.search(r"; ([CD]\d[vhd]|Ih)\b", note):
        checks["group"] = first.get("group") == group[1]
    return [name for name, holds in checks.items() if not holds]


def main(sofi: str, folder: Path) -> int:
    with open(folder / "expected.tsv", encoding="utf-8") as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    failed = 0
    for row in rows:
        if missed := faults(sofi, folder, row):
            print(f"{row['file']}: failed: {', '.join(missed)}")
            failed += 1
    print(f"formats: {len(rows) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], Path(sys.argv[2])))
