package org.sofi.io.internal.xyz;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.LengthUnit;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;

/**
 * The unit that the header of an XYZ frame gives its coordinates. To mention a unit is not enough,
 * as in "converted from bohr", and the unit of another quantity is that quantity's alone.
 */
public final class XyzUnits {
  /** How many characters on either side of a unit decide what it means. */
  private static final int CONTEXT = 40;

  private static final List<String> HINTS = List.of("bohr", "unit", "nm", "pm", "a.u");

  private XyzUnits() {}

  /** Compiled only for a header that may name a unit, which keeps start-up short. */
  private static final class Patterns {
    static final Pattern UNIT =
        Pattern.compile(
            "(?<![a-z])(bohrs?|[aå]ngstr\\w*|nm|nanomet(er|re)s?|pm|picomet(er|re)s?"
                + "|a\\.u\\.|au|atomic[ _]units?)(?![a-zö])|ngstr");
    static final String OWN = "length|pos|positions?|coords?|coordinates?|xyz|geometry|distances?";
    static final Pattern STATED =
        Pattern.compile("|.*([(\\[]|\\bin\\s+|(\\b|_)units?\\s*[=: ]\\s*\"?)");
    static final Pattern OF_POSITIONS =
        Pattern.compile(".*\\b(" + OWN + ")([ _]?units?)?\\W*((are )?in\\s+)?");
    static final Pattern OF_OTHER =
        Pattern.compile(
            ".*(\\w_units?\\W*\\S*"
                + "|(dipole|pole|force|gradient|velocit|moment|polariz|hessian|energ|cell|lattice"
                + "|box|radi|cutoff|displacement|bond|rmsd|spacing|field|stress|volume)\\w*"
                + "(\\W+(units?|are|is|in|[-+.\\de]+))*\\W*(\\S+[*/])?)");
    static final Pattern ENDED = Pattern.compile("([\")\\].,;].*|\\s+\\w+=.*|\\s+units?\\b.*)?");
    static final Pattern BRACED = Pattern.compile("(?<!\\S)(\\w+)\\{(\\w*)}");
  }

  /** Tells whether a reader would convert the coordinates under this comment, or refuse them. */
  public static boolean wouldConvert(String comment) {
    return isIpi(comment) || stated(comment) != LengthUnit.ANGSTROM;
  }

  /** Converts the frame, whose title is its comment line. */
  static void apply(String afterCount, FrameBuilder frame) {
    if (isIpi(frame.title)) {
      readIpi(frame);
      return;
    }
    boolean isAtomic =
        (afterCount.equalsIgnoreCase("au") && !afterCount.equals("Au"))
            || afterCount.equalsIgnoreCase("a.u.");
    LengthUnit unit = isAtomic ? LengthUnit.BOHR : stated(afterCount);
    convert(unit == LengthUnit.ANGSTROM ? stated(frame.title) : unit, frame);
  }

  private static void convert(LengthUnit unit, FrameBuilder frame) {
    if (unit != LengthUnit.ANGSTROM) {
      frame.scale(unit.angstroms);
      frame.note("converted from " + unit.word + " to ångström, as the header says");
    }
  }

  /** Any word of ångström that is not about another quantity leaves the coordinates as they are. */
  private static LengthUnit stated(String header) {
    if (header.isEmpty()) {
      return LengthUnit.ANGSTROM;
    }
    String text = header.toLowerCase(Locale.ROOT);
    boolean hinted = HINTS.stream().anyMatch(text::contains);
    LengthUnit found = LengthUnit.ANGSTROM;
    for (Matcher word = hinted ? Patterns.UNIT.matcher(text) : null;
        word != null && word.find(); ) {
      String before = text.substring(Math.max(0, word.start() - CONTEXT), word.start());
      String after = text.substring(word.end(), Math.min(text.length(), word.end() + CONTEXT));
      boolean isOwn = Patterns.OF_POSITIONS.matcher(before).matches();
      if (!isOwn && Patterns.OF_OTHER.matcher(before).matches()) {
        continue;
      }
      LengthUnit unit = LengthUnit.named(word.group()).orElse(LengthUnit.ANGSTROM);
      if (unit == LengthUnit.ANGSTROM) {
        return unit;
      }
      // Short words such as au and pm have other meanings, so they need more to go on.
      boolean isClear =
          isOwn
              || word.group().startsWith("bohr")
              || (unit != LengthUnit.BOHR && before.contains("unit"));
      if (isClear
          && Patterns.STATED.matcher(before).matches()
          && Patterns.ENDED.matcher(after).matches()) {
        found = unit;
      }
    }
    return found;
  }

  private static boolean isIpi(String comment) {
    return comment.startsWith("#") && (comment.contains("CELL(") || comment.contains("CELL{"));
  }

  /** i-PI writes "# CELL(abcABC): 9 9 9 90 90 90 ... positions{atomic_unit} cell{angstrom}". */
  private static void readIpi(FrameBuilder frame) {
    Optional<LengthUnit> cellUnit = Optional.empty();
    LengthUnit unit = stated(frame.title.replaceAll("\\{\\w*}", ""));
    for (Matcher key = Patterns.BRACED.matcher(frame.title); key.find(); ) {
      String quantity = key.group(1);
      Optional<LengthUnit> named =
          LengthUnit.named(key.group(2).matches("automatic|") ? "bohr" : key.group(2));
      if (quantity.equals("cell")) {
        cellUnit = named;
      } else if (quantity.matches("positions|x_centroid.*") && named.isPresent()) {
        unit = named.get();
      } else if (!quantity.equals("CELL")) {
        throw frame.error(
            "the header says that the rows are "
                + Line.quote(key.group())
                + ", and not positions in a known unit");
      }
    }
    convert(unit, frame);
    Fields numbers = Fields.of(frame.title.substring(frame.title.indexOf(':') + 1));
    if (frame.title.contains("CELL(abcABC)") && numbers.areReal(0, 6)) {
      double[] shape = numbers.reals(0, 6);
      double factor = cellUnit.orElse(unit).angstroms;
      Arrays.setAll(shape, k -> shape[k] * (k < 3 ? factor : 1));
      frame.periodicCell(frame.line() + 1, CellShape.edges(shape));
    }
  }
}
