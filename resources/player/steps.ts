// One step of a run or a proof, with its words and its controls.

import { showPicture } from "./activities";
import { book, lookUp, numbers, prose } from "./book";
import type { Frame } from "./data";
import { $, buttonFor, type Choice, make, setAttributes } from "./dom";
import { address, enter } from "./place";
import { gameWords, nextStop } from "./predict";
import { here, lastReachable, ownFrame, restingDepth, state, type Words } from "./state";

function showWords({ heading = "", text = "", invitation, colour, choices = [], meanwhile = "", lemma }: Words) {
  const hadFocus = $("choices").contains(document.activeElement) && document.activeElement?.textContent;
  $("words").hidden = !book.captions && !state.game && here().picked === 0 && state.stack.length === 1;
  $("meanwhile").textContent = meanwhile;
  $("heading").innerHTML = heading;
  if (lemma) $("heading").append(make("small", lemma));
  $("text").innerHTML = text;
  if (invitation) $("text").append(" ", make("span", invitation, { className: "muted" }));
  const buttons = choices.map((choice) => buttonFor(choice));
  $("choices").replaceChildren(...buttons);
  if (hadFocus)
    (buttons.find((button) => button.textContent === hadFocus) ?? buttons[0] ?? $("next")).focus({
      preventScroll: true,
    });
  $("player").style.setProperty("--tone", `var(--${colour})`);
}

function frameInSight(): Frame {
  const { story, at, variant, purchase, stop } = here();
  const design = story.frames[at - 1]?.design;
  if (design) return { ...story.variants[lookUp(design.results, purchase)], offers: ownFrame().offers };
  const { dial } = ownFrame();
  return variant ?? (dial && stop !== undefined && stop !== dial.current ? dial.stops[stop].frame : ownFrame());
}

function showControls(frame: Frame) {
  const { story, at, stop } = here();
  const { dial } = ownFrame();
  const setting = dial?.stops[stop ?? dial.current];
  const speaksFreely = !state.sitting?.lesson.holdsBack;
  const depth = state.stack.length - restingDepth();
  $("leave").hidden = depth === 0;
  $("leave").textContent = state.sitting && depth === 1 ? "← Back to the lesson" : "← Return";
  $("story").textContent = story.title === book.title ? "" : story.title;
  $("summary").textContent = speaksFreely ? (setting?.summary ?? story.summary) : "";
  $("remark").textContent = story.remark ?? "";
  $("predict").hidden = nextStop(0) === undefined || !speaksFreely;
  setAttributes($("predict"), { "aria-pressed": state.game !== undefined });
  $("dial").hidden = !dial;
  if (dial && setting) {
    Object.assign($("dial-slider"), { max: dial.stops.length - 1, value: stop ?? dial.current });
    $("dial-slider").setAttribute("aria-valuetext", setting.label);
    $("dial-value").textContent = setting.label;
  }
  $("listing").hidden = story.code.length === 0 || !speaksFreely;
  $("code").replaceChildren();
  for (const [line, [indent, text]] of story.code.entries()) {
    const item = make("li", text, { className: numbers(frame.lines).includes(line) ? "lit" : "" });
    $("code").appendChild(item).style.textIndent = `${indent}em`;
  }
  setAttributes($("back"), { "aria-disabled": at === 0 });
  setAttributes($("next"), { "aria-disabled": at === lastReachable() });
  Object.assign($("slider"), { max: story.frames.length - 1, value: at });
  Object.assign($("link"), { textContent: `Step ${frame.step} of ${story.total}`, href: address() });
}

export function showStep() {
  const frame = frameInSight();
  const words: Words = {
    ...frame,
    heading: prose(frame.heading),
    text: prose(frame.text),
    colour: frame.tone > 0 ? `tone${frame.tone}` : "muted",
    choices: (state.game ? [] : (frame.offers ?? [])).map((offer): Choice => [offer.text, () => enter(offer)]),
    ...showPicture(frame),
  };
  showWords((state.game && gameWords(state.game)) ?? words);
  showControls(frame);
}
