// Answers, as in task.h and typed_numbers.h.

import { rules } from "../book";
import type { Task } from "../data";

type Fraction = [above: bigint, below: bigint];

/** `index` finds the verdict, which many numbers share, and `key` is what is stored. */
export type Answer = { index: number; key: string; decimal?: string; otherReading?: Answer };

export function digitsOf(number: number, radices: number[]) {
  let rest = number;
  return radices.map((radix) => {
    const digit = rest % radix;
    rest = (rest - digit) / radix;
    return digit;
  });
}
const numberOf = (digits: number[], radices: number[]) =>
  digits.reduceRight((sum, digit, at) => sum * radices[at] + digit, 0);

export function withDigit(number: number, radices: number[], at: number, digit: number) {
  return numberOf(Object.assign(digitsOf(number, radices), { [at]: digit }), radices);
}

const divisorOf = (a: bigint, b: bigint): bigint => (b === 0n ? a : divisorOf(b, a % b));

function readingsOf(typed: string) {
  return rules.numberPatterns.flatMap((pattern) => {
    const groups = new RegExp(pattern).exec(typed.trim())?.groups;
    if (!groups) return [];
    const { minus, decimals = "", below = `1${"0".repeat(decimals.length)}` } = groups;
    const whole = groups.whole.replace(/\D/g, "");
    const common = divisorOf(BigInt(whole + decimals), BigInt(below));
    const fraction: Fraction = [((minus ? -1n : 1n) * BigInt(whole + decimals)) / common, BigInt(below) / common];
    return [{ fraction, decimal: `${minus ? "-" : ""}${whole}${`.${decimals}`.replace(/\.?0*$/, "")}` }];
  });
}

export function typedAnswer(task: Task, typed: string): Answer {
  const notable = task.input.kind === "number" ? task.input.notable.map((text) => readingsOf(text)[0].fraction) : [];
  const [first, otherReading] = readingsOf(typed).map(({ fraction: [above, below], decimal }) => {
    const gaps = notable.map(([top, bottom]) => above * bottom - top * below);
    const index = 1 + gaps.filter((gap) => gap > 0).length + gaps.filter((gap) => gap >= 0).length;
    return { index, key: below === 1n ? `${above}` : `${above}/${below}`, decimal };
  });
  return first ? { ...first, otherReading } : { index: 0, key: "" };
}

export function answerAt({ input, radices }: Task, index: number): Answer {
  if (input.kind === "number") return { index, key: input.notable[index / 2 - 1] ?? "" };
  const digits = digitsOf(index, radices).join(".");
  return { index, key: digits.replace(/(\.0)+$/, "") };
}

/** Nothing if the task has no such answer. */
export function answerWithKey(task: Task, key?: string) {
  if (!key) return undefined;
  if (task.input.kind === "number") return [typedAnswer(task, key)].find(({ index }) => index > 0);
  const digits = key.split(".").map(Number);
  const fits = digits.every((digit, at) => Number.isInteger(digit) && digit >= 0 && digit < task.radices[at]);
  return fits ? answerAt(task, numberOf(digits, task.radices)) : undefined;
}
