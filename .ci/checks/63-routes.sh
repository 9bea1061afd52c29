#!/usr/bin/env bash
# Runs a table of cases through the command, Java, Python and Spark, which must give the same
# answers, warnings and errors. Spark has two executor processes.
# needs: python3-numpy
# after: build
. .ci/common.sh
# shellcheck source=sofi-spark/src/test/sh/spark-home.sh
. sofi-spark/src/test/sh/spark-home.sh

root=$PWD
require bindings/bridge/target/jars
short_runs

# The Python package, on the jars of the build.
mkdir "$work/python" "$work/cases"
cp -R bindings/python/src/{sofi,sofi_java} "$work/python"
cp -R bindings/bridge/target/jars "$work/python/sofi_java/lib"
cp -R sofi-cli/src/archive/bin "$work/python/sofi_java"
export PYTHONPATH=$work/python XDG_CACHE_HOME=$work/cache

# Routes calls the job from within its package, so one class loader has to load both.
cp "$jar" "$work/routes.jar"
jar -uf "$work/routes.jar" -C sofi-spark/target/test-classes org/sofi/spark/Routes.class

install_spark_submit "$work/bin"
cd "$work/cases"
"$python" "$root/.ci/routes/compare.py" "$root/examples/structures" "$root/sofi" \
  "$work/bin/spark-submit" --master 'local-cluster[2,1,1024]' \
  --driver-java-options -XX:TieredStopAtLevel=1 \
  --conf spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 \
  --class org.sofi.spark.Routes "$work/routes.jar"
