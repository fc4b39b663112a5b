// The lesson so far, and the task in hand.

import { book, lessons, lookUp, phrase, prose, rules, stages } from "./book";
import { showMarks } from "./contents";
import { type Controls, controlsFor } from "./controls";
import { $, all, buttonFor, type Choice, make, scrollTo } from "./dom";
import { progress, recall, store } from "./memory";
import { lessonAddress, navigate } from "./place";
import type { Answer } from "./rules/answers";
import { Kind } from "./rules/attempt";
import { Outcome } from "./rules/progress";
import type { Sitting } from "./rules/sitting";
import { lessonIndex, restingDepth, restingStack, state } from "./state";
import { coloured } from "./theme";

let controls: Controls | undefined;
let lastPress = Number.NEGATIVE_INFINITY;

/** The second half of a double press must not reach the button that has just taken the first one's place. */
function pressing(act: () => void) {
  return () => {
    if (performance.now() - lastPress < rules.doublePress) return;
    act();
    lastPress = performance.now();
  };
}

function save() {
  $("unsaved").textContent = store() ? "" : phrase("notKept");
}

/** A finger is not sent into a field, since the keyboard would cover what has not been read yet. */
export function focusTask() {
  const wanted = matchMedia("(pointer: coarse)").matches ? "#acts .main" : "input:enabled, #acts .main";
  (state.sitting?.task ? all<HTMLElement>(wanted, $("card"))[0] : $("onwards")).focus({ preventScroll: true });
}

function work(now: Sitting, change: () => void) {
  const { attempt, task, remark, asking, picture } = now;
  const rested = restingDepth();
  recall();
  change();
  save();
  const moved = now.attempt !== attempt || now.task !== task;
  if (moved) showParts(now);
  showTask(now);
  if (moved || now.picture !== picture) {
    state.stack = rested === restingDepth() ? state.stack.slice(0, rested) : restingStack();
    if (state.stack.length === 0) state.game = undefined;
  }
  state.show();
  if (moved || now.asking !== asking) focusTask();
  if (now.remark && now.remark !== remark) scrollTo($("said"), "bottom");
  else if (moved) scrollTo($("current"), "top");
}

export function enterAnswer(answer: Answer) {
  const now = state.sitting;
  lastPress = Number.NEGATIVE_INFINITY;
  if (now) work(now, () => now.enter(answer));
}

export function pressButton(at: number) {
  const now = state.sitting;
  if (now?.ways[at]) pressing(() => work(now, () => now.take(now.ways[at])))();
}

function retrying(now: Sitting, part: number, withNumber: boolean): Choice {
  return [now.retryLabel(part, withNumber), pressing(() => work(now, () => now.retry(part)))];
}

/** A reply stands under its question, since the picture may have moved on. */
function pastTask(now: Sitting, part: number) {
  const line = make("p", `${now.outcomeLine(part)} `, {
    className: now.outcome(part) === Outcome.Earned ? "tick" : "muted",
  });
  line.classList.add("outcome");
  if (now.mayRetry(part)) line.append(buttonFor(retrying(now, part, false), "link"));
  const solved = now.solved[part];
  const words = solved
    ? [now.tasks[part][solved.variant].question + prose(solved.task.prompt), solved.verdict.text]
    : [];
  const plain = (html: string) => html.replace(/<b style="color:var\(--tone[^>]*>/g, "<b>");
  return [line, ...words.map((html) => make("div", "", { innerHTML: plain(html), className: "past solved" }))];
}

function ending(now: Sitting) {
  const choices = now.parts.filter((part) => now.mayRetry(part)).map((part) => retrying(now, part, true));
  choices.push([phrase("restart"), pressing(() => work(now, () => now.restart()))]);
  const buttons = choices.map((choice) => buttonFor(choice));
  return [
    make("p", now.ending, { id: "ending", className: progress.isTicked(now.lesson) ? "tick" : "" }),
    make("p", buttons, { className: "links" }),
  ];
}

/** A line "Show:" is its picture, which leads to the place itself. */
export function drawShownPlaces({ lesson }: Sitting) {
  for (const link of all("a.show", $("parts"))) {
    const { story, at, still } = lesson.places[Number(link.getAttribute("href")?.split(":")[1])];
    const { graph, board, heading } = still ?? book.stories[story].frames[at];
    link.innerHTML = `${coloured(graph)}${coloured(board)}<span>${prose(heading)}</span>`;
    for (const part of all("[data-is]", link)) part.removeAttribute("data-is");
  }
}

function showParts(now: Sitting) {
  const card = $("card");
  state.flipped = false;
  $("lesson").append(card);
  card.hidden = !now.task;
  const parts = now.lesson.parts.slice(0, now.reached + 1).flatMap(({ text }, part) => {
    const isPast = part !== now.part && now.task !== undefined;
    const words = make("div", "", {
      innerHTML: text,
      className: isPast ? "past" : "",
      id: part === now.part ? "current" : "",
    });
    if (part === now.tasks.length) return [words, ...(part > 0 ? ending(now) : [])];
    return [words, ...(part === now.part ? [card] : pastTask(now, part))];
  });
  $("parts").replaceChildren(...parts);
  drawShownPlaces(now);
  $("onwards").className = now.task ? "" : "main";
  controls = now.task && controlsFor(now.task, enterAnswer);
  $("controls").replaceChildren(...(controls?.parts ?? []));
  card.dataset.stage = now.task && `${stages.indexOf(now.task)}`;
  $("turn").textContent = now.task ? now.caption : "";
  $("question").innerHTML = now.task ? now.tasks[now.part][now.variant].question + prose(now.task.prompt) : "";
}

function showTask(now: Sitting) {
  const { task, answer, remark, ways } = now;
  if (!task) return;
  controls?.reflect(answer);
  $("controls").toggleAttribute("disabled", !now.asking);
  for (const [at, button] of all("button", $("acts")).entries()) {
    Object.assign(button, {
      hidden: !ways[at],
      textContent: ways[at] ? phrase(ways[at]) : "",
      onclick: () => pressButton(at),
    });
  }
  const isJudged = remark !== undefined && remark.kind !== Kind.Incomplete;
  $("progress").innerHTML = task.progress && !isJudged ? prose(lookUp(task.progress.texts, answer.index)) : "";
  const colour = ["muted", "alert", "good"][remark?.kind ?? Kind.Incomplete];
  $("verdict").innerHTML = remark
    ? `<b style="color:var(--${colour})">${remark.heading.replace(/\.?$/, ".")}</b> ${remark.text}`
    : "";
  $("standing").textContent = now.standing;
}

export function showLesson(now: Sitting) {
  const { heading, section } = now.lesson;
  const index = lessonIndex();
  const isLast = index + 1 === lessons.length;
  const goForwards = () => {
    recall();
    if (now.tasks.length === 0) progress.earnAll(now.lesson);
    save();
    navigate(isLast ? "#" : lessonAddress(index + 1));
  };
  $("count").textContent = `${section ? `${section} · ` : ""}${phrase("lessonPlace", index + 1, lessons.length)}`;
  $("lesson-title").innerHTML = heading;
  Object.assign($("previous"), {
    hidden: index === 0,
    textContent: phrase("previousLesson"),
    onclick: pressing(() => navigate(lessonAddress(index - 1))),
  });
  Object.assign($("onwards"), {
    textContent: isLast ? phrase("finish") : phrase("nextLesson"),
    onclick: pressing(goForwards),
  });
  showParts(now);
  showTask(now);
  showMarks();
}

/** Once the lesson has its place on the screen. One that is finished is read again from the top. */
export function scrollIntoLesson(now: Sitting) {
  $("reading").scrollTop = 0;
  if (now.part > 0 && now.task) scrollTo($("current"), "top");
  $("lesson-title").focus({ preventScroll: true });
}
