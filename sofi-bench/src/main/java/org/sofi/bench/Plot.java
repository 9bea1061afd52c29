package org.sofi.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.sofi.tasks.message.Text;

/** Draws the share that is right against the tolerance: a panel for each set of structures. */
final class Plot {
  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final List<String> COLOURS =
      List.of("#000000", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");

  // Curves often coincide. Gaps in the lines and hollow markers let each show through the others.
  private static final List<String> DASHES = List.of("none", "9 5", "5 6", "2 4", "8 4 2 4");
  private static final List<String> MARKERS =
      List.of(
          "m-7 0a7 7 0 1 0 14 0a7 7 0 1 0 -14 0",
          "m-4 -4h8v8h-8z",
          "m-4 -4l8 8m0 -8l-8 8",
          "m-6 0h12m-6 -6v12",
          "m0 -7l7 7l-7 7l-7 -7z",
          "m0 -6l5.5 9h-11z");

  // In pixels: the axes of all panels of a row, the room around a panel, and a line of text.
  private static final int ROW_WIDTH = 780;
  private static final int MARGIN = 92;
  private static final int LINE = 22;
  private static final int LABEL_WIDTH = 36;
  private static final int LETTER_WIDTH = 8;

  private final int columns;
  private final int width;
  private final int height;
  private final List<String> configurations;
  private final Map<String, Map<String, Score>> sets;
  private final NavigableSet<Double> tolerances = new TreeSet<>();
  private final StringBuilder svg = new StringBuilder();

  Plot(List<String> configurations, Map<String, Map<String, Score>> sets) {
    this.configurations = configurations;
    this.sets = sets;
    this.columns = sets.size() <= 1 ? 1 : sets.size() <= 4 ? 2 : 3;
    this.width = ROW_WIDTH / columns;
    this.height = 120 + 240 / columns;
    sets.values()
        .forEach(set -> set.values().forEach(score -> tolerances.addAll(score.shares().keySet())));
  }

  String svg() {
    int top = LINE * (configurations.size() + 3);
    int rows = (sets.size() + columns - 1) / columns;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d' font-family='sans-serif' font-size='14'><rect width='100%%' height='100%%' fill='white'/>",
        columns * (width + MARGIN) + MARGIN / 2, top + rows * (height + MARGIN + LINE));
    for (int k = 0; k < configurations.size(); k++) {
      add("<path d='M%d %dh60' %s/>", MARGIN, LINE * (k + 1), stroke(k));
      marker(k, MARGIN + 30, LINE * (k + 1));
      text(MARGIN + 70, LINE * (k + 1) + 4, "start", configurations.get(k));
    }
    int place = 0;
    for (Map.Entry<String, Map<String, Score>> set : sets.entrySet()) {
      int left = MARGIN + place % columns * (width + MARGIN);
      add(
          "<g transform='translate(%d %d)'>",
          left, top + place / columns * (height + MARGIN + LINE));
      axes(title(set.getKey()));
      set.getValue().forEach((name, score) -> curve(configurations.indexOf(name), score));
      add("</g>");
      place++;
    }
    return svg + "</svg>\n";
  }

  /** A file goes by its name alone, unless another has the same. */
  private String title(String source) {
    String name = fileName(source);
    return sets.keySet().stream().filter(other -> fileName(other).equals(name)).count() > 1
        ? source
        : name;
  }

  private static String fileName(String source) {
    return source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
  }

  private void axes(String title) {
    int most = width / LETTER_WIDTH;
    int count = title.codePointCount(0, title.length());
    String end = title.substring(title.offsetByCodePoints(0, Math.max(0, count - most)));
    text(width / 2.0, -16, "middle", count > most ? "…" + end : title);
    for (int percent = 0; percent <= 100; percent += 25) {
      add("<path d='M0 %.1fh%d' stroke='#ddd'/>", y(percent / 100.0), width);
      text(-12, y(percent / 100.0) + 4, "end", percent + "%");
    }
    double free = 0;
    for (double tolerance : tolerances) {
      add("<path d='M%.1f %dv4' stroke='#888'/>", x(tolerance), height);
      if (x(tolerance) >= free) {
        text(x(tolerance), height + LINE, "middle", Score.plain(tolerance));
        free = x(tolerance) + LABEL_WIDTH;
      }
    }
    text(width / 2.0, height + 2 * LINE, "middle", "Tolerance (" + Text.UNIT + ")");
    add(
        "<text transform='translate(-58 %d) rotate(-90)' text-anchor='middle'>Right group found</text>",
        height / 2);
  }

  private void curve(int index, Score score) {
    StringBuilder points = new StringBuilder();
    score
        .shares()
        .forEach(
            (tolerance, share) -> {
              points.append(String.format(Locale.ROOT, "%.1f,%.1f ", x(tolerance), y(share)));
              marker(index, x(tolerance), y(share));
            });
    add("<polyline points='%s' fill='none' %s/>", points, stroke(index));
  }

  private void marker(int index, double x, double y) {
    add(
        "<path d='M%.1f %.1f%s' fill='none' stroke='%s' stroke-width='1.5'/>",
        x, y, MARKERS.get(index % MARKERS.size()), colour(index));
  }

  /** The scale is logarithmic. */
  private double x(double tolerance) {
    double range = Math.log(tolerances.last() / tolerances.first());
    return width * (range == 0 ? 0.5 : Math.log(tolerance / tolerances.first()) / range);
  }

  private double y(double share) {
    return height * (1 - share);
  }

  private static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  private static String stroke(int index) {
    return String.format(
        Locale.ROOT,
        "stroke='%s' stroke-width='1.8' stroke-dasharray='%s'",
        colour(index),
        DASHES.get(index % DASHES.size()));
  }

  private void text(double x, double y, String anchor, String text) {
    String escaped =
        Text.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, escaped);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
