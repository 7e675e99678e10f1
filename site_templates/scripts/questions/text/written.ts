// Values that are not written as plain numbers or words. Twin: written.py.

import type { Written } from "../../document/slots.ts";
import { digitsIn, SUBSCRIPTS } from "../../values/bases.ts";
import { escapedText } from "../../values/formatting.ts";
import { cells, numbers, type Value } from "../../values/value.ts";
import type { Quantity } from "../data.ts";

/** One for each cell, or undefined if the value is written as usual. */
export function writtenCells({ base, written }: Quantity, value: Value): Written[] | undefined {
  if (base) {
    return numbers(value).map((number) => digitsIn(base, number)).map((bare) => ({
      text: bare + SUBSCRIPTS[base.radix],
      mathml: `<msub><mtext>${bare}</mtext><mn>${base.radix}</mn></msub>`,
      bare,
    }));
  }
  return written && cells(value).map(String).map((text) => Object.hasOwn(written, text) ? written[text] : words(text));
}

function words(text: string): Written {
  return { text, mathml: `<mtext>${escapedText(text).replaceAll(" ", "\u00a0")}</mtext>`, bare: text };
}
