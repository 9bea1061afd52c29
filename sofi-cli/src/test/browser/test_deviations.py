"""Picking a group on the ladder."""

from math import dist

import pytest

from structures import CORNERS, GOLD, PUCKERED, RECTANGLE, xyz


def test_benzene_shows_how_its_stretch_would_be_undone(show):
    page = show("stretched-benzene")
    rest = page.drawn_places()
    page.pick_group("D6h")
    # The sample is stretched along x by 4 %, so a regular ring takes back half of that.
    rows = page.rows("#deviations")[1:]
    assert sorted(row[1] for row in rows[:6]) == ["H"] * 6 and len(rows) == 12
    assert [float(row[2]) for row in rows] == pytest.approx([0.0496] * 6 + [0.0279] * 6, abs=2e-4)
    assert page.one("#deviations").is_displayed() and "enlarged 10 times" in page.text("#caption")
    assert page.legend() == "0  0.0496\u00a0Å from D6h|move to D6h × 10"
    colours = page.value("viewer.molecule.atoms.map((atom) => css(atom.colour))")
    assert [colours.index(colour) for colour in colours] == [0] * 6 + [6] * 6
    true = [[a + (b - a) / 10 for a, b in zip(*pair)] for pair in zip(rest, page.scrub_to(100))]
    assert [dist(true[k], true[k - 1]) for k in range(1, 6)] == pytest.approx([1.425] * 5, abs=1e-3)
    page.one("#clear").click()
    assert page.legend().startswith("C|H|")


def test_the_atom_that_breaks_the_symmetry_comes_first_and_can_be_circled(show):
    page = show(xyz(zip("CHHHH", *zip(*CORNERS[:3], (-.64, .64, -.64), CORNERS[4]))))
    page.pick_group("Td")
    assert page.rows("#deviations")[1][:2] == ["4", "H"]
    page.one("#deviations .picker").click()
    assert page.value("viewer.state.followed.number") == 4
    assert page.text("#ladder [aria-pressed=true]") == "Td" and "from Td" in page.legend()


def test_a_group_that_holds_exactly_moves_no_atom(show):
    page = show(RECTANGLE)
    page.pick_group("D4h")
    page.pick_group("D2h")
    assert "to the precision of their coordinates" in page.text("#caption")
    assert page.legend() == "C" and page.rows("#deviations")[1:] == []


def test_the_exact_group_is_given_where_it_differs(show):
    nearly_square = xyz(("C", x, y, 0) for x in (-1.0001, 1.0001) for y in (-1.0101, 1.0101))
    page = show(nearly_square)
    assert (page.text("#group"), page.facts()["Exact group"]) == ("D4h", "D2h")
    assert "Exact group" not in show(RECTANGLE).facts()


def test_a_large_structure_lists_only_its_farthest_atoms(show):
    lines = GOLD.splitlines()
    species, x, y, z = lines[1000].split()
    lines[1000] = f"{species} {float(x) + 0.1} {y} {z}"
    page = show("\n".join(lines))
    page.pick_group("Oh")
    rows = page.rows("#deviations")[1:]
    assert rows[0][0] == "999" and len(rows) <= 200
    assert page.value("viewer.pen.sprites.size") < 50


def test_the_heading_names_a_higher_group_and_picks_it(show):
    page = show(PUCKERED)
    assert page.facts()["Nearly"].startswith("D6h at tolerance 0.08")
    page.one("#higher").click()
    assert page.text("#ladder [aria-pressed=true]") == "D6h"
    assert page.rows("#deviations")[1][0] == "8"
    assert "Nearly" not in show(PUCKERED, "-t", "0.2").facts()


def test_the_number_is_light_on_a_dark_atom_and_dark_on_a_light_one(show):
    page = show(PUCKERED)
    page.pick_group("D6h")
    inks = page.run("""
        const inks = {};
        viewer.pen.text = (text, place, colour) => inks[text] = colour;
        viewer.paint(false);
        return inks;""")
    assert (inks["8"], inks["4"]) == ("#fff", "#111")


def test_small_moves_out_of_a_plane_have_arrows_with_a_shaft(show):
    page = show(PUCKERED)
    page.pick_group("D6h")
    shafts = page.run("""
        const { pen } = viewer, shafts = [];
        pen.arrowhead = (neck, tail, colour, size) =>
          shafts.push(distance(neck, tail) / pen.length(size) - 1.2);
        viewer.paint(false);
        return shafts;""")
    assert len(shafts) >= 4 and min(shafts) > 1.99


def test_a_scrollbar_keeps_clear_of_the_distances(show):
    page = show(PUCKERED, width=360)
    page.pick_group("D6h")
    assert page.run("""
        const scroller = document.querySelector("#deviations .scroller"), digits = new Range();
        digits.selectNodeContents(scroller.querySelector("td:last-child"));
        return scroller.getBoundingClientRect().left + scroller.clientWidth
          - digits.getBoundingClientRect().right;""") >= 8
