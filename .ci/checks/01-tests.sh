#!/usr/bin/env bash
# Runs the README's test command in a copy that has nothing beside it, and prints the coverage.
# after: build
. .ci/common.sh

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/checkout"
copy_checkout "$scratch/checkout"
cd "$scratch/checkout"

mvn -B -ntp -Dsofi.coverage verify
for report in */target/site/jacoco/jacoco.csv; do
  awk -F, -v module="${report%%/*}" 'NR > 1 { bm += $6; bc += $7; lm += $8; lc += $9 }
    END { printf "%-22s %3.0f%% of lines, %3.0f%% of branches\n", module, 100 * lc / (lm + lc), 100 * bc / (bm + bc) }' "$report"
done
