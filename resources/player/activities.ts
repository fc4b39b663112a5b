// What can be done on the picture of a step. Each returns the words that take the place of the step's own.

import { book, lookUp, phrase, prose } from "./book";
import type { Design, Frame, Probes, Shape } from "./data";
import { $, type Choice } from "./dom";
import { drawFrame, dressEdges, offerCards, offerEdge, offerNodes, shade } from "./picture";
import { enter, goTo, leave } from "./place";
import { digitsOf, withDigit } from "./rules/answers";
import { here, isPredicting, state, type Visit, type Words } from "./state";

function change(changes: Partial<Visit>) {
  Object.assign(here(), changes);
  if (state.game) state.game.remark = undefined;
  state.show();
}

function offerProbes(shape: Shape, { headings, texts }: Probes): Words {
  const { picked } = here();
  offerNodes(shape, picked, (node) => change({ picked: picked ^ (1 << node) }));
  if (picked === 0) return { invitation: "Tap vertices to probe a cut." };
  shade(shape, picked, "probe");
  $("picture").classList.add("picking");
  $("picture").classList.toggle("probing", !isPredicting());
  const choices: Choice[] = [[phrase("clearSelection"), leave]];
  return {
    heading: book.snippets[lookUp(headings, picked)],
    text: prose(lookUp(texts, picked)),
    colour: "probe",
    choices,
  };
}

function offerPurchases(shape: Shape, { radices, looks, ...design }: Design): Words {
  const { purchase } = here();
  const copies = digitsOf(purchase, radices);
  const names = shape.edges.map(([name]) => name);
  dressEdges(shape, names, looks, copies, (edge) =>
    change({ purchase: withDigit(purchase, radices, edge, (copies[edge] + 1) % radices[edge]) }),
  );
  const weakest = lookUp(design.weakest, purchase);
  shade(shape, weakest, "alert");
  $("picture").classList.add("picking");
  const choices: Choice[] = weakest > 0 ? [] : [["See how you did", () => goTo(1)]];
  if (purchase > 0) choices.push([phrase("clearPurchase"), () => change({ purchase: 0 })]);
  return {
    heading: prose(lookUp(design.headings, purchase)),
    text: prose(lookUp(design.texts, purchase)),
    colour: weakest > 0 ? "alert" : "accent",
    invitation: weakest > 0 ? "Tap an edge to buy a copy. After the last useful copy, a tap sells them." : "",
    choices,
  };
}

export function showPicture(frame: Frame) {
  const { clicks = {}, cards, offers, shape, design, probes } = frame;
  return drawFrame(frame, () => {
    for (const [name, [variant, description]] of Object.entries(clicks)) {
      offerEdge(name, [book.snippets[description], () => change({ variant: here().story.variants[variant] })]);
    }
    if (cards && offers?.length === cards.length)
      offerCards(cards, (card) => [offers[card].text, () => enter(offers[card])]);
    return shape && (design ? offerPurchases(shape, design) : probes && offerProbes(shape, probes));
  });
}
