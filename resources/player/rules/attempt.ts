// One student's work on one task, as in attempt.h.

import { book, lookUp, phrase, prose, rules, stages } from "../book";
import type { Drawing, Task } from "../data";
import { type Answer, answerAt, answerWithKey } from "./answers";

export enum Kind {
  Incomplete,
  Wrong,
  Right,
}

/** Its words are HTML. */
export type Verdict = { kind: Kind; heading: string; text: string; culprit?: number; next?: Task; outcome?: Drawing };

export const noEffort = () => ({
  hints: 0,
  misses: 0,
  shown: false,
  guessed: false,
  nextHint: 0,
  missed: [] as string[],
  way: [] as string[],
});
export type Effort = ReturnType<typeof noEffort>;
export const isSpent = (effort: Effort) => effort.shown || effort.hints + effort.misses > 0;

export function shared(own: Effort, other: Effort): Effort {
  const atSameStage = `${own.way}` === `${other.way}`;
  return {
    hints: Math.max(own.hints, other.hints),
    misses: Math.max(own.misses, other.misses),
    shown: own.shown || other.shown,
    guessed: own.guessed || other.guessed,
    nextHint: Math.max(own.nextHint, atSameStage ? other.nextHint : 0),
    missed: [...new Set([...own.missed, ...(atSameStage ? other.missed : [])])],
    way: [...own.way],
  };
}

export function judge(task: Task, { index }: Answer): Verdict {
  return {
    kind: lookUp(task.kinds, index),
    heading: book.snippets[lookUp(task.headings, index)],
    text: prose(lookUp(task.texts, index)) + book.snippets[lookUp(task.replies, index)],
    culprit: lookUp(task.culprits, index),
    next: stages[task.next?.[index] ?? -1],
    outcome: task.outcomes?.[index],
  };
}

function fairlyJudged(task: Task, answer: Answer): [Answer, Verdict] {
  const verdict = judge(task, answer);
  const other = answer.otherReading;
  if (!other || verdict.kind === Kind.Right) return [answer, verdict];
  const second = judge(task, other);
  if (second.kind === Kind.Right) return [other, second];
  if (second.heading === verdict.heading && second.text === verdict.text) return [answer, verdict];
  const text = phrase("neitherReading", `${answer.decimal}`, `${other.decimal}`);
  return [answer, { kind: Kind.Wrong, heading: phrase("notQuite"), text }];
}

export class Attempt {
  effort: Effort;
  solved = false;

  /** `task` is the stage in hand. */
  constructor(
    public task: Task,
    earlier = noEffort(),
  ) {
    this.effort = { ...earlier, missed: [...earlier.missed], way: [] };
    for (const key of earlier.way) {
      const answer = answerWithKey(this.task, key);
      const next = answer && judge(this.task, answer).next;
      if (!next) break;
      this.task = next;
      this.effort.way.push(key);
    }
  }

  check(answer: Answer): Verdict {
    const { task, effort } = this;
    const [{ key }, verdict] = fairlyJudged(task, answer);
    if (verdict.kind === Kind.Wrong && answer.index === task.start) {
      return { kind: Kind.Incomplete, heading: phrase("untouched"), text: "" };
    }
    if (verdict.kind === Kind.Wrong && !effort.missed.includes(key) && this.pointsLeft > 0) {
      effort.misses++;
      effort.guessed ||= task.guessable;
      effort.missed.push(key);
    }
    if (verdict.kind === Kind.Right) {
      Object.assign(effort, { way: [...effort.way, key], missed: [], nextHint: 0 });
      this.solved = !verdict.next;
      this.task = verdict.next ?? task;
    }
    return verdict;
  }

  nextHint(): Verdict {
    const { hints, spelled } = this.task;
    const at = Math.min(this.effort.nextHint, hints.length);
    if (!this.hasNudgesLeft) this.giveAway();
    this.effort.hints++;
    this.effort.nextHint = (at + 1) % (hints.length + 1);
    const heading = phrase("hintCount", at + 1, hints.length + 1);
    return { kind: Kind.Incomplete, heading, text: prose(hints[at] ?? spelled) };
  }

  giveAway() {
    this.effort.shown = true;
    return answerAt(this.task, this.task.solution);
  }

  get hasNudgesLeft() {
    return this.effort.nextHint < this.task.hints.length;
  }
  get pointsLeft() {
    return this.effort.shown ? 0 : Math.max(rules.fullPoints - this.effort.hints - this.effort.misses, 0);
  }
  get canEarn() {
    return this.pointsLeft > 0 && !this.effort.guessed;
  }
}
