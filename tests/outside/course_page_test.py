"""course_page_test.py PROGRAM: takes the course on the web page: by mouse, by touch on a phone, and in WebKit."""

import glob
import shutil
import unittest
from typing import Any

from selenium import webdriver
from selenium.webdriver import Keys
from selenium.webdriver.remote.webelement import WebElement
from selenium.webdriver.webkitgtk.service import Service

from browser import BrowserTest

# The book numbers the answers. This turns a right or a wrong one into what has to be pressed or typed.
PLAN: str = """
const { task, answer } = sitting();
const wanted = arguments[0] ? task.solution : numbers(book.parts[task.kinds]).indexOf(wrong);
const [have, want] = [answer, wanted].map(number => digitsOf(number, task.radices));
const times = (count, selector) => Array(count).fill(selector);
const edge = at => `.edge[data-is="${task.edges[at]}"]`;
return { wanted, stops: task.input === "sliders" ? want : [],
  text: task.input !== "number" ? null : task.notable[wanted / 2 - 1] ?? "-1000",
  presses: want.flatMap((digit, at) => ({
    vertices: () => times(Math.abs(digit - have[at]), `.vertex[data-is="${task.looks[0].shape.nodes[at]}"]`),
    edges: () => times((digit - have[at] + task.radices[at]) % task.radices[at], edge(at)),
    several: () => times(Math.abs(digit - have[at]), `.option:has([value="${at}"])`),
    one: () => [`.option:has([value="${digit - 1}"])`] })[task.input]?.() ?? []) };
"""
SPOT: str = """
const element = document.querySelector(arguments[0]);
if (element.closest("#reading")) element.scrollIntoView({ block: "nearest" });
const path = element.querySelector("path");
const box = element.getBoundingClientRect();
const spot = path ? path.getPointAtLength(path.getTotalLength() * .42).matrixTransform(path.getScreenCTM())
                  : { x: box.x + box.width / 2, y: box.y + box.height / 2 };
return [spot.x, spot.y];
"""


class Student(BrowserTest):
    def ask(self, expression: str) -> Any:
        return self.browser.execute_script(f"return {expression}")

    def hit(self, selector: str) -> None:
        x, y = self.browser.execute_script(SPOT, selector)
        for kind in ["mousePressed", "mouseReleased"]:
            self.browser.execute_cdp_cmd("Input.dispatchMouseEvent", {"type": kind, "x": x, "y": y, "button": "left", "clickCount": 1})

    def give(self, rightly: bool) -> None:
        plan = self.browser.execute_script(PLAN, rightly)
        for selector in plan["presses"]:
            self.hit(selector)
        for slider, stop in zip(self.all("#controls input") if plan["stops"] else [], plan["stops"]):
            slider.send_keys(Keys.HOME, *[Keys.RIGHT] * stop)
        if plan["text"] is not None:
            field: WebElement = self.all("#number")[0]
            field.send_keys(Keys.END, *[Keys.BACKSPACE] * len(field.get_property("value")), plan["text"])
        self.assertEqual(self.ask("sitting().answer"), plan["wanted"], self.text("#question"))
        self.hit("#acts .main")
        self.assertEqual(self.ask("$('verdict').textContent.startsWith('Right')"), rightly, self.text("#card"))

    def solve(self) -> None:
        while self.ask("sitting().isAsking"):
            self.give(True)

    def take(self, lesson: int) -> None:
        self.expect("#count", f"Lesson {lesson} of")
        while self.ask("!$('card').hidden"):
            self.give(False)
            self.assertTrue(self.ask("""["picture", "verdict", "onwards"].map(id => $(id).getBoundingClientRect())
                .every(box => box.top >= 0 && box.bottom <= innerHeight + 1 && box.right <= innerWidth + 1)"""), self.text("#card"))
            self.solve()
            if self.text("#acts .main") == "Try another one":
                self.hit("#acts .main")
                self.solve()
            self.hit("#acts .main")
        self.expect("#parts", "You have earned this lesson’s tick")
        self.hit("#onwards")


class OnADesk(Student):
    def test_every_task_is_worked_wrongly_and_rightly(self) -> None:
        self.open("course.html#lesson-1")
        for lesson in range(1, 15):
            self.take(lesson)
        self.open("course.html")
        self.assertEqual(len(self.all("#lessons .tick")), 14)

    def test_trying_one_answer_after_another_earns_no_tick(self) -> None:
        for lesson in range(1, 15):
            self.open(f"course.html#lesson-{lesson}")
            self.browser.execute_script("""
                for (const now = sitting(); now.task; now.mayRetry(now.part) ? work(() => now.retry(now.part)) : work(() => now.goOn())) {
                  while (now.isAsking) {
                    for (let answer = 0, stage = now.task; now.isAsking && now.task === stage; answer++) { now.enter(answer); now.check(); }
                  }
                }""")
            self.expect("#parts", "No tick yet")

    def test_a_lecturers_formulas_pictures_and_questions_work_without_a_graph(self) -> None:
        (self.folder / "p.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40"/>')
        (self.folder / "l.md").write_text("## A\n$y^*_e$ ![p](p.svg)\n\n| a |\n|---|\n| 1 |\n\nQuestion: Half of 7?\nAnswer: 7/2\n\n"
                                          "Question: Which?\n- [x] a\n- [x] b\n- [ ] c\n")
        self.ghostwalk("course l.md -o own.html")
        self.open("own.html#lesson-1")
        self.assertEqual((self.all("img")[0].get_property("naturalWidth"), self.text("sub"), self.text("td")), (90, "e", "1"))
        self.all("#number")[0].send_keys("3,50", Keys.ENTER)
        self.hit("#acts .main")
        self.hit('.option:has([value="0"])')
        self.hit("#acts .main")
        self.expect("#verdict", "but so is something else")

    def test_the_glossarys_close_covers_none_of_it(self) -> None:
        self.open("course.html")
        self.click("Glossary")
        self.assertTrue(self.ask("$('close').getBoundingClientRect().bottom <= $('entries').getBoundingClientRect().top"))


class OnAPhone(Student):
    def hit(self, selector: str) -> None:
        x, y = self.browser.execute_script(SPOT, selector)
        for kind, points in [("touchStart", [{"x": x, "y": y}]), ("touchEnd", [])]:
            self.browser.execute_cdp_cmd("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        self.browser.execute_async_script("requestAnimationFrame(arguments[0])")

    def test_tasks_of_every_kind_are_worked_by_touch_with_their_picture_in_sight(self) -> None:
        for lesson in [1, 3, 7, 9, 10, 13]:
            self.open(f"course.html#lesson-{lesson}", 360)
            self.take(lesson)

    def test_a_proofs_equations_and_its_next_button_share_the_screen(self) -> None:
        self.open("course.html#lesson-11/bound-1", 360)
        self.hit("#next")
        self.expect("#link", "Step 2 of")
        self.assertTrue(self.ask("[...$('picture').children, $('words'), $('next')].every(part => part.getBoundingClientRect().bottom <= innerHeight + 1)"))
        self.hit("#leave")
        self.expect("#turn", "TASK 1")


class InWebKit(Student):
    @classmethod
    def start_browser(cls) -> webdriver.Remote:
        options = webdriver.WebKitGTKOptions()
        options.binary_location = glob.glob("/usr/lib/*/webkit2gtk-*/MiniBrowser")[0]
        options.add_argument("--automation")
        service = Service(shutil.which("WebKitWebDriver"))
        service.start()
        cls.addClassCleanup(service.stop)
        return webdriver.Remote(service.service_url, options=options)

    def tearDown(self) -> None:
        self.browser.execute_script("localStorage.clear()")

    def hit(self, selector: str) -> None:
        actions = webdriver.ActionChains(self.browser, duration=0)
        actions.w3c_actions.pointer_action.move_to_location(*self.browser.execute_script(SPOT, selector))
        actions.click().perform()

    def test_tasks_of_every_kind_are_worked(self) -> None:
        for lesson in [1, 3, 7, 9, 10]:
            self.browser.get("about:blank")
            self.browser.get(f"{self.folder.as_uri()}/course.html#lesson-{lesson}")
            self.take(lesson)


unittest.main()
