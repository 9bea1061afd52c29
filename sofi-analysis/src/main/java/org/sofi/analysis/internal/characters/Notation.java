package org.sofi.analysis.internal.characters;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.api.Matrix3;

/** Mulliken's irreducible representations of a standard group, and the order of its classes. */
public interface Notation {
  /** An irreducible representation, or a complex pair, with its character for any member. */
  record Row(String label, boolean complexPair, ToDoubleFunction<Matrix3> character) {
    static Row real(String label, ToDoubleFunction<Matrix3> character) {
      return new Row(label, false, character);
    }

    /** Doubles the rows of a rotation group, into those even and odd in improper operations. */
    static List<Row> withParity(List<Row> rows, String even, String odd) {
      return Stream.concat(
              rows.stream().map(row -> new Row(row.label + even, row.complexPair, row.character)),
              rows.stream().map(row -> row.odd(odd)))
          .toList();
    }

    private Row odd(String suffix) {
      return new Row(
          label + suffix, complexPair, m -> (m.isProper() ? 1 : -1) * character.applyAsDouble(m));
    }
  }

  static Notation of(StandardGroup group) {
    return group.isPolyhedral() ? new PolyhedralNotation(group) : new AxialNotation(group);
  }

  List<Row> rows();

  /** Returns a number by whose least value in each class the columns are sorted. */
  int rank(Matrix3 member);
}
