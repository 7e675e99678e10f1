// What every page does. A page loads exactly one bundle that calls `startPage`; site/mkdocs/config.py says which.

import { watchScrolling } from "./document/scroll.ts";
import { all } from "./dom.ts";
import { keepPlaceAcrossLanguages } from "./language.ts";
import { keepOffline } from "./offline.ts";
import { recordAnswers } from "./progress/record.ts";
import { mountEmbedded } from "./questions/mount.ts";
import * as modules from "./shared/page.ts";
import { share } from "./shared/share.ts";
import { watchTopicMastery } from "./tutor/topic_mastery.ts";

share(modules);

/** Calls `open` for each element that matches `selector`, after the deferred scripts have brought the catalogue. */
export function startPage(selector: string, open: (root: HTMLElement) => unknown): void {
  watchScrolling();
  recordAnswers();
  mountEmbedded();
  keepOffline();
  watchTopicMastery();
  document.addEventListener("DOMContentLoaded", () => all(document, selector).forEach(open));
  keepPlaceAcrossLanguages();

  // Material listens on the window for keys such as "n", which opens the next page.
  document.addEventListener("keydown", (event) => {
    if ((event.target as Element).closest(".ds-question, .ds-tutor")) event.stopPropagation();
  });
}
