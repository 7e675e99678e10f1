// A student's work on one question, as every page stores it. docs/stored-forms.md describes the form.

import type { EssayData } from "../answers/essay.ts";
import { randomNumbers } from "../answers/arrangement.ts";
import type { Responses } from "../answers/field.ts";
import { kindOf } from "../answers/kinds.ts";
import { checksumOf } from "../assessment/sheet_code.ts";
import { course } from "../course.ts";
import { assertValid, isBoolean, isText, isTime } from "../validation.ts";
import type { QuestionData } from "./data.ts";
import type { Draw } from "./draw.ts";

/** Fields without content are left out, since a backend may have little room. */
export interface QuestionState {
  /** Negative for a published example: -1 is the first. */
  variant: number;
  /** Tells whether a later build still asks the same. A mock exam has the checksum of its link instead. */
  checksum?: string;
  /** Only the parts that the student has touched. */
  answers?: Responses;
  /** The decimal mark of the page on which the answers were typed. */
  decimal?: string;
  /** The parts whose verdict shows. The verdicts themselves follow from the answers. */
  checked?: string[];
  /** The hints and the steps of the solution that show, by index. */
  hints?: number[];
  steps?: number[];
  /** The time of its attempt in the progress, which holds the first answers and the help that was used. */
  attempt?: number;
}

/** The answers, with this page's decimal mark. */
export function answersOf({ answers = {}, decimal }: QuestionState, { texts }: Draw): Responses {
  const entered = texts.parts.filter(({ name }) => Object.hasOwn(answers, name));
  return Object.fromEntries(entered.map((part) => {
    const swapped = decimal !== course.style.decimal && kindOf(part).withSwappedMarks?.(answers[part.name]);
    return [part.name, swapped || answers[part.name]];
  }));
}

/** A checked copy of what was stored. Throws if it is invalid. */
export function readState(value: QuestionState): QuestionState {
  const { variant, checksum, answers, decimal, checked, hints, steps, attempt } = value;
  assertValid(Number.isInteger(variant) && variant !== 0 && isText(checksum ?? "") && isTime(attempt ?? 0));
  assertValid(Object.values(answers ?? {}).every(isResponse) && isText(decimal ?? ""));
  assertValid((checked ?? []).every(isText) && [...hints ?? [], ...steps ?? []].every(Number.isInteger));
  return { variant, checksum, answers, decimal, checked, hints, steps, attempt };
}

function isResponse(response: unknown): boolean {
  if (Array.isArray(response)) return response.every(isText) || !response.some(isText);
  const { text, met } = response as { text: unknown; met: unknown[] | null };
  return isText(text) && (met === null || met.every(isBoolean));
}

/** Covers the given numbers and the keys of the options, but no wording. Exam links hold it. */
export function shortChecksum({ problem }: QuestionData, { texts, arrangements, shown }: Draw): string {
  const givens = Object.entries(problem?.quantities ?? {}).filter(([, one]) =>
    one.role === "given" && one.element !== "text"
  );
  // Stored exams and links hold the result, so a yes-no part still counts as the number that it once was.
  const keys = texts.parts.map((part) => {
    const kind = part.field.replace("yes_no", "number");
    return [part.name, kind, "right" in part && part.right, "targets" in part && part.targets];
  });
  return hash([givens.map(([name]) => shown[name].value), keys, Object.values(arrangements).flat()], 3);
}

/** Also covers a problem's answers and units, and the wording of options. It is the same in all languages. */
export function fullChecksum(data: QuestionData, drawn: Draw): string {
  const variant = "variant" in drawn.which ? drawn.which.variant : 1;
  const criteria = drawn.texts.parts.map((part) => "criteria" in part && (part as EssayData).criteria.length);
  return hash([shortChecksum(data, drawn), checksumOf(data.checksums!, variant), criteria], 4);
}

export function hash(value: unknown, length: number): string {
  return (randomNumbers(JSON.stringify(value))() % 36 ** length).toString(36);
}
