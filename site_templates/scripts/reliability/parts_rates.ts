/** Gives each fitted part its rate: the one in its row, or else that of the first matching row of the rate library. */

import type { Columns } from "../tables/columns.ts";
import { spelledOut } from "../tables/layout.ts";
import { Remark, TableError } from "../tables/remarks.ts";
import { designators, fittedRows, prefixOf } from "./parts_bom.ts";

// With a rate from the library, the first group comes from there too. In the second, the part's own values win.
const WITH_RATE = ["fit", "T_ref", "confidence", "failures"], OF_PART = ["Ea", "dT"];
const NUMBERED = /^[A-Z]+[0-9]{1,4}$/, NAMES_LISTED = 12;

/** Equal parts from the row with the index `at`. A row such as "D4, U7" may give several. `libraryRow` may be 0. */
export interface Component {
  at: number;
  name: string;
  quantity: number;
  numbers: Record<string, number>;
  assembly: string;
  source: string;
  libraryRow: number;
}

export class Library {
  readonly #contains: string[];
  readonly #prefixes: string[][];
  readonly #candidates = new Map<string, number[]>();

  constructor(readonly columns: Columns) {
    const { rows, texts, headers } = columns;
    this.#contains = texts.contains.map(spelledOut);
    this.#prefixes = texts.match.map((cell) =>
      cell.toUpperCase().split(/[,;/| ]+/).filter(Boolean).map((item) => item.replace(/(?<=.)\*$/, ""))
    );
    const errors = this.#prefixes.flatMap((prefixes, at) =>
      prefixes.length && prefixes.every((prefix) => /^(?:[A-Z]+|\*)$/.test(prefix))
        ? []
        : new Remark("not_a_prefix", { text: texts.match[at] }, rows[at], headers.match)
    );
    if (errors.length) throw new TableError(errors);
  }

  /** The index of the first matching row. `text` is spelled out. */
  find(prefix: string, text: string): number | undefined {
    if (!this.#candidates.has(prefix)) {
      const rows = this.#prefixes.flatMap((all, at) => all.includes(prefix) || all.includes("*") ? at : []);
      this.#candidates.set(prefix, rows);
    }
    return this.#candidates.get(prefix)!.find((at) => text.includes(this.#contains[at]));
  }
}

export function listed(names: string[], limit = NAMES_LISTED): string {
  const distinct = [...new Set(names)];
  return distinct.slice(0, limit).join(", ") + (distinct.length > limit ? ", …" : "");
}

/** The fitted parts, and notes. A part without a rate is an error, and never counts as 0. */
export function ratedParts(columns: Columns, library?: Library): [Component[], Remark[]] {
  const { texts, numbers, headers } = columns, header = headers.designators ?? "";
  const parts: Component[] = [], notes: Remark[] = [], errors: Remark[] = [], unmatched: Remark[] = [];
  const leftOut: string[] = [], rowsByDesignator = new Map<string, number>();
  fittedRows(columns).forEach((isFitted, at) => {
    const row = columns.rows[at], cell = texts.designators[at];
    const quantity = numbers.quantity[at], hasRate = !isNaN(numbers.fit[at]);
    if (isFitted instanceof Remark) return errors.push(isFitted);
    if (!isFitted) return leftOut.push(cell || labelOf(columns, at) || `#${row}`);
    if (quantity === 0 && !hasRate) return;
    const [found, isCertain] = designators(cell);
    if (!found.length && (isNaN(quantity) || !hasRate)) {
      return errors.push(new Remark("cell_empty", { text: "" }, row, headers[hasRate ? "quantity" : "fit"] ?? header));
    }
    const groups = hasRate ? new Map([[null, found]]) : byLibraryRow(columns, at, found, library);
    const isCounted = isNaN(quantity) || groups.size > 1;
    if (isCounted && !(isCertain && (isNaN(quantity) || quantity === found.length))) {
      return errors.push(new Remark("designators_unclear", { text: listed(found) }, row, header));
    }
    if (isCertain && !isCounted && quantity !== found.length && NUMBERED.test(found[0])) {
      notes.push(new Remark("quantity_differs", { count: String(found.length) }, row, headers.quantity));
    }
    for (const name of quantity === 0 ? [] : found.filter((name) => NUMBERED.test(name))) {
      const key = `${name} ${texts.assembly[at]}`, first = rowsByDesignator.get(key);
      if (first) {
        const twice = new Remark("designator_twice", { text: name, first: String(first) }, row, header);
        (hasRate && !isCounted ? notes : errors).push(twice);
        break;
      }
      rowsByDesignator.set(key, row);
    }
    for (const [match, names] of groups) {
      if (typeof match === "string") {
        const values = { text: listed(names), prefix: match, value: labelOf(columns, at) };
        unmatched.push(new Remark("no_match", values, row, header));
      } else parts.push(partOf(columns, at, names, isCounted ? names.length : quantity, library, match));
    }
  });
  if (unmatched.length) {
    const names = listed(unmatched.map(({ values }) => values.prefix || "*"), 100);
    throw new TableError([...errors, new Remark(library ? "no_matches" : "no_library", { names }), ...unmatched]);
  }
  if (errors.length) throw new TableError(errors);
  if (leftOut.length) notes.unshift(new Remark("not_fitted", { names: listed(leftOut, 100) }));
  return [parts, notes.slice(0, NAMES_LISTED)];
}

/** The designators by the index of their row in the library, or by their prefix if they have none. */
function byLibraryRow({ texts }: Columns, at: number, names: string[], library?: Library) {
  const text = spelledOut(["value", "footprint", "description", "part"].map((name) => texts[name][at]).join("\n"));
  const groups = new Map<number | string, string[]>();
  for (const name of names) {
    const prefix = prefixOf(name), key = library?.find(prefix, text) ?? prefix;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(name);
  }
  return groups;
}

function labelOf({ texts: { designators, value, part, description } }: Columns, at: number): string {
  return designators[at] ? value[at] || part[at] || description[at] : part[at] || description[at] || value[at];
}

function partOf(
  columns: Columns,
  at: number,
  names: string[],
  quantity: number,
  library: Library | undefined,
  match: number | null,
): Component {
  const { fit, T_ref, confidence, failures, Ea, dT, pi } = columns.numbers;
  const numbers: Component["numbers"] = {
    fit: fit[at],
    T_ref: T_ref[at],
    confidence: confidence[at],
    failures: failures[at],
    Ea: Ea[at],
    dT: dT[at],
    pi: pi[at],
  };
  let label = labelOf(columns, at), assembly = columns.texts.assembly[at], source = columns.texts.source[at];
  let libraryRow = 0;
  if (library && match !== null) {
    const entry = library.columns;
    for (const name of [...WITH_RATE, ...OF_PART]) {
      const value = entry.numbers[name][match];
      if (!isNaN(value) && (WITH_RATE.includes(name) || isNaN(numbers[name]))) numbers[name] = value;
    }
    numbers.pi *= entry.numbers.pi[match];
    label ||= entry.texts.part[match];
    assembly ||= entry.texts.assembly[match];
    [source, libraryRow] = [entry.texts.source[match], entry.rows[match]];
  }
  const name = names.length ? [listed(names, 4), label].filter(Boolean).join(": ") : label;
  return { at, name, quantity, numbers, assembly, source, libraryRow };
}
