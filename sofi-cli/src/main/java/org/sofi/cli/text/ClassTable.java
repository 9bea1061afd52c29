package org.sofi.cli.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sofi.analysis.ConjugacyClass;
import org.sofi.analysis.OperationClasses;
import org.sofi.api.Operation;
import org.sofi.api.OperationLabel;
import org.sofi.api.OperationLabel.Kind;
import org.sofi.tasks.message.Text;

/** Operations by class, with a line for each axis or mirror. */
final class ClassTable {
  /** A turn and its inverse are on one axis. The next axis of their class is 63° away or more. */
  private static final double SAME_AXIS = 0.9;

  private static final String AXIS_HEADING = " Axis, or normal of a mirror";

  private ClassTable() {}

  /**
   * Tabulates operations that were found. A star marks those past the tolerance.
   *
   * @param rounding the largest deviation that is shown as 0
   */
  static String of(
      OperationClasses classes, List<Operation> operations, double tolerance, double rounding) {
    return text(
        classes,
        member -> operations.get(member).deviation() > tolerance ? "*" : "",
        "Deviation (" + Text.UNIT + ")",
        line ->
            Text.brief(
                line.stream()
                    .mapToDouble(k -> operations.get(k).deviation())
                    .filter(d -> d > rounding)
                    .max()
                    .orElse(0)));
  }

  /** Tabulates the operations of an ideal group, which have no deviations. */
  static String of(OperationClasses classes) {
    return text(classes, member -> "", "", line -> "");
  }

  private static String text(
      OperationClasses classes,
      Function<Integer, String> mark,
      String lastHeading,
      Function<List<Integer>, String> last) {
    Grid grid = new Grid(column -> false).row("Class", "Operations", AXIS_HEADING, lastHeading);
    List<ConjugacyClass> columns = classes.classes();
    for (int k = 0; k < columns.size(); k++) {
      String heading = classes.headings().get(k);
      for (List<Integer> line : byAxis(columns.get(k).members(), classes.labels())) {
        OperationLabel label = classes.labels().get(line.get(0));
        boolean hasAxis = label.kind() == Kind.C || label.kind() == Kind.S;
        grid.row(
            heading,
            line.stream()
                .map(member -> classes.symbols().get(member) + mark.apply(member))
                .collect(Collectors.joining(" ")),
            hasAxis ? Text.columns(label.axis(), 6) : "",
            last.apply(line));
        heading = "";
      }
    }
    return grid.toString();
  }

  private static List<List<Integer>> byAxis(List<Integer> members, List<OperationLabel> labels) {
    List<Integer> sorted = new ArrayList<>(members);
    sorted.sort(Comparator.comparingInt(member -> labels.get(member).power()));
    List<List<Integer>> lines = new ArrayList<>();
    for (int member : sorted) {
      lineAlong(labels.get(member), lines, labels).add(member);
    }
    return lines;
  }

  private static List<Integer> lineAlong(
      OperationLabel label, List<List<Integer>> lines, List<OperationLabel> labels) {
    // A mirror or a half turn is its own inverse, and so alone on its line.
    for (List<Integer> line : label.n() > 2 ? lines : List.<List<Integer>>of()) {
      if (labels.get(line.get(0)).axis().dot(label.axis()) > SAME_AXIS) {
        return line;
      }
    }
    lines.add(new ArrayList<>());
    return lines.get(lines.size() - 1);
  }
}
