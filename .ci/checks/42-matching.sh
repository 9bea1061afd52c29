#!/usr/bin/env bash
# Holds match and unique to the pairs and ensembles of ../shared.
# needs: python3-numpy python3-scipy
. .ci/common.sh

shared=../shared
require "$shared/matching"

check() {
  "$python" "$shared/tools/check_match.py" "$@"
}

check "$shared"/matching/{copies,fragments}.xyz "$shared"/matching/ensembles/*.xyz

# No search is sure to find the best match of unlike isomers, so 95% of them must be right.
report=$(check "$shared/matching/isomers.xyz") || true
echo "$report"
if grep -v 'best known' <<<"$report" | grep -qv ' right$'; then
  echo "a claim about an isomer is false" >&2
  exit 1
fi
read -r right _ all _ < <(tail -n 1 <<<"$report")
[ $((100 * right)) -ge $((95 * all)) ]
