#!/usr/bin/env bash
# The archive, unpacked outside the checkout under a path with spaces, on every installed Java.
# after: build
. .ci/common.sh

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/my programs"
tar -xzf sofi-cli/target/sofi-*.tar.gz -C "$scratch/my programs"
home=$(echo "$scratch/my programs"/sofi-*)
cd "$scratch"

for file in bin/sofi.bat LICENSE docs/commands.md; do
  [[ -s $home/$file ]] || fail "$file is missing"
done

# A jar in the plugins folder is loaded.
mkdir -p plugin/META-INF/services
echo Proper >plugin/META-INF/services/org.sofi.api.Constraint
cat >Proper.java <<'JAVA'
public class Proper implements org.sofi.api.Constraint {
  public boolean allows(org.sofi.api.Candidate candidate) {
    return candidate.matrix().isProper();
  }
}
JAVA
javac --release 17 -cp "$("$home/bin/sofi" classpath)" -d plugin Proper.java
jar -cf "$home/plugins/proper.jar" -C plugin .

c60=$home/examples/structures/c60.xyz
for java_home in "${JAVA_HOME:-}" /usr/lib/jvm/*-{17,21,25}-*; do
  [[ -z $java_home || -x $java_home/bin/java ]] || continue
  plain=$(JAVA_HOME=$java_home "$home/bin/sofi" find "$c60" 2>&1)
  [[ $plain == "Ih with 120 operations"* ]] || fail "$java_home: $plain"
  proper=$(JAVA_HOME=$java_home "$home/bin/sofi" find --constraint Proper "$c60" 2>&1)
  [[ $proper == "I with 60 operations"* ]] || fail "$java_home: $proper"
  echo "archive: runs on ${java_home:-the default Java}"
done

# shellcheck disable=SC2016 # The inner shell expands these.
completed=$(bash -c 'source "$1"; COMP_WORDS=(sofi find --tol); COMP_CWORD=2; COMP_LINE="sofi find --tol"
  _complete_sofi 2>/dev/null; echo "${COMPREPLY[*]}"' bash "$home/completion/sofi.bash")
[[ $completed == --tolerance* ]] || fail "--tol completes to \"$completed\""
echo "archive: passed"
