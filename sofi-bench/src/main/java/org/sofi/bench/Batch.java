package org.sofi.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.sofi.api.Structure;
import org.sofi.io.XyzWriter;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Csv;
import org.sofi.tasks.symmetry.FindTask;
import org.sofi.testkit.Planted;
import org.sofi.testkit.Poses;
import org.sofi.testkit.Shapes;

/**
 * The task {@code find} with rows of CSV, on a file of small structures: the time per frame, by
 * threads.
 */
@Warmup(iterations = 2, time = 2)
public class Batch extends Brief {
  private static final int FRAMES = 10_000;

  @Param("1")
  public int threads;

  private Path file;

  @Setup
  public void write() throws IOException {
    List<Structure> shapes =
        List.of(
            Planted.of("C2v", 1),
            Planted.of("D3d", 1),
            Shapes.fccBall(55),
            Shapes.icosahedralCage(),
            Shapes.shell(40, 1));
    file = Files.createTempFile("sofi-batch", ".xyz");
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int frame = 0; frame < FRAMES; frame++) {
        Structure noisy = Poses.noisy(shapes.get(frame % shapes.size()), NOISE, frame);
        XyzWriter.of(Poses.random(noisy, frame)).writeTo(out);
      }
    }
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  @OperationsPerInvocation(FRAMES)
  public void find() throws IOException {
    FindTask task = new FindTask();
    Csv table = new Csv(task.columns());
    var batch = task.with(Options.NONE.with(Task.THREADS, threads)).on(List.of(Source.of(file)));
    batch.run(
        outcome -> {
          String rows = table.rows(outcome);
          return () -> expect(false, rows.isEmpty());
        });
    expect(0L, batch.failed());
  }
}
