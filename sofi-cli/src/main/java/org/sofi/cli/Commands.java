package org.sofi.cli;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sofi.cli.run.Command;
import org.sofi.cli.run.Output;
import org.sofi.cli.run.TaskCommand;
import org.sofi.cli.text.AssemblyText;
import org.sofi.cli.text.AverageText;
import org.sofi.cli.text.FindText;
import org.sofi.cli.text.GroupText;
import org.sofi.cli.text.LocalText;
import org.sofi.cli.text.MeasureText;
import org.sofi.cli.text.ModesText;
import org.sofi.cli.text.PluginsText;
import org.sofi.cli.text.ScanText;
import org.sofi.cli.text.ShapeText;
import org.sofi.cli.text.SubstituteText;
import org.sofi.cli.text.Summaries;
import org.sofi.cli.text.UniqueText;
import org.sofi.cli.text.VibrationsText;
import org.sofi.tasks.PluginsTask;
import org.sofi.tasks.Tasks;
import org.sofi.tasks.group.GroupTask;
import org.sofi.tasks.labels.ModesTask;
import org.sofi.tasks.labels.VibrationsTask;
import org.sofi.tasks.match.AssemblyTask;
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

/** The commands: each a task, the text of its results, and what its {@code -o} gets. */
final class Commands {
  /** The tasks that another command runs by an option, or that only programs call. */
  private static final Set<String> WITHOUT_COMMAND = Set.of("salcs", "all-pairs", "read");

  private Commands() {}

  static List<String> names() {
    return Stream.concat(Tasks.NAMES.stream(), Stream.of("classpath", "completion"))
        .filter(name -> !WITHOUT_COMMAND.contains(name))
        .toList();
  }

  /** Returns a command, and loads no other. */
  static Command named(String name) {
    return switch (name) {
      case "find" -> new TaskCommand<>(new FindTask(), FindText::new).withOption(FindText.FULL);
      case "scan" -> new TaskCommand<>(new ScanTask(), ScanText::new);
      case "symmetrize" ->
          new TaskCommand<>(new SymmetrizeTask(), any -> Summaries::symmetrize)
              .writing(Output.STRUCTURES);
      case "measure" ->
          new TaskCommand<>(new MeasureTask(), any -> new MeasureText())
              .writing(Output.STRUCTURES_TO_FILE);
      case "shape" -> new TaskCommand<>(new ShapeTask(), any -> new ShapeText());
      case "images" ->
          new TaskCommand<>(new ImagesTask(), any -> Summaries::images)
              .writing(Output.STRUCTURES)
              .taking("FILE DISPLACED", 1, ImagesTask.DISPLACED);
      case "local" ->
          new TaskCommand<>(new LocalTask(), LocalText::new)
              .writing(Output.STRUCTURES_TO_FILE)
              .withAtomValues();
      case "vibrations" -> new TaskCommand<>(new VibrationsTask(), any -> new VibrationsText());
      case "modes" ->
          new TaskCommand<>(new ModesTask(), any -> new ModesText())
              .writing(Output.STRUCTURES_TO_FILE, given -> given.has(ModesTask.FOLLOW));
      case "orbitals" -> new OrbitalsCommand();
      case "substitute" ->
          new TaskCommand<>(new SubstituteTask(), any -> new SubstituteText())
              .writing(Output.STRUCTURES_TO_FILE, given -> !given.has(SubstituteTask.COUNT));
      case "displace" ->
          new TaskCommand<>(new DisplaceTask(), any -> Summaries::displace)
              .writing(Output.STRUCTURES);
      case "average" ->
          new TaskCommand<>(new AverageTask(), any -> new AverageText())
              .writing(Output.STRUCTURES_TO_FILE)
              .withAtomValues();
      case "group" ->
          new TaskCommand<>(new GroupTask(), any -> GroupText::of)
              .taking("[NAME]", 0, GroupTask.NAME);
      case "match" -> new MatchCommand();
      case "unique" ->
          new TaskCommand<>(new UniqueTask(), UniqueText::new).writing(Output.STRUCTURES_BESIDE);
      case "assembly" -> new TaskCommand<>(new AssemblyTask(), any -> new AssemblyText());
      case "report" ->
          new TaskCommand<>(new ReportTask(), any -> page -> page.result().html())
              .writing(Output.PAGE)
              .taking("FILE");
      case "plugins" -> new TaskCommand<>(new PluginsTask(), any -> new PluginsText()).taking("");
      case "classpath" -> new ClasspathCommand();
      case "completion" -> new CompletionCommand();
      default ->
          throw new OptionException(
              "\"%s\" is no command; the commands are %s", name, String.join(", ", names()));
    };
  }
}
