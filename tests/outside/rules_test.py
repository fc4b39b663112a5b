"""rules_test.py PROGRAM: holds the web page to the table of rules that the window follows, and works it at random."""

import random
import shutil
import unittest
from pathlib import Path

from selenium.webdriver import ActionChains, Keys

from browser import BrowserTest

RULES: Path = Path(__file__).parent / "../data/rules"
BUTTONS: str = """[...document.querySelectorAll("#lesson :is(button, label)")].filter(part => part.checkVisibility({ visibilityProperty: true }))"""


class Rules(BrowserTest):
    def edit(self, name: str) -> None:
        shutil.copy(RULES / name, self.folder / "lessons.md")
        self.ghostwalk("course lessons.md -o lessons.html")

    def reload(self) -> None:
        self.browser.refresh()
        self.pace()

    def type(self, text: str) -> None:
        self.all("#number")[0].send_keys(Keys.CONTROL, "a", Keys.NULL, text)

    def pointing(self, label: str) -> ActionChains:
        return self.point(self.browser.execute_script(f"return {BUTTONS}.find(part => part.innerText === arguments[0])", label))

    def entries(self) -> list[str]:
        line = self.ask("""Object.entries(localStorage).find(([key]) => key.includes("progress"))?.[1] ?? "" """)
        return [entry.partition(",")[2] for entry in line.split(";")[3:]]

    def play(self, verb: str, rest: str) -> None:
        panel = " ".join(self.text("#lesson").lower().split()) if verb in ("see", "miss") else ""
        match verb:
            case "story":
                self.edit("lessons.md")
                self.visit("lessons.html")
                self.ask("localStorage.clear()")
            case "open":
                self.open(f"lessons.html#lesson-{rest}")
            case "reload":
                self.reload()
            case "edit":
                self.edit(rest)
                self.reload()
            case "switch":
                others = set(self.browser.window_handles) - {self.browser.current_window_handle}
                self.browser.switch_to.window(others.pop()) if others else self.browser.switch_to.new_window("tab")
            case "type":
                self.type(rest)
            case "press":
                self.pointing(rest).click().perform()
            case "twice":
                self.pace(1)
                self.pointing(rest).click().perform()
                self.pace(0)
                ActionChains(self.browser).click().send_keys(Keys.ENTER).perform()
                self.pace(1)
            case "choose":
                self.tap(f"Vertex {rest}")
            case "see":
                self.assertIn(rest.lower(), panel)
            case "miss":
                self.assertNotIn(rest.lower(), panel)
            case _:
                self.assertEqual((verb, ";".join(filter(None, self.entries()))), ("stored", rest))

    def test_the_table_holds_on_the_page(self) -> None:
        for number, line in enumerate((RULES / "table.txt").read_text().splitlines(), 1):
            if line and not line.startswith("#"):
                with self.subTest(f"line {number}: {line}"):
                    self.play(*line.partition(" ")[::2])

    def test_random_actions_never_lose_an_earned_task_and_never_earn_a_shown_one(self) -> None:
        answers = {"five cables": "12500", "two cables": "7/2", "a ring": "2", "ghost": "None of the above", "frozen": "The buyer"}
        chance = random.Random(25)
        self.edit("lessons.md")
        earned_in_all = refused_in_all = 0
        for _ in range(6):
            self.open("lessons.html")
            self.ask("localStorage.clear()")
            self.open("lessons.html#lesson-1")
            earned: set[int] = set()
            shown: set[str] = set()
            for _ in range(60):
                place = self.browser.current_url.partition("lessons.html")[2]
                if place not in ("#lesson-1", "#lesson-2"):
                    self.open(f"lessons.html#lesson-{chance.randint(1, 2)}")
                question = self.text("#question")
                asking = self.text("#acts .main") == "Check"
                action = chance.choice(["reload", "back", "forward", "solve", "solve", "help", "help", *["press"] * 4])
                if action == "solve" and asking:
                    answer = next(value for key, value in answers.items() if key in question)
                    self.type(answer) if self.all("#number") else self.pointing(answer).click().perform()
                    self.pointing("Check").click().perform()
                    refused_in_all += question in shown
                elif action in ("press", "help", "solve"):
                    labels = self.ask(f"{BUTTONS}.filter(part => !part.closest(':disabled')).map(part => part.innerText)")
                    label = labels[labels.index("Check") + 1] if action == "help" and asking else chance.choice(labels)
                    self.pointing(label).click().perform()
                    shown |= {question} if label == "Show the answer" else set()
                else:
                    {"reload": self.browser.refresh, "back": self.browser.back, "forward": self.browser.forward}[action]()
                    self.pace()
                if "lessons.html" in self.browser.current_url:
                    now = {task for task, entry in enumerate(self.entries()) if entry.startswith("3")}
                    self.assertLessEqual(earned, now)
                    self.assertFalse(now - earned and question in shown, question)
                    earned = now
            earned_in_all += len(earned)
        self.assertGreater(min(earned_in_all, refused_in_all), 3)


unittest.main()
