/** The verdict on an answer that a formula of the author's judges. Twin of score.py. */

import type { Numbers, Scope } from "../formula/evaluate.ts";
import type { NumberStyle } from "../values/formatting.ts";
import { readingText } from "../values/reading.ts";
import { clean } from "../values/rounding.ts";
import type { UnitTable } from "../values/units.ts";
import type { PartKey } from "./follow_through.ts";
import { listMark, type Mark, scored } from "./marks.ts";
import { readField } from "./number.ts";

/** Few enough that a score such as 1 - abs(x - key) is 1 for the key as it can be printed. */
const DECIMALS = 9;

export function gradeByScore(
  texts: string[],
  key: PartKey,
  answer: Numbers,
  scope: Scope,
  style: NumberStyle,
  table: UnitTable,
): Mark {
  const isList = Array.isArray(answer), items = isList ? answer : [answer];
  const forAll = (given: Mark) => isList ? listMark(items.map(() => given)) : given;
  const typed: number[] = [];
  let read;
  for (const text of items.map((_, at) => texts[at] ?? "")) {
    const reading = readField(text, key.rule, style, table);
    if ("verdict" in reading) return forAll(reading);
    typed.push(clean(reading.value));
    read = readingText(reading, style);
  }
  // An answer for which the score has no value earns nothing.
  const share = scope.assuming({ [key.name]: isList ? typed : typed[0] }).evaluate(key.score!) as number || 0;
  return forAll({ ...scored(+Math.min(Math.max(share, 0), 1).toFixed(DECIMALS)), read });
}
