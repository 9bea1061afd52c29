package org.sofi.io.internal.protein;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sofi.io.ReadException;
import org.sofi.io.internal.cif.CifBlock;
import org.sofi.io.internal.cif.CifTable;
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
  private final Map<String, Operator> operators = new HashMap<>();
  private final List<Operator> unlisted = new ArrayList<>();

  MmcifAssemblies(String source, CifBlock block) {
    this.source = source;
    String generator = "pdbx_struct_assembly_gen_";
    CifTable generators = block.table(generator + "assembly_id");
    this.rows =
        IntStream.range(0, generators.rows())
            .mapToObj(
                row ->
                    new Row(
                        word(generators, generator + "assembly_id", row),
                        word(generators, generator + "oper_expression", row),
                        word(generators, generator + "asym_id_list", row)))
            .toList();
    CifTable list = block.table("pdbx_struct_oper_list_id");
    for (int row = 0; row < list.rows(); row++) {
      Operator operator = operator(list, "pdbx_struct_oper_list_", row);
      operators.put(operator.name(), operator);
    }
    CifTable ncs = block.table("struct_ncs_oper_code");
    for (int row = 0; row < ncs.rows(); row++) {
      if (word(ncs, "struct_ncs_oper_code", row).equalsIgnoreCase("generate")) {
        unlisted.add(operator(ncs, "struct_ncs_oper_", row));
      }
    }
  }

  private static Operator operator(CifTable table, String category, int row) {
    double[][] numbers = new double[3][4];
    for (int i = 1; i <= 3; i++) {
      for (int j = 1; j <= 4; j++) {
        String item = j == 4 ? "vector[" + i + "]" : "matrix[" + i + "][" + j + "]";
        numbers[i - 1][j - 1] = CifTable.number(word(table, category + item, row));
      }
    }
    return Operator.of(word(table, category + "id", row), numbers);
  }

  /** Long values are wrapped over lines. */
  private static String word(CifTable table, String item, int row) {
    return table.column(item).text(row).replaceAll("\\s", "");
  }

  /** Returns the operators of {@code struct_ncs_oper} whose copies the file does not list. */
  List<Operator> unlistedCopies() {
    for (Operator operator : unlisted) {
      if (!operator.isFinite() || !operator.isRigid()) {
        throw new ReadException(
            source,
            0,
            "the matrix "
                + Line.quote(operator.name())
                + " of struct_ncs_oper is incomplete or no rotation");
      }
    }
    return unlisted;
  }

  Map<String, Supplier<List<Entry.Copies>>> recipes() {
    Map<String, Supplier<List<Entry.Copies>>> recipes = new LinkedHashMap<>();
    rows.stream()
        .collect(Collectors.groupingBy(Row::assembly, LinkedHashMap::new, Collectors.toList()))
        .forEach((name, own) -> recipes.put(name, () -> own.stream().map(this::copies).toList()));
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
    Operator operator = operators.get(name);
    if (operator == null || !operator.isFinite()) {
      throw failure(
          row,
          "needs the operator "
              + Line.quote(name)
              + ", which pdbx_struct_oper_list does not give in full");
    }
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
