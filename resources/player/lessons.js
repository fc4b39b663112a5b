// Lessons.

/** @type {(index: number) => boolean} */
const isDone = index => memory.done.includes(lessons[index].key);
/** @type {(index: number) => HTMLElement[]} */
const tickFor = index => isDone(index) ? [make("span", "✓ done", { className: "tick" })] : [];
/** @type {(index: number) => string} */
const lessonAddress = index => `#lesson-${index + 1}`;

function showCount() {
  $("count").replaceChildren(`Lesson ${lesson + 1} of ${lessons.length}`, ...tickFor(lesson));
}

function finishLesson() {
  remember({ done: [lessons[lesson].key] });
  showCount();
}

/** @type {(answer: Answer, button: HTMLElement) => void} */
function answerQuiz({ right, heading, reply }, button) {
  for (const other of $("answers").children) other.className = "";
  button.className = right ? "right" : "wrong";
  $("reply").innerHTML = reply || "<p></p>";
  $("reply").firstElementChild.prepend(make("b", `${heading} `));
  $("reply").scrollIntoView({ block: "nearest" });
  if (right) finishLesson();
}

function showContents() {
  $("introduction").innerHTML = book.introduction;
  if (memory.last) $("introduction").appendChild(make("p", "")).append(make("a", "Go on where you left off", { href: memory.last }));
  $("lessons").replaceChildren(...lessons.map(({ title }, index) => {
    const item = make("li", "");
    item.appendChild(make("a", "", { href: lessonAddress(index) })).append(make("span", `${index + 1}`, { className: "muted" }), title, ...tickFor(index));
    return item;
  }));
}

function showLesson() {
  $("contents").hidden = stack.length > 0;
  $("lesson").hidden = lesson < 0;
  if (stack.length === 0) showContents();
  if (lesson < 0) return;
  const { title, text, question, answers } = lessons[lesson];
  showCount();
  $("lesson-title").textContent = title;
  $("lesson-text").innerHTML = text;
  $("quiz").hidden = answers.length === 0;
  $("question").innerHTML = question;
  $("reply").replaceChildren();
  $("answers").replaceChildren(...answers.map(answer => {
    const button = make("button", answer.text);
    button.onclick = () => answerQuiz(answer, button);
    return button;
  }));
  /** @type {(label: string, hash: string, finishes?: boolean) => HTMLElement} */
  const way = (label, hash, finishes) => make("button", label, { onclick: () => { if (finishes) finishLesson(); navigate(hash); } });
  const isLast = lesson + 1 === lessons.length;
  $("ways").replaceChildren(...lesson > 0 ? [way("Previous", lessonAddress(lesson - 1))] : [],
                            ...isLast ? [] : [way("Next lesson", lessonAddress(lesson + 1), answers.length === 0)],
                            way("All lessons", "#", isLast && answers.length === 0));
}
