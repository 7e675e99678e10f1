// The worked steps of the `system` calculator, one for each group, and the diagram that frames those groups.

import type { Structure } from "../document/figures/diagram.ts";
import { escaped, nameLabel, textLabel } from "../document/figures/labels.ts";
import { defaultDigits, type NumberStyle, quantityMathml } from "../values/formatting.ts";
import { ONE, UNITS } from "../values/units.ts";
import { type Solution, solveSystem } from "../reliability/system.ts";
import type { Block, Layout, System } from "../reliability/system_reading.ts";

export const MAX_WORKED_BLOCKS = 30;

type Group = Exclude<Layout, { kind: "block" }>;
/** One side of an equation, in pieces between which its line may break. */
type Side = string[];

const mo = (sign: string) => `<mo>${sign}</mo>`;
const mn = (number: number) => `<mn>${number}</mn>`;
const sub = (letter: string, index: string) => `<msub><mi>${letter}</mi><mtext>${escaped(index)}</mtext></msub>`;
const fenced = (inner: string, [open, close] = "()") =>
  `<mo stretchy="false">${open}</mo>${inner}<mo stretchy="false">${close}</mo>`;
const oneMinus = (inner: string, fences?: string) => fenced(mn(1) + mo("−") + inner, fences);
const infix = (sign: string) => `<mo form="infix">${sign}</mo>`;
const joined = (pieces: string[], sign: string) => pieces.map((piece, place) => place ? infix(sign) + piece : piece);
const TIMES = mo("·");

const blocksOf = (layout: Layout): string[] =>
  layout.kind === "block" ? [layout.name] : layout.members.flatMap(blocksOf);

/** A block that occurs in two of a group's members, which are then not independent. */
function sharedBlock({ members }: Group): string | undefined {
  const names = members.flatMap((member) => [...new Set(blocksOf(member))]);
  return names.find((name, place) => names.indexOf(name) < place);
}

/** The inner groups that get a step of their own, innermost first, with their marks "[1]", "[2]", …. */
function marksOf(whole: Layout): Map<Layout, string> {
  const marks = new Map<Layout, string>();
  const visit = (layout: Layout) => {
    if (layout.kind === "block") return;
    if (!sharedBlock(layout)) layout.members.forEach(visit);
    if (layout !== whole) marks.set(layout, `[${marks.size + 1}]`);
  };
  if (blocksOf(whole).length <= MAX_WORKED_BLOCKS) visit(whole);
  return marks;
}

export function framedDiagram({ layout: whole }: System): Structure {
  const marks = marksOf(whole);
  const drawn = (layout: Layout): Structure => {
    if (layout.kind === "block") return { kind: "block", label: nameLabel(layout.name) };
    const { kind, k, members } = layout, mark = marks.get(layout);
    const label = kind === "k_of_n" ? textLabel(`${k}/${members.length}`) : [];
    const group = { kind, parts: members.map(drawn), label };
    return mark ? { kind: "frame", parts: [group], label: textLabel(mark) } : group;
  };
  return drawn(whole);
}

/** The steps as HTML, or null for a structure that is too large. `t` is in hours. */
export function systemSteps(
  system: System,
  blocks: Readonly<Record<string, Block>>,
  t: number,
  solution: Solution,
  style: NumberStyle,
): string | null {
  const whole = system.layout, marks = marksOf(whole);
  if (blocksOf(whole).length > MAX_WORKED_BLOCKS) return null;
  const amount = (value: number, unit = ONE) => quantityMathml(value, unit, style, defaultDigits(value, unit));
  const symbol = (layout: Layout) => sub("R", layout.kind === "block" ? layout.name : marks.get(layout)!);
  const valueOf = (layout: Layout, known = solution.blockR) => reliability(layout, known);

  function sides(group: Group): Side[] {
    const shared = sharedBlock(group);
    if (shared) {
      const given = (state: number) => `<mi>R</mi>${fenced(sub("R", shared) + mo("=") + mn(state))}`;
      const [works, fails] = [1, 0].map((state) => amount(valueOf(group, { ...solution.blockR, [shared]: state })));
      return [byState(sub("R", shared), given(1), given(0)), byState(amount(solution.blockR[shared]), works, fails)];
    }
    const values = group.members.map((member) => valueOf(member));
    if (group.kind !== "k_of_n") {
      return [group.members.map(symbol), values.map((one) => amount(one))].map(RULES[group.kind]);
    }
    const probabilities = exactlyWorking(values).slice(group.k);
    const name = (count: number) => `<mi>P</mi>${fenced(`<mtext>${count}/${values.length}</mtext>`)}`;
    const counts = probabilities.map((_, above) => name(group.k + above));
    return [joined(counts, "+"), joined(probabilities.map((one) => amount(one)), "+")];
  }

  const steps = system.names.flatMap((name) => {
    const { rate } = blocks[name];
    const exp = (inner: string) => [`<mi>exp</mi>${fenced(`<mo form="prefix">−</mo>${inner}`)}`];
    if (rate === undefined) return [];
    const numbers = amount(rate, UNITS.parse("1/h")) + TIMES + quantityMathml(t, UNITS.parse("h"), style);
    return step(sub("R", name), [exp(`${sub("λ", name)}<mi>t</mi>`), exp(numbers), [amount(solution.blockR[name])]]);
  });
  for (const group of marks.keys()) {
    steps.push(step(symbol(group), [...sides(group as Group), [amount(valueOf(group))]]));
  }
  steps.push(step("<mi>R</mi>", [...whole.kind === "block" ? [[symbol(whole)]] : sides(whole), [amount(solution.R)]]));
  if (solution.MTTF !== null) {
    const integral = `<msubsup>${mo("∫")}${mn(0)}<mi>∞</mi></msubsup><mi>R</mi>${fenced("<mi>t</mi>")}`;
    const area = `${integral}<mspace width="0.2em"></mspace><mtext>d</mtext><mi>t</mi>`;
    steps.push(step("<mi>MTTF</mi>", [[area], [amount(solution.MTTF, UNITS.parse("h"))]]));
  }
  return steps.join("");
}

function byState(block: string, ifWorks: string, ifFails: string): Side {
  return [block + TIMES + ifWorks, infix("+") + oneMinus(block) + TIMES + ifFails];
}

const RULES: Record<string, (members: string[]) => Side> = {
  series: (members) => joined(members, "·"),
  parallel: (members) => {
    const [first, ...rest] = joined(members.map((member) => oneMinus(member)), "·");
    return [mn(1), infix("−") + first, ...rest];
  },
  bridge: ([a, b, c, d, e]) => {
    const either = (one: string, other: string) => oneMinus(oneMinus(one) + TIMES + oneMinus(other), "[]");
    return [
      c + TIMES + either(a, b),
      infix("·") + either(d, e),
      infix("+") + oneMinus(c),
      infix("·") + either(a + TIMES + d, b + TIMES + e),
    ];
  },
};

function reliability(layout: Layout, known: Solution["blockR"]): number {
  const names = [...new Set(blocksOf(layout))];
  const blocks = Object.fromEntries(names.map((name) => [name, { reliability: known[name] }]));
  return solveSystem({ layout, names, fixed: new Map() }, blocks).R;
}

/** The probabilities that exactly 0, 1, … of these independent members work. */
function exactlyWorking(reliabilities: number[]): number[] {
  let byCount = [1];
  for (const r of reliabilities) byCount = [...byCount, 0].map((p, k) => p * (1 - r) + (byCount[k - 1] ?? 0) * r);
  return byCount;
}

/** The same markup as a step of document/html.py. A side that only repeats the next is left out. */
function step(left: string, sides: Side[]): string {
  const render = (pieces: Side) =>
    `<span>${pieces.map((piece) => `<math displaystyle="true">${piece}</math>`).join("")}</span>`;
  const rows = new Set(sides.map(([first, ...rest]) => render([infix("=") + first, ...rest])));
  return `<div class="ds-step ds-scroll">${render([left])}<div>${[...rows].join("")}</div></div>`;
}
