#!/usr/bin/env bash
# Verifies the command's answers on the real and planted structures of ../shared.
# needs: python3-numpy python3-scipy
. .ci/common.sh

tools=../shared/tools
require ../shared/corpus ../shared/cases/reported.xyz
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

"$python" "$tools/check.py" ../shared/corpus/*.xyz
for set in exact noisy awkward shells large; do
  "$python" "$tools/planted.py" "$set" "${SEED:-1}" >"$scratch/$set.xyz"
done
"$python" "$tools/check.py" "$scratch"/*.xyz ../shared/cases/reported.xyz
"$python" "$tools/check.py" --strict "$scratch"/*.xyz ../shared/cases/reported.xyz
