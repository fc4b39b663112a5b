// Light and dark.

import { book, markup } from "./book";
import type { List } from "./data";
import { $ } from "./dom";
import { keepTheme, keptTheme } from "./memory";

export const systemDark = matchMedia("(prefers-color-scheme: dark)");
let chosen = keptTheme() ?? book.theme;
const theme = () => chosen ?? (systemDark.matches ? "dark" : "light");

/** A picture's markup, in the theme's colours. */
export function coloured(list?: List) {
  return markup(list).replace(/="@(\d+)"/g, (_, colour) => `="${book.themes[theme()].palette[colour]}"`);
}

export function applyTheme() {
  const root = document.documentElement.style;
  for (const [name, colour] of Object.entries(book.themes[theme()].colours)) root.setProperty(`--${name}`, colour);
  root.colorScheme = theme();
  $("theme").textContent = theme() === "dark" ? "Light" : "Dark";
}

export function toggleTheme() {
  chosen = theme() === "dark" ? "light" : "dark";
  keepTheme(chosen);
}
