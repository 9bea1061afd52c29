"""Writes pages with the sofi command and opens them in each browser that BROWSERS names."""

import os
import subprocess
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver import Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import WebDriverWait

from browsers import BROWSERS

ROOT = Path(__file__).resolve().parents[4]


@pytest.fixture(scope="session", params=os.environ.get("BROWSERS", "chromium").split())
def browser(request, tmp_path_factory):
    started = BROWSERS[request.param](tmp_path_factory.mktemp("downloads"))
    with started.driver:
        yield started


class Page:
    def __init__(self, browser):
        self.driver = browser.driver
        self.downloads = browser.downloads
        self.in_page = browser.in_page

    def all(self, selector):
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def one(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def text(self, selector):
        return self.one(selector).get_property("textContent")

    def value(self, expression):
        """Evaluates an expression once the picture is up to date."""
        return self.driver.execute_async_script(
            "requestAnimationFrame(() => requestAnimationFrame(() =>"
            f" arguments[0]({self.in_page(expression)})))")

    def run(self, statements):
        return self.value(f"(() => {{ {statements} }})()")

    def rows(self, section):
        return self.value(
            f"[...document.querySelectorAll('{section} tr')]"
            ".map((row) => [...row.cells].map((cell) => cell.textContent))")

    def pick(self, symbol):
        index = [row[1] for row in self.rows("#operations")].index(symbol)
        self.all("#operations .picker")[index - 1].click()

    def pick_group(self, group):
        next(each for each in self.all("#ladder .picker") if each.text == group).click()

    def save(self, ending):
        """Clicks a button that saves the picture, and returns the file."""
        for old in self.downloads.iterdir():
            old.unlink()
        self.one(f"#save-{ending}").click()
        return WebDriverWait(self.driver, 60, 0.1).until(lambda _: next(
            (file for file in self.downloads.glob(f"*.{ending}") if file.stat().st_size), None))

    def facts(self):
        return {fact.text: value.text for fact, value in zip(self.all("dt"), self.all("dd"))}

    def legend(self):
        return "|".join(entry.get_property("textContent") for entry in self.all("#legend li"))

    def scrub_to(self, percent):
        self.one("#progress").send_keys(Keys.END, Keys.HOME, *[Keys.PAGE_UP] * (percent // 10),
                                        *[Keys.RIGHT] * (percent % 10))
        return self.drawn_places()

    def press(self, *keys):
        webdriver.ActionChains(self.driver).send_keys(*keys).perform()

    def picture(self):
        return self.value("byId('canvas').toDataURL()")

    def drawn_places(self):
        """Where the atoms are painted, turned back into the file's frame."""
        return self.value(
            "viewer.molecule.atoms.map((atom) => AXES.map((axis) =>"
            " dot(atom.seen, apply(viewer.camera.matrix, axis))))")


@pytest.fixture(scope="session")
def written(tmp_path_factory):
    """Gives the page for a sample's name, a path or the text of an XYZ file, each only once."""
    pages = {}

    def write(structure, *flags):
        if (structure, flags) not in pages:
            page = tmp_path_factory.mktemp("page") / "page.html"
            text = structure if "\n" in str(structure) else ""
            sample = ROOT / "examples" / "structures" / f"{structure}.xyz"
            source = "-" if text else structure if isinstance(structure, Path) else sample
            command = [os.environ.get("SOFI", ROOT / "sofi"), "report", source, "-o", page, *flags]
            subprocess.run(command, input=text, encoding="utf-8", check=True)
            pages[structure, flags] = page
        return pages[structure, flags]

    return write


@pytest.fixture
def show(browser, written):
    """Opens a report with the network off. Any script error or blocked request fails the test."""

    def open_page(structure, *flags, width=1280, still=False, dark=False):
        browser.open(written(structure, *flags), width, still, dark)
        return Page(browser)

    yield open_page
    assert browser.errors() == []
