// The code on a practice sheet, such as "1 K7M2-QX9A 8D3F-ZZ41". Twin: sheet_code.py, which describes it.

const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const QUESTION_BITS = 18;
const CHECKSUM_BITS = 9;
const VARIANT_BITS: Record<string, number> = { "1": 8, "2": 18 };
const LOOKALIKES: Record<string, string> = { O: "0", I: "1", L: "1", U: "V" };

/** `question` is `questionHash` of the id. `checksum` changes when the variant does. */
export interface Reference {
  question: number;
  variant: number;
  checksum: number;
}

/** Why a code is invalid. "form": the first character is mistyped, or from a newer release. `group` counts from 1. */
export interface CodeError {
  reason: "empty" | "form" | "group";
  group: number;
}

export function questionHash(id: string): number {
  let state = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(id)) state = Math.imul(state ^ byte, 0x01000193);
  return (state ^ state >>> QUESTION_BITS) & (2 ** QUESTION_BITS - 1);
}

/** A question's `checksums` has two characters for each variant. Higher variant numbers wrap around. */
export function checksumOf(checksums: string, variant: number): number {
  const at = 2 * (variant - 1) % checksums.length;
  return ALPHABET.indexOf(checksums[at]) * 32 + ALPHABET.indexOf(checksums[at + 1]);
}

/** The code as it is printed. A link carries it without the spaces and hyphens. */
export function writeCode(references: Reference[]): string {
  const version = Object.keys(VARIANT_BITS).find((version) =>
    references.every((one) => one.variant <= 2 ** VARIANT_BITS[version])
  )!;
  const length = groupLength(version);
  const groups = references.map(({ question, variant, checksum }) => {
    const number = (question * 2 ** VARIANT_BITS[version] + variant - 1) * 2 ** CHECKSUM_BITS + checksum;
    const digits = [...number.toString(32).padStart(length - 1, "0")].map((digit) => parseInt(digit, 32));
    const group = [...digits, checkDigit(version, digits)].map((digit) => ALPHABET[digit]).join("");
    return `${group.slice(0, length / 2)}-${group.slice(length / 2)}`;
  });
  return [version, ...groups].join(" ");
}

export function compact(code: string): string {
  return code.replace(/[^0-9A-Za-z]/g, "").toUpperCase().replace(/[OILU]/g, (letter) => LOOKALIKES[letter]);
}

/** Reads a code in any letter case and spacing, or a whole link. */
export function readCode(typed: string): Reference[] | CodeError {
  const code = codeIn(typed);
  if (!code) return { reason: "empty", group: 0 };
  const version = code[0];
  if (!(version in VARIANT_BITS)) return { reason: "form", group: 0 };
  const length = groupLength(version);
  const references: Reference[] = [];
  for (let start = 1; start < Math.max(code.length, 2); start += length) {
    const digits = [...code.slice(start, start + length)].map((character) => ALPHABET.indexOf(character));
    if (digits.length < length || digits.pop() !== checkDigit(version, digits)) {
      return { reason: "group", group: references.length + 1 };
    }
    const number = digits.reduce((sum, digit) => sum * 32 + digit);
    const rest = Math.floor(number / 2 ** CHECKSUM_BITS);
    const variants = 2 ** VARIANT_BITS[version];
    references.push({
      question: Math.floor(rest / variants),
      variant: rest % variants + 1,
      checksum: number % 2 ** CHECKSUM_BITS,
    });
  }
  return references;
}

/** The groups as `readCode` splits them. The code's first character must be valid. */
export function groupsOf(typed: string): { groups: string[]; length: number } {
  const code = codeIn(typed), length = groupLength(code[0]);
  return { groups: code.slice(1).match(new RegExp(`.{1,${length}}`, "g")) ?? [], length };
}

function codeIn(typed: string): string {
  return compact(typed.split("#").at(-1)!.replaceAll("%20", ""));
}

function groupLength(version: string): number {
  return (QUESTION_BITS + VARIANT_BITS[version] + CHECKSUM_BITS) / 5 + 1;
}

function checkDigit(version: string, digits: number[]): number {
  return digits.reduce((sum, digit) => {
    const doubled = (sum ^ digit) << 1;
    return doubled > 31 ? doubled ^ 0b100101 : doubled;
  }, ALPHABET.indexOf(version));
}
