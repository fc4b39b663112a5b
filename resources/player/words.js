// The words.

/** @type {(entry: number) => void} */
function openGlossary(entry) {
  const terms = [...$("entries").querySelectorAll("dt")];
  terms.forEach((term, index) => term.classList.toggle("lit", index === entry));
  glossary.showModal();
  terms[entry]?.scrollIntoView({ block: "center" });
}

/** @type {(words: Words) => void} */
function showWords({ heading, text, invitation, colour, choices, meanwhile, lemma }) {
  const hadFocus = $("choices").contains(document.activeElement) && document.activeElement.textContent;
  $("words").hidden = !book.captions;
  $("meanwhile").textContent = meanwhile ?? "";
  $("heading").innerHTML = heading;
  if (lemma) $("heading").append(make("small", lemma));
  $("text").innerHTML = text;
  if (invitation) $("text").append(" ", make("span", invitation, { className: "muted" }));
  const buttons = choices.map(([label, act]) => make("button", label, { onclick: act }));
  $("choices").replaceChildren(...buttons);
  if (hadFocus) (buttons.find(button => button.textContent === hadFocus) ?? buttons[0] ?? $("next")).focus({ preventScroll: true });
  $("player").style.setProperty("--tone", `var(--${colour})`);
}

/** @type {() => Frame} */
function frameInSight() {
  const { story, at, variant, purchase, stop } = here();
  const design = story.frames[at - 1]?.design;
  if (design) return { ...story.variants[lookUp(design.results, purchase)], offers: ownFrame().offers };
  const { dial } = ownFrame();
  return variant ?? (stop !== null && stop !== dial.current ? dial.stops[stop].frame : ownFrame());
}

/** @type {(frame: Frame) => void} */
function showControls(frame) {
  const { story, at, stop } = here();
  const { dial } = ownFrame();
  const setting = dial?.stops[stop ?? dial.current];
  $("player").classList.toggle("detour", stack.length > 1);
  $("leave").hidden = stack.length === 1;
  $("story").textContent = story.title === book.title ? "" : story.title;
  $("summary").textContent = setting?.summary ?? story.summary;
  $("remark").textContent = story.remark ?? "";
  $("predict").hidden = nextStop(0) === null;
  setAttributes($("predict"), { "aria-pressed": game !== null });
  $("dial").hidden = !dial;
  if (dial) {
    Object.assign(dialSlider, { max: dial.stops.length - 1, value: stop ?? dial.current });
    dialSlider.setAttribute("aria-valuetext", setting.label);
    $("dial-value").textContent = setting.label;
  }
  $("listing").hidden = story.code.length === 0;
  $("code").replaceChildren(...story.code.map(([indent, text], line) =>
    make("li", text, { className: numbers(frame.lines).includes(line) ? "lit" : "", style: `text-indent:${indent}em` })));
  setAttributes($("back"), { "aria-disabled": at === 0 });
  setAttributes($("next"), { "aria-disabled": at === lastReachable() });
  Object.assign(slider, { max: story.frames.length - 1, value: at });
  Object.assign($("link"), { textContent: `Step ${frame.step} of ${story.total}`, href: address() });
}

function show() {
  $("player").hidden = stack.length === 0;
  if (stack.length === 0) return;
  const frame = frameInSight();
  /** @type {Words} */
  const own = { ...frame, heading: prose(frame.heading), text: prose(frame.text), colour: frame.tone > 0 ? `tone${frame.tone}` : "muted",
                choices: (game ? [] : frame.offers ?? []).map(offer => [offer.text, () => enter(offer)]) };
  const words = { ...own, ...showPicture(frame) };
  showWords((game && gameWords()) ?? words);
  showControls(frame);
  if (lesson >= 0) remember({ last: address() });
  // Some browsers throttle this under a held key, which must not stop the stepping.
  try { history.replaceState(null, "", new URL(address(), location.href)); } catch {}
}
