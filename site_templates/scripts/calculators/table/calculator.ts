/** A calculator with a table engine. After each change it saves the user's work and updates the results. */

import { all, download, one, onSubmit } from "../../dom.ts";
import type { Run } from "../../reliability/table_engines.ts";
import { claimLink, swappedMarks } from "../link.ts";
import { csvOf, type Draft, draftOf, tableOf, translated } from "./draft.ts";
import { Givens } from "./givens.ts";
import { LibraryPanel } from "./library.ts";
import { readText } from "./opening.ts";
import { errorsOf, MARK, Pane } from "./pane.ts";
import { printReport, type Report } from "./report.ts";
import { showLines, showResults } from "./results.ts";
import { Saver } from "./saver.ts";
import type { View } from "./view.ts";
import { remarkText, word } from "./words.ts";
import { isSame, linkedWork, NO_WORK, type Work } from "./work.ts";

// Above this many rows, the results wait for a pause in the typing.
const LIVE_ROWS = 2000, PAUSE = 400;
const UNDO_STEPS = 30;

export class TableCalculator {
  #work = NO_WORK;
  #undoStack: Work[] = [];
  /** The oldest step on the undo stack, if it was saved before the page was loaded. */
  #restored?: Work;
  #typingIn?: Element;
  #timer = 0;
  #report: Report | null = null;
  readonly #sample: Draft;
  readonly #pane: Pane;
  readonly #library: LibraryPanel | null;
  readonly #givens: Givens;
  readonly #saver: Saver;

  constructor(private form: HTMLElement, private view: View) {
    const { sample, library, givens } = JSON.parse(one(form, "[data-start]").textContent!);
    const { engine, newColumns } = view, { layout } = engine, id = form.dataset.question!;
    this.#sample = draftOf(readText(sample, layout), layout, MARK);
    this.#pane = new Pane(one(form, ".ds-pane"), { engine, layout, newColumns, labels: view.labels() }, {
      change: (draft, field) => this.#change({ draft }, field),
      replace: (draft, name) => this.#replace({ draft, name }),
    });
    this.#library = library && new LibraryPanel(one(form, ".ds-library"), engine, library, {
      change: (library, field) => this.#change({ library }, field),
      replace: (library) => this.#replace({ library }),
    });
    this.#givens = new Givens(form, givens, engine, (typed, field) => this.#change({ typed, mark: MARK }, field));
    this.#saver = new Saver(id, (work) => this.#load(work));
    this.#listen();
    claimLink(form, id, () => this.#saver.link(this.#work));
    one(form, ".ds-table-calculator").hidden = false;
    if (linkedWork(id)) form.scrollIntoView();
    this.#load(this.#saver.linkedOrSaved());
  }

  get #draft(): Draft {
    return this.#work.draft ?? this.#sample;
  }

  #listen(): void {
    const { form } = this, name = one<HTMLInputElement>(form, "[data-name]");
    const actions: Record<string, () => void> = {
      undo: () => this.#undo(),
      return: () => this.#load(this.#saver.saved()),
      adopt: () => {
        const { draft, typed, name, mark, texts, library } = this.#work;
        this.#load(this.#saver.saved());
        this.#replace({ draft, typed, name, mark, texts, ...library && { library } });
      },
      download: () => {
        const stem = (this.#work.name || form.dataset.question!).replace(/[^\p{L}\p{N}_-]+/gu, "-");
        download(`${stem}.csv`, csvOf(this.#draft), "text/csv");
      },
      print: () => {
        this.#flush();
        if (this.#report) printReport(form, this.#report);
      },
    };
    for (const [action, act] of Object.entries(actions)) one(form, `[data-action=${action}]`).onclick = act;
    form.ondragover = (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault();
    form.ondrop = (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      const pane = (event.target as Element).closest(".ds-library[open]") ? this.#library!.pane : this.#pane;
      pane.openFile(event.dataTransfer.files[0]);
    };
    name.oninput = () => this.#change({ name: name.value }, name);
    for (const box of all<HTMLTextAreaElement>(form, "[data-text]")) {
      box.oninput = () => this.#change({ texts: { ...this.#work.texts, [box.dataset.text!]: box.value } }, box);
    }
    onSubmit(form);
    addEventListener("pagehide", () => this.#timer && this.#saver.keep(this.#work));
  }

  /** Shows work from storage or a link. "Undo" can then only bring back the table that was last replaced. */
  #load(work: Work): void {
    const { replaced } = this.#saver;
    this.#restored = replaced && !isSame(replaced, work) ? this.#translated(replaced) : undefined;
    this.#undoStack = this.#restored ? [this.#restored] : [];
    this.#forgetFiles();
    this.#show(this.#translated(work));
    this.#compute();
  }

  /** The work with this page's decimal mark. The first release saved only the table's mark. */
  #translated(work: Work): Work {
    const { layout, libraryLayout } = this.view.engine, mark = work.mark ?? work.draft?.decimal ?? MARK;
    const typed = Object.entries(work.typed).map(([name, text]) => [name, mark === MARK ? text : swappedMarks(text)]);
    return {
      ...work,
      draft: work.draft && translated(work.draft, layout, MARK),
      library: work.library && translated(work.library, libraryLayout, MARK),
      typed: Object.fromEntries(typed),
      mark: MARK,
    };
  }

  #undo(): void {
    const work = this.#undoStack.pop();
    if (!work) return;
    // This step may span many visits, so it must itself be reversible.
    if (work === this.#restored) {
      this.#saver.setAside(this.#work);
      this.#undoStack = [this.#restored = this.#work];
    }
    this.#forgetFiles();
    this.#put(work);
  }

  #forgetFiles(): void {
    this.#pane.forgetFile();
    this.#library?.forgetFile();
  }

  #replace(change: Partial<Work>): void {
    const before = this.#work, tables = (["draft", "library"] as const).filter((table) => table in change);
    const losesCells = tables.some((table) => before[table]?.rows.some((row) => row.some(Boolean)));
    this.#change(change);
    if (losesCells && !isSame(before, this.#work)) this.#saver.setAside(before);
  }

  #change(change: Partial<Work>, field?: Element): void {
    if (!field || field !== this.#typingIn) this.#undoStack = [...this.#undoStack.slice(1 - UNDO_STEPS), this.#work];
    this.#put({ ...this.#work, ...change }, field);
  }

  #put(work: Work, field?: Element): void {
    this.#show(work, field);
    this.#timer = setTimeout(() => this.#flush(), PAUSE);
    if (field && this.#draft.rows.length > LIVE_ROWS) one(this.form, ".ds-outcome").ariaBusy = "true";
    else this.#flush();
  }

  #show(work: Work, field?: Element): void {
    clearTimeout(this.#timer);
    [this.#work, this.#typingIn, this.#timer] = [work, field, 0];
    this.#pane.show(this.#draft, Boolean(field));
    this.#library?.show(work.library, Boolean(field));
    if (field) return;
    this.#givens.show(work.typed);
    one<HTMLInputElement>(this.form, "[data-name]").value = work.name;
    for (const box of all<HTMLTextAreaElement>(this.form, "[data-text]")) {
      box.value = work.texts?.[box.dataset.text!] ?? "";
    }
  }

  /** Saves and computes a pending change now. */
  #flush(): void {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#saver.keep(this.#work);
    this.#compute();
  }

  #compute(): void {
    const { form, view } = this, table = tableOf(this.#draft, view.engine.layout), rates = this.#library?.read();
    const values = this.#givens.read(), lists = this.#givens.readLists();
    let run = null as Run | null;
    // If a given is invalid, still check the table.
    let errors = errorsOf(() =>
      values && lists ? run = view.engine.run(table, values, rates?.library, lists) : view.engine.read(table)
    );
    errors = this.#givens.showErrors(errors);
    errors = this.#library?.showUnmatched(errors) ?? errors;
    if (run) this.#givens.showUnits(run);
    const computed = showResults(form, view, run);
    this.#pane.annotate(errors, computed, run?.columns.rows);
    const opened = this.#draft.notes.map((note) => word("from_file", { note: remarkText(note) }));
    const notes = [...opened, ...(run?.notes ?? []).map(remarkText)];
    showLines(form, "notes", errors[0]?.key === "no_rows" ? [word("nothing_yet"), ...notes] : notes);
    showLines(form, "kept", this.#saver.isVisiting ? [] : [word(this.#saver.state)]);
    one(form, "[data-say=kept]").className = this.#saver.state.startsWith("kept") ? "ds-note" : "ds-problem";
    one(form, ".ds-visiting").hidden = !this.#saver.isVisiting;
    one(form, ".ds-outcome").ariaBusy = "false";
    one(form, "[data-action=undo]").ariaDisabled = String(!this.#undoStack.length);
    one(form, "[data-action=print]").ariaDisabled = String(!run);
    if (run?.columns.headers.designators) {
      notes.push(...(rates?.notes ?? []).map((note) => `${word("library")}: ${note}`));
    }
    const { name } = this.#work;
    this.#report = run && { name, conditions: this.#givens.conditions(run), notes, table, view, run, computed };
  }
}
