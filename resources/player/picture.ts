// The picture, and how its figures are marked and pressed.

import type { Box, Drawing, List, Shape } from "./data";
import { $, all, type Choice, make, narrow, setAttributes, targetOf } from "./dom";
import type { Colour } from "./state";
import { coloured } from "./theme";

/** What a press on a figure does. */
export const acts = new WeakMap<Element, () => void>();

const figures = (kinds: string, name: string, within = $("picture")) =>
  all(`.graph :is(${kinds})[data-is="${name}"]`, within);

/** Makes a figure a button, which a tap nearby also presses. */
function offerFigure(figure: Element, [label, act]: Choice) {
  setAttributes(figure, { tabindex: 0, role: "button", "aria-label": label });
  acts.set(figure, act);
}

export function offerEdge(name: string, choice: Choice) {
  for (const edge of figures(".edge", name)) offerFigure(edge, choice);
}

function distanceTo(figure: Element, { clientX, clientY }: MouseEvent) {
  const path = figure.querySelector("path");
  if (!path) {
    const { left, right, top, bottom } = figure.getBoundingClientRect();
    return Math.hypot(Math.max(left - clientX, 0, clientX - right), Math.max(top - clientY, 0, clientY - bottom));
  }
  const pieces = 20;
  const distances = Array.from({ length: pieces - 1 }, (_, at) => {
    const point = path.getPointAtLength((path.getTotalLength() * (at + 1)) / pieces);
    const { x, y } = point.matrixTransform(path.getScreenCTM() ?? undefined);
    return Math.hypot(x - clientX, y - clientY);
  });
  return Math.min(...distances);
}

export function tap(event: MouseEvent) {
  const fingerReach = 24;
  const target = targetOf(event);
  const near = all("[tabindex]", target.closest(".picture > svg") ?? $("picture"))
    .map((figure) => ({ figure, distance: distanceTo(figure, event) }))
    .filter(({ distance }) => distance < fingerReach)
    .sort((a, b) => a.distance - b.distance);
  const label = target.closest(".label")?.getAttribute("data-is") ?? null;
  const hit = all("[tabindex]").find((figure) => figure.contains(target) || figure.dataset.is === label);
  acts.get(hit ?? near[0]?.figure)?.();
}

export function shade(shape: Shape, bits: number, colour: Colour) {
  const has = (node: number) => ((bits >> node) & 1) === 1;
  for (const vertex of shape.nodes.flatMap((name, node) => (has(node) ? figures(".vertex", name) : []))) {
    const ring = all("rect", vertex)[0].cloneNode() as SVGElement;
    for (const [attribute, more] of Object.entries({ x: -9, y: -9, width: 18, height: 18, rx: 9 })) {
      setAttributes(ring, { [attribute]: Number(ring.getAttribute(attribute)) + more });
    }
    ring.removeAttribute("stroke-dasharray");
    ring.classList.add("ring");
    ring.style.setProperty("--ring", `var(--${colour})`);
    vertex.prepend(ring);
  }
  for (const [name, from, to] of shape.edges) {
    for (const part of figures(".edge, .label", name)) part.classList.toggle("across", has(from) !== has(to));
  }
}

export function offerNodes(shape: Shape, picked: number, toggle: (node: number) => void) {
  for (const [node, name] of shape.nodes.entries()) {
    for (const vertex of figures(".vertex", name)) {
      offerFigure(vertex, [`Vertex ${vertex.textContent}`, () => toggle(node)]);
      setAttributes(vertex, { "aria-pressed": ((picked >> node) & 1) === 1 });
    }
  }
}

/** Takes each edge's picture from the look with as many copies, and offers it if there is something to `buy`. */
export function dressEdges(
  shape: Shape,
  names: string[],
  looks: (List | undefined)[],
  copies: number[],
  buy?: (edge: number) => void,
) {
  const drawn = looks.map((look) => make("div", "", { innerHTML: coloured(look) }));
  const nameOf = (node: number) => figures(".vertex", shape.nodes[node])[0]?.textContent || "a gadget’s vertex";
  for (const [name, from, to] of shape.edges.filter(([one]) => names.includes(one))) {
    const edge = names.indexOf(name);
    const labels = figures(".label", name, drawn[copies[edge]]);
    figures(".edge", name)[0]?.replaceWith(...figures(".edge", name, drawn[copies[edge]]));
    for (const label of figures(".label", name)) label.remove();
    all(".graph")[0].append(...labels);
    const value = labels[0]?.textContent ?? `${copies[edge]} bought`;
    if (buy) offerEdge(name, [`Edge from ${nameOf(from)} to ${nameOf(to)}: ${value}`, () => buy(edge)]);
  }
}

export function offerCards(cards: Box[], choiceOf: (card: number) => Choice) {
  const boards = all("#picture > svg");
  for (const [card, [x, y, width, height]] of cards.entries()) {
    const box = document.createElementNS("http://www.w3.org/2000/svg", "rect");
    boards[$("picture").classList.contains("split") ? card : boards.length - 1].append(box);
    setAttributes(box, { x, y, width, height, rx: 10, class: "card" });
    offerFigure(box, choiceOf(card));
  }
}

/** Cuts a wide picture into parts, which a phone shows one below the other. */
function splitPicture(panes: Box[]) {
  const [whole] = $("picture").children;
  const parts = panes.map(([x, y, width, height]) => {
    const pane = whole.cloneNode(true) as SVGElement;
    setAttributes(pane, { viewBox: `${x} ${y} ${width} ${height}`, width, height });
    pane.classList.toggle("half", width < 300);
    return pane;
  });
  $("picture").classList.add("split");
  $("picture").replaceChildren(...parts);
}

export const fitted = (frame: Drawing): Drawing => (narrow.matches ? { ...frame, ...frame.compact } : frame);

/** `enliven` makes the new figures work, so that one of them can get the focus back. */
export function drawFrame<Result>(frame: Drawing, enliven: () => Result) {
  const focused = all<Element>("[tabindex]").indexOf(document.activeElement ?? document.body);
  $("picture").className = "picture";
  $("picture").innerHTML = coloured(frame.graph) + coloured(frame.board);
  $("keys").innerHTML = coloured(frame.keys);
  const keys = new Map(all("svg", $("keys")).map((key) => [key.textContent, key]));
  $("keys").replaceChildren(...keys.values());
  for (const svg of $("picture").children) {
    const [title] = all("title", svg);
    setAttributes(svg, { role: "group", "aria-label": title.textContent ?? "" });
    title.remove();
  }
  if (frame.panes && narrow.matches) splitPicture(frame.panes);
  const result = enliven();
  all("[tabindex]")[focused]?.focus({ preventScroll: true });
  return result;
}

/** A coloured word or a shape of a diagram lights what it stands for, and a part of the graph its faces. */
export function point(event: PointerEvent) {
  const namesIn = (element: Element | null, attribute: string) => element?.getAttribute(attribute)?.split(" ") ?? [];
  const meant = namesIn(targetOf(event).closest("[data-means]"), "data-means");
  document.body.classList.toggle("pointing", meant.length > 0);
  for (const part of all("[data-is]")) {
    const isMeant = namesIn(part, "data-is").every((name) => meant.includes(name));
    part.classList.toggle("meant", isMeant);
  }
  const pointed = namesIn(targetOf(event).closest("[data-is]"), "data-is");
  const faces = all(".board[data-means]");
  const holding = faces.filter((face) => pointed.some((name) => namesIn(face, "data-means").includes(name)));
  for (const face of faces) face.style.opacity = holding.length > 0 && !holding.includes(face) ? "0.2" : "";
}
