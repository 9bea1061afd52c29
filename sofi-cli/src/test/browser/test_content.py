import pytest
from selenium.webdriver import Keys

from structures import CARBON_DIOXIDE, CHIRAL, METHANE, RECTANGLE, ring, xyz


def test_water_has_its_textbook_table_and_vibrations(show):
    page = show("water")
    assert [row[:6] for row in page.rows("#characters")] == [
        ["C2v", "E", "C2", "σv(xz)", "σv′(yz)", "Linear"],
        ["A1", "1", "1", "1", "1", "z"],
        ["A2", "1", "1", "−1", "−1", "Rz"],
        ["B1", "1", "−1", "1", "−1", "x, Ry"],
        ["B2", "1", "−1", "−1", "1", "y, Rx"],
    ]
    assert page.text("#sum").split() == "Γ = 2 A1 + B2".split()
    assert page.facts().items() >= {"Formula": "H2O", "Order": "4", "Polar": "yes"}.items()


def test_c60_has_four_infrared_and_ten_raman_frequencies(show):
    assert "174 modes" in show("c60").text("#vibrations")
    assert "IR shows 4 and Raman 10" in show("c60").text("#vibrations")


def test_a_linear_molecule_has_characters_for_any_angle(show):
    page = show(CARBON_DIOXIDE)
    rows = {row[0]: row[1:7] for row in page.rows("#characters")}
    assert rows["Πg"] == ["2", "2 cos φ", "0", "2", "−2 cos φ", "0"]
    assert rows["Δu"] == ["2", "2 cos 2φ", "0", "−2", "−2 cos 2φ", "0"]
    assert page.text("#sum").split() == "Γ = Σg+ + Σu+ + Πu".split()
    assert "C∞" in page.text("#legend") and page.facts()["Order"] == "∞"


def test_the_ladder_marks_the_group_at_the_reports_tolerance(show):
    page = show(RECTANGLE)
    assert [row[:3] for row in page.rows("#ladder")[1:]] == [
        ["D2h", "8", "0"], ["D4h", "16", "0.0708"]]
    line = page.one("[aria-current] .chosen").rect["x"]
    first, second = (bar.rect for bar in page.all(".rung"))
    assert first["x"] < line < second["x"] == pytest.approx(first["x"] + first["width"], abs=1.5)


def test_a_magnetic_field_lists_the_time_reversed_operations(show):
    page = show(METHANE, "--magnetic-field", "0,0,1")
    assert (page.text("#group"), page.facts()["Magnetic group"]) == ("S4", "D2d")
    assert [row[1] for row in page.rows("#operations")[5:]] == ["θC2′", "θC2′", "θσd", "θσd"]
    page.pick("θσd")
    assert "with time reversal" in page.text("#caption")


def test_a_high_order_is_paged_and_its_last_operation_can_be_reached(show):
    page = show(ring(360), "--no-ladder")
    assert "361 axes, 361 mirror planes" in page.text("#caption")
    assert page.text("#characters .pager").count("of 366") == 1
    page.one("#open-all").click()
    page.one("#operations .picker").send_keys(Keys.END)
    page.press(Keys.ENTER)
    assert "1,321–1,440 of 1,440" in page.text("#operations .pager")
    assert "Reflection" in page.text("#caption")


@pytest.mark.parametrize("structure, flags, group", [
    (xyz([("Ne", 1, 2, 3)]), [], "Kh"),
    (xyz([("Ne", 1, 2, 3)]), ["--magnetic-field", "1,2,3"], "C∞h"),
    (xyz([("H", 0, 0, 0), ("F", 0, 0, 9e-11)]), ["-t", "1e-12"], "C∞v"),
    (CHIRAL, [], "C1"),
    (METHANE, ["--origin", "atom:5", "--cutoff", "1.2", "--electric-field", "0,0,0"], "C∞v"),
], ids=["atom", "atom in a field", "metres", "no symmetry", "cutoff"])
def test_unusual_structures_draw_and_play(show, structure, flags, group):
    page = show(structure, *flags)
    assert page.text("#group") == group
    assert 5 < page.value("viewer.solids[0].drawn * viewer.pen.scale") < 200
    assert page.run("byId('play').click(); return byId('play').textContent") == "Pause"
    faults = ("NaN", "undefined", "null", "Not comp")
    assert not any(word in page.text("main") for word in faults)
    page.one("#ladder [aria-current] .picker").click()
    assert not any(word in page.text("main") for word in faults)


def test_titles_and_labels_stay_text(show):
    title = '</script><!--<script><img src=x onerror="document.title=1"> {{script}} &amp; é'
    label = "<b>X</b>"
    page = show(xyz([(label, 0, 0, 0), (label, 0, 0, 1)], title), "--keep-labels")
    assert page.text("#title") == title and page.driver.title == f"Dinfh · {title}"
    page.one("#canvas").send_keys("n")
    assert all(label in page.text(part) for part in ("#legend", "#caption", "#facts"))
    assert not page.all("img, b")


def test_the_heading_keeps_only_the_users_own_keys_of_extended_xyz(show):
    title = 'Lattice="9 0 0 0 9 0 0 0 9" Properties=species:S:1:pos:R:3 energy=-1.5 pbc="F F F"'
    page = show(xyz([("H", 0, 0, 0), ("H", 0, 0, 1)], title))
    assert page.text("#source").endswith("Å · energy=-1.5")


@pytest.mark.parametrize("sample", ["c60", "benzene"])
def test_a_narrow_screen_needs_no_sideways_scrolling(show, sample):
    page = show(sample, width=320)
    assert page.value("document.documentElement.scrollWidth") <= 320
    assert page.one("#canvas").rect["width"] > 270
    page.pick("i")
    assert page.value("byId('canvas').getBoundingClientRect().top") >= -1


@pytest.mark.parametrize("width", [320, 900, 1280])
@pytest.mark.parametrize("sample", ["c60", "methane"])
def test_the_ladder_and_the_operations_fit_their_cards(show, sample, width):
    page = show(sample, width=width)
    for part in page.all("#ladder .scroller, #operations .scroller"):
        assert part.get_property("scrollWidth") == part.get_property("clientWidth")


def test_every_control_has_a_name_for_screen_readers(show):
    controls = show("water").all("button, input, select, canvas, table")
    controls = [control for control in controls if control.is_displayed()]
    assert len(controls) > 20 and all(control.accessible_name for control in controls)
