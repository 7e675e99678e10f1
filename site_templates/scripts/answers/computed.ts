// The base class of the fields whose answer is a value that a formula computes.

import { course } from "../course.ts";
import { slotMathml, slotText } from "../document/slots.ts";
import { element, markup } from "../dom.ts";
import type { Part } from "./field.ts";
import { TypedField } from "./typed.ts";

export abstract class ComputedField<Data extends Part & { mistakes: string[] }> extends TypedField<Data> {
  protected result(): Node {
    const filling = { shown: this.values, style: course.style, words: course.words };
    const slot = { name: this.data.name };
    if (typeof this.values[slot.name].layout === "number") return markup(`<math>${slotMathml(slot, filling)}</math>`);
    return element("strong", "", slotText(slot, filling));
  }
}
