"""course_page_test.py PROGRAM: takes the course on the web page: by mouse, by touch on a phone, and in WebKit."""

import glob
import shutil
import unittest

from selenium import webdriver
from selenium.webdriver import Keys
from selenium.webdriver.remote.webelement import WebElement
from selenium.webdriver.webkitgtk.service import Service

from browser import BrowserTest

# The book numbers the answers. This turns a right or a wrong one into what has to be pressed or typed.
PLAN: str = """
const data = window.data ??= JSON.parse(document.getElementById("book").textContent);
const task = data.stages[document.getElementById("card").dataset.stage];
const { input, radices } = task;
const kinds = data.snippets[task.kinds].split(",").flatMap(range => range.split("-").map(digits => parseInt(digits, 36))
  .flatMap((end, at, ends) => at === 0 ? [end] : Array.from({ length: end - ends[0] }, (_, more) => ends[0] + more + 1)));
const wanted = arguments[0] ? task.solution : kinds.findIndex((kind, answer) => kind === 1 && answer !== task.start);
const answer = window.given?.task === task ? given.wanted : task.start;
window.given = arguments[0] ? null : { task, wanted };
const [have, want] = [answer, wanted].map(number => radices.map(radix => [number % radix, number = Math.floor(number / radix)][0]));
const times = (count, selector) => Array(count).fill(selector);
return { stops: input.kind === "sliders" ? want : [],
  text: input.kind !== "number" ? null : input.notable[wanted / 2 - 1] ?? "-1000",
  presses: want.flatMap((digit, at) => ({
    vertices: () => times(Math.abs(digit - have[at]), `.vertex[data-is="${task.looks[0].shape.nodes[at]}"]`),
    edges: () => times((digit - have[at] + radices[at]) % radices[at], `.edge[data-is="${input.edges[at]}"]`),
    options: () => input.several ? times(Math.abs(digit - have[at]), `.option:has([value="${at}"])`)
                                 : [`.option:has([value="${digit - 1}"])`] })[input.kind]?.() ?? []) };
"""
SPOT: str = """
const element = document.querySelector(arguments[0]);
if (element.closest("#reading")) element.scrollIntoView({ block: element.closest("#dock") ? "nearest" : "center" });
const path = element.querySelector("path");
const box = element.getBoundingClientRect();
const spot = path ? path.getPointAtLength(path.getTotalLength() * .42).matrixTransform(path.getScreenCTM())
                  : { x: box.x + box.width / 2, y: box.y + box.height / 2 };
return [spot.x, spot.y];
"""


class Student(BrowserTest):
    def in_sight(self, *selectors: str) -> bool:
        return self.browser.execute_script("""return arguments[0].map(selector => document.querySelector(selector)).every(part => {
            const { top, bottom, right } = part.getBoundingClientRect();
            const floor = part.closest("#reading")?.getBoundingClientRect().bottom ?? innerHeight;
            return top >= 0 && bottom <= floor + 1 && right <= innerWidth + 1; })""", selectors)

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
        self.hit("#acts .main")
        self.assertEqual(self.all("#verdict")[0].get_property("textContent").startswith("Right"), rightly, self.text("#parts"))

    def solve(self) -> None:
        while self.text("#acts .main") == "Check":
            self.give(True)

    def take(self, lesson: int) -> None:
        self.expect("#count", f"Lesson {lesson} of")
        while not self.all("#card")[0].get_property("hidden"):
            self.assertTrue(self.in_sight("#acts", "#progress"), self.text("#question"))
            self.give(False)
            self.assertTrue(self.in_sight("#picture", "#verdict", "#onwards"), self.text("#question"))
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

    def test_back_closes_a_proof_and_the_address_holds_the_way_back(self) -> None:
        self.open("released.html#lesson-5/step-10")
        self.click("Why is this needed?")
        self.press(Keys.RIGHT)
        self.browser.refresh()
        self.expect("#link", "Step 2 of")
        self.click("Back to the lesson")
        self.expect("#link", "Step 10 of")
        self.browser.forward()
        self.expect("#leave", "Back to the lesson")
        self.browser.back()
        self.expect("#heading", "Ghost value augmentation")
        self.assertTrue(self.browser.current_url.endswith("#lesson-5/step-10"))

    def test_a_frame_does_not_scroll_its_host(self) -> None:
        (self.folder / "host.html").write_text('<iframe width=1200 height=900 src="course.html#lesson-9"></iframe><p style="height: 3000px">')
        self.open("host.html")
        self.browser.switch_to.frame(0)
        self.pace()
        for button in [0, 1, 2, 2]:
            self.ask(f"document.getElementById('acts').children[{button}].click()")
        self.expect("#turn", "TASK 3")
        self.browser.switch_to.default_content()
        self.assertEqual(self.ask("scrollY"), 0)

    def test_typing_leaves_open_the_run_that_a_link_has_opened(self) -> None:
        (self.folder / "l.md").write_text("## A\nSample: prism\n\n[See](step:lp)\n\nTask: number:cut\n")
        self.ghostwalk("course l.md -o own.html")
        self.open("own.html#lesson-1")
        self.click("See")
        self.all("#number")[0].send_keys("99h")
        self.expect("#verdict", "Hint.")
        self.click("See")
        self.all("#number")[0].send_keys("9")
        self.assertEqual((self.all("#number")[0].get_property("value"), self.text("#leave")), ("999", "← Back to the lesson"))

    def test_progress_is_forgotten_only_after_asking(self) -> None:
        self.open("course.html")
        self.ask("""localStorage.setItem("ghostwalk:Ghost value augmentation", '{"done": ["Be the designer", "Drops"]}')""")
        for answer, ticks in [("Cancel", 2), ("Forget my progress", 0)]:
            self.open("course.html")
            self.click("Forget my progress")
            self.click(answer)
            self.open("course.html")
            self.assertEqual(len(self.all("#lessons .tick")), ticks)

    def test_two_untitled_files_of_one_name_share_nothing_but_a_moved_course_keeps_all(self) -> None:
        (self.folder / "moved").mkdir()
        for title in ["", "# Cables\n"]:
            for place in [".", "moved"]:
                (self.folder / place / "notes.md").write_text(title + "## A\nQuestion: Six and one?\nAnswer: 7\n")
                self.ghostwalk(f"course {place}/notes.md -o {place}/notes.html")
            self.open("notes.html#lesson-1")
            self.solve()
            self.open("moved/notes.html")
            self.assertEqual(len(self.all("#lessons .tick")), 1 if title else 0)

    def test_a_lecturers_formulas_pictures_and_questions_work_without_a_graph(self) -> None:
        (self.folder / "p.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40"/>')
        (self.folder / "l.md").write_text("## A\n$y^*_e$ ![p](p.svg)\n\n| a |\n|---|\n| 1 |\n\nQuestion: Half of 7?\nAnswer: 7/2\n\n"
                                          "Question: Which?\n- [x] a\n- [x] b\n- [ ] c\n")
        self.ghostwalk("course l.md -o own.html")
        self.open("own.html#lesson-1")
        formula = self.all("#parts .tex")[0]
        self.assertEqual((self.all("img")[0].rect["height"], formula.accessible_name, self.text("td")), (40, "y^*_e", "1"))
        self.assertGreater(self.all("#parts .tex use")[0].rect["width"], 5, "its letters have their outlines")
        self.all("#number")[0].send_keys("3,50", Keys.ENTER)
        self.hit("#acts .main")
        self.hit('.option:has([value="0"])')
        self.hit("#acts .main")
        self.expect("#verdict", "but so is something else")

    def test_a_link_leads_to_a_heading_in_another_lesson(self) -> None:
        filler = "Words.\n\n" * 60
        (self.folder / "l.md").write_text(f"## A\n[See](#far-down)\n## B\n{filler}### Far down\n{filler}")
        self.ghostwalk("course l.md -o own.html")
        self.open("own.html#lesson-1")
        self.hit("#parts a")
        self.assertAlmostEqual(self.all("h3")[0].rect["y"], self.all("#reading")[0].rect["y"], delta=30)

    def test_the_glossarys_close_covers_none_of_it(self) -> None:
        self.open("course.html")
        self.click("Glossary")
        self.assertLessEqual(self.all("#close")[0].rect["y"] + self.all("#close")[0].rect["height"], self.all("#entries")[0].rect["y"])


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

    def test_every_tasks_numbers_can_be_read_and_no_keyboard_opens_unasked(self) -> None:
        sizes = """[...document.querySelectorAll("#picture > :not(.spare) text")].map(text => text.getAttribute("font-size") * text.getScreenCTM().a)"""
        for lesson in range(1, 15):
            self.open(f"course.html#lesson-{lesson}", 360)
            while not self.all("#card")[0].get_property("hidden"):
                with self.subTest(lesson=lesson, task=self.text("#turn")):
                    self.assertGreaterEqual(min(self.ask(sizes) if self.all("#picture")[0].is_displayed() else [], default=99), 10)
                    needed = "controls.getBoundingClientRect().bottom - question.getBoundingClientRect().top + dock.offsetHeight"
                    self.assertLessEqual(self.ask(needed), self.ask("reading.offsetHeight"), "the task is on screen with its Check")
                self.assertNotEqual(self.ask("document.activeElement.id"), "number")
                self.hit("#acts :last-child")

    def test_no_picture_or_table_is_wider_than_the_screen(self) -> None:
        (self.folder / "p.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" width="2000" height="40"/>')
        wide = "![p](p.svg)\n\n" + "| column " * 30 + "|\n" + "|---" * 30 + "|\n\n"
        (self.folder / "l.md").write_text(f"# T\n{wide}## A\n{wide}Question: {wide}Answer: 7/2\n")
        self.ghostwalk("course l.md -o own.html")
        for place in ["", "#lesson-1"]:
            self.open(f"own.html{place}", 360)
            self.assertLessEqual(max(part.rect["x"] + part.rect["width"] for part in self.all("img, table")), 360)
        self.all("#number")[0].send_keys("7")
        self.hit(".sign")
        self.press("2", Keys.ENTER)
        self.expect("#verdict", "Right")

    def test_a_proofs_equations_and_its_next_button_share_the_screen(self) -> None:
        self.open("course.html#lesson-11/bound-1", 360)
        self.hit("#next")
        self.expect("#link", "Step 2 of")
        self.assertTrue(self.in_sight("#picture > :first-child", "#picture > :last-child", "#words", "#next"))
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
            self.visit(f"course.html#lesson-{lesson}")
            self.take(lesson)


unittest.main()
