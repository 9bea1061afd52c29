package org.sofi.tasks.result;

import org.sofi.api.Matrix3;
import org.sofi.api.OperationLabel;
import org.sofi.api.Vector3;

/**
 * What an operation does to space, without regard to any atoms.
 *
 * @param label in the notation of the SOFI paper: {@code I}, {@code sigma}, {@code C3^-1}
 * @param symbol the textbook symbol: {@code i}, {@code sigma_v}, {@code C3^2}
 * @param kind {@code E}, {@code I}, {@code C} or {@code S}. A mirror is {@code S} with n 1 and p 0
 * @param n the order of the axis
 * @param p the ideal angle is ±360·p/n degrees
 * @param axis a unit vector; for a mirror, its normal
 * @param angle the ideal angle in degrees, right-handed about the axis
 * @param matrix three rows, which act on positions relative to the origin
 */
public record Transform(
    String label,
    String symbol,
    String kind,
    int n,
    int p,
    Vector3 axis,
    double angle,
    Matrix3 matrix)
    implements Data.Inline {
  public static Transform of(OperationLabel label, String symbol, Matrix3 matrix) {
    return new Transform(
        label.toString(),
        symbol,
        label.kind().name(),
        label.n(),
        label.p(),
        label.axis(),
        label.angle(),
        matrix);
  }
}
