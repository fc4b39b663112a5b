"""homework_test.py PROGRAM: a SCORM package in Chromium, with scorm-again as the course platform."""

import functools
import json
import subprocess
import threading
import unittest
import zipfile
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from typing import Any
from xml.etree import ElementTree

from browser import BrowserTest

LESSONS: str = """# Sums & more

## First
Sample: prism

Show: step:lp

Question: One and one?
Answer: 2
Or question: Two and two?
Answer: 4

Question: Three and three?
Answer: 6
"""
PLATFORM: str = """<link rel="icon" href="data:,"><script src="node_modules/scorm-again/dist/scorm12.js"></script>
<script>window.API = new Scorm12API({ logLevel: 5 }); API.loadFromJSON(%s);
var refused = %s, errors = [], committed;
for (const name of ["LMSInitialize", "LMSSetValue", "LMSCommit"]) {
  const call = API[name].bind(API);
  API[name] = (...given) => {
    if (refused.includes(name)) return "false";
    const answer = call(...given);
    if (answer !== "true") errors.push(given[0]);
    return answer;
  };
}
API.on("LMSCommit", () => { committed = JSON.parse(JSON.stringify(API.cmi)); });</script>
<iframe src="%s/index.html#lesson-1" style="position: fixed; inset: 0; width: 100%%; height: 100%%; border: 0"></iframe>"""


class QuietFiles(SimpleHTTPRequestHandler):
    def log_message(self, *_: Any) -> None:
        pass


class Homework(BrowserTest):
    port: int

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        subprocess.run(["npm", "install", "--prefix", cls.folder, "scorm-again@3"], check=True, capture_output=True)
        (cls.folder / "sums.md").write_text(LESSONS)
        for name, source in [("sums", "sums.md"), ("course", "")]:
            cls.ghostwalk(f"course {source} -o {name}.zip")
            zipfile.ZipFile(cls.folder / f"{name}.zip").extractall(cls.folder / name)
        server = ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(QuietFiles, directory=cls.folder))
        threading.Thread(target=server.serve_forever, daemon=True).start()
        cls.addClassCleanup(server.server_close)
        cls.addClassCleanup(server.shutdown)
        cls.browser.set_window_size(1400, 950)
        cls.port = server.server_port

    def enter(self, stored: dict[str, Any], refused: tuple[str, ...] = (), package: str = "sums") -> None:
        name = f"platform-{len(list(self.folder.iterdir()))}.html"
        (self.folder / name).write_text(PLATFORM % (json.dumps({"cmi": stored}), json.dumps(refused), package))
        self.browser.get(f"http://127.0.0.1:{self.port}/{name}")
        self.browser.switch_to.frame(0)
        self.pace()

    def answer(self, number: str) -> None:
        self.all("#number")[0].send_keys(number, "\n")

    def marks(self) -> tuple[str, str]:
        self.assertEqual(self.ask("parent.errors"), [])
        core = self.ask("parent.committed.core")
        return core["score"]["raw"], core["lesson_status"]

    def test_the_manifest_names_the_page(self) -> None:
        manifest = ElementTree.parse(self.folder / "sums/imsmanifest.xml")
        self.assertEqual(manifest.findtext(".//{*}item/{*}title"), "Sums & more")
        self.assertEqual([file.get("href") for file in manifest.findall(".//{*}file")], ["index.html"])

    def test_each_task_is_committed_and_a_later_visit_goes_on(self) -> None:
        self.enter({})
        self.assertEqual(self.marks(), ("", "incomplete"))
        self.answer("2")
        self.assertEqual(self.marks(), ("50", "incomplete"))
        stored = self.ask("parent.committed")
        self.assertEqual([(one["id"], one["result"]) for one in stored["interactions"].values()], [("lesson_1_task_1_First", "correct")])
        self.assertEqual((stored["core"]["exit"], self.ask("localStorage.length")), ("suspend", 0))
        self.enter({"core": {"entry": "ab-initio", "lesson_mode": "review"}, "suspend_data": stored["suspend_data"]})
        self.expect("#question", "Three")
        self.click("Show the answer")
        self.assertEqual(self.marks(), ("50", "completed"))
        self.assertEqual([one["result"] for one in self.ask("parent.committed.interactions").values()], ["wrong"])
        self.click("Sums & more")
        self.assertEqual(self.text("#forget"), "")

    def test_a_later_visit_lowers_nothing(self) -> None:
        self.enter({"core": {"score": {"raw": "80"}, "lesson_status": "completed"}})
        self.answer("2")
        self.assertEqual(self.marks(), ("80", "completed"))

    def test_the_students_id_picks_the_first_variant(self) -> None:
        questions = set()
        for student in ["s1", "s2"]:
            self.enter({"core": {"student_id": student}})
            questions.add(self.text("#question"))
        self.assertEqual(questions, {"One and one?", "Two and two?"})

    def test_leaving_commits_a_half_entered_answer(self) -> None:
        self.enter({})
        self.all("#number")[0].send_keys("17")
        self.browser.switch_to.default_content()
        self.browser.execute_async_script("""const frame = document.querySelector("iframe");
            frame.onload = arguments[0]; frame.src = "about:blank";""")
        self.enter({"suspend_data": self.ask("committed.suspend_data")})
        self.assertEqual(self.all("#number")[0].get_property("value"), "17")

    def test_a_refused_call_is_told_and_sent_again(self) -> None:
        for call in ["LMSSetValue", "LMSCommit"]:
            self.enter({}, (call,))
            self.answer("2")
            self.expect("#unsent", "not saved")
            self.ask("parent.refused.length = 0")
            self.click("Go on")
            self.assertEqual((self.text("#unsent"), self.marks()), ("", ("50", "incomplete")))

    def test_a_platform_that_opens_late_loses_nothing(self) -> None:
        self.enter({})
        self.click("Skip")
        self.answer("6")
        self.enter({"suspend_data": self.ask("parent.committed.suspend_data")}, ("LMSInitialize",))
        self.answer("2")
        self.expect("#unsent", "not saved")
        self.ask("parent.refused.length = 0")
        self.browser.execute_async_script("setTimeout(arguments[0], 5500)")
        self.assertEqual((self.text("#unsent"), self.marks()), ("", ("100", "completed")))

    def test_progress_that_outgrows_the_platform_is_sent_in_brief(self) -> None:
        self.enter({}, package="course")
        version, era, ticks, *ids = self.ask("parent.committed.suspend_data").split(";")
        entries = [f"{one},2,2,{'1_' * 40}1,0_1_2,7,9999,9999,9999" for one in ids]
        self.enter({"suspend_data": ";".join([version, era, ticks, *entries])[:4096]}, package="course")
        self.assertLessEqual(len(self.ask("parent.committed.suspend_data")), 4096)
        self.assertIn(f"{ids[0]},2,2,,0_1_2,7,99,99,99;", self.ask("parent.committed.suspend_data"))

    def test_without_a_platform_it_is_the_plain_page(self) -> None:
        self.enter({}, package=f"http://localhost:{self.port}/sums")
        self.assertEqual((self.text("#question"), self.text("#unsent")), ("One and one?", ""), "another origin’s is out of reach")
        self.open("sums/index.html#lesson-1")
        self.assertIn("The linear program", self.text("a.show"))
        self.assertGreater(len(self.all("a.show svg .vertex")), 5)
        self.answer("2")
        self.browser.refresh()
        self.expect("#question", "Three")


unittest.main()
