// One student's way through one lesson, as in sitting.h. tests/data/rules holds both to one table.

import { phrase, prose, stages } from "../book";
import type { Lesson, Task, Variant } from "../data";
import { type Answer, answerAt, answerWithKey } from "./answers";
import { Attempt, isSpent, judge, Kind, noEffort, shared, type Verdict } from "./attempt";
import { Outcome, type Progress, type TaskRecord } from "./progress";

/** Each is the key of its phrase too. */
export type Way = "check" | "hint" | "show" | "skip" | "goOn" | "another";
export type TaskPicture = { task: Task; answer: number; verdict?: Verdict };
type Solved = TaskPicture & { variant: number; verdict: Verdict };

const answersOnPicture = (task: Task) => task.looks !== undefined && task.input.kind !== "number";

export class Sitting {
  readonly tasks: Variant[][];
  readonly solved: (Solved | undefined)[];
  part = 0;
  reached = 0;
  variant = 0;
  attempt?: Attempt;
  answer: Answer = { index: 0, key: "" };
  remark?: Verdict;
  picture?: TaskPicture;
  private practising = false;
  private remarkJudges = false;

  constructor(
    readonly lesson: Lesson,
    private progress: Progress,
  ) {
    this.tasks = lesson.parts.slice(0, -1).map((part) => part.variants);
    this.solved = this.parts.map((part) => this.replay(part));
    const touched = this.parts.filter((part) => this.outcome(part) !== Outcome.Open || progress.isTicked(lesson));
    this.reached = Math.max(-1, ...touched) + 1;
    this.begin(this.parts.find((part) => part <= this.reached && this.recordOf(part).inHand) ?? this.reached);
  }

  get parts() {
    return [...this.tasks.keys()];
  }
  get task() {
    return this.attempt?.task;
  }
  /** The attempt, for as long as it is not solved. */
  get asking() {
    return this.attempt?.solved ? undefined : this.attempt;
  }
  get showsRun() {
    const hadPicture = this.tasks
      .slice(0, this.part)
      .some((variants) => variants.some(({ stage }) => stages[stage].looks));
    return this.lesson.story !== null && !this.picture && !hadPicture;
  }
  private get canEarn() {
    return this.attempt?.canEarn && !this.recordOf(this.part).used.includes(this.variant);
  }
  private recordOf(part: number) {
    return this.progress.of(this.lesson.parts[part].id);
  }
  outcome(part: number) {
    return this.recordOf(part).outcome;
  }

  private freshVariant(part: number): number | undefined {
    const { used } = this.recordOf(part);
    const variants = this.tasks[part];
    const inTurn = [...variants.keys()].map((at) => (at + this.progress.firstVariant) % variants.length);
    const fresh = inTurn.filter((one) => !used.includes(one) && !variants[one].repeats.includes(used.at(-1) ?? -1));
    const graphs = this.parts
      .filter((before) => before < part && variants[0].graph >= 0 && this.tasks[before][0].graph === variants[0].graph)
      .map((before) => this.tasks[before][this.recordOf(before).variant]?.graph);
    return graphs.reverse().flatMap((graph) => fresh.filter((one) => variants[one].graph === graph))[0] ?? fresh[0];
  }

  mayRetry(part: number) {
    const outcome = this.outcome(part);
    if ((part === this.part && this.asking) || outcome === Outcome.Earned) return false;
    return outcome !== Outcome.Helped || this.freshVariant(part) !== undefined;
  }

  private replay(part: number): Solved | undefined {
    const record = this.recordOf(part);
    const variant = record.outcome === Outcome.Earned ? record.variant : (record.used.at(-1) ?? record.variant);
    if (record.outcome < Outcome.Helped || variant >= this.tasks[part].length) return undefined;
    const way = variant === record.variant ? [...record.effort.way] : [];
    for (let task = stages[this.tasks[part][variant].stage]; ; ) {
      const own = answerWithKey(task, way.shift());
      const answer = own && judge(task, own).kind === Kind.Right ? own : answerAt(task, task.solution);
      const verdict = judge(task, answer);
      if (!verdict.next) return { variant, task, answer: answer.index, verdict };
      task = verdict.next;
    }
  }

  get caption() {
    return phrase(this.task?.guessable ? "turnWithOneTry" : "turn", this.part + 1, this.tasks.length);
  }

  get standing() {
    if (this.outcome(this.part) === Outcome.Earned) return this.practising || this.asking ? phrase("practice") : "";
    if (!this.asking) return phrase("helped") + (this.mayRetry(this.part) ? ` ${phrase("anotherCounts")}` : "");
    if (!this.canEarn) return phrase("lost");
    return this.task?.guessable ? phrase("oneTry") : "";
  }

  get ways(): Way[] {
    if (this.asking) return ["check", this.asking.hasNudgesLeft ? "hint" : "show", "skip"];
    if (!this.attempt) return [];
    return this.mayRetry(this.part) ? ["another", "goOn"] : ["goOn"];
  }

  outcomeLine(part: number) {
    return phrase(["taskOpen", "taskSkipped", "taskHelped", "taskEarned"][this.outcome(part)], part + 1);
  }

  retryLabel(part: number, withNumber: boolean) {
    if (this.outcome(part) === Outcome.Open) return withNumber ? phrase("tryTask", part + 1) : phrase("tryIt");
    return withNumber ? phrase("tryTaskAgain", part + 1) : phrase("tryItAgain");
  }

  get ending() {
    if (this.progress.isTicked(this.lesson)) return phrase("ticked");
    const lacking = this.parts.filter((part) => this.outcome(part) !== Outcome.Earned);
    if (!lacking.some((part) => this.mayRetry(part))) return phrase("finishedWithHelp");
    return lacking.length === 1 ? phrase("oneLacking") : phrase("severalLacking", lacking.length);
  }

  enter(answer: Answer) {
    const attempt = this.shareEffort();
    if (!attempt) return;
    this.answer = answer;
    if (this.remarkJudges) this.remark = undefined;
    this.remarkJudges = false;
    this.note(attempt, Outcome.Open, true);
    if (answersOnPicture(attempt.task)) this.draw(attempt.task);
  }

  take(way: Way) {
    if (!this.ways.includes(way)) return;
    const attempt = this.shareEffort();
    if (way === "another") {
      this.retry(this.part);
    } else if (!attempt || way === "skip") {
      this.leave(true);
      this.begin(this.reached);
    } else if (way === "hint") {
      this.remark = { ...attempt.nextHint(), heading: phrase("hintHeading") };
      this.remarkJudges = false;
      this.note(attempt, Outcome.Open, true);
      this.draw(attempt.task);
    } else if (way === "show") {
      const { task, effort } = attempt;
      const isSpelled = effort.way.length === 0 || !answersOnPicture(task);
      this.answer = attempt.giveAway();
      const verdict = this.check(attempt);
      this.remark = { ...verdict, heading: attempt.solved && isSpelled ? prose(task.spelled) : phrase("stepShown") };
    } else {
      this.remark = this.check(attempt);
    }
  }

  private check(attempt: Attempt) {
    const verdict = attempt.check(this.answer);
    const { task, solved } = attempt;
    this.remarkJudges = verdict.kind !== Kind.Right;
    if (verdict.next) this.answer = answerAt(task, task.start);
    if (solved) this.solved[this.part] = { variant: this.variant, task, answer: this.answer.index, verdict };
    const ifSolved = this.canEarn ? Outcome.Earned : Outcome.Helped;
    this.note(attempt, solved ? ifSolved : Outcome.Open, !solved);
    this.draw(task, verdict.next || verdict.kind === Kind.Incomplete ? undefined : verdict);
    return verdict;
  }

  retry(part: number) {
    if (!this.mayRetry(part)) return;
    this.leave(false);
    this.begin(part);
    if (this.attempt) this.note(this.attempt, Outcome.Open, true);
  }

  restart() {
    this.leave(false);
    this.reached = 0;
    this.begin(0);
  }

  private leave(skipping: boolean) {
    const attempt = this.shareEffort();
    if (attempt) this.note(attempt, skipping ? Outcome.Skipped : Outcome.Open, false);
    if (this.attempt && this.part === this.reached && (skipping || !attempt)) this.reached++;
  }

  private begin(part: number) {
    Object.assign(this, { part, remark: undefined, attempt: undefined, picture: undefined });
    if (part === this.tasks.length) {
      const solved = this.solved[part - 1];
      if (solved?.task.looks) this.picture = solved;
      if (solved || part === 0) return;
      const task = stages[this.tasks[part - 1][this.lastVariant(part - 1)].stage];
      if (task.looks) this.picture = { task, answer: task.start };
      return;
    }
    const { outcome, variant, used, inHand, effort, draft } = this.recordOf(part);
    const last = this.lastVariant(part);
    this.practising = outcome === Outcome.Earned;
    const waits = !used.includes(last) && (isSpent(effort) || effort.way.length > 0 || draft !== undefined);
    const resumes = !this.practising && last === variant && (inHand || waits);
    this.variant = resumes || this.practising ? last : (this.freshVariant(part) ?? last);
    this.attempt = new Attempt(stages[this.tasks[part][this.variant].stage], resumes ? effort : noEffort());
    const { task } = this.attempt;
    this.answer = (resumes && answerWithKey(task, draft)) || answerAt(task, task.start);
    this.draw(task);
  }

  private lastVariant(part: number) {
    return Math.min(this.recordOf(part).variant, this.tasks[part].length - 1);
  }

  /** Returns the attempt, unless it is solved. */
  private shareEffort() {
    const attempt = this.asking;
    if (!attempt) return undefined;
    const { outcome, variant, used, effort } = this.recordOf(this.part);
    if (variant === this.variant && !used.includes(variant) && outcome !== Outcome.Earned) {
      attempt.effort = shared(attempt.effort, effort);
    }
    return attempt;
  }

  private note({ task, effort, solved }: Attempt, outcome: Outcome, inHand: boolean) {
    const record: TaskRecord = { outcome, variant: this.variant, used: [], inHand, effort: shared(effort, effort) };
    if (outcome === Outcome.Earned) {
      record.effort = { ...noEffort(), way: effort.way };
    } else if (!inHand && !this.canEarn) {
      record.used = [this.variant];
      record.effort = { ...noEffort(), way: solved ? effort.way : [] };
    } else if (this.answer.index !== task.start && !this.answer.otherReading) {
      record.draft = this.answer.key;
    }
    this.progress.note(this.lesson, this.part, record);
  }

  private draw(task: Task, verdict?: Verdict) {
    this.picture = task.looks && { task, answer: this.answer.index, verdict };
  }
}
