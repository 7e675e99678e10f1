// Records every answer in the progress, on whichever page it is given.

import { element, one } from "../dom.ts";
import type { Responses } from "../answers/field.ts";
import type { Part } from "../answers/field.ts";
import type { Mark } from "../grading/marks.ts";
import { type Draw, variantNumber } from "../questions/draw.ts";
import type { Outcome } from "../questions/grade.ts";
import { type Check, CHECKED, HELPED, type Question } from "../questions/question.ts";
import { type Attempt, begin, checked, helped, type HelpUsed, including, isOpen, mayRetype } from "./attempt.ts";
import { slipsOf } from "./slips.ts";
import { changeProgress, progress, storageWarning } from "./stored.ts";

/** A question on the page, or one of a mock exam that is graded off the screen. */
type Answered = Pick<Question, "data" | "drawn"> & { attempt?: number };

export function recordAnswers(): void {
  // Load the progress while the student is still answering, so that the first check is as quick as the others.
  document.addEventListener("input", () => setTimeout(progress), { once: true });
  document.addEventListener(CHECKED, (event) => {
    const { question, marks, hinted, solved } = (event as CustomEvent<Check>).detail;
    const { drawn, root } = question, answers = question.responses();
    if (Object.values(marks).every(mayRetype)) return;
    change(question, (attempt) => graded(helped(attempt, helpOf(hinted, solved)), drawn, answers, marks));
    if (storageWarning()) one(root, ".ds-status").append(element("p", "ds-notice", storageWarning()));
  });
  // Save help at once, or a student could reload the page to hide that they saw it.
  document.addEventListener(HELPED, (event) => {
    const question = (event as CustomEvent<Question>).detail, { hinted, solved } = question.help;
    change(question, (attempt) => helped(attempt, helpOf(hinted, solved)));
  });
}

export function attemptOf(id: string, at: number | undefined): Attempt | undefined {
  if (at === undefined) return;
  return progress().attempts.find((attempt) => attempt.at === at && attempt.question === id);
}

/** Closes the attempt and returns its time. A part that was not graded before gets its credit from `marks`, or 0. */
export function handIn(question: Answered, answers: Responses, marks: Outcome["marks"], now = Date.now()): number {
  change(question, (attempt) => graded(attempt, question.drawn, answers, marks, true), now);
  return question.attempt!;
}

function graded(attempt: Attempt, drawn: Draw, answers: Responses, marks: Outcome["marks"], handedIn = false): Attempt {
  const slips = (part: Part, mark: Mark) => slipsOf(part, mark, answers[part.name], drawn.arrangements[part.name]);
  return checked(attempt, drawn.texts.parts, marks, slips, handedIn);
}

function change(question: Answered, step: (attempt: Attempt) => Attempt, now = Date.now()): void {
  const { data, drawn } = question, number = variantNumber(drawn.which), known = attemptOf(data.id, question.attempt);
  if (!number || known?.finished) return;
  const variant = number > 0 ? (number - 1) % data.variants + 1 : number;
  changeProgress(({ attempts }) => {
    const attempt = step(known && isOpen(known, now) ? known : begin(attempts, data.id, variant, !!data.problem, now));
    question.attempt = attempt.at;
    return { attempts: including(attempts, attempt) };
  });
}

function helpOf(hinted: boolean, solved: boolean): HelpUsed {
  return solved ? "solution" : hinted ? "hint" : "none";
}
