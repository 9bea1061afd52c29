package org.sofi.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.LongAccumulator;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.sofi.io.ReadOptions;
import org.sofi.tasks.batch.Batch;
import org.sofi.tasks.batch.Job;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.OptionException;

/**
 * A row for each frame or molecule of some files. A Spark task reads and analyses its own frames,
 * with no shuffle.
 *
 * @param total counts rows as they are computed; an action counts a task that was run again once
 */
record FrameTable(Dataset<Row> rows, LongAccumulator total, LongAccumulator failed) {
  static FrameTable of(SparkSession spark, List<String> paths, Call given) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Configuration configuration = hadoopConfiguration(spark);
    // An executor has a working folder of its own.
    Call call = given.withFiles(name -> InputFiles.qualified(name, configuration));
    ReadOptions reading = InputOptions.reading(call.options());
    List<Slice> files = InputFiles.of(paths, reading, configuration);
    if (files.isEmpty()) {
      throw new OptionException("found no structure files in %s", String.join(", ", paths));
    }
    Slicer slicer =
        Slicer.of(files, reading, call.options().get(Call.TASK_SIZE), context.defaultParallelism());
    Work work =
        new Work(
            call,
            context.broadcast(new SerializableConfiguration(configuration)),
            spark.sparkContext().longAccumulator("rows"),
            spark.sparkContext().longAccumulator("rows with an error"));
    List<List<Slice>> tasks = slicer.tasks(slices(context, files, slicer, work.hadoop));
    JavaRDD<Row> rows =
        context
            .parallelize(tasks, Math.max(1, tasks.size()))
            .flatMap(work::rows)
            .map(work::counted);
    return new FrameTable(
        spark.createDataFrame(rows, work.columns().schema()), work.total, work.failed);
  }

  /** Returns Hadoop's settings with the session's on top, as Spark's own readers take them. */
  static Configuration hadoopConfiguration(SparkSession spark) {
    return spark.sessionState().newHadoopConf();
  }

  /** Checks a call, and returns its job. Hadoop reads the files that its options name. */
  static Job<?> job(Call call, Supplier<Configuration> hadoop) {
    return call.job(
        call.options()
            .replacing(
                Source.class,
                file -> Source.stored(file.name(), name -> HadoopStream.open(name, hadoop.get()))));
  }

  private static List<Slice> slices(
      JavaSparkContext context,
      List<Slice> files,
      Slicer slicer,
      Broadcast<SerializableConfiguration> hadoop) {
    List<Slice> large = files.stream().filter(slicer::isLarge).toList();
    List<Slice> slices = new ArrayList<>();
    if (!large.isEmpty()) {
      slices.addAll(
          context
              .parallelize(large, large.size())
              .flatMap(file -> slicer.slices(file, hadoop.value().value()).iterator())
              .collect());
    }
    files.stream().filter(file -> !slicer.isLarge(file)).forEach(slices::add);
    return slices;
  }

  /** What runs on an executor. */
  private record Work(
      Call call,
      Broadcast<SerializableConfiguration> hadoop,
      LongAccumulator total,
      LongAccumulator failed)
      implements Serializable {
    Columns columns() {
      return new Columns(call.task().resultType(), true);
    }

    Iterator<Row> rows(List<Slice> slices) {
      Configuration configuration = hadoop.value().value();
      ReadOptions reading = InputOptions.reading(call.options());
      List<Source> sources =
          slices.stream()
              .filter(slice -> !slice.isPassedOver(configuration, reading))
              .map(slice -> slice.source(configuration, reading))
              .toList();
      Batch<?> batch = job(call, () -> configuration).on(sources);
      // A task may end before its last row, as under a limit, with a file still open.
      TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> batch.close());
      return new BatchRows<>(batch, columns());
    }

    Row counted(Row row) {
      total.add(1);
      failed.add(row.isNullAt(row.size() - 1) ? 0 : 1);
      return row;
    }
  }
}
