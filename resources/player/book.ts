"use strict";
// Shows what the engine has worked out. Every verdict is looked up in the book, which render/publish/web writes.
/** @type {(id: string) => HTMLElement} */
const $ = id => document.getElementById(id);
/** @type {Book} */
const book = JSON.parse($("book").textContent);
const lessons = book.lessons ?? [];
const [slider, dialSlider] = ["slider", "dial-slider"].map(id => /** @type {HTMLInputElement} */ ($(id)));
const glossary = /** @type {HTMLDialogElement} */ ($("glossary"));
/** @type {(selector: string, within?: ParentNode) => Figure[]} */
const all = (selector, within = $("picture")) => /** @type {Figure[]} */ ([...within.querySelectorAll(selector)]);
/** @type {(event: Event) => Figure} */
const targetOf = event => /** @type {Figure} */ (event.target);

/** @type {(element: Element, attributes: Record<string, string | number | boolean>) => void} */
function setAttributes(element, attributes) {
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
}

/** @type {<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, text: string, properties?: object) => HTMLElementTagNameMap[Tag]} */
function make(tag, text, properties = {}) {
  return Object.assign(document.createElement(tag), { textContent: text }, properties);
}

// The book's lists, such as "3,7-c" in base 36, and what they name.

/** @type {(list?: string) => number[]} */
function numbers(list) {
  return (list ? list.split(",") : []).flatMap(range => {
    const ends = range.split("-").map(digits => parseInt(digits, 36));
    const [first, last] = [ends[0], ends.at(-1)];
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
}
/** @type {(list?: string) => string} */
const markup = list => numbers(list).map(part => book.parts[part]).join("");
/** @type {(part: number) => string} */
const prose = part => markup(book.parts[part]);
/** @type {number[][]} */
const tables = [];
/** @type {(table: number, index: number) => number} */
const lookUp = (table, index) => (tables[table] ??= numbers(book.parts[table]))[index];
/** @type {(list?: string) => string} */
const picture = list => markup(list).replace(/="@(\d+)"/g, (_, colour) => `="${book.themes[theme()].palette[colour]}"`);
