#!/usr/bin/env bash
# Tests the C library, then installs it outside the checkout and runs the examples against that.
# needs: gcc gfortran make
# after: build
. .ci/common.sh
hosts=$PWD/../shared/cases/hosts
require "$hosts"/{host.c,twice.f90}

root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
prefix="$work/with space"

make -s -C bindings/c BUILD="$work/build" PREFIX="$prefix" \
  CFLAGS='-O2 -g -Wall -Wextra -Wconversion -Werror' test install
rm -r "$work/build"

cd "$work"
link=(-L"$prefix/lib" -lsofi "-Wl,-rpath,$prefix/lib")
gcc -std=c99 -pedantic -Wall -Wextra -Werror -I"$prefix/include" \
  "$root/bindings/c/examples/ammonia.c" -o ammonia "${link[@]}"
./ammonia >ammonia.txt
grep -x 'C3v, order 6' ammonia.txt
grep -x 'C3, order 3' ammonia.txt

for program in methane overlay test/every_call; do
  gfortran -std=f2008 -Wall -Wextra -Werror -fcheck=all -ffpe-trap=invalid,zero,overflow \
    "$root"/bindings/fortran/{sofi,"$program"}.f90 -o "${program##*/}" "${link[@]}"
done
./overlay | grep -x 'RMSD 0.000, partners 2 4 1 3'
./methane >methane.txt
grep -x 'Td, order 24' methane.txt
test "$(grep -c 'atoms go to' methane.txt)" = 24
./every_call

gcc -I"$prefix/include" "$hosts/host.c" -o host "${link[@]}"
gfortran "$root/bindings/fortran/sofi.f90" "$hosts/twice.f90" -o twice "${link[@]}"
./host | diff - <(printf 'Dinfh\nok\n')
./twice | diff - <(printf 'C2v\nD2h\n')
