// A word, or a number in another base. A response holds the one text that was typed.

import { element, markup } from "../dom.ts";
import { type Graded, graded, type PartKey, type Targets } from "../grading/follow_through.ts";
import { type Mark, mark, type Note, note } from "../grading/marks.ts";
import type { Draw } from "../questions/draw.ts";
import { type Base, readIn } from "../values/bases.ts";
import { addKind, type Grading, type Part } from "./field.ts";
import { TypedField } from "./typed.ts";

/** A fixed `text`, or the cell that a `column` of cases has in the variant. */
type Wording = { text: string; column: string };
type Words = { right: Wording[]; wrong: Wording[]; case: boolean };

export type TextData =
  & Part<"text">
  & { answer: string; mistakes: string[]; words?: Words; base?: Base; key?: PartKey };

export class TextField extends TypedField<TextData> {
  static grade({ words, base, key, name }: TextData, response: string[], { earlier, shown }: Grading): Mark | null {
    if (words) return gradeWord(words, response.join(""), shown);
    return earlier.grade(key!, shown[name].value, response, (text, targets) => gradeDigits(base!, text, targets));
  }

  static unreadable({ base }: TextData, [text = ""]: string[]): Note[] {
    return base && text.trim() && readIn(base, text) === null ? [note(`grading.base_${base.radix}`)] : [];
  }

  /** The comma in 2,3-dimethylbutane is no decimal mark. */
  static override withSwappedMarks(response: string[]): string[] {
    return response;
  }

  static slips(): string[] {
    return ["word"];
  }

  protected result(): Node {
    return element("strong", "", markup(this.data.answer));
  }
}

function gradeWord(words: Words, text: string, shown: Draw["shown"]): Mark | null {
  // Also makes H₂O the same as H2O, and a typeset minus or apostrophe the same as a typed one.
  const compared = (text: string) => {
    const plain = text.normalize("NFKC").replace(/\s/g, "").replaceAll("−", "-").replaceAll("’", "'");
    return words.case ? plain : plain.toLowerCase();
  };
  const typed = compared(text);
  if (!typed) return null;
  const isTyped = ({ text, column }: Wording) => {
    const cell = column && shown[column].written?.[0];
    return (cell ? [cell.bare, cell.text] : [column ? String(shown[column].value) : text]).map(compared).includes(
      typed,
    );
  };
  if (words.right.some(isTyped)) return mark("right");
  const index = words.wrong.findIndex(isTyped);
  return index < 0 ? mark("wrong") : mark("mistake", undefined, index);
}

function gradeDigits(base: Base, text: string, targets: Targets): Graded {
  const value = readIn(base, text);
  if (value === null) return graded(mark("unreadable", note(`grading.base_${base.radix}`)));
  const isTyped = (target: number) => Math.abs(target - value) < 0.001;
  if ([targets.answer, ...targets.also].some(isTyped)) return graded(mark("right"), value);
  const leads = targets.own.filter((lead) => isTyped(lead.value));
  if (leads.some((lead) => !lead.error)) return graded(mark("follow-through", note("grading.follow_through")), value);
  const index = targets.mistakes.findIndex((values) => values.some(isTyped));
  if (index >= 0) return graded(mark("mistake", undefined, index), value);
  return graded(mark("wrong", leads.length ? note(leads[0].error!) : undefined), value);
}

addKind("text", TextField);
