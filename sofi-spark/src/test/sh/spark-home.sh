# Sourced from the root of the project, after `mvn -Pspark package`. Lays Spark's jars from Maven out
# as a Spark installation that listens on 127.0.0.1 alone, in a scratch folder $work.
# shellcheck shell=bash

work=$(mktemp -d)
started=()
trap 'kill "${started[@]}" 2>/dev/null || true; wait; rm -rf "$work"' EXIT

export SPARK_HOME=$work/spark SPARK_SCALA_VERSION=2.13
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
mkdir -p "$SPARK_HOME/conf" "$SPARK_HOME/jars"
touch "$SPARK_HOME/RELEASE"
tr : '\n' <sofi-spark/target/spark-classpath.txt | xargs -d '\n' ln -sf -t "$SPARK_HOME/jars"
cat >"$SPARK_HOME/conf/spark-defaults.conf" <<CONF
spark.driver.host 127.0.0.1
spark.driver.bindAddress 127.0.0.1
spark.ui.enabled false
spark.master.rest.enabled false
spark.sql.warehouse.dir $work/warehouse
CONF

# shellcheck disable=SC2034 # For the scripts that source this one.
jar=$(echo "$PWD"/sofi-spark/target/sofi-spark-*-all.jar)

# Becomes a Spark program, by way of Spark's own launcher as bin/spark-class does.
spark_class() {
  local words
  mapfile -d '' words < <(java -Xmx64m -cp "$SPARK_HOME/jars/*" org.apache.spark.launcher.Main "$@")
  # A zero byte and a line feed separate the command from what the JVM may have printed.
  exec "${words[1]#$'\n'}" "${words[@]:2}"
}

spark_submit() {
  spark_class org.apache.spark.deploy.SparkSubmit "$@"
}

# Makes a folder with spark-submit as a command.
install_spark_submit() {
  mkdir "$1"
  {
    echo '#!/usr/bin/env bash'
    declare -f spark_class spark_submit
    echo 'spark_submit "$@"'
  } >"$1/spark-submit"
  chmod +x "$1/spark-submit"
}

# Prints FRAMES frames of 4 × SIDE³ atoms of warm fcc copper, as a LAMMPS dump.
crystal() {
  LC_ALL=C awk -v frames="$1" -v n=$((2 * $2)) 'BEGIN {
    srand(1)
    for (frame = 0; frame < frames; frame++) {
      print "ITEM: TIMESTEP\n" frame "\nITEM: NUMBER OF ATOMS\n" n * n * n / 2 "\nITEM: BOX BOUNDS pp pp pp"
      print "0 " 1.8 * n "\n0 " 1.8 * n "\n0 " 1.8 * n "\nITEM: ATOMS id type x y z"
      id = 0
      for (i = 0; i < n; i++) for (j = 0; j < n; j++) for (k = (i + j) % 2; k < n; k += 2)
        printf "%d 1 %.5f %.5f %.5f\n", ++id, 1.8 * i + 0.1 * rand(), 1.8 * j + 0.1 * rand(), 1.8 * k + 0.1 * rand()
    }
  }'
}
