// One student's work on one task, counted as render/teaching/tasks/attempt.h counts it.

const [incomplete, wrong, right] = [0, 1, 2];

class Attempt {
  level = 0;
  hints = 0;
  misses = 0;
  guessed = false;
  shown = false;
  solved = false;

  /** @param {Task} task The stage in hand. */
  constructor(task) { this.task = task; }

  /** @type {(answer: number) => Verdict} */
  check(answer) {
    const { kinds, headings, texts, replies, culprits, next, outcomes, guessable } = this.task;
    const kind = lookUp(kinds, answer);
    const stage = next?.[answer];
    if (kind === wrong) {
      this.misses++;
      this.guessed ||= guessable;
    } else if (stage !== undefined) {
      this.task = book.stages[stage];
      this.level = 0;
    } else {
      this.solved ||= kind === right;
    }
    return { kind, heading: book.parts[lookUp(headings, answer)], text: prose(lookUp(texts, answer)), goesOn: stage !== undefined,
             reply: book.parts[lookUp(replies, answer)], culprit: lookUp(culprits, answer), outcome: outcomes?.[answer] };
  }

  /** @type {() => Verdict} */
  nextHint() {
    const { hints, spelled } = this.task;
    const text = prose(hints[this.level] ?? spelled);
    const heading = `Hint ${this.level + 1} of ${hints.length + 1}`;
    this.hints++;
    this.shown ||= !this.hasNudgesLeft;
    this.level = (this.level + 1) % (hints.length + 1);
    return { kind: incomplete, heading, text };
  }

  get hasNudgesLeft() { return this.level < this.task.hints.length; }
  get isUntouched() { return !this.solved && !this.shown && this.hints + this.misses === 0; }
  get points() { return this.solved && !this.shown ? Math.max(book.fullPoints - this.hints - this.misses, 0) : 0; }
  get isEarned() { return this.points > 0 && !this.guessed; }
}
