// The page shows what the engine has worked out. Every verdict is looked up in this book.

import type { Book, List, Part } from "./data";
import { $ } from "./dom";

export const book: Book = JSON.parse($("book").textContent ?? "");
export const { rules, lessons = [], stages = [] } = book;

export function numbers(list?: List) {
  return (list ? list.split(",") : []).flatMap((range) => {
    const ends = range.split("-").map((digits) => Number.parseInt(digits, 36));
    const [first, last] = [ends[0], ends[ends.length - 1]];
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
}

export function markup(list?: List) {
  return numbers(list)
    .map((part) => book.parts[part])
    .join("");
}
export const prose = (part: Part) => markup(book.parts[part]);

const tables: number[][] = [];
export function lookUp(table: Part, index: number) {
  tables[table] ??= numbers(book.parts[table]);
  return tables[table][index];
}

/** One of task_phrases.h. */
export function phrase(key: string, ...parts: (string | number)[]) {
  return rules.phrases[key].replaceAll("{}", () => `${parts.shift()}`);
}
