package org.sofi.api;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The chemical elements, and which of them a species name stands for.
 *
 * <p>A species names an element when it is the symbol in its usual case ({@code Ni}), optionally
 * after a mass number ({@code 13C}) or before a label that starts with no letter ({@code C1}).
 * {@code D} and {@code T} are hydrogen. Any other name, such as {@code LA}, is no element.
 */
public final class Elements {
  /** Standard atomic weights, or the mass number of a long-lived isotope where there is none. */
  private static final String[] TABLE =
      """
      H 1.008 He 4.0026 Li 6.94 Be 9.0122 B 10.81 C 12.011 N 14.007 O 15.999 F 18.998 Ne 20.180 \
      Na 22.990 Mg 24.305 Al 26.982 Si 28.085 P 30.974 S 32.06 Cl 35.45 Ar 39.95 K 39.098 \
      Ca 40.078 Sc 44.956 Ti 47.867 V 50.942 Cr 51.996 Mn 54.938 Fe 55.845 Co 58.933 Ni 58.693 \
      Cu 63.546 Zn 65.38 Ga 69.723 Ge 72.630 As 74.922 Se 78.971 Br 79.904 Kr 83.798 Rb 85.468 \
      Sr 87.62 Y 88.906 Zr 91.224 Nb 92.906 Mo 95.95 Tc 98 Ru 101.07 Rh 102.91 Pd 106.42 \
      Ag 107.87 Cd 112.41 In 114.82 Sn 118.71 Sb 121.76 Te 127.60 I 126.90 Xe 131.29 Cs 132.91 \
      Ba 137.33 La 138.91 Ce 140.12 Pr 140.91 Nd 144.24 Pm 145 Sm 150.36 Eu 151.96 Gd 157.25 \
      Tb 158.93 Dy 162.50 Ho 164.93 Er 167.26 Tm 168.93 Yb 173.05 Lu 174.97 Hf 178.49 Ta 180.95 \
      W 183.84 Re 186.21 Os 190.23 Ir 192.22 Pt 195.08 Au 196.97 Hg 200.59 Tl 204.38 Pb 207.2 \
      Bi 208.98 Po 209 At 210 Rn 222 Fr 223 Ra 226 Ac 227 Th 232.04 Pa 231.04 U 238.03 Np 237 \
      Pu 244 Am 243 Cm 247 Bk 247 Cf 251 Es 252 Fm 257 Md 258 No 259 Lr 266 Rf 267 Db 268 Sg 269 \
      Bh 270 Hs 269 Mt 278 Ds 281 Rg 282 Cn 285 Nh 286 Fl 289 Mc 290 Lv 293 Ts 294 Og 294\
      """
          .split(" ", -1);

  /** From H to Cm, after Cordero et al., Dalton Trans. 2008, 2832: sp3 carbon, and low spin. */
  private static final String[] COVALENT_RADII =
      """
      H 0.31 He 0.28 Li 1.28 Be 0.96 B 0.84 C 0.76 N 0.71 O 0.66 F 0.57 Ne 0.58 Na 1.66 Mg 1.41 \
      Al 1.21 Si 1.11 P 1.07 S 1.05 Cl 1.02 Ar 1.06 K 2.03 Ca 1.76 Sc 1.70 Ti 1.60 V 1.53 \
      Cr 1.39 Mn 1.39 Fe 1.32 Co 1.26 Ni 1.24 Cu 1.32 Zn 1.22 Ga 1.22 Ge 1.20 As 1.19 Se 1.20 \
      Br 1.20 Kr 1.16 Rb 2.20 Sr 1.95 Y 1.90 Zr 1.75 Nb 1.64 Mo 1.54 Tc 1.47 Ru 1.46 Rh 1.42 \
      Pd 1.39 Ag 1.45 Cd 1.44 In 1.42 Sn 1.39 Sb 1.39 Te 1.38 I 1.39 Xe 1.40 Cs 2.44 Ba 2.15 \
      La 2.07 Ce 2.04 Pr 2.03 Nd 2.01 Pm 1.99 Sm 1.98 Eu 1.98 Gd 1.96 Tb 1.94 Dy 1.92 Ho 1.92 \
      Er 1.89 Tm 1.90 Yb 1.87 Lu 1.87 Hf 1.75 Ta 1.70 W 1.62 Re 1.51 Os 1.44 Ir 1.41 Pt 1.36 \
      Au 1.36 Hg 1.32 Tl 1.45 Pb 1.46 Bi 1.48 Po 1.40 At 1.50 Rn 1.50 Fr 2.60 Ra 2.21 Ac 2.15 \
      Th 2.06 Pa 2.00 U 1.96 Np 1.90 Pu 1.87 Am 1.80 Cm 1.69\
      """
          .split(" ", -1);

  /** The radius of the elements past curium, of which too few crystals are known to give one. */
  private static final double HEAVIEST_RADIUS = 1.7;

  private static final String NONMETALS =
      " H He B C N O F Ne Si P S Cl Ar Ge As Se Br Kr Sb Te I Xe At Rn Ts Og ";

  private static final Pattern SPECIES = Pattern.compile("(\\d{1,3})?([A-Z][a-z]?)([^A-Za-z].*)?");
  private static final Map<String, Integer> NUMBERS = numbers();

  private Elements() {}

  private static Map<String, Integer> numbers() {
    Map<String, Integer> numbers = new HashMap<>(Map.of("D", 1, "T", 1));
    for (int k = 0; k < TABLE.length; k += 2) {
      numbers.put(TABLE[k], k / 2 + 1);
    }
    return numbers;
  }

  /** Returns the symbol for an atomic number from 1 to 118. */
  public static Optional<String> symbol(int atomicNumber) {
    return atomicNumber >= 1 && atomicNumber <= TABLE.length / 2
        ? Optional.of(TABLE[2 * atomicNumber - 2])
        : Optional.empty();
  }

  /** Returns the atomic number of a species that names an element. */
  public static OptionalInt atomicNumber(String species) {
    Integer number = NUMBERS.get(species);
    if (number == null) {
      Matcher parts = SPECIES.matcher(species);
      number = parts.matches() ? NUMBERS.get(parts.group(2)) : null;
    }
    return number == null ? OptionalInt.empty() : OptionalInt.of(number);
  }

  /** Returns the mass in daltons. An isotope other than D and T weighs its mass number. */
  public static OptionalDouble mass(String species) {
    OptionalInt number = atomicNumber(species);
    Matcher parts = SPECIES.matcher(species);
    if (number.isEmpty() || !parts.matches()) {
      return OptionalDouble.empty();
    }
    if (parts.group(1) != null) {
      int nucleons = Integer.parseInt(parts.group(1));
      boolean isHeavyHydrogen = number.getAsInt() == 1 && (nucleons == 2 || nucleons == 3);
      return isHeavyHydrogen ? mass(nucleons == 2 ? "D" : "T") : OptionalDouble.of(nucleons);
    }
    return OptionalDouble.of(
        switch (parts.group(2)) {
          case "D" -> 2.0141;
          case "T" -> 3.0160;
          default -> Double.parseDouble(TABLE[2 * number.getAsInt() - 1]);
        });
  }

  /** Returns the covalent radius in ångström of a species that names an element. */
  public static OptionalDouble covalentRadius(String species) {
    OptionalInt number = atomicNumber(species);
    if (number.isEmpty()) {
      return OptionalDouble.empty();
    }
    int place = 2 * number.getAsInt() - 1;
    return OptionalDouble.of(
        place < COVALENT_RADII.length
            ? Double.parseDouble(COVALENT_RADII[place])
            : HEAVIEST_RADIUS);
  }

  /** Tells whether a species names a metal. The metalloids, from boron to tellurium, are none. */
  public static boolean isMetal(String species) {
    int number = atomicNumber(species).orElse(1);
    return !NONMETALS.contains(" " + TABLE[2 * number - 2] + " ");
  }

  /** Returns the symbol in a species, without mass number or label. D and T keep their own. */
  static Optional<String> symbolIn(String species) {
    if (NUMBERS.containsKey(species)) {
      return Optional.of(species);
    }
    Matcher parts = SPECIES.matcher(species);
    return parts.matches() && NUMBERS.containsKey(parts.group(2))
        ? Optional.of(parts.group(2))
        : Optional.empty();
  }
}
