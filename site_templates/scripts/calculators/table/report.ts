/** The printed report: conditions, results, method, and the table that they come from. */

import { course } from "../../course.ts";
import { all, element, one } from "../../dom.ts";
import type { Run } from "../../reliability/table_engines.ts";
import { indicesOf, isNumeric, ownName } from "../../tables/layout.ts";
import type { Table } from "../../tables/table.ts";
import { type Computed, listing, type View } from "./view.ts";
import { word } from "./words.ts";

const MAX_ROWS = 10_000;

export interface Report {
  name: string;
  conditions: [label: Node, value: string][];
  notes: string[];
  table: Table;
  view: View;
  run: Run;
  computed: Computed[];
}

/** While the report is in the page, print styles show nothing else. */
export function printReport(form: HTMLElement, report: Report): void {
  const heading = (key: string) => element("h2", "ds-subtitle", word(key));
  const date = new Date().toLocaleDateString(course.style.lang, { dateStyle: "long" });
  const title = one(form, ".ds-title").textContent!.replace("¶", "");
  const conditions = report.conditions.map(([label, value]) =>
    element("div", "", element("dt", "", label), element("dd", "", value))
  );
  const notes = element("ul", "", ...report.notes.map((note) => element("li", "", note)));
  // An empty field leaves room to write by hand.
  const written = (...keys: string[]) =>
    all<HTMLTextAreaElement>(form, "[data-text]").filter(({ dataset }) => keys.includes(dataset.text!))
      .flatMap((box) => [heading(box.dataset.text!), element("p", "ds-written", box.value.trim())]);
  const printout = element(
    "div",
    "ds-report md-typeset",
    element("h1", "", report.name ? `${title}: ${report.name}` : title),
    element("p", "ds-note", `${course.title} · ${word("report_date", { date })}`),
    heading("conditions"),
    element("dl", "ds-figures", ...conditions),
    ...(report.notes.length ? [heading("notes"), notes] : []),
    ...written("criteria"),
    one(form, ".ds-outcome").cloneNode(true),
    ...written("assessment", "recommendation"),
    one(form, ".ds-method").cloneNode(true),
    element("section", "ds-input-table", heading("table"), ...rowsOf(report)),
  );
  document.querySelector(".ds-report")?.remove();
  document.body.append(printout);
  addEventListener("afterprint", () => printout.remove(), { once: true });
  print();
}

function rowsOf(report: Report): Node[] {
  const [headers, rows, texts] = report.view.listing?.(report.run) ?? usedColumns(report);
  const list = listing(headers, rows.slice(0, MAX_ROWS), texts);
  const cut = element("p", "ds-note", word("report_rows", { shown: MAX_ROWS, rows: rows.length }));
  return rows.length > MAX_ROWS ? [cut, list] : [list];
}

function usedColumns({ table, view, computed }: Report): [headers: string[], rows: string[][], texts: number[]] {
  const used = indicesOf(table.headers, ({ column }) => column);
  const headers = [{ text: word("row") }, ...used.map((index) => table.headers[index])];
  const rows = table.rows.map(({ number, cells }, at) => {
    return [String(number), ...used.map((index) => cells[index]), ...computed.map((text) => text(at))];
  });
  return [
    [...headers.map(({ text }) => ownName(text)), ...view.labels()],
    rows,
    indicesOf(headers, (header) => !isNumeric(header)),
  ];
}
