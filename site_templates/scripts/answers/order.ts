// Steps to put in order. A response lists their indices in the bank, which is the right order.

import { say } from "../course.ts";
import { element, idOf, one } from "../dom.ts";
import { type Mark, scored } from "../grading/marks.ts";
import { type Grading, type Part, RowField } from "./field.ts";

export type OrderData = Part<"order">;

export class OrderField extends RowField<OrderData> {
  static grade(_part: OrderData, response: number[], { rows }: Grading): Mark {
    return scored(Number(response.length === rows.length && response.every((step, place) => step === place)));
  }

  static slips(): string[] {
    return ["order"];
  }

  static filledIn(): boolean[] {
    return [true];
  }

  constructor(root: HTMLElement, data: OrderData) {
    super(root, data);
    root.addEventListener("click", (event) => {
      const button = (event.target as Element).closest<HTMLElement>("[data-move]");
      if (button) this.#move(button);
    });
  }

  response(): number[] {
    return this.shown;
  }

  restore(order: number[]): void {
    if (order.length === this.shown.length && this.shown.every((step) => order.includes(step))) this.arrange(order);
  }

  override show(mark: Mark): void {
    super.show(mark);
    this.shown.forEach((step, place) => step !== place && this.mark(step, "wrong", say("question.misplaced"), ""));
  }

  override key(): Node[] {
    const steps = this.shown.map((_, index) => element("li", "", ...this.words(index)));
    return [element("p", "", say("question.right_order")), element("ol", "", ...steps)];
  }

  override prepareForPen(): void {
    this.addBoxes(say("sheets.order"));
  }

  protected override arrange(order: number[]): void {
    super.arrange(order);
    order.forEach((index, place) => {
      const row = this.row(index);
      one(row, "[role=group]").setAttribute("aria-labelledby", idOf(one(row, ".ds-words")));
      // Not `disabled`: the button that took a step to the end would lose the focus.
      one(row, "[data-move=up]").ariaDisabled = String(place === 0);
      one(row, "[data-move=down]").ariaDisabled = String(place === order.length - 1);
    });
  }

  #move(button: HTMLElement): void {
    const order = [...this.shown];
    const from = order.indexOf(Number(button.closest<HTMLElement>("[data-option]")!.dataset.option));
    const to = from + (button.dataset.move === "up" ? -1 : 1);
    if (to < 0 || to >= order.length) return;
    [order[from], order[to]] = [order[to], order[from]];
    this.arrange(order);
    button.focus();
    one(this.root, ".ds-unseen").textContent = say("question.moved", { place: to + 1, count: order.length });
    button.dispatchEvent(new Event("input", { bubbles: true }));
  }
}
