package org.sofi.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A one-to-one map of the atoms {@code 0 .. size - 1} onto themselves. Immutable. */
public final class Permutation {
  /** Most searches give only the identity, so the small ones are shared. */
  private static final @Nullable Permutation[] IDENTITIES = new Permutation[512];

  private final int[] images;

  /** Present if {@link #images} counts the atoms in another order. */
  private final @Nullable Numbering numbering;

  /** Two orders of the same atoms. The permutations of one search share an instance. */
  static final class Numbering {
    /** For each atom as the images count them, its number for callers. */
    private final int[] outer;

    /** The reverse. */
    private final int[] inner;

    Numbering(int[] outer) {
      this.outer = outer;
      this.inner = new Permutation(outer).inverse().images;
    }
  }

  /** Takes ownership of an array that is known to be one to one. */
  Permutation(int[] images) {
    this(images, null);
  }

  private Permutation(int[] images, @Nullable Numbering numbering) {
    this.images = images;
    this.numbering = numbering;
  }

  /**
   * Returns this permutation in another numbering, as a view that shares this one's memory and
   * takes three look-ups for an image.
   */
  Permutation renumbered(Numbering other) {
    return new Permutation(plainImages(), other);
  }

  private int[] plainImages() {
    if (numbering == null) {
      return images;
    }
    int[] outer = numbering.outer;
    int[] copy = new int[outer.length];
    for (int atom = 0; atom < copy.length; atom++) {
      copy[outer[atom]] = outer[images[atom]];
    }
    return copy;
  }

  /**
   * Returns the permutation that sends atom {@code i} to {@code images[i]}. The array is copied.
   *
   * @throws IllegalArgumentException if an index is out of range or repeated
   */
  public static Permutation of(int... images) {
    int[] copy = images.clone();
    boolean[] taken = new boolean[copy.length];
    for (int image : copy) {
      if (image < 0 || image >= copy.length) {
        throw new IllegalArgumentException(
            "not a permutation: index " + image + " is outside 0.." + (copy.length - 1));
      }
      if (taken[image]) {
        throw new IllegalArgumentException("not a permutation: index " + image + " occurs twice");
      }
      taken[image] = true;
    }
    return new Permutation(copy);
  }

  public static Permutation identity(int size) {
    // Threads may race here, at no harm, as permutations are immutable.
    Permutation identity = size < IDENTITIES.length ? IDENTITIES[size] : null;
    if (identity == null) {
      int[] images = new int[size];
      Arrays.setAll(images, atom -> atom);
      identity = new Permutation(images);
      if (size < IDENTITIES.length) {
        IDENTITIES[size] = identity;
      }
    }
    return identity;
  }

  public int size() {
    return images.length;
  }

  /** Returns the atom onto whose place {@code atom} is moved. */
  public int image(int atom) {
    return numbering == null ? images[atom] : numbering.outer[images[numbering.inner[atom]]];
  }

  /** Returns the product that applies {@code first} and then this, as matrices multiply. */
  public Permutation times(Permutation first) {
    boolean alike = numbering == first.numbering;
    int[] inner = alike ? first.images : first.plainImages();
    int[] outer = alike ? images : plainImages();
    if (inner.length != images.length) {
      throw new IllegalArgumentException(
          "permutations of " + images.length + " and " + inner.length + " atoms have no product");
    }
    int[] product = new int[inner.length];
    for (int atom = 0; atom < product.length; atom++) {
      product[atom] = outer[inner[atom]];
    }
    return new Permutation(product, alike ? numbering : null);
  }

  public Permutation inverse() {
    int[] inverse = new int[images.length];
    for (int atom = 0; atom < images.length; atom++) {
      inverse[images[atom]] = atom;
    }
    return new Permutation(inverse, numbering);
  }

  public boolean isIdentity() {
    for (int atom = 0; atom < images.length; atom++) {
      if (images[atom] != atom) {
        return false;
      }
    }
    return true;
  }

  /** Returns a copy of the images. */
  public int[] toArray() {
    return numbering == null ? images.clone() : plainImages();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Permutation that
        && (numbering == that.numbering
            ? Arrays.equals(images, that.images)
            : Arrays.equals(plainImages(), that.plainImages()));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(plainImages());
  }

  @Override
  public String toString() {
    return Arrays.toString(plainImages());
  }
}
