// Addresses as visitors type or paste them.

/** A stray "%" leaves the text as it is. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
