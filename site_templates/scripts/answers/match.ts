// Items that each take a target. A response has the chosen target, or null, for each item of the bank.

import { say } from "../course.ts";
import { all, element, one } from "../dom.ts";
import { type Mark, scored } from "../grading/marks.ts";
import { type Part, RowField } from "./field.ts";
import { targetLabels } from "./labels.ts";

export type MatchData = Part<"match"> & { targets: number[]; why: string[] };
type Chosen = (number | null)[];

export class MatchField extends RowField<MatchData> {
  override readonly showsKey = true;

  static grade({ targets }: MatchData, response: Chosen): Mark | null {
    if (response.every((target) => target === null)) return null;
    return scored(targets.filter((target, index) => target === response[index]).length / targets.length);
  }

  static slips(): string[] {
    return ["match"];
  }

  static filledIn(_part: MatchData, response: Chosen): boolean[] {
    return response.map((target) => target !== null);
  }

  response(): Chosen {
    return this.data.targets.map((_, index) => this.#menu(index).value ? Number(this.#menu(index).value) : null);
  }

  restore(response: Chosen): void {
    this.data.targets.forEach((_, index) => this.#menu(index).value = String(response[index] ?? ""));
  }

  override show(mark: Mark): void {
    super.show(mark);
    this.response().forEach((chosen, index) => {
      const right = chosen === this.data.targets[index];
      this.mark(
        index,
        right ? "right" : "wrong",
        right ? say("question.right") : this.#belongs(index),
        this.data.why[index],
      );
    });
  }

  override key(): Node[] {
    return this.keyLines((index) => this.#belongs(index), this.data.why);
  }

  /** The markup numbers the targets only if it lists them above the menus. */
  override labelAsOnPaper(): void {
    super.labelAsOnPaper();
    const listed = all(this.root, ".ds-targets .ds-letter");
    for (const menu of all<HTMLSelectElement>(this.root, "select")) {
      const targets = [...menu.options].slice(1);
      const texts = targets.map(({ text }) => listed.length ? text.replace(/^\d+:\s*/, "") : text);
      targetLabels(texts).forEach((label, place) => {
        targets[place].text = `${label}: ${texts[place]}`;
        Object.assign(targets[place].dataset, { label, words: texts[place] });
        listed[place]?.replaceChildren(label);
      });
    }
  }

  override prepareForPen(): void {
    if (!this.root.querySelector(".ds-targets")) {
      const lines = all(this.#menu(0), "[data-words]").map(({ dataset: { label, words } }) =>
        element("div", "ds-line", element("span", "ds-letter", label!), element("div", "ds-words", words!))
      );
      one(this.root, "legend").after(element("div", "ds-targets", ...lines));
    }
    this.addBoxes(say("sheets.match"));
  }

  #menu(index: number): HTMLSelectElement {
    return one(this.row(index), "select");
  }

  /** A target that the menu cannot set is taken from the list above it. */
  #belongs(index: number): Node {
    const target = this.data.targets[index], { text } = this.#menu(index).options[target + 1];
    const listed = all(this.root, ".ds-targets .ds-words")[target]?.cloneNode(true);
    const [before, after = ""] = say("question.belongs_to").split("{target}");
    const words = listed ? [`${target + 1}: `, ...listed.childNodes] : [text];
    return element("span", "", before, ...words, text.endsWith(".") ? after.replace(/^\./, "") : after);
  }
}
