package org.sofi.tasks.input;

import java.util.Optional;
import java.util.OptionalInt;
import org.sofi.analysis.Site;
import org.sofi.api.Origin;
import org.sofi.api.Vector3;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Options;

/** What {@code --origin}, {@code --cutoff} and {@code --periodic} make of a frame or a molecule. */
record Sphere(Origin origin, Optional<Double> cutoff) {
  Sphere(Options options) {
    this(
        options.get(InputOptions.ORIGIN).orElse(Origin.centroid()),
        options.get(InputOptions.CUTOFF).filter(radius -> radius != Double.POSITIVE_INFINITY));
    if (cutoff.isPresent() && !(cutoff.get() > 0 && cutoff.get() <= 1e60)) {
      throw new OptionException("--cutoff: expected a positive length, found %s", cutoff.get());
    }
  }

  /** Tells whether the options speak of a cell as it is listed, and not of its molecules. */
  boolean isInCell() {
    return cutoff.isPresent() || isPoint();
  }

  boolean isPoint() {
    return origin.toString().contains(",");
  }

  /** Places the origin, and keeps the atoms within the cutoff. */
  Input cut(Input input) {
    if (cutoff.isEmpty()) {
      return origin.equals(Origin.centroid()) ? input : input.about(centre(input));
    }
    Vector3 centre = centre(input);
    return input.select(input.structure().atomsWithin(centre, cutoff.get())).about(centre);
  }

  /** As {@link #cut}, with the periodic images. */
  Input site(Input frame) {
    Vector3 centre = centre(frame);
    Site site = Site.of(frame.structure(), Origin.point(centre), cutoff.orElseThrow());
    return frame.part(frame.place(), site.structure(), site.atoms()).about(centre);
  }

  /** Returns the index in the frame of the atom that is the origin, if one is. */
  OptionalInt atom(Input input) {
    origin.atomIndex().ifPresent(index -> input.checkAtom("--origin", index));
    return origin.atomIndex();
  }

  private Vector3 centre(Input input) {
    OptionalInt atom = atom(input);
    if (atom.isEmpty()) {
      return origin.in(input.structure());
    }
    // The atom may be left out, or may have crossed a face with its molecule.
    int index = input.indexOf(atom.getAsInt());
    return index < 0 ? input.whole().position(atom.getAsInt()) : input.structure().position(index);
  }
}
