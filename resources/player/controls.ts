// How a task is answered.

import { lookUp, phrase } from "./book";
import type { Task } from "./data";
import { $, all, buttonFor, make, setAttributes } from "./dom";
import { drawFrame, dressEdges, fitted, offerCards, offerNodes, shade } from "./picture";
import { type Answer, answerAt, digitsOf, typedAnswer, withDigit } from "./rules/answers";
import type { TaskPicture } from "./rules/sitting";
import { state } from "./state";

/** `reflect` makes the parts show an answer. */
export type Controls = { parts: HTMLElement[]; reflect: (answer: Answer) => void };
type Enter = (answer: Answer) => void;

function digitEntry(task: Task, enter: Enter) {
  return (at: number, digit: number) =>
    enter(answerAt(task, withDigit(state.sitting?.answer.index ?? 0, task.radices, at, digit)));
}

/** A phone's keyboard for numbers has neither a fraction bar nor a minus, so two buttons stand beside the field. */
function numberField(task: Task, enter: Enter): Controls {
  const field = make("input", "", { id: "number", type: "text", placeholder: phrase("numberExample"), maxLength: 80 });
  setAttributes(field, { "aria-label": "Number", inputmode: "decimal", enterkeyhint: "done", autocomplete: "off" });
  const read = () => enter(typedAnswer(task, field.value));
  field.oninput = read;
  const signs = Object.entries({ "/": "Fraction bar", "−": "Minus" }).map(([sign, title]) => {
    const onclick = () => {
      field.setRangeText(sign, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
      field.focus({ preventScroll: true });
      read();
    };
    return make("button", sign, {
      className: "sign",
      title,
      onclick,
      onpointerdown: (event) => event.preventDefault(),
    });
  });
  const reflect = ({ key }: Answer) => {
    if (typedAnswer(task, field.value).key !== key) field.value = key;
  };
  return { parts: [make("div", [field, ...signs], { id: "entry" })], reflect };
}

function sliders(task: Task, labels: string[], stops: string[][], enter: Enter): Controls {
  const ranges = stops.map(({ length }, at) => {
    const range = make("input", "", { type: "range", min: "0", max: `${length - 1}` });
    range.oninput = () => digitEntry(task, enter)(at, Number(range.value));
    return range;
  });
  const captions = labels.map(() => make("span", ""));
  const reflect = ({ index }: Answer) => {
    for (const [at, stop] of digitsOf(index, task.radices).entries()) {
      ranges[at].value = `${stop}`;
      ranges[at].setAttribute("aria-valuetext", stops[at][stop]);
      captions[at].textContent = `${labels[at]}: ${stops[at][stop]}`;
    }
  };
  return { parts: ranges.map((range, at) => make("label", [captions[at], range])), reflect };
}

function options(task: Task, labels: string[], several: boolean, shuffled: number, enter: Enter): Controls {
  const setDigit = digitEntry(task, enter);
  const boxes = labels.map((_, at) => {
    const box = make("input", "", { type: several ? "checkbox" : "radio", name: "option", value: `${at}` });
    box.onchange = () => (several ? setDigit(at, Number(box.checked)) : setDigit(0, at + 1));
    return box;
  });
  const rows = labels
    .map((innerHTML, at) => ({
      row: make("label", [boxes[at], make("span", "", { innerHTML })], { className: "option" }),
      rank: at < shuffled ? Math.random() - 1 : at,
    }))
    .sort((a, b) => a.rank - b.rank);
  const reflect = ({ index }: Answer) => {
    for (const [at, box] of boxes.entries()) box.checked = several ? ((index >> at) & 1) === 1 : index === at + 1;
  };
  return {
    parts: [make("p", several ? phrase("tickSeveral") : "", { className: "muted" }), ...rows.map(({ row }) => row)],
    reflect,
  };
}

function onPicture(task: Task, advice: string, undo: string, enter: Enter): Controls {
  const button = buttonFor([undo, () => enter(answerAt(task, task.start))], "link");
  const reflect = ({ index }: Answer) => {
    button.style.visibility = index === task.start ? "hidden" : "";
  };
  return { parts: [make("p", [`${advice} `, button], { className: "muted advice" })], reflect };
}

export function controlsFor(task: Task, enter: Enter): Controls {
  const { input } = task;
  switch (input.kind) {
    case "number":
      return numberField(task, enter);
    case "sliders":
      return sliders(task, input.labels, input.stops, enter);
    case "options":
      return options(task, input.labels, input.several, input.shuffled, enter);
    case "vertices":
      return onPicture(task, phrase("selectAdvice"), phrase("clearSelection"), enter);
    case "edges":
      return onPicture(task, phrase("buyAdvice"), phrase("clearPurchase"), enter);
  }
}

export function showTaskPicture({ task, answer, verdict }: TaskPicture, enter: Enter) {
  const { input, radices, progress } = task;
  const looks = (task.looks ?? []).map(fitted);
  const isOpen = state.sitting?.asking?.task === task;
  const look =
    input.kind === "edges"
      ? {
          ...looks[0],
          keys: looks
            .map(({ keys }) => keys)
            .filter(Boolean)
            .join(),
        }
      : looks[looks.length === 1 ? 0 : answer];
  const frame = verdict?.outcome ? fitted(verdict.outcome) : look;
  const { shape, cards = [] } = frame;
  const digits = digitsOf(answer, radices);
  const setDigit = digitEntry(task, enter);
  const advance = (at: number) => setDigit(at, (digits[at] + 1) % radices[at]);
  drawFrame(frame, () => {
    if (verdict?.outcome || !shape) return;
    const culprit = verdict?.culprit ?? (progress ? lookUp(progress.culprits, answer) : 0);
    if (input.kind === "edges") {
      const graphs = looks.map(({ graph }) => graph);
      dressEdges(shape, input.edges, graphs, digits, isOpen ? advance : undefined);
    } else if (input.kind === "vertices") {
      if (isOpen) offerNodes(shape, answer, advance);
      shade(shape, answer & ~culprit, "probe");
    } else if (input.kind === "options" && isOpen) {
      offerCards(cards, (card) => [input.labels[card], () => setDigit(0, card + 1)]);
    }
    shade(shape, culprit, "alert");
    $("picture").classList.toggle("blaming", verdict !== undefined && culprit > 0);
  });
  // A phone has room for the graph or the diagram.
  const wantsGraph = (input.kind === "vertices" || input.kind === "edges") !== state.flipped;
  $("flip").hidden = !(frame.graph && frame.board);
  $("flip").textContent = wantsGraph ? "Show the diagram" : "Show the graph";
  if (!$("flip").hidden) all("#picture > svg")[wantsGraph ? 1 : 0].classList.add("spare");
}
