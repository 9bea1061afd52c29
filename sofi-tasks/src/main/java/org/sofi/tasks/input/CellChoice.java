package org.sofi.tasks.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.analysis.Gaps;
import org.sofi.analysis.MoleculeSet;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.tasks.message.Message;

/** Tells what a periodic cell holds, a cluster, molecules or a solid, and takes what is meant. */
record CellChoice(
    InputPipeline.Extent extent,
    boolean hasChosenAtoms,
    Sphere sphere,
    MoleculeChoice molecules,
    boolean namesGroup) {
  List<Pending<Input>> of(Input frame) {
    Structure cell = frame.structure();
    Gaps gaps = Gaps.in(cell);
    boolean maySplit = !hasChosenAtoms && !sphere.isInCell();
    boolean isCrystal = MoleculeSet.isCrystal(cell) && !hasChosenAtoms;
    // Atoms that are ignored leave no vacuum in a crystal.
    if (gaps.areVacuum() && (!isCrystal || Gaps.in(frame.whole()).areVacuum())) {
      boolean takesGas = maySplit && (isCrystal || extent != InputPipeline.Extent.FINITE_OR_SOLID);
      Optional<MoleculeSet> apart = takesGas ? Contacts.apart(frame) : Optional.empty();
      return apart.isPresent()
          ? molecules.ofClusters(frame, apart.get())
          : one(sphere.cut(joined(frame, gaps)));
    }
    if (isCrystal && maySplit) {
      MoleculeSet set = MoleculeSet.of(cell);
      if (set.all().stream().anyMatch(molecule -> molecule.atoms().size() > 1)) {
        return molecules.of(frame, set);
      }
      if (extent != InputPipeline.Extent.FINITE_OR_SOLID && !set.frameworks().isEmpty()) {
        throw MoleculeChoice.solid(frame, Message.note("%s", set.warnings().get(0)));
      }
    }
    if (sphere.cutoff().isPresent()) {
      return one(sphere.site(frame));
    }
    if (extent == InputPipeline.Extent.FINITE_OR_SOLID && !hasChosenAtoms) {
      return one(sphere.cut(frame.asSolid()));
    }
    if (!hasChosenAtoms) {
      frame.requireAngstrom();
    }
    Optional<MoleculeSet> set = frame.scale() == 1 ? moleculesOf(cell) : Optional.empty();
    if (set.isPresent() && set.get().all().size() == 1) {
      Structure molecule = set.get().all().get(0).structure();
      return one(sphere.cut(frame.joined(frame.positionsWith(molecule))));
    }
    if (hasChosenAtoms) {
      return one(sphere.cut(joined(frame, gaps)));
    }
    if (set.isEmpty() || sphere.isInCell()) {
      throw MoleculeChoice.solid(
          frame,
          Message.note(
              namesGroup
                  ? "a periodic solid or slab has no point group of its own"
                  : "only finite structures are compared here, while 'sofi match' with --all-pairs takes frames of a solid or slab"));
    }
    return molecules.of(frame, set.get());
  }

  private static List<Pending<Input>> one(Input input) {
    return List.of(Pending.of(input.place(), input));
  }

  /** Returns the molecules, unless some atoms are a framework or most are bonded to none. */
  private static Optional<MoleculeSet> moleculesOf(Structure cell) {
    try {
      return Optional.of(MoleculeSet.of(cell))
          .filter(set -> set.frameworks().isEmpty() && 2 * set.all().size() <= cell.size());
    } catch (SofiException unknownBonds) {
      return Optional.empty();
    }
  }

  /** A point that is the origin stays where it is, and else the first atom does. */
  private Input joined(Input frame, Gaps gaps) {
    if (gaps.isWhole()) {
      return frame;
    }
    Vector3 anchor =
        sphere.isPoint() ? sphere.origin().in(frame.structure()) : frame.structure().position(0);
    Structure whole = frame.whole();
    return frame.joined(
        IntStream.range(0, whole.size())
            .mapToObj(atom -> gaps.beside(anchor, whole.position(atom)))
            .toList());
  }
}
