// The latest self-tests and reviews. docs/stored-forms.md describes the form.

import { course } from "../course.ts";
import { listingOf } from "../questions/library.ts";
import { type QuestionState, readState } from "../questions/state.ts";
import { Store } from "../storage.ts";
import { assertValid, isBoolean, isText, isTime } from "../validation.ts";

const PAGES = ["self-test", "review"] as const;
export type RoundPage = typeof PAGES[number];

export interface Item {
  id: string;
  /** Missing until the question is shown. */
  state?: QuestionState;
  /** Whether the student has moved on. */
  done?: boolean;
}

export interface StoredRound {
  page: RoundPage;
  /** Identifies the round. */
  started: number;
  items: Item[];
}

/** Several are kept, so that a round started in one tab does not end that of another. */
const MAX_ROUNDS = 4;

/** The latest change comes last. */
export const roundStore = new Store<StoredRound[]>(course.id, "rounds", {
  version: 1,
  read: (value) => (value as StoredRound[]).map(readRound),
  merge: (own, stored) => [...new Map([...stored, ...own].map((round) => [round.started, round])).values()],
});

/** Without the questions that the site no longer has. */
export function storedRounds(): StoredRound[] {
  return (roundStore.load() ?? []).map((round) => ({ ...round, items: round.items.filter(({ id }) => listingOf(id)) }));
}

export function saveRound(round: StoredRound): void {
  const others = (roundStore.load() ?? []).filter(({ started }) => started !== round.started);
  roundStore.save([...others.slice(1 - MAX_ROUNDS), round]);
}

export function startRound(page: RoundPage, items: Item[]): StoredRound {
  const round = { page, started: Math.max(Date.now(), ...storedRounds().map(({ started }) => started + 1)), items };
  if (items.length) saveRound(round);
  return round;
}

/** The round to continue on `page`, or on any page if none is given. Only each page's latest round counts. */
export function unfinishedRound(page?: RoundPage): StoredRound | undefined {
  const rounds = storedRounds().filter((round) => !page || round.page === page).reverse();
  const latest = rounds.filter((round) => round === rounds.find((other) => other.page === round.page));
  return latest.find(({ items }) => items.some(({ done }) => !done));
}

/** Moves a round from the tab's history, where the first release kept it, into the store. Returns its `started`. */
export function adoptFromHistory(page: RoundPage): number | undefined {
  if (history.state?.round !== 1) return;
  const old: { id: string; variant?: number; attempt?: { at: number } }[] = history.state.items;
  const items = old.map(({ id, variant, attempt }) => (
    { id, state: variant ? { variant, attempt: attempt?.at } : undefined, done: Boolean(attempt) }
  ));
  return startRound(page, items).started;
}

function readRound({ page, started, items }: StoredRound): StoredRound {
  assertValid(PAGES.includes(page) && isTime(started));
  assertValid(items.every(({ id, done }) => isText(id) && isBoolean(done ?? false)));
  return { page, started, items: items.map(({ id, state, done }) => ({ id, state: state && readState(state), done })) };
}
