// Events.

/** @type {(event: KeyboardEvent) => void} */
function pressKey(event) {
  const { key } = event;
  const target = targetOf(event);
  const isControl = event.target === dialSlider || $("controls").contains(target);
  const passed = target.id === "number" ? ["Escape", "Enter"] : ["Escape", "Enter", "a", "h"];
  if (event.altKey || event.ctrlKey || event.metaKey || glossary.open || (isControl && !passed.includes(key))) return;
  const wasDefining = !$("definition").hidden;
  $("definition").hidden = true;
  if (wasDefining && key === "Escape") return;
  const step = (/** @type {number} */ by) => () => goTo(here().at + by);
  const press = (/** @type {number} */ button) => sitting()?.isAsking && taskWays()[button][1];
  /** @type {Record<string, (() => void) | false>} */
  const acts = { Enter: $("controls").contains(target) && !target.matches("button") ? press(0) : target.act, " ": target.act, a: press(0), h: press(1),
                 q: () => all("input:enabled, .main", $("card"))[0].focus() };
  if (stack.length > 0) {
    Object.assign(acts, { ArrowLeft: step(-1), PageUp: step(-1), ArrowRight: step(1), PageDown: step(1), Home: step(-Infinity), End: step(Infinity),
                          Escape: leave, p: !$("predict").hidden && togglePredict }, isAsking() && { a: checkAnswer, h: giveHint });
  }
  const act = acts[key];
  if (act) {
    event.preventDefault();
    act();
  }
}

// A coloured word or a shape of a diagram lights the edges and vertices that it stands for.
addEventListener("pointerover", event => {
  const meant = targetOf(event).closest("[data-means]")?.getAttribute("data-means").split(" ") ?? [];
  document.body.classList.toggle("pointing", meant.length > 0);
  for (const part of all("[data-is]")) {
    part.classList.toggle("meant", part.dataset.is.split(" ").every(name => meant.includes(name)));
  }
  // The other way round, a part of the graph picks out the faces that it belongs to.
  const pointed = targetOf(event).closest("[data-is]")?.getAttribute("data-is").split(" ") ?? [];
  const faces = all(".board[data-means]");
  const holds = (/** @type {Figure} */ face) => pointed.some(name => face.dataset.means.split(" ").includes(name));
  for (const face of faces) face.style.opacity = faces.some(holds) && !holds(face) ? "0.2" : "";
});
addEventListener("keydown", pressKey);
addEventListener("hashchange", () => followAddress(location.hash));
addEventListener("click", event => {
  const link = targetOf(event).closest('a[href^="#"]');
  if (!link || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  navigate(link.getAttribute("href"));
});
addEventListener("click", event => {
  const word = targetOf(event).closest('a[href^="term:"]');
  $("definition").hidden = true;
  if (!word) return;
  event.preventDefault();
  define(Number(word.getAttribute("href").slice("term:".length)), word);
});
addEventListener("scroll", () => { $("definition").hidden = true; }, true);
addEventListener("storage", () => {
  recall();
  showMarks();
  if (!$("contents").hidden) showContents();
});
systemDark.addEventListener("change", () => { applyTheme(); show(); });
narrow.addEventListener("change", show);
$("lesson").onclick = event => {
  const place = targetOf(event).closest('a[href^="place:"]')?.getAttribute("href").slice("place:".length);
  if (place === undefined) return;
  event.preventDefault();
  stack = stack.slice(0, restingDepth());
  enter(lessons[lesson].places[Number(place)]);
};
$("picture").onclick = tap;
$("back").onclick = () => goTo(here().at - 1);
$("next").onclick = () => goTo(here().at + 1);
slider.oninput = () => goTo(Number(slider.value));
dialSlider.oninput = () => { here().stop = Number(dialSlider.value); show(); };
$("leave").onclick = () => { stack.pop(); show(); $(stack.length > 0 ? "next" : "lesson-title").focus({ preventScroll: true }); };
$("flip").onclick = () => { flipped = !flipped; show(); };
$("predict").onclick = togglePredict;
$("theme").onclick = () => { remember({ theme: theme() === "dark" ? "light" : "dark" }); applyTheme(); show(); };
$("terms").onclick = () => glossary.showModal();
$("close").onclick = () => glossary.close();

$("entries").append(...book.glossary.flatMap(({ term, meaning }) => [make("dt", term), make("dd", meaning)]));
$("listing").toggleAttribute("open", innerWidth >= (lessons.length > 0 ? 1700 : 1100));
applyTheme();
followAddress(location.hash);
