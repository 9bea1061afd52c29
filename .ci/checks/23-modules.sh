#!/usr/bin/env bash
# The command on the module path, a modular plug-in, and a runtime linked by jlink.
. .ci/common.sh

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
path=$(./sofi classpath)
c60=$PWD/examples/structures/c60.xyz
cd "$scratch"

mkdir -p lab/lab
cat >lab/module-info.java <<'JAVA'
module lab {
  requires org.sofi.core;
  provides org.sofi.api.Constraint with lab.Proper;
}
JAVA
cat >lab/lab/Proper.java <<'JAVA'
package lab;

import org.sofi.api.*;

public class Proper implements Constraint {
  public boolean allows(Candidate candidate) {
    return candidate.matrix().isProper();
  }

  public static void main(String[] args) {
    double[][] positions = {{0, 0, 0.117}, {0, 0.757, -0.469}, {0, -0.757, -0.469}};
    Structure water = Structure.of(new String[] {"O", "H", "H"}, positions);
    System.out.println(org.sofi.core.Sofi.builder().constraint("lab.Proper").build().find(water).group());
  }
}
JAVA
javac -p "$path" -d classes lab/module-info.java lab/lab/Proper.java

sofi() {
  java -p "$path:classes" -m org.sofi.cli/org.sofi.cli.Main "$@"
}
[[ $(sofi find "$c60") == "Ih with 120 operations"* ]] || fail "find does not run"
[[ $(sofi find --constraint lab.Proper "$c60") == "I with 60"* ]] || fail "the plug-in is not used"
[[ $(sofi --version) == "sofi "[0-9]* ]] || fail "the version is unknown"
[[ $(sofi report "$c60") == *"</html>"* ]] || fail "report does not run"
printf 'data_m\nloop_\n_atom_site.type_symbol\n_atom_site.Cartn_x\n_atom_site.Cartn_y\n_atom_site.Cartn_z\nC 0 0 0\n' >carbon.cif
[[ $(sofi find carbon.cif) == Kh* ]] || fail "mmCIF is not read"

echo 'module spy { requires org.sofi.core; }' >module-info.java
echo 'package spy; class Spy { org.sofi.core.internal.Stages stages; }' >Spy.java
! javac -p "$path" -d spy module-info.java Spy.java 2>spy.log || fail "an internal package is exported"
grep -q 'is not visible' spy.log || fail "$(cat spy.log)"

jlink -p "$path:classes" --output runtime \
  --add-modules lab,org.sofi.cshda,org.sofi.refine,org.sofi.classifier,org.sofi.constraints
[[ $(runtime/bin/java -m lab/lab.Proper) == C2 ]] || fail "the linked runtime does not find C2"
echo "modules: passed"
