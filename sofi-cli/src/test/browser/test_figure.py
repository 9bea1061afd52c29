"""The picture as a file, and on paper."""

from base64 import b64decode
from io import BytesIO
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageColor

from structures import METHANE, xyz

SVG = "{http://www.w3.org/2000/svg}"


def words(svg):
    return "".join(text.text for text in svg.iter(f"{SVG}text") if text.get("fill") != "none")


def test_both_files_have_the_same_atoms_and_legend_on_white(show):
    page = show("stretched-benzene", dark=True)
    page.pick_group("D6h")
    on_screen = page.picture()
    svg = ElementTree.parse(page.save("svg")).getroot()
    png = Image.open(page.save("png")).convert("RGB")
    assert png.size == (3000, 5 * int(svg.get("height")))
    assert svg.find(f"{SVG}rect").get("fill") == "#ffffff" and png.getpixel((0, 0)) == (255,) * 3
    assert words(svg).endswith("0  0.0496\u00a0Å from D6h move to D6h × 10")
    balls = [ball for ball in svg.iter(f"{SVG}circle") if ball.get("fill").startswith("url")]
    assert len(balls) == 12
    for ball in balls:
        x, y, r = (5 * float(ball.get(name)) for name in ("cx", "cy", "r"))
        assert png.getpixel((x, y + 0.85 * r)) != (255,) * 3
    for step in svg.findall(f"{SVG}polygon")[-8:]:
        x, y = (5 * float(number) for number in step.get("points").split()[0].split(","))
        assert png.getpixel((x + 10, y + 10)) == ImageColor.getrgb(step.get("fill"))
    assert page.picture() == on_screen


def test_a_saved_legend_shows_the_colour_of_each_element(show):
    page = show("water")
    balls = ElementTree.parse(page.save("svg")).getroot().findall(f"{SVG}circle")
    assert [float(ball.get("cy")) > 520 for ball in balls] == [False] * 3 + [True] * 2


def test_a_file_is_named_after_the_input_and_its_group(show, tmp_path):
    (tmp_path / "run.2.xyz").write_text(METHANE)
    page = show(tmp_path / "run.2.xyz")
    assert [page.save(kind).name for kind in ("svg", "png")] == ["run.2-Td.svg", "run.2-Td.png"]
    assert page.value("['a.xyz.gz', 'POSCAR', 'T0.5'].map(stemOf)") == ["a", "POSCAR", "T0.5"]


def test_labels_stay_text_in_the_svg(show):
    labels = ["</text><script>&", "Q\x01q"]
    page = show(xyz((label, 0, 0, k) for k, label in enumerate(labels)), "--keep-labels")
    svg = ElementTree.parse(page.save("svg")).getroot()
    assert labels[0] in words(svg) and "Q\ufffdq" in words(svg)
    assert not list(svg.iter(f"{SVG}script"))


def test_a_dark_page_is_printed_in_its_light_colours(show):
    page = show("benzene", dark=True)
    page.run(
        "addEventListener('beforeprint', () => window.printed = byId('canvas').toDataURL())")
    page.driver.print_page()
    pictures = [page.value("window.printed"), page.picture()]
    corners = [Image.open(BytesIO(b64decode(picture.split(",")[1]))).getpixel((0, 0))[:3]
               for picture in pictures]
    assert corners[0] == (255,) * 3 and max(corners[1]) < 64
    assert page.value("getComputedStyle(byId('legend').querySelector('.swatch'))"
                      ".printColorAdjust") == "exact"


@pytest.mark.parametrize("structure", ["c60", "3\n\nO -1.16 0 0\nC 0 0 0\nO 1.16 0 0\n"],
                         ids=["c60", "rod"])
def test_labels_stay_inside_a_narrow_picture(show, structure):
    cut = show(structure, width=320).run("""
        const cut = {};
        const { context, canvas } = viewer.pen;
        context.fillText = (text, x, y) => {
          const box = context.measureText(text);
          cut[text] ||= x < box.width / 2 || x + box.width / 2 > canvas.width
            || y < box.actualBoundingBoxAscent || y + box.actualBoundingBoxDescent > canvas.height;
        };
        for (let k = 0; k < 108; k++) {
          viewer.camera.turn(k < 72 ? 10 : 0, k < 36 ? 0 : 10);
          viewer.paint(false);
        }
        return cut;""")
    assert {"C∞", "C₅/S₁₀"} & cut.keys() and not any(cut.values())
