// A SCORM package's page: draws each learner's own numbers, keeps their score and sends it to the LMS.

import { randomNumbers } from "../answers/arrangement.ts";
import { course, pointsText, say } from "../course.ts";
import { all, element, one, showNotice } from "../dom.ts";
import type { QuestionData } from "../questions/data.ts";
import { variantNumber } from "../questions/draw.ts";
import { isUngraded } from "../questions/grade.ts";
import { CHANGED, type Check, CHECKED, Question } from "../questions/question.ts";
import { Store } from "../storage.ts";
import type { Lms } from "./lms.ts";
import { fromStored, FULL_SCORE, type Score, type Stored, toStored, type Work } from "./scores.ts";

/** Typing is sent after this pause. A check is sent at once. */
const TYPING_PAUSE_MS = 2000;

type Task = { key: string; question: Question; points: number; counted: HTMLElement };

/** `Score.closed` with the bit of every part set. */
const allParts = ({ fields }: Question) => (1n << BigInt(fields.length)) - 1n;

export class Homework {
  #store: Store<Stored> | null;
  #work: Work;
  #tasks: Task[];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private lms: Lms | null) {
    const read = (value: unknown) => toStored(fromStored(value as Stored));
    this.#store = lms && new Store(course.id, "homework", { version: 1, read }, lms.backend);
    this.#work = fromStored(this.#store?.load() ?? ["", []]);
    const learner = lms?.learner || String(Math.random());
    this.#tasks = all(document, "[data-key]").map((root) => this.#mount(root, learner));
    // The scores of questions that the package no longer has would take the others' room.
    const keys = new Set(this.#tasks.map(({ key }) => key));
    for (const key of this.#work.scores.keys()) if (!keys.has(key)) this.#work.scores.delete(key);
    this.#show();
    this.#notify(!lms ? "no_lms" : this.#store?.error === "newer" ? "newer" : "");
    addEventListener("pagehide", () => {
      if (this.#timer) this.#send();
      lms?.finish();
    });
  }

  #mount(root: HTMLElement, learner: string): Task {
    const key = root.dataset.key!, data: QuestionData = JSON.parse(one(root, "script[type$=json]").textContent!);
    const own = randomNumbers(`${learner} ${data.id}`)() % data.variants + 1;
    const variant = ((this.#work.scores.get(key)?.variant ?? own) - 1) % data.variants + 1;
    const question = new Question(one(root, "form"), data, { variant }), state = this.#work.states.get(key);
    if (state) question.restore(state);
    const counted = one(root, ".ds-worth").appendChild(element("span"));
    const task = { key, question, points: data.parts.reduce((sum, { points }) => sum + points, 0), counted };
    root.addEventListener(CHECKED, (event) => this.#checked(task, (event as CustomEvent<Check>).detail));
    root.addEventListener(CHANGED, () => this.#changed(task));
    return task;
  }

  /** The task's score. New numbers start a new try only for a problem; any other question has given its key away. */
  #scoreOf({ key, question }: Task): Score {
    const variant = variantNumber(question.drawn.which);
    const score = this.#work.scores.get(key) ?? { variant, best: 0, current: 0, closed: 0n };
    if (question.data.problem && variant !== score.variant) Object.assign(score, { current: 0, closed: 0n });
    score.variant = variant;
    this.#work.scores.set(key, score);
    return score;
  }

  #checked(task: Task, { marks, solved }: Check): void {
    const score = this.#scoreOf(task);
    task.question.fields.forEach(({ data: { name, points } }, place) => {
      const mark = Object.hasOwn(marks, name) && marks[name], bit = 1n << BigInt(place);
      // What could not be read, or was only rounded too much, may be typed again.
      if (!mark || solved || score.closed & bit || isUngraded(mark)) return;
      const share = FULL_SCORE * mark.credit * points / task.points;
      if (mark.verdict === "imprecise") score.best = Math.max(score.best, Math.round(score.current + share));
      else Object.assign(score, { current: score.current + share, closed: score.closed | bit });
    });
    // Thirds that are rounded one by one must still add up to the full score.
    const isFull = score.current > FULL_SCORE - task.question.fields.length / 2;
    score.current = isFull ? FULL_SCORE : Math.round(score.current);
    score.best = Math.max(score.best, score.current);
    // The change that follows each check must be sent with it.
    queueMicrotask(() => this.#send());
  }

  #changed(task: Task): void {
    const { key, question } = task, score = this.#scoreOf(task), before = score.closed;
    if (question.help.solved) score.closed = allParts(question);
    this.#work.states.delete(key);
    this.#work.states.set(key, question.state());
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#send(), score.closed === before ? TYPING_PAUSE_MS : 0);
  }

  #send(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const percent = this.#show();
    if (!this.lms || !this.#store || this.#store.error === "newer") return;
    const isComplete = this.#tasks.every(({ key, question }) => {
      const score = this.#work.scores.get(key);
      return score?.best === FULL_SCORE || score?.closed === allParts(question);
    });
    this.#notify(this.#store.save(toStored(this.#work)) && this.lms.report(percent, isComplete) ? "" : "not_saved");
  }

  /** Shows the points, and returns their share in per cent. */
  #show(): number {
    let earned = 0, points = 0;
    for (const task of this.#tasks) {
      const score = this.#work.scores.get(task.key), own = task.points * (score?.best ?? 0) / FULL_SCORE;
      const counted = say("scorm.counted", { earned: pointsText(own), points: pointsText(task.points) });
      task.counted.textContent = score?.closed || score?.best ? ` · ${counted}` : "";
      earned += own;
      points += task.points;
    }
    const percent = Math.round(1000 * earned / points) / 10;
    const total = { earned: pointsText(earned), points: pointsText(points), percent: pointsText(percent) };
    one(document, "[data-scorm=total]").textContent = say("scorm.total", total);
    return percent;
  }

  #notify(key: string): void {
    showNotice(one(document, "[data-scorm=notice]"), key && say(`scorm.${key}`));
  }
}
