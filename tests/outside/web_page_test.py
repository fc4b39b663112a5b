"""web_page_test.py PROGRAM: works the player of runs and proofs, mostly in the course of release 1.0."""

import html
import json
import re
import unittest

from selenium.webdriver import Keys

from browser import BrowserTest


class WebPage(BrowserTest):
    def tick(self, words: str) -> None:
        self.point(next(option for option in self.all(".option") if option.text.startswith(words))).click().perform()
        self.press("a")

    def test_every_link_of_the_released_course_works(self) -> None:
        for number in range(1, 11):
            self.open(f"released.html#lesson-{number}")
            for link in self.all("#parts a"):
                before = self.text("#player")
                link.send_keys(Keys.ENTER)
                self.assertNotEqual(self.text("#player"), before, link.text)
        self.open("released.html")
        self.click("Go on where you left off")
        self.expect("#story", "Can we do without ghosts?")

    def test_a_step_in_one_tab_keeps_the_ticks_of_another(self) -> None:
        self.open("released.html#lesson-5")
        first = self.browser.current_window_handle
        self.browser.switch_to.new_window("tab")
        self.open("released.html#lesson-2")
        self.tick("The LP was asked")
        self.expect("#marks", "✓")
        self.browser.close()
        self.browser.switch_to.window(first)
        self.tap("Next step")
        self.open("released.html")
        self.assertEqual(len(self.all("#lessons .tick")), 1)

    def test_lessons_open_in_a_frame_without_an_address(self) -> None:
        page = html.escape((self.folder / "released.html").read_text())
        for sandbox in ["", 'sandbox="allow-scripts"']:
            (self.folder / "host.html").write_text(f'<meta charset="utf-8"><iframe width=1200 height=700 {sandbox} srcdoc="{page}"></iframe>')
            self.open("host.html")
            self.browser.switch_to.frame(0)
            self.pace()
            for link, count in [("#lessons a", "Lesson 1 of"), ("#onwards", "Lesson 2 of")]:
                self.all(link)[0].send_keys(Keys.ENTER)
                self.expect("#count", count)
            self.all("#home")[0].send_keys(Keys.ENTER)
            self.assertTrue(self.all("#lessons")[0].is_displayed())
            self.browser.switch_to.default_content()

    def test_a_probe_gets_the_programs_own_verdict_and_has_an_address(self) -> None:
        self.open("released.html#lesson-5/step-4")
        self.tap("Vertex a", "Vertex e")
        self.ghostwalk("export first-ghost --step 4 --probe a,e -o probe.svg")
        caption = (self.folder / "probe.svg").read_text().split('class="caption"')[1]
        said = " ".join(re.findall(r">([^<\n]+)</text>", caption))
        self.assertEqual(f"{self.text('#heading')} {self.text('#text')}", said)
        self.assertEqual(len(self.all(".edge.across")), 4)
        self.open("released.html#" + self.browser.current_url.split("#")[1])
        self.expect("#heading", "The cut around {a, e}")

    def test_predict_says_why_and_ends_with_a_summary(self) -> None:
        self.open("released.html#lesson-5")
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
        self.open("released.html#lesson-1", 360)
        self.click("Start buying")
        self.tap(*[f"Edge from {ends[0]} to {ends[1]}" for ends in "ra ra ab ac bd cd de".split()], off=8)
        self.expect("#text", "{e} against the rest, with 1")
        self.tap("Edge from d to e")
        self.click("See how you did")
        self.expect("#heading", "You matched the optimum")

    def test_no_lesson_is_wider_than_a_phone(self) -> None:
        for number in range(1, 11):
            self.open(f"released.html#lesson-{number}", 360)
            self.all("#parts a")[0].send_keys(Keys.ENTER)
            self.assertLessEqual(self.browser.execute_script("return document.documentElement.scrollWidth"), 360)

    def test_the_comparison_slides_and_opens_a_run(self) -> None:
        self.open("released.html#lesson-10")
        self.click("On this graph")
        self.all("#dial-slider")[0].send_keys(Keys.RIGHT)
        rows = json.loads(self.ghostwalk("compare round-up-loses -k 3 --json"))["methods"]
        self.expect("#text", f"ghost values {rows[0]['cost']}, plain relaxation {rows[1]['cost']}")
        self.press(Keys.LEFT)
        self.tap("Jain")
        self.expect("#text", "The solution costs 113")

    def test_a_violated_cut_can_be_found_in_the_lp(self) -> None:
        self.open("released.html#lesson-3")
        self.click("Find one yourself")
        self.press(Keys.RIGHT)
        self.tap("Vertex b", "Vertex e")
        self.expect("#words", "{b, e}")

    def test_a_link_of_the_reduction_can_be_switched_off(self) -> None:
        self.open("released.html#lesson-9")
        self.click("Switch links yourself")
        before = self.text("#text")
        self.assertRegex(self.all(".edge.chosen")[0].get_attribute("aria-label"), r"\w – \w")
        self.all(".edge.chosen")[0].send_keys(Keys.ENTER)
        self.assertNotEqual(self.text("#text"), before)

    def test_keys_alone_probe_and_reach_the_quiz_and_the_theme_stays(self) -> None:
        self.open("released.html#lesson-2")
        self.press(Keys.RIGHT)
        for _ in range(30):
            if self.browser.switch_to.active_element.get_attribute("aria-label") != "Vertex a":
                self.press(Keys.TAB)
        self.press(Keys.ENTER, Keys.TAB, Keys.SPACE)
        self.expect("#heading", "The cut around {a, b}")
        self.press("q", Keys.SPACE, Keys.ENTER)
        self.expect("#verdict", ".")
        self.point(self.all("#text a")[0]).click().perform()
        self.expect("#definition", "Cut. A split")
        self.press(Keys.ESCAPE)
        light = self.all(".paper")[0].get_attribute("fill")
        self.click("Dark")
        self.open("released.html#lesson-2")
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

    def test_a_page_without_captions_still_probes(self) -> None:
        self.ghostwalk("export first-ghost --no-caption -o bare.html")
        self.open("bare.html#step-4")
        self.assertEqual(self.text("#words"), "")
        self.tap("Vertex b")
        self.expect("#heading", "The cut around b")

    def test_names_and_lessons_stay_text(self) -> None:
        nasty = "</script><!--<script>document.title=1</script><img src=x onerror=document.title=1>{{data}}"
        (self.folder / "g.dot").write_text(f'graph {{ label="{nasty}"; k=3; a -- b -- "{nasty}" -- a }}')
        (self.folder / "l.md").write_text(f"# {nasty}\n{nasty}\n## {nasty}\nGraph: g.dot\n{nasty}\nQuestion: {nasty}\n- [x] {nasty}\n  {nasty}\n- [ ] b\n")
        self.ghostwalk("course l.md -o own.html")
        self.open("own.html#lesson-1/step-2")
        self.tap("Vertex </")
        self.tick("</script>")
        self.assertEqual((self.browser.title, self.text("#current")), (nasty, nasty))
        self.expect("#heading", "</script>")
        self.assertEqual((len(self.all("script")), len(self.all("img"))), (2, 0))


unittest.main()
