#!/usr/bin/env bash
# Follows the hints of find and local on the warm copper of ../shared.
# needs: python3-numpy python3-scipy
. .ci/common.sh

thermal=../shared/thermal
require "$thermal/clusters.xyz"
sofi=${SOFI:-./sofi}

"$python" ../shared/tools/check.py ../shared/cases/{thin-mirror,two-poses}.xyz

frame=0
while read -r group; do
  frame=$((frame + 1))
  tolerance=$("$sofi" find --frames "$frame" "$thermal/clusters.xyz" |
    sed -n "s/.* is $group: --tolerance \(.*\) gives it\./\1/p")
  [ -n "$tolerance" ] || fail "cluster $frame: no hint names $group"
  found=$("$sofi" find --frames "$frame" -t "$tolerance" "$thermal/clusters.xyz" | sed -n '1s/ .*//p')
  [ "$found" = "$group" ] || fail "cluster $frame: $found at $tolerance, expected $group"
  echo "cluster $frame: $group at $tolerance"
done < <(sed -n 's/.* group=\([^ ]*\).*/\1/p' "$thermal/clusters.xyz")

for crystal in "$thermal"/{fcc,hcp}*.xyz; do
  group=Oh
  [[ $crystal == */fcc* ]] || group=D3h
  tolerance=$("$sofi" local --neighbours 12 "$crystal" |
    sed -n "s/^--tolerance \(.*\) gives $group .*/\1/p")
  [ -n "$tolerance" ] || fail "$crystal: no hint names $group"
  share=$("$sofi" local --neighbours 12 -t "$tolerance" "$crystal" |
    sed -n "s/^$group .* \([0-9]*\)\.[0-9]%/\1/p")
  [ "${share:-0}" -ge 90 ] || fail "$crystal: $group at only ${share:-0}% of the atoms"
  echo "$crystal: $group at $share% of the atoms at $tolerance"
done
