// The words.

/** @type {(entry: number, word: Element) => void} */
function define(entry, word) {
  const note = $("definition");
  const { term, meaning } = book.glossary[entry];
  note.replaceChildren(make("b", `${term}. `), lesson < 0 ? meaning : book.parts[lookUp(lessons[lesson].meanings, entry)]);
  note.hidden = false;
  const { left, top, bottom } = word.getClientRects()[0];
  const fitsBelow = bottom + 6 + note.offsetHeight <= innerHeight;
  note.style.left = `${Math.max(6, Math.min(left - 20, innerWidth - note.offsetWidth - 6))}px`;
  note.style.top = `${fitsBelow ? bottom + 6 : Math.max(0, top - 6 - note.offsetHeight)}px`;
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
  const speaksFreely = lesson < 0 || !lessons[lesson].holdsBack;
  $("leave").hidden = stack.length === restingDepth();
  $("leave").textContent = lesson >= 0 && stack.length === restingDepth() + 1 ? "← Back to the lesson" : "← Return";
  $("story").textContent = story.title === book.title ? "" : story.title;
  $("summary").textContent = speaksFreely ? setting?.summary ?? story.summary : "";
  $("remark").textContent = story.remark ?? "";
  $("predict").hidden = nextStop(0) === null || !speaksFreely;
  setAttributes($("predict"), { "aria-pressed": game !== null });
  $("dial").hidden = !dial;
  if (dial) {
    Object.assign(dialSlider, { max: dial.stops.length - 1, value: stop ?? dial.current });
    dialSlider.setAttribute("aria-valuetext", setting.label);
    $("dial-value").textContent = setting.label;
  }
  $("listing").hidden = story.code.length === 0 || !speaksFreely;
  $("code").replaceChildren(...story.code.map(([indent, text], line) =>
    make("li", text, { className: numbers(frame.lines).includes(line) ? "lit" : "", style: `text-indent:${indent}em` })));
  setAttributes($("back"), { "aria-disabled": at === 0 });
  setAttributes($("next"), { "aria-disabled": at === lastReachable() });
  Object.assign(slider, { max: story.frames.length - 1, value: at });
  Object.assign($("link"), { textContent: `Step ${frame.step} of ${story.total}`, href: address() });
}

function showStep() {
  const frame = frameInSight();
  /** @type {Words} */
  const own = { ...frame, heading: prose(frame.heading), text: prose(frame.text), colour: frame.tone > 0 ? `tone${frame.tone}` : "muted",
                choices: (game ? [] : frame.offers ?? []).map(offer => [offer.text, () => enter(offer)]) };
  const words = { ...own, ...showPicture(frame) };
  showWords((game && gameWords()) ?? words);
  showControls(frame);
}

function show() {
  const picture = stack.length === 0 && sitting()?.picture;
  $("player").hidden = stack.length === 0 && !picture;
  $("player").className = stack.length === 0 ? "task" : stack.length > restingDepth() ? "detour" : "";
  $("flip").hidden = true;
  if (picture) showTaskPicture(picture);
  if (stack.length > 0) showStep();
  if (lesson >= 0) remember({ last: address() });
  // Some browsers throttle this under a held key, which must not stop the stepping.
  try {
    const wanted = new URL(address(), location.href);
    if (wanted.href !== location.href) history.replaceState(null, "", wanted);
  } catch {}
}
