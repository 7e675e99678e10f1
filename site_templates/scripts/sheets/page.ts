// The sheet page. The URL says what it shows: with a code after the "#" that sheet, without one the forms.

import { decoded } from "../address.ts";
import { say } from "../course.ts";
import { one, onSubmit } from "../dom.ts";
import { openingNotice } from "../questions/library.ts";
import { compact, readCode, writeCode } from "../assessment/sheet_code.ts";
import { keepSaved } from "../questions/saved.ts";
import { hash as shortHash } from "../questions/state.ts";
import { drawingForm, pickingForm } from "./choosing.ts";
import { codeErrorText, showError } from "./errors.ts";
import { codeGroups, pageOfPages, printout } from "./printout.ts";
import { findTasks, MAX_QUESTIONS, newReferences, type Task, totalPointsText } from "./sheet.ts";
import { mountTask } from "./task.ts";

export class SheetPage {
  #tasks: Task[] = [];
  /** The address's "#…" that the page shows or is loading. */
  #hash = "";

  constructor(private root: HTMLElement) {
    const make = (ids: string[], form: HTMLElement) =>
      newReferences(ids).then(
        (references) => this.#go(writeCode(references)),
        () => showError(form, say("paper.not_loaded")),
      );
    drawingForm(this.#region("draw"), make);
    pickingForm(this.#region("pick"), make);
    onSubmit(this.#region("enter"), () => this.#enter());
    this.#field.addEventListener("input", () => this.#showCodeError(""));
    this.#region("print").addEventListener("click", () => print());
    this.#region("renew").addEventListener("click", () => this.#renew());
    this.#region("leave").addEventListener("click", () => this.#go(""));
    for (const event of ["change", "pageshow"]) addEventListener(event, () => this.#applyPrintOptions());
    this.#applyPrintOptions();
    document.documentElement.style.setProperty("--ds-page-of-pages", pageOfPages());
    addEventListener("hashchange", () => this.#follow(true));
    this.#follow(false);
  }

  #region<T extends HTMLElement = HTMLElement>(name: string): T {
    return one(this.root, `[data-sheet=${name}]`);
  }

  get #field(): HTMLInputElement {
    return one(this.root, "[name=code]");
  }

  #enter(): void {
    const read = readCode(this.#field.value);
    if (Array.isArray(read)) return this.#go(writeCode(read));
    this.#showCodeError(codeErrorText(this.#field.value, read));
    this.#field.focus();
  }

  async #renew(): Promise<void> {
    const ids = this.#tasks.flatMap(({ entry }) => entry ? [entry.data.id] : []);
    this.#go(writeCode(await newReferences(ids, this.#tasks)));
  }

  #go(code: string): void {
    const hash = code && `#${compact(code)}`;
    if (hash !== location.hash) history.pushState(null, "", location.pathname + location.search + hash);
    this.#follow(true);
  }

  async #follow(takeFocus: boolean): Promise<void> {
    // A link within the page, such as "Skip to content", is not a code. Restore the sheet's URL.
    if (location.hash && document.getElementById(decoded(location.hash.slice(1)))) {
      history.replaceState(history.state, "", location.pathname + location.search + this.#hash);
      if (takeFocus) return;
    }
    const hash = this.#hash = location.hash, typed = decoded(hash.slice(1)), read = readCode(typed);
    let error = "", tasks: Task[] = [];
    if (!Array.isArray(read)) error = read.reason === "empty" ? "" : codeErrorText(typed, read);
    else if (read.length > MAX_QUESTIONS) error = say("paper.too_many", { most: MAX_QUESTIONS });
    else tasks = await findTasks(read).catch(() => (error = say("paper.not_loaded"), []));
    if (hash !== this.#hash) return;
    this.#show(tasks);
    if (error) this.#field.value = typed;
    this.#showCodeError(error);
    if (!takeFocus) return;
    (tasks.length ? this.#region("facts") : this.#field).focus({ preventScroll: true });
    scrollTo(0, 0);
  }

  #show(tasks: Task[]): void {
    this.#tasks = tasks;
    const questions = this.#region("questions"), paper = one(this.root, ".ds-paper");
    this.#region("start").hidden = tasks.length > 0;
    this.#region("open").hidden = !tasks.length;
    questions.replaceChildren();
    paper.replaceChildren();
    if (!tasks.length) return;

    const code = writeCode(tasks.map(({ reference }) => reference));
    const sheet = shortHash(code, 6);
    tasks.forEach((task, place) => {
      const question = mountTask(questions, task, place + 1);
      if (question) keepSaved(question, () => `${sheet}#${place + 1}`);
    });
    // Build the printout now, not on "beforeprint", which some phones omit and which cannot wait for images.
    paper.append(...printout(tasks, code, this.#region("front")));
    this.#region("facts").textContent = facts(tasks);
    this.#region<HTMLAnchorElement>("code").href = `#${compact(code)}`;
    this.#region("code").replaceChildren(...codeGroups(code));
    this.#region("renew").hidden = !tasks.some(({ entry }) => entry && entry.data.variants > 1);
  }

  #showCodeError(error: string): void {
    showError(this.#region("enter"), error);
    this.#field.ariaInvalid = String(Boolean(error));
  }

  #applyPrintOptions(): void {
    const paper = one(this.root, ".ds-paper");
    paper.classList.toggle("ds-solved", one<HTMLInputElement>(this.root, "[name=solutions]").checked);
    paper.style.setProperty("--ds-space", `${one<HTMLSelectElement>(this.root, "[name=space]").value}cm`);
  }
}

function facts(tasks: Task[]): string {
  const count = say(tasks.length === 1 ? "paper.one_question" : "paper.questions", { count: tasks.length });
  const numbers = tasks.flatMap(({ entry, changed, reference }, place) =>
    changed || !(entry || openingNotice(reference.question)) ? [say("sheets.question", { number: place + 1 })] : []
  ).join(", ");
  return [count, totalPointsText(tasks), ...numbers ? [say("paper.differing", { numbers })] : []].join(" · ");
}
