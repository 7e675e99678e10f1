/** What a student is told about one answer. */

// Worst first. In a list a wrong field outranks an unreadable one, or a blank would make every guess free.
export const CREDIT = { wrong: 0, mistake: 0, unreadable: 0, imprecise: 0.5, "follow-through": 1, right: 1 };

type Verdict = keyof typeof CREDIT;

/** A locale key and the values for its placeholders. */
export type Note = { key: string; values: Record<string, string> };

/** `mistake` is the index of the listed mistake, `read` how the input was read, `items` a list's fields. */
export type Mark = {
  verdict: Verdict;
  credit: number;
  mistake?: number;
  note?: Note;
  read?: string;
  items?: Mark[];
  /** The share that was taken off the credit for want of a unit. */
  penalty?: number;
};

export function mark(verdict: Verdict, note?: Note, mistake?: number): Mark {
  return { verdict, credit: CREDIT[verdict], mistake, note };
}

export function note(key: string, values: Record<string, string> = {}): Note {
  return { key, values };
}

/** The verdict of the worst field, and each field's share of the credit. */
export function listMark(items: Mark[]): Mark {
  const [worst] = Object.keys(CREDIT).flatMap((verdict) => items.filter((item) => item.verdict === verdict));
  const credit = items.reduce((sum, item) => sum + item.credit, 0) / items.length;
  return { verdict: worst.verdict, credit, mistake: worst.mistake, note: worst.note, items };
}

/** For an answer that earns a share of its points, such as a choice. */
export function scored(credit: number): Mark {
  return { verdict: credit === 1 ? "right" : "wrong", credit };
}

/** `credits` has the percentage that each listed mistake earns. */
export function withCredits(given: Mark, credits: number[]): Mark {
  const { mistake, penalty = 0 } = given;
  if (!given.items) return mistake === undefined ? given : { ...given, credit: credits[mistake] / 100 * (1 - penalty) };
  const items = given.items.map((item) => withCredits(item, credits));
  return { ...given, credit: items.reduce((sum, item) => sum + item.credit, 0) / items.length, items };
}
