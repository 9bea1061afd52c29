#!/usr/bin/env bash
# Submits the packaged jar to two executor processes. It has to carry the plug-ins and the readers'
# libraries, and to find a plug-in in another jar.
# after: build
. .ci/common.sh
# shellcheck source=sofi-spark/src/test/sh/spark-home.sh
. sofi-spark/src/test/sh/spark-home.sh

mkdir "$work/in"
crystal 3 2 >"$work/in/copper.dump"
printf '@<TRIPOS>MOLECULE\nm\n1\n@<TRIPOS>ATOM\n1 Zn 0 0 0 Zn\n' >"$work/in/zinc.mol2"
printf 'data_m\nloop_\n_atom_site.type_symbol\n_atom_site.Cartn_x\n_atom_site.Cartn_y\n_atom_site.Cartn_z\nC 0 0 0\n' \
  >"$work/in/carbon.cif"
printf '2\n\nH 0 0 0\n' >"$work/in/short.xyz"
jar -cf "$work/plugin.jar" -C examples/target/classes .
(spark_submit --master 'local-cluster[2,1,1024]' --jars "$work/plugin.jar" "$jar" \
  find --no-cell --task-size 1k --constraint surface:0,0,1 --magnetic-field 0,0,1 -o "$work/out" "$work/in") >"$work/log" 2>&1 || true
grep 'sofi: wrote 6 rows .*, 1 of them with an error' "$work/log" || { tail -n 40 "$work/log"; exit 1; }

install_spark_submit "$work/bin"
PATH=$work/bin:$PATH python3 .ci/manual/examples.py ./sofi docs/spark.md
PATH=$work/bin:$PATH CLASSPATH="$jar:$SPARK_HOME/jars/*" "$python" .ci/manual/released.py spark
