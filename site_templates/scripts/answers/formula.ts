// A formula in the problem's own symbols. A response holds the one text that was typed.

import { course, say } from "../course.ts";
import { all, markup, one } from "../dom.ts";
import type { FormulaKey } from "../grading/formula.ts";
import type { Mark, Note } from "../grading/marks.ts";
import { extensions } from "../extensions.ts";
import type { Grading, Part } from "./field.ts";
import { TypedField } from "./typed.ts";

export type FormulaData = Part<"formula"> & { key: FormulaKey; answer: string; mistakes: string[] };

export class FormulaField extends TypedField<FormulaData> {
  static grade({ key }: FormulaData, [text = ""]: string[], { earlier }: Grading): Mark | null {
    return text.trim() ? extensions.formulas!.gradeFormula(key, text, course.style, earlier) : null;
  }

  static slips(): string[] {
    return ["formula"];
  }

  static unreadable({ key }: FormulaData, [text = ""]: string[]): Note[] {
    const read = text.trim() ? extensions.formulas!.formulaAsRead(key, text, course.style) : null;
    return read && "note" in read ? [read.note] : [];
  }

  override changed(target: Element): void {
    super.changed(target);
    const read = extensions.formulas!.formulaAsRead(this.data.key, (target as HTMLInputElement).value, course.style);
    this.echo("text" in read ? say("grading.read_as", { value: read.text }) : "");
  }

  override prepareForPen(): void {
    const note = one(this.root, "p.ds-note"), symbols = all(note, "math").flatMap((symbol) => [", ", symbol]).slice(1);
    note.replaceChildren(...symbols.length ? [say("sheets.variables"), " ", ...symbols] : []);
  }

  protected result(): Node {
    return markup(this.data.answer);
  }
}
