// One student's work on one task, counted as render/teaching/tasks/attempt.h counts it.

class Attempt {
  hints = 0;
  misses = 0;
  solved = false;

  /** @param {Task} task */
  constructor(task) { this.task = task; }

  /** @type {(answer: number) => Words} */
  check(answer) {
    const { kinds, headings, texts, prompt } = this.task;
    const kind = lookUp(kinds, answer);
    this.misses += kind === 1 ? 1 : 0;
    this.solved ||= kind === 2;
    return { heading: book.parts[lookUp(headings, answer)], text: prose(lookUp(texts, answer)) || prompt,
             colour: /** @type {Colour[]} */ (["probe", "alert", "good"])[kind] };
  }

  /** @type {() => Words} */
  nextHint() {
    const { hints } = this.task;
    const level = this.hints++ % hints.length;
    return { heading: `Hint ${level + 1} of ${hints.length}`, text: hints[level] };
  }

  get points() { return this.solved ? Math.max(book.fullPoints - this.hints - this.misses, 0) : 0; }
}
