// Orders for drawn questions.

/** `rank` is asked once for each item, in their present order. With random ranks this shuffles. */
export function inOrderOf<T>(items: T[], rank: (item: T) => number): T[] {
  return items.map((item) => ({ item, rank: rank(item) })).sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}
