// One student's way through one lesson, by the rules of render/teaching/course/sitting.h.

class Sitting {
  part = 0;
  reached = 0;
  answer = 0;
  /** @type {Attempt | null} */
  attempt = null;
  /** @type {Verdict | null} */
  remark = null;
  /** @type {TaskPicture | null} */
  picture = null;

  /** @param {Lesson} lesson */
  constructor(lesson) {
    this.tasks = lesson.parts.slice(0, -1).map(part => part.variants);
    /** @type {Outcome[]} */
    this.outcomes = this.tasks.map(() => "open");
    this.lastWords = this.tasks.map(() => "");
    this.variants = this.tasks.map(() => 0);
    this.spent = this.tasks.map(() => false);
    this.begin();
  }

  get task() { return this.attempt?.task; }
  get variant() { return this.tasks[this.part][this.variants[this.part]]; }
  get isAsking() { return this.attempt !== null && !this.attempt.solved; }
  get earnsTick() { return this.tasks.length > 0 && this.outcomes.every(outcome => outcome === "earned"); }

  /** @type {(part: number) => boolean} */
  mayRetry(part) {
    const usedNow = part === this.part && !this.attempt.isUntouched;
    return ["unearned", "skipped"].includes(this.outcomes[part]) && !this.spent[part] &&
           this.variants[part] + Number(usedNow) < this.tasks[part].length;
  }

  /** @type {(answer: number) => void} */
  enter(answer) {
    if (!this.isAsking) return;
    this.answer = answer;
    if (this.remark?.kind === wrong) this.remark = null;
    this.drawAgain(false);
  }

  check() {
    if (!this.isAsking || this.remark?.kind === wrong) return;
    const { goesOn, kind } = this.remark = this.attempt.check(this.answer);
    if (goesOn) this.answer = this.task.start;
    if (this.attempt.solved) this.lastWords[this.part] = this.remark.text + (this.remark.reply ?? "");
    if (this.attempt.solved && this.outcomes[this.part] !== "earned") {
      this.outcomes[this.part] = this.attempt.isEarned && !this.spent[this.part] ? "earned" : "unearned";
    }
    this.drawAgain(!goesOn && kind !== incomplete);
  }

  hint() {
    if (!this.isAsking) return;
    if (this.attempt.hasNudgesLeft) {
      this.remark = { ...this.attempt.nextHint(), heading: "Hint." };
      this.drawAgain(false);
      return;
    }
    const heading = prose(this.task.spelled);
    this.attempt.shown = true;
    this.answer = this.task.solution;
    this.remark = null;
    this.check();
    this.remark.heading = heading;
  }

  goOn() {
    if (!this.attempt) return;
    this.leavePart();
    if (this.part === this.reached) this.reached++;
    this.part = this.reached;
    this.begin();
  }

  /** @type {(part: number) => void} */
  retry(part) {
    this.leavePart();
    this.part = part;
    this.begin();
  }

  leavePart() {
    const { part, attempt } = this;
    if (!attempt) return;
    if (this.outcomes[part] === "open") this.outcomes[part] = "skipped";
    if (attempt.isUntouched) return;
    this.variants[part] = (this.variants[part] + 1) % this.tasks[part].length;
    this.spent[part] ||= this.variants[part] === 0;
  }

  begin() {
    this.remark = null;
    this.attempt = this.part < this.tasks.length ? new Attempt(book.stages[this.variant.stage]) : null;
    if (!this.attempt) return;
    this.answer = this.task.start;
    this.drawAgain(false);
  }

  /** @type {(judged: boolean) => void} */
  drawAgain(judged) {
    if (this.task.looks) this.picture = { task: this.task, answer: this.answer, verdict: judged ? this.remark : null };
  }
}
