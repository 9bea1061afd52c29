"""Prints the frame rate of a turning structure: `.ci/checks/50-report.sh -s frame_rate.py`."""

import pytest

from structures import GOLD, ring

TURN = """
(done) => {
const times = [];
const step = (now) => {
  viewer.camera.turn(1.5, 0.5);
  if (times.push(now) < 150) requestAnimationFrame(step);
  else done(1000 * 120 / (now - times[29]));
};
requestAnimationFrame(step);
}"""


@pytest.mark.parametrize("structure", [GOLD, ring(360), "c60"], ids=["gold", "ring", "c60"])
def test_frame_rate(show, structure):
    page = show(structure, "--no-ladder")
    rate = page.driver.execute_async_script(f"({page.in_page(TURN)})(arguments[0])")
    print(f"\n{page.text('#group')}, {len(page.drawn_places())} atoms: {rate:.0f} frames a second")
