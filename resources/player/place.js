// Where the student is.

/** The lesson's index; -1 on the list of lessons, and on a page without any. */
let lesson = -1;
/**
 * The run, and the detours on top of it. `picked` has a bit for each selected vertex.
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

function address() {
  const { story, picked } = here();
  const parts = [lesson >= 0 && `lesson-${lesson + 1}`, stack.length > 1 && story.name, `step-${ownFrame().step}`,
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
  stack = lesson < 0 && lessons.length > 0 ? [] : [visit(lessons[lesson]?.story ?? 0)];
  const detour = book.stories.findIndex(story => parts.includes(story.name));
  if (stack.length > 0) {
    if (detour >= 0) stack.push(visit(detour));
    here().at = Math.max(0, here().story.frames.findIndex(frame => frame.step === number("step")));
    const isCut = ownFrame().probes && Number.isInteger(number("cut")) && number("cut") > 0;
    here().picked = isCut && number("cut") < 2 ** ownFrame().shape.nodes.length ? number("cut") : 0;
  }
  showLesson();
  show();
  if (lesson !== before && lesson >= 0) {
    scrollTo(0, 0);
    $("lesson").scrollTop = 0;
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
  const isRun = book.stories[story] === stack[0].story;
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
  $("player").scrollIntoView();
}

function leave() {
  if (here().picked > 0) here().picked = 0;
  else if (stack.length > 1) stack.pop();
  else game = null;
  if (game) game.remark = null;
  show();
}
