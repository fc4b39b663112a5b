// Moving about, and the addresses of places.

import { book, lessons } from "./book";
import type { Place } from "./data";
import { progress, recall } from "./memory";
import { Sitting } from "./rules/sitting";
import { here, lastReachable, lessonIndex, ownFrame, ownRun, restingDepth, restingStack, state, visit } from "./state";

export const lessonAddress = (index: number) => `#lesson-${index + 1}`;

/** It names every story that is open, each with its step, so that the way back survives a reload. */
export function address() {
  const visits = state.stack.flatMap(({ story, at, picked }, depth) => [
    depth >= restingDepth() && story.name,
    `step-${story.frames[at].step}`,
    picked > 0 && !state.game && `cut-${picked}`,
  ]);
  return `#${[state.sitting && `lesson-${lessonIndex() + 1}`, ...visits].filter(Boolean).join("/")}`;
}

/** Whether the browser is on its way back to where the page is already. */
let isCatchingUp = false;

/**
 * A framed page may have no address of its own, and some browsers throttle changes under a held key.
 * `depth` is that of the story which a new entry of the history opens.
 */
function pushAddress(hash: string, depth?: number) {
  isCatchingUp = false;
  try {
    history.pushState({ depth }, "", new URL(hash, location.href));
  } catch {}
}

export function showAddress() {
  try {
    const wanted = new URL(address(), location.href);
    if (wanted.href !== location.href && !isCatchingUp) history.replaceState(history.state, "", wanted);
  } catch {}
}

export function navigate(hash: string) {
  pushAddress(hash);
  followAddress(hash);
}

export function followHistory() {
  if (!isCatchingUp) return followAddress(location.hash);
  isCatchingUp = false;
  showAddress();
}

function followAddress(hash: string) {
  const parts = hash.slice(1).split("/");
  const numberIn = (part: string, name: string) => Number(new RegExp(`^${name}-(\\d+)$`).exec(part)?.[1]);
  const lesson = parts.map((part) => lessons[numberIn(part, "lesson") - 1]).find(Boolean);
  recall();
  if (lesson !== state.sitting?.lesson) state.sitting = lesson && new Sitting(lesson, progress);
  const before = state.stack;
  state.game = undefined;
  state.stack = restingStack();
  for (const part of lesson || lessons.length === 0 ? parts : []) {
    const story = book.stories.findIndex(({ name }) => name === part);
    if (story >= 0) state.stack.push(visit(story));
    if (state.stack.length === 0) continue;
    const at = here().story.frames.findIndex(({ step }) => step === numberIn(part, "step"));
    if (at >= 0) here().at = at;
    const { probes, shape } = ownFrame();
    if (probes && shape && numberIn(part, "cut") < 2 ** shape.nodes.length) here().picked = numberIn(part, "cut");
  }
  // What no address holds, such as a purchase, stays where the place does.
  state.stack = state.stack.map((now, depth) =>
    before[depth]?.story === now.story && before[depth].at === now.at ? { ...before[depth], picked: now.picked } : now,
  );
  state.show();
}

export function goTo(at: number) {
  Object.assign(here(), {
    at: Math.max(0, Math.min(lastReachable(), at)),
    picked: 0,
    variant: undefined,
    stop: undefined,
  });
  if (state.game) state.game.remark = undefined;
  state.show();
}

/** On top of the first `depth` stories. */
export function enter({ story, at, picked, still }: Place, depth = state.stack.length) {
  const before = state.stack.length;
  state.game = undefined;
  state.stack = [...state.stack.slice(0, story === ownRun() && isOwnRunOnPage() ? 0 : depth), visit(story, at)];
  if (still && !picked) here().variant = still;
  if (picked) {
    const wanted = picked.split(" ");
    const nodes = (ownFrame().shape?.nodes ?? []).map((node) => node.split(" "));
    const whole = nodes.filter((members) => members.every((member) => wanted.includes(member)));
    if (whole.flat().length !== wanted.length) here().variant = still;
    else here().picked = whole.reduce((bits, node) => bits | (1 << nodes.indexOf(node)), 0);
  }
  if (state.stack.length > before) pushAddress(address(), state.stack.length);
  state.show();
}

const isOwnRunOnPage = () => state.sitting?.lesson.story !== null;

/** The browser's history follows, so that its Forward opens the story again. */
export function closeStory() {
  if (history.state?.depth === state.stack.length && !isCatchingUp) {
    isCatchingUp = true;
    history.back();
  }
  state.stack.pop();
  state.show();
}

export function leave() {
  if (here().picked === 0 && state.stack.length > restingDepth()) return closeStory();
  if (here().picked === 0) state.game = undefined;
  if (state.game) state.game.remark = undefined;
  here().picked = 0;
  state.show();
}
