#!/usr/bin/env bash
# Holds `sofi assembly` to the entries of ../shared/proteins.
# needs: python3-numpy python3-scipy
. .ci/common.sh

require ../shared/proteins/expected.tsv
"$python" ../shared/tools/check_files.py ../shared/proteins
