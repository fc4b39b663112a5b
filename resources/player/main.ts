// Ties the page's events to what they do, and starts it.

import { book, lessons, lookUp } from "./book";
import { showContents, showMarks } from "./contents";
import { showTaskPicture } from "./controls";
import { $, make, narrow, scrollTo, targetOf } from "./dom";
import { drawShownPlaces, enterAnswer, focusTask, pressButton, scrollIntoLesson, showLesson } from "./lessons";
import { keepPlace, recall } from "./memory";
import { acts, point, tap } from "./picture";
import { address, closeStory, enter, followHistory, goTo, leave, lessonAddress, navigate, showAddress } from "./place";
import { checkPrediction, hintAtMove, togglePredict } from "./predict";
import type { Sitting } from "./rules/sitting";
import { here, isPredicting, lessonIndex, restingDepth, state } from "./state";
import { showStep } from "./steps";
import { applyTheme, systemDark, toggleTheme } from "./theme";

const glossary = $<HTMLDialogElement>("glossary");
let shownSitting: Sitting | undefined;

state.show = () => {
  const { sitting, stack } = state;
  const picture = stack.length === 0 && sitting?.picture;
  const arrived = sitting !== shownSitting ? sitting : undefined;
  shownSitting = sitting;
  $("contents").hidden = sitting !== undefined || lessons.length === 0;
  $("lesson").hidden = !sitting;
  $("player").hidden = stack.length === 0 && !picture;
  $("player").className = stack.length === 0 ? "task" : stack.length > restingDepth() ? "detour" : "";
  $("flip").hidden = true;
  showMarks();
  if (!$("contents").hidden) showContents();
  if (arrived) showLesson(arrived);
  if (picture) showTaskPicture(picture, enterAnswer);
  if (stack.length > 0) showStep();
  if (arrived) scrollIntoLesson(arrived);
  if (sitting) keepPlace(address());
  showAddress();
};

function define(entry: number, word: Element) {
  const gap = 6;
  const note = $("definition");
  const { term, meaning } = book.glossary[entry];
  note.replaceChildren(
    make("b", `${term}. `),
    state.sitting ? book.snippets[lookUp(state.sitting.lesson.meanings, entry)] : meaning,
  );
  note.hidden = false;
  const { left, top, bottom } = word.getClientRects()[0];
  const fitsBelow = bottom + gap + note.offsetHeight <= innerHeight;
  note.style.left = `${Math.max(gap, Math.min(left - 20, innerWidth - note.offsetWidth - gap))}px`;
  note.style.top = `${fitsBelow ? bottom + gap : Math.max(0, top - gap - note.offsetHeight)}px`;
}

function actOf(key: string, target: HTMLElement) {
  const { game, sitting, stack } = state;
  const press = (button: number) => (sitting?.asking ? () => pressButton(button) : undefined);
  const step = (by: number) => () => goTo(here().at + by);
  const keys: Record<string, (() => void) | undefined> = {
    Enter: $("controls").contains(target) && !target.matches("button") ? press(0) : acts.get(target),
    " ": acts.get(target),
    a: press(0),
    h: press(1),
    q: sitting && focusTask,
  };
  if (stack.length === 0) return keys[key];
  Object.assign(keys, { ArrowLeft: step(-1), PageUp: step(-1), ArrowRight: step(1), PageDown: step(1), Escape: leave });
  Object.assign(keys, {
    Home: step(-Infinity),
    End: step(Infinity),
    p: $("predict").hidden ? undefined : togglePredict,
  });
  if (game && isPredicting()) Object.assign(keys, { a: () => checkPrediction(game), h: () => hintAtMove(game) });
  return keys[key];
}

function pressKey(event: KeyboardEvent) {
  const { key } = event;
  const target = targetOf(event);
  const isControl = target.id === "dial-slider" || $("controls").contains(target);
  const isOwnKey = ["Enter", "a", "h"].includes(key);
  if (event.altKey || event.ctrlKey || event.metaKey || glossary.open || (isControl && !isOwnKey && key !== "Escape"))
    return;
  if (event.repeat && isOwnKey) return event.preventDefault();
  const wasDefining = !$("definition").hidden;
  $("definition").hidden = true;
  const act = wasDefining && key === "Escape" ? undefined : actOf(key, target);
  if (act) event.preventDefault();
  act?.();
}

/** As far as its lesson has been worked, since a later heading is still behind a task. */
function goToHeading(line: number) {
  const index = lessons.filter((lesson) => lesson.line <= line).length - 1;
  if (index !== lessonIndex()) navigate(index < 0 ? "#" : lessonAddress(index));
  const heading = document.getElementById(`heading-${line}`);
  if (index >= 0) scrollTo(heading ?? $("count"), "top");
  else heading?.scrollIntoView();
}

function followLink(event: MouseEvent) {
  $("definition").hidden = true;
  const link = targetOf(event).closest("a");
  const [, scheme, rest] = /^(#|term:|place:|heading:)(.*)$/.exec(link?.getAttribute("href") ?? "") ?? [];
  if (link && !scheme) Object.assign(link, { target: "_blank", rel: "noopener noreferrer" });
  if (!link || !scheme || (scheme === "#" && (event.ctrlKey || event.metaKey || event.shiftKey))) return;
  event.preventDefault();
  if (scheme === "#") navigate(`#${rest}`);
  else if (scheme === "term:") define(Number(rest), link);
  else if (scheme === "heading:") goToHeading(Number(rest));
  else if (state.sitting) enter(state.sitting.lesson.places[Number(rest)], restingDepth());
}

/** An event handler that changes something, and then shows it. */
const showing = (change: () => void) => () => {
  change();
  state.show();
};
const valueOfSlider = (id: string) => Number($<HTMLInputElement>(id).value);

addEventListener("pointerover", point);
addEventListener("keydown", pressKey);
addEventListener("click", followLink);
addEventListener("popstate", followHistory);
addEventListener("scroll", () => $("definition").toggleAttribute("hidden", true), true);
addEventListener("storage", () => {
  recall();
  showMarks();
  if (!$("contents").hidden) showContents();
});
// A phone's keyboard takes its room from the page, and the field must stay above it.
addEventListener("resize", () => {
  if (document.activeElement?.id === "number") scrollTo($("dock"), "bottom");
});
function recolour() {
  applyTheme();
  if (state.sitting) drawShownPlaces(state.sitting);
}
systemDark.addEventListener("change", showing(recolour));
narrow.addEventListener("change", state.show);
$("picture").onclick = tap;
$("back").onclick = () => goTo(here().at - 1);
$("next").onclick = () => goTo(here().at + 1);
$("slider").oninput = () => goTo(valueOfSlider("slider"));
$("dial-slider").oninput = showing(() => Object.assign(here(), { stop: valueOfSlider("dial-slider") }));
$("leave").onclick = () => {
  closeStory();
  $(state.stack.length > 0 ? "next" : "lesson-title").focus({ preventScroll: true });
};
$("flip").onclick = showing(() => Object.assign(state, { flipped: !state.flipped }));
$("predict").onclick = togglePredict;
$("theme").onclick = showing(() => {
  toggleTheme();
  recolour();
});
$("terms").onclick = () => glossary.showModal();
$("close").onclick = () => glossary.close();

if (book.heading) $("home").innerHTML = book.heading;
$("entries").append(...book.glossary.flatMap(({ term, meaning }) => [make("dt", term), make("dd", meaning)]));
$("listing").toggleAttribute("open", innerWidth >= (lessons.length > 0 ? 1700 : 1100));
applyTheme();
followHistory();
