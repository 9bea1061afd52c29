#!/usr/bin/env bash
# Lints the Python package, installs it by pip from git, and tests that outside the checkout.
# pip takes the last commit, and not the working tree.
# needs: python3-numpy python3-ase python3-pymatgen python3-rdkit python3-pandas python3-jpype
# needs: python3-pytest python3-wheel python3-setuptools python3-pip python3-venv mypy flake8 xtb
. .ci/common.sh
# shellcheck source=bindings/python/tests/installs.sh
. bindings/python/tests/installs.sh

(cd bindings/python && "$python" -m flake8 . && "$python" -m mypy --cache-dir "$work/mypy")
cp -R bindings/python/{tests,examples} "$work"

# The package keeps its compiled files, as it does for a user.
unset PYTHONDONTWRITEBYTECODE
cd "$work"
install_in "with space" "git+file://$root#subdirectory=bindings/python"
finds_groups "$work/with space/bin"
"$work/with space/bin/python" -m pytest -q tests
"$work/with space/bin/python" examples/tour.py

sed 's/^```.*//' "$root"/docs/*.md >manual.txt
ln -s "$root/examples/structures" examples
"$work/with space/bin/python" -m doctest manual.txt

cd "$root"
"$work/with space/bin/python" -B .ci/manual/released.py python
