// The page shows what the engine has worked out. Every verdict is looked up in this book.

import type { Book, List, Snippet } from "./data";
import { $ } from "./dom";

/** The file holds each picture once, and the texts name it by its number. */
function readBook(text: string): Book {
  const plain: Book = JSON.parse(text);
  const { pictures = [] } = plain;
  const fill = (html: string) => html.replace(/<img src='picture:(\d+)'/g, (_, at) => `<img src='${pictures[at]}'`);
  return pictures.length > 0 ? JSON.parse(text, (_, part) => (typeof part === "string" ? fill(part) : part)) : plain;
}

export const book = readBook($("book").textContent ?? "");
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
    .map((snippet) => book.snippets[snippet])
    .join("");
}
export const prose = (snippet: Snippet) => markup(book.snippets[snippet]);

const tables: number[][] = [];
export function lookUp(table: Snippet, index: number) {
  tables[table] ??= numbers(book.snippets[table]);
  return tables[table][index];
}

/** One of task_phrases.h. */
export function phrase(key: string, ...parts: (string | number)[]) {
  return rules.phrases[key].replaceAll("{}", () => `${parts.shift()}`);
}
