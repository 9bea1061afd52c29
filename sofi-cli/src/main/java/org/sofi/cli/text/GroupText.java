package org.sofi.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sofi.analysis.Irrep;
import org.sofi.analysis.OperationClasses;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.tasks.group.GroupResult;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Outcome;

/** A group's operations, character table and subgroups, for reading. */
public final class GroupText {
  /** A longer list is of no use to a reader. */
  private static final int MAX_TABULATED = 20_000;

  private GroupText() {}

  /** Returns the answers to any questions, or else the whole sheet. */
  public static String of(Outcome<GroupResult> outcome) {
    GroupResult sheet = outcome.result();
    List<String> answers = GroupAnswers.of(sheet);
    if (!answers.isEmpty()) {
      return String.join("\n", answers);
    }
    boolean characters = sheet.irreps().get(0).characters().isPresent();
    List<String> subgroups =
        new ArrayList<>(sheet.subgroups().stream().map(PointGroup::name).toList());
    subgroups.add(0, sheet.group().isFinite() ? "Subgroups:" : "Subgroups include:");
    return headline(sheet)
        + "\n"
        + (sheet.table().sample().order().orElseThrow() <= MAX_TABULATED
            ? ClassTable.of(OperationClasses.of(sheet.listed()))
            : "--json lists the operations.\n")
        + "\n"
        + table(sheet, characters)
        + remarks(sheet)
        + "\n"
        + Text.wrapped(subgroups);
  }

  private static String headline(GroupResult sheet) {
    PointGroup name = sheet.group();
    int classes = sheet.table().classes().size();
    String size =
        name.isFinite()
            ? Text.count(name.order().orElseThrow(), "operation")
                + (classes == 1 ? " in 1 class" : " in " + classes + " classes")
            : "infinitely many operations, of which those of " + sheet.listed() + " are listed";
    return "%s with %s\n%s, %s, symmetry number %s\n"
        .formatted(
            name,
            size,
            name.isChiral() ? "Chiral" : "Achiral",
            name.isPolar() ? "polar" : "not polar",
            name.symmetryNumber());
  }

  private static String table(GroupResult sheet, boolean characters) {
    List<String> columns =
        characters ? sheet.columns().orElseGet(sheet.table()::headings) : List.of();
    Grid grid = new Grid(column -> column > 0 && column <= columns.size());
    grid.row(row(sheet.group().name(), columns.stream(), "Linear", "Quadratic"));
    for (GroupResult.Row irrep : sheet.irreps()) {
      grid.row(
          row(
              irrep.label(),
              irrep
                  .formulas()
                  .map(List::stream)
                  .orElseGet(
                      () -> irrep.characters().orElse(List.of()).stream().map(GroupText::number)),
              String.join(", ", irrep.linear()),
              String.join(", ", irrep.quadratic())));
    }
    return grid.toString();
  }

  static List<String> row(String label, Stream<String> middle, String... functions) {
    return Stream.concat(Stream.concat(Stream.of(label), middle), Stream.of(functions)).toList();
  }

  static String number(double character) {
    return Text.fixed(character, character == Math.rint(character) ? 0 : 4);
  }

  private static String remarks(GroupResult sheet) {
    StringBuilder text = new StringBuilder();
    if (!sheet.group().isFinite()) {
      text.append("The rows go on without end; these reach angular momentum 2.\n");
    }
    if (sheet.table().irreps().stream().anyMatch(Irrep::isComplexPair)) {
      text.append("Each row of dimension 2 is the sum of a pair of complex representations.\n");
    }
    if (sheet.listed().frame().distanceTo(Matrix3.IDENTITY) > 1e-9) {
      text.append("The table's axes lie along:\n").append(Lines.axes(sheet.axes()));
    }
    return text.length() == 0 ? "" : "\n" + text;
  }
}
