#!/usr/bin/env bash
# Holds single calls on damaged input to the answers of ../shared.
# needs: python3
. .ci/common.sh
require ../shared/cases/stress/calls.tsv

"$python" ../shared/tools/check_calls.py ../shared/cases/stress assembly orbitals find
"$python" ../shared/tools/check_calls.py ../shared/cases/requests substitute displace orbitals
"$python" ../shared/tools/check_calls.py ../shared/cases/defaults find modes symmetrize images shape
"$python" ../shared/tools/check_calls.py ../shared/cases/requests find
"$python" ../shared/tools/check_calls.py ../shared/cases/requests unique
"$python" ../shared/tools/check_calls.py ../shared/cases/{defaults,requests,stress} local
"$python" ../shared/tools/check_calls.py ../shared/cases/{defaults,requests,stress} match
