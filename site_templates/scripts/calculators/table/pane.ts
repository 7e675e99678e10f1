/** One table on the page, with the ways to open and edit it, and its errors. A parts list has a second for its library. */

import { course } from "../../course.ts";
import { element, one } from "../../dom.ts";
import type { TableEngine } from "../../reliability/table_engines.ts";
import type { Grid } from "../../tables/grid.ts";
import type { Layout } from "../../tables/layout.ts";
import type { DecimalMark } from "../../tables/numerals.ts";
import { bestGrid, findIn } from "../../tables/reading.ts";
import { type Remark, TableError } from "../../tables/remarks.ts";
import type { Table } from "../../tables/table.ts";
import { type Draft, draftOf, emptyRow, restyled, withBlock, withHeader } from "./draft.ts";
import { Editor } from "./editor.ts";
import { hasHeader, openFile, readText } from "./opening.ts";
import { showLines } from "./results.ts";
import { Roles } from "./roles.ts";
import type { Computed } from "./view.ts";
import { remarkText, word } from "./words.ts";

const ERRORS_LISTED = 5;
export const MARK = course.style.decimal as DecimalMark;

interface Kind {
  engine: TableEngine;
  layout: Layout;
  /** The columns that a new table starts with. */
  newColumns: string[];
  /** The headers of the computed columns. */
  labels: string[];
}

/** Where the changes go. A `draft` of null asks for the example. */
interface Owner {
  change(draft: Draft, field?: Element): void;
  replace(draft: Draft | null, name: string): void;
}

export class Pane {
  #draft!: Draft;
  readonly #editor: Editor;
  readonly #roles: Roles;
  readonly #sheets: HTMLSelectElement;

  constructor(private root: HTMLElement, private kind: Kind, private owner: Owner) {
    const { layout } = kind;
    this.#editor = new Editor(one(root, ".ds-editor"), layout, kind.labels, {
      change: (change, field) => this.#attempt(() => owner.change(change(this.#draft), field)),
      paste: (text, row, column) =>
        this.#attempt(() => {
          if (row < 0 || hasHeader(text, layout)) this.#open(readText(text, layout));
          else owner.change(withBlock(this.#draft, layout, text, row, column));
        }),
    });
    this.#roles = new Roles(
      one(root, ".ds-roles"),
      layout,
      (column, text) => owner.change(withHeader(this.#draft, layout, column, text)),
    );
    this.#sheets = one(root, ".ds-worksheet select");
    this.#listen();
  }

  /** With `isTyping`, the fields are not rebuilt. */
  show(draft: Draft, isTyping = false): void {
    showLines(this.root, "import", []);
    if (draft === this.#draft) return;
    this.#draft = draft;
    this.#editor.show(draft, isTyping);
  }

  /** `rows` are the numbers of the rows that the computed columns have values for. */
  annotate(errors: Remark[], computed: Computed[] = [], rows: readonly number[] = []): void {
    this.#editor.annotate(errors, computed, rows);
    this.#roles.show(this.#draft.headers, errors);
    showLines(this.root, "errors", errors[0]?.key === "no_rows" ? [] : this.#errorLines(errors));
    one(this.root, ".ds-which-mark").hidden = Boolean(this.#draft.decimal) ||
      !errors.some(({ key }) => key === "ambiguous");
  }

  /** Hides the menu of worksheets, which belongs to the file that was opened last. */
  forgetFile(): void {
    this.#sheets.parentElement!.hidden = true;
  }

  async openFile(file?: File): Promise<void> {
    if (!file) return;
    const grids = await openFile(file, this.kind.layout)
      .catch((error: TableError) => this.#showImportErrors(error.remarks));
    if (!grids) return;
    const openSheet = (grid: Grid) => {
      this.#attempt(() => this.#open(findIn(grids, this.kind.layout, grid), file.name.replace(/\.\w+$/, "")));
      this.#sheets.selectedIndex = grids.indexOf(grid);
      this.#sheets.parentElement!.hidden = grids.length < 2;
    };
    this.#sheets.replaceChildren(
      ...grids.map(({ sheet, isHidden }) => new Option(isHidden ? word("hidden_sheet", { name: sheet! }) : sheet)),
    );
    this.#sheets.onchange = () => {
      openSheet(grids[this.#sheets.selectedIndex]);
      this.#sheets.focus();
    };
    this.#attempt(() => openSheet(bestGrid(grids, this.kind.layout)));
  }

  #listen(): void {
    const { root, owner } = this, { layout, newColumns } = this.kind;
    const picker = one<HTMLInputElement>(root, "[type=file]");
    const box = one<HTMLTextAreaElement>(root, ".ds-paste textarea");
    const paste = one(root, "[data-action=paste]");
    const showPasteBox = (isOpen: boolean) => {
      box.parentElement!.hidden = !isOpen;
      paste.ariaExpanded = String(isOpen);
      (isOpen ? box : paste).focus();
    };
    const chooseMark = (mark: DecimalMark) => owner.change(restyled(this.#draft, layout, mark, MARK));
    const actions: Record<string, () => void> = {
      open: () => picker.click(),
      paste: () => showPasteBox(paste.ariaExpanded !== "true"),
      sample: () => this.#replace(null),
      clear: () => {
        this.#replace(blankDraft(newColumns));
        this.#editor.focus(0, 0);
      },
      decimal_point: () => chooseMark("."),
      decimal_comma: () => chooseMark(","),
    };
    for (const [action, act] of Object.entries(actions)) one(root, `[data-action=${action}]`).onclick = act;
    picker.onchange = () => this.openFile(picker.files![0]).then(() => picker.value = "");
    const openText = (text: string) =>
      this.#attempt(() => {
        this.#open(readText(text, layout));
        box.value = "";
        showPasteBox(false);
      });
    // Keep pasted text out of the box: a long one would take seconds to lay out.
    box.onpaste = (event) => {
      event.preventDefault();
      openText(event.clipboardData!.getData("text/plain"));
    };
    box.onchange = () => box.value.trim() && openText(box.value);
  }

  #attempt(act: () => void): void {
    const remarks = errorsOf(act);
    if (remarks.length) this.#showImportErrors(remarks);
  }

  #showImportErrors(remarks: Remark[]): void {
    showLines(this.root, "import", [...remarks.slice(0, ERRORS_LISTED).map(remarkText), word("not_opened")]);
  }

  #open(written: Table, name = ""): void {
    const { engine, layout } = this.kind, table = engine.interpret(written, layout);
    // A column that the reader has added gets its name in the page's language.
    const headers = table.headers.map((header, index) =>
      index < written.headers.length ? header : { ...header, text: word(`column_${header.column!.name}`) }
    );
    this.#replace(draftOf({ ...table, headers }, layout, MARK), name);
  }

  #replace(draft: Draft | null, name = ""): void {
    this.forgetFile();
    this.#editor.turnToStart();
    this.owner.replace(draft, name);
  }

  /** An error in a cell is a button that leads to the cell, which may be on another page of the editor. */
  #errorLines(errors: Remark[]): (string | HTMLElement)[] {
    const lines = errors.slice(0, ERRORS_LISTED).map((error) => {
      const onclick = () => this.#editor.focus(error.row - 1, this.#editor.columnOf(error));
      const text = remarkText(error);
      return error.column ? Object.assign(element("button", "", text), { type: "button", onclick }) : text;
    });
    return errors.length > ERRORS_LISTED ? [...lines, word("more_faults")] : lines;
  }
}

export function blankDraft(columns: string[]): Draft {
  const headers = columns.map((column) => word(`column_${column}`));
  return { headers, rows: [1, 2, 3].map(() => emptyRow({ headers })), decimal: MARK, notes: [] };
}

/** The errors that `act` raises. */
export function errorsOf(act: () => unknown): Remark[] {
  try {
    act();
    return [];
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    return error.remarks;
  }
}
