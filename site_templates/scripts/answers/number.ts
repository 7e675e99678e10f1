// A number with a unit, or a list of them. A response has the text of each input.

import { course, say, units } from "../course.ts";
import { one } from "../dom.ts";
import type { PartKey } from "../grading/follow_through.ts";
import type { Mark, Note } from "../grading/marks.ts";
import { gradeNumber } from "../grading/number.ts";
import type { Draw } from "../questions/draw.ts";
import { extensions } from "../extensions.ts";
import type { Numbers } from "../values/arrays.ts";
import { isUnreadable, preview, readQuantity } from "../values/reading.ts";
import { cells } from "../values/value.ts";
import { ComputedField } from "./computed.ts";
import type { Grading, Part } from "./field.ts";

/** Only a quantity has a `penalty`, in per cent. */
export type NumberData = Part<"number" | "quantity"> & {
  key: PartKey;
  isList: boolean;
  arithmetic?: boolean;
  penalty?: number;
  mistakes: string[];
};

export class NumberField extends ComputedField<NumberData> {
  static grade(data: NumberData, typed: string[], { earlier, shown }: Grading): Mark | null {
    const { key, name } = data, response = typed.map((text) => asNumber(data, text));
    const { value, layout } = shown[name];
    if (!response.some((text) => text.trim())) return null;
    if (key.score) return extensions.gradeByScore!(response, key, value as Numbers, earlier.scope, course.style, units);
    if (key.rule.upTo || key.rule.together || layout) {
      const [given, fields] = extensions.algebra!.gradeTogether(
        response,
        key.rule,
        earlier.targets(key, value),
        course.style,
        units,
      );
      earlier.remember(key, value, fields);
      return Array.isArray(value) ? given : fields[0].mark;
    }
    return earlier.grade(
      key,
      value,
      response,
      (text, targets) => gradeNumber(text, key.rule, targets, course.style, units),
    );
  }

  static slips(): string[] {
    return ["number"];
  }

  static unreadable(data: NumberData, response: string[]): Note[] {
    const readings = response.map((text) => preview(asNumber(data, text), data.key.rule.unit, course.style, units));
    return readings.flatMap((read) => read && read.key !== "grading.read_as" ? [read] : []);
  }

  override reset(draw: Draw): void {
    const { name, isList } = this.data;
    if (isList) this.#resize(cells(draw.shown[name].value).length);
    super.reset(draw);
  }

  override changed(target: Element): void {
    super.changed(target);
    const text = asNumber(this.data, (target as HTMLInputElement).value);
    const read = preview(text, this.data.key.rule.unit, course.style, units);
    // Half-typed input is seldom readable; why it is not is told on checking.
    this.echo(read?.key === "grading.read_as" ? say(read.key, read.values) : "");
  }

  override prepareForPen(): void {
    this.root.querySelector(".ds-arithmetic")?.remove();
  }

  #resize(length: number): void {
    const cells = one(this.root, ".ds-cells"), first = cells.firstElementChild!;
    if (cells.children.length === length || !length) return;
    cells.replaceChildren(...Array.from({ length }, (_, index) => {
      const cell = first.cloneNode(true) as HTMLElement;
      one(cell, "small").textContent = String(index + 1);
      one(cell, "input").ariaLabel = `${say("question.your_answer")} ${index + 1}`;
      return cell;
    }));
  }
}

export function asNumber({ arithmetic, key: { rule: { unit } } }: NumberData, text: string): string {
  const isNumber = !arithmetic || !isUnreadable(readQuantity(text, unit, course.style, units));
  return isNumber ? text : extensions.formulas!.workedOut(text, unit, course.style);
}
