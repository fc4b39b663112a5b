// Where the student is.

/** The lesson's index; -1 on the list of lessons, and on a page without any. */
let lesson = -1;
/**
 * The run, and the detours on top of it; empty while a task has the stage. `picked` has a bit for each selected vertex.
 * @type {Visit[]}
 */
let stack = [];
/**
 * While predicting: the frame before the next move, and the score.
 * @type {Game | null}
 */
let game = null;

/** @type {(story: number, at?: number) => Visit} */
const visit = (story, at = 0) => ({ story: book.stories[story], at, picked: 0, variant: null, purchase: 0, stop: null });
const here = () => stack.at(-1);
const ownFrame = () => here().story.frames[here().at];
const lastReachable = () => game?.stop ?? here().story.frames.length - 1;
const isAsking = () => game?.stop === here().at;
/** How much of the stack stays when all that a link has opened is left. */
const restingDepth = () => lesson < 0 ? Number(lessons.length === 0) : Number(lessons[lesson].story !== null && !sitting().picture);

function address() {
  if (stack.length === 0) return lesson >= 0 ? lessonAddress(lesson) : "#";
  const { story, picked } = here();
  const parts = [lesson >= 0 && `lesson-${lesson + 1}`, stack.length > restingDepth() && story.name, `step-${ownFrame().step}`,
                 picked > 0 && !game && `cut-${picked}`];
  return `#${parts.filter(Boolean).join("/")}`;
}

/**
 * A framed page may have no address of its own, and a link would then load the page around it.
 * @type {(hash: string) => void}
 */
function navigate(hash) {
  try { history.pushState(null, "", new URL(hash, location.href)); } catch {}
  followAddress(hash);
}

/** @type {(hash: string) => void} */
function followAddress(hash) {
  const parts = hash.slice(1).split("/");
  const number = (/** @type {string} */ name) => Number(parts.find(part => part.startsWith(`${name}-`))?.slice(name.length + 1));
  const before = lesson;
  lesson = lessons[number("lesson") - 1] ? number("lesson") - 1 : -1;
  game = null;
  if (lesson !== before || lesson < 0) showLesson();
  stack = restingDepth() > 0 ? [visit(lessons[lesson]?.story ?? 0)] : [];
  const detour = book.stories.findIndex(story => parts.includes(story.name));
  if (detour >= 0 && $("contents").hidden) stack.push(visit(detour));
  if (stack.length > 0) {
    here().at = Math.max(0, here().story.frames.findIndex(frame => frame.step === number("step")));
    const isCut = ownFrame().probes && Number.isInteger(number("cut")) && number("cut") > 0;
    here().picked = isCut && number("cut") < 2 ** ownFrame().shape.nodes.length ? number("cut") : 0;
  }
  show();
  if (lesson !== before && lesson >= 0) {
    $("reading").scrollTop = 0;
    if (sitting().part > 0) $("current").scrollIntoView({ block: "start" });
    $("lesson-title").focus({ preventScroll: true });
  }
}

/** @type {(at: number) => void} */
function goTo(at) {
  Object.assign(here(), { at: Math.max(0, Math.min(lastReachable(), at)), picked: 0, variant: null, stop: null });
  if (game) game.remark = null;
  show();
}

/** @type {(place: Place) => void} */
function enter({ story, at, picked, still }) {
  const isRun = story === (lesson < 0 ? 0 : lessons[lesson].story);
  game = null;
  stack = isRun ? [visit(story, at)] : [...stack, visit(story, at)];
  if (picked) {
    const wanted = picked.split(" ");
    const nodes = (ownFrame().shape?.nodes ?? []).map(node => node.split(" "));
    const whole = nodes.filter(members => members.every(member => wanted.includes(member)));
    if (whole.flat().length === wanted.length) here().picked = whole.reduce((bits, node) => bits | 1 << nodes.indexOf(node), 0);
    else here().variant = still;
  }
  show();
}

function leave() {
  if (here().picked > 0) here().picked = 0;
  else if (stack.length > restingDepth()) stack.pop();
  else game = null;
  if (game) game.remark = null;
  show();
}
