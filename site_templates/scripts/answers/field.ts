// What every kind of answer provides. kinds.ts finds the kind of a part.

import { say } from "../course.ts";
import { all, element, markup, one } from "../dom.ts";
import { extensions } from "../extensions.ts";
import type { Draw } from "../questions/draw.ts";
import type { FollowThrough } from "../grading/follow_through.ts";
import type { Mark, Note } from "../grading/marks.ts";
import type { Deck } from "./arrangement.ts";
import { capital } from "./labels.ts";

export interface Part<Name = string> {
  field: Name;
  name: string;
  points: number;
  hint: string;
  solution: string;
  deck?: Deck;
  /** The feedback for each mistake that the bank lists. */
  mistakes?: string[];
  /** The percentage that each listed mistake earns, if any earns one. */
  credits?: number[];
}

/** What a student has entered in each part, as plain JSON. The module of each kind says what its response means. */
export type Responses = Record<string, unknown>;

/** `rows` are those that the part shows in this variant. */
export type Grading = { earlier: FollowThrough; shown: Draw["shown"]; rows: number[] };

/** A field's class. Its static methods do not touch the page. */
export interface Kind<Data extends Part> {
  new (root: HTMLElement, data: Data): Field<Data>;
  /** Null for a field that was left blank. */
  grade(part: Data, response: unknown, grading: Grading): Mark | null;
  /** For each entry that the field needs, whether it is there. */
  filledIn(part: Data, response: unknown, rows: number[]): boolean[];
  /** Why entries cannot be read. This gives no verdict away. */
  unreadable?(part: Data, response: unknown): Note[];
  /** The response for a page with the other decimal mark. */
  withSwappedMarks?(response: unknown): unknown;
  /** What went wrong, as keys of the locale's `slip` area. */
  slips(part: Data, response: unknown, rows: number[]): string[];
}

/** `name` is that of the kind's module. */
export function addKind<Data extends Part>(name: Data["field"], kind: Kind<Data>): void {
  extensions.kinds[name] = kind as unknown as Kind<Part>;
}

export abstract class Field<Data extends Part = Part> {
  /** Whether its feedback gives the key away. */
  readonly showsKey: boolean = false;

  constructor(readonly root: HTMLElement, readonly data: Data) {}

  /** Empties the field and arranges it for this variant. */
  abstract reset(draw: Draw): void;
  abstract response(): unknown;
  abstract restore(response: unknown): void;

  /** Called by the check button. False if the student has another step to take before the verdict. */
  readyToCheck(): boolean {
    return true;
  }

  /** Adds the letters and numbers that a printed sheet gives its rows. */
  labelAsOnPaper(): void {}

  /** Turns what needs a mouse into what takes a pen. */
  prepareForPen(): void {}

  /** Shows the verdict and its reasons. */
  show(mark: Mark): void {
    this.root.dataset.result = mark.verdict;
  }

  /** Takes the verdict away. */
  clear(): void {
    for (const marked of [this.root, ...all(this.root, "[data-result]")]) delete marked.dataset.result;
    for (const feedback of all(this.root, ".ds-feedback")) feedback.replaceChildren();
  }

  /** Called when the student has changed the field. */
  changed(_target: Element): void {
    this.clear();
  }

  /** The key, for the solution. A problem's part has its own worked solution instead. */
  key(): Node[] {
    return [];
  }

  protected tell(where: HTMLElement, verdict: Node | string, html = ""): void {
    const words = element("strong", "ds-verdict", verdict);
    one(where, ":scope > .ds-feedback").replaceChildren(words, " ", html && markup(html));
  }
}

/** A field whose lines are options, items or steps, each known by its index in the bank. */
export abstract class RowField<Data extends Part> extends Field<Data> {
  protected shown: number[] = [];

  reset(draw: Draw): void {
    this.arrange(draw.arrangements[this.data.name]);
    this.restore([]);
  }

  override labelAsOnPaper(): void {
    this.shown.forEach((index, place) => {
      one(this.row(index), ".ds-words").prepend(element("span", "ds-option-letter", capital(place)), " ");
    });
  }

  /** Puts a box to write in before each row, in place of its controls. */
  protected addBoxes(instruction: string): void {
    one(this.root, "legend").textContent = instruction;
    all(this.root, "select, button").forEach((control) => control.remove());
    all(this.root, ".ds-row > .ds-line").forEach((line) => line.prepend(element("span", "ds-paper-box")));
  }

  override show(mark: Mark): void {
    super.show(mark);
    const verdict = mark.credit === 1 ? "right" : mark.credit > 0 ? "partly" : "wrong";
    this.tell(this.root, say(`question.${verdict}`));
  }

  protected arrange(order: number[]): void {
    this.shown = order;
    for (const row of all(this.root, "[data-option]")) row.hidden = !order.includes(Number(row.dataset.option));
    one(this.root, ".ds-rows").append(...order.map((index) => this.row(index)));
  }

  protected row(index: number): HTMLElement {
    return one(this.root, `[data-option="${index}"]`);
  }

  /** A copy of a line's text. */
  protected words(index: number): Node[] {
    return [...one(this.row(index), ".ds-words").cloneNode(true).childNodes];
  }

  /** Each line that is shown, with what is right for it and why. */
  protected keyLines(right: (index: number) => Node | string, why: string[]): Node[] {
    const lines = this.shown.map((index) =>
      element(
        "li",
        "",
        element("div", "", ...this.words(index)),
        element("div", "ds-feedback", element("strong", "", right(index)), " ", markup(why[index])),
      )
    );
    return [element("ul", "", ...lines)];
  }

  protected mark(index: number, result: string, verdict: Node | string, why: string): void {
    this.row(index).dataset.result = result;
    this.tell(this.row(index), verdict, why);
  }
}
