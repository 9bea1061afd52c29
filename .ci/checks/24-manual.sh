#!/usr/bin/env bash
# Runs the manual's worked examples, and follows its links in the checkout and in the archive.
# needs: python3 mypy
# after: build
. .ci/common.sh

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

/usr/bin/python3 -m mypy --strict --cache-dir "$scratch/mypy" .ci/manual
short_runs
python3 .ci/manual/examples.py ./sofi
python3 .ci/manual/links.py .
mkdir "$scratch/archive"
version=$(sed -n 's|^  <version>\(.*\)</version>$|\1|p' pom.xml)
tar -xzf "sofi-cli/target/sofi-$version.tar.gz" -C "$scratch/archive" --strip-components 1
python3 .ci/manual/links.py "$scratch/archive"
