// The base class of the fields that a student ticks within a problem.

import { say } from "../course.ts";
import { one } from "../dom.ts";
import type { Mark } from "../grading/marks.ts";
import type { Draw } from "../questions/draw.ts";
import { type Part, RowField } from "./field.ts";

/** As with the other parts of a problem, a check gives a verdict but not the key, so the student can try again. */
export abstract class TickField<Data extends Part> extends RowField<Data> {
  protected values: Draw["shown"] = {};

  static filledIn(_part: Part, response: boolean[]): boolean[] {
    return [response.includes(true)];
  }

  static slips(): string[] {
    return ["wrong_option"];
  }

  override reset(draw: Draw): void {
    this.values = draw.shown;
    super.reset(draw);
  }

  response(): boolean[] {
    return this.shown.map((_, index) => this.#box(index).checked);
  }

  restore(response: boolean[]): void {
    for (const index of this.shown) this.#box(index).checked = response[index] === true;
  }

  override show(graded: Mark): void {
    this.root.dataset.result = graded.verdict;
    const isPartly = graded.credit > 0 && graded.credit < 1;
    const verdict = say(isPartly ? "question.partly" : `verdict.${graded.verdict.replace("-", "_")}`);
    this.tell(this.root, verdict, this.feedback(graded));
    if (graded.note) one(this.root, ":scope > .ds-feedback").append(" ", say(graded.note.key, graded.note.values));
  }

  protected abstract feedback(graded: Mark): string;

  #box(index: number): HTMLInputElement {
    return one(this.row(index), "input");
  }
}
