// What is remembered between visits. A browser may refuse to store it.

const memoryKey = `ghostwalk:${book.key ?? book.title}`;
/** @type {Memory} */
const memory = { done: [] };

/** Takes in what is stored, since another tab may have earned ticks meanwhile. */
function recall() {
  try {
    const stored = JSON.parse(localStorage.getItem(memoryKey));
    Object.assign(memory, stored, { done: [...new Set([...memory.done, ...stored.done])] });
  } catch {}
}
recall();

/** @type {(changes: Partial<Memory>) => void} */
function remember(changes) {
  recall();
  Object.assign(memory, changes, { done: [...new Set([...memory.done, ...changes.done ?? []])] });
  try { localStorage.setItem(memoryKey, JSON.stringify(memory)); } catch {}
}

const narrow = matchMedia("(max-width: 600px)");
const systemDark = matchMedia("(prefers-color-scheme: dark)");
const theme = () => memory.theme ?? book.theme ?? (systemDark.matches ? "dark" : "light");
function applyTheme() {
  const root = document.documentElement.style;
  Object.entries(book.themes[theme()].colours).forEach(([name, colour]) => root.setProperty(`--${name}`, colour));
  root.colorScheme = theme();
  $("theme").textContent = theme() === "dark" ? "Light" : "Dark";
}
