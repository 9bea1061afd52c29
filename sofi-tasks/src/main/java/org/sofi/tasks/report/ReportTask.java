package org.sofi.tasks.report;

import java.util.List;
import java.util.function.Function;
import org.sofi.tasks.batch.Feed;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.Pending;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.match.AssemblyTask;
import org.sofi.tasks.match.MatchOptions;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.symmetry.ScanTask;

/** Makes a web page that shows the symmetry of one structure in 3D. */
public final class ReportTask extends Task<ReportResult> {
  public static final Option<Boolean> NO_LADDER =
      Option.flag("no-ladder", "Leave out the ladder, which takes the longest.");
  public static final Option<Source> MATCH =
      Option.of(
          "match",
          "FILE",
          "Fit this structure to the first as 'sofi match' does, and draw it on top. --frames then chooses its frame (default: none).",
          Source.class,
          Source::file);
  public static final Option<Boolean> ASSEMBLY =
      Option.flag(
          "assembly", "Show a protein as chain traces, with the axes that 'sofi assembly' finds.");

  public ReportTask() {
    super(
        "report",
        ReportResult.class,
        List.of(ScanTask.MAX_TOLERANCE, NO_LADDER, MATCH),
        MatchOptions.FIT,
        MatchOptions.ALL,
        List.of(ASSEMBLY),
        AssemblyTask.OPTIONS,
        SearchOptions.ALL,
        InputOptions.SPHERE,
        InputOptions.ALL);
  }

  @Override
  public boolean takesOne() {
    return true;
  }

  @Override
  protected Function<List<Source>, Feed<ReportResult>> prepare(Options options) {
    boolean isAssembly =
        options.has(ASSEMBLY) || AssemblyTask.OPTIONS.stream().anyMatch(options::has);
    Function<Source, Pending<List<Feed.Step<ReportResult>>>> page =
        isAssembly ? new AssemblyPage(options)::read : new StructurePage(options)::read;
    return sources -> {
      if (sources.size() != 1) {
        throw new OptionException("a page shows one source, found %s", sources.size());
      }
      return Feed.of(List.of(page.apply(sources.get(0))));
    };
  }
}
