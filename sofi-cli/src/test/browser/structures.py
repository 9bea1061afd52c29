"""Structures as the text of XYZ files."""

from itertools import product
from math import cos, pi, sin


def xyz(atoms, title=""):
    lines = [f"{species} {x!r} {y!r} {z!r}" for species, x, y, z in atoms]
    return "\n".join([str(len(lines)), title, *lines, ""])


def ring(n):
    return xyz(("C", n / 4.5 * cos(2 * pi * k / n), n / 4.5 * sin(2 * pi * k / n), 0)
               for k in range(n))


CORNERS = [(0, 0, 0), (.6, .6, .6), (.6, -.6, -.6), (-.6, .6, -.6), (-.6, -.6, .6)]
METHANE = xyz((species, *place) for species, place in zip("CHHHH", CORNERS))
CARBON_DIOXIDE = xyz([("C", 0, 0, 0), ("O", .67, .67, .67), ("O", -.67, -.67, -.67)])
CHIRAL = xyz((species, *place) for species, place in zip(["C", "H", "F", "Cl", "Br"], CORNERS))
RECTANGLE = xyz(("C", x, y, 0) for x, y in product((-1, 1), (-1.05, 1.05)))
PUCKERED = xyz((species, r * sin(k * pi / 3), r * cos(k * pi / 3), 0.2 * ((species, k) == ("H", 1)))
               for species, r in (("C", 1.4), ("H", 2.5)) for k in range(6))
AMMONIA = xyz([("N", 0, 0, .38), *(
    ("H", .94 * cos(2 * pi * k / 3), .94 * sin(2 * pi * k / 3), 0) for k in range(3))])
GOLD = xyz(("Au", *(2.04 * k for k in cell)) for cell in product(range(-14, 15), repeat=3)
           if sum(cell) % 2 == 0 and sum(k * k for k in cell) <= 182)
