#!/usr/bin/env bash
# Runs the tests of every module but Spark's on the classes of the build, and prints their coverage.
# after: build
. .ci/common.sh

mvn -B -ntp -Dsofi.coverage jacoco:prepare-agent surefire:test jacoco:report
for report in */target/site/jacoco/jacoco.csv; do
  awk -F, -v module="${report%%/*}" 'NR > 1 { bm += $6; bc += $7; lm += $8; lc += $9 }
    END { printf "%-22s %3.0f%% of lines, %3.0f%% of branches\n", module, 100 * lc / (lm + lc), 100 * bc / (bm + bc) }' "$report"
done
