// The picture, and what can be done to it.

/** @type {(kinds: string, name: string, within?: Element) => Figure[]} */
const figures = (kinds, name, within = $("picture")) => all(`.graph :is(${kinds})[data-is="${name}"]`, within);
/** @type {(number: number, radices: number[]) => number[]} */
const digitsOf = (number, radices) => radices.map(radix => {
  const digit = number % radix;
  number = (number - digit) / radix;
  return digit;
});

/**
 * Makes a figure a button, which a tap nearby also presses.
 * @type {(figure: Figure, label: string, act: () => void) => void}
 */
function offerFigure(figure, label, act) {
  figure.setAttribute("tabindex", "0");
  figure.setAttribute("role", "button");
  figure.setAttribute("aria-label", label);
  figure.act = act;
}

/** @type {(name: string, act: () => void, label: string) => void} */
function offerEdge(name, act, label) {
  for (const edge of figures(".edge", name)) offerFigure(edge, `${label} ${figures(".label", name)[0]?.textContent ?? ""}`, act);
}

/** @type {(figure: Figure, event: MouseEvent) => number} */
function distanceTo(figure, { clientX, clientY }) {
  const path = figure.querySelector("path");
  if (!path) {
    const { left, right, top, bottom } = figure.getBoundingClientRect();
    return Math.hypot(Math.max(left - clientX, 0, clientX - right), Math.max(top - clientY, 0, clientY - bottom));
  }
  return Math.min(...Array.from({ length: 19 }, (_, at) => {
    const { x, y } = path.getPointAtLength(path.getTotalLength() * (at + 1) / 20).matrixTransform(path.getScreenCTM());
    return Math.hypot(x - clientX, y - clientY);
  }));
}

/** @type {(event: MouseEvent) => void} */
function tap(event) {
  const near = all("[tabindex]", targetOf(event).closest(".picture > svg") ?? $("picture")).map(figure => ({ figure, distance: distanceTo(figure, event) }))
    .filter(({ distance }) => distance < 24).sort((a, b) => a.distance - b.distance);
  const label = targetOf(event).closest(".label")?.getAttribute("data-is");
  (all("[tabindex]").find(figure => figure.contains(targetOf(event)) || figure.dataset.is === (label ?? null)) ?? near[0]?.figure)?.act();
}

/** @type {(shape: Shape, bits: number, colour: Colour) => void} */
function shade(shape, bits, colour) {
  const has = (/** @type {number} */ node) => (bits >> node & 1) === 1;
  shape.nodes.forEach((name, node) => figures(".vertex", name).filter(() => has(node)).forEach(vertex => {
    const ring = /** @type {SVGElement} */ (vertex.querySelector("rect").cloneNode());
    for (const [attribute, more] of Object.entries({ x: -9, y: -9, width: 18, height: 18, rx: 9 })) {
      setAttributes(ring, { [attribute]: Number(ring.getAttribute(attribute)) + more });
    }
    ring.removeAttribute("stroke-dasharray");
    ring.classList.add("ring");
    ring.style.setProperty("--ring", `var(--${colour})`);
    vertex.prepend(ring);
  }));
  for (const [name, from, to] of shape.edges) {
    figures(".edge, .label", name).forEach(part => part.classList.toggle("across", has(from) !== has(to)));
  }
}

/** @type {(shape: Shape, picked: number, toggle: (node: number) => void) => void} */
function offerNodes(shape, picked, toggle) {
  shape.nodes.forEach((name, node) => figures(".vertex", name).forEach(vertex => {
    offerFigure(vertex, `Vertex ${vertex.textContent}`, () => toggle(node));
    setAttributes(vertex, { "aria-pressed": (picked >> node & 1) === 1 });
  }));
}

/**
 * Takes each edge's picture from the look with as many copies, and offers it if there is something to `buy`.
 * @type {(shape: Shape, names: string[], looks: List[], copies: number[], buy: false | ((edge: number) => void)) => void}
 */
function dressEdges(shape, names, looks, copies, buy) {
  const drawn = looks.map(look => make("div", "", { innerHTML: picture(look) }));
  const nameOf = (/** @type {number} */ node) => figures(".vertex", shape.nodes[node])[0]?.textContent;
  names.forEach((name, edge) => {
    const [, from, to] = shape.edges.find(([other]) => other === name);
    figures(".edge", name)[0]?.replaceWith(...figures(".edge", name, drawn[copies[edge]]));
    figures(".label", name).forEach(label => label.remove());
    all(".graph")[0].append(...figures(".label", name, drawn[copies[edge]]));
    if (buy) offerEdge(name, () => buy(edge), `Edge from ${nameOf(from)} to ${nameOf(to)}:`);
  });
}

/** @type {(frame: Frame) => Words} */
function offerVertices({ shape, probes }) {
  const { picked } = here();
  offerNodes(shape, picked, node => {
    here().picked ^= 1 << node;
    if (game) game.remark = null;
    show();
  });
  if (picked === 0) return { invitation: "Tap vertices to probe a cut." };
  shade(shape, picked, "probe");
  $("picture").classList.add("picking");
  $("picture").classList.toggle("probing", !isAsking());
  return { heading: book.parts[lookUp(probes.headings, picked)], text: prose(lookUp(probes.texts, picked)), colour: "probe",
           choices: [["Clear the selection", leave]] };
}

/** @type {(frame: Frame) => Words} */
function offerPurchases({ shape, design }) {
  const { purchase } = here();
  const { radices, looks } = design;
  const copies = digitsOf(purchase, radices);
  const buy = (/** @type {number} */ changed) => { here().purchase = changed; show(); };
  dressEdges(shape, shape.edges.map(([name]) => name), looks, copies, edge => {
    const unit = radices.slice(0, edge).reduce((product, radix) => product * radix, 1);
    buy(purchase + unit * (copies[edge] + 1 < radices[edge] ? 1 : -copies[edge]));
  });
  const weakest = lookUp(design.weakest, purchase);
  shade(shape, weakest, "alert");
  $("picture").classList.add("picking");
  /** @type {Choice[]} */
  const choices = weakest > 0 ? [] : [["See how you did", () => goTo(1)]];
  if (purchase > 0) choices.push(["Start again", () => buy(0)]);
  return { heading: prose(lookUp(design.headings, purchase)), text: prose(lookUp(design.texts, purchase)),
           colour: weakest > 0 ? "alert" : "accent",
           invitation: weakest > 0 ? "Tap an edge to buy a copy. After the last useful copy, a tap sells them." : "",
           choices };
}

/** @type {(cards: Box[], choiceOf: (card: number) => Choice) => void} */
function offerCards(cards, choiceOf) {
  for (const [card, [x, y, width, height]] of cards.entries()) {
    const board = $("picture").classList.contains("split") ? $("picture").children[card] : $("picture").lastElementChild;
    const box = board.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "rect"));
    setAttributes(box, { x, y, width, height, rx: 10, class: "card" });
    offerFigure(box, ...choiceOf(card));
  }
}

/**
 * Cuts a wide picture into parts, which a phone shows one below the other.
 * @type {(panes: Box[]) => void}
 */
function splitPicture(panes) {
  const whole = $("picture").firstElementChild;
  $("picture").classList.add("split");
  $("picture").replaceChildren(...panes.map(([x, y, width, height]) => {
    const pane = /** @type {SVGElement} */ (whole.cloneNode(true));
    setAttributes(pane, { viewBox: `${x} ${y} ${width} ${height}`, width, height });
    pane.classList.toggle("half", width < 300);
    return pane;
  }));
}

/**
 * `enliven` makes the new figures work, so that one of them can get the focus back.
 * @type {<Result>(frame: Drawing, enliven: () => Result) => Result}
 */
function drawFrame(frame, enliven) {
  const focused = all("[tabindex]").findIndex(figure => figure === document.activeElement);
  $("picture").className = "picture";
  $("picture").innerHTML = picture(frame.graph) + picture(frame.board);
  $("keys").innerHTML = picture(frame.keys);
  for (const svg of $("picture").children) {
    svg.setAttribute("role", "group");
    svg.setAttribute("aria-label", svg.querySelector("title").textContent);
    svg.querySelector("title").remove();
  }
  if (frame.panes && narrow.matches) splitPicture(frame.panes);
  const result = enliven();
  all("[tabindex]")[focused]?.focus({ preventScroll: true });
  return result;
}

/**
 * Returns the words that the student's doings put in place of the frame's own.
 * @type {(frame: Frame) => Words | undefined}
 */
const showPicture = frame => drawFrame(frame, () => {
  const { clicks, cards, offers } = frame;
  for (const [name, variant] of Object.entries(clicks ?? {})) {
    offerEdge(name, () => { here().variant = here().story.variants[variant]; show(); }, "Edge");
  }
  if (cards && offers?.length === cards.length) offerCards(cards, card => [offers[card].text, () => enter(offers[card])]);
  return frame.design ? offerPurchases(frame) : frame.probes && offerVertices(frame);
});
