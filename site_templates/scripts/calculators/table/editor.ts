/** The editable table. It shows one page of rows, so its speed does not depend on their number. */

import { all, element, idOf, one } from "../../dom.ts";
import { type Header, isNumeric, type Layout, matchHeaders } from "../../tables/layout.ts";
import type { Remark } from "../../tables/remarks.ts";
import { type Draft, withCell, withColumn, withHeader, withoutColumn, withoutRow, withRow } from "./draft.ts";
import type { Computed } from "./view.ts";
import { causeOf, sentence, word } from "./words.ts";

const PAGE_ROWS = 25, WIDEST = 24;
const FACTORS = ["π_T", "π_U", "π_I", "π_Q", "π_E", "π_S", "π_C", "π_R"];

/** Where the editor's changes go. Keystrokes in one `field` are one step to undo. */
interface Owner {
  change(change: (draft: Draft) => Draft, field?: Element): void;
  paste(text: string, row: number, column: number): void;
}

export class Editor {
  #draft!: Draft;
  #headers: Header[] = [];
  #page = 0;
  #errors: readonly Remark[] = [];
  #computed: Computed[] = [];
  #places = new Map<number, number>();
  readonly #table: HTMLTableElement;

  constructor(private root: HTMLElement, private layout: Layout, private labels: string[], private owner: Owner) {
    this.#table = one(root, "table");
    this.#table.addEventListener("input", ({ target }) => {
      const field = target as HTMLInputElement, [row, column] = placeOf(field);
      const change = (draft: Draft) =>
        row < 0 ? withHeader(draft, layout, column, field.value) : withCell(draft, row, column, field.value);
      owner.change(change, field);
    });
    this.#table.addEventListener("keydown", (event) => this.#move(event));
    this.#table.addEventListener("paste", (event) => {
      const text = event.clipboardData?.getData("text/plain") ?? "", field = event.target as HTMLElement;
      if (!field.dataset.place || !/[\t\r\n]/.test(text.replace(/[\r\n]+$/, ""))) return;
      event.preventDefault();
      owner.paste(text, ...placeOf(field));
    });
    const on = (selector: string, type: string, act: (field: HTMLInputElement) => void) =>
      one(root, selector).addEventListener(type, ({ target }) => act(target as HTMLInputElement));
    on("[data-action=add_row]", "click", () => {
      owner.change(withRow);
      this.focus(this.#draft.rows.length - 1, 0);
    });
    on(".ds-tools > select", "change", ({ value }) => owner.change((draft) => withColumn(draft, value)));
    on("[data-action=previous]", "click", () => this.#turnTo(this.#page - 1));
    on("[data-action=next]", "click", () => this.#turnTo(this.#page + 1));
    on(".ds-pager input", "change", ({ value }) => this.#turnTo(Math.floor(Number(value)) - 1));
    root.querySelector("[data-action=wide]")?.addEventListener("click", ({ target }) => {
      const button = target as HTMLElement;
      button.ariaPressed = String(button.ariaPressed !== "true");
      document.body.classList.toggle("ds-wide-page", !!document.querySelector("[data-action=wide][aria-pressed=true]"));
      button.scrollIntoView({ block: "nearest" });
    });
    for (const { words } of layout) {
      if (words) root.append(element("datalist", "", ...Object.keys(words).map((key) => new Option(word(key)))));
    }
  }

  /** With `isTyping`, the fields are not rebuilt, so that the cursor stays in place. */
  show(draft: Draft, isTyping = false): void {
    this.#draft = draft;
    this.#headers = matchHeaders(draft.headers, this.layout);
    this.#offerColumns();
    if (!isTyping) this.#turnTo(this.#page);
  }

  /** `rows` are the numbers of the rows that the computed columns have values for. */
  annotate(errors: readonly Remark[], computed: Computed[], rows: readonly number[]): void {
    [this.#errors, this.#computed] = [errors, computed];
    this.#places = new Map(rows.map((row, at) => [row - 1, at]));
    this.#paint();
  }

  turnToStart(): void {
    this.#page = 0;
  }

  focus(row: number, column: number): void {
    if (row >= 0 && Math.floor(row / PAGE_ROWS) !== this.#page) this.#turnTo(Math.floor(row / PAGE_ROWS));
    const field = this.#field(row, column);
    field?.focus();
    field?.select();
  }

  columnOf(error: Remark): number {
    return this.#headers.findIndex(({ text, column }) => column && text === error.column);
  }

  #field(row: number, column: number): HTMLInputElement | null {
    return this.#table.querySelector(`[data-place="${row} ${column}"]`);
  }

  #turnTo(page: number): void {
    const { headers, rows } = this.#draft, pages = Math.max(1, Math.ceil(rows.length / PAGE_ROWS));
    this.#page = Math.max(0, Math.min(page || 0, pages - 1));
    const first = this.#page * PAGE_ROWS, shown = rows.slice(first, first + PAGE_ROWS);
    const focused = this.#table.querySelector<HTMLElement>("[data-place]:focus");
    const head = headers.map((text, column) => {
      const longest = Math.max(text.length, 3, ...shown.map((row) => row[column].length));
      const field = this.#input(text, -1, column, word("header", { number: column + 1 }));
      field.style.minWidth = `calc(${Math.min(longest, WIDEST) * 0.9}ch)`;
      const label = word("remove_column", { column: text });
      const remove = this.#removeButton(label, (draft) => withoutColumn(draft, column));
      return element("th", "", element("div", "", field, remove), element("small", "ds-note"));
    });
    const results = this.labels.map((label) => element("th", "ds-computed", label));
    this.#table.tHead!.replaceChildren(element("tr", "", element("td"), ...head, ...results, element("td")));
    this.#table.tBodies[0].replaceChildren(...shown.map((cells, at) => this.#row(cells, first + at)));
    const pager = one(this.root, ".ds-pager");
    pager.hidden = pages === 1;
    Object.assign(one(pager, "input"), { value: this.#page + 1, max: pages });
    one(pager, "span").textContent = word("pages", { pages, rows: rows.length });
    this.#paint();
    if (focused) this.#field(...placeOf(focused))?.focus();
  }

  #row(cells: string[], row: number): HTMLElement {
    const fields = cells.map((text, column) => {
      const name = word("cell", { column: this.#draft.headers[column], row: row + 1 });
      return element("td", "", this.#input(text, row, column, name));
    });
    const remove = this.#removeButton(word("remove_row", { row: row + 1 }), (draft) => withoutRow(draft, row), row);
    const results = this.labels.map(() => element("td", "ds-computed"));
    const number = Object.assign(element("th", "", String(row + 1)), { scope: "row" });
    return element("tr", "", number, ...fields, ...results, element("td", "", remove));
  }

  #input(value: string, row: number, column: number, ariaLabel: string): HTMLInputElement {
    const field = Object.assign(element("input"), { value, ariaLabel, size: 1, spellcheck: false });
    field.autocapitalize = "off";
    field.dataset.place = `${row} ${column}`;
    const header = this.#headers[column];
    if (row >= 0 && isNumeric(header)) field.className = "ds-number";
    if (row >= 0 && header.column?.words) field.setAttribute("list", idOf(one(this.root, "datalist")));
    return field;
  }

  #removeButton(label: string, change: (draft: Draft) => Draft, row = -1): HTMLElement {
    const onclick = () => {
      this.owner.change(change);
      // Focus a button, because a field would open a phone's keyboard.
      const next = this.#field(Math.min(row, this.#draft.rows.length - 1), 0)?.closest("tr")?.querySelector("button");
      (next ?? one(this.root, "[data-action=add_row]")).focus({ preventScroll: true });
    };
    return Object.assign(element("button", "", "×"), { type: "button", ariaLabel: label, title: label, onclick });
  }

  #offerColumns(): void {
    const names = this.layout.flatMap((column) => {
      if (column.pattern) return FACTORS.filter((factor) => !this.#draft.headers.includes(factor));
      return this.#headers.some((header) => header.column === column) ? [] : [word(`column_${column.name}`)];
    });
    const menu = one<HTMLSelectElement>(this.root, ".ds-tools > select");
    menu.replaceChildren(new Option(word("add_column"), ""), ...names.map((name) => new Option(name)));
    menu.hidden = !names.length;
  }

  #paint(): void {
    all(this.#table, "thead small").forEach((note, column) => {
      note.textContent = this.#headers[column]?.column ? "" : word("not_used");
    });
    all(this.#table.tBodies[0], "tr:not(.ds-error)").forEach((line, at) => {
      const place = this.#places.get(this.#page * PAGE_ROWS + at);
      all(line, ".ds-computed").forEach((cell, index) => {
        cell.textContent = place === undefined ? "" : this.#computed[index](place);
      });
    });
    for (const line of all(this.#table, ".ds-error")) line.remove();
    for (const field of all(this.#table, "[aria-invalid]")) {
      for (const name of ["aria-invalid", "aria-describedby"]) field.removeAttribute(name);
    }
    for (const error of [...this.#errors].reverse()) {
      const field = error.row ? this.#field(error.row - 1, this.columnOf(error)) : null;
      if (!field) continue;
      const message = element("span", "", `${error.column}: ${sentence(causeOf(error))}`);
      const cell = element("td", "", message);
      cell.colSpan = this.#headers.length + this.labels.length + 2;
      field.closest("tr")!.after(element("tr", "ds-error", cell));
      field.ariaInvalid = "true";
      field.setAttribute("aria-describedby", idOf(message));
    }
  }

  /** Up, down and Enter move between rows. Enter on the last one adds another. */
  #move(event: KeyboardEvent): void {
    const field = event.target as HTMLInputElement;
    const arrows: Record<string, number> = field.list ? {} : { ArrowUp: -1, ArrowDown: 1 };
    const step = event.key === "Enter" ? (event.shiftKey ? -1 : 1) : arrows[event.key];
    if (!step || !field.dataset.place || event.isComposing) return;
    event.preventDefault();
    const [row, column] = placeOf(field);
    if (event.key === "Enter" && row + step === this.#draft.rows.length) this.owner.change(withRow);
    if (row + step < this.#draft.rows.length) this.focus(row + step, column);
  }
}

/** Row -1 is the header. */
const placeOf = (field: HTMLElement) => field.dataset.place!.split(" ").map(Number) as [row: number, column: number];
