"""Steps through the first sample, and checks what AT-SPI says of it."""
import subprocess
import sys
import time
from typing import Callable, Optional, TypeVar

import pyatspi
from gi.repository import GLib

Found = TypeVar("Found")


def eventually(look: Callable[[], Optional[Found]], what: str) -> Found:
    for _ in range(150):
        while GLib.MainContext.default().iteration(False):
            pass
        if found := look():
            return found
        time.sleep(0.1)
    sys.exit(f"AT-SPI never gave {what}")


def named(name: str, within: Optional[pyatspi.Accessible] = None) -> Optional[pyatspi.Accessible]:
    for part in within or pyatspi.Registry.getDesktop(0):
        if part is not None:
            part.clear_cache()
            if found := part if part.name == name and part.getRoleName() != "menu item" else named(name, part):
                return found
    return None


announced: list[str] = []
pyatspi.Registry.registerEventListener(
    lambda event: announced.append(str(event.any_data)), "object:property-change:accessible-description")
with subprocess.Popen([sys.argv[1], "first-ghost", "--step", "9"]) as window:
    try:
        graph = eventually(lambda: named("Graph"), "the graph")
        eventually(lambda: graph.childCount > 7, "the graph's parts")
        eventually(lambda: named("Next Step"), "the button").queryAction().doAction(0)
        eventually(lambda: any("We add a ghost value" in words for words in announced), "the next step's words")
        for start in ("Vertex r: the root", "Vertex a and e", "Edge b – c"):
            eventually(lambda: any(part.name.startswith(start) for part in graph), start)
    finally:
        window.terminate()
