package org.sofi.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.sofi.tasks.message.Text;

/** Draws the share that is right against the tolerance: a panel for each set of structures. */
final class Plot {
  /**
   * Okabe and Ito's colours, which the colour-blind can tell apart. Dashes follow once all are
   * used.
   */
  private static final List<String> COLOURS =
      List.of("#000000", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");

  // In pixels: a panel's axes, the room around them, and a line of text.
  private static final int WIDTH = 250;
  private static final int HEIGHT = 160;
  private static final int MARGIN = 70;
  private static final int LINE = 18;
  private static final int LABEL_WIDTH = 34;

  private static final int COLUMNS = 3;
  private static final int MAX_TITLE = 36;

  private final List<String> configurations;
  private final Map<String, Map<String, Score>> sets;
  private final NavigableSet<Double> tolerances = new TreeSet<>();
  private final StringBuilder svg = new StringBuilder();

  Plot(List<String> configurations, Map<String, Map<String, Score>> sets) {
    this.configurations = configurations;
    this.sets = sets;
    sets.values()
        .forEach(set -> set.values().forEach(score -> tolerances.addAll(score.shares().keySet())));
  }

  String svg() {
    int top = LINE * (configurations.size() + 3);
    int columns = Math.max(2, Math.min(COLUMNS, sets.size()));
    int rows = (sets.size() + COLUMNS - 1) / COLUMNS;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'><rect width='100%%' height='100%%' fill='white'/>",
        columns * (WIDTH + MARGIN) + MARGIN / 2, top + rows * (HEIGHT + MARGIN));
    for (int k = 0; k < configurations.size(); k++) {
      add("<path d='M%d %dh30' %s/>", MARGIN, LINE * (k + 1), stroke(k));
      text(MARGIN + 38, LINE * (k + 1) + 4, "start", configurations.get(k));
    }
    int place = 0;
    for (Map.Entry<String, Map<String, Score>> set : sets.entrySet()) {
      int left = MARGIN + place % COLUMNS * (WIDTH + MARGIN);
      add("<g transform='translate(%d %d)'>", left, top + place / COLUMNS * (HEIGHT + MARGIN));
      axes(set.getKey());
      set.getValue().forEach((name, score) -> curve(configurations.indexOf(name), score));
      add("</g>");
      place++;
    }
    return svg + "</svg>\n";
  }

  private void axes(String title) {
    int count = title.codePointCount(0, title.length());
    String end = title.substring(title.offsetByCodePoints(0, Math.max(0, count - MAX_TITLE)));
    text(WIDTH / 2.0, -10, "middle", count > MAX_TITLE ? "…" + end : title);
    for (int percent = 0; percent <= 100; percent += 25) {
      add("<path d='M0 %.1fh%d' stroke='#ddd'/>", y(percent / 100.0), WIDTH);
      text(-8, y(percent / 100.0) + 4, "end", percent + "%");
    }
    double free = 0;
    for (double tolerance : tolerances) {
      add("<path d='M%.1f %dv4' stroke='#888'/>", x(tolerance), HEIGHT);
      if (x(tolerance) >= free) {
        text(x(tolerance), HEIGHT + LINE, "middle", Score.plain(tolerance));
        free = x(tolerance) + LABEL_WIDTH;
      }
    }
    text(WIDTH / 2.0, HEIGHT + 2 * LINE, "middle", "tolerance");
    add(
        "<text transform='translate(-46 %d) rotate(-90)' text-anchor='middle'>right</text>",
        HEIGHT / 2);
  }

  private void curve(int index, Score score) {
    StringBuilder points = new StringBuilder();
    score
        .shares()
        .forEach(
            (tolerance, share) -> {
              points.append(String.format(Locale.ROOT, "%.1f,%.1f ", x(tolerance), y(share)));
              add(
                  "<circle cx='%.1f' cy='%.1f' r='2.5' fill='%s'/>",
                  x(tolerance), y(share), colour(index));
            });
    add("<polyline points='%s' fill='none' %s/>", points, stroke(index));
  }

  /** The scale is logarithmic. */
  private double x(double tolerance) {
    double range = Math.log(tolerances.last() / tolerances.first());
    return WIDTH * (range == 0 ? 0.5 : Math.log(tolerance / tolerances.first()) / range);
  }

  private static double y(double share) {
    return HEIGHT * (1 - share);
  }

  private static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  private static String stroke(int index) {
    return String.format(
        Locale.ROOT,
        "stroke='%s' stroke-width='1.5' stroke-dasharray='6 %d'",
        colour(index),
        3 * (index / COLOURS.size()));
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
