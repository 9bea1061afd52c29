package org.sofi.io.internal.protein;

import static org.sofi.io.internal.protein.MmcifModel.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rcsb.cif.model.Block;
import org.rcsb.cif.model.Category;
import org.sofi.io.ReadException;
import org.sofi.io.internal.crystal.CifItems;
import org.sofi.io.internal.text.Line;

/**
 * Reads {@code pdbx_struct_assembly_gen}. An expression is a list of operators and ranges, as in
 * {@code 1,3-5}, or a product of such lists, as in {@code (1-60)(61-88)}, whose last is applied
 * first.
 */
final class MmcifAssemblies {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})-(\\d{1,9})");

  private record Row(String assembly, String expression, String ids) {}

  private final String source;
  private final List<Row> rows;
  private final Map<String, double[][]> operators = new HashMap<>();

  MmcifAssemblies(String source, Block block) {
    this.source = source;
    Category generators = block.getCategory("pdbx_struct_assembly_gen");
    this.rows =
        IntStream.range(0, generators.getColumn("assembly_id").getRowCount())
            .mapToObj(
                row ->
                    new Row(
                        word(generators, "assembly_id", row),
                        word(generators, "oper_expression", row),
                        word(generators, "asym_id_list", row)))
            .toList();
    Category list = block.getCategory("pdbx_struct_oper_list");
    for (int row = 0; row < list.getColumn("id").getRowCount(); row++) {
      double[][] numbers = new double[3][4];
      for (int i = 1; i <= 3; i++) {
        for (int j = 1; j <= 4; j++) {
          String item = j == 4 ? "vector[" + i + "]" : "matrix[" + i + "][" + j + "]";
          numbers[i - 1][j - 1] = CifItems.number(word(list, item, row));
        }
      }
      operators.put(word(list, "id", row), numbers);
    }
  }

  /** Long values are wrapped over lines. */
  private static String word(Category category, String column, int row) {
    return text(category.getColumn(column), row).replaceAll("\\s", "");
  }

  Map<String, Supplier<List<Entry.Copies>>> recipes() {
    Map<String, Supplier<List<Entry.Copies>>> recipes = new LinkedHashMap<>();
    for (Row first : rows) {
      recipes.putIfAbsent(
          first.assembly,
          () ->
              rows.stream()
                  .filter(row -> row.assembly.equals(first.assembly))
                  .map(this::copies)
                  .toList());
    }
    return recipes;
  }

  private Entry.Copies copies(Row row) {
    String[] factors = row.expression.replaceAll("^\\(|\\)$", "").split("\\)\\(", -1);
    List<Operator> product = list(factors[0], row);
    for (int k = 1; k < factors.length; k++) {
      List<Operator> first = list(factors[k], row);
      if ((long) product.size() * first.size() > Entry.MAX_CHAINS) {
        throw failure(row, "is past the limit of 100,000 chains");
      }
      product = product.stream().flatMap(second -> first.stream().map(second::after)).toList();
    }
    return new Entry.Copies(new HashSet<>(List.of(row.ids.split(",", -1))), product);
  }

  private List<Operator> list(String text, Row row) {
    List<Operator> list = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      Matcher range = RANGE.matcher(item);
      if (range.matches()) {
        IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
            .forEach(number -> list.add(operator(Integer.toString(number), row)));
      } else {
        list.add(operator(item, row));
      }
    }
    return list;
  }

  private Operator operator(String name, Row row) {
    double[][] numbers = operators.get(name);
    if (numbers == null
        || !Arrays.stream(numbers).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw failure(
          row,
          "needs the operator "
              + Line.quote(name)
              + ", which pdbx_struct_oper_list does not give in full");
    }
    Operator operator = Operator.of(name, numbers);
    if (!operator.isRigid()) {
      throw failure(
          row, "needs the operator " + Line.quote(name) + ", whose matrix is no rotation");
    }
    return operator;
  }

  private ReadException failure(Row row, String reason) {
    return new ReadException(
        source,
        0,
        "the expression "
            + Line.quote(row.expression)
            + " of assembly "
            + row.assembly
            + " "
            + reason);
  }
}
