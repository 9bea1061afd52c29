#!/usr/bin/env bash
# Reads the real files of ../shared/formats through ./sofi, and holds each to its row of expected.tsv.
# needs: python3
. .ci/common.sh

require ../shared/formats/expected.tsv
short_runs
"$python" sofi-io/src/test/python/check_formats.py ./sofi ../shared/formats
