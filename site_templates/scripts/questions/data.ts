// A question's data, as site/entries.py writes it. Hints, solutions and reasons are the generator's HTML.

import type { Part } from "../answers/field.ts";
import type { Written } from "../document/slots.ts";
import type { Base } from "../values/bases.ts";
import type { Node } from "../formula/tree.ts";
import type { Unit } from "../values/units.ts";
import type { Layout, Value, ValueType } from "../values/value.ts";

export interface Quantity extends ValueType {
  role: "given" | "let" | "ask";
  unit: Unit;
  kind: string;
  digits: number;
  layout?: Layout;
  decimals?: number;
  min?: number;
  max?: number;
  base?: Base;
  /** For a text column: the cells that hold maths, keyed by their source text. */
  written?: Record<string, Written>;
}

export interface Problem {
  quantities: Record<string, Quantity>;
  formulas: Record<string, Node>;
}

export type Values = Record<string, Value>;

/** Each column has one item a variant, or a single item that holds for all. */
export interface Pool {
  values: Record<string, Value[]>;
  digits: Record<string, number[]>;
}

export interface Texts {
  hint: string;
  explanation: string;
  parts: Part[];
}

/** An example whose lists have other lengths than the variants' brings markup and texts of its own. */
export interface Example {
  source: string;
  pool: Pool;
  html?: string;
  texts?: Texts;
}

export interface QuestionData extends Texts {
  id: string;
  type: string;
  topic: string;
  variants: number;
  /** Whether there are no more variants than these, so that higher numbers start again at 1. */
  wraps: boolean;
  /** Two characters a variant, by which a sheet code or a stored state can tell that its variant has changed. */
  checksums?: string;
  /** The scripts in bundles/ that must have run, in this order, before it is drawn. */
  bundles?: string[];
  problem?: Problem;
  pool?: Pool;
  examples?: Example[];
}

export interface Entry {
  html: string;
  data: QuestionData;
}
