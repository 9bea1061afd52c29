"""The modes of a frequency job, and a second structure laid over the first."""

import pytest
from selenium.webdriver.support.ui import WebDriverWait

from structures import CHIRAL, xyz

WATER_JOB = """[Molden Format]
[FREQ]
-1595.0
3657.0
3756.0
[FR-COORD]
O 0.0 0.0 0.22
H 0.0 1.43 -0.88
H 0.0 -1.43 -0.88
[FR-NORM-COORD]
vibration 1
0.0 0.0 0.07
0.0 -0.43 -0.56
0.0 0.43 -0.56
vibration 2
0.0 0.0 0.05
0.0 0.58 -0.40
0.0 -0.58 -0.40
vibration 3
0.0 0.07 0.0
0.0 -0.56 0.43
0.0 -0.56 -0.43
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    made = tmp_path_factory.mktemp("inputs")
    (made / "water.molden").write_text(WATER_JOB)
    (made / "long.xyz").write_text(xyz([("F", 5, 1.1, 0), ("H", 5, 0, 0)]))
    (made / "mirrored.xyz").write_text(xyz(
        (line.split()[0], *(-float(x) for x in line.split()[1:]))
        for line in CHIRAL.splitlines()[2:]))
    return made


def test_a_frequency_job_opens_on_its_labelled_modes(show, folder):
    page = show(folder / "water.molden")
    assert [row[1:3] for row in page.rows("#modes")[1:]] == [
        ["1595.0i", "A1"], ["3657.0", "A1"], ["3756.0", "B2"]]
    assert page.one("#modes").is_displayed() and not page.one("#operations").is_displayed()
    page.all("#tabs button")[0].click()
    page.pick("C2")
    assert "Rotation by 180°" in page.text("#caption")


def test_a_picked_mode_swings_until_it_is_paused(show, folder):
    page = show(folder / "water.molden")
    rest = page.drawn_places()
    page.all("#modes .picker")[2].click()
    assert "3756.0 cm⁻¹, infrared and Raman active" in page.text("#caption")
    for is_far_enough in ("> 0.6", "< 0.4"):
        WebDriverWait(page.driver, 30, 0.05).until(
            lambda _: page.value(f"viewer.state.progress {is_far_enough}"))
    assert page.text("#play") == "Pause"
    for percent, sign in ((25, 1), (75, -1)):
        moves = [[a - b for a, b in zip(*pair)] for pair in zip(page.scrub_to(percent), rest)]
        step = sign * 0.3 / (0.56 ** 2 + 0.43 ** 2) ** 0.5
        assert moves[1] == pytest.approx([0, -0.56 * step, 0.43 * step], abs=2e-3)
        assert moves[2] == pytest.approx([0, -0.56 * step, -0.43 * step], abs=2e-3)


def test_an_overlay_gives_the_rmsd_and_moves_each_atom_to_its_partner(show, folder):
    page = show(xyz([("H", 0, 0, 0), ("F", 0, 0, 0.9)]), "--match", folder / "long.xyz")
    assert page.facts()["RMSD to long.xyz"].split() == ["0.1", "Å"]
    assert sorted(page.rows("#match")[1:]) == [["1", "H", "2", "0.100"], ["2", "F", "1", "0.100"]]
    with_overlay = page.picture()
    page.one("#show-overlay").click()
    assert page.picture() != with_overlay
    page.one("#match .picker").click()
    assert [place[2] for place in page.scrub_to(100)] == pytest.approx([-0.55, 0.55], abs=1e-5)


def test_a_pose_is_overlaid_where_it_lies(show, folder):
    first = xyz([("H", 2, 0, 0), ("F", 2, 1.1, 0)])
    page = show(first, "--match", folder / "long.xyz", "--in-place", "--weights", "mass")
    assert page.facts()["RMSD to long.xyz, in place, weighted by mass"].split() == ["3", "Å"]
    assert "where its file puts it" in page.text("#caption")
    page.one("#match .picker").click()
    assert [place[0] for place in page.scrub_to(100)] == pytest.approx([3, 3], abs=1e-5)


def test_a_mirror_image_fits_only_if_it_may_be_reflected(show, folder):
    flags = ["--match", folder / "mirrored.xyz"]
    assert show(CHIRAL, *flags).value("report.match.rmsd") > 0.5
    page = show(CHIRAL, *flags, "--mirror")
    assert "RMSD to mirrored.xyz, mirrored" in page.facts()
    assert page.value("Math.max(...viewer.overlay.pairs.map(({ gap }) => gap))") < 1e-6


def test_the_circle_goes_to_each_pair_that_is_picked(show, folder):
    page = show(CHIRAL, "--match", folder / "mirrored.xyz")
    page.one("#canvas").send_keys("n")
    for pair in page.all("#match .picker"):
        pair.click()
        assert page.value("viewer.state.followed.number") == int(pair.text)


def test_a_class_can_be_drawn_over_a_match(show, folder):
    page = show(xyz([("H", 0, 0, 0), ("F", 0, 0, 0.9)]), "--match", folder / "long.xyz")
    assert page.legend() == "H|F|long.xyz" and not page.all("#operations :checked")
    page.one("#tabs button").click()
    page.one("#operations input:enabled").click()
    page.one("#show-overlay").click()
    assert page.legend() == "H|F|C∞"


def test_the_arrows_of_a_mode_lie_outside_its_atoms_and_inside_the_picture(show, folder):
    page = show(folder / "water.molden", still=True)
    page.all("#modes .picker")[1].click()
    for percent in (25, 75):
        page.scrub_to(percent)
        heads = page.run("""
            const { pen, solids } = viewer, heads = [];
            pen.arrowhead = ([x, y]) => heads.push({
              gap: Math.min(...solids.map(({ seen, drawn }) =>
                Math.hypot(x - seen[0], y - seen[1]) - drawn)),
              margin: Math.min(pen.middleX - pen.scale * Math.abs(x),
                               pen.middleY - pen.scale * Math.abs(y)) });
            viewer.paint(false);
            return heads;""")
        assert len(heads) == 3 and all(head["gap"] > 0 and head["margin"] > 6 for head in heads)


def test_a_nearer_atom_hides_the_arrow_of_one_behind_it(show, folder):
    page = show(folder / "water.molden", still=True)
    page.all("#modes .picker")[1].click()
    order = page.run("""
        const { pen, camera } = viewer, order = [];
        camera.lookAlong(unit([0.3, 1, 0]));
        pen.ball = ({ number }) => order.push(number);
        pen.arrowhead = () => order.push("arrow");
        viewer.paint(false);
        return order;""")
    assert order.index(3) < order.index("arrow") < order.index(1) < order.index(2)
    assert order[-1] == "arrow"
