package org.sofi.match.internal.unique;

/**
 * When two structures are the same.
 *
 * @param within the largest RMSD
 * @param maxDeviation the largest distance between partners
 */
public record Limits(double within, double maxDeviation, boolean mirror) {}
