package org.sofi.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.sofi.analysis.OperationClasses;
import org.sofi.api.MagneticSymmetry;
import org.sofi.api.Operation;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.cli.run.View;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.result.Outcome;
import org.sofi.tasks.symmetry.FindResult;

/** The text of {@code find}: the group, its properties and its operations, or a row a structure. */
public final class FindText implements View<FindResult> {
  public static final Option<Boolean> FULL =
      Option.flag("full", "Write the full report for each of several frames.");

  private static final int MAX_CLASSES_SHOWN = 48;
  private static final int MAX_SETS_SHOWN = 24;
  private static final int MAX_RUNS_SHOWN = 16;

  private final Options options;
  private volatile boolean hasMarks;

  /** Any result that has a row. All have one metric and the same constraints. */
  private volatile @Nullable FindResult listed;

  public FindText(Options options) {
    this.options = options;
  }

  /** Returns the group, within its magnetic group as in {@code D6h(C6h)} if there is one. */
  private static String name(Symmetry symmetry) {
    String unitary = symmetry.group().name();
    MagneticSymmetry magnetic = symmetry.magnetic().orElse(null);
    return magnetic == null || magnetic.timeReversed().isEmpty()
        ? unitary
        : magnetic.group().name() + "(" + unitary + ")";
  }

  @Override
  public String heading() {
    return options.has(FULL)
        ? ""
        : row("Group", "Order", "Atoms", "Deviation (" + Text.UNIT + ")") + Lines.FRAME_AND_SOURCE;
  }

  @Override
  public String row(Outcome<FindResult> outcome) {
    if (options.has(FULL)) {
      return sheet(outcome) + "\n";
    }
    FindResult found = outcome.result();
    String source = Lines.frameAndSource(outcome);
    boolean isPast = found.maxDeviation() > found.tolerance();
    if (listed == null) {
      listed = found;
    }
    if (isPast) {
      hasMarks = true;
    }
    return row(
            name(found.symmetry()),
            Text.order(found.group()),
            Integer.toString(outcome.atoms().orElseThrow()),
            Text.brief(found.significantDeviation()) + (isPast ? "*" : ""))
        + (isExact(found)
            ? source
            : source.stripTrailing() + "  (exactly " + found.exactGroup().get() + ")\n");
  }

  private static boolean isExact(FindResult found) {
    return found.exactGroup().get().equals(found.group());
  }

  private static String row(String group, String order, String atoms, String deviation) {
    return Text.left(group, 11)
        + ' '
        + Text.right(order, 5)
        + ' '
        + Text.right(atoms, 8)
        + "  "
        + Text.left(deviation, 13)
        + ' ';
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    FindResult found = listed;
    if (found != null) {
      found.metric().ifPresent(name -> notes.add("Metric: " + name));
      found.constraints().ifPresent(names -> notes.add("Constraints: " + String.join("; ", names)));
    }
    if (hasMarks) {
      notes.add("* marks a group that closure completed with members past the tolerance");
    }
    return notes;
  }

  @Override
  public String sheet(Outcome<FindResult> outcome) {
    FindResult found = outcome.result();
    Input input = outcome.input().orElseThrow();
    Symmetry symmetry = found.symmetry();
    boolean withOperations = found.operations().isPresent();
    double rounding = found.rounding();
    String remarks = completion(symmetry) + Lines.of(found.hints());
    return headline(symmetry, withOperations)
        + classes(symmetry)
        + "\n"
        + provenance(input, symmetry)
        + found.metric().map(name -> line("Metric", name)).orElse("")
        + found.constraints().map(names -> line("Constraints", String.join("; ", names))).orElse("")
        + (isExact(found)
            ? ""
            : line(
                "Exact group", found.exactGroup().get() + ", to the precision of the coordinates"))
        + properties(symmetry, rounding)
        + equivalentAtoms(input, symmetry)
        + (remarks.isEmpty() ? "" : "\n" + remarks)
        + (withOperations ? "\n" + operations(symmetry, rounding) : "");
  }

  private static String headline(Symmetry symmetry, boolean withOperations) {
    OptionalInt order = symmetry.group().order();
    return symmetry.group().name()
        + (order.isPresent()
            ? " with " + Text.count(order.getAsInt(), "operation")
            : " with infinitely many operations"
                + (withOperations ? ", of which a finite set is listed" : ""))
        + "\n";
  }

  private static String classes(Symmetry symmetry) {
    List<String> words = new ArrayList<>(OperationClasses.headings(symmetry.group()));
    if (words.size() > MAX_CLASSES_SHOWN) {
      String rest = "... (" + words.size() + " classes)";
      words.subList(MAX_CLASSES_SHOWN, words.size()).clear();
      words.add(rest);
    }
    return Text.wrapped(words);
  }

  private static String operations(Symmetry symmetry, double rounding) {
    double tolerance = symmetry.tolerance();
    String table =
        ClassTable.of(OperationClasses.of(symmetry), symmetry.operations(), tolerance, rounding);
    List<Operation> reversed =
        symmetry.magnetic().map(MagneticSymmetry::timeReversed).orElse(List.of());
    if (reversed.isEmpty()) {
      return table;
    }
    return table
        + "\nWith time reversal, by the classes of "
        + symmetry.magnetic().orElseThrow().group()
        + ":\n"
        + ClassTable.of(OperationClasses.ofTimeReversed(symmetry), reversed, tolerance, rounding);
  }

  private String provenance(Input input, Symmetry symmetry) {
    int atoms = symmetry.structure().size();
    int inFile = input.whole().size();
    return line("Formula", symmetry.structure().formula())
        + line("Source", input.place().toString())
        + (input.title().isBlank() ? "" : line("Title", input.title().strip()))
        + line("Atoms", atoms + (atoms < inFile ? " of " + inFile : ""))
        + line(
            "Tolerance",
            Text.exact(symmetry.tolerance())
                + " "
                + Text.UNIT
                + (options.has(SearchOptions.STRICT) ? ", strict" : ""))
        + line("Origin", Text.columns(symmetry.origin(), 6).strip() + " " + Text.UNIT);
  }

  private static String properties(Symmetry symmetry, double rounding) {
    double deviation = symmetry.maxDeviation();
    String largest =
        deviation > rounding
            ? Text.length(deviation)
            : Text.length(0) + ", to the precision of the coordinates";
    String magnetic = symmetry.magnetic().isPresent() ? line("Magnetic group", name(symmetry)) : "";
    return magnetic
        + line("Largest deviation", largest)
        + line("Symmetry number", Integer.toString(symmetry.symmetryNumber()))
        + line("Chiral", symmetry.isChiral() ? "yes" : "no")
        + line("Polar", symmetry.isPolar() ? "yes" : "no")
        + principalAxes(symmetry.principalAxes());
  }

  private static String principalAxes(List<Vector3> axes) {
    StringBuilder text = new StringBuilder();
    String name = axes.size() == 1 ? "Principal axis" : "Principal axes";
    for (Vector3 axis : axes) {
      String numbers = Text.columns(axis, 6);
      text.append(
          line(text.length() == 0 ? name : "", axes.size() > 1 ? numbers : numbers.strip()));
    }
    return text.toString();
  }

  private static String equivalentAtoms(Input input, Symmetry symmetry) {
    List<List<Integer>> sets = symmetry.equivalentAtoms();
    if (sets.size() == symmetry.structure().size()) {
      return line("Equivalent atoms", "none");
    }

    StringBuilder text = new StringBuilder();
    for (List<Integer> set : sets.subList(0, Math.min(sets.size(), MAX_SETS_SHOWN))) {
      String atoms = symmetry.structure().species(set.get(0)) + ": " + runs(set, input);
      text.append(line(text.length() == 0 ? "Equivalent atoms" : "", atoms));
    }
    if (sets.size() > MAX_SETS_SHOWN) {
      text.append(line("", "... " + sets.size() + " sets in all; --json lists them"));
    }
    return text.toString();
  }

  /** Writes atoms as {@code --atoms} reads them: {@code 1-6,9}. */
  private static String runs(List<Integer> set, Input input) {
    int[] numbers =
        set.stream().mapToInt(atom -> input.indexInFrame(atom) + 1).distinct().sorted().toArray();
    StringJoiner text = new StringJoiner(",");
    int next = 0;
    for (int run = 0; run < MAX_RUNS_SHOWN && next < numbers.length; run++) {
      int first = numbers[next++];
      while (next < numbers.length && numbers[next] == numbers[next - 1] + 1) {
        next++;
      }
      text.add(first + (numbers[next - 1] == first ? "" : "-" + numbers[next - 1]));
    }
    return text + (next < numbers.length ? ",... (" + numbers.length + " atoms)" : "");
  }

  private static String completion(Symmetry symmetry) {
    int past = 0;
    for (Operation operation : symmetry.operations()) {
      past += operation.deviation() > symmetry.tolerance() ? 1 : 0;
    }
    if (past == 0) {
      return "";
    }
    return Text.count(past, "operation")
        + (past == 1 ? " is" : " are")
        + " past the tolerance, by up to "
        + Text.length(symmetry.maxDeviation() - symmetry.tolerance())
        + ".\nSuch members (*) complete the group; --strict allows none.\n";
  }

  private static String line(String name, String value) {
    return Text.left(name, 19) + Text.printable(value) + "\n";
  }
}
