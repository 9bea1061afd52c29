#!/usr/bin/env bash
# Holds `sofi assembly` to the entries of ../shared/proteins.
# needs: python3-numpy python3-scipy
. .ci/common.sh

require ../shared/proteins/expected.tsv
# The table's column `deposited` is for the chains that a file lists.
listed() { ./sofi "$@" --no-ncs; }
export -f listed
SOFI="bash -c 'listed \"\$@\"' sofi" "$python" ../shared/tools/check_files.py ../shared/proteins

# Two capsids list one copy each, and their operators stand for the other 59.
for capsid in 1f2n.cif.gz 2buk.pdb.gz; do
  ./sofi assembly --json "../shared/proteins/$capsid" | grep -F '"group":"I"' >/dev/null
done
