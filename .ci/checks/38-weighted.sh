#!/usr/bin/env bash
# Holds the molecules of ../shared/cases/weighted.xyz to their leastOrder, with the shipped
# mass-weighted metric and with a plug-in that leaves its fit to the search.
# needs: python3
. .ci/common.sh

require ../shared/cases/weighted.xyz
short_runs
for metric in pnorm:2,mass mass-rms; do
  "${SOFI:-./sofi}" find ../shared/cases/weighted.xyz --csv --strict --tolerance 0.02 \
    --plugins examples/src/main/java/org/sofi/examples/MassWeightedMetric.java --metric $metric |
    "$python" -c '
import csv
import sys

rows = list(csv.DictReader(sys.stdin))
right = 0
for row in rows:
    keys = dict(word.split("=") for word in row["title"].split())
    if keys["tolerance"] == row["tolerance"] and int(row["order"]) >= int(keys["leastOrder"]):
        right += 1
    else:
        print(row["title"], "gave", row["group"])
print(f"{sys.argv[1]}: {right} of {len(rows)} right")
sys.exit(0 if rows and right == len(rows) else 1)' $metric
done
