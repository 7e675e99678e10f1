// What the printer gets: a second copy of the questions, so that nothing typed, moved or revealed on screen shows.

import { encode } from "uqr";
import { course, pointsText, say } from "../course.ts";
import { all, element, markup, one } from "../dom.ts";
import type { Question } from "../questions/question.ts";
import { compact } from "../assessment/sheet_code.ts";
import { type Task, totalPointsText } from "./sheet.ts";
import { mountTask } from "./task.ts";

/** A longer link makes a code too fine to scan. */
const MAX_QR_LENGTH = 600;
const MM_PER_MODULE = 0.5;
/** In characters of a table's font. */
const LINE_LENGTH = 82, CELL_PADDING = 3;
const HOOKS = ["id", "data-question", "data-variant", "data-part", "aria-labelledby"];

/** The head, the tasks and the solutions. */
export function printout(tasks: Task[], code: string, front: HTMLTemplateElement): Node[] {
  // These are detached from the page, so that opening a solution here is not recorded as help.
  const sheet = element("div");
  const solutions = element("div", "ds-paper-solutions", element("p", "ds-paper-title", say("paper.solutions")));
  tasks.forEach((task, place) => {
    const question = mountTask(sheet, task, place + 1);
    if (!question) return;
    solutions.append(solution(question));
    blank(question, task);
  });
  const sections = [head(tasks, code, front), sheet, solutions];
  for (const section of sections) {
    for (const hook of HOOKS) all(section, `[${hook}]:not(svg *)`).forEach((hooked) => hooked.removeAttribute(hook));
    all<HTMLTableElement>(section, "table").forEach(fit);
  }
  return sections;
}

/** Shrinks a wide table. It has no layout until it is printed, so its width is estimated from its longest words. */
function fit(table: HTMLTableElement): void {
  const longest: number[] = [];
  for (const row of table.rows) {
    [...row.cells].forEach((cell, at) => {
      const words = cell.matches("td.ds-right") ? [cell.textContent!] : cell.textContent!.split(" ");
      longest[at] = Math.max(longest[at] ?? 0, ...words.map((word) => word.length));
    });
  }
  const needed = longest.reduce((sum, letters) => sum + letters + CELL_PADDING, 0);
  if (needed > LINE_LENGTH) table.style.zoom = `${LINE_LENGTH / needed}`;
}

/** The footer's words, as a value of CSS's `content`. */
export function pageOfPages(): string {
  return JSON.stringify(say("sheets.page")).replace(/\{(pages?)\}/g, '" counter($1) "');
}

export function codeGroups(code: string): (Node | string)[] {
  return code.split(" ").flatMap((group) => [" ", element("span", "", group)]).slice(1);
}

function head(tasks: Task[], code: string, front: HTMLTemplateElement): HTMLElement {
  const made = document.importNode(front.content.firstElementChild as HTMLElement, true);
  // A file:// address is useless on a phone, and would reveal a private path.
  const address = course.root.startsWith("http") ? `${course.root}sheet.html` : "";
  const link = `${address}#${compact(code)}`, scannable = address && link.length <= MAX_QR_LENGTH;
  const how = scannable ? "sheets.scan" : address ? "sheets.type" : "sheets.type_no_url";
  one(made, "[data-sheet=points]").append(totalPointsText(tasks));
  one(made, "[data-sheet=how]").append(say(how, { url: address.replace("https://", ""), page: say("paper.title") }));
  one(made, ".ds-code").append(...codeGroups(code));
  if (scannable) one(made, ".ds-paper-check").append(qr(link));
  return made;
}

function qr(link: string): DocumentFragment {
  const { data, size } = encode(link, { ecc: "M", border: 0 });
  const path = data.flatMap((row, y) => row.map((dark, x) => dark ? `M${x} ${y}h1v1h-1z` : "")).join("");
  const side = `${Math.max(19, size * MM_PER_MODULE)}mm`;
  return markup(`<svg viewBox="0 0 ${size} ${size}" style="width:${side};height:${side}"><path d="${path}"/></svg>`);
}

function solution({ root, help }: Question): HTMLElement {
  help.solution();
  const steps = one(root, "footer > .ds-solution");
  for (const heading of all(steps, ".ds-heading")) {
    if (heading.textContent!.trim() === say("question.solution")) heading.remove();
  }
  return element("section", "", one(root, ".ds-title").cloneNode(true), ...steps.childNodes);
}

function blank({ root, fields }: Question, task: Task): void {
  one(root, "footer").remove();
  one(root, ".ds-worth").textContent = totalPointsText([task]);
  for (const field of fields) {
    if (fields.length > 1) {
      const worth = say("sheets.short_points", { points: pointsText(field.data.points) });
      one(field.root, ".ds-prompt").append(" ", element("span", "ds-note", `(${worth})`));
    }
    field.prepareForPen();
  }
}
