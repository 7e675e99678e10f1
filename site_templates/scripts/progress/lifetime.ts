// Browsers that erase progress after a while, or do not share it between pages.

import { IS_FIREFOX, IS_WEBKIT } from "../browser.ts";
import { all } from "../dom.ts";

/** Firefox gives each local file a storage of its own. */
export function isStoredPerFile(): boolean {
  return IS_FIREFOX && location.protocol === "file:";
}

/** Asks the browser to keep the storage. If Safari may still erase it after seven days, shows the page's reminders. */
export async function protectStorage(): Promise<void> {
  // Firefox would interrupt the student with a prompt, and erases a site's storage only when the disk is full.
  if (IS_FIREFOX) return;
  // Plain http has no `navigator.storage`.
  const isPersistent = await navigator.storage?.persist?.().catch(() => false);
  const isSafe = !IS_WEBKIT || isPersistent || matchMedia("(display-mode: standalone)").matches;
  for (const reminder of all(document, "[data-name=erasure]")) reminder.hidden = isSafe;
}
