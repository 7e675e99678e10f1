// A live question on the page: which variant it shows, and what its buttons do.

import { course, pointsText, say } from "../course.ts";
import { fill } from "../document/fill.ts";
import { all, element, ignoreSecondTap, markup, one, onSubmit } from "../dom.ts";
import { showAbout } from "./about.ts";
import type { QuestionData } from "./data.ts";
import { type Draw, draw, otherVariant, variantNumber, type Which, whichByNumber } from "./draw.ts";
import type { Field, Responses } from "../answers/field.ts";
import { kindOf } from "../answers/kinds.ts";
import { grade, isUngraded, type Outcome } from "./grade.ts";
import { Help } from "./help.ts";
import { answersOf, fullChecksum, type QuestionState } from "./state.ts";

/** The events bubble from the question's form. The first two have the Question as their detail. */
export const CHANGED = "drillsheet:changed";
export const HELPED = "drillsheet:helped";
export const CHECKED = "drillsheet:checked";

/** The detail of `drillsheet:checked`. `hinted` and `solved` tell what the student had seen before this check. */
export interface Check extends Outcome {
  question: Question;
  hinted: boolean;
  solved: boolean;
}

export class Question {
  drawn!: Draw;
  help!: Help;
  fields: Field[] = [];
  /** The time of its attempt in the progress, once it has one. */
  attempt: number | undefined;
  /** The names of the parts that the student has changed or had graded. */
  #touched = new Set<string>();
  #ownMarkup: string | undefined;
  readonly #usualMarkup: string | undefined;

  constructor(readonly root: HTMLElement, readonly data: QuestionData, which: Which = { variant: 1 }) {
    if (data.examples?.some((example) => example.html)) this.#usualMarkup = root.outerHTML;
    // Safari does not focus a button that is clicked. Keys would then go to the page's shortcuts.
    root.tabIndex = -1;
    onSubmit(root, () => {
      if (one(root, "footer").hidden) return; // See `withholdFeedback`.
      this.check();
      this.#announce(CHANGED);
    });
    root.addEventListener("click", ({ target }) => this.#act(target as Element));
    root.addEventListener("input", ({ target }) => this.#changed(target as Element));
    this.open(which);
  }

  open(which: Which): void {
    this.drawn = draw(this.data, which);
    this.#bind("example" in which ? this.data.examples![which.example - 1].html : undefined);
    this.#clear();
    this.attempt = undefined;
    this.#touched.clear();
    this.help = new Help(this.root, this.drawn, this.fields);
    if (this.data.problem) fill(this.root, this.drawn.shown, course.style, course.words);
    for (const field of this.fields) field.reset(this.drawn);
    showAbout(this.root, this.data, which);
  }

  /** Opens another variant at random, so that a later visit does not repeat the same sequence. */
  openAnother(): void {
    const { which } = this.drawn;
    this.open({ variant: otherVariant(this.data, "variant" in which ? which.variant : 0) });
  }

  responses(): Responses {
    return Object.fromEntries(this.fields.map((field) => [field.data.name, field.response()]));
  }

  state(): QuestionState {
    const listed = <T>(items: T[]) => items.length ? [...items] : undefined;
    const entered = listed(Object.entries(this.responses()).filter(([name]) => this.#touched.has(name)));
    return {
      variant: variantNumber(this.drawn.which),
      checksum: fullChecksum(this.data, this.drawn),
      answers: entered && Object.fromEntries(entered),
      decimal: entered && course.style.decimal,
      checked: listed(this.fields.filter(({ root }) => root.dataset.result).map(({ data }) => data.name)),
      hints: listed(this.help.shownHints),
      steps: listed(this.help.shownSteps),
      attempt: this.attempt,
    };
  }

  /** If a new build has changed the question, it opens blank and says so. */
  restore(state: QuestionState): void {
    const which = whichByNumber(this.data, state.variant);
    this.open(which ?? { variant: 1 });
    if (!which || (state.checksum && state.checksum !== fullChecksum(this.data, this.drawn))) {
      return this.#status(say("question.changed"));
    }
    const answers = answersOf(state, this.drawn), { checked = [], hints = [], steps = [] } = state;
    this.#touched = new Set(Object.keys(answers));
    for (const field of this.fields) {
      if (this.#touched.has(field.data.name)) field.restore(answers[field.data.name]);
    }
    // Only checked answers are graded, or a reload would give a verdict that costs no attempt.
    const graded = Object.entries(answers).filter(([name]) => checked.includes(name));
    if (graded.length) this.show(grade(this.drawn, Object.fromEntries(graded)));
    if (graded.length < this.#touched.size) this.#status("");
    this.help.restore(hints, steps);
    this.attempt = state.attempt;
  }

  /** For an exam: no buttons, and Enter checks nothing. */
  withholdFeedback(): void {
    one(this.root, "footer").hidden = true;
  }

  /** Grades the parts that are filled in, as the check button does. */
  check(): void {
    const waiting = this.fields.filter((field) => !field.readyToCheck()), responses = this.responses();
    if (waiting.length) ignoreSecondTap();
    // The other parts are graded at once, since a model answer may give their results away.
    for (const { data } of waiting) delete responses[data.name];
    const outcome = grade(this.drawn, responses);
    if (!Object.keys(outcome.marks).length) return this.#status(waiting.length ? "" : say("question.blank"));
    // Checking gives these keys away, so it waits until every row has an answer.
    const revealing = this.fields.filter(({ showsKey, data }) => showsKey && Object.hasOwn(outcome.marks, data.name));
    const rows = revealing.flatMap(({ data }) =>
      kindOf(data).filledIn(data, responses[data.name], this.drawn.arrangements[data.name])
    );
    if (rows.includes(false)) return this.#status(say("question.incomplete"));
    const detail: Check = { ...outcome, question: this, hinted: this.help.hinted, solved: this.help.solved };
    for (const name of Object.keys(outcome.marks)) this.#touched.add(name);
    this.show(outcome);
    const showsKey = revealing.length === this.fields.length;
    if (showsKey) this.help.solved = true;
    if (showsKey || outcome.earned >= outcome.points) this.help.explain();
    this.root.dispatchEvent(new CustomEvent(CHECKED, { bubbles: true, detail }));
  }

  /** Shows verdicts, reasons and the score. */
  show({ marks, earned, points }: Outcome): void {
    this.#clear();
    for (const field of this.fields) {
      if (Object.hasOwn(marks, field.data.name)) field.show(marks[field.data.name]);
    }
    for (const feedback of all(this.root, ".ds-feedback")) fill(feedback, this.drawn.shown, course.style, course.words);
    if (Object.values(marks).some(isUngraded)) return;
    const score = points === 1 ? "question.score_one" : "question.score";
    this.#status(say(score, { earned: pointsText(earned), points: pointsText(points) }));
  }

  /** Binds the fields to the markup. `html` replaces the markup for an example whose lists have other lengths. */
  #bind(html: string | undefined): void {
    if (this.fields.length && html === this.#ownMarkup) return;
    if (html !== this.#ownMarkup) {
      const hadFocus = this.root.contains(document.activeElement);
      this.root.replaceChildren(...markup(html ?? this.#usualMarkup!).firstElementChild!.childNodes);
      if (hadFocus) one(this.root, "[data-action=new]").focus();
    }
    this.#ownMarkup = html;
    this.fields = this.drawn.texts.parts.map((part) => {
      return new (kindOf(part))(one(this.root, `[data-part="${part.name}"]`), part);
    });
  }

  #act(target: Element): void {
    const action = target.closest<HTMLElement>("[data-action]")?.dataset.action;
    if (!action || action === "check") return;
    if (action === "hint") this.help.hint();
    if (action === "step" || action === "more") this.help.step();
    if (action === "solution") this.help.toggleSolution();
    if (action === "new") this.openAnother();
    else this.#announce(HELPED);
    this.#announce(CHANGED);
  }

  #changed(target: Element): void {
    for (const field of this.fields) {
      if (field.root.contains(target)) {
        this.#touched.add(field.data.name);
        field.changed(target);
      } else if (field.root.dataset.result === "follow-through") field.clear();
    }
    this.#status("");
    this.#announce(CHANGED);
  }

  #announce(event: string): void {
    this.root.dispatchEvent(new CustomEvent(event, { bubbles: true, detail: this }));
  }

  #clear(): void {
    for (const field of this.fields) field.clear();
    this.#status("");
  }

  #status(text: string): void {
    one(this.root, ".ds-status").replaceChildren(...text ? [element("span", "", text)] : []);
  }
}
