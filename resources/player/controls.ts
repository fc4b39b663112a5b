// How a task is answered. An answer is a number, as in AnswerSpace of render/teaching/tasks/task.h.

/** @type {(digit: number, value: number) => void} */
function enterDigit(digit, value) {
  const { task: { radices }, answer } = sitting();
  const digits = digitsOf(answer, radices);
  digits[digit] = value;
  work(now => now.enter(digits.reduceRight((sum, one, at) => sum * radices[at] + one, 0)));
}

/** @type {(text: string) => [top: bigint, bottom: bigint] | null} */
function fractionIn(text) {
  const typed = text.trim().replaceAll("−", "-").replaceAll(",", ".").replace(/ *\/ */g, "/");
  if (!/^-?(\d+(\.\d+)?|\.\d+|\d+\/0*[1-9]\d*)$/.test(typed)) return null;
  const [top, bottom] = typed.split("/");
  const [whole, decimals = ""] = top.split(".");
  return [BigInt(whole + decimals), BigInt(bottom ?? `1${"0".repeat(decimals.length)}`)];
}

/** @type {(text: string, notable: string[]) => number} */
function placeAmong(text, notable) {
  const typed = fractionIn(text);
  if (!typed) return 0;
  const gaps = notable.map(fractionIn).map(([top, bottom]) => typed[0] * bottom - top * typed[1]);
  return 1 + gaps.filter(gap => gap > 0).length + gaps.filter(gap => gap >= 0).length;
}

/** @type {(task: Task) => Controls} */
function numberField({ notable }) {
  const field = make("input", "", { id: "number", type: "text", placeholder: "A number, such as 3, 3.5 or 7/2", autocomplete: "off", maxLength: 80 });
  field.setAttribute("aria-label", "Number");
  field.oninput = () => work(now => now.enter(placeAmong(field.value, notable)));
  return { parts: [field], reflect: answer => { if (placeAmong(field.value, notable) !== answer) field.value = notable[answer / 2 - 1] ?? ""; } };
}

/** @type {(task: Task) => Controls} */
function sliders({ labels, stops, radices }) {
  const ranges = stops.map(({ length }, at) => make("input", "", { type: "range", min: 0, max: length - 1, oninput: () => enterDigit(at, Number(ranges[at].value)) }));
  const captions = labels.map(() => make("span", ""));
  const parts = ranges.map((range, at) => { const label = make("label", ""); label.append(captions[at], range); return label; });
  return { parts, reflect: answer => digitsOf(answer, radices).forEach((stop, at) => {
    ranges[at].value = `${stop}`;
    ranges[at].setAttribute("aria-valuetext", stops[at][stop]);
    captions[at].textContent = `${labels[at]}: ${stops[at][stop]}`;
  }) };
}

/** @type {(task: Task) => Controls} */
function options({ labels, shuffled, input }) {
  const several = input === "several";
  const boxes = labels.map((_, at) => make("input", "", {
    type: several ? "checkbox" : "radio", name: "option", value: at,
    onchange: () => several ? enterDigit(at, Number(boxes[at].checked)) : enterDigit(0, at + 1) }));
  const rows = labels.map((innerHTML, at) => {
    const label = make("label", "", { className: "option" });
    label.append(boxes[at], make("span", "", { innerHTML }));
    return { label, rank: shuffled ? Math.random() : at };
  });
  return { parts: [...several ? [make("p", "More than one must be ticked.", { className: "muted" })] : [],
                   ...rows.sort((a, b) => a.rank - b.rank).map(row => row.label)],
           reflect: answer => boxes.forEach((box, at) => { box.checked = several ? (answer >> at & 1) === 1 : answer === at + 1; }) };
}

/** @type {(advice: string, undo: string) => (task: Task) => Controls} */
const onPicture = (advice, undo) => ({ start }) => {
  const button = make("button", undo, { className: "link", onclick: () => work(now => now.enter(start)) });
  const line = make("p", `${advice} `, { className: "muted advice" });
  line.append(button);
  return { parts: [line], reflect: answer => { button.style.visibility = answer === start ? "hidden" : ""; } };
};

/** @type {(task: Task) => Controls} */
const controlsFor = task => ({
  number: numberField, sliders, one: options, several: options,
  vertices: onPicture("Tap a vertex to select it, and again to undo that.", "Clear"),
  edges: onPicture("Tap an edge to buy one more. Keep tapping, and it goes back to 0.", "Start again"),
})[task.input](task);

/** @type {(shown: TaskPicture) => void} */
function showTaskPicture({ task, answer, verdict }) {
  const { input, looks, radices } = task;
  const isOpen = sitting().isAsking && sitting().task === task;
  const frame = verdict?.outcome ?? looks[input === "edges" || looks.length === 1 ? 0 : answer];
  const digits = digitsOf(answer, radices);
  drawFrame(input === "edges" ? { ...frame, keys: looks.at(-1).keys } : frame, () => {
    if (verdict?.outcome) return;
    const culprit = verdict ? verdict.culprit : task.progress ? lookUp(task.progress.culprits, answer) : 0;
    if (input === "edges") {
      dressEdges(frame.shape, task.edges, looks.map(look => look.graph), digits, isOpen && (edge => enterDigit(edge, (digits[edge] + 1) % radices[edge])));
    } else if (input === "vertices") {
      if (isOpen) offerNodes(frame.shape, answer, node => enterDigit(node, 1 - digits[node]));
      shade(frame.shape, answer & ~culprit, "probe");
    } else if (isOpen) {
      offerCards(frame.cards ?? [], card => [task.labels[card], () => enterDigit(0, card + 1)]);
    }
    shade(frame.shape, culprit, "alert");
    $("picture").classList.toggle("blaming", verdict !== null && culprit > 0);
  });
  // A phone has room for the graph or the diagram.
  const wantsGraph = (input === "vertices" || input === "edges") !== flipped;
  $("flip").hidden = !(frame.graph && frame.board);
  $("flip").textContent = wantsGraph ? "Show the diagram" : "Show the graph";
  if (!$("flip").hidden) $("picture").children[wantsGraph ? 1 : 0].classList.add("spare");
}
