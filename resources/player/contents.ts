// The list of lessons, and the marks above a lesson.

import { book, lessons, phrase } from "./book";
import { $, buttonFor, make } from "./dom";
import { keepPlace, lastPlace, progress, recall, store } from "./memory";
import { lessonAddress } from "./place";
import { platform } from "./platform";
import { lessonIndex, state } from "./state";

export function showMarks() {
  const marks = lessons.map((lesson, index) => {
    const isDone = progress.isTicked(lesson);
    const className = `${isDone ? "done" : ""} ${index === lessonIndex() ? "open" : ""}`;
    return make("a", isDone ? "✓" : `${index + 1}`, { href: lessonAddress(index), title: lesson.title, className });
  });
  $("marks").replaceChildren(...marks);
}

function forget() {
  recall();
  progress.forget();
  store();
  keepPlace("");
  state.show();
}

/** In the page itself, since a frame may forbid the browser's own dialogs. */
function askToForget() {
  const keep = buttonFor(["Cancel", state.show]);
  $("forget").replaceChildren(
    `${phrase("forgetQuestion", book.title)} `,
    keep,
    " ",
    buttonFor([phrase("forget"), forget]),
  );
  keep.focus({ preventScroll: true });
}

export function showContents() {
  const last = lastPlace();
  $("introduction").innerHTML = book.introduction ?? "";
  if (last?.startsWith("#"))
    $("introduction").append(make("p", [make("a", "Go on where you left off", { href: last })]));
  const items = lessons.map((lesson, index) => {
    const { heading, section } = lesson;
    const title = make("span", "", { innerHTML: heading });
    const number = make("span", `${index + 1}`, { className: "muted" });
    const mark = make("span", progress.markOf(lesson), { className: progress.isTicked(lesson) ? "mark tick" : "mark" });
    const link = make("a", [number, title, mark], { href: lessonAddress(index) });
    return make("li", section && section !== lessons[index - 1]?.section ? [make("h2", section), link] : [link]);
  });
  $("lessons").replaceChildren(...items);
  if (!platform) $("forget").replaceChildren(buttonFor([`${phrase("forget")}…`, askToForget], "link"));
}
