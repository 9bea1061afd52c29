package org.sofi.io.internal.frame;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sofi.api.Cell;
import org.sofi.api.Elements;
import org.sofi.api.SofiException;
import org.sofi.api.Vector3;
import org.sofi.io.internal.text.Line;

/**
 * A frame as the writers take it.
 *
 * @param table the bonds and charges of the rows, if a source of another format states any
 * @param lacksHydrogens whether that source implies hydrogens that it does not list
 * @param texts the per-atom texts of the structure
 * @param text the lines that it was read from, if they are in the format to be written
 * @param isWhole whether every row of that text is among the rows
 * @param motion takes a point of that text to where it belongs now
 */
public record OutputFrame(
    String title,
    Map<String, String> keys,
    List<Row> rows,
    BondTable table,
    boolean lacksHydrogens,
    Map<String, List<String>> texts,
    Optional<Cell> cell,
    Optional<FrameLines> text,
    boolean isWhole,
    UnaryOperator<Vector3> motion) {

  /**
   * An atom or a ghost.
   *
   * @param atom its index in the structure, or for a ghost -1 less its index among the ghosts
   * @param source its row in the frame that was read, or -1
   * @param isAsRead whether that row is in the text, and has this species
   */
  public record Row(int atom, String species, Vector3 position, int source, boolean isAsRead) {
    public boolean isGhost() {
      return atom < 0;
    }

    public Row as(String name) {
      return new Row(atom, name, position, source, isAsRead);
    }

    /** Returns the mass number that a species such as D or 13C states, or 0. */
    public int massNumber() {
      String digits = isGhost() ? "" : species.replaceFirst("^(?:(\\d{1,3})[A-Z])?.*", "$1");
      int ofHydrogen = List.of("D", "T").indexOf(species);
      return ofHydrogen >= 0 ? ofHydrogen + 2 : digits.isEmpty() ? 0 : Integer.parseInt(digits);
    }

    /** As {@link #element}, for a format that has no mass numbers. */
    public String plainElement(String format) {
      if (massNumber() > 0) {
        throw cannotHold(format, "the isotope " + species);
      }
      return element(format);
    }

    /** Returns the symbol of the element, or X for a ghost, and refuses any other species. */
    public String element(String format) {
      if (!isGhost() && species.matches("[A-Za-z]+_\\d+\\.\\d+")) {
        throw cannotHold(format, "the mass of " + Line.quote(species) + ", which is no isotope's");
      }
      return isGhost()
          ? "X"
          : Elements.symbol(Elements.atomicNumber(species).orElse(0))
              .orElseThrow(() -> cannotHold(format, "the species " + Line.quote(species)));
    }
  }

  /** Tells whether all rows of the text are there, each in its place. */
  public boolean isInOrder() {
    return isWhole && IntStream.range(0, rows.size()).allMatch(k -> rows.get(k).source == k);
  }

  public static SofiException cannotHold(String format, String what) {
    return new SofiException(format + " cannot hold " + what + "; write a file named .xyz");
  }

  /** Returns x, y and z in columns of one width, and refuses a number that is wider. */
  public static String columns(Vector3 point, int width, int decimals, String format) {
    StringBuilder text = new StringBuilder();
    for (double coordinate : point.toArray()) {
      String number = fixed(coordinate, decimals);
      if (number.length() > width) {
        throw cannotHold(format, "the coordinate " + number);
      }
      text.append(" ".repeat(width - number.length())).append(number);
    }
    return text.toString();
  }

  public static String fixed(double value, int decimals) {
    // Below 2⁵³ the scaled value is within a unit of the last decimal, at a third of the cost.
    BigDecimal rounded =
        decimals <= 12 && Math.abs(value) < 9000
            ? BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
            : new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
    return rounded.toPlainString();
  }

  /** Formats as {@link String#format} does, with the same digits in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency.
  public static String line(String template, Object... values) {
    return String.format(Locale.ROOT, template, values) + "\n";
  }
}
