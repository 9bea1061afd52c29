package org.sofi.api.internal.math;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;

/** Which finite point groups lie within which, by their names alone. */
public final class SubgroupNames {
  private SubgroupNames() {}

  /** Returns a finite group with all its subgroups. */
  public static Set<PointGroup> of(PointGroup group) {
    Set<PointGroup> all = new HashSet<>();
    collect(group, all);
    return all;
  }

  private static void collect(PointGroup group, Set<PointGroup> all) {
    if (all.add(group)) {
      largest(group).forEach(subgroup -> collect(subgroup, all));
    }
  }

  private static List<PointGroup> largest(PointGroup group) {
    return switch (group.family()) {
      case T -> named("D2", "C3");
      case TD -> named("T", "D2d", "C3v");
      case TH -> named("T", "D2h", "S6");
      case O -> named("T", "D4", "D3");
      case OH -> named("O", "Td", "Th", "D4h", "D3d");
      case I -> named("T", "D5", "D3");
      case IH -> named("I", "Th", "D5d", "D3d");
      case CS, CI -> List.of(PointGroup.C1);
      default -> axial(group.family(), group.n());
    };
  }

  private static List<PointGroup> axial(Family family, int n) {
    List<PointGroup> found = new ArrayList<>();
    boolean oddFactorsOnly = family == Family.SN || family == Family.DND;
    for (int factor = 2; factor <= n; factor++) {
      if (n % factor == 0 && !(oddFactorsOnly && factor % 2 == 0)) {
        found.add(PointGroup.of(family, n / factor));
      }
    }
    found.add(PointGroup.of(Family.CN, family == Family.SN ? n / 2 : n));
    if (family == Family.DNH || family == Family.DND) {
      found.add(PointGroup.of(Family.DN, n));
      found.add(PointGroup.of(Family.CNV, n));
      found.add(
          family == Family.DNH ? PointGroup.of(Family.CNH, n) : PointGroup.of(Family.SN, 2 * n));
    }
    if (n % 2 == 0 && (family == Family.DNH || family == Family.CNH)) {
      found.add(
          family == Family.DNH ? PointGroup.of(Family.DND, n / 2) : PointGroup.of(Family.SN, n));
    }
    return found;
  }

  private static List<PointGroup> named(String... names) {
    return Stream.of(names).map(PointGroup::named).toList();
  }
}
