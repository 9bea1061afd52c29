#!/usr/bin/env bash
# Runs the commands and the Java examples of the released manual, and the Java examples of the
# present one. The checks of Python and Spark run those of their pages.
# needs: python3
# after: build
. .ci/common.sh
require ../shared/proteins ../shared/labels
short_runs

libraries=$(mktemp)
trap 'rm -f "$libraries"' EXIT
mvn -B -q -f examples dependency:build-classpath -Dmdep.outputFile="$libraries"

"$python" .ci/manual/released.py console
class_path="$(./sofi classpath):$(cat "$libraries"):$PWD/sofi-nd4j/target/plugins/*"
CLASSPATH=$class_path "$python" .ci/manual/released.py java
CLASSPATH=$class_path "$python" .ci/manual/java_examples.py
