#!/usr/bin/env bash
# Compares measure and shape with the reference values of ../shared.
# needs: python3-numpy python3-scipy
. .ci/common.sh

check=../shared/tools/check_measures.py
require ../shared/measures

"$python" "$check" ../shared/measures/groups.xyz ../shared/measures/shapes.xyz
"$python" "$check" ../shared/measures/helicene.xyz --keep-bonds
