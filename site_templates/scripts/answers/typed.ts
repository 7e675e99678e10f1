// The base class of the fields that have one result: inputs, a verdict with its notes, and typical mistakes.

import { say } from "../course.ts";
import { all, element, idOf, one } from "../dom.ts";
import type { Mark } from "../grading/marks.ts";
import type { Draw } from "../questions/draw.ts";
import { Field, type Part } from "./field.ts";

export abstract class TypedField<Data extends Part & { mistakes: string[] }> extends Field<Data> {
  protected values: Draw["shown"] = {};

  static filledIn(_part: Part, response: string[]): boolean[] {
    return response.length ? response.map((text) => text.trim() !== "") : [false];
  }

  /** The comma in an index, as in R_{1,2}, is no decimal mark. */
  static withSwappedMarks(response: string[]): string[] {
    const swapped = (found: string) => found === "." ? "," : found === "," ? "." : found;
    return response.map((text) => text.replace(/_[{(][\w,]+[})]|(?<=\d)[.,](?=\d)/g, swapped));
  }

  protected get inputs(): HTMLInputElement[] {
    return all(this.root, ".ds-answer input");
  }

  reset(draw: Draw): void {
    this.values = draw.shown;
    const prompt = one(this.root, ".ds-prompt"), unit = this.root.querySelector(".ds-unit");
    const group = Object.assign(one(this.root, ".ds-answer"), { role: "group" });
    const labelled = this.inputs.length === 1 ? this.inputs[0] : group;
    labelled.setAttribute("aria-labelledby", [prompt, unit].flatMap((label) => label ? [idOf(label)] : []).join(" "));
    this.restore([]);
  }

  response(): string[] {
    return this.inputs.flatMap((input) => input.type === "text" || input.checked ? [input.value] : []);
  }

  restore(response: string[]): void {
    this.inputs.forEach((input, index) => {
      if (input.type === "radio") input.checked = response[0] === input.value;
      else input.value = response[index] ?? "";
    });
    this.echo("");
    // Shows again how the entry is read.
    if (response.length && this.inputs.at(-1)!.value) this.changed(this.inputs.at(-1)!);
  }

  override show(graded: Mark): void {
    super.show(graded);
    const marks = graded.items ?? [graded];
    marks.forEach((mark, index) => {
      const input = this.inputs[index];
      if (input.type === "text") input.ariaInvalid = String(mark.credit < 1);
      if (graded.items) input.parentElement!.dataset.result = mark.verdict;
    });
    const notes = new Set([graded, ...marks].flatMap(({ note }) => note ? [say(note.key, note.values)] : []));
    const mistakes = new Set(
      marks.flatMap(({ mistake }) => mistake === undefined ? [] : [this.data.mistakes[mistake]]),
    );
    const isPartly = ["mistake", "wrong"].includes(graded.verdict) &&
      marks.every(({ verdict, credit }) => verdict === graded.verdict && credit > 0);
    this.tell(
      this.root,
      say(isPartly ? "question.partly" : `verdict.${graded.verdict.replace("-", "_")}`),
      [...mistakes].join(" "),
    );
    one(this.root, ".ds-feedback").append(" ", [...notes].join(" "));
    if (!graded.items) this.echo(graded.read ? say("grading.read_as", { value: graded.read }) : "");
  }

  override clear(): void {
    super.clear();
    for (const input of this.inputs) input.ariaInvalid = null;
  }

  override key(): Node[] {
    return [element("p", "ds-key", `${say("question.answer")} `, this.result())];
  }

  /** The answer, as the solution ends with it. */
  protected abstract result(): Node;

  protected echo(text: string): void {
    this.root.querySelector(".ds-reading")?.replaceChildren(text);
  }
}
