package org.sofi.io.internal.protein;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.sofi.api.Chain;
import org.sofi.io.ReadException;

/**
 * What a file says of its chains and assemblies.
 *
 * @param recipes for each assembly, what copies it takes. They are read when asked for, so that a
 *     fault in one loses nothing else.
 * @param unlistedCopies the non-crystallographic operators whose copies the file does not list
 */
public record Entry(
    String source,
    String title,
    List<Member> members,
    Map<String, Supplier<List<Copies>>> recipes,
    Supplier<List<Operator>> unlistedCopies) {
  public static final int MAX_CHAINS = 100_000;

  /**
   * A chain of a model, counted from 0.
   *
   * @param id what the recipes call it, which in mmCIF differs from the author's name
   * @param isNamed whether the file gives it a name
   */
  public record Member(String id, int model, Chain chain, boolean isNamed) {}

  /** Each of some operators, applied to each of some chains. */
  public record Copies(Set<String> ids, List<Operator> operators) {}

  public Entry {
    if (members.isEmpty()) {
      throw new ReadException(source, 0, "found no chain of a protein or a nucleic acid");
    }
  }
}
