#!/usr/bin/env bash
# Reads the output of real programs, and files that are easily misread, through ./sofi.
# needs: python3-numpy python3-scipy
. .ci/common.sh

require ../shared/{cases/misread,cases/readers,outputs}/expected.tsv
short_runs
"$python" ../shared/tools/check_files.py ../shared/cases/{misread,readers} ../shared/outputs
