/** One variant's lists as a CSV file. Twin: download.py. */

import { writeCsv } from "../tables/delimited.ts";
import { cells } from "../values/value.ts";
import { asPrinted, type Filling, slotText } from "./slots.ts";

interface Download {
  names: string[];
  headers: string[];
}

const IN_FULL = new Intl.NumberFormat("en-US", { useGrouping: false, maximumSignificantDigits: 15 });

/** With a decimal comma the separator is a semicolon, as a spreadsheet in that language expects. */
function csvText({ names, headers }: Download, filling: Filling): string {
  const { shown, style } = filling;
  const columns = names.map((name) =>
    cells(shown[name].value).map((cell, index) =>
      typeof cell === "number" && !isNaN(cell)
        ? IN_FULL.format(asPrinted(cell, shown[name]) + 0).replace(".", style.decimal)
        : slotText({ name, index, bare: true }, filling)
    )
  );
  const length = Math.max(...columns.map((column) => column.length));
  const rows = Array.from({ length }, (_, row) => columns.map((column) => column[row] ?? ""));
  const text = writeCsv([headers, ...rows], style.decimal === "," ? ";" : ",");
  // Without a byte order mark, Excel would not read it as UTF-8.
  return /\P{ASCII}/u.test(text) ? "\ufeff" + text : text;
}

export function fillDownload(link: HTMLElement, download: Download, filling: Filling): void {
  link.setAttribute("href", `data:text/csv;charset=utf-8,${encodeURIComponent(csvText(download, filling))}`);
}
