// What the browser keeps between visits. It may refuse to. Under a course platform it keeps nothing, since
// students share computers.

import { book, lessons, rules } from "./book";
import type { ThemeName } from "./data";
import { Gradebook } from "./gradebook";
import { platform } from "./platform";
import { Progress } from "./rules/progress";

function read(key: string) {
  try {
    return platform ? null : localStorage.getItem(key);
  } catch {
    return null;
  }
}

function write(key: string, text: string) {
  try {
    if (!platform) localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

const { title, origin } = book.name ?? { title: "", origin: "" };
const progressPrefix = `ghostwalk-progress${rules.progressVersion}:`;
const progressKey = `${progressPrefix}${title}-${origin}`;
const placeKey = `ghostwalk-place:${title}-${origin}`;
const releasedKey = `ghostwalk:${book.key ?? book.title}`;

/** As releases 1.0 and 1.1 wrote it. Only the theme is still changed. */
function released(): { done?: string[]; last?: string; theme?: ThemeName } {
  try {
    return JSON.parse(read(releasedKey) ?? "") ?? {};
  } catch {
    return {};
  }
}

export const progress = new Progress();
const gradebook = platform && new Gradebook(platform, progress);

export const lastPlace = () => gradebook?.place ?? read(placeKey) ?? released().last;
export function keepPlace(address: string) {
  if (gradebook) gradebook.place = address;
  write(placeKey, address);
}
export const keptTheme = () => released().theme;
export const keepTheme = (theme: ThemeName) => write(releasedKey, JSON.stringify({ done: [], ...released(), theme }));

/** What was last read or written. */
let known = "";

/** Merges in what another tab has stored. */
export function recall() {
  const text = read(progressKey) ?? "";
  if (text !== known) progress.takeIn(text);
  known = text;
}

/** False if it could not be stored. */
export function store() {
  gradebook?.send();
  const { text } = progress;
  const isStored = text === known || write(progressKey, text);
  if (isStored) known = text;
  return isStored;
}

/** From the course under an earlier title or in an earlier place, or else from the released ticks. */
function inherit() {
  const isAkin = (key: string) =>
    key.startsWith(progressPrefix) &&
    (key.endsWith(`-${origin}`) || (title !== "" && key.startsWith(`${progressPrefix}${title}-`)));
  const texts = Object.keys(localStorage)
    .filter(isAkin)
    .map((key) => read(key) ?? "");
  const earlier = texts.filter((text) => progress.isOfThisCourse(text));
  for (const text of earlier) progress.takeIn(text);
  // Under the new name at once, so that the next move or renaming finds it.
  if (earlier.length > 0) store();
  for (const lesson of earlier.length === 0 ? lessons : []) {
    for (const key of lesson.keys.filter((one) => released().done?.includes(one)))
      progress.takeReleasedTick(lesson, key);
  }
}

try {
  if (!platform) localStorage.getItem(progressKey) === null ? inherit() : recall();
} catch {}
