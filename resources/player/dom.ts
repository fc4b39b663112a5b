// Small helpers for the document.

export type Choice = [label: string, act: () => void];

export const $ = <Found extends HTMLElement = HTMLElement>(id: string) => document.getElementById(id) as Found;
export const targetOf = (event: Event) => event.target as HTMLElement;
export const narrow = matchMedia("(max-width: 600px)");

export function all<Found extends Element = SVGElement>(selector: string, within: ParentNode = $("picture")) {
  return [...within.querySelectorAll<Found>(selector)];
}

export function setAttributes(element: Element, attributes: Record<string, string | number | boolean>) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  content: string | (Node | string)[],
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
) {
  const element = document.createElement(tag);
  element.append(...[content].flat());
  return Object.assign(element, properties);
}

export const buttonFor = ([label, onclick]: Choice, className = "") => make("button", label, { onclick, className });

/** Within the lesson's text alone. The browser's own way would scroll the page around a frame too. */
export function scrollTo(element: Element, edge: "top" | "bottom") {
  const margin = edge === "top" ? -10 : 10;
  const beyond = element.getBoundingClientRect()[edge] + margin - $("reading").getBoundingClientRect()[edge];
  $("reading").scrollTop += edge === "top" ? beyond : Math.max(beyond, 0);
}
