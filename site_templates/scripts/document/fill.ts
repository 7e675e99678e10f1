/** Fills another variant's values into the HTML from html.py, with the same result as html.py would give. */

import { IS_WEBKIT } from "../browser.ts";
import { extensions } from "../extensions.ts";
import type { NumberStyle } from "../values/formatting.ts";
import type { Words } from "../values/value.ts";
import { plotSvg } from "./figures/plot.ts";
import { type Filling, type Shown, type Slot, slotMathml, slotText, tableCells } from "./slots.ts";

export function fill(root: ParentNode, shown: Record<string, Shown>, style: NumberStyle, words: Words): void {
  const filling = { shown, style, words };
  const all = <Found extends Element = HTMLElement>(selector: string) => root.querySelectorAll<Found>(selector);
  for (const place of all("[data-slot]")) {
    const { expression, brackets } = place.dataset;
    if (expression) {
      place.innerHTML = extensions.expressions!.expressionMathml(JSON.parse(expression), filling, brackets);
    } else if (place.localName === "mrow") place.innerHTML = slotMathml(slotOf(place), filling);
    else place.textContent = slotText(slotOf(place), filling);
  }
  // WebKit reads `mathvariant` only when a whole formula is inserted, so a new unit such as h would be italic.
  if (IS_WEBKIT) {
    for (const math of all("math:has([data-slot])")) math.parentNode!.insertBefore(math, math.nextSibling);
  }
  for (const table of all<HTMLTableElement>("table[data-columns]")) fillTable(table, filling);
  for (const text of all("[data-when]")) text.hidden = !shown[text.dataset.when!]?.value;
  for (const text of all("[data-unless]")) text.hidden = Boolean(shown[text.dataset.unless!]?.value);
  for (const figure of all("[data-plot]")) figure.innerHTML = plotSvg(JSON.parse(figure.dataset.plot!), filling);
  for (const [name, filler] of Object.entries(extensions.fillers)) {
    for (const place of all(`[data-${name}]`)) filler(place, JSON.parse(place.getAttribute(`data-${name}`)!), filling);
  }
}

function slotOf({ dataset }: HTMLElement): Slot {
  return {
    name: dataset.slot!,
    index: dataset.index === undefined ? undefined : Number(dataset.index),
    unit: dataset.unit && JSON.parse(dataset.unit),
    bare: "bare" in dataset,
    inCode: "code" in dataset,
    brackets: dataset.brackets,
    digits: Number(dataset.digits) || undefined,
  };
}

function fillTable(table: HTMLTableElement, filling: Filling): void {
  const headers = table.rows[0].cells;
  const body = table.tBodies[0];
  body.replaceChildren();
  const names: string[] = JSON.parse(table.dataset.columns!);
  for (const [index, texts] of tableCells(names, filling).entries()) {
    const row = body.insertRow();
    names.forEach((name, at) => {
      const cell = row.insertCell(), written = filling.shown[name]?.written?.[index];
      cell.className = headers[at].className;
      if (written) cell.innerHTML = `<math>${written.mathml}</math>`;
      else cell.textContent = texts[at];
    });
  }
}
