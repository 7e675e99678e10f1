// The student's most frequent recent kinds of mistake, each with advice and links to the questions.

import { course, say } from "../course.ts";
import { fill } from "../document/fill.ts";
import { element, markup } from "../dom.ts";
import type { Attempt } from "../progress/attempt.ts";
import { draw } from "../questions/draw.ts";
import { listingOf, listings, loadEntry } from "../questions/library.ts";
import { counted, named, questionLink } from "./page.ts";

/** Older attempts are ignored, so that a mistake leaves the list once the student stops making it. */
const RECENT_ATTEMPTS = 200;
const KINDS = 5;
const PLACES = 3;

interface Slip {
  attempt: Attempt;
  slip: string;
}

export async function showMistakes(root: HTMLElement, attempts: Attempt[]): Promise<void> {
  const known = new Set(listings().map(({ id }) => id));
  const slips = attempts.filter(({ question }) => known.has(question)).slice(-RECENT_ATTEMPTS).reverse()
    .flatMap((attempt) => attempt.slips.map((slip) => ({ attempt, slip })))
    .filter((one) => Object.hasOwn(course.words, `slip.${slipKind(one)}`));
  named(root, "no-mistakes").hidden = slips.length > 0;
  const lines = await Promise.all(commonest(slips, slipKind).slice(0, KINDS).map(line));
  named(root, "mistakes").replaceChildren(...lines);
}

function slipKind({ slip }: Slip): string {
  return slip.split(":")[0];
}

function commonest(slips: Slip[], keyOf: (slip: Slip) => string): Slip[][] {
  const groups = new Map<string, Slip[]>();
  for (const slip of slips) groups.set(keyOf(slip), [...groups.get(keyOf(slip)) ?? [], slip]);
  return [...groups.values()].sort((one, other) => other.length - one.length);
}

async function line(slips: Slip[]): Promise<HTMLElement> {
  const kind = slipKind(slips[0]);
  const places = commonest(slips, ({ attempt, slip }) => `${attempt.question} ${slip}`).slice(0, PLACES);
  const links = places.map(async ([{ attempt, slip }]) =>
    element("li", "", questionLink(listingOf(attempt.question)!, attempt.variant), ...await feedback(attempt, slip))
  );
  return element(
    "li",
    "",
    element("strong", "", say(`slip.${kind}`)),
    element("span", "ds-note", ` · ${counted("tutor.times", slips.length)}`),
    element("div", "", say(`slip.${kind}_advice`)),
    element("ul", "", ...await Promise.all(links)),
  );
}

/** What the bank says about a listed mistake, in the numbers that the student had. */
async function feedback({ question, variant }: Attempt, slip: string): Promise<Node[]> {
  const [kind, name, index] = slip.split(":");
  const data = kind === "typical" ? (await loadEntry(question).catch(() => null))?.data : null;
  if (!data) return [];
  const which = data.examples?.[-variant - 1] ? { example: -variant } : { variant: Math.max(variant, 1) };
  const { texts, shown } = draw(data, which), part = texts.parts.find((one) => one.name === name);
  const html = part?.mistakes?.[Number(index)];
  if (!html) return [];
  const words = element("div", "ds-note", markup(html));
  fill(words, shown, course.style, course.words);
  return [words];
}
