// The `system` calculator. Its markup is pages/engines/system.html.

import { course, say, units } from "../course.ts";
import { chartSvg } from "../document/figures/chart.ts";
import { diagramSvg } from "../document/figures/diagram.ts";
import { italic, textLabel } from "../document/figures/labels.ts";
import { element, one } from "../dom.ts";
import { defaultDigits, quantityText, unitText } from "../values/formatting.ts";
import { clean } from "../values/rounding.ts";
import { convert, ONE, type Unit, UNITS } from "../values/units.ts";
import { addMessage, inputOf, type Message, readField, showMessages } from "./fields.ts";
import { connectForm, linkTyped, type Typed } from "./link.ts";
import { type Solution, solveSystem } from "../reliability/system.ts";
import { type Block, readBlock, readSystem, StructureError, type System } from "../reliability/system_reading.ts";
import { framedDiagram, MAX_WORKED_BLOCKS, systemSteps } from "./system_steps.ts";

const HOUR = UNITS.parse("h");
/** Characters of the structure to show on each side of an error. */
const EXCERPT = 16;
/** In milliseconds. After a SLOW update, the next one waits for a PAUSE in the typing. */
const SLOW = 60, PAUSE = 400;

const amount = (value: number, unit = ONE) => quantityText(value, unit, course.style, defaultDigits(value, unit));

export class SystemCalculator {
  readonly #id: string;
  readonly #start: { values: Record<string, string>; unit: Unit };
  readonly #structure: HTMLElement;
  readonly #time: HTMLElement;
  /** Each block's field. It is kept when the block leaves the structure, so that a typo there loses no value. */
  readonly #blocks = new Map<string, HTMLElement>();
  #names: readonly string[] = [];
  #isSlow = false;
  #timer = 0;

  constructor(private root: HTMLElement) {
    this.#id = root.dataset.question!;
    this.#start = JSON.parse(one(root, "[data-start]").textContent!);
    this.#structure = one(root, "[data-given=structure]");
    this.#time = one(root, "[data-given=t]");
    one(root, ".ds-system").hidden = false;
    root.addEventListener("input", () => this.#changed());
    this.#show(null);
    connectForm(root, this.#id, (typed) => this.#show(typed), (name) => name === "structure");
  }

  #region(name: string): HTMLElement {
    return one(this.root, `[data-show=${name}]`);
  }

  get #fields(): HTMLElement[] {
    return [this.#structure, ...this.#names.map((name) => this.#block(name)), this.#time];
  }

  #block(name: string): HTMLElement {
    if (!this.#blocks.has(name)) {
      const field = document.importNode(one<HTMLTemplateElement>(this.root, "template").content.children[0], true);
      field.setAttribute("data-given", one(field, "label > span").textContent = name);
      this.#blocks.set(name, field as HTMLElement);
    }
    return this.#blocks.get(name)!;
  }

  #show(linked: Typed | null): void {
    const typed = linked ?? new Map(Object.entries(this.#start.values));
    clearTimeout(this.#timer);
    for (const field of this.#blocks.values()) inputOf(field).value = "";
    const own = [this.#structure, this.#time];
    for (const field of own) inputOf(field).value = typed.get(field.dataset.given!) ?? inputOf(field).defaultValue;
    for (const [name, text] of typed) inputOf(this.#block(name)).value = text;
    this.#update();
  }

  #changed(): void {
    const work = () => {
      this.#update();
      linkTyped(this.#id, new Map(this.#fields.map((field) => [field.dataset.given!, inputOf(field).value])));
    };
    clearTimeout(this.#timer);
    if (!this.#isSlow) return work();
    this.#showTotals(null);
    this.#timer = setTimeout(work, PAUSE);
  }

  #update(): void {
    const started = performance.now();
    const system = this.#attempt(() => readSystem(inputOf(this.#structure).value));
    this.#region("diagram").classList.toggle("ds-stale", !system);
    if (system) this.#showStructure(system);
    const read = this.#names.map((name): [string, Block | null] => [name, this.#attempt(() => this.#value(name))]);
    const hasRate = read.some(([, block]) => block?.rate !== undefined);
    this.#region("time").hidden = one(this.root, "[data-part=MTTF]").hidden = !hasRate;
    const time = hasRate ? readField(this.#time, { unit: this.#start.unit, min: 0 }) as number | null : 0;
    const blocks = Object.fromEntries(read) as Record<string, Block>;
    const hours = convert(time ?? 0, this.#start.unit, HOUR);
    const isComplete = system && time !== null && read.every(([, block]) => block);
    const solution = isComplete ? this.#attempt(() => solveSystem(system, blocks, hours)) : null;
    showMessages(this.#fields);
    this.#showTotals(solution);
    if (solution) {
      this.#showCurve(solution, hours);
      this.#showImportance(solution, blocks, hours);
      const steps = systemSteps(system!, blocks, hours, solution, course.style);
      const working = one(this.root, ".ds-working");
      if (steps) working.innerHTML = steps;
      else working.replaceChildren(element("p", "ds-note", say("system.too_many_steps", { limit: MAX_WORKED_BLOCKS })));
    }
    this.#isSlow = performance.now() - started > SLOW && this.#names.length > MAX_WORKED_BLOCKS;
  }

  /** Solving the block alone tells whether its value is possible, so that every invalid field gets its message. */
  #value(name: string): Block {
    const block = readBlock(name, inputOf(this.#block(name)).value, course.style, units);
    solveSystem({ layout: { kind: "block", name }, names: [name], fixed: new Map() }, { [name]: block }, 0);
    return block;
  }

  /** Returns null if `work` throws a StructureError, and adds its message to the field concerned. */
  #attempt<T>(work: () => T): T | null {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof StructureError)) throw error;
      const field = this.#fields.find(({ dataset }) => dataset.given === error.field)!;
      addMessage(field, [say(error.key, error.values), ...placeOf(error, inputOf(this.#structure).value)]);
      return null;
    }
  }

  #showStructure(system: System): void {
    this.#region("diagram").innerHTML = diagramSvg(framedDiagram(system), course.words);
    // Moving a field would take the focus from it.
    if (system.names.join() === this.#names.join()) return;
    this.#names = system.names;
    this.#region("blocks").replaceChildren(...system.names.map((name) => this.#block(name)));
    this.#region("blocks").parentElement!.hidden = !system.names.length;
  }

  #showTotals(solution: Solution | null): void {
    for (const name of ["R", "F", "MTTF"] as const) {
      const unit = name === "MTTF" ? HOUR : ONE;
      one(this.root, `[data-part=${name}] output`).textContent = amount(solution?.[name] ?? NaN, unit);
    }
    this.#region("outcome").classList.toggle("ds-stale", !solution);
  }

  #showCurve({ curve, R, MTTF }: Solution, hours: number): void {
    const { unit } = this.#start, inUnit = (time: number) => convert(time, HOUR, unit);
    const across = say("figures.in_unit", { unit: unitText(unit, course.style) });
    this.#region("no_mean").hidden = !curve || MTTF !== null;
    this.#region("curve").hidden = !curve;
    this.#region("curve").innerHTML = !curve ? "" : chartSvg({
      x: { label: textLabel(`${italic("t")} ${across}`) },
      y: { label: textLabel(italic("R")), range: [0, 1] },
      series: [{ x: curve[0].map(inUnit), y: curve[1] }],
      description: say("figures.plot", { x: `t ${across}`, y: "R" }),
      mark: [inUnit(hours), R],
    }, course.style);
  }

  /** The block whose improvement gains most comes first. */
  #showImportance({ blockR, importance }: Solution, blocks: Record<string, Block>, hours: number): void {
    const gains = Object.keys(importance).map((name): [string, number] => {
      const rate = blocks[name]?.rate;
      return [name, importance[name] * (rate === undefined ? 1 - blockR[name] : -Math.expm1(-rate * hours))];
    }).sort(([, one], [, other]) => clean(other) - clean(one));
    const rows = gains.map(([name, gain]) => {
      const cells = [blockR[name], importance[name], gain].map((value) => element("td", "ds-right", amount(value)));
      cells[2].style.setProperty("--ds-share", `${100 * gain / gains[0][1] || 0}%`);
      return element("tr", "", Object.assign(element("th", "ds-left", name), { scope: "row" }), ...cells);
    });
    one(this.root, ".ds-importance tbody").replaceChildren(...rows);
  }
}

/** The text around an error, with the offending word marked. */
function placeOf({ position: at }: StructureError, text: string): Message {
  if (at === null) return [];
  const word = /^(?:[\p{L}\p{N}_.]{1,40}|\S)/u.exec(text.slice(at))?.[0] ?? "", end = at + word.length;
  const before = (at > EXCERPT ? "…" : "") + text.slice(Math.max(0, at - EXCERPT), at);
  const after = text.slice(end, end + EXCERPT) + (end + EXCERPT < text.length ? "…" : "");
  const excerpt = element("code", "", before, element("mark", "", word || "\u00a0"), after);
  return [element("div", "", `${say("system.place", { number: at + 1 })} `, excerpt)];
}
