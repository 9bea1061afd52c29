package org.sofi.io.internal.protein;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.sofi.io.ReadException;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;

/**
 * Reads REMARK 350: for each biomolecule, lists of chains, each followed by its BIOMT operators.
 * Also reads the MTRIX records, which have the same layout.
 */
final class PdbAssemblies {
  private record Remark(String source, long line, String text) {
    ReadException expected(String what) {
      return new ReadException(source, line, "expected " + what + ", found " + Line.quote(text));
    }
  }

  private final Map<String, Supplier<List<Entry.Copies>>> recipes = new LinkedHashMap<>();
  private List<Remark> remarks = new ArrayList<>();

  private final List<Remark> unlisted = new ArrayList<>();

  /** A 1 in column 60 says that the file lists the copy. */
  void takeMatrix(Line in) {
    if (Fields.of(in.columns(1, 60)).natural(6) != 1) {
      unlisted.add(new Remark(in.source, in.number, in.columns(1, 60)));
    }
  }

  /** Returns the MTRIX operators whose copies the file does not list. */
  List<Operator> unlistedCopies() {
    List<Operator> operators = new ArrayList<>();
    for (int k = 0; k < unlisted.size(); k += 3) {
      operators.add(operator("MTRIX", unlisted, k));
    }
    return operators;
  }

  void take(Line in) {
    String text = in.columns(11, 72);
    if (text.startsWith("BIOMOLECULE:")) {
      List<Remark> own = new ArrayList<>();
      remarks = own;
      names(text).forEach(name -> recipes.put(name, () -> copies(own)));
    } else {
      remarks.add(new Remark(in.source, in.number, text));
    }
  }

  Map<String, Supplier<List<Entry.Copies>>> recipes() {
    return recipes;
  }

  private static List<String> names(String text) {
    return List.of(text.substring(text.indexOf(':') + 1).strip().split("[,\\s]+", 0));
  }

  private static List<Entry.Copies> copies(List<Remark> remarks) {
    List<Entry.Copies> all = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    List<Operator> operators = new ArrayList<>();
    for (int k = 0; k < remarks.size(); k++) {
      String text = remarks.get(k).text;
      if (text.startsWith("APPLY THE FOLLOWING")) {
        ids = new HashSet<>();
        operators = new ArrayList<>();
        all.add(new Entry.Copies(ids, operators));
      }
      if (text.contains("CHAINS:")) {
        names(text).forEach(ids::add);
        // The format writes a blank chain as NULL.
        if (ids.contains("NULL")) {
          ids.add("");
        }
      } else if (text.startsWith("BIOMT")) {
        operators.add(operator("BIOMT", remarks, k));
        k += 2;
      }
    }
    return all;
  }

  private static Operator operator(String record, List<Remark> remarks, int first) {
    double[][] rows = new double[3][];
    for (int row = 0; row < 3; row++) {
      Remark remark = remarks.get(Math.min(first + row, remarks.size() - 1));
      Fields fields = Fields.of(remark.text);
      if (!remark.text.startsWith(record + (row + 1)) || !fields.areReal(2, 4)) {
        throw remark.expected(record + (row + 1) + " with an operator's number and four numbers");
      }
      rows[row] = fields.reals(2, 4);
    }
    Remark start = remarks.get(first);
    Operator operator = Operator.of(Fields.of(start.text).word(1), rows);
    if (!operator.isRigid()) {
      throw new ReadException(
          start.source,
          start.line,
          "the "
              + record
              + " matrix "
              + Line.quote(operator.name())
              + " is no rotation: it would deform the chains");
    }
    return operator;
  }
}
