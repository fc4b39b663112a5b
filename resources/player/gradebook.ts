// A student's progress and score, as a course platform keeps them.

import { book, lessons, phrase } from "./book";
import { $ } from "./dom";
import type { Platform } from "./platform";
import { Outcome, type Progress } from "./rules/progress";

const retryMilliseconds = 5000;
const longestLocation = 255;

const tasks = lessons.flatMap(({ parts, title }, lesson) =>
  parts.slice(0, -1).map(({ id }, part) => {
    const words = title.replace(/[^A-Za-z0-9]+/g, "_").slice(0, 40);
    return { id, name: `lesson_${lesson + 1}_task_${part + 1}_${words}` };
  }),
);

export class Gradebook {
  place = "";
  /** Nothing is written before the platform's own data has been read, since that would erase it. */
  private hasRead = false;
  private bestScore = 0;
  private status = "";
  private reported = new Map<string, Outcome>();
  private committed = "";
  private retry?: number;

  constructor(
    private platform: Platform,
    private progress: Progress,
  ) {
    this.send();
    addEventListener("pagehide", ({ persisted }) => {
      this.send(true);
      try {
        if (!persisted) platform.finish();
      } catch {}
    });
  }

  private read() {
    const { platform, progress } = this;
    platform.open();
    const stored = platform.get("cmi.suspend_data");
    this.bestScore = Number(platform.get("cmi.core.score.raw")) || 0;
    this.status = platform.get("cmi.core.lesson_status");
    this.place ||= platform.getIfOffered("cmi.core.lesson_location");
    const student = [...platform.getIfOffered("cmi.core.student_id")];
    progress.firstVariant = student.reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 1_000_003, 0);
    const untouched = tasks.filter(({ id }) => progress.of(id).outcome === Outcome.Open);
    progress.takeIn(stored);
    for (const { id } of untouched) this.reported.set(id, progress.of(id).outcome);
    this.hasRead = true;
  }

  private writeMarks() {
    const { platform, progress } = this;
    const outcomes = tasks.map(({ id }) => progress.of(id).outcome);
    const isDone =
      tasks.length > 0
        ? outcomes.every((one) => one >= Outcome.Helped)
        : lessons.every((one) => progress.isTicked(one));
    if (!["completed", "passed"].includes(this.status))
      platform.set("cmi.core.lesson_status", isDone ? "completed" : "incomplete");
    if (outcomes.every((one) => one === Outcome.Open)) return;
    const share = outcomes.filter((one) => one === Outcome.Earned).length / tasks.length;
    platform.set("cmi.core.score.min", 0);
    platform.set("cmi.core.score.max", 100);
    platform.set("cmi.core.score.raw", Math.max(this.bestScore, Math.round(10_000 * share) / 100));
  }

  /** SCORM makes these optional, so a refusal does not put the score in doubt. */
  private writeInteractions() {
    const { platform, progress, reported } = this;
    try {
      for (const { id, name } of tasks) {
        const { outcome } = progress.of(id);
        if (outcome === (reported.get(id) ?? Outcome.Open)) continue;
        const entry = `cmi.interactions.${Number(platform.get("cmi.interactions._count"))}`;
        platform.set(`${entry}.id`, name);
        platform.set(`${entry}.type`, "performance");
        platform.set(`${entry}.result`, ["neutral", "neutral", "wrong", "correct"][outcome]);
        reported.set(id, outcome);
      }
    } catch {}
  }

  /** An answer that is half entered waits for the next commit, so that a slider does not flood the platform. */
  send(isLeaving = false) {
    const { platform, progress } = this;
    clearTimeout(this.retry);
    try {
      if (!this.hasRead) this.read();
      const { text, briefText, milestones } = progress;
      platform.set("cmi.suspend_data", text.length <= (book.mostSuspendData ?? 0) ? text : briefText);
      if (milestones !== this.committed || isLeaving) {
        this.committed = "";
        platform.set("cmi.core.exit", "suspend");
        platform.set("cmi.core.lesson_location", this.place.length <= longestLocation ? this.place : "");
        this.writeMarks();
        this.writeInteractions();
        platform.commit();
        this.committed = milestones;
      }
      $("unsent").textContent = "";
    } catch {
      $("unsent").textContent = phrase("notSent");
      this.retry = setTimeout(() => this.send(), retryMilliseconds);
    }
  }
}
