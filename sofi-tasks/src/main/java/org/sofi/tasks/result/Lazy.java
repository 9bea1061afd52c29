package org.sofi.tasks.result;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.support.ComputedList;

/**
 * Lists that cost nothing until they are read, so that a caller pays only for the fields it uses.
 */
public final class Lazy {
  private Lazy() {}

  /** Returns a list that is computed when it is first read, by any thread. */
  public static <T> List<T> list(Supplier<List<T>> maker) {
    return new AbstractList<>() {
      private volatile @Nullable List<T> made;

      private List<T> made() {
        List<T> known = made;
        if (known == null) {
          known = maker.get();
          made = known;
        }
        return known;
      }

      @Override
      public T get(int index) {
        return made().get(index);
      }

      @Override
      public int size() {
        return made().size();
      }
    };
  }

  /** Returns a value that is computed when it is first read. */
  public static <T> Supplier<T> value(Supplier<T> maker) {
    List<T> made = list(() -> List.of(maker.get()));
    return () -> made.get(0);
  }

  /** Returns a list that computes an element each time that it is read. */
  public static <T> List<T> view(int size, IntFunction<T> element) {
    return new ComputedList<>(size, element);
  }

  /** Returns the species of each atom, as its source names it. */
  public static List<String> species(Structure structure) {
    return view(structure.size(), structure::originalSpecies);
  }

  public static List<Vector3> positions(Structure structure) {
    return view(structure.size(), structure::position);
  }
}
