#!/usr/bin/env bash
# Holds the command to the molecules in fields of ../shared.
# needs: python3
. .ci/common.sh

cases=../shared/cases/fields.xyz
require "$cases"
short_runs

"$python" - "$cases" <<'PYTHON'
import json
import subprocess
import sys
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path


def frames(lines: list[str]) -> Iterator[list[str]]:
    while lines:
        end = int(lines[0]) + 2
        yield lines[:end]
        lines = lines[end:]


def keys_of(frame: list[str]) -> dict[str, str]:
    return dict(word.split("=") for word in frame[1].split())


def flags_of(frame: list[str]) -> list[str]:
    keys = keys_of(frame)
    fields = [f"--{kind}-field={keys[kind]}" for kind in ("magnetic", "electric") if kind in keys]
    return [f"--tolerance={keys['tolerance']}", *fields]


def fault(keys: dict[str, str], answer: dict[str, str]) -> str:
    return "".join(
        f"{keys['name']}: {key} is {answer.get(key)}, expected {keys[key]}\n"
        for key in ("group", "magneticGroup")
        if key in keys and answer.get(key) != keys[key]
    )


faults = []
cases = sorted(frames(Path(sys.argv[1]).read_text().strip().splitlines()), key=flags_of)
for flags, group in groupby(cases, flags_of):
    alike = list(group)
    text = "".join(f"{line}\n" for frame in alike for line in frame)
    printed = subprocess.check_output(["./sofi", "find", "--json", *flags, "-"], input=text, text=True)
    for frame, line in zip(alike, printed.splitlines(), strict=True):
        faults.append(fault(keys_of(frame), json.loads(line)))
print(f"{''.join(faults)}{faults.count('')} of {len(faults)} right")
sys.exit(any(faults) or not faults)
PYTHON
