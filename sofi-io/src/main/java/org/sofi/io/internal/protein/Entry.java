package org.sofi.io.internal.protein;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sofi.api.Chain;
import org.sofi.api.Structure;
import org.sofi.io.ReadException;
import org.sofi.io.internal.text.Line;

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
  static final int MAX_CHAINS = 100_000;

  /**
   * A chain of a model, counted from 0.
   *
   * @param id what the recipes call it, which in mmCIF differs from the author's name
   * @param isNamed whether the file gives it a name
   */
  record Member(String id, int model, Chain chain, boolean isNamed) {}

  /** Each of some operators, applied to each of some chains. */
  record Copies(Set<String> ids, List<Operator> operators) {}

  public Entry {
    if (members.isEmpty()) {
      throw new ReadException(source, 0, "found no chain of a protein or a nucleic acid");
    }
  }

  public int models() {
    return (int) members.stream().mapToInt(Member::model).distinct().count();
  }

  public List<Chain> listed() {
    return ofFirstModel().stream().map(Member::chain).toList();
  }

  /** Adds the copies that non-crystallographic operators stand for. */
  public List<Chain> firstModel() {
    List<Chain> listed = listed();
    List<Chain> chains = new ArrayList<>(listed);
    List<Operator> operators = unlistedCopies.get();
    if (operators.stream().anyMatch(one -> !one.isIdentity())) {
      addCopies(listed, operators.stream().filter(one -> !one.isIdentity()).toList(), chains);
    }
    return List.copyOf(chains);
  }

  private void addCopies(List<Chain> chains, List<Operator> operators, List<Chain> built) {
    if (residues(built) + operators.size() * residues(chains) > Structure.MAX_ATOMS
        || built.size() + (long) operators.size() * chains.size() > MAX_CHAINS) {
      throw failure("the assembly is past the limit of 100,000 chains or 10 million residues");
    }
    operators.forEach(operator -> chains.forEach(chain -> built.add(operator.copy(chain))));
  }

  private static long residues(List<Chain> chains) {
    return chains.stream().mapToLong(Chain::size).sum();
  }

  private List<Member> ofFirstModel() {
    return members.stream().filter(member -> member.model == members.get(0).model).toList();
  }

  public List<Chain> allModels() {
    if (models() == 1) {
      return firstModel();
    }
    return members.stream()
        .map(member -> Operator.identity(String.valueOf(member.model + 1)).copy(member.chain))
        .toList();
  }

  public List<String> warnings() {
    return ofFirstModel().stream()
        .filter(member -> !member.isNamed)
        .map(Member::chain)
        .filter(chain -> IntStream.range(0, chain.size()).anyMatch(chain::hasGapBefore))
        .limit(1)
        .map(
            chain ->
                "chain "
                    + chain.name()
                    + " has no ID, and a break in its backbone; if it is several chains, give each an ID")
        .toList();
  }

  public List<String> assemblies() {
    return List.copyOf(recipes.keySet());
  }

  public List<Chain> build(String assembly) {
    Supplier<List<Copies>> recipe = recipes.get(assembly);
    if (recipe == null) {
      throw failure(
          recipes.isEmpty()
              ? "the file describes no biological assembly"
              : "there is no assembly "
                  + Line.quote(assembly)
                  + (recipes.size() == 1
                      ? "; the file has only assembly "
                      : "; the file has the assemblies ")
                  + String.join(", ", assemblies()));
    }
    List<Chain> built = new ArrayList<>();
    for (Copies copies : recipe.get()) {
      List<Chain> chosen =
          ofFirstModel().stream()
              .filter(m -> copies.ids.contains(m.id))
              .map(Member::chain)
              .toList();
      addCopies(chosen, copies.operators, built);
    }
    if (built.isEmpty()) {
      throw failure("assembly " + assembly + " names none of the file's chains");
    }
    return built;
  }

  private ReadException failure(String reason) {
    return new ReadException(source, 0, reason);
  }
}
