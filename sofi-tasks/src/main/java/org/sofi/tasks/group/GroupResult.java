package org.sofi.tasks.group;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.sofi.analysis.CharacterTable;
import org.sofi.analysis.FiniteGroup;
import org.sofi.analysis.InfiniteTable;
import org.sofi.analysis.Irrep;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.result.Transform;

/**
 * A point group with its character table. An infinite group lists a finite subgroup.
 *
 * @param group the Schoenflies name
 * @param order the number of operations; null if it is infinite
 * @param symmetryNumber the rotational symmetry number
 * @param chiral whether the group has only rotations
 * @param polar whether the group allows a dipole
 * @param axes the table's x, y and z
 * @param operations the identity first
 * @param classes the columns of the table; in an infinite group, those of the subgroup listed
 * @param columns in an infinite group, the textbook's columns, such as {@code 2C(phi)}
 * @param irreps the rows of the table
 * @param subgroups their names
 */
public record GroupResult(
    PointGroup group,
    OptionalInt order,
    int symmetryNumber,
    boolean chiral,
    boolean polar,
    Matrix3 axes,
    List<Transform> operations,
    List<Column> classes,
    Optional<List<String>> columns,
    List<Row> irreps,
    List<PointGroup> subgroups,
    Optional<Reduction> reduced,
    Optional<Product> multiplied,
    Optional<Correlations> correlated,
    CharacterTable table,
    FiniteGroup listed)
    implements Result {
  /**
   * A class of operations.
   *
   * @param name in the notation of the SOFI paper
   * @param symbol the textbook symbol
   * @param size its number of operations
   * @param operations their indices
   */
  public record Column(String name, String symbol, int size, List<Integer> operations)
      implements Data {}

  /**
   * An irreducible representation.
   *
   * @param label Mulliken's label
   * @param dimension its degeneracy
   * @param complexPair whether it is the sum of a pair of complex representations
   * @param characters one for each class; left out past 2,100 classes
   * @param formulas in an infinite group, one for each of the columns, such as {@code 2cos(phi)}
   * @param linear the coordinates and rotations that transform as it does
   * @param quadratic the products of coordinates that do
   */
  public record Row(
      String label,
      int dimension,
      boolean complexPair,
      Optional<List<Double>> characters,
      Optional<List<String>> formulas,
      List<String> linear,
      List<String> quadratic)
      implements Data {
    /** Describes a row of a table, with the characters that are to be shown. */
    public static Row of(CharacterTable table, Irrep irrep, Optional<List<Double>> characters) {
      return new Row(
          irrep.label(),
          irrep.dimension(),
          irrep.isComplexPair(),
          characters,
          InfiniteTable.of(table).map(infinite -> infinite.formulas(irrep)),
          irrep.linear(),
          irrep.quadratic());
    }
  }

  /**
   * What each label becomes in a subgroup.
   *
   * @param subgroup the one given to {@code correlate}
   * @param correlations one for each way in which it lies in the group
   */
  public record Correlations(PointGroup subgroup, List<Way> correlations) implements Data.Inline {}

  /**
   * One way in which a subgroup lies.
   *
   * @param classes the group's class for each of the subgroup's
   * @param axes the subgroup's x, y and z
   * @param rows the subgroup's labels for each of the group's
   */
  public record Way(
      Map<String, String> classes, Matrix3 axes, Map<String, Map<String, Integer>> rows)
      implements Data {}
}
