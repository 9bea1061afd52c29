#!/usr/bin/env bash
# Holds the molecules of the disordered crystals in ../shared/cases/disorder to its expected.tsv.
# needs: python3
. .ci/common.sh

require ../shared/cases/disorder/expected.tsv
short_runs
"$python" - ../shared/cases/disorder <<'PYTHON'
import csv
import json
import os
import subprocess
import sys
from pathlib import Path

folder = Path(sys.argv[1])
rows = list(csv.DictReader((folder / "expected.tsv").read_text().splitlines(), delimiter="\t"))
right = 0
for row in rows:
    command = [os.environ.get("SOFI", "./sofi"), "find", "--json", str(folder / row["file"])]
    lines = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout
    found = {json.loads(line)["formula"] for line in lines.splitlines()}
    if found == set(row["molecules"].split()):
        right += 1
    else:
        print(f"{row['file']}: {' '.join(sorted(found))}, expected {row['molecules']}")
print(f"{right} of {len(rows)} right")
sys.exit(0 if rows and right == len(rows) else 1)
PYTHON
