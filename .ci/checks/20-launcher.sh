#!/usr/bin/env bash
# ./sofi in a copy of the checkout under a path with spaces: first use, links, staleness, streams.
. .ci/common.sh

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
copy="$scratch/a checkout"
mkdir -p "$copy" "$scratch/links" "$scratch/elsewhere"
copy_checkout "$copy"
ln -s "../a checkout/sofi" "$scratch/links/relative"
ln -s "$scratch/links/relative" "$scratch/links/sofi"
sofi=$scratch/links/sofi
cd "$scratch/elsewhere"
cp "$copy/examples/structures/water.xyz" "eau à 20°.xyz"

probes=$copy/sofi-api/src/main/java/org/sofi/api
probe() {
  echo "package org.sofi.api; public final class $1 {}" >"$probes/$1.java"
  echo "class Use { public static void main(String[] a) { new org.sofi.api.$1(); } }" >"Use$1.java"
}
probe Old

# Two first uses at once, one of them on standard input, make one build.
"$sofi" find - <"$copy/examples/structures/c60.xyz" >c60.out 2>c60.err &
LC_ALL=C "$sofi" find "eau à 20°.xyz" >water.out 2>water.err || fail "$(cat water.err)"
wait $! || fail "$(cat c60.err)"
[[ $(head -1 c60.out) == "Ih with 120 operations" ]] || fail "C60 gave $(head -1 c60.out)"
[[ $(head -1 water.out) == "C2v with 4 operations" ]] || fail "water gave $(head -1 water.out)"
[[ $(cat c60.err water.err | grep -c 'building') == 1 ]] || fail "there was not exactly one build"
unwanted=$(find "$copy" -name '*.class' | grep -E 'test-classes|testkit|nd4j|spark|bench' || true)
[[ -z $unwanted ]] || fail "it built more than the command needs: $unwanted"
[[ $("$sofi" --version 2>&1) == "sofi "[0-9]* ]] || fail "a second use is not quiet"

# A deleted source alone starts a build, and so does a new one. A Maven that fails shows it at once.
mkdir failing
ln -s /bin/false failing/mvn
starts_build() {
  [[ $(PATH=$PWD/failing:$PATH "$sofi" --version 2>&1) == *building* ]]
}
java -cp "$("$sofi" classpath)" UseOld.java || fail "the first build lacks a source"
mv "$probes/Old.java" .
starts_build || fail "a deleted source starts no build"
mv Old.java "$probes"
! starts_build || fail "unchanged sources start a build"
probe New
starts_build || fail "a new source starts no build"

rm "$probes/Old.java"
classpath=$("$sofi" classpath)
java -cp "$classpath" UseNew.java || fail "a new source was not built"
! java -cp "$classpath" UseOld.java 2>/dev/null || fail "a deleted source is still there"

# A million frames fit a heap of 128 MiB, and a closed pipe ends the run quietly.
frames() {
  awk -v n="$1" 'BEGIN { while (n--) print "3\n\nO 0 0 0\nH 0 0.76 0.59\nH 0 -0.76 0.59" }'
}
count=$(frames 1000000 | JAVA_OPTS=-Xmx128m "$sofi" find --csv - | grep -c ',C2v,')
[[ $count == 1000000 ]] || fail "a million frames gave $count rows"
frames 100000 >many.xyz
"$sofi" find many.xyz 2>pipe.err | head -1 >/dev/null || fail "a closed pipe is an error"
[[ ! -s pipe.err ]] || fail "a closed pipe is not quiet: $(cat pipe.err)"
echo "launcher: passed"
