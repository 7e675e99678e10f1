// Which questions and variants a self-test or a mock exam gets. `random` gives numbers from 0 up to 1.

import { inOrderOf } from "../ordering.ts";
import type { Listing } from "../questions/library.ts";
import type { Mastery, Standing } from "./schedule.ts";

type Random = () => number;

const NEED: Record<Mastery, number> = { missed: 0, new: 1, shaky: 1, secure: 2 };
export const MINUTES_A_POINT = 2;

/** What the student most needs, mixed over the topics. */
export function chooseTest(offered: Standing[], length: number, random: Random): Listing[] {
  const turns = new Map<string, number>();
  const ranked = inOrderOf(offered, random).map(({ listing, mastery }) => {
    const group = `${NEED[mastery]} ${listing.topic}`, turn = turns.get(group) ?? 0;
    turns.set(group, turn + 1);
    return { listing, need: NEED[mastery], turn };
  });
  ranked.sort((one, other) => one.need - other.need || one.turn - other.turn);
  return inOrderOf(ranked.slice(0, length), random).map(({ listing }) => listing);
}

/** Points for this many minutes, shared evenly between the topics, and between problems and other questions. */
export function chooseExam(offered: Listing[], minutes: number, random: Random): Listing[] {
  const chosen = new Set<Listing>(), waiting = inOrderOf(offered, random), budget = minutes / MINUTES_A_POINT;
  const points = (holds: (one: Listing) => boolean) =>
    [...chosen].reduce((sum, one) => sum + (holds(one) ? one.points : 0), 0);
  const isProblem = (one: Listing) => one.type === "problem";
  for (;;) {
    const total = points(() => true), wantsProblem = points(isProblem) <= total / 2;
    const fitting = waiting.filter((one) => !chosen.has(one) && total + one.points <= budget);
    if (!fitting.length) break;
    const topic = least([...new Set(fitting.map((one) => one.topic))], (id) => points((one) => one.topic === id));
    chosen.add(least(fitting.filter((one) => one.topic === topic), (one) => Number(isProblem(one) !== wantsProblem)));
  }
  return chosen.size ? offered.filter((one) => chosen.has(one)) : waiting.slice(0, 1);
}

/** One of `count` variants that is not among `seen`; failing that, the one seen longest ago. */
export function freshVariant(count: number, seen: number[], random: Random): number {
  const variants = Array.from({ length: count }, (_, index) => index + 1);
  return least(inOrderOf(variants, random), (variant) => seen.lastIndexOf(variant));
}

function least<T>(items: T[], measure: (item: T) => number): T {
  const sizes = items.map(measure);
  return items[sizes.indexOf(sizes.reduce((one, other) => Math.min(one, other)))];
}
