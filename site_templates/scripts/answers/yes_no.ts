// A decision. A response is ["yes"] or ["no"].

import { type Graded, graded, nearest, type PartKey, type Targets } from "../grading/follow_through.ts";
import { type Mark, mark, note } from "../grading/marks.ts";
import { QUICK } from "../grading/step_rounding.ts";
import { ComputedField } from "./computed.ts";
import type { Grading, Part } from "./field.ts";

export type YesNoData = Part<"yes_no"> & { key: PartKey; mistakes: string[] };

export class YesNoField extends ComputedField<YesNoData> {
  static grade(part: YesNoData, response: string[], { earlier, shown }: Grading): Mark | null {
    return earlier.grade(part.key, shown[part.name].value, response, gradeYesNo);
  }

  static slips(): string[] {
    return ["decision"];
  }
}

export function gradeYesNo(text: string, targets: Targets): Graded {
  if (text !== "yes" && text !== "no") return graded(mark("unreadable", note("grading.blank")));
  const value = Number(text === "yes");
  if (value === targets.answer || targets.also.includes(value)) return graded(mark("right"), value);
  const leads = targets.own.filter((lead) => nearest(lead, value) === value);
  if (leads.some((lead) => !lead.error)) return graded(mark("follow-through", note("grading.follow_through")), value);
  if (leads.length) return graded(mark("wrong", note(leads[0].error!)), value);
  const index = targets.mistakes.findIndex((values) => values.includes(value));
  if (index >= 0) return graded(mark("mistake", undefined, index), value);
  // With only two answers, another try would give the point away. So rounding is named, but earns nothing.
  return graded(
    mark("wrong", targets.rounded?.(QUICK).includes(value) ? note("grading.rounded_away") : undefined),
    value,
  );
}
