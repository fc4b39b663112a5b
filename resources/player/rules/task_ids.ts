// How a task is known again, as in task_ids.h.

import { rules } from "../book";

const { markLength, markWeights, leastLikeness } = rules;

export const isTaskId = (text: string) => text.length === markWeights.length * markLength;
export const asksTheSame = (first: string, second: string) => first.slice(markLength) === second.slice(markLength);

function likenessOf(first: string, second: string) {
  const markIn = (id: string, mark: number) => id.slice(mark * markLength, (mark + 1) * markLength);
  return markWeights.reduce(
    (sum, weight, mark) => sum + (markIn(first, mark) === markIn(second, mark) ? weight : 0),
    0,
  );
}

export function matchTaskIds(earlier: string[], present: string[]) {
  const free = new Set(present);
  const heirs = new Map(earlier.filter((id) => free.delete(id)).map((id) => [id, id]));
  const pairings = earlier
    .filter((old) => !heirs.has(old))
    .flatMap((old) => present.map((id) => ({ old, id, likeness: likenessOf(old, id) })))
    .filter(({ likeness }) => likeness >= leastLikeness);
  for (const { old, id } of pairings.sort((a, b) => b.likeness - a.likeness)) {
    if (!heirs.has(old) && free.delete(id)) heirs.set(old, id);
  }
  return heirs;
}
