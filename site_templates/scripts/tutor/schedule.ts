// How well each question is known and when it returns. FSRS replays the attempts, so its state is not stored.

import type { Grade, Rating } from "ts-fsrs";
import { FSRS7_DEFAULT_WEIGHTS, FSRS7Model } from "ts-fsrs/models/fsrs-7";
import { type Attempt, isMiss } from "../progress/attempt.ts";
import type { Progress } from "../progress/form.ts";
import type { Listing } from "../questions/library.ts";
import { randomNumbers } from "../answers/arrangement.ts";
import { DAY, dayOf, dayOfDate } from "./days.ts";

const FSRS = FSRS7Model.create({ config: { weights: FSRS7_DEFAULT_WEIGHTS } });
// Importing the values of `Rating` would put a second model into every page.
const AGAIN: typeof Rating.Again = 1, HARD: typeof Rating.Hard = 2, GOOD: typeof Rating.Good = 3;
/** A question returns when the probability of recalling it has fallen to this. */
const RETENTION = 0.9;
/** In this many days before the exam, every question comes up once more. */
const LAST_DAYS = 5;
/** After this many misses in a day a question waits until the next day, so that it does not block the others. */
const MISSES_PER_DAY = 2;

export const MASTERY = ["secure", "shaky", "missed", "new"] as const;
export type Mastery = typeof MASTERY[number];

/** The schedule needs only a question's id, so it also works without the catalogue. */
type Named = Pick<Listing, "id">;

export interface Standing<L = Listing> {
  listing: L;
  mastery: Mastery;
  /** The attempts that count, oldest first. */
  attempts: Attempt[];
  /** The day on which it returns, or Infinity while it is new. */
  due: number;
}

export interface Schedule<L = Listing> {
  today: number;
  /** In the order of the course. */
  standings: Standing<L>[];
  /** Today's review: what was missed, what is due, and before an exam today's share of the new questions. */
  queue: Standing<L>[];
  /** Null unless an exam lies ahead. */
  daysLeft: number | null;
}

export function schedule<L extends Named>(listings: L[], progress: Progress, now: number): Schedule<L> {
  const today = dayOf(now), exam = progress.examDate ? dayOfDate(progress.examDate) : today;
  const histories = new Map(listings.map(({ id }): [string, Attempt[]] => [id, []]));
  for (const attempt of progress.attempts) {
    const history = histories.get(attempt.question);
    if (history && counts(attempt, history.at(-1))) history.push(attempt);
  }
  const standings = listings.map((listing) => standing(listing, histories.get(listing.id)!, today));
  if (exam > today) {
    const first = Math.min(exam - 1, Math.max(exam - LAST_DAYS, dayOf(progress.examDateSet) + 1));
    for (const one of standings) one.due = Math.min(one.due, finalReviewDay(one, first, exam));
  }
  const due = standings.filter((one) => one.due <= today)
    .sort((one, other) => Number(other.mastery === "missed") - Number(one.mastery === "missed") || one.due - other.due);
  const daysLeft = exam > today ? exam - today : null;
  return { today, standings, queue: [...due, ...daysLeft ? newToday(standings, today, daysLeft) : []], daysLeft };
}

function ratingOf(attempt: Attempt): Grade {
  if (isMiss(attempt)) return AGAIN;
  return attempt.help !== "none" || attempt.repeat || !attempt.finished ? HARD : GOOD;
}

/** Whether an attempt counts. Repeating an answer that was right a moment ago does not. */
function counts(attempt: Attempt, before: Attempt | undefined): boolean {
  const isEcho = attempt.repeat && !isMiss(attempt) && before && !isMiss(before);
  return Object.keys(attempt.parts).length > 0 && !isEcho;
}

function standing<L>(listing: L, attempts: Attempt[], today: number): Standing<L> {
  const last = attempts.at(-1);
  if (!last) return { listing, mastery: "new", attempts, due: Infinity };
  const day = Math.min(dayOf(last.at), today);
  if (isMiss(last)) {
    const misses = attempts.filter((one) => dayOf(one.at) === day && isMiss(one)).length;
    return { listing, mastery: "missed", attempts, due: misses < MISSES_PER_DAY ? day : day + 1 };
  }
  const history = attempts.map((one, place) => ({
    rating: ratingOf(one),
    deltaT: place ? (one.at - attempts[place - 1].at) / DAY : 0,
  }));
  const due = day + Math.max(1, Math.round(FSRS.nextInterval(FSRS.forward({ history }).at(-1)!, RETENTION)));
  return { listing, mastery: ratingOf(last) === GOOD && due > today ? "secure" : "shaky", attempts, due };
}

/** The day of the question's last review before the exam, or Infinity if it needs none. Its id picks the day. */
function finalReviewDay({ listing, attempts }: Standing<Named>, first: number, exam: number): number {
  const last = attempts.at(-1);
  return last && dayOf(last.at) < first ? first + randomNumbers(listing.id)() % (exam - first) : Infinity;
}

/** Today's share of the new questions. The day before the exam gets none, unless it is the only day left. */
function newToday<L>(standings: Standing<L>[], today: number, daysLeft: number): Standing<L>[] {
  const unseen = standings.filter((one) => one.mastery === "new");
  const begun = standings.filter(({ attempts: [first] }) => first && dayOf(first.at) === today).length;
  return unseen.slice(0, Math.max(0, Math.ceil((unseen.length + begun) / Math.max(1, daysLeft - 1)) - begun));
}
