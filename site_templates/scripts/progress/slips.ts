// What kind of mistake an answer was. Each kind has a name and a piece of advice in the locale's `slip` area.

import type { Part } from "../answers/field.ts";
import { kindOf } from "../answers/kinds.ts";
import type { Mark } from "../grading/marks.ts";

/** For an answer that did not earn all its points. `rows` are those that its variant shows. */
export function slipsOf(part: Part, mark: Mark, response: unknown, rows: number[]): string[] {
  if (mark.mistake !== undefined) return [`typical:${part.name}:${mark.mistake}`];
  if (mark.verdict === "unreadable") return ["notation"];
  if (mark.verdict === "imprecise") return ["rounding"];
  if (mark.verdict === "mistake") return [mark.penalty ? "unit" : "power_of_ten"];
  if (mark.note?.key.includes("impossible")) return ["impossible"];
  return kindOf(part).slips(part, response, rows);
}
