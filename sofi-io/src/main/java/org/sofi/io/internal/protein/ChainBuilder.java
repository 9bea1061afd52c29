package org.sofi.io.internal.protein;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sofi.api.Chain;
import org.sofi.api.Chain.Polymer;
import org.sofi.api.Vector3;

/** Gathers the one atom of each residue that stands for it, for the chains of a file in turn. */
final class ChainBuilder {

  private final List<Entry.Member> members = new ArrayList<>();
  private final StringBuilder sequence = new StringBuilder();
  private DoubleStream.Builder coordinates = DoubleStream.builder();
  private final List<String> numbers = new ArrayList<>();

  /** For each residue that has alternate locations, the one that is taken. */
  private AlternateLocations locations = new AlternateLocations();

  private int unnamed;
  private Polymer polymer = Polymer.PROTEIN;
  private String id = "";
  private String name = "";
  private int model;
  private String lastResidue = "";
  private Vector3 last = Vector3.ZERO;

  /** Ends the chain in hand, and starts another, whose name may be empty. */
  void start(String nextId, String nextName, int nextModel) {
    if (!sequence.isEmpty()) {
      addMembers();
      locations = new AlternateLocations();
      numbers.clear();
      sequence.setLength(0);
      coordinates = DoubleStream.builder();
    }
    id = nextId;
    name = nextName;
    model = nextModel;
  }

  private void addMembers() {
    double[] xyz = coordinates.build().toArray();
    Chain run = Chain.of(name, polymer, sequence.toString(), xyz);
    int from = 0;
    int count = 0;
    for (int to : ChainEnds.in(run, numbers, !name.isEmpty())) {
      count++;
      String own = name.isEmpty() ? "#" + ++unnamed : count == 1 ? name : name + "#" + count;
      double[] points = Arrays.copyOfRange(xyz, 3 * from, 3 * to);
      Chain chain = Chain.of(own, polymer, sequence.substring(from, to), points);
      members.add(new Entry.Member(id, model, chain, !name.isEmpty()));
      from = to;
    }
  }

  /**
   * Adds a residue, unless it is an alternate location of an earlier one.
   *
   * @param number its number and insertion code, and after a space whatever else tells it apart
   * @param location the label of its alternate location, or empty text
   * @param mayBeLigand whether it belongs to the chain only if it is bonded to the last residue
   */
  void add(
      Polymer kind,
      String residue,
      String number,
      String location,
      Vector3 position,
      boolean mayBeLigand) {
    if (!location.isEmpty() && !locations.offer(number, location)) {
      return;
    }
    if (sequence.isEmpty()) {
      polymer = kind;
    } else if (number.equals(lastResidue)
        || kind != polymer
        || (mayBeLigand && position.distanceTo(last) > polymer.longestStep())) {
      return;
    }
    sequence.append(Chain.letterOf(residue));
    coordinates.add(position.x()).add(position.y()).add(position.z());
    numbers.add(number.strip().split(" ", 2)[0]);
    lastResidue = number;
    last = position;
  }

  List<Entry.Member> finish() {
    start("", "", 0);
    return members;
  }
}
