// A number that is picked from a few. Ticking one counts as typing it, for feedback and for later parts.

import { course, say } from "../course.ts";
import { slotText } from "../document/slots.ts";
import { element } from "../dom.ts";
import { graded, nearest, type PartKey } from "../grading/follow_through.ts";
import { type Mark, mark, note } from "../grading/marks.ts";
import { isRight } from "../grading/rule.ts";
import { clean, CLEAN_DIGITS, roundSignificant } from "../values/rounding.ts";
import { addKind, type Grading, type Part } from "./field.ts";
import { TickField } from "./ticks.ts";

export type NumberChoiceData = Part<"number_choice"> & { key: PartKey; mistakes: string[] };

export class NumberChoiceField extends TickField<NumberChoiceData> {
  static grade({ key, name }: NumberChoiceData, response: boolean[], { earlier, shown }: Grading): Mark | null {
    const options = shown[`${name}#options`], digits = options.digits ?? CLEAN_DIGITS;
    const ticked = (options.value as number[]).filter((_, at) => response[at]), [value] = ticked;
    if (ticked.length !== 1) return ticked.length ? mark("wrong") : null;
    const fits = (target: number) =>
      clean(value) === roundSignificant(target, digits) || isRight(value, digits, target, key.rule);
    return earlier.grade(key, shown[name].value, ["x"], (_, { answer, own, mistakes }) => {
      if (fits(answer)) return graded(mark("right"), value, answer);
      if (own.some((lead) => !lead.error && fits(nearest(lead, value)))) {
        return graded(mark("follow-through", note("grading.follow_through")), value);
      }
      const index = mistakes.findIndex((values) => values.some(fits));
      return graded(index < 0 ? mark("wrong") : mark("mistake", undefined, index), value);
    });
  }

  protected feedback({ mistake }: Mark): string {
    return mistake === undefined ? "" : this.data.mistakes[mistake];
  }

  override key(): Node[] {
    const answer = slotText({ name: this.data.name }, { ...course, shown: this.values });
    return [element("p", "ds-key", `${say("question.answer")} `, element("strong", "", answer))];
  }
}

addKind("number_choice", NumberChoiceField);
