from itertools import combinations
from math import atan2, cos, dist, radians

import pytest
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.ui import Select, WebDriverWait

from structures import AMMONIA, CORNERS, GOLD, METHANE, PUCKERED, RECTANGLE


def near(places):
    return [pytest.approx(place, abs=1e-5) for place in places]


@pytest.mark.parametrize("sample, legend, caption", [
    ("benzene", "1 C₆|3 C₂′|3 C₂″|1 σh|3 σd|3 σv", "7 axes, 7 mirror planes and an inversion"),
    ("methane", "4 C₃|3 C₂/S₄|6 σd", "7 axes and 6 mirror planes"),
    ("c60", "1 of 6 C₅/S₁₀|1 of 10 C₃/S₆|1 of 15 C₂|1 of 15 σ",
     "31 axes, 15 mirror planes and an inversion centre"),
])
def test_every_symmetry_element_is_shown_once(show, sample, legend, caption):
    page = show(sample)
    assert legend in page.legend()
    assert caption in page.text("#caption")


@pytest.mark.parametrize("structure", [PUCKERED, METHANE, "water", "benzene", AMMONIA],
                         ids=["puckered", "methane", "water", "benzene", "ammonia"])
def test_the_first_view_keeps_the_arms_of_x_y_z_apart_and_covers_no_atom(show, structure):
    page = show(structure)
    right, up, _ = page.value("viewer.camera.matrix")
    assert all(cos(a - b) < cos(radians(25)) for a, b in combinations(map(atan2, up, right), 2))
    balls = page.value("viewer.solids.map(({ seen, drawn }) => [seen.slice(0, 2), drawn])")
    assert all(dist(a, b) > max(r, s) for (a, r), (b, s) in combinations(balls, 2))
    assert page.text("#clear") == "Show symmetry"


def test_each_kind_of_element_is_painted_and_can_be_hidden(show):
    page = show("benzene")
    pictures = {page.picture()}
    for name in ("axes", "planes", "centre", "bonds", "numbers"):
        page.one(f"#show-{name}").click()
        pictures.add(page.picture())
    assert len(pictures) == 6


def test_picking_an_operation_plays_it_to_the_end(show):
    page = show(METHANE)
    page.pick("C3")
    WebDriverWait(page.driver, 30).until(lambda _: page.value("viewer.state.progress") == 1)
    assert page.text("#play") == "Play"
    assert page.drawn_places() != near(CORNERS)
    assert all(place in near(CORNERS) for place in page.drawn_places())
    assert page.value("viewer.shownElements().axes.length") == 1


def test_every_motion_ends_on_the_matrix_that_the_search_fitted(show):
    gaps = show("c60").value(
        "report.operations.map((operation) => motion(operation, 1)"
        ".map((row, k) => distance(row, operation.matrix[k]))).flat()")
    assert len(gaps) == 360 and max(gaps) < 1e-6


def test_halfway_a_rotation_has_turned_and_a_reflection_and_the_inversion_have_collapsed(show):
    page = show(RECTANGLE)
    page.pick("C2(z)")
    assert page.value("report.characters.axes[2].map(Math.abs)") == pytest.approx([0, 1, 0])
    assert page.scrub_to(50)[0] == pytest.approx([0, -1.05, 1], abs=1e-5)
    page.pick("σ(xy)")
    assert page.scrub_to(50) == near([[-1, 0, 0], [-1, 0, 0], [1, 0, 0], [1, 0, 0]])
    page.pick("i")
    assert page.scrub_to(50) == near([[0, 0, 0]] * 4)


def test_a_rotoreflection_first_turns_and_then_reflects(show):
    page = show(METHANE)
    page.pick("S4")
    axis = page.value("viewer.state.operation.axis.findIndex((x) => x > 0.9)")
    turned, reflected = page.scrub_to(50)[1], page.scrub_to(100)[1]
    assert turned not in near(CORNERS) and reflected in near(CORNERS)
    assert (turned[axis], reflected[axis]) == pytest.approx((0.6, -0.6))


def test_with_reduced_motion_a_picked_operation_is_shown_at_its_end(show):
    page = show(METHANE, still=True)
    page.pick("σd")
    assert page.value("viewer.state.progress") == 1 and page.text("#play") == "Play"
    assert "2 atoms change places" in page.text("#caption")


def test_equivalent_atoms_share_a_colour(show):
    page = show(METHANE, "--electric-field", "1,1,1")
    before = page.picture()
    Select(page.one("#colouring")).select_by_visible_text("equivalent set")
    colours = page.value("viewer.molecule.atoms.map((atom) => css(atom.colour))")
    assert [colours.index(colour) for colour in colours] == [0, 1, 2, 2, 2]
    assert page.picture() != before


def test_the_keyboard_alone_turns_zooms_follows_and_picks(show):
    page = show(METHANE)
    home = page.picture()
    page.press(Keys.TAB)
    for key in (Keys.LEFT, Keys.UP, "+"):
        page.press(key)
        assert page.picture() != home
        page.press("0")
        assert page.picture() == home
    page.press("nn")
    assert "Atom 2 is H, in equivalent set 2 (4 atoms)" in page.text("#caption")
    page.press(*[Keys.TAB] * 8, Keys.END, Keys.UP, Keys.ENTER)
    assert page.one("[aria-pressed=true]") == page.all("#operations .picker")[-2]
    assert "Reflection" in page.text("#caption")
    page.press(Keys.TAB)
    assert page.driver.switch_to.active_element == page.one("#colouring")
    page.press(Keys.ESCAPE)
    assert not page.all("[aria-pressed=true]")


def test_a_click_names_an_atom_and_a_drag_turns(show):
    page = show(METHANE)
    page.one("#canvas").click()
    assert "Atom 1 is C" in page.text("#caption")
    before = page.picture()
    ActionChains(page.driver).drag_and_drop_by_offset(page.one("#canvas"), 60, 20).perform()
    assert page.picture() != before and "Atom 1 is C" in page.text("#caption")


def test_five_thousand_atoms_are_all_drawn_from_a_few_sprites(show):
    page = show(GOLD)
    page.pick("C4")
    assert page.text("#group") == "Oh" and len(page.drawn_places()) > 5000
    assert page.value("viewer.pen.sprites.size") < 10
    assert page.value("document.querySelectorAll('*').length") < 3000


def test_a_crowd_drawn_as_one_image_looks_as_if_drawn_ball_by_ball(show):
    worst = show(GOLD).run("""
        const { pen, solids } = viewer;
        const pixelsAfter = (draw) => {
          pen.begin(pen.theme, viewer.molecule.radius / 2, pen.frame);
          draw();
          const { width, height } = pen.canvas;
          const copy = node("canvas", { width, height }).getContext("2d");
          copy.drawImage(pen.canvas, 0, 0);
          return copy.getImageData(0, 0, width, height).data;
        };
        const plain = pixelsAfter(() => solids.forEach((ball) => pen.ball(ball)));
        const quick = pixelsAfter(() => pen.crowd.draw(solids, []));
        return plain.reduce((most, value, k) => Math.max(most, Math.abs(value - quick[k])), 0);""")
    assert worst <= 8


def test_no_stick_covers_a_number_and_a_hidden_atom_has_none(show):
    order = show(METHANE).run("""
        const { pen, camera } = viewer, order = [];
        camera.lookAlong(unit([1, 1, 1]));
        pen.line = (points, { colour }) => colour === pen.theme.bond && order.push("stick");
        pen.text = (text) => Number.isInteger(text) && order.push(text);
        viewer.paint(false);
        return order;""")
    assert order[:4] == ["stick"] * 4 and sorted(order[4:]) == [2, 3, 4, 5]
