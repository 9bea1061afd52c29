package org.sofi.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.sofi.analysis.internal.classes.Columns;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.api.Matrix3;
import org.sofi.api.OperationLabel;
import org.sofi.api.PointGroup;
import org.sofi.api.Vector3;

/**
 * Operations that the group turns into one another.
 *
 * @param name a typical member in ASCII, such as {@code C3}, {@code C2'} or {@code sigma_v}. From
 *     {@link OperationClasses} it is the textbook symbol; elsewhere its power is that of {@link
 *     OperationLabel#toString}
 * @param members the operations' indexes, for a table in the order of {@link PointGroup#matrices}
 */
public record ConjugacyClass(String name, List<Integer> members) {
  private static final Vector3 DIAGONAL = new Vector3(1, 1, 1).unit();

  public ConjugacyClass {
    members = List.copyOf(members);
  }

  /** Returns the classes with their names, in the order of a character table's columns. */
  static List<ConjugacyClass> allOf(StandardGroup group) {
    List<String> symbols = Columns.of(group.name()).symbols();
    List<ConjugacyClass> classes = new ArrayList<>();
    for (List<Integer> members : Columns.members(group)) {
      OperationLabel label = group.label(typical(group, members), Matrix3.IDENTITY);
      // A mirror of C2v is named by its plane alone, as those of D2h are.
      String symbol = symbols.get(classes.size()).replace("_v(", "(").replace("_v'(", "(");
      classes.add(new ConjugacyClass(label.n() > 2 ? label.toString() : symbol, members));
    }
    return List.copyOf(classes);
  }

  /** In T and Th, a turn and its inverse are in two classes, told apart about one axis. */
  private static int typical(StandardGroup group, List<Integer> members) {
    return Collections.min(
        members,
        Comparator.comparing(
            member -> group.label(member, Matrix3.IDENTITY),
            Comparator.comparing((OperationLabel label) -> label.axis().dot(DIAGONAL) < 0.999)
                .thenComparing(label -> label.angle() < 0)));
  }

  /** Returns the heading of a character table's column, such as {@code 8C3}. */
  @Override
  public String toString() {
    return members.size() == 1 ? name : members.size() + name;
  }
}
