// The student's mastery: a bar for each topic, which unfolds to list its questions.

import { say } from "../course.ts";
import { all, element } from "../dom.ts";
import { sortedBy } from "../ordering.ts";
import { fillBar, secureCount, secureOf } from "./mastery_bar.ts";
import { lessonLink, named, questionLink } from "./page.ts";
import type { Standing } from "./schedule.ts";

const WORST_FIRST = ["missed", "shaky", "new", "secure"];

export function showMastery(root: HTMLElement, standings: Standing[]): void {
  named(root, "overall").textContent = secureOf(standings);
  for (const row of all(root, "[data-topic]")) {
    const own = standings.filter(({ listing }) => listing.topic === row.dataset.topic);
    fillBar(named(row, "bar"), own);
    named(row, "count").textContent = `${secureCount(own)} / ${own.length}`;
    const worstFirst = sortedBy(own, ({ mastery }) => WORST_FIRST.indexOf(mastery));
    named(row, "questions").replaceChildren(...worstFirst.map(line));
  }
}

function line({ listing, mastery }: Standing): HTMLElement {
  const state = element("span", "", element("span", `ds-swatch ds-is-${mastery}`), say(`tutor.is_${mastery}`));
  const links = element("div", "ds-note ds-ways", state, ...mastery === "missed" ? lessonLink(listing) : []);
  return element("li", "", questionLink(listing), links);
}
