#!/usr/bin/env bash
# Holds the labels of modes and orbitals to those of ../shared.
# needs: python3-numpy python3-scipy
. .ci/common.sh

jobs=../shared/labels
require "$jobs/expected.tsv"
short_runs

"$python" ../shared/tools/check_files.py "$jobs"

# Occupied orbitals hardly feel a wrong convention of d and f shells; virtual ones do.
"${SOFI:-./sofi}" orbitals --json "$jobs"/psi4_*_{631gs,ccpvdz}.* | python3 -c '
import json
import sys

least = min(orbital["purity"] for line in sys.stdin for orbital in json.loads(line)["orbitals"])
print(f"least purity of any orbital with exact coordinates: {least:.6f}")
sys.exit(least <= 0.999)
'
