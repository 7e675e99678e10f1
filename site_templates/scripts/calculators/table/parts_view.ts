import { course } from "../../course.ts";
import { textLabel } from "../../document/figures/labels.ts";
import { ONE, UNITS } from "../../values/units.ts";
import { sum } from "../../reliability/outcome.ts";
import { type Contribution, PARTS_COUNT, type partsCount } from "../../reliability/parts.ts";
import type { Run } from "../../reliability/table_engines.ts";
import { figure, listing, runningTotals, type View } from "./view.ts";
import { numberText, word } from "./words.ts";

type Answers = ReturnType<typeof partsCount>["answers"];
type CellText = (one: Contribution) => string;

const detailsOf = ({ details }: Run<Answers>) => details as ReturnType<typeof partsCount>["details"];

const WEAK_POINTS = 10, MAX_ASSEMBLIES = 50, SHOWN_IN_CHART = 15;

const percent = (share: number) => (100 * share).toFixed(1).replace(".", course.style.decimal);

const rounded = (value: number) => isNaN(value) ? "" : numberText(Number(value.toPrecision(4)));

export const partsView: View<Answers> = {
  engine: PARTS_COUNT,
  newColumns: ["part", "quantity", "fit", "assembly"],
  labels: () => ["conversion", "in_fit", "share"].map((key) => word(key)),

  show(run) {
    const { answers, given } = run, rates = answers.row_lambda, { contributions, profile } = detailsOf(run);
    const byRow: Contribution[][] = rates.map(() => []);
    for (const contribution of contributions) byRow[contribution.part.at].push(contribution);
    const term = (value: number) => ({ value, unit: UNITS.parse("FIT"), digits: 4 });
    const assemblies = answers.assembly.map((name) => name || word("no_assembly"));
    return {
      computed: [
        (at) => byRow[at].map(({ conversion }) => rounded(conversion)).join(" / "),
        (at) => byRow[at].length ? numberText(rates[at], 4) : word("left_out"),
        (at) => byRow[at].length ? percent(answers.share[at]) : "",
      ],
      shown: {
        first_rate: term(rates[0]),
        second_rate: term(rates[1] ?? 0),
        further_rates: rates.length > 3 ? { value: "…", unit: ONE } : term(rates[2] ?? 0),
        parts: { value: answers.parts, unit: ONE },
        has_profile: { value: profile.length, unit: ONE },
        year_pairs: { value: given.years * (given.years - 1) / 2, unit: ONE },
      },
      sections: {
        pareto: pareto(run),
        assemblies: assemblies.length
          ? [shares(word("column_assembly"), topRanking(assemblies, answers.assembly_lambda, MAX_ASSEMBLIES))]
          : [],
        phases: profile.length ? [phases(run)] : [],
        by_year: byYear(answers),
      },
    };
  },

  listing(run) {
    const { contributions } = detailsOf(run), total = run.answers.lambda;
    const number = (name: string) => ({ part }: Contribution) => rounded(part.numbers[name]);
    const unlessAll = (value: string, text: CellText) =>
      contributions.every((one) => text(one) === value) ? () => "" : text;
    const columns: [header: string, text: CellText, isText?: boolean][] = [
      [word("row"), ({ row }) => String(row)],
      [word("column_part"), ({ part }) => part.name, true],
      [word("column_quantity"), ({ part }) => numberText(part.quantity)],
      [word("fit_each"), number("fit")],
      ["π", unlessAll("1", number("pi"))],
      ...["T_ref", "Ea", "dT"].map((name): [string, CellText] => [word(`column_${name}`), number(name)]),
      [word("column_confidence"), ({ part }) => rounded(100 * part.numbers.confidence)],
      ["c", unlessAll("1", ({ conversion }) => rounded(conversion))],
      [word("in_fit"), ({ rate }) => rounded(rate)],
      [word("share"), ({ rate }) => percent(rate / total)],
      [word("column_assembly"), ({ part }) => part.assembly, true],
      [word("column_source"), ({ part }) => part.source, true],
    ];
    const filled = columns.filter(([, text]) => contributions.some(text));
    const rows = contributions.map((one) => filled.map(([, text]) => text(one)));
    return [filled.map(([header]) => header), rows, filled.flatMap(([, , isText], at) => isText ? at : [])];
  },
};

const nameOf = ({ part, row }: Contribution) => part.name || word("row_name", { row });

function phases(run: Run<Answers>): HTMLElement {
  const { phase_lambda: rates, phase_share: shares } = run.answers;
  const rows = detailsOf(run).profile.map((
    [temperature, share],
    at,
  ) => [rounded(temperature), percent(share), numberText(rates[at], 4), percent(shares[at])]);
  return listing(["phase_temperature", "phase_time", "in_fit", "phase_failures"].map((key) => word(key)), rows, []);
}

interface Ranking {
  names: string[];
  rates: number[];
  shares: number[];
}

/** Keeps the first `limit` of these rates, which are sorted largest first, and sums the rest as "others". */
function topRanking(names: string[], rates: number[], limit: number): Ranking {
  const count = rates.length - limit, total = sum(rates);
  if (count > 1) {
    names = [...names.slice(0, limit), word("other_rows", { count })];
    rates = [...rates.slice(0, limit), sum(rates.slice(limit))];
  }
  return { names, rates, shares: rates.map((rate) => rate / total) };
}

function shares(header: string, { names, rates, shares }: Ranking): HTMLElement {
  const cumulative = runningTotals(shares);
  return listing(
    [header, word("in_fit"), word("share"), word("cumulative")],
    names.map((name, at) => [name, numberText(rates[at], 4), percent(shares[at]), percent(cumulative[at])]),
  );
}

function pareto(run: Run<Answers>): Node[] {
  const order = detailsOf(run).contributions.filter(({ rate }) => rate > 0).sort((a, b) => b.rate - a.rate);
  const ranking = topRanking(order.slice(0, WEAK_POINTS + 1).map(nameOf), order.map(({ rate }) => rate), WEAK_POINTS);
  // The chart shortens long names. Where that makes them alike, numbers tell them apart.
  if (new Set(ranking.names.map((name) => name.slice(0, SHOWN_IN_CHART))).size < ranking.names.length) {
    ranking.names = ranking.names.map((name, at) => at < WEAK_POINTS ? `${at + 1}. ${name}` : name);
  }
  const x = ranking.names.map((_, at) => at), y = ranking.shares.map((share) => 100 * share);
  const chart = figure({
    description: word("pareto"),
    x: { names: ranking.names },
    y: { label: textLabel(word("share")), range: [0, 100] },
    series: [{ x, y, style: "bars" }, { x, y: runningTotals(y), label: textLabel(word("so_far")) }],
  });
  return [chart, shares(word("column_part"), ranking)];
}

function byYear({ hours_by_year: hours, failures_by_year: failures }: Answers): Node[] {
  const years = hours.map((_, at) => at + 1), cumulative = runningTotals(failures);
  const chart = figure({
    description: word("by_year"),
    x: { label: textLabel(word("year")), ...(years.length <= 12 && { names: years.map(String) }) },
    y: { label: textLabel(word("expected")) },
    series: [{ x: years.length <= 12 ? years.map((year) => year - 1) : years, y: failures, style: "bars" }],
  });
  const rows = years.map((year, at) => [
    String(year),
    ...[hours, failures, cumulative].map((values) => numberText(values[at], 4)),
  ]);
  return [chart, listing(["year", "hours", "expected", "so_far"].map((key) => word(key)), rows, [])];
}
