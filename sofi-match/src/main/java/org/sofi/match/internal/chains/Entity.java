package org.sofi.match.internal.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sofi.api.Chain;
import org.sofi.api.Permutation;

/** Chains that are alike by sequence. Residues are numbered as in the longest, the reference. */
public final class Entity {
  /** Shorter chains are ligands, if there are longer ones. */
  private static final int MIN_RESIDUES = 20;

  /** Fewer residues than this fix no orientation worth the name. */
  private static final int FEWEST_RESIDUES = 4;

  private final Chain reference;
  private final List<Integer> chains = new ArrayList<>();
  private final List<int[]> places = new ArrayList<>();

  private Entity(Chain reference) {
    this.reference = reference;
  }

  /**
   * Sorts chains into entities, and returns those that count, the most numerous first. They are the
   * proteins of 20 residues or more; failing those, such nucleic acids; and failing those, the
   * shorter chains likewise.
   */
  public static List<Entity> sort(List<Chain> chains) {
    List<Entity> all = cluster(chains, 0);
    for (int least : new int[] {MIN_RESIDUES, FEWEST_RESIDUES}) {
      for (Chain.Polymer polymer : Chain.Polymer.values()) {
        List<Entity> chosen = new ArrayList<>(all);
        chosen.removeIf(e -> e.reference.polymer() != polymer || e.reference.size() < least);
        if (!chosen.isEmpty()) {
          chosen.sort(Comparator.comparingInt(entity -> -entity.size()));
          return chosen;
        }
      }
    }
    return List.of();
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Placed(Entity entity, int[] places) {}

  /**
   * Sorts all chains into entities, the longest first. Even short ones may differ by the mutations.
   */
  static List<Entity> cluster(List<Chain> chains, int mutations) {
    List<Integer> order = new ArrayList<>();
    for (int k = 0; k < chains.size(); k++) {
      order.add(k);
    }
    order.sort(
        Comparator.<Integer>comparingInt(k -> -chains.get(k).size())
            .thenComparing(k -> chains.get(k).sequence()));
    List<Entity> entities = new ArrayList<>();
    Map<List<Object>, Placed> bySequence = new HashMap<>();
    for (int index : order) {
      Chain chain = chains.get(index);
      Placed placed =
          bySequence.computeIfAbsent(
              List.of(chain.polymer(), chain.sequence()), key -> place(chain, entities, mutations));
      placed.entity.chains.add(index);
      placed.entity.places.add(placed.places);
    }
    return entities;
  }

  private static Placed place(Chain chain, List<Entity> entities, int mutations) {
    for (Entity entity : entities) {
      Optional<int[]> places = SequenceAlignment.of(chain, entity.reference, mutations);
      if (places.isPresent()) {
        return new Placed(entity, places.get());
      }
    }
    entities.add(new Entity(chain));
    return new Placed(
        entities.get(entities.size() - 1), Permutation.identity(chain.size()).toArray());
  }

  /** Returns the number of chains. */
  public int size() {
    return chains.size();
  }

  /** Returns a member's index in the list that was sorted. */
  public int chain(int member) {
    return chains.get(member);
  }

  int residues() {
    return reference.size();
  }

  /** Returns the reference's residue for each residue of a member, or -1. */
  int[] places(int member) {
    return places.get(member);
  }

  /** Returns the residues that every member has, or failing three such, all of them. */
  int[] core() {
    int[] counts = new int[residues()];
    for (int[] own : places) {
      for (int place : own) {
        if (place >= 0) {
          counts[place]++;
        }
      }
    }
    int[] core = new int[counts.length];
    int size = 0;
    for (int place = 0; place < counts.length; place++) {
      core[size] = place;
      size += counts[place] == size() ? 1 : 0;
    }
    return size >= 3 ? Arrays.copyOf(core, size) : Permutation.identity(counts.length).toArray();
  }
}
