"""What the tests of the exported pages share: a headless Chromium, worked by real clicks, touches and keys."""

import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any

from selenium import webdriver
from selenium.webdriver import ActionChains
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webelement import WebElement
from selenium.webdriver.support.wait import WebDriverWait

PROGRAM: str = os.path.abspath(sys.argv.pop(1))
QUIET: str = "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync"


class BrowserTest(unittest.TestCase):
    browser: webdriver.Remote
    folder: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.folder = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.folder)
        cls.ghostwalk("course -o course.html")
        shutil.copy(Path(__file__).parent / "../data/saved/course-bc63750.md", cls.folder / "released.md")
        cls.ghostwalk("course released.md -o released.html")
        cls.browser = cls.start_browser()
        cls.addClassCleanup(cls.browser.quit)

    @classmethod
    def start_browser(cls) -> webdriver.Remote:
        options = webdriver.ChromeOptions()
        for argument in ["--headless", *QUIET.split(), *(["--no-sandbox"] if os.geteuid() == 0 else [])]:
            options.add_argument(argument)
        return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)

    @classmethod
    def ghostwalk(cls, arguments: str) -> str:
        return subprocess.run([PROGRAM, *arguments.split()], cwd=cls.folder, check=True, capture_output=True, text=True).stdout

    def tearDown(self) -> None:
        self.browser.execute_script("localStorage.clear()")
        self.assertEqual(self.browser.get_log("browser"), [])

    def open(self, address: str, width: int = 1366) -> None:
        metrics = {"width": width, "height": 740, "deviceScaleFactor": 1, "mobile": width < 500}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
        self.browser.execute_cdp_cmd("Emulation.setTouchEmulationEnabled", {"enabled": width < 500})
        self.visit(address)

    def visit(self, address: str) -> None:
        self.browser.get("about:blank")
        self.browser.get(f"{self.folder.as_uri()}/{address}")
        self.pace()

    def pace(self, seconds: float = 1) -> None:
        """The tests press faster than any double tap, so the page's clock is made to move on between presses."""
        self.browser.execute_script("window.clock ??= 0; const step = arguments[0]; performance.now = () => clock += step", 1000 * seconds)

    def ask(self, expression: str) -> Any:
        return self.browser.execute_script(f"return {expression}")

    def all(self, selector: str) -> list[WebElement]:
        return self.browser.find_elements(By.CSS_SELECTOR, selector)

    def text(self, selector: str) -> str:
        return self.all(selector)[0].text.replace("\u2060", "").replace("\u00a0", " ")

    def point(self, element: WebElement, off: int = 0) -> ActionChains:
        x, y = self.browser.execute_script(
            """arguments[0].scrollIntoView({block: "center"});
               const box = arguments[0].getClientRects()[0];
               return [box.x + box.width / 2, box.y + box.height / 2]""", element)
        actions = ActionChains(self.browser, duration=0)
        actions.w3c_actions.pointer_action.move_to_location(x + off, y)
        return actions

    def click(self, words: str) -> None:
        found = self.browser.find_elements(By.XPATH, f'//*[self::a or self::button][contains(., "{words}")]')
        self.point(next(element for element in found if element.is_displayed())).click().perform()

    def tap(self, *labels: str, off: int = 0) -> None:
        for label in labels:
            self.point(self.all(f'[aria-label^="{label}"]')[0], off).click().perform()

    def press(self, *keys: str) -> None:
        ActionChains(self.browser).send_keys(*keys).perform()

    def expect(self, selector: str, words: str) -> None:
        WebDriverWait(self.browser, 10, 0.05).until(lambda _: words in self.text(selector), f"{selector} lacks {words}")
