// One attempt at one variant of a question, and how each check updates it.

import type { Part } from "../answers/field.ts";
import type { Outcome } from "../questions/grade.ts";
import type { Mark } from "../grading/marks.ts";

export const HELP = ["none", "hint", "solution"] as const;
export type HelpUsed = typeof HELP[number];

export interface Attempt {
  question: string;
  /** When it began, in milliseconds. Together with `question`, this identifies the attempt. */
  at: number;
  /** Negative for a published example: -1 is the first. */
  variant: number;
  /** The credit of each part's first graded answer. */
  parts: Record<string, number>;
  /** The share of the question's points that these first answers earned. */
  score: number;
  finished: boolean;
  help: HelpUsed;
  /** Whether the student had seen this variant's answer shortly before. */
  repeat: boolean;
  /** Kinds of mistake. One that the bank lists is written `typical:PART:INDEX`. */
  slips: string[];
}

/** How long we assume that a student remembers an answer. */
const REMEMBERED_MS = 12 * 3600_000;
const KEPT_PER_QUESTION = 12;

/** Reading a solution without answering is not a miss, because in a lesson it serves as a worked example. */
export function isMiss({ parts, help }: Attempt): boolean {
  return Object.values(parts).some((credit) => credit < 1 || help === "solution");
}

/** Whether further answers belong to this attempt. Help that was read long ago no longer counts against them. */
export function isOpen({ parts, at }: Attempt, now: number): boolean {
  return Object.keys(parts).length > 0 || now - at < REMEMBERED_MS;
}

/** Starts an attempt. `varies`: whether the answers differ between variants. */
export function begin(earlier: Attempt[], question: string, variant: number, varies: boolean, now: number): Attempt {
  const own = earlier.filter((one) => one.question === question);
  const repeat = own.some((one) => now - one.at < REMEMBERED_MS && (!varies || one.variant === variant));
  // Later than all others even if the clock was put back.
  const at = Math.max(now, (own.at(-1)?.at ?? 0) + 1);
  return { question, at, variant, parts: {}, score: 0, finished: false, help: "none", repeat, slips: [] };
}

/** Adds or updates the attempt. Only the latest attempts at each question are kept, so that saving stays quick. */
export function including(attempts: Attempt[], attempt: Attempt): Attempt[] {
  const own = attempts.filter((one) => one.question === attempt.question && one.at !== attempt.at);
  const kept = new Set(own.slice(1 - KEPT_PER_QUESTION));
  return [...attempts.filter((one) => one.question !== attempt.question || kept.has(one)), attempt]
    .sort((one, other) => one.at - other.at);
}

export function helped(attempt: Attempt, help: HelpUsed): Attempt {
  return attempt.finished || HELP.indexOf(help) <= HELP.indexOf(attempt.help) ? attempt : { ...attempt, help };
}

/** An answer that is unreadable or rounded too much may be typed again, and costs no attempt. */
export const mayRetype = ({ verdict }: Mark) => verdict === "unreadable" || verdict === "imprecise";

/** Adds the parts that are graded for the first time. With `handedIn`, blank and unreadable parts count too. */
export function checked(
  attempt: Attempt,
  parts: Part[],
  marks: Outcome["marks"],
  slipsOf: (part: Part, mark: Mark) => string[],
  handedIn = false,
): Attempt {
  const credits = new Map(Object.entries(attempt.parts)), slips = [...attempt.slips];
  for (const part of parts.filter(({ name }) => !credits.has(name))) {
    const mark = Object.hasOwn(marks, part.name) ? marks[part.name] : null;
    if (!handedIn && (!mark || mayRetype(mark))) continue;
    credits.set(part.name, mark?.credit ?? 0);
    if (mark && mark.credit < 1) slips.push(...slipsOf(part, mark));
  }
  const total = (worth: (part: Part) => number) => parts.reduce((sum, part) => sum + part.points * worth(part), 0);
  return {
    ...attempt,
    parts: Object.fromEntries(credits),
    score: Math.min(1, total(({ name }) => credits.get(name) ?? 0) / total(() => 1) || 0),
    finished: parts.every(({ name }) => credits.has(name)),
    slips,
  };
}
