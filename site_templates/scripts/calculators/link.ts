// Keeps a calculator's state in the URL's fragment, as #ID={"version":1,…}, where no server sees it.
// Only the calculator in use is written, so that sharing it gives away nothing else. Older links may hold several.

import { course } from "../course.ts";
import { all, one, onSubmit } from "../dom.ts";

const VERSION = 1;

/** The text of each field, by name. */
export type Typed = Map<string, string>;

type Show = (typed: Typed | null) => void;

const inUse = new Map<string, Typed>();

const entries = (hash = location.hash) => [...new URLSearchParams(hash.slice(1))].filter(([, value]) => value);

export const isLinked = (id: string, hash = location.hash) => entries(hash).some(([key]) => key === id);

/** Null if the link has no state for this calculator, if it has another version, or if `read` throws. */
export function readLink<T>(id: string, version: number, read: (state: Record<string, unknown>) => T): T | null {
  try {
    const state = JSON.parse(new Map(entries()).get(id)!);
    return state.version === version ? read(state) : null;
  } catch {
    return null;
  }
}

/**
 * Makes this calculator the only one in the link. A `state` of null leaves none. Returns false if that failed.
 * `isSaved` marks this entry of the history as a copy of what the browser has saved.
 */
export function writeLink(id: string, state: object | null, isSaved = false): boolean {
  const anchor = entries().length ? "" : location.hash;
  const hash = state ? String(new URLSearchParams({ [id]: JSON.stringify(state) })) : anchor;
  try {
    history.replaceState(
      { ...history.state, saved: isSaved && id },
      "",
      Object.assign(new URL(location.href), { hash }),
    );
    return true;
  } catch {
    // Safari limits the number of changes in a row.
    return false;
  }
}

/** Calls `link` when the user turns to this form while the link holds anything else. */
export function claimLink(form: Element, id: string, link: () => void): void {
  const claim = () => String(entries().map(([key]) => key)) === id || link();
  for (const type of ["focusin", "pointerdown"]) form.addEventListener(type, claim);
}

const stateOf = (typed: Typed) => ({
  version: VERSION,
  decimal: course.style.decimal,
  typed: Object.fromEntries(typed),
});

/** Puts the fields' texts into the link, or removes them. */
export function linkTyped(id: string, typed: Typed | null): void {
  if (typed) inUse.set(id, typed);
  else inUse.delete(id);
  writeLink(id, typed && stateOf(typed));
}

/** The link holds one calculator. The session keeps the others' values across a reload or a change of language. */
function carriedOver(id: string, isText: (name: string) => boolean): Typed | null {
  const key = `drillsheet:${course.id}:typed:${id}`;
  let isSwitching = false;
  for (const link of all(document, ".ds-language")) link.addEventListener("click", () => isSwitching = true);
  try {
    const left = JSON.parse(sessionStorage.getItem(key) ?? "null");
    sessionStorage.removeItem(key);
    addEventListener("pagehide", () => {
      if (inUse.has(id)) sessionStorage.setItem(key, JSON.stringify({ ...stateOf(inUse.get(id)!), isSwitching }));
    });
    const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    return left?.version === VERSION && (left.isSwitching || arrival.type !== "navigate")
      ? typedIn(left, isText)
      : null;
  } catch {
    return null;
  }
}

/** Calls `show` with the link's values, now and when the link changes, and with null on a click of "reset". */
export function connectForm(form: Element, id: string, show: Show, isText = (_: string) => false) {
  onSubmit(form);
  one(form, "[data-action=reset]").addEventListener("click", () => {
    show(null);
    linkTyped(id, null);
  });
  const relink = () => linkTyped(id, inUse.get(id) ?? null);
  const follow = (fallback: Typed | null = null) => {
    const linked = readLink(id, VERSION, (state) => typedIn(state, isText)), typed = linked ?? fallback;
    if (typed) {
      inUse.set(id, typed);
      show(typed);
    }
    return linked && entries().at(-1)![0] === id;
  };
  claimLink(form, id, relink);
  // Scroll to the calculator that was used last, which has the last key. Wait until those above it have their height.
  if (follow(carriedOver(id, isText))) addEventListener("load", () => scrollY || form.scrollIntoView());
  addEventListener("hashchange", ({ oldURL }) => {
    if (follow()) form.scrollIntoView();
    // A jump to an anchor has removed the values from the URL, but they are still in the fields.
    else if (!entries().length && isLinked(id, new URL(oldURL).hash)) relink();
  });
}

export const swappedMarks = (text: string) => text.replace(/(?<=\d)[.,](?=\d)/g, (mark) => mark === "." ? "," : ".");

/** If the link is from a page with the other decimal mark, swaps the marks so that the numbers keep their values. */
function typedIn({ decimal, typed }: Record<string, unknown>, isText: (name: string) => boolean): Typed {
  const texts = Object.entries(typed as object).filter(([, text]) => typeof text === "string");
  const isSameMark = decimal === course.style.decimal;
  return new Map(texts.map(([name, text]) => [name, isSameMark || isText(name) ? text : swappedMarks(text)]));
}
