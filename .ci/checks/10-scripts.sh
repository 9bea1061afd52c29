#!/usr/bin/env bash
# Lints every shell script and Python file.
# needs: shellcheck flake8
. .ci/common.sh

git grep -lzE '^#!(/bin/sh|/usr/bin/env bash)|^# shellcheck shell=' -- ':!*.md' | xargs -0 shellcheck -x
git ls-files -z '*.py' | xargs -0 /usr/bin/python3 -m flake8 --max-line-length 100
echo "scripts: passed"
