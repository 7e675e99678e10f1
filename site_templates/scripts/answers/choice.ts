// Options within a problem, where the variant decides which are right. A response has true or false for each option.

import { say } from "../course.ts";
import { element, markup } from "../dom.ts";
import type { PartKey } from "../grading/follow_through.ts";
import { type Mark, mark, note, scored } from "../grading/marks.ts";
import { addKind, type Grading, type Part } from "./field.ts";
import { choiceScore, creditedScore } from "./select.ts";
import { TickField } from "./ticks.ts";

/** Bit i of the part's value tells whether option i is right. `varies`: whether that depends on the variant. */
export type ChoiceData = Part<"choice"> & {
  key: PartKey;
  single: boolean;
  why: string[];
  varies: boolean[];
  shares?: number[];
};

export class ChoiceField extends TickField<ChoiceData> {
  static grade(part: ChoiceData, response: boolean[], { earlier, shown }: Grading): Mark | null {
    const ticks = response.filter(Boolean).length;
    if (!ticks) return null;
    const score = (bits: number) => {
      const right = rightOptions(part, bits);
      if (part.shares) {
        const shares = part.shares.map((share, at) => part.single && right[at] ? 1 : share);
        return creditedScore(shares, part.single, [...shares.keys()].filter((at) => response[at]));
      }
      return part.single ? Number(ticks === 1 && right[response.indexOf(true)]) : choiceScore(right, response);
    };
    const credit = score(shown[part.name].value as number), [leads] = earlier.leadsTo(part.key);
    const best = Math.max(credit, ...leads.flatMap((lead) => lead.error ? [] : [score(lead.value)]));
    if (best === 1 && credit < 1) return mark("follow-through", note("grading.follow_through"));
    const error = leads.find((lead) => score(lead.value) === 1)?.error;
    return error && best < 1 ? { ...scored(best), note: note(error) } : scored(best);
  }

  /** Why the ticked options are right or, if not all are, why those are wrong that never apply. */
  protected feedback({ verdict }: Mark): string {
    const { why, varies } = this.data, ticked = this.response(), right = this.#right;
    const told = this.shown.filter((at) => ticked[at] && (verdict === "right" || !varies[at] && !right[at]));
    return told.map((at) => why[at]).join(" ");
  }

  override key(): Node[] {
    const right = this.#right, why = this.data.why.map((html, at) => right[at] || !this.data.varies[at] ? html : "");
    if (!this.data.single || why.some((html, at) => html && !right[at])) {
      return this.keyLines((at) => say(right[at] ? "question.applies" : "question.does_not_apply"), why);
    }
    const at = right.indexOf(true), answer = element("strong", "", ...this.words(at));
    return [element("div", "", markup(why[at])), element("p", "ds-key", `${say("question.answer")} `, answer)];
  }

  get #right(): boolean[] {
    return rightOptions(this.data, this.values[this.data.name].value as number);
  }
}

function rightOptions({ why }: ChoiceData, bits: number): boolean[] {
  return why.map((_, at) => Boolean(Math.round(bits) >> at & 1));
}

addKind("choice", ChoiceField);
