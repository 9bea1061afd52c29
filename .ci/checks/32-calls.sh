#!/usr/bin/env bash
# Holds single calls to the answers of ../shared: with no options, as users ask, and on damaged input.
# needs: python3
. .ci/common.sh
require ../shared/cases/{defaults,requests,stress}/calls.tsv

"$python" ../shared/tools/check_calls.py ../shared/cases/{defaults,requests,stress}
