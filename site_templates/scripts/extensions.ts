// What only some questions need comes in bundles of their own, and each of those registers its code here.
// site/bundles.py names the bundles that a question needs. They have all run before the question is drawn.

import type { Kind, Part } from "./answers/field.ts";
import type { Algebra } from "./bundles/algebra.ts";
import type { Expressions } from "./bundles/expressions.ts";
import type { Formulas } from "./bundles/formulas.ts";
import type { Filling } from "./document/slots.ts";
import type { Compute } from "./formula/functions.ts";
import type { gradeByScore } from "./grading/score.ts";
import type { writtenCells } from "./questions/text/written.ts";

interface Extensions {
  functions: Record<string, Compute>;
  /** By name: fills each element that has the attribute `data-<name>`, whose JSON it gets. */
  // deno-lint-ignore no-explicit-any
  fillers: Record<string, (place: HTMLElement, data: any, filling: Filling) => void>;
  kinds: Record<string, Kind<Part>>;
  /** By the name of an engine: starts a calculator in its form. */
  engines: Record<string, (form: HTMLElement) => unknown>;
  algebra?: Algebra;
  formulas?: Formulas;
  expressions?: Expressions;
  gradeByScore?: typeof gradeByScore;
  writtenCells?: typeof writtenCells;
}

export const extensions: Extensions = { functions: {}, fillers: {}, kinds: {}, engines: {} };
