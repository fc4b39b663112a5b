"""web_page_test.py PROGRAM: works the exported pages in headless Chromium, by real clicks and keys."""

import html
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webelement import WebElement
from selenium.webdriver.support.wait import WebDriverWait

PROGRAM: str = os.path.abspath(sys.argv.pop(1))
QUIET: str = "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync"


class WebPage(unittest.TestCase):
    browser: webdriver.Chrome
    folder: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.folder = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.folder)
        cls.ghostwalk("course -o course.html")
        options = webdriver.ChromeOptions()
        for argument in ["--headless", *QUIET.split(), *(["--no-sandbox"] if os.geteuid() == 0 else [])]:
            options.add_argument(argument)
        cls.browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        cls.addClassCleanup(cls.browser.quit)

    @classmethod
    def ghostwalk(cls, arguments: str) -> str:
        return subprocess.run([PROGRAM, *arguments.split()], cwd=cls.folder, check=True, capture_output=True, text=True).stdout

    def tearDown(self) -> None:
        self.browser.execute_script("localStorage.clear()")
        self.assertEqual(self.browser.get_log("browser"), [])

    def open(self, address: str, width: int = 1366) -> None:
        metrics = {"width": width, "height": 740, "deviceScaleFactor": 1, "mobile": width < 500}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
        self.browser.get("about:blank")
        self.browser.get(f"{self.folder.as_uri()}/{address}")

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

    def test_every_lesson_link_and_quiz_works_and_progress_is_remembered(self) -> None:
        self.open("course.html")
        self.click("Be the designer")
        for number in range(1, 11):
            self.expect("#count", f"Lesson {number} of 10")
            for link in self.all("#lesson-text a"):
                before = self.text("#player")
                link.send_keys(Keys.ENTER)
                self.assertNotEqual(self.text("#player"), before, link.text)
            replies = []
            for answer in self.all("#answers button"):
                self.point(answer).click().perform()
                replies.append(self.text("#reply").startswith("Right"))
            self.assertEqual(replies.count(True), 1)
            self.click("Next lesson" if number < 10 else "All lessons")
        self.open("course.html")
        self.assertEqual(len(self.all("#lessons .tick")), 10)
        self.click("Go on where you left off")
        self.expect("#story", "Can we do without ghosts?")

    def test_a_step_in_one_tab_keeps_the_ticks_of_another(self) -> None:
        self.open("course.html#lesson-5")
        first = self.browser.current_window_handle
        self.browser.switch_to.new_window("tab")
        self.open("course.html#lesson-2")
        self.press("q", Keys.ENTER)
        self.expect("#count", "done")
        self.browser.close()
        self.browser.switch_to.window(first)
        self.tap("Next step")
        self.open("course.html")
        self.assertEqual(len(self.all("#lessons .tick")), 1)

    def test_lessons_open_in_a_frame_without_an_address(self) -> None:
        page = html.escape((self.folder / "course.html").read_text())
        for sandbox in ["", 'sandbox="allow-scripts"']:
            (self.folder / "host.html").write_text(f'<meta charset="utf-8"><iframe width=1200 height=700 {sandbox} srcdoc="{page}"></iframe>')
            self.open("host.html")
            self.browser.switch_to.frame(0)
            for link, count in [("#lessons a", "Lesson 1 of"), ("#ways button", "Lesson 2 of")]:
                self.all(link)[0].send_keys(Keys.ENTER)
                self.expect("#count", count)
            self.all("#home")[0].send_keys(Keys.ENTER)
            self.assertTrue(self.all("#lessons")[0].is_displayed())
            self.browser.switch_to.default_content()

    def test_a_probe_gets_the_programs_own_verdict_and_has_an_address(self) -> None:
        self.open("course.html#lesson-5/step-4")
        self.tap("Vertex a", "Vertex e")
        self.ghostwalk("export first-ghost --step 4 --probe a,e -o probe.svg")
        caption = (self.folder / "probe.svg").read_text().split('class="caption"')[1]
        said = " ".join(re.findall(r">([^<\n]+)</text>", caption))
        self.assertEqual(f"{self.text('#heading')} {self.text('#text')}", said)
        self.assertEqual(len(self.all(".edge.across")), 4)
        self.open("course.html#" + self.browser.current_url.split("#")[1])
        self.expect("#heading", "The cut around {a, e}")

    def test_predict_says_why_and_ends_with_a_summary(self) -> None:
        self.open("course.html#lesson-5")
        self.click("Predict")
        self.tap("Vertex b")
        self.click("Check my answer")
        self.expect("#words", "not tight")
        self.press(Keys.ESCAPE, Keys.END)
        self.expect("#heading", "Your move")
        self.tap("Vertex a")
        self.press("a")
        self.expect("#heading", "Right. Drop a")
        self.press(Keys.END)
        self.tap("Vertex a", "Vertex e")
        self.press("a")
        self.expect("#words", "may be dropped")
        self.press(Keys.END, "h")
        self.expect("#text", "Ghosts come first")
        self.click("Show me")
        self.expect("#heading", "Ghost value")
        self.press(Keys.END)
        self.expect("#words", "You named 2 of 3 moves\nRight at once: 1. After a hint or another try: 1. Shown to you: 1. That makes 5 of 9 points.")

    def test_the_designer_buys_with_an_unsteady_finger_on_a_phone(self) -> None:
        self.open("course.html#lesson-1", 360)
        self.click("Start buying")
        self.tap(*[f"Edge from {ends[0]} to {ends[1]}" for ends in "ra ra ab ac bd cd de".split()], off=8)
        self.expect("#text", "{e} against the rest, with 1")
        self.tap("Edge from d to e")
        self.click("See how you did")
        self.expect("#heading", "You matched the optimum")

    def test_no_lesson_is_wider_than_a_phone(self) -> None:
        for number in range(1, 11):
            self.open(f"course.html#lesson-{number}", 360)
            self.all("#lesson-text a")[0].send_keys(Keys.ENTER)
            self.assertLessEqual(self.browser.execute_script("return document.documentElement.scrollWidth"), 360)

    def test_the_comparison_slides_and_opens_a_run(self) -> None:
        self.open("course.html#lesson-10")
        self.click("On this graph")
        self.all("#dial-slider")[0].send_keys(Keys.RIGHT)
        rows = json.loads(self.ghostwalk("compare round-up-loses -k 3 --json"))["methods"]
        self.expect("#text", f"ghost values {rows[0]['cost']}, plain relaxation {rows[1]['cost']}")
        self.press(Keys.LEFT)
        self.tap("Jain")
        self.expect("#text", "The solution costs 113")

    def test_a_violated_cut_can_be_found_in_the_lp(self) -> None:
        self.open("course.html#lesson-3")
        self.click("Find one yourself")
        self.press(Keys.RIGHT)
        self.tap("Vertex b", "Vertex e")
        self.expect("#words", "{b, e}")

    def test_a_link_of_the_reduction_can_be_switched_off(self) -> None:
        self.open("course.html#lesson-9")
        self.click("Switch links yourself")
        before = self.text("#text")
        self.all(".edge.chosen")[0].send_keys(Keys.ENTER)
        self.assertNotEqual(self.text("#text"), before)

    def test_keys_alone_probe_and_reach_the_quiz_and_the_theme_stays(self) -> None:
        self.open("course.html#lesson-2")
        self.press(Keys.RIGHT)
        for _ in range(30):
            if self.browser.switch_to.active_element.get_attribute("aria-label") != "Vertex a":
                self.press(Keys.TAB)
        self.press(Keys.ENTER, Keys.TAB, Keys.SPACE)
        self.expect("#heading", "The cut around {a, b}")
        self.press("q", Keys.ENTER)
        self.expect("#reply", "Right.")
        self.point(self.all("#text a")[0]).click().perform()
        self.expect("dt.lit", "Cut")
        self.press(Keys.ESCAPE)
        light = self.all(".paper")[0].get_attribute("fill")
        self.click("Dark")
        self.open("course.html#lesson-2")
        self.assertLess(self.all(".paper")[0].get_attribute("fill"), light)

    def test_a_single_run_steps_probes_and_opens_its_proofs(self) -> None:
        self.ghostwalk("export first-ghost -o run.html")
        self.open("run.html#step-10")
        self.assertEqual((self.text("#heading"), self.text("#code .lit")), ("Ghost value augmentation", "add a ghost value of 2 to it"))
        self.tap("Next step")
        self.assertTrue(self.browser.current_url.endswith("#step-11"))
        self.press(Keys.LEFT)
        self.click("Why is this needed?")
        self.press(*[Keys.RIGHT] * 4)
        self.point(next(word for word in self.all("#text [data-means]") if word.text.startswith("the bundle"))).perform()
        self.assertEqual(len(self.all(".edge.meant")), 1)
        self.press(Keys.ESCAPE)
        self.tap("Vertex b")
        self.expect("#heading", "The cut around b")

    def test_names_and_lessons_stay_text(self) -> None:
        nasty = "</script><!--<script>document.title=1</script><img src=x onerror=document.title=1>{{data}}"
        (self.folder / "g.dot").write_text(f'graph {{ label="{nasty}"; k=3; a -- b -- "{nasty}" -- a }}')
        (self.folder / "l.md").write_text(f"# {nasty}\n{nasty}\n## {nasty}\nGraph: g.dot\n{nasty}\nQuestion: {nasty}\n- [x] {nasty}\n  {nasty}\n- [ ] b\n")
        self.ghostwalk("course l.md -o own.html")
        self.open("own.html#lesson-1/step-2")
        self.tap("Vertex </")
        self.press("q", Keys.ENTER)
        self.assertEqual((self.browser.title, self.text("#lesson-text")), (nasty, nasty))
        self.expect("#heading", "</script>")
        self.assertEqual((len(self.all("script")), len(self.all("img"))), (2, 0))


unittest.main()
