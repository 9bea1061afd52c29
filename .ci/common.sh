# shellcheck shell=bash
# What the checks share. Each runs from the root of the checkout, beside others.
set -euo pipefail
export PYTHONDONTWRITEBYTECODE=1

# Debian's Python, which has the packages that the checks name.
# shellcheck disable=SC2034 # For the scripts that source this one.
python=${PYTHON:-/usr/bin/python3}

fail() {
  echo "$(basename "$0" .sh): $1" >&2
  exit 1
}

# A check without its data has checked nothing.
require() {
  for path in "$@"; do
    [[ -e $path ]] || fail "$path is missing"
  done
}

# For a check that starts Java for each small case, which ends before the optimising compiler helps.
short_runs() {
  export JAVA_OPTS="-XX:TieredStopAtLevel=1 ${JAVA_OPTS:-}"
}

# Copies the sources, without anything built, into a folder that exists.
copy_checkout() {
  git ls-files -z --cached --others --exclude-standard | tar --null -T - -cf - | tar -xf - -C "$1"
}
