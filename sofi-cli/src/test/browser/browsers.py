"""Headless browsers that open local files, with their background networking off."""

import json
import os
import shutil

import pytest
from selenium import webdriver
from selenium.webdriver.chrome.service import Service as ChromeService
from selenium.webdriver.firefox.service import Service as FirefoxService

HEIGHT = 800


def program(setting, *names):
    """Given its driver's path, Selenium downloads nothing."""
    found = os.environ.get(setting) or next(filter(None, map(shutil.which, names)), None)
    if not found:
        pytest.exit(f"found no {names[0]} on the PATH; install it, or set {setting}", 1)
    return found


class Chromium:
    FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-sync
        --disable-background-networking --disable-component-update""".split()

    def __init__(self, downloads):
        self.downloads = downloads
        options = webdriver.ChromeOptions()
        options.binary_location = program(
            "CHROMIUM", "chromium", "chromium-browser", "google-chrome")
        is_root = hasattr(os, "geteuid") and os.geteuid() == 0
        for flag in self.FLAGS + ["--no-sandbox"] * is_root:
            options.add_argument(flag)
        options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
        service = ChromeService(program("CHROMEDRIVER", "chromedriver"))
        self.driver = webdriver.Chrome(service=service, options=options)
        self.driver.set_network_conditions(offline=True, latency=0, throughput=0)
        self.driver.execute_cdp_cmd(
            "Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(downloads)})

    def open(self, page, width, still, dark):
        screen = {"width": width, "height": HEIGHT, "deviceScaleFactor": 1, "mobile": False}
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", screen)
        media = [
            {"name": "prefers-reduced-motion", "value": "reduce" if still else "no-preference"},
            {"name": "prefers-color-scheme", "value": "dark" if dark else "light"}]
        self.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": media})
        self.driver.get(page.as_uri())

    def in_page(self, expression):
        return expression

    def errors(self):
        return self.driver.get_log("browser")


class Firefox:
    PREFERENCES = {
        "network.dns.disabled": True,
        "network.captive-portal-service.enabled": False,
        "network.connectivity-service.enabled": False,
        "network.manage-offline-status": False,
        "browser.download.folderList": 2,
        "browser.download.alwaysOpenPanel": False,
        "browser.download.viewableInternally.enabledTypes": "",
    }

    # No window is as narrow as a phone, so the page gets a part of one. Settings need privileges.
    SET_UP = """
        const [width, height, still, dark] = arguments;
        Services.io.offline = true;
        Services.prefs.setIntPref("ui.prefersReducedMotion", Number(still));
        Services.prefs.setIntPref("layout.css.prefers-color-scheme.content-override", 1 - dark);
        const { style } = gBrowser.selectedBrowser;
        style.minWidth = style.maxWidth = `${width}px`;
        style.minHeight = style.maxHeight = `${height}px`;"""

    def __init__(self, downloads):
        self.downloads = downloads
        options = webdriver.FirefoxOptions()
        options.binary_location = program("FIREFOX", "firefox-esr", "firefox")
        options.add_argument("--headless")
        for name, value in {**self.PREFERENCES, "browser.download.dir": str(downloads)}.items():
            options.set_preference(name, value)
        service = FirefoxService(program("GECKODRIVER", "geckodriver"), log_path=os.devnull,
                                 service_args=["--allow-system-access"])
        self.driver = webdriver.Firefox(service=service, options=options)
        self.driver.set_window_size(1366, HEIGHT + 150)

    def open(self, page, width, still, dark):
        with self.driver.context(self.driver.CONTEXT_CHROME):
            self.driver.execute_script(self.SET_UP, width, HEIGHT, still, dark)
        # Only through eval does the driver see a page's constants, so it opens a copy that has it.
        copy = page.with_name("with-eval.html")
        copy.write_bytes(page.read_bytes().replace(b"script-src", b"script-src 'unsafe-eval'", 1))
        self.driver.get(copy.as_uri())
        self.driver.execute_script("""
            window.errors = [];
            onerror = (message) => errors.push(message);
            onunhandledrejection = ({ reason }) => errors.push(String(reason));""")

    def in_page(self, expression):
        return f"window.eval({json.dumps(expression)})"

    def errors(self):
        return self.driver.execute_script("return window.errors ?? []")


BROWSERS = {"chromium": Chromium, "firefox": Firefox}
