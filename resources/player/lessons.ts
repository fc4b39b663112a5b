// Lessons.

/** @type {Map<number, Sitting>} */
const sittings = new Map();
const sitting = () => sittings.get(lesson);
/** @type {Controls | null} */
let controls = null;
/** Whether a phone shows the other one of a task's two pictures. */
let flipped = false;

/** @type {(index: number) => boolean} */
const isDone = index => lessons[index].keys.some(key => memory.done.includes(key));
/** @type {(index: number) => HTMLElement[]} */
const tickFor = index => isDone(index) ? [make("span", "✓ done", { className: "tick" })] : [];
/** @type {(index: number) => string} */
const lessonAddress = index => `#lesson-${index + 1}`;
const finishLesson = () => remember({ done: [lessons[lesson].keys[0]] });
/** @type {(choice: Choice, className?: string) => HTMLElement} */
const buttonFor = ([label, onclick], className = "") => make("button", label, { onclick, className });
/** @type {(part: number) => () => void} */
const retrying = part => () => work(now => now.retry(part));

/** @type {(change: (now: Sitting) => void) => void} */
function work(change) {
  const [before, { attempt, task, remark, isAsking }] = [sitting(), sitting()];
  change(before);
  const now = sitting();
  if (now.earnsTick) finishLesson();
  const moved = now !== before || now.attempt !== attempt || now.task !== task;
  if (moved) showParts();
  showTask();
  if (now.picture) stack = [];
  show();
  if (moved || now.isAsking !== isAsking) (now.task ? all("input:enabled, .main", $("card"))[0] : $("onwards")).focus({ preventScroll: true });
  if (now.remark && now.remark !== remark) $("card").scrollIntoView({ block: "end" });
  else if (moved) $("current").scrollIntoView({ block: "start" });
}

function showMarks() {
  $("marks").replaceChildren(...lessons.map(({ title }, index) => make("a", isDone(index) ? "✓" : `${index + 1}`, {
    href: lessonAddress(index), title, className: `${isDone(index) ? "done" : ""} ${index === lesson ? "open" : ""}` })));
}

function showContents() {
  $("introduction").innerHTML = book.introduction;
  if (memory.last) $("introduction").appendChild(make("p", "")).append(make("a", "Go on where you left off", { href: memory.last }));
  $("lessons").replaceChildren(...lessons.map(({ title, section }, index) => {
    const item = make("li", "");
    if (section && section !== lessons[index - 1]?.section) item.append(make("h2", section));
    item.appendChild(make("a", "", { href: lessonAddress(index) })).append(make("span", `${index + 1}`, { className: "muted" }), title, ...tickFor(index));
    return item;
  }));
}

/** @type {(part: number) => HTMLElement} */
function outcomeLine(part) {
  const outcome = sitting().outcomes[part];
  const words = { open: "is still to do", earned: "is done", unearned: "is done, but not for the tick", skipped: "was skipped" }[outcome];
  const line = make("p", `${outcome === "earned" ? "✓ " : ""}Task ${part + 1} ${words}. `, { className: outcome === "earned" ? "tick" : "muted" });
  if (sitting().mayRetry(part)) line.append(buttonFor(["Try it again", retrying(part)], "link"));
  return line;
}

function ending() {
  const now = sitting();
  const lacking = [...now.outcomes.keys()].filter(part => now.outcomes[part] !== "earned");
  const ways = make("p", "", { className: "links" });
  ways.append(...lacking.filter(part => now.mayRetry(part)).map(part => buttonFor([`Try task ${part + 1} again`, retrying(part)])),
              buttonFor(["Start the lesson again", () => work(() => sittings.set(lesson, new Sitting(lessons[lesson])))]));
  return [isDone(lesson) ? make("p", "✓ You have earned this lesson’s tick.", { className: "tick" })
                         : make("p", `No tick yet: ${lacking.length} ${lacking.length === 1 ? "task has" : "tasks have"} still to be solved on your own.`), ways];
}

function showParts() {
  const now = sitting();
  const card = $("card");
  flipped = false;
  $("lesson").append(card);
  card.hidden = !now.task;
  $("parts").replaceChildren(...lessons[lesson].parts.slice(0, now.reached + 1).flatMap(({ text }, part) => {
    const words = make("div", "", part === now.part ? { innerHTML: text, id: "current" } : { innerHTML: text, className: "past" });
    if (part === now.tasks.length) return [words, ...part > 0 ? ending() : []];
    return part === now.part ? [words, card] : [words, outcomeLine(part), make("div", "", { innerHTML: now.lastWords[part], className: "past" })];
  }));
  $("onwards").className = now.task ? "" : "main";
  controls = now.task ? controlsFor(now.task) : null;
  if (!now.task) return;
  $("turn").textContent = `Your turn · task ${now.part + 1} of ${now.tasks.length}${now.task.guessable ? " · one try" : ""}`;
  $("question").innerHTML = now.variant.question + prose(now.task.prompt);
  $("controls").replaceChildren(...controls.parts);
}

/** @type {() => Choice[]} */
function taskWays() {
  const now = sitting();
  const goOn = () => work(one => one.goOn());
  if (now.isAsking) {
    return [["Check", () => work(one => one.check())], [now.attempt.hasNudgesLeft ? "Hint" : "Show the answer", () => work(one => one.hint())], ["Skip", goOn]];
  }
  return now.mayRetry(now.part) ? [["Try another one", retrying(now.part)], ["Go on", goOn]] : [["Go on", goOn]];
}

function showTask() {
  const now = sitting();
  const { task, answer, remark, part } = now;
  showMarks();
  if (!task) return;
  controls.reflect(answer);
  $("controls").toggleAttribute("disabled", !now.isAsking);
  const ways = taskWays();
  [...$("acts").querySelectorAll("button")].forEach((button, at) => Object.assign(button, { hidden: !ways[at], textContent: ways[at]?.[0], onclick: ways[at]?.[1] }));
  $("progress").innerHTML = task.progress && !remark?.kind ? prose(lookUp(task.progress.texts, answer)) : "";
  $("verdict").innerHTML = remark ? `<b style="color:var(--${["muted", "alert", "good"][remark.kind]})">${remark.heading.replace(/\.?$/, ".")}</b> ${remark.text}${remark.reply ?? ""}` : "";
  const tooLate = `That took a second try or some help, so it does not count towards the lesson’s tick.${now.mayRetry(part) ? " Another one can." : ""}`;
  if (now.isAsking) $("standing").textContent = task.guessable && !remark ? "This one could be guessed, so only a first try counts." : "";
  else $("standing").textContent = now.outcomes[part] === "earned" ? "" : tooLate;
}

/** A lesson that was left halfway goes on from there. */
function showLesson() {
  $("contents").hidden = lesson >= 0 || lessons.length === 0;
  $("lesson").hidden = lesson < 0;
  showMarks();
  if (!$("contents").hidden) showContents();
  if (lesson < 0) return;
  const { title, section } = lessons[lesson];
  if (!sitting()?.task) sittings.set(lesson, new Sitting(lessons[lesson]));
  $("count").textContent = `${section ? `${section} · ` : ""}Lesson ${lesson + 1} of ${lessons.length}`;
  $("lesson-title").textContent = title;
  const isLast = lesson + 1 === lessons.length;
  Object.assign($("previous"), { hidden: lesson === 0, onclick: () => navigate(lessonAddress(lesson - 1)) });
  Object.assign($("onwards"), { textContent: isLast ? "Finish" : "Next lesson", onclick: () => {
    if (sitting().tasks.length === 0) finishLesson();
    navigate(isLast ? "#" : lessonAddress(lesson + 1));
  } });
  showParts();
  showTask();
}
