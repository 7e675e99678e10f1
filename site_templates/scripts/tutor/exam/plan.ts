// Which questions a mock exam asks, and the link that names them.

import type { Entry, QuestionData } from "../../questions/data.ts";
import { type Draw, draw } from "../../questions/draw.ts";
import { type Listing, listingOf, loadEntry } from "../../questions/library.ts";
import { shortChecksum } from "../../questions/state.ts";

const LINK_FORMAT = "1";
const MAX_MINUTES = 600;
const MAX_TASKS = 300;
const TASK = /^([\w.-]+)~([1-9]\d{0,5})~(\w+)$/;

export interface Task {
  id: string;
  variant: number;
  /** A checksum that tells whether a later build still asks the same. Stored exams have it under this name. */
  seal: string;
}

export interface ExamPlan {
  minutes: number;
  tasks: Task[];
}

export interface Loaded {
  listing: Listing;
  entry: Entry;
  drawn: Draw;
}

export function taskOf(data: QuestionData, variant: number): Task {
  return { id: data.id, variant, seal: shortChecksum(data, draw(data, { variant })) };
}

/** Loads the tasks that the site still has unchanged, by id. Throws if one cannot be loaded. */
export async function loadTasks(tasks: Task[]): Promise<Map<string, Loaded>> {
  const loaded = await Promise.all(tasks.map(async ({ id, variant, seal }): Promise<[string, Loaded][]> => {
    const listing = listingOf(id), entry = listing && !listing.selfMarked && await loadEntry(id);
    if (!entry) return [];
    const drawn = draw(entry.data, { variant });
    return shortChecksum(entry.data, drawn) === seal ? [[id, { listing, entry, drawn }]] : [];
  }));
  return new Map(loaded.flat());
}

export function queryOf({ minutes, tasks }: ExamPlan): string {
  const questions = tasks.map(({ id, variant, seal }) => `${id}~${variant}~${seal}`).join(",");
  return `?exam=${LINK_FORMAT}&questions=${questions}&minutes=${minutes}`;
}

/** Null if the link is damaged. The minutes come last, so that a truncated link is detected. */
export function planOf(query: URLSearchParams): ExamPlan | null {
  const minutes = Number(query.get("minutes"));
  const found = (query.get("questions") ?? "").split(",").map((one) => TASK.exec(one));
  const tasks = found.flatMap((one) => one ? [{ id: one[1], variant: Number(one[2]), seal: one[3] }] : []);
  const isWhole = new Set(tasks.map(({ id }) => id)).size === found.length && found.length <= MAX_TASKS;
  const isTimed = Number.isInteger(minutes) && minutes >= 1 && minutes <= MAX_MINUTES;
  return query.get("exam") === LINK_FORMAT && isWhole && isTimed ? { minutes, tasks } : null;
}
