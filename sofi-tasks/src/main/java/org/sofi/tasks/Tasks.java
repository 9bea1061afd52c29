package org.sofi.tasks;

import java.util.List;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.group.GroupTask;
import org.sofi.tasks.labels.ModesTask;
import org.sofi.tasks.labels.OrbitalsTask;
import org.sofi.tasks.labels.SalcsTask;
import org.sofi.tasks.labels.VibrationsTask;
import org.sofi.tasks.match.AllPairsTask;
import org.sofi.tasks.match.AssemblyTask;
import org.sofi.tasks.match.MatchTask;
import org.sofi.tasks.match.UniqueTask;
import org.sofi.tasks.measure.MeasureTask;
import org.sofi.tasks.measure.ShapeTask;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.report.ReportTask;
import org.sofi.tasks.symmetry.FindTask;
import org.sofi.tasks.symmetry.ImagesTask;
import org.sofi.tasks.symmetry.LocalTask;
import org.sofi.tasks.symmetry.ScanTask;
import org.sofi.tasks.symmetry.SymmetrizeTask;
import org.sofi.tasks.uses.AverageTask;
import org.sofi.tasks.uses.DisplaceTask;
import org.sofi.tasks.uses.SubstituteTask;

/** The tasks by name, for front ends. */
public final class Tasks {
  public static final List<String> NAMES =
      List.of(
          "find",
          "scan",
          "symmetrize",
          "measure",
          "shape",
          "images",
          "local",
          "vibrations",
          "modes",
          "orbitals",
          "substitute",
          "displace",
          "average",
          "salcs",
          "group",
          "match",
          "all-pairs",
          "unique",
          "assembly",
          "report",
          "read",
          "plugins");

  private Tasks() {}

  /** Returns a task, and loads no other. */
  public static Task<?> named(String name) {
    return switch (name) {
      case "find" -> new FindTask();
      case "scan" -> new ScanTask();
      case "symmetrize" -> new SymmetrizeTask();
      case "measure" -> new MeasureTask();
      case "shape" -> new ShapeTask();
      case "images" -> new ImagesTask();
      case "local" -> new LocalTask();
      case "vibrations" -> new VibrationsTask();
      case "modes" -> new ModesTask();
      case "orbitals" -> new OrbitalsTask();
      case "substitute" -> new SubstituteTask();
      case "displace" -> new DisplaceTask();
      case "average" -> new AverageTask();
      case "salcs" -> new SalcsTask();
      case "group" -> new GroupTask();
      case "match" -> new MatchTask();
      case "all-pairs" -> new AllPairsTask();
      case "unique" -> new UniqueTask();
      case "assembly" -> new AssemblyTask();
      case "report" -> new ReportTask();
      case "read" -> new ReadTask();
      case "plugins" -> new PluginsTask();
      default ->
          throw new OptionException(
              "\"%s\" is no task; choose from %s", name, String.join(", ", NAMES));
    };
  }
}
