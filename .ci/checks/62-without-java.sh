#!/usr/bin/env bash
# Installs the Python package by pip from a fresh clone. Then runs the platform wheel and the
# platform archive, which carry their own Java, where no other Java can be found.
# needs: python3-numpy python3-wheel python3-setuptools python3-pip python3-venv binutils
# after: build
. .ci/common.sh
# shellcheck source=bindings/python/tests/installs.sh
. bindings/python/tests/installs.sh

cd "$work"
git clone -q "$root" clone
# The check of Python has pip run Maven. This one takes the jars of the build.
for module in bindings/bridge sofi-cli; do
  mkdir "clone/$module/target"
  cp -R "$root/$module/target/jars" "clone/$module/target"
done
export SOFI_SKIP_MAVEN=1
install_in from-clone ./clone/bindings/python
finds_groups "$work/from-clone/bin"

SOFI_RUNTIME=1 "$python" -m pip wheel "${offline[@]}" ./clone/bindings/python
rm -rf clone
install_in from-wheel sofi-*-py3-none-linux_*.whl
tar -xzf "$("$root/sofi-cli/src/assembly/platform-archive.sh" "$work")"
du -h sofi-*.whl sofi-*.tar.gz

mkdir tools
for tool in dirname getconf grep mkdir mv readlink rm sh touch; do
  ln -s "$(command -v "$tool")" tools
done
(
  unset JAVA_HOME
  export PATH=$work/tools
  finds_groups "$work/from-wheel/bin"
  SOFI_CHILD_PROCESS=1 finds_groups "$work/from-wheel/bin"
  command_finds_groups "$work"/sofi-*/bin
)

"$work/from-wheel/bin/python" -m pip uninstall --quiet --yes sofi
test -z "$(find from-wheel -iname 'sofi*')"
echo "without Java: passed"
