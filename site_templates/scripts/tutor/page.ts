// What the tutor's pages have in common. Each has its views in the markup, and shows one at a time.

import { course, pointsText, say } from "../course.ts";
import { all, element, one, tickAllOrNone } from "../dom.ts";
import { progress, troubleText } from "../progress/stored.ts";
import type { QuestionData } from "../questions/data.ts";
import { type Listing, listings } from "../questions/library.ts";
import { freshVariant } from "./choosing.ts";
import { type Schedule, schedule } from "./schedule.ts";

export function listingOf(id: string): Listing | undefined {
  return listings().find((listing) => listing.id === id);
}

export function currentSchedule(): Schedule {
  return schedule(listings(), progress(), Date.now());
}

export function unseenVariant({ id, variants }: QuestionData): number {
  const seen = progress().attempts.filter(({ question }) => question === id).map(({ variant }) => variant);
  return freshVariant(variants, seen, Math.random);
}

/** The element with this `data-name`. */
export function named<T extends Element = HTMLElement>(root: ParentNode, name: string): T {
  return one<T>(root, `[data-name=${name}]`);
}

export function showView(name: string): HTMLElement {
  for (const view of all(document, "[data-view]")) view.hidden = view.dataset.view !== name;
  return one(document, `[data-view=${name}]`);
}

/** Takes the eye and the keyboard to what has just appeared. */
export function arriveAt(heading: HTMLElement): void {
  Object.assign(heading, { tabIndex: -1 }).focus({ preventScroll: true });
  scrollTo(0, 0);
}

/** Shows these messages, after any trouble with the storage. */
export function notify(...messages: string[]): void {
  const notice = named(document, "notice"), text = [...new Set([troubleText(), ...messages])].join(" ").trim();
  if (notice.textContent !== text) notice.textContent = text;
  notice.hidden = !text;
}

/** Runs `render` now, and whenever the progress may have changed: in another tab, or while the page was away. */
export function keepCurrent(render: () => void): void {
  addEventListener("storage", render);
  addEventListener("pageshow", ({ persisted }) => persisted && render());
  document.addEventListener("visibilitychange", () => document.hidden || render());
  render();
}

/** Opens a dialog, and gives the value of the button that closed it. */
export function ask(dialog: HTMLDialogElement): Promise<string> {
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }));
}

/** `address` counts from the language's folder. */
export function link(text: string, address: string): HTMLAnchorElement {
  return Object.assign(element("a", "", text), { href: new URL(address, course.root).href });
}

export function questionLink({ id, title }: Listing, variant = 1): HTMLAnchorElement {
  return link(title, `practice.html?q=${id}&${variant > 0 ? "v" : "example"}=${Math.abs(variant)}`);
}

export function lessonLink({ lesson }: Listing): HTMLAnchorElement[] {
  return lesson ? [link(say("tutor.in_lesson"), lesson)] : [];
}

export function pointsOf(earned: number, points: number): string {
  return say("tutor.points", { earned: pointsText(earned), points: pointsText(points) });
}

/** A word with a count. Its form for exactly one has a key of its own. */
export function counted(key: string, count: number): string {
  return say(count === 1 ? `${key}_one` : key, { count });
}

export function ticked(form: HTMLFormElement, name: string): string[] {
  return new FormData(form).getAll(name).map(String);
}

/** Makes each "all or none" button work on the boxes of its group. */
export function offerAllOrNone(form: HTMLFormElement): void {
  for (const button of all(form, "[data-name=all]")) {
    button.addEventListener("click", () => {
      tickAllOrNone(all(button.closest("fieldset")!, "input"));
      form.dispatchEvent(new Event("input"));
    });
  }
}
