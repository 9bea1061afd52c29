package org.sofi.match.internal.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.sofi.analysis.Bonds;
import org.sofi.analysis.Neighbour;
import org.sofi.analysis.Neighbours;
import org.sofi.api.Elements;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;

/**
 * The coordination spheres of a structure: the bonded atoms, corrected where the covalent radius of
 * a metal misleads. Safe to share between threads.
 *
 * <p>That radius falls short of the anions about a large cation. Yet it reaches the carbon of a
 * chelating carboxylate, and the next metal of an oxide.
 */
public final class Ligands {
  /**
   * An atom X lies behind a nearer atom L with an angle M–L–X of about 90° or more. Between true
   * neighbours, as in a metal or a π complex, it is below 80°.
   */
  private static final double SCREENING_COSINE = Math.cos(Math.toRadians(80));

  /** The first shell of anions ends at this multiple of the shortest distance. */
  private static final double SHELL = 1.15;

  private static final int MAX_IN_SHELL = 24;

  /** An ionic contact is at most this many ångström longer than the covalent radii. */
  private static final double IONIC_MARGIN = 1;

  /** Beside other ligands, a metal–metal bond is at most this multiple of the covalent radii. */
  private static final double METAL_BOND = 1.08;

  /** A bond's valence falls by e over this many ångström (Brown and Altermatt, 1985). */
  private static final double SOFTNESS = 0.37;

  /**
   * A long bond counts if it has this share of the valence of the short ones. That is Brown's limit
   * of about 4% of a cation's valence, and reaches 0.7 Å past four short bonds.
   */
  private static final double LEAST_SHARE = 0.035;

  /** Fewer short bonds count as so many, so that a linear complex gains no distant contacts. */
  private static final int LEAST_BONDS = 4;

  /**
   * The atomic numbers of the elements whose lone pairs make long bonds: N and groups 16 and 17.
   */
  private static final Set<Integer> DONORS = Set.of(7, 8, 9, 16, 17, 34, 35, 52, 53);

  private final Structure structure;
  private final Bonds bonds;
  private final Neighbours all;

  public Ligands(Structure structure) {
    this.structure = structure;
    bonds = Bonds.of(structure);
    all = Neighbours.in(structure);
  }

  /** Returns the ligand atoms of a centre, nearest first. */
  public List<Neighbour> of(int centre) {
    List<Neighbour> near = new ArrayList<>(bonds.neighbours(centre));
    if (isMetal(centre)) {
      near.addAll(ionicContacts(centre, near));
      near.addAll(longBonds(centre, near));
    }
    List<Neighbour> donors =
        near.stream().filter(each -> isMetal(centre) && !isMetal(each.atom())).toList();
    return near.stream()
        .filter(far -> near.stream().noneMatch(other -> screens(other.offset(), far.offset())))
        .filter(far -> !isMetal(far.atom()) || !isNextCation(centre, far, donors))
        .sorted(Comparator.comparingDouble(Neighbour::distance))
        .toList();
  }

  /** Returns the nonmetals of the first shell that are too far to count as bonded. */
  private List<Neighbour> ionicContacts(int centre, List<Neighbour> bonded) {
    List<Neighbour> nearest = all.nearest(centre, MAX_IN_SHELL);
    return nearest.stream()
        .takeWhile(each -> each.distance() <= SHELL * nearest.get(0).distance())
        .filter(each -> isNew(each, bonded))
        .filter(each -> !isMetal(each.atom()) && !isHydrogen(each.atom()))
        .filter(each -> each.distance() < radius(centre) + radius(each.atom()) + IONIC_MARGIN)
        .toList();
  }

  /** Returns the donors that are bonded by their valence, as on the long axis of copper(II). */
  private List<Neighbour> longBonds(int centre, List<Neighbour> near) {
    DoubleSummaryStatistics bonded =
        near.stream()
            .filter(each -> !isMetal(each.atom()))
            .mapToDouble(each -> valence(centre, each))
            .summaryStatistics();
    double least = LEAST_SHARE * Math.max(bonded.getSum(), LEAST_BONDS * bonded.getAverage());
    return all.nearest(centre, MAX_IN_SHELL).stream()
        .filter(each -> least > 0 && valence(centre, each) >= least)
        .filter(
            each ->
                DONORS.contains(
                    Elements.atomicNumber(structure.originalSpecies(each.atom())).orElse(0)))
        .filter(each -> isNew(each, near))
        .toList();
  }

  /** Returns a bond's valence, up to a factor that is the same for all bonds of the centre. */
  private double valence(int centre, Neighbour ligand) {
    return Math.exp((radius(centre) + radius(ligand.atom()) - ligand.distance()) / SOFTNESS);
  }

  private static boolean isNew(Neighbour one, List<Neighbour> known) {
    return known.stream().noneMatch(other -> other.offset().distanceTo(one.offset()) < 1e-6);
  }

  /** Tells whether a metal is beyond a nonmetal ligand, and bridged by it or too far for a bond. */
  private boolean isNextCation(int centre, Neighbour metal, List<Neighbour> donors) {
    double distance = metal.distance();
    boolean isLong = distance > METAL_BOND * (radius(centre) + radius(metal.atom()));
    return donors.stream()
        .filter(donor -> donor.distance() < distance)
        .anyMatch(donor -> isLong || donor.offset().distanceTo(metal.offset()) < distance);
  }

  private static boolean screens(Vector3 near, Vector3 far) {
    Vector3 back = near.minus(far);
    return near.norm() < far.norm()
        && near.dot(back) < SCREENING_COSINE * near.norm() * back.norm();
  }

  private boolean isMetal(int atom) {
    return Elements.isMetal(structure.originalSpecies(atom));
  }

  private boolean isHydrogen(int atom) {
    return Elements.atomicNumber(structure.originalSpecies(atom)).orElse(0) == 1;
  }

  private double radius(int atom) {
    return Elements.covalentRadius(structure.originalSpecies(atom)).orElseThrow();
  }
}
