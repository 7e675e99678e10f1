// A complex number with a unit. A response holds the one text that was typed.

import { course, say, units } from "../course.ts";
import type { PartKey } from "../grading/follow_through.ts";
import type { Mark, Note } from "../grading/marks.ts";
import { gradeComplex } from "../grading/whole.ts";
import { readComplex } from "../values/complex_reading.ts";
import { isUnreadable } from "../values/reading.ts";
import { ComputedField } from "./computed.ts";
import { addKind, type Grading, type Part } from "./field.ts";

export type ComplexData = Part<"complex"> & { key: PartKey; mistakes: string[] };

export class ComplexField extends ComputedField<ComplexData> {
  static grade({ key, name }: ComplexData, [text = ""]: string[], { earlier, shown }: Grading): Mark | null {
    if (!text.trim()) return null;
    const { value } = shown[name];
    const [given, parts] = gradeComplex(text, key.rule, earlier.targets(key, value), course.style, units);
    earlier.remember(key, value, parts);
    return given;
  }

  static unreadable({ key }: ComplexData, [text = ""]: string[]): Note[] {
    const read = readComplex(text, key.rule.unit, course.style, units);
    return text.trim() && isUnreadable(read) ? [read] : [];
  }

  static slips(): string[] {
    return ["number"];
  }

  override changed(target: Element): void {
    super.changed(target);
    const read = readComplex((target as HTMLInputElement).value, this.data.key.rule.unit, course.style, units);
    this.echo(isUnreadable(read) ? "" : say("grading.read_as", { value: read.text }));
  }
}

addKind("complex", ComplexField);
