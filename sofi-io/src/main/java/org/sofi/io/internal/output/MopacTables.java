package org.sofi.io.internal.output;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Elements;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.LineSource;
import org.sofi.io.internal.text.SpeciesNames;

/** The geometries in MOPAC's output. Only its tables of the input's form name the isotopes. */
final class MopacTables {
  /** A label in parentheses after a symbol, and the sign after a value that is free. */
  private static final Pattern MARKS = Pattern.compile("\\(.*\\)|(?<=\\d)\\s*+[*+](?!\\S)");

  private static final Table TABLE = Table.inAngstrom("", 2, MopacTables::label);

  private MopacTables() {}

  static Printed cartesian(LineSource in, Job job) {
    Printed printed = new Printed(in);
    Table.firstRow(in, "(NO\\. ATOM X Y Z)?");
    do {
      in.replace(MARKS.matcher(in.text()).replaceAll(" "));
      TABLE.addRow(in, printed);
    } while (Table.nextRow(in));
    return printed;
  }

  /** The same heading stands above coordinates, a Z-matrix and force constants. */
  static @Nullable Printed asInput(LineSource in, Job job) {
    Printed printed = new Printed(in);
    boolean isCartesian = in.startsWith("ATOM CHEMICAL X Y Z");
    String headings =
        Table.firstRow(in, isCartesian ? "NUMBER SYMBOL(( \\(ANGSTROMS\\)){3}| FORCE .*)" : ".*");
    if (headings.contains("FORCE")) {
      return null;
    }
    job.nextMasses.clear();
    do {
      in.replace(MARKS.matcher(in.text()).replaceAll(" "));
      String label = label(in.fields());
      if (!label.equals(Table.EDGE) && !label.equals(Table.NO_ATOM)) {
        job.nextMasses.add(mass(in.fields().word(1)));
      }
      if (isCartesian) {
        TABLE.addRow(in, printed);
      }
    } while (Table.nextRow(in));
    return isCartesian ? printed : null;
  }

  /** Dummies are left out, as MOPAC leaves them out of most tables. */
  private static String label(Fields row) {
    String symbol = row.word(1).substring(0, SpeciesNames.lettersEnd(row.word(1), 0));
    return switch (symbol) {
      case "Tv", "TV" -> Table.EDGE;
      case "XX" -> Table.NO_ATOM;
      case "D", "T" -> "H";
      default -> AtomLabels.isElement(symbol) ? symbol : AtomLabels.DUMMY;
    };
  }

  /** An isotope is D, T, or a symbol with the mass after it. */
  private static double mass(String word) {
    int letters = SpeciesNames.lettersEnd(word, 0);
    double stated = Fields.of(word.substring(letters)).real(0);
    return stated > 0 ? stated : Elements.mass(word.substring(0, letters)).orElse(1);
  }
}
