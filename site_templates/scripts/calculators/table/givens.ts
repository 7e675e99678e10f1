/** The fields beside the table. */

import { course, say, units } from "../../course.ts";
import { all, one } from "../../dom.ts";
import { quantityText, unitText } from "../../values/formatting.ts";
import { isUnreadable, readQuantity } from "../../values/reading.ts";
import { clean } from "../../values/rounding.ts";
import { convert, type Unit, UNITS } from "../../values/units.ts";
import { checkGiven, type Given, type Lists, type Run, type TableEngine } from "../../reliability/table_engines.ts";
import { listItems } from "../../questions/input_parsing.ts";
import type { Remark } from "../../tables/remarks.ts";
import { addMessage, inputOf, showMessages } from "../fields.ts";
import { causeOf, sentence } from "./words.ts";

/** As the bank declares a given. */
interface Offered {
  unit: Unit;
  bounds: { min?: number; max?: number };
}

/** The value that a field starts with. A menu has no `defaultValue`. */
const initial = (input: HTMLInputElement) =>
  input.querySelector<HTMLOptionElement>("[selected]")?.value ?? input.defaultValue;

export class Givens {
  readonly #fields: Map<string, HTMLElement>;
  readonly #lists: string[];
  readonly #specs: Record<string, Given>;

  constructor(
    root: HTMLElement,
    private offered: Record<string, Offered>,
    engine: TableEngine,
    onInput: (typed: Record<string, string>, field: Element) => void,
  ) {
    this.#specs = { ...engine.givens, ...engine.lists };
    this.#lists = Object.keys(engine.lists);
    for (const name of this.#lists) offered[name] = { unit: UNITS.parse(this.#specs[name].unit), bounds: {} };
    this.#fields = new Map(all(root, "[data-given]").map((field) => [field.dataset.given!, field]));
    const inputs = [...this.#fields].map(([name, field]) => [name, inputOf(field)] as const);
    for (const [, input] of inputs) {
      input.addEventListener("input", () => {
        const changed = inputs.filter(([, input]) => input.value !== initial(input));
        onInput(Object.fromEntries(changed.map(([name, { value }]) => [name, value])), input);
      });
    }
  }

  show(typed: Record<string, string>): void {
    for (const [name, field] of this.#fields) inputOf(field).value = typed[name] ?? initial(inputOf(field));
  }

  /** The values in the engine's units, or null if one is invalid. `showErrors` then shows why. */
  read(): Record<string, number> | null {
    const values: Record<string, number> = {};
    const filled = [...this.#fields].filter(([name, field]) =>
      !this.#lists.includes(name) && ("default" in this.#specs[name] || inputOf(field).value.trim())
    );
    for (const [name, field] of filled) {
      const value = this.#value(name, inputOf(field).value);
      if (typeof value === "number") values[name] = value;
      else addMessage(field, [value]);
    }
    return Object.keys(values).length === filled.length ? values : null;
  }

  /** Like `read`, for the givens that take several values. */
  readLists(): Lists | null {
    const lists = this.#lists.map((name) => {
      const field = this.#fields.get(name)!;
      const values = listItems(inputOf(field).value).map((item) => this.#value(name, item));
      const message = values.find((value) => typeof value === "string");
      if (message) addMessage(field, [message]);
      return message ? null : [name, values];
    });
    return lists.includes(null) ? null : Object.fromEntries(lists as [string, number[]][]);
  }

  /** Shows the errors that concern a given beside its field, and returns the others. */
  showErrors(errors: Remark[]): Remark[] {
    for (const error of errors) {
      if (this.#fields.has(error.given)) addMessage(this.#fields.get(error.given)!, [sentence(causeOf(error))]);
    }
    showMessages([...this.#fields.values()]);
    return errors.filter(({ given }) => !this.#fields.has(given));
  }

  showUnits({ units = {} }: Run): void {
    for (const [name, field] of this.#fields) {
      const replaced = units[this.offered[name].unit.text];
      if (replaced) one(field, ".ds-unit").textContent = unitText(UNITS.parse(replaced), course.style);
    }
  }

  /** For the report: each label, and its value as it was read. */
  conditions({ given, units = {} }: Run): [label: Node, value: string][] {
    const textOf = (name: string) => this.#lists.includes(name) ? inputOf(this.#fields.get(name)!).value.trim() : "";
    // A mission profile takes the place of the common temperature.
    const applies = (name: string) => name in given && !(name === "T_common" && textOf("T_profile"));
    return [...this.#fields].filter(([name]) => applies(name)).map(([name, field]) => {
      const written = this.#specs[name].unit, own = UNITS.parse(units[written] ?? written);
      const unit = own.text === written ? this.offered[name].unit : own;
      const text = field.querySelector("option:checked")?.textContent ??
        quantityText(convert(given[name], own, unit), unit, course.style);
      return [one(field, "label > span").cloneNode(true), text];
    });
  }

  #value(name: string, text: string): number | string {
    const { unit, bounds } = this.offered[name], spec = this.#specs[name];
    if (spec.choices) return spec.choices.includes(text) ? spec.choices.indexOf(text) : say("table_calculator.blank");
    const reading = text.trim()
      ? readQuantity(text, unit, course.style, units)
      : { key: "table_calculator.blank", values: {} };
    if (isUnreadable(reading)) return say(reading.key, reading.values);
    const value = convert(reading.value, unit, UNITS.parse(spec.unit));
    const error = checkGiven(name, clean(reading.value), { unit: unit.text, default: 0, ...bounds }) ??
      checkGiven(name, value, spec);
    return error ? sentence(causeOf(error)) : value;
  }
}
