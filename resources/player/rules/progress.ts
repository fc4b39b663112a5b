// One student's progress through the course, as in progress.h.

import { lessons, phrase, rules } from "../book";
import type { Lesson } from "../data";
import { type Effort, isSpent, noEffort, shared } from "./attempt";
import { asksTheSame, isTaskId, matchTaskIds } from "./task_ids";

export enum Outcome {
  Open,
  Skipped,
  Helped,
  Earned,
}

export interface TaskRecord {
  outcome: Outcome;
  variant: number;
  used: number[];
  inHand: boolean;
  effort: Effort;
  draft?: string;
}

const recordWith = (outcome: Outcome): TaskRecord => ({
  outcome,
  variant: 0,
  used: [],
  inHand: false,
  effort: noEffort(),
});
const untouched = recordWith(Outcome.Open);
const idsOf = ({ parts }: Lesson) => parts.slice(0, Math.max(parts.length - 1, 1)).map(({ id }) => id);

function merged(older: TaskRecord, newer: TaskRecord): TaskRecord {
  const earned = [older, newer].find(({ outcome }) => outcome === Outcome.Earned);
  if (earned) return earned;
  const outcome = Math.max(older.outcome, newer.outcome);
  const used = [...new Set([...older.used, ...newer.used])];
  if (used.includes(older.variant)) return { ...newer, outcome, used };
  if (used.includes(newer.variant) && (older.inHand || isSpent(older.effort))) return { ...older, outcome, used };
  if (older.variant === newer.variant) return { ...newer, outcome, used, effort: shared(newer.effort, older.effort) };
  return { ...newer, outcome, used: isSpent(older.effort) ? [...used, older.variant] : used };
}

function entryOf(id: string, { outcome, variant, used, inHand, effort, draft }: TaskRecord) {
  const flags = Number(inHand) + 2 * Number(effort.shown) + 4 * Number(effort.guessed);
  const { way, hints, misses, nextHint, missed } = effort;
  const fields = [
    id,
    outcome,
    variant,
    way.join("_"),
    used.join("_"),
    flags,
    hints,
    misses,
    nextHint,
    missed.join("_"),
    draft,
  ];
  const entry = fields.map((field) => field || "").join(",");
  return entry.replace(/,+$/, "");
}

const itemsIn = (list = "") => list.split("_").filter(Boolean);
const countIn = (field = "") => (/^\d{1,4}$/.test(field) ? Number(field) : 0);

function storedTask(entry: string) {
  const [id, outcome, variant, way, used, flags, hints, misses, nextHint, missed, draft] = entry
    .replace(/^-/, "")
    .split(",");
  const has = (flag: number) => (countIn(flags) & flag) !== 0;
  const record: TaskRecord = {
    outcome: countIn(outcome) <= Outcome.Earned ? countIn(outcome) : Outcome.Open,
    variant: countIn(variant),
    used: itemsIn(used).map(countIn),
    inHand: has(1),
    effort: {
      hints: countIn(hints),
      misses: countIn(misses),
      shown: has(2),
      guessed: has(4),
      nextHint: countIn(nextHint),
      missed: itemsIn(missed),
      way: itemsIn(way),
    },
    draft: draft || undefined,
  };
  return { id, retired: entry.startsWith("-"), record };
}

function storedProgress(text: string) {
  const [version, era, ticks, ...entries] = text.split(";");
  if (version !== `${rules.progressVersion}` || ticks === undefined) return { era: -1, ticks: [], tasks: [] };
  return { era: countIn(era), ticks: itemsIn(ticks), tasks: entries.map(storedTask).filter(({ id }) => isTaskId(id)) };
}

export class Progress {
  /** Which variant of each task comes first, modulo their number. */
  firstVariant = 0;
  private era = 0;
  private ticks = new Set<string>();
  private readonly ids = lessons.flatMap(idsOf);
  private tasks = new Map<string, TaskRecord>();
  private retired = new Map<string, TaskRecord>();

  of(id: string) {
    return this.tasks.get(id) ?? untouched;
  }

  note(lesson: Lesson, part: number, record: TaskRecord) {
    const { id } = lesson.parts[part];
    this.tasks.set(id, merged(this.of(id), record));
    if (this.isTicked(lesson)) this.ticks.add(lesson.marks[0]);
  }

  earnAll(lesson: Lesson) {
    for (const part of idsOf(lesson).keys()) this.note(lesson, part, recordWith(Outcome.Earned));
  }

  private outcomesOf(lesson: Lesson) {
    return idsOf(lesson).map((id) => this.of(id).outcome);
  }

  isTicked(lesson: Lesson) {
    return (
      lesson.marks.some((mark) => this.ticks.has(mark)) ||
      this.outcomesOf(lesson).every((one) => one === Outcome.Earned)
    );
  }

  markOf(lesson: Lesson) {
    if (this.isTicked(lesson)) return phrase("markTicked");
    const outcomes = this.outcomesOf(lesson);
    const done = outcomes.filter((outcome) => outcome >= Outcome.Helped).length;
    if (done === outcomes.length) return phrase("markHelped");
    return done === 0 ? "" : phrase("markBegun", done, outcomes.length);
  }

  takeReleasedTick(lesson: Lesson, key: string) {
    this.ticks.add(lesson.marks[lesson.keys.indexOf(key)]);
    if (key === lesson.keys[0]) this.earnAll(lesson);
  }

  forget(era = this.era + 1) {
    this.era = era;
    for (const all of [this.ticks, this.tasks, this.retired]) all.clear();
  }

  get text() {
    const retired = [...this.retired].map(([id, record]) => entryOf(`-${id}`, record));
    const tasks = this.ids.map((id) => entryOf(id, this.of(id)));
    return [rules.progressVersion, this.era, [...this.ticks].sort().join("_"), ...tasks, ...retired.sort()].join(";");
  }

  /** Only what decides the marks. longestProgressIn in homework.h bounds its length. */
  get briefText() {
    const clamped = (count: number) => Math.min(count, 99);
    const tasks = this.ids.map((id) => {
      const { effort, draft: _, ...rest } = this.of(id);
      const counts = {
        hints: clamped(effort.hints),
        misses: clamped(effort.misses),
        nextHint: clamped(effort.nextHint),
      };
      return entryOf(id, { ...rest, effort: { ...effort, ...counts, way: [], missed: [] } });
    });
    return [rules.progressVersion, this.era, "", ...tasks].join(";");
  }

  /** It changes with each verdict and hint. */
  get milestones() {
    return `${this.briefText};${this.ids.map((id) => this.of(id).effort.way.length)}`;
  }

  takeIn(text: string) {
    const { era, ticks, tasks } = storedProgress(text);
    if (era < this.era) return;
    if (era > this.era) this.forget(era);
    const current = tasks.filter(({ id, retired }) => !retired || this.ids.includes(id)).map(({ id }) => id);
    const heirs = matchTaskIds(current, this.ids);
    for (const mark of heirs.size > 0 ? ticks : []) this.ticks.add(mark);
    for (const { id, record } of tasks) {
      const heir = heirs.get(id);
      if (heir) this.tasks.set(heir, merged(this.of(heir), record));
      else if (entryOf(id, record) !== id) this.retired.set(id, merged(this.retired.get(id) ?? untouched, record));
    }
  }

  isOfThisCourse(text: string) {
    const stored = storedProgress(text).tasks.filter(({ retired }) => !retired);
    return 2 * stored.filter((task) => this.ids.some((id) => asksTheSame(id, task.id))).length > stored.length;
  }
}
