// Where the student is.

import { book, lessons } from "./book";
import type { Frame, Story } from "./data";
import type { Choice } from "./dom";
import type { Attempt } from "./rules/attempt";
import type { Sitting } from "./rules/sitting";

export type Colour = "muted" | "accent" | "probe" | "alert" | "good" | `tone${number}`;

/** The heading and the text are HTML. */
export interface Words {
  heading?: string;
  text?: string;
  invitation?: string;
  meanwhile?: string;
  lemma?: string;
  colour?: Colour;
  choices?: Choice[];
}

/** A story that is open. `picked` has a bit for each selected vertex. */
export type Visit = { story: Story; at: number; picked: number; purchase: number; variant?: Frame; stop?: number };
/** Predict. `stop` is the frame before the next move. */
export type Game = { stop?: number; attempts: Attempt[]; remark?: Words };

export const state = {
  /** Absent on the list of lessons, and on a page without any. */
  sitting: undefined as Sitting | undefined,
  /** The run, and the detours on top of it; empty while a task has the screen. */
  stack: [] as Visit[],
  game: undefined as Game | undefined,
  /** Whether a phone shows the other one of a task's two pictures. */
  flipped: false,
  /** Shows all of that. The page's main module sets it. */
  show: () => {},
};

export const visit = (story: number, at = 0): Visit => ({ story: book.stories[story], at, picked: 0, purchase: 0 });
export const here = () => state.stack[state.stack.length - 1];
export const ownFrame = () => here().story.frames[here().at];
export const lastReachable = () => state.game?.stop ?? here().story.frames.length - 1;
export const isPredicting = () => state.game?.stop === here().at;
export const lessonIndex = () => (state.sitting ? lessons.indexOf(state.sitting.lesson) : -1);
/** The story of the lesson's run, or of the page's. */
export const ownRun = () => state.sitting?.lesson.story ?? 0;
/** How much of the stack stays when all that a link has opened is left. */
export const restingDepth = () => Number(state.sitting?.showsRun ?? lessons.length === 0);
export const restingStack = () => (restingDepth() > 0 ? [visit(ownRun())] : []);
