/** The rate library beside a parts list, and the parts that it has no rate for. */

import { download, element, one } from "../../dom.ts";
import type { Library } from "../../reliability/parts_rates.ts";
import type { TableEngine } from "../../reliability/table_engines.ts";
import { tidy } from "../../tables/grid.ts";
import { matchHeaders } from "../../tables/layout.ts";
import type { Remark } from "../../tables/remarks.ts";
import { csvOf, type Draft, draftOf, tableOf, withColumn } from "./draft.ts";
import { readText } from "./opening.ts";
import { blankDraft, errorsOf, MARK, Pane } from "./pane.ts";
import { showLines } from "./results.ts";
import { remarkText, word } from "./words.ts";

const NEW_COLUMNS = ["match", "contains", "fit", "T_ref", "source"];

interface Owner {
  change(library: Draft, field?: Element): void;
  replace(library: Draft): void;
}

export class LibraryPanel {
  #draft = blankDraft(NEW_COLUMNS);
  #pane?: Pane;
  #read?: { draft: Draft; library?: Library; notes: string[]; errors: Remark[] };
  readonly #blank = this.#draft;

  constructor(
    private root: HTMLDetailsElement,
    private engine: TableEngine,
    private example: string,
    private owner: Owner,
  ) {
    root.addEventListener("toggle", () => root.open && this.pane);
  }

  /** Most parts lists have their own rates, so the library's editor is built on first use. */
  get pane(): Pane {
    if (this.#pane) return this.#pane;
    const { root, engine, owner } = this, layout = engine.libraryLayout;
    const template = one<HTMLTemplateElement>(root, "template");
    template.replaceWith(template.content);
    this.#pane = new Pane(root, { engine, layout, newColumns: NEW_COLUMNS, labels: [] }, {
      change: owner.change,
      replace: (draft) => owner.replace(draft ?? draftOf(readText(this.example, layout), layout, MARK)),
    });
    one(root, "[data-action=download_library]").onclick = () => download("rates.csv", csvOf(this.#draft), "text/csv");
    this.#pane.show(this.#draft);
    this.#annotate();
    return this.#pane;
  }

  show(draft = this.#blank, isTyping = false): void {
    this.#draft = draft;
    this.#pane?.show(draft, isTyping);
  }

  forgetFile(): void {
    this.#pane?.forgetFile();
  }

  /** `library` is missing if it is empty or has errors. */
  read() {
    const draft = this.#draft, table = tableOf(draft, this.engine.libraryLayout);
    if (this.#read?.draft === draft) return this.#read;
    let library: Library | undefined, remarks: Remark[] = [];
    const errors = table.rows.length ? errorsOf(() => [library, remarks] = this.engine.library(table)) : [];
    const opened = draft.notes.map((note) => word("from_file", { note: remarkText(note) }));
    this.#read = { draft, library, errors, notes: [...opened, ...remarks.map(remarkText)] };
    one(this.root, "summary span").textContent = table.rows.length ? `(${table.rows.length})` : "";
    this.#annotate();
    return this.#read;
  }

  /** Offers a choice for each part without a rate, and returns the errors that remain to be listed. */
  showUnmatched(errors: Remark[]): Remark[] {
    const unmatched = errors.filter(({ key }) => key === "no_match"), isBroken = this.read().errors.length > 0;
    if (unmatched.length) this.root.open = true;
    const list = one(this.root, ".ds-unmatched"), hadFocus = list.contains(document.activeElement);
    list.replaceChildren(...isBroken ? [] : unmatched.map((error) => this.#choice(error)));
    if (hadFocus) (list.querySelector("select") ?? one(this.root, "summary")).focus();
    return errors.filter((error) => !unmatched.includes(error))
      .map((error) => isBroken && error.key === "no_library" ? { ...error, key: "library_broken" } : error);
  }

  #annotate(): void {
    if (!this.#pane || !this.#read) return;
    this.#pane.annotate(this.#read.errors);
    showLines(this.root, "library_notes", this.#read.notes);
  }

  #choice({ row, values: { text, prefix, value } }: Remark): HTMLElement {
    const rate = Object.assign(element("input", "ds-input"), { size: 6, inputMode: "decimal", placeholder: "FIT" });
    const like = element("select", "ds-input", new Option(word("own_rate"), ""));
    const { rows = [], texts } = this.read().library?.columns ?? {};
    const describe = (at: number) =>
      ["match", "contains", "part"].map((name) => texts![name][at]).filter(Boolean).join(" · ");
    like.append(...rows.map((number, at) => new Option(word("same_as", { name: describe(at) }), String(number))));
    like.onchange = () => rate.hidden = Boolean(like.value);
    [like.ariaLabel, rate.ariaLabel] = [word("rate_for", { text }), `${word("column_fit")}: ${text}`];
    const button = (label: string, contains: string) => {
      const onclick = () => {
        if (!like.value && !rate.value.trim()) return rate.focus();
        this.#add(
          this.#draft.rows[Number(like.value) - 1],
          { match: prefix || "*", contains },
          like.value ? "" : tidy(rate.value),
        );
      };
      return Object.assign(element("button", "ds-button", label), { type: "button", onclick });
    };
    const title = element("p", "", element("strong", "", text), ` ${value} (${word("row_name", { row })})`);
    const buttons = [
      ...value ? [button(word("save_for_value", { prefix, value }), value)] : [],
      button(word("save_for_prefix", { prefix: prefix || "*" }), ""),
    ];
    return element("li", "", title, element("div", "ds-tools", like, rate, ...buttons));
  }

  /** The new row goes last, so that the parts that already have a rate keep it. */
  #add(model: string[] | undefined, cells: Record<string, string>, rate: string): void {
    let draft = this.#draft;
    const headers = () => matchHeaders(draft.headers, this.engine.libraryLayout);
    const unit = headers().find(({ column }) => column?.name === "fit")?.unit?.text ?? "FIT";
    if (rate) cells.fit = unit !== "FIT" && /^[0-9.,]+$/.test(rate) ? `${rate} FIT` : rate;
    for (const name in cells) {
      if (!headers().some(({ column }) => column?.name === name)) draft = withColumn(draft, word(`column_${name}`));
    }
    const row = headers().map(({ column }, index) => cells[column?.name ?? ""] ?? model?.[index] ?? "");
    this.owner.change({ ...draft, rows: [...draft.rows.filter((cells) => cells.some(Boolean)), row] });
  }
}
