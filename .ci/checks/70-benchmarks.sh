#!/usr/bin/env bash
# Runs one short suite by `mvn -pl sofi-bench`, in a fresh copy of the sources, with a local
# repository that has everything but SOFI's own artifacts.
# after: build
. .ci/common.sh

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$scratch/checkout" "$scratch/repository/org"
copy_checkout "$scratch/checkout"
for group in "$HOME"/.m2/repository/* "$HOME"/.m2/repository/org/*; do
  name=${group#"$HOME"/.m2/repository/}
  [[ $name == org || $name == org/sofi ]] || ln -s "$group" "$scratch/repository/$name"
done

cd "$scratch/checkout"
mvn -B -q -pl sofi-bench -Dmaven.repo.local="$scratch/repository" \
  -Dbench='\.Search\.find' -Dbench.params=kind=cage -Dbench.jmh="-wi 1 -i 2" | tee "$scratch/log"
grep -qE '^Search\.find +cage +avgt' "$scratch/log"
[[ -s sofi-bench/target/jmh.json && ! -e $scratch/repository/org/sofi ]]
echo "benchmarks: passed"
