package org.sofi.api.internal.support;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable list whose elements are all computed when the first is read, once, by whichever
 * thread reads it. It then lets go of what they were computed from.
 */
public final class DeferredList<T> extends AbstractList<T> implements RandomAccess {
  private final int size;
  private @Nullable Supplier<List<T>> source;
  private volatile @Nullable List<T> elements;

  /** Takes the source of an immutable list of the given size. */
  public DeferredList(int size, Supplier<List<T>> source) {
    this.size = size;
    this.source = source;
  }

  private List<T> elements() {
    List<T> known = elements;
    return known != null ? known : compute();
  }

  private synchronized List<T> compute() {
    if (source != null) {
      elements = source.get();
      source = null;
    }
    return Objects.requireNonNull(elements);
  }

  @Override
  public T get(int index) {
    return elements().get(index);
  }

  @Override
  public Iterator<T> iterator() {
    return elements().iterator();
  }

  @Override
  public int size() {
    return size;
  }
}
