// The marking desk. The server renders every page and holds all state. This sends it forms, and turns keys into clicks.
//
// data-key      the key that clicks a link or a button, or that moves to an input
// data-keys     while the focus is inside this element, only its own keys count
// data-typing   the input that takes any other character, except those that the attribute lists
// data-live     an input that sends its form on each change

import { all, one } from "../dom.ts";

/** Nobody reads an answer and judges it in less time. */
const DOUBLE_PRESS_MS = 300;

let isWaiting = false;
/** The page that is shown. After Back the browser's address may be another, and a verdict must not go there. */
let shown = new URL(document.body.dataset.address!, location.href);
/** The key that sent the last form, and the sheet that was shown then. */
let sender: { key: string; time: number; sheet: string | null } | undefined;
let lastKey = "";
/** Keys that were pressed while a page was on its way. Dropping one could turn 125 into 25. */
let typedAhead: string[] = [];
/** The question's text and its solution stay folded or unfolded from one answer to the next. */
const opened = new Map<string, boolean>();

async function load(address: string, form?: Promise<URLSearchParams>, isNew = true): Promise<void> {
  isWaiting = true;
  document.body.ariaBusy = "true";
  try {
    const response = await fetch(address, form && { method: "POST", body: await form });
    const text = await response.text();
    if (response.ok) show(text, response.headers.get("Content-Location")!, isNew);
    else showError(text || response.statusText);
  } catch {
    showError(document.body.dataset.unreachable!);
  }
  isWaiting = false;
  document.body.ariaBusy = "false";
  while (!isWaiting && typedAhead.length) replay(typedAhead.shift()!);
}

function show(html: string, address: string, isNew: boolean): void {
  const page = new DOMParser().parseFromString(html, "text/html");
  const url = new URL(address, shown), isSame = url.href === shown.href;
  shown = url;
  const focused = isSame ? document.activeElement?.id : "";
  for (const details of all<HTMLDetailsElement>(document, "details[id]")) opened.set(details.id, details.open);
  // Criteria that are ticked but not yet saved outlast a comment on the same answer.
  const unsaved = isSame ? criteria().filter((box) => box.checked !== box.defaultChecked) : [];
  for (const id of ["top", "status", "main"]) {
    one(document, `#${id}`).replaceChildren(...one(page, `#${id}`).childNodes);
  }
  one(document, "#error").textContent = "";
  document.title = page.title;
  for (const details of all<HTMLDetailsElement>(document, "details[id]")) {
    details.open = opened.get(details.id) ?? details.open;
  }
  for (const box of criteria()) box.checked = (unsaved.find((old) => old.value === box.value) ?? box).checked;
  history[isNew && !isSame ? "pushState" : "replaceState"](null, "", url);
  if (!isSame) scrollTo(0, 0);
  placeFocus(focused);
}

function criteria(): HTMLInputElement[] {
  return all<HTMLInputElement>(document, "[name=met]");
}

function placeFocus(focused = ""): void {
  document.querySelector("[data-current]")?.scrollIntoView({ block: "nearest" });
  const target = (focused && document.getElementById(focused)) || document.querySelector<HTMLElement>("[data-focus]");
  if (target) focus(target);
}

function showError(reason: string): void {
  one(document, "#error").textContent = reason;
  typedAhead = [];
}

function focus(target: HTMLElement): void {
  target.focus();
  if (isText(target)) target.select();
}

function isText(target: Element | null): target is HTMLInputElement {
  return target instanceof HTMLInputElement && ["text", "number"].includes(target.type);
}

/** Pressed twice, a key would also mark the next student's answer, which nobody has seen. */
function isDoublePress(key: string, time: number): boolean {
  return key === sender?.key && time - sender.time < DOUBLE_PRESS_MS &&
    sender.sheet !== shown.searchParams.get("sheet");
}

/** Does what the key stands for, and says whether it stands for anything. */
function press(key: string): boolean {
  lastKey = key;
  sender = undefined;
  const active = document.activeElement as HTMLElement;
  if (key === "Escape") {
    active.blur();
    return true;
  }
  if (isText(active) || (["Enter", " "].includes(key) && active.matches("a, button, summary, input"))) return false;
  const scope = active.closest("[data-keys]");
  const own = (selector: string) =>
    all(scope ?? document, selector).find((x) => x.parentElement!.closest("[data-keys]") === scope);
  const target = own(`[data-key="${CSS.escape(key)}"]`);
  if (target) {
    if (isText(target) || target.matches("[data-keys]")) focus(target);
    else target.click();
    return true;
  }
  const input = key.length === 1 && own("[data-typing]");
  if (input && !input.dataset.typing!.includes(key)) focus(input);
  return false;
}

/** Acts on a key that was typed ahead. The browser has ignored it, so this also types it into the focused input. */
function replay(key: string): void {
  if ((sender && isDoublePress(key, sender.time)) || press(key)) return;
  const input = document.activeElement;
  if (!isText(input)) return;
  if (key === "Enter") input.form!.requestSubmit();
  else if (key === "Backspace") input.value = input.value.slice(0, -1);
  else if (key.length === 1 && input.type === "text") {
    input.setRangeText(key, input.selectionStart!, input.selectionEnd!, "end");
  }
}

function send(form: HTMLFormElement, submitter: HTMLElement | null): void {
  const fields = [...new FormData(form, submitter)], action = form.getAttribute("action") ?? shown.href;
  if (form.method === "get") return void load(`${action}?${new URLSearchParams(fields as string[][])}`);
  const isOnAnswer = form.closest("[data-current], .moves");
  sender = isOnAnswer ? { key: lastKey, time: performance.now(), sheet: shown.searchParams.get("sheet") } : undefined;
  const texts = fields.map(async ([name, value]) => [name, typeof value === "string" ? value : await value.text()]);
  load(action, Promise.all(texts).then((pairs) => new URLSearchParams(pairs)));
}

addEventListener("keydown", (event) => {
  const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
  if (isShortcut || event.isComposing || /^(F\d+|Tab)$/.test(event.key)) return;
  // A key that is held down would mark answers that nobody has seen.
  const isHeld = event.repeat && !event.key.startsWith("Arrow") && !isText(document.activeElement);
  if (isWaiting && !event.repeat) typedAhead.push(event.key);
  if (isWaiting || isHeld || isDoublePress(event.key, event.timeStamp)) return event.preventDefault();
  if (press(event.key)) event.preventDefault();
});

addEventListener("click", (event) => {
  // The second click of a double click would hit the next student's button.
  if (event.detail > 1 && (event.target as Element).closest("button")) return event.preventDefault();
  const link = (event.target as Element).closest("a");
  if (!link || link.target || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  if (!isWaiting) load(link.href);
});

addEventListener("submit", (event) => {
  event.preventDefault();
  if (!isWaiting) send(event.target as HTMLFormElement, event.submitter);
});

addEventListener("change", (event) => {
  const input = event.target as HTMLInputElement;
  // After Tab, the focus has to reach the next input first.
  if (input.matches("[data-live]")) setTimeout(() => input.isConnected && input.form!.requestSubmit());
});

addEventListener("popstate", () => load(location.href, undefined, false));
history.replaceState(null, "", shown);
placeFocus();
