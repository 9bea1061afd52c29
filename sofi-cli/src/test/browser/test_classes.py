from selenium.webdriver import Keys

from structures import METHANE


def drawn(page):
    return page.value("[viewer.shownElements().axes.length, viewer.shownElements().planes.length]")


def control(page, name):
    """Returns a control, scrolled clear of the table's fixed heading."""
    found = page.one(f'[aria-label="{name}"]')
    page.driver.execute_script("arguments[0].scrollIntoView({ block: 'center' })", found)
    return found


def test_benzenes_operations_are_grouped_under_their_classes(show):
    rows = show("benzene").rows("#operations")[1:]
    assert " ".join(row[0].removesuffix("only") for row in rows if row[0]) == (
        "E 2C6 2C3 C2 3C2′ 3C2″ i 2S3 2S6 σh 3σd 3σv")
    assert len(rows) == 24 and [row[1] for row in rows[1:3]] == ["C6", "C65"]


def test_c60_opens_with_one_element_of_each_class(show):
    page = show("c60")
    assert len(page.rows("#operations")) == 1 + 10 and drawn(page) == [3, 1]
    control(page, "List all of 20C3").click()
    assert len(page.rows("#operations")) == 1 + 29 and drawn(page) == [12, 1]
    page.one("#open-all").click()
    assert len(page.rows("#operations")) == 1 + 120 and drawn(page) == [31, 15]


def test_each_class_of_elements_has_its_own_colour_and_switch(show):
    page = show("benzene")
    colours = "[...viewer.elements.axes, ...viewer.elements.planes].map((each) => each.colour)"
    assert len(set(page.value(colours))) == 6
    control(page, "Draw the elements of 3sigma_d").click()
    control(page, "Draw the elements of 3C2'").click()
    assert drawn(page) == [4, 4] and not page.all("[aria-pressed=true]")


def test_the_keyboard_switches_and_closes_a_class(show):
    page = show(METHANE)
    page.one("#operations .picker").send_keys(Keys.DOWN)
    page.press(Keys.LEFT, Keys.LEFT, Keys.SPACE)
    assert drawn(page) == [4, 6]
    page.press(Keys.LEFT, Keys.SPACE)
    assert drawn(page) == [3, 6]


def test_the_table_of_d5h_has_true_powers(show):
    assert "2S53" in show("ferrocene").rows("#characters")[0]


def test_the_boxes_say_and_choose_what_is_drawn_beside_a_picked_operation(show):
    page = show("benzene")
    page.pick("C6")
    assert drawn(page) == [1, 0] and len(page.all("#operations :checked")) == 1
    control(page, "Draw the elements of 3sigma_d").click()
    assert drawn(page) == [1, 3] and page.legend() == "C|H|1 C₆|3 σd"
    control(page, "Draw the elements of 2C6").click()
    assert drawn(page) == [0, 3] and "Rotation by 60°" in page.text("#caption")
    page.one("#clear").click()
    assert drawn(page) == [7, 7] and len(page.all("#operations :checked")) == 12


def test_one_click_draws_all_of_one_class_and_nothing_else(show):
    page = show("c60")
    page.pick("i")
    page.one("#show-axes").click()
    control(page, "Draw only 20C3").click()
    assert drawn(page) == [10, 0] and page.legend() == "C|10 C₃"
    page.one("#clear").click()
    assert drawn(page) == [12, 1]
