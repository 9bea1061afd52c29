package org.sofi.io.internal.crystal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sofi.io.internal.cif.CifBlock;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.Line;

/** What a CIF says of its space group: the operations, a Hall symbol, or a name, in that order. */
final class SpaceGroup {
  /** The largest space group has 192 operations, and this allows it a cell of twice the edges. */
  private static final int MAX_OPERATIONS = 8 * 192;

  private final List<String> listed;

  /** A magnetic CIF lists these apart, and its group is their products with the others. */
  private final List<String> centrings;

  private final String hall;
  private final String name;
  private final boolean isModulated;

  SpaceGroup(CifBlock items) {
    listed =
        items.values(
            "space_group_symop_operation_xyz",
            "symmetry_equiv_pos_as_xyz",
            "space_group_symop_magn_operation_xyz",
            "space_group_symop_magn_xyz");
    centrings = items.values("space_group_symop_magn_centering_xyz");
    isModulated =
        items.has("space_group_symop_ssg_operation_algebraic")
            && items.value("space_group_name_h-m_alt", "symmetry_space_group_name_h-m").isEmpty();
    hall = items.value("space_group_name_hall", "symmetry_space_group_name_hall");
    name =
        items.value(
            "space_group_name_h-m_alt",
            "symmetry_space_group_name_h-m",
            "space_group_name_h-m_full",
            "space_group_name_h-m_ref",
            "space_group_name_hall",
            "symmetry_space_group_name_hall",
            "space_group_it_number",
            "symmetry_int_tables_number");
  }

  /** Tells whether the file names P 1, or no group at all. */
  boolean isP1() {
    return name.replace(" ", "").matches("(?i)|P?1") && listed.size() < 2;
  }

  /** Returns the operations, with the identity first. The shape is a, b, c, α, β and γ. */
  List<SpaceOperation> operations(double[] shape, FrameBuilder frame) {
    if (!listed.isEmpty()) {
      return parseListed(frame);
    }
    if (isModulated) {
      throw frame.error(
          "the crystal is modulated, and lists only the operations of its superspace group");
    }
    if (name.isEmpty()) {
      frame.note("the file gives no space group, so its sites are taken to fill the cell");
    }
    if (isP1()) {
      return List.of(SpaceOperation.IDENTITY);
    }
    return HallSymbol.operations(hall).orElseGet(() -> byName(shape, frame));
  }

  private List<SpaceOperation> parseListed(FrameBuilder frame) {
    if ((long) listed.size() * Math.max(1, centrings.size()) > MAX_OPERATIONS) {
      throw frame.error("the file lists more than " + MAX_OPERATIONS + " symmetry operations");
    }
    Set<SpaceOperation> operations = new LinkedHashSet<>(List.of(SpaceOperation.IDENTITY));
    List<SpaceOperation> parsed = listed.stream().map(text -> parse(text, frame)).toList();
    operations.addAll(parsed);
    for (String text : centrings) {
      parsed.stream().map(parse(text, frame)::after).forEach(operations::add);
    }
    requireGroup(operations, frame);
    if (operations.size() == 1 && !isP1()) {
      frame.warn(
          "the space group is "
              + Line.quote(name)
              + ", but only the identity is listed, so the sites are taken to fill the cell");
    }
    return List.copyOf(operations);
  }

  /** The fourth part of a magnetic operation reverses time, which moves no atom. */
  private static SpaceOperation parse(String text, FrameBuilder frame) {
    return SpaceOperation.parse(text.replaceFirst("^((?:[^,]*,){2}[^,]*),\\s*[-+]?1$", "$1"))
        .orElseThrow(
            () ->
                frame.error(
                    "expected a symmetry operation such as \"-x, y+1/2, z\", found "
                        + Line.quote(text)));
  }

  /** Each operation that those before it do not generate at least doubles the group, so few do. */
  private static void requireGroup(Set<SpaceOperation> operations, FrameBuilder frame) {
    Set<SpaceOperation> listed =
        operations.stream().map(SpaceOperation.IDENTITY::after).collect(Collectors.toSet());
    List<SpaceOperation> generators = new ArrayList<>();
    Set<SpaceOperation> group = Set.of(SpaceOperation.IDENTITY);
    for (SpaceOperation operation : operations) {
      if (!group.contains(SpaceOperation.IDENTITY.after(operation))) {
        generators.add(operation);
        group = new HashSet<>(SpaceOperation.closure(generators, listed.size()).orElse(List.of()));
        if (group.isEmpty() || !listed.containsAll(group)) {
          throw frame.error(
              "the symmetry operations are no group: a product of them is not listed; complete"
                  + " the list, or remove it and give the space group's symbol");
        }
      }
    }
  }

  private List<SpaceOperation> byName(double[] shape, FrameBuilder frame) {
    List<String> symbols = SpaceGroupNames.symbolsOfNumber(name);
    if (symbols.size() > 1) {
      throw frame.error(
          "the file lists no symmetry operations, and space group number "
              + name
              + " has several settings; add its symbol, such as "
              + Line.quote(symbols.get(0)));
    }
    String symbol = symbols.isEmpty() ? name : symbols.get(0);
    List<String> settings = SpaceGroupNames.hallSymbols(symbol, shape[3], shape[4], shape[5]);
    if (settings.size() != 1) {
      throw frame.error(
          "the file lists no symmetry operations, and the space group "
              + Line.quote(symbol)
              + (settings.isEmpty()
                  ? " names no known setting; add the operations"
                  : " has two origins; add :1 or :2 to its name"));
    }
    return HallSymbol.operations(settings.get(0)).orElseThrow();
  }
}
