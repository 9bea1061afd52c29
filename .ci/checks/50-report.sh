#!/usr/bin/env bash
# Opens the pages of `sofi report` in a headless Chromium, and uses them by mouse and keyboard.
# needs: chromium chromium-driver python3-selenium python3-pytest python3-pil flake8
. .ci/common.sh

short_runs
cd sofi-cli/src/test/browser
"$python" -m flake8 .
"$python" -m pytest -q -p no:cacheprovider "$@"
