// Predict.

/** @type {(from: number) => number | null} */
function nextStop(from) {
  const stop = here().story.frames.findIndex((frame, at) => at >= from && frame.predict);
  return stop < 0 ? null : stop;
}

/** @type {(stop: number | null) => void} */
function stopAt(stop) {
  game.stop = stop;
  if (stop !== null) game.attempts.push(new Attempt(here().story.frames[stop].predict));
}

function togglePredict() {
  const stop = nextStop(here().at) ?? nextStop(0);
  game = game || stop === null ? null : { stop, attempts: [] };
  if (game) stopAt(stop);
  goTo(game?.stop ?? here().at);
}

function checkAnswer() {
  const { kind, heading, text } = game.attempts.at(-1).check(here().picked);
  game.remark = { heading, text: text || prose(ownFrame().predict.prompt), colour: /** @type {Colour[]} */ (["probe", "alert", "good"])[kind] };
  if (game.attempts.at(-1).solved) stopAt(nextStop(here().at + 1));
  show();
}

function giveHint() {
  game.remark = game.attempts.at(-1).nextHint();
  show();
}

/** @type {() => Words | null} */
function gameWords() {
  if (isAsking()) {
    /** @type {Choice[]} */
    const choices = [["Check my answer", checkAnswer], ["Hint", giveHint],
                     ["Show me", () => { stopAt(nextStop(here().at + 1)); goTo(here().at + 1); }]];
    return { heading: "Your move: what happens next?", text: prose(ownFrame().predict.prompt), colour: "probe", ...game.remark, choices };
  }
  if (game.remark) return { ...game.remark, choices: [["Go on", () => goTo(here().at + 1)]] };
  if (game.stop !== null || here().at < lastReachable()) return null;
  const points = game.attempts.map(attempt => attempt.points);
  const named = game.attempts.filter(attempt => attempt.solved).length;
  const unaided = points.filter(earned => earned === book.fullPoints).length;
  return { heading: `You named ${named} of ${points.length} move${points.length === 1 ? "" : "s"}`, colour: "good",
           text: `Right at once: ${unaided}. After a hint or another try: ${named - unaided}. Shown to you: ${points.length - named}. ` +
                 `That makes ${points.reduce((a, b) => a + b)} of ${points.length * book.fullPoints} points.`,
           choices: [["Predict again", () => { game = null; togglePredict(); }], ["Leave Predict", togglePredict]] };
}
