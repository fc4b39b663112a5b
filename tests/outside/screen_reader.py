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
    parent = pyatspi.Registry.getDesktop(0) if within is None else within
    parent.clear_cache()
    for part in parent:
        if part is not None:
            if found := part if part.name == name and part.getRoleName() != "menu item" else named(name, part):
                return found
    return None


def window_is_up() -> bool:
    """Asks in a new process, since libatspi stays blind to a program that it first met half started."""
    return subprocess.run([sys.executable, __file__], stderr=subprocess.DEVNULL, check=False).returncode == 0


if len(sys.argv) == 1:
    sys.exit(0 if named("Graph") is not None else 1)

# The first question starts the registry. Qt announces a program only once, so the registry must be there before it.
if window_is_up():
    sys.exit("another window is on this bus")

announced: list[str] = []
with subprocess.Popen([sys.argv[1], "first-ghost", "--step", "9"]) as window:
    try:
        if not any(window_is_up() for _ in range(100)):
            sys.exit("AT-SPI never gave the window")
        pyatspi.Registry.registerEventListener(
            lambda event: announced.append(event.source.description), "object:property-change:accessible-description")
        graph = eventually(lambda: named("Graph"), "the graph")
        eventually(lambda: graph.childCount > 7, "the graph's parts")
        eventually(lambda: named("Next Step"), "the button").queryAction().doAction(0)
        eventually(lambda: any("We add a ghost value" in words for words in announced), "the next step's words")
        for start in ("Vertex r: the root", "Vertex a and e", "Edge b – c"):
            eventually(lambda: any(part.name.startswith(start) for part in graph), start)
    finally:
        window.terminate()
