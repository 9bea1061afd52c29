#!/usr/bin/env bash
# Follows the hints of find, and runs local with no options, on the warm copper of ../shared.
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
  type=$(basename "$crystal" | cut -c1-3)
  group=Oh
  [ "$type" = fcc ] || group=D3h
  text=$("$sofi" local "$crystal")
  for name in "$group" "$type"; do
    share=$(sed -n "s/^$name .* \([0-9]*\)\.[0-9]%/\1/p" <<<"$text")
    [ "${share:-0}" -ge 90 ] || fail "$crystal: $name at only ${share:-0}% of the atoms"
    echo "$crystal: $name at $share% of the atoms"
  done
done
