// Events.

/** @type {(event: KeyboardEvent) => void} */
function pressKey(event) {
  const { key } = event;
  const target = targetOf(event);
  const isSlider = event.target === dialSlider && key !== "Escape";
  if (event.altKey || event.ctrlKey || event.metaKey || glossary.open || stack.length === 0 || isSlider) return;
  const step = (/** @type {number} */ by) => () => goTo(here().at + by);
  const act = { ArrowLeft: step(-1), PageUp: step(-1), ArrowRight: step(1), PageDown: step(1), Home: step(-Infinity), End: step(Infinity),
                Escape: leave, Enter: target.act, " ": target.act, p: togglePredict, a: isAsking() && checkAnswer, h: isAsking() && giveHint,
                q: () => $("answers").querySelector("button")?.focus() }[key];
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
  const entry = targetOf(event).closest('a[href^="term:"]')?.getAttribute("href").slice("term:".length);
  if (entry === undefined) return;
  event.preventDefault();
  openGlossary(Number(entry));
});
addEventListener("storage", () => {
  recall();
  if (stack.length === 0) showContents();
  else if (lesson >= 0) showCount();
});
systemDark.addEventListener("change", () => { applyTheme(); show(); });
narrow.addEventListener("change", show);
$("lesson").onclick = event => {
  const place = targetOf(event).closest('a[href^="place:"]')?.getAttribute("href").slice("place:".length);
  if (place === undefined) return;
  event.preventDefault();
  stack.length = 1;
  enter(lessons[lesson].places[Number(place)]);
};
$("picture").onclick = tap;
$("back").onclick = () => goTo(here().at - 1);
$("next").onclick = () => goTo(here().at + 1);
slider.oninput = () => goTo(Number(slider.value));
dialSlider.oninput = () => { here().stop = Number(dialSlider.value); show(); };
$("leave").onclick = () => { stack.pop(); show(); $("next").focus({ preventScroll: true }); };
$("predict").onclick = togglePredict;
$("theme").onclick = () => { remember({ theme: theme() === "dark" ? "light" : "dark" }); applyTheme(); show(); };
$("terms").onclick = () => openGlossary(-1);
$("close").onclick = () => glossary.close();

$("entries").append(...book.glossary.flatMap(({ term, meaning }) => [make("dt", term), make("dd", meaning)]));
$("listing").toggleAttribute("open", innerWidth >= (lessons.length > 0 ? 1700 : 1100));
applyTheme();
followAddress(location.hash);
